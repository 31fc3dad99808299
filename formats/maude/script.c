#include "script.h"

#include "token.h"

/* Files that load each other twice over would take exponential time. */
#define MAX_LOADS 10000

/* Following `load` */

typedef struct {
    Scanner scanner;
    char *path;      /* absolute, or NULL for standard input */
    guint n_folders; /* on the stack before the file was opened */
} OpenFile;

typedef struct {
    Script *script;
    const FormatContext *context;
    GError **error;
    VECTOR(OpenFile) files; /* a stack */
    GPtrArray *folders;     /* a stack, with the current folder last */
    GHashTable *seen;       /* the absolute paths of the files that were opened */
} Loader;

static char *span_text(Span span)
{
    return g_strndup(span.start, span_length(span));
}

static char *file_name(Span spelled)
{
    if (span_length(spelled) > 1 && *spelled.start == '"' && spelled.end[-1] == '"')
        spelled = (Span){spelled.start + 1, spelled.end - 1};
    GString *name = g_string_new_len(spelled.start, (gssize)span_length(spelled));
    g_string_replace(name, "\\ ", " ", 0);
    if (g_str_has_prefix(name->str, "~/"))
        g_string_replace(name, "~", g_get_home_dir(), 1);
    return g_string_free(name, FALSE);
}

static char *path_from(const char *folder, const char *name)
{
    if (g_path_is_absolute(name) || g_str_equal(folder, "."))
        return g_strdup(name);
    return g_build_filename(folder, name, NULL);
}

static char *find_in(const char *folder, const char *name)
{
    static const char *const extensions[] = {"", ".maude", ".fm", ".obj"};
    g_autofree char *stem = path_from(folder, name);
    for (gsize i = 0; i < G_N_ELEMENTS(extensions); i++) {
        g_autofree char *path = g_strconcat(stem, extensions[i], NULL);
        if (g_file_test(path, G_FILE_TEST_IS_REGULAR))
            return g_steal_pointer(&path);
    }
    return NULL;
}

static const char *current_folder(const Loader *loader)
{
    return loader->folders->pdata[loader->folders->len - 1];
}

/* A folder with a prelude is the library of some Maude, perhaps not of the one that will run. */
static char *find_file(const Loader *loader, const char *name)
{
    char *path = find_in(current_folder(loader), name);
    const char *library = g_getenv("MAUDE_LIB");
    g_auto(GStrv) folders = g_strsplit(library ? library : "", ":", -1);
    for (char **folder = folders; *folder && !path; folder++) {
        g_autofree char *prelude = find_in(*folder, "prelude");
        if (!prelude)
            path = find_in(*folder, name);
    }
    return path;
}

static void enter(Loader *loader, const Source *source, const char *folder)
{
    OpenFile file = {.scanner = scanner_start(source, NULL, loader->error),
                     .path = source->path ? g_canonicalize_filename(source->path, NULL) : NULL,
                     .n_folders = loader->folders->len};
    if (file.path)
        g_hash_table_add(loader->seen, g_strdup(file.path));
    vector_push(&loader->files, file);
    if (folder)
        g_ptr_array_add(loader->folders, g_strdup(folder));
}

static void leave(Loader *loader)
{
    OpenFile file = vector_pop(&loader->files);
    g_ptr_array_set_size(loader->folders, (gint)file.n_folders);
    g_free(file.path);
}

/* `sload` takes a file once, and a file that is still open would load itself for ever. */
static gboolean is_repeat(const Loader *loader, const Piece *load, const char *path)
{
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    for (gsize i = 0; i < loader->files.length; i++)
        if (g_strcmp0(loader->files.items[i].path, absolute) == 0)
            return TRUE;
    return span_is(load->keyword, "sload") && g_hash_table_contains(loader->seen, absolute);
}

static gboolean follow_load(Loader *loader, const Piece *load)
{
    const Scanner *from = &vector_last(&loader->files).scanner;
    g_autofree char *name = file_name(load->name);
    g_autofree char *path = loader->folders->len ? find_file(loader, name) : NULL;
    /* Full Maude is not needed for the modules that are read. */
    if (!path && *name && !strstr(name, "full-maude"))
        vector_push(&loader->script->pieces, *load);
    if (!path || is_repeat(loader, load, path))
        return TRUE;
    if (loader->script->loaded->len == MAX_LOADS)
        return scanner_error(from, load->text.start, LGG_ERROR_LIMIT,
                             "more than %d files are loaded", MAX_LOADS);
    Source *source = source_open(path, &from->source->limits, loader->error);
    if (!source)
        return FALSE;
    source->warnings = from->source->warnings;
    g_ptr_array_add(loader->script->loaded, source);
    g_autofree char *folder = g_path_get_dirname(path);
    enter(loader, source, folder);
    return TRUE;
}

static void change_folder(Loader *loader, const Piece *command)
{
    GPtrArray *folders = loader->folders;
    if (folders->len == 0)
        return;
    if (span_is(command->keyword, "popd")) {
        if (folders->len > vector_last(&loader->files).n_folders + 1)
            g_ptr_array_set_size(folders, (gint)folders->len - 1);
        return;
    }
    g_autofree char *name = file_name(command->name);
    g_ptr_array_add(folders, path_from(current_folder(loader), name));
    if (span_is(command->keyword, "cd"))
        g_ptr_array_remove_index(folders, folders->len - 2);
}

static gboolean take_piece(Loader *loader)
{
    Piece piece;
    if (!piece_read(&vector_last(&loader->files).scanner, &piece)) {
        piece_clear(&piece);
        return FALSE;
    }
    if (piece.kind == PIECE_LOAD)
        return follow_load(loader, &piece) && format_poll(loader->context, loader->error);
    if (piece.kind == PIECE_END) {
        leave(loader);
    } else if (piece.kind == PIECE_FOLDER) {
        change_folder(loader, &piece);
    } else {
        vector_push(&loader->script->pieces, piece);
        return format_spend(loader->context, span_length(piece.text), loader->error);
    }
    piece_clear(&piece);
    return TRUE;
}

gboolean script_read(Script *script, const Source *source, const char *folder,
                     const FormatContext *context, GError **error)
{
    g_autoptr(GPtrArray) folders = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    Loader loader = {
        .script = script, .context = context, .error = error, .folders = folders, .seen = seen};
    script->loaded = g_ptr_array_new_with_free_func((GDestroyNotify)source_free);
    enter(&loader, source, folder);
    gboolean fine = TRUE;
    while (fine && loader.files.length > 0)
        fine = take_piece(&loader);
    while (loader.files.length > 0)
        leave(&loader);
    vector_clear(&loader.files);
    return fine;
}

void script_clear(Script *script)
{
    for (gsize i = 0; i < script->pieces.length; i++)
        piece_clear(&script->pieces.items[i]);
    vector_clear(&script->pieces);
    g_clear_pointer(&script->loaded, g_ptr_array_unref);
    handles_clear(&script->chosen);
    handles_clear(&script->lines);
}

/* Modules */

static gboolean is_module(const Piece *piece)
{
    return piece->kind == PIECE_MODULE || piece->kind == PIECE_EXTENSION;
}

const Piece *script_last_module(const Script *script, const Source *source)
{
    const Piece *last = NULL;
    for (gsize i = 0; i < script->pieces.length; i++) {
        const Piece *piece = &script->pieces.items[i];
        if (is_module(piece) && (!last || last->source != source || piece->source == source))
            last = piece;
    }
    return last;
}

/* From the names of modules, or of views, to one more than the index of their last definition. */
static GHashTable *index_definitions(const Script *script, gboolean of_views)
{
    GHashTable *index = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (gsize i = 0; i < script->pieces.length; i++) {
        const Piece *piece = &script->pieces.items[i];
        if (of_views ? piece->kind == PIECE_VIEW : is_module(piece))
            g_hash_table_insert(index, span_text(piece->name), GSIZE_TO_POINTER(i + 1));
    }
    return index;
}

static gsize definition_of(GHashTable *index, Span name)
{
    g_autofree char *key = span_text(name);
    return GPOINTER_TO_SIZE(g_hash_table_lookup(index, key));
}

char *script_list_modules(const Script *script)
{
    g_autoptr(GHashTable) modules = index_definitions(script, FALSE);
    GString *list = g_string_new(NULL);
    for (gsize i = 0; i < script->pieces.length; i++) {
        const Piece *piece = &script->pieces.items[i];
        if (is_module(piece) && definition_of(modules, piece->name) == i + 1)
            g_string_append_printf(list, "%s%.*s", list->len ? ", " : "", SPAN_SHOWN(piece->name));
    }
    return g_string_free(list, FALSE);
}

static void append_spans(Spans *spans, const Spans *more)
{
    for (gsize i = 0; i < more->length; i++)
        vector_push(spans, more->items[i]);
}

static void push_name(Spans *spans, const char *name)
{
    vector_push(spans, (Span){name, name + strlen(name)});
}

/* Maude makes a module anew when what it imports is redefined, so only last definitions count. */
static void mark_needed(const Script *script, const Spans *names, Handles *is_needed)
{
    g_autoptr(GHashTable) modules = index_definitions(script, FALSE);
    g_autoptr(GHashTable) views = index_definitions(script, TRUE);
    Spans pending = {0};
    append_spans(&pending, names);
    /* These two are imported without a word. */
    push_name(&pending, "BOOL");
    push_name(&pending, "CONFIGURATION");
    for (guint32 i = 0; i < script->pieces.length; i++) {
        const Piece *piece = &script->pieces.items[i];
        if (piece->kind == PIECE_IMPORT || piece->kind == PIECE_LOAD) {
            handles_set(is_needed, i, TRUE);
            append_spans(&pending, &piece->uses);
        }
    }
    while (pending.length > 0) {
        Span name = vector_pop(&pending);
        gsize found[] = {definition_of(modules, name), definition_of(views, name)};
        for (gsize i = 0; i < G_N_ELEMENTS(found); i++) {
            if (found[i] && !handles_get(is_needed, (guint32)found[i] - 1)) {
                handles_set(is_needed, (guint32)found[i] - 1, TRUE);
                append_spans(&pending, &script->pieces.items[found[i] - 1].uses);
            }
        }
    }
    vector_clear(&pending);
}

void script_compose(Script *script, const Spans *names, GString *out)
{
    g_auto(Handles) is_needed = {0};
    mark_needed(script, names, &is_needed);
    guint32 n_lines = 0;
    for (guint32 i = 0; i < script->pieces.length; i++) {
        if (!handles_get(&is_needed, i))
            continue;
        Span text = script->pieces.items[i].text;
        vector_push(&script->chosen, i);
        vector_push(&script->lines, n_lines);
        g_string_append_len(out, text.start, (gssize)span_length(text));
        g_string_append_c(out, '\n');
        n_lines += token_count_lines(text.start, span_length(text)) + 1;
    }
}

const Piece *script_locate(const Script *script, guint64 line, gsize *offset)
{
    gsize index = script->lines.length;
    while (index > 0 && script->lines.items[index - 1] > line)
        index--;
    if (index == 0)
        return NULL;
    const Piece *piece = &script->pieces.items[script->chosen.items[index - 1]];
    const char *at = piece->text.start;
    for (guint64 left = line - script->lines.items[index - 1]; left > 0 && at < piece->text.end;
         at++)
        left -= *at == '\n' || *at == '\f';
    if (at == piece->text.end)
        return NULL;
    *offset = (gsize)(at + strspn(at, " \t") - piece->source->text);
    return piece;
}
