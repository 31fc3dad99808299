/* Writes a problem, one annotated formula to a line, with any type declarations first. */
#include "write.h"

#include "formats/translate/translate.h"
#include "lexer.h"
#include "print.h"
#include "tptp.h"
#include "typings.h"

typedef struct {
    const LggStore *store;
    const Names *names;
    const FormatContext *context;
    GString *out;
    gboolean is_typed;
} Writer;

static gboolean is_printable(const char *name)
{
    for (const char *at = name; *at; at++)
        if (!g_ascii_isprint(*at))
            return FALSE;
    return *name != '\0';
}

static gboolean can_spell(const char *name, NameClass class, gconstpointer data G_GNUC_UNUSED)
{
    return is_printable(name) && (class != NAME_VARIABLE || tptp_classify(name) == TPTP_VARIABLE);
}

/* The text of a declaration is kept, so a typed problem's own symbols cannot be renamed. */
static gboolean can_spell_own(const char *name, NameClass class, gconstpointer data)
{
    return class == NAME_FUNCTION ? *name && !strchr(name, '\n') : can_spell(name, class, data);
}

static void write_name(const Writer *writer, const Item *item, gsize number)
{
    if (!item->name || !is_printable(item->name)) {
        g_string_append_printf(writer->out, "formula_%" G_GSIZE_FORMAT, number);
        if (item->name)
            format_warn(writer->context,
                        "renamed the formula '%s' to 'formula_%" G_GSIZE_FORMAT
                        "': TPTP cannot spell its name",
                        item->name, number);
    } else if (tptp_classify(item->name) == TPTP_INTEGER &&
               !attributes_get(&item->attributes, TPTP_QUOTED_NAME)) {
        g_string_append(writer->out, item->name);
    } else {
        tptp_print_word(writer->out, item->name);
    }
}

/* The text is scanned again, because an exchange document can hold anything there. */
static gboolean write_text(const Writer *writer, const char *text, gboolean single)
{
    Source source = tptp_text(text);
    TptpLexer lexer = tptp_lexer(&source, FALSE);
    return !tptp_scan_annotations(&lexer, single, writer->out) && lexer.token.kind == TPTP_END;
}

static gboolean write_annotations(const Writer *writer, const Item *item, const char *key)
{
    const char *text = attributes_get(&item->attributes, key);
    if (!text)
        return TRUE;
    gboolean is_subrole = g_str_equal(key, TPTP_SUBROLE);
    g_string_append(writer->out, is_subrole ? "-" : ", ");
    if (is_subrole && g_ascii_isdigit(*text))
        g_string_append_c(writer->out, ' '); /* or it would be a negative number */
    return write_text(writer, text, is_subrole);
}

static TptpLanguage language_of(const Writer *writer, const Item *item)
{
    if (writer->is_typed)
        return TPTP_TFF;
    return g_strcmp0(attributes_get(&item->attributes, TPTP_LANGUAGE), "cnf") ? TPTP_FOF : TPTP_CNF;
}

static gboolean write_item(const Writer *writer, const Item *item, gsize number)
{
    static const char *const openings[] = {
        [TPTP_CNF] = "cnf(", [TPTP_FOF] = "fof(", [TPTP_TFF] = "tff("};
    const char *typing = attributes_get(&item->attributes, TPTP_TYPING);
    const char *role = typing ? "type" : item->role;
    g_string_append(writer->out, openings[language_of(writer, item)]);
    write_name(writer, item, number);
    g_string_append(g_string_append(writer->out, ", "), role);
    if (tptp_classify(role) != TPTP_WORD || !write_annotations(writer, item, TPTP_SUBROLE))
        return FALSE;
    g_string_append(writer->out, ", ");
    if (!typing)
        tptp_print(writer->out, writer->store, writer->names, item->left,
                   language_of(writer, item));
    if ((typing && !write_text(writer, typing, TRUE)) ||
        !write_annotations(writer, item, TPTP_ANNOTATIONS))
        return FALSE;
    g_string_append(writer->out, ").\n");
    return TRUE;
}

static gboolean write_items(const Writer *writer, const Document *document, ItemKind kind,
                            GError **error)
{
    gsize number = 0;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        gsize start = writer->out->len;
        if (item->kind != kind)
            continue;
        if (!write_item(writer, item, ++number)) {
            g_set_error(error, LGG_ERROR, LGG_ERROR_UNSUPPORTED,
                        "the role or the annotations of %s %" G_GSIZE_FORMAT " are not TPTP",
                        kind == ITEM_COMMAND ? "declaration" : "formula", number);
            return FALSE;
        }
        if (!format_spend(writer->context, (writer->out->len - start) / 4, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean write_types(const Writer *writer, const Document *problem, GError **error)
{
    g_autoptr(Document) declarations = tptp_typings(problem, writer->names);
    return write_items(writer, declarations, ITEM_COMMAND, error);
}

gboolean tptp_write_signature(const Document *document, GString *out, GError **error)
{
    static const FormatContext quiet;
    Writer writer = {document->store, NULL, &quiet, out, .is_typed = TRUE};
    return write_types(&writer, document, error);
}

gboolean tptp_write(const Document *document, const FormatContext *context, GString *out,
                    GError **error)
{
    g_autoptr(Document) problem = translate_to_tptp(document, context, error);
    if (!problem)
        return FALSE;
    gboolean is_native = g_strcmp0(document->origin, TPTP_ORIGIN) == 0;
    /* The symbols of other formats keep their sorts even where FOF does without them. */
    gboolean is_typed = is_native ? tptp_is_typed(document)
                                  : attributes_get(&problem->attributes, TPTP_TYPED) != NULL;
    /* TPTP lets a name have several arities, but not every prover does, so none are added. */
    Spelling spelling = {.format = "TPTP",
                         .can_spell = is_native && is_typed ? can_spell_own : can_spell,
                         .overloads_arity = is_native,
                         .overloads_sorts = is_native && is_typed,
                         .local_variables = TRUE,
                         .scoped_variables = is_native,
                         .marks_variables = TRUE};
    g_autoptr(Names) names = names_new(problem, &spelling, context);
    Writer writer = {problem->store, names, context, out, is_typed};
    return (!is_typed || write_types(&writer, problem, error)) &&
           write_items(&writer, problem, ITEM_FORMULA, error);
}
