#include "format.h"

#include "formats/detect.h"
#include "formats/syntax/export.h"
#include "plain.h"
#include "syntax.h"

/* Reading */

Item *document_add_term(Document *document, LggTerm term)
{
    const LggStore *store = document->store;
    const Symbol *head = term_head(store, term);
    Level level = head->kind == SYMBOL_BUILTIN && term_n_args(store, term) == 2
                      ? operator_named(head->name, head->length)
                      : LEVEL_NONE;
    if (level != LEVEL_RULE && level != LEVEL_EQUATION)
        return document_add_item(document, ITEM_TERM, term, LGG_NO_TERM);
    return document_add_item(document, level == LEVEL_RULE ? ITEM_RULE : ITEM_EQUATION,
                             term_arg(store, term, 0), term_arg(store, term, 1));
}

static gboolean read_terms(const Source *source, const FormatContext *context G_GNUC_UNUSED,
                           Document *document, GError **error)
{
    g_auto(Handles) terms = {0};
    if (!plain_read_lines(source, document->store, &terms, error))
        return FALSE;
    document->origin = g_strdup(term_format.name);
    for (guint i = 0; i < terms.length; i++) {
        const Item *item = document_add_term(document, terms.items[i]);
        if (item->kind == ITEM_RULE)
            detect_rule_laws(document, item->left, item->right, i + 1);
        else if (item->kind == ITEM_EQUATION)
            detect_equation_laws(document, item->left, item->right, i + 1);
    }
    return TRUE;
}

/* Writing */

static gboolean can_spell(const char *name, NameClass class, gconstpointer data G_GNUC_UNUSED)
{
    const char *end = NULL;
    return class != NAME_VARIABLE || (scan_name(name, &end) == NAME_CAPITAL && !*end);
}

static gboolean write_terms(const Document *document, const FormatContext *context, GString *out,
                            GError **error)
{
    static const ExportTarget target = {
        {"plain syntax", can_spell, .overloads_arity = TRUE, .marks_variables = TRUE},
        .has_towers = TRUE};
    gboolean as_is = g_strcmp0(document->origin, term_format.name) == 0 && !context->variables;
    g_auto(Export) export = {0};
    if (!export_items(&export, document, &target, as_is, context, error))
        return FALSE;
    for (gsize i = 0; i < export.terms.length; i++) {
        plain_print(out, export.store, export.terms.items[i]);
        g_string_append_c(out, '\n');
    }
    return TRUE;
}

const Format term_format = {
    .name = "term",
    .summary = "plain syntax, one term to a line",
    .extensions = (const char *const[]){"term", "terms", NULL},
    .family = FAMILY_NEUTRAL,
    .laws_first = TRUE,
    .read = read_terms,
    .write = write_terms,
};
