#include "quantifier.h"

#include "core/signature.h"
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "occurrences.h"

static gboolean is_binder_named(const LggStore *store, LggTerm term, const char *name)
{
    return term_is_binder(store, term) && g_str_equal(term_head(store, term)->name, name);
}

gboolean term_is_universal(const LggStore *store, LggTerm term)
{
    return is_binder_named(store, term, "forall") || is_binder_named(store, term, "!");
}

static gboolean is_existential(const LggStore *store, LggTerm term)
{
    return is_binder_named(store, term, "exists") || is_binder_named(store, term, "?");
}

gboolean term_is_case(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    return head->kind == SYMBOL_BINDER && g_str_has_prefix(head->name, "case");
}

gboolean symbol_is_annotation(const LggStore *store, LggSymbol symbol)
{
    const Symbol *head = store_symbol(store, symbol);
    return head->kind == SYMBOL_BUILTIN && head->arity > 1 && g_str_equal(head->name, "!");
}

static LggTerm strip_annotation(gpointer store, LggTerm term, const LggTerm *args, guint n_args)
{
    LggSymbol symbol = term_symbol(store, term);
    return symbol_is_annotation(store, symbol) ? args[0] : store_apply(store, symbol, args, n_args);
}

LggTerm annotations_drop(LggStore *store, LggTerm formula)
{
    return term_map(store, formula, strip_annotation, store);
}

/* Merging runs of quantifiers */

typedef struct {
    LggStore *store;
    HandleMap starts; /* the quantifiers that somewhere stand first in their run */
} Merging;

static gboolean continues_run(const LggStore *store, LggTerm outer, LggTerm inner)
{
    return (term_is_universal(store, outer) || is_existential(store, outer)) &&
           is_binder_named(store, inner, term_head(store, outer)->name);
}

/* Merging at every quantifier of a run would be quadratic. FALSE if there is no run to merge. */
static gboolean find_starts(Merging *merging, LggTerm formula)
{
    const LggStore *store = merging->store;
    gboolean any_run = FALSE;
    g_auto(Handles) subterms = {0};
    term_subterms(store, &formula, 1, &subterms);
    map_set(&merging->starts, formula, TRUE);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm parent = subterms.items[i];
        for (guint k = 0; k < term_n_args(store, parent); k++) {
            LggTerm arg = term_arg(store, parent, k);
            if (!term_is_binder(store, arg))
                continue;
            if (continues_run(store, parent, arg))
                any_run = TRUE;
            else
                map_set(&merging->starts, arg, TRUE);
        }
    }
    return any_run;
}

/* The quantifier like `model` over `args`. With sorts, each list of them has a symbol of its own.
 */
static LggSymbol quantifier_over(LggStore *store, LggSymbol model, const Handles *args)
{
    const Symbol *head = store_symbol(store, model);
    guint arity = (guint)args->length;
    Sort formula = symbol_sort(store, model);
    if (!formula)
        return store_intern(store, SYMBOL_BINDER, head->name, head->length, arity);
    g_auto(Handles) sorts = {0};
    for (guint i = 0; i + 1 < arity; i++)
        vector_push(&sorts, term_sort(store, args->items[i]));
    vector_push(&sorts, formula);
    return sorted_symbol(store, SYMBOL_BINDER, head->name, sorts.items, arity, formula);
}

/* A variable that a later one of the list shadows is unused, and becomes one of its own. */
static void unshadow(LggStore *store, Handles *variables)
{
    g_auto(HandleMap) later = {0};
    for (gsize i = variables->length; i-- > 0;) {
        LggTerm variable = variables->items[i];
        if (map_get(&later, variable))
            variables->items[i] = hidden_variable(store, term_head(store, variable)->name,
                                                  term_sort(store, variable), 0);
        map_set(&later, variable, TRUE);
    }
}

static LggTerm merge_run(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    Merging *merging = data;
    LggStore *store = merging->store;
    LggTerm first = store_apply(store, term_symbol(store, term), args, n_args);
    if (n_args == 0 || !map_get(&merging->starts, term) ||
        !continues_run(store, first, args[n_args - 1]))
        return first;
    g_auto(Handles) parts = {0};
    LggTerm body = first;
    for (; continues_run(store, first, body); body = binder_body(store, body))
        handles_append(&parts, term_args(store, body), term_n_args(store, body) - 1);
    unshadow(store, &parts);
    vector_push(&parts, body);
    return store_apply(store, quantifier_over(store, term_symbol(store, first), &parts),
                       parts.items, (guint)parts.length);
}

LggTerm quantifiers_merge(LggStore *store, LggTerm formula)
{
    Merging merging = {.store = store};
    if (find_starts(&merging, formula))
        formula = term_map(store, formula, merge_run, &merging);
    map_clear(&merging.starts);
    return formula;
}
