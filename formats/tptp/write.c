/* Writes a problem, one annotated formula to a line. */
#include "formats/translate/translate.h"
#include "parser.h"
#include "print.h"

typedef struct {
    const LggStore *store;
    const Names *names;
    const FormatContext *context;
    GString *out;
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
static gboolean write_annotations(const Writer *writer, const Item *item, const char *key)
{
    const char *text = attributes_get(&item->attributes, key);
    if (!text)
        return TRUE;
    gboolean is_subrole = g_str_equal(key, TPTP_SUBROLE);
    g_string_append(writer->out, is_subrole ? "-" : ", ");
    if (is_subrole && g_ascii_isdigit(*text))
        g_string_append_c(writer->out, ' '); /* or it would be a negative number */
    TptpLexer lexer = tptp_lexer(text, FALSE);
    return !tptp_scan_annotations(&lexer, is_subrole, writer->out) && lexer.kind == TPTP_END;
}

static gboolean write_item(const Writer *writer, const Item *item, gsize number)
{
    gboolean is_clause = g_strcmp0(attributes_get(&item->attributes, TPTP_LANGUAGE), "cnf") == 0;
    g_string_append(writer->out, is_clause ? "cnf(" : "fof(");
    write_name(writer, item, number);
    g_string_append(writer->out, ", ");
    g_string_append(writer->out, item->role);
    if (tptp_classify(item->role) != TPTP_WORD || !write_annotations(writer, item, TPTP_SUBROLE))
        return FALSE;
    g_string_append(writer->out, ", ");
    tptp_print(writer->out, writer->store, writer->names, item->left, is_clause);
    if (!write_annotations(writer, item, TPTP_ANNOTATIONS))
        return FALSE;
    g_string_append(writer->out, ").\n");
    return TRUE;
}

gboolean tptp_write(const Document *document, const FormatContext *context, GString *out,
                    GError **error)
{
    g_autoptr(Document) problem = translate_to_tptp(document, context, error);
    if (!problem)
        return FALSE;
    /* TPTP lets a name have several arities, but not every prover does, so none are added. */
    Spelling spelling = {.format = "TPTP",
                         .can_spell = can_spell,
                         .overloads_arity = g_strcmp0(document->origin, TPTP_ORIGIN) == 0,
                         .local_variables = TRUE,
                         .marks_variables = TRUE};
    g_autoptr(Names) names = names_new(problem, &spelling, context);
    Writer writer = {.store = problem->store, .names = names, .context = context, .out = out};
    for (gsize i = 0; i < problem->items.length; i++) {
        if (!write_item(&writer, &problem->items.items[i], i + 1)) {
            g_set_error(error, LGG_ERROR, LGG_ERROR_UNSUPPORTED,
                        "the role or the annotations of formula %" G_GSIZE_FORMAT " are not TPTP",
                        i + 1);
            return FALSE;
        }
    }
    return TRUE;
}
