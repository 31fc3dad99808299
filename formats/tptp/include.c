#include "include.h"

#include <glib/gstdio.h>

/* What a file counts towards the limit on input at least, so that tiny files that include each
 * other many times over reach it soon. */
#define LEAST_FILE_SIZE 16384

typedef struct {
    const char *place; /* in the directive */
    gboolean found;
} Wanted;

typedef struct {
    Source *source;
    GStatBuf identity;
    GHashTable *selection; /* from names to Wanted, or NULL for all formulas */
    TptpLexer resume;      /* past the directive */
} Inclusion;

struct Includes {
    TptpParser *parser;
    GStatBuf identity; /* of the outermost file; zero if it is no file */
    VECTOR(Inclusion) open;
    guint64 bytes; /* of all files so far */
};

static const Source *source_of(const TptpParser *parser)
{
    return parser->lexer.scanner.source;
}

Includes *includes_new(TptpParser *parser)
{
    Includes *includes = g_new0(Includes, 1);
    includes->parser = parser;
    includes->bytes = source_of(parser)->length;
    GStatBuf identity;
    if (source_of(parser)->path && g_stat(source_of(parser)->path, &identity) == 0)
        includes->identity = identity;
    return includes;
}

static void inclusion_clear(Inclusion *inclusion)
{
    g_clear_pointer(&inclusion->source, source_free);
    g_clear_pointer(&inclusion->selection, g_hash_table_unref);
}

void includes_free(Includes *includes)
{
    for (gsize i = 0; i < includes->open.length; i++)
        inclusion_clear(&includes->open.items[i]);
    vector_clear(&includes->open);
    g_free(includes);
}

/* The directive */

static gboolean parse_selection(TptpParser *parser, Inclusion *inclusion)
{
    if (tptp_accept(parser, '*'))
        return TRUE;
    if (!tptp_expect(parser, '['))
        return FALSE;
    inclusion->selection = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    do {
        Wanted wanted = {.place = tptp_place(parser)};
        char *name = tptp_parse_name(parser, "the name of a formula");
        if (!name)
            return FALSE;
        g_hash_table_insert(inclusion->selection, name, g_memdup2(&wanted, sizeof wanted));
    } while (tptp_accept(parser, ','));
    return tptp_expect(parser, ']');
}

/* Reads what follows the file's name. */
static gboolean parse_options(TptpParser *parser, Inclusion *inclusion)
{
    if (tptp_accept(parser, ',') && !parse_selection(parser, inclusion))
        return FALSE;
    if (tptp_at_sign(&parser->lexer, ','))
        return tptp_fail(parser, tptp_place(parser), LGG_ERROR_UNSUPPORTED,
                         "name spaces are not supported");
    return tptp_parse_end(parser);
}

/* Opening */

/* The path of the file, or NULL with an error. */
static char *find_file(const TptpParser *parser, const char *name, const char *place,
                       GStatBuf *identity)
{
    const char *library = g_getenv("TPTP");
    gboolean has_library = library && *library;
    g_autofree char *beside =
        g_path_get_dirname(source_of(parser)->path ? source_of(parser)->path : "");
    const char *folders[] = {g_path_is_absolute(name) ? "" : beside,
                             g_path_is_absolute(name) || !has_library ? NULL : library, NULL};
    for (const char **folder = folders; *folder; folder++) {
        g_autofree char *path = g_build_filename(*folder, name, NULL);
        if (g_stat(path, identity) == 0 && S_ISREG(identity->st_mode))
            return g_steal_pointer(&path);
    }
    if (g_path_is_absolute(name))
        tptp_fail(parser, place, LGG_ERROR_IO, "cannot find the included file '%s'", name);
    else
        tptp_fail(parser, place, LGG_ERROR_IO, "cannot find the included file '%s' in '%s'%s%s%s",
                  name, beside, has_library ? " or in $TPTP, '" : ", and $TPTP is not set",
                  has_library ? library : "", has_library ? "'" : "");
    return NULL;
}

static gboolean same_file(const GStatBuf *one, const GStatBuf *other)
{
    return one->st_dev == other->st_dev && one->st_ino == other->st_ino;
}

static gboolean is_open(const Includes *includes, const GStatBuf *identity)
{
    for (gsize i = 0; i < includes->open.length; i++)
        if (same_file(&includes->open.items[i].identity, identity))
            return TRUE;
    return same_file(&includes->identity, identity);
}

static gboolean open_file(Includes *includes, const char *name, const char *place,
                          Inclusion *inclusion)
{
    const TptpParser *parser = includes->parser;
    g_autofree char *path = find_file(parser, name, place, &inclusion->identity);
    if (!path)
        return FALSE;
    if (is_open(includes, &inclusion->identity))
        return tptp_fail(parser, place, LGG_ERROR_SYNTAX,
                         "the includes form a cycle: '%s' is already being read", name);

    const Limits *limits = &source_of(parser)->limits;
    includes->bytes += (guint64)MAX(inclusion->identity.st_size, LEAST_FILE_SIZE);
    if (limits->max_input && includes->bytes > limits->max_input)
        return tptp_fail(parser, place, LGG_ERROR_TOO_LARGE,
                         "with its includes the input is larger than %" G_GUINT64_FORMAT
                         " bytes; raise --max-input",
                         limits->max_input);
    inclusion->source = source_open(path, limits, parser->error);
    return inclusion->source != NULL;
}

gboolean includes_enter(Includes *includes)
{
    TptpParser *parser = includes->parser;
    if (!tptp_parse_start(parser))
        return FALSE;
    const char *place = tptp_place(parser);
    g_autofree char *name = tptp_parse_name(parser, "the name of a file, in single quotes");
    Inclusion inclusion = {0};
    if (!name || !parse_options(parser, &inclusion) ||
        !open_file(includes, name, place, &inclusion)) {
        inclusion_clear(&inclusion);
        return FALSE;
    }
    inclusion.resume = parser->lexer;
    vector_push(&includes->open, inclusion);
    inclusion.source->budget = source_of(parser)->budget;
    parser->lexer = tptp_lexer(inclusion.source, TRUE);
    return TRUE;
}

/* Selecting */

gboolean includes_are_open(const Includes *includes)
{
    return includes->open.length > 0;
}

gboolean includes_select(Includes *includes, const char *name)
{
    for (gsize i = includes->open.length; i-- > 0;) {
        GHashTable *selection = includes->open.items[i].selection;
        if (!selection)
            continue;
        Wanted *wanted = g_hash_table_lookup(selection, name);
        if (!wanted)
            return FALSE;
        wanted->found = TRUE;
    }
    return TRUE;
}

static gboolean check_found(const TptpParser *parser, const Inclusion *inclusion)
{
    const char *missing = NULL;
    const char *place = NULL;
    GHashTableIter iter;
    gpointer name = NULL;
    gpointer value = NULL;
    g_hash_table_iter_init(&iter, inclusion->selection);
    while (g_hash_table_iter_next(&iter, &name, &value)) {
        const Wanted *wanted = value;
        if (!wanted->found && (!missing || wanted->place < place)) {
            missing = name;
            place = wanted->place;
        }
    }
    return !missing || tptp_fail(parser, place, LGG_ERROR_SYNTAX, "%s has no formula named '%s'",
                                 inclusion->source->name, missing);
}

gboolean includes_leave(Includes *includes)
{
    TptpParser *parser = includes->parser;
    Inclusion inclusion = vector_pop(&includes->open);
    parser->lexer = inclusion.resume;
    gboolean ok = !inclusion.selection || check_found(parser, &inclusion);
    inclusion_clear(&inclusion);
    return ok;
}
