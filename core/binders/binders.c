#include "binders.h"

#include "core/match/matcher.h"
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "core/theory/theory.h"
#include "quantifier.h"

struct Binders {
    LggTheory *theory;
    Budget *budget;
    Matcher *matcher; /* made on demand */
    Alpha alpha;
    gboolean linear, left_prefix, searched;
    Generalization current;
    Handles patterns;                /* of the solutions that were shown as the engine gave them */
    VECTOR(Generalization) repaired; /* held back */
    Handles repaired_patterns;       /* 0 for one that was dropped */
    HandleMap seen;                  /* the terms of `repaired` */
    gsize n_released;
    Handles frozen; /* by the symbol of an input's variable: a constant for it */
};

gboolean store_has_binders(const LggStore *store)
{
    if (store_has_kind(store, SYMBOL_BINDER))
        return TRUE;
    LggSymbol at = store_has_kind(store, SYMBOL_BUILTIN) ? store_lookup(store, "!", 1) : 0;
    while (at && !symbol_is_annotation(store, at))
        at = store_symbol(store, at)->homonym;
    return at != 0;
}

/* Only a solution's own variables may be instantiated when it is matched against another. */
static void freeze_variables(Binders *binders)
{
    LggStore *store = binders->alpha.store;
    g_auto(Handles) subterms = {0};
    term_subterms(store, binders->alpha.bodies.items, binders->alpha.bodies.length, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        if (!term_is_variable(store, subterms.items[i]))
            continue;
        LggSymbol variable = term_symbol(store, subterms.items[i]);
        LggSymbol constant = store_private_symbol(store, SYMBOL_FUNCTION, "", 0, 0);
        if (symbol_sort(store, variable))
            symbol_add_profile(store, constant, NULL, symbol_sort(store, variable));
        handles_set(&binders->frozen, variable, constant);
    }
}

Binders *binders_new(LggTheory *theory, LggTerm *terms, guint n_terms, const BinderOptions *options,
                     Budget *budget, GError **error)
{
    g_autoptr(Binders) binders = g_new(Binders, 1);
    *binders = (Binders){.theory = theory, .budget = budget, .linear = options->linear};
    if (!alpha_init(&binders->alpha, theory_store(theory),
                    &(Handles){.items = terms, .length = n_terms}, options->open_prefixes,
                    options->max_expanded)) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_TOO_LARGE,
                    "under its binders a term has more than %" G_GUINT64_FORMAT
                    " symbols; raise --max-expanded",
                    options->max_expanded);
        return NULL;
    }
    if (binders->alpha.has_binders)
        freeze_variables(binders);
    memcpy(terms, binders->alpha.bodies.items, n_terms * sizeof *terms);
    return g_steal_pointer(&binders);
}

void binders_free(Binders *binders)
{
    if (!binders)
        return;
    matcher_free(binders->matcher);
    alpha_clear(&binders->alpha);
    generalization_clear(&binders->current);
    for (gsize i = 0; i < binders->repaired.length; i++)
        generalization_clear(&binders->repaired.items[i]);
    vector_clear(&binders->repaired);
    handles_clear(&binders->patterns);
    handles_clear(&binders->repaired_patterns);
    handles_clear(&binders->frozen);
    map_clear(&binders->seen);
    g_free(binders);
}

gboolean binders_may_capture(const Binders *binders)
{
    return binders->alpha.has_binders;
}

gboolean binders_allow_value(Binders *binders, LggTerm value)
{
    return can_be_values(&binders->alpha, &value, 1);
}

gboolean binders_repaired_any(const Binders *binders)
{
    return binders->repaired.length > 0;
}

gboolean binders_left_prefix(const Binders *binders)
{
    return binders->left_prefix;
}

/* Comparing solutions */

static LggTerm freeze(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    const Binders *binders = data;
    LggSymbol symbol = term_symbol(binders->alpha.store, term);
    LggSymbol constant = handles_get(&binders->frozen, symbol);
    return store_apply(binders->alpha.store, constant ? constant : symbol, args, n_args);
}

static LggTerm pattern_of(Binders *binders, LggTerm solution)
{
    LggTerm frozen = term_map(binders->alpha.store, solution, freeze, binders);
    return lgg_theory_normalize(binders->theory, frozen);
}

/* FALSE too once the budget has run out. */
static gboolean is_more_general(Binders *binders, LggTerm pattern, LggTerm other)
{
    if (!budget_tick(binders->budget))
        return pattern == other;
    if (!binders->matcher)
        binders->matcher = matcher_new(binders->theory, binders->budget, MARK_VARIABLE);
    return matcher_subsumes(binders->matcher, pattern, other);
}

static gboolean covers_any(Binders *binders, LggTerm pattern, const Handles *others)
{
    for (gsize i = 0; i < others->length; i++)
        if (others->items[i] && is_more_general(binders, pattern, others->items[i]))
            return TRUE;
    return FALSE;
}

/* From the last to the first, so that the first of equivalent solutions stays. */
static void drop_redundant(Binders *binders)
{
    Handles *repaired = &binders->repaired_patterns;
    for (gsize i = repaired->length; i-- > 0;) {
        LggTerm pattern = repaired->items[i];
        repaired->items[i] = 0;
        if (!covers_any(binders, pattern, &binders->patterns) &&
            !covers_any(binders, pattern, repaired))
            repaired->items[i] = pattern;
    }
}

/* Solutions */

static gboolean rebuilds_inputs(const Binders *binders, const Generalization *solution)
{
    const Handles *inputs = &binders->alpha.bodies;
    g_auto(Handles) values = {0};
    for (gsize i = 0; i < inputs->length; i++) {
        values.length = 0;
        for (gsize v = 0; v < solution->variables.length; v++)
            vector_push(&values, solution->values.items[v * inputs->length + i]);
        if (theory_substitute(binders->theory, solution->term, solution->variables.items,
                              values.items, (guint)values.length) !=
            lgg_theory_normalize(binders->theory, inputs->items[i]))
            return FALSE;
    }
    return TRUE;
}

static gboolean hold_back(Binders *binders, GError **error)
{
    Generalization *solution = &binders->current;
    generalization_repair(solution, &binders->alpha, binders->theory, binders->linear);
    if (map_get(&binders->seen, solution->term))
        return TRUE;
    map_set(&binders->seen, solution->term, TRUE);
    if (!rebuilds_inputs(binders, solution)) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_UNSOUND,
                    "a solution no longer fits the inputs once it captures no bound variable");
        return FALSE;
    }
    LggTerm pattern = pattern_of(binders, solution->term);
    vector_push(&binders->repaired_patterns, pattern);
    vector_push(&binders->repaired, *solution);
    *solution = (Generalization){0};
    return TRUE;
}

/* The source's next solution that does not capture, or NULL. */
static Generalization *next_found(Binders *binders, SolutionSource source, gpointer data,
                                  GError **error)
{
    Generalization *solution = &binders->current;
    while (source(data, solution, error)) {
        if (!binders->alpha.has_binders)
            return solution;
        if (!generalization_captures(solution, &binders->alpha)) {
            LggTerm pattern = pattern_of(binders, solution->term);
            vector_push(&binders->patterns, pattern);
            return solution;
        }
        if (!hold_back(binders, error))
            return NULL;
    }
    binders->searched = TRUE;
    if (!*error)
        drop_redundant(binders);
    return NULL;
}

static Generalization *next_repaired(Binders *binders)
{
    while (binders->n_released < binders->repaired.length)
        if (binders->repaired_patterns.items[binders->n_released++])
            return &binders->repaired.items[binders->n_released - 1];
    return NULL;
}

/* Prefixes */

static gboolean uses_prefix(const Alpha *alpha, const Handles *values)
{
    g_auto(HandleMap) prefix = {0};
    for (gsize i = 0; i < alpha->prefix_variables.length; i++)
        map_set(&prefix, alpha->prefix_variables.items[i], TRUE);
    g_auto(Handles) subterms = {0};
    term_subterms(alpha->store, values->items, values->length, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        if (map_get(&prefix, subterms.items[i]))
            return TRUE;
    return FALSE;
}

static void settle_prefix(Binders *binders, Generalization *solution)
{
    const Alpha *alpha = &binders->alpha;
    if (alpha->prefix_variables.length == 0)
        return;
    if (solution->variables.length == 1 && solution->variables.items[0] == solution->term) {
        solution->values.length = 0; /* the bodies have nothing in common */
        handles_append(&solution->values, alpha->inputs.items, alpha->inputs.length);
    } else if (alpha->same_prefix && !uses_prefix(alpha, &solution->values)) {
        solution->term = alpha_under_prefix(alpha, solution->term);
    } else {
        binders->left_prefix = TRUE;
    }
}

const Generalization *binders_next(Binders *binders, SolutionSource source, gpointer data,
                                   GError **error)
{
    g_autoptr(GError) failure = NULL;
    Generalization *solution =
        binders->searched ? NULL : next_found(binders, source, data, &failure);
    if (failure) {
        binders->searched = TRUE;
        binders->n_released = binders->repaired.length;
        g_propagate_error(error, g_steal_pointer(&failure));
    }
    if (!solution)
        solution = next_repaired(binders);
    if (solution)
        settle_prefix(binders, solution);
    return solution;
}
