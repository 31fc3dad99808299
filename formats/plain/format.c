#include "format.h"

#include "core/terms/walk.h"
#include "formats/detect.h"
#include "formats/syntax/export.h"
#include "operators.h"
#include "plain.h"
#include "syntax.h"

/* Reading */

Item *document_add_term(Document *document, LggTerm term)
{
    const LggStore *store = document->store;
    const Symbol *head = term_head(store, term);
    if (head->kind != SYMBOL_BUILTIN || term_n_args(store, term) != 2 ||
        !names_statement(head->name, head->length))
        return document_add_item(document, ITEM_TERM, term, LGG_NO_TERM);
    return document_add_item(document, *head->name == '-' ? ITEM_RULE : ITEM_EQUATION,
                             term_arg(store, term, 0), term_arg(store, term, 1));
}

/* As x, y2 and xs are by custom. */
static gboolean looks_like_variable(const Symbol *symbol)
{
    const char *name = symbol->name;
    return symbol->arity == 0 && *name >= 'u' && *name <= 'z' &&
           !*skip_digits(name + (name[1] == 's' ? 2 : 1));
}

static LggTerm with_variables(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    LggStore *store = data;
    return looks_like_variable(term_head(store, term))
               ? lgg_store_variable(store, term_head(store, term)->name)
               : store_apply(store, term_symbol(store, term), args, n_args);
}

/* Equations between constants are common, as the instances of a lemma. So one is suspect only if
 * with variables it would state a law. */
static gboolean would_state_law(LggStore *store, LggTerm equation)
{
    enum {
        LARGEST_LAW = 11, /* associativity */
    };
    if (term_size(store, equation) > LARGEST_LAW)
        return FALSE;
    LggTerm open = term_map(store, equation, with_variables, store);
    g_autoptr(Document) trial = document_new(store);
    detect_equation_laws(trial, term_arg(store, open, 0), term_arg(store, open, 1), 1);
    return trial->laws.length > 0;
}

/* For a file without any variable. */
static void warn_of_constants(const Source *source, LggStore *store, const Handles *terms)
{
    enum {
        MOST_NAMED = 6,
    };
    g_auto(Handles) rules = {0};
    for (gsize i = 0; i < terms->length; i++) {
        LggTerm term = terms->items[i];
        if (term_is(store, term, "->", 2) ||
            (term_is(store, term, "=", 2) && would_state_law(store, term)))
            vector_push(&rules, term);
    }
    g_auto(Handles) subterms = {0};
    term_subterms(store, rules.items, rules.length, &subterms);
    g_autoptr(GString) names = g_string_new(NULL);
    for (gsize i = 0, n = 0; i < subterms.length && n < MOST_NAMED; i++)
        if (looks_like_variable(term_head(store, subterms.items[i])))
            g_string_append_printf(names, "%s%s", n++ ? "," : "",
                                   term_head(store, subterms.items[i])->name);
    if (names->len > 0 && source->warnings)
        g_ptr_array_add(
            source->warnings,
            g_strdup_printf("%s: its rules have no variables, since a name in lower case "
                            "is a constant; write capitals, or give --variables %s",
                            source->name, names->str));
}

static gboolean read_terms(const Source *source, const FormatContext *context G_GNUC_UNUSED,
                           Document *document, GError **error)
{
    g_auto(Handles) terms = {0};
    if (!plain_read_lines(source, document->store, &terms, error))
        return FALSE;
    document->origin = g_strdup(term_format.name);
    guint32 marks = 0;
    for (guint i = 0; i < terms.length; i++) {
        const Item *item = document_add_term(document, terms.items[i]);
        if (item->kind == ITEM_RULE)
            detect_rule_laws(document, item->left, item->right, i + 1);
        else if (item->kind == ITEM_EQUATION)
            detect_equation_laws(document, item->left, item->right, i + 1);
        marks |= term_marks(document->store, terms.items[i]);
    }
    if (!(marks & MARK_VARIABLE))
        warn_of_constants(source, document->store, &terms);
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
