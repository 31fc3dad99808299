#include "binders.h"

#include "capture.h"
#include "core/engine/search.h"
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "core/theory/theory.h"
#include "formats/smtlib/smtlib.h"

struct Binders {
    LggTheory *theory;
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

static gboolean has_binders_or_annotations(const LggStore *store)
{
    for (LggSymbol at = 1; at < store_n_symbols(store); at++) {
        const Symbol *symbol = store_symbol(store, at);
        if (symbol->kind == SYMBOL_BINDER ||
            (symbol->kind == SYMBOL_BUILTIN && g_str_equal(symbol->name, SMTLIB_ANNOTATION)))
            return TRUE;
    }
    return FALSE;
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

gboolean binders_prepare(LggTheory *theory, Handles *terms, const BinderOptions *options,
                         Binders **binders, GError **error)
{
    *binders = NULL;
    if (!has_binders_or_annotations(theory_store(theory)))
        return TRUE;
    g_autoptr(Binders) made = g_new(Binders, 1);
    *made = (Binders){.theory = theory, .linear = options->linear};
    guint64 limit = options->limits->max_expanded;
    if (!alpha_init(&made->alpha, theory_store(theory), terms, options->open_prefixes, limit)) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_TOO_LARGE,
                    "under its binders a term has more than %" G_GUINT64_FORMAT
                    " symbols; raise --max-expanded",
                    limit);
        return FALSE;
    }
    if (made->alpha.has_binders)
        freeze_variables(made);
    terms->length = 0;
    handles_append(terms, made->alpha.bodies.items, made->alpha.bodies.length);
    *binders = g_steal_pointer(&made);
    return TRUE;
}

void binders_free(Binders *binders)
{
    if (!binders)
        return;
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
    return binders && binders->alpha.has_binders;
}

gboolean binders_left_prefix(const Binders *binders)
{
    return binders && binders->left_prefix;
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
    return term_map(binders->alpha.store, solution, freeze, binders);
}

typedef struct {
    Budget *search, *match;
} Budgets;

static void poll_search(gpointer data)
{
    Budgets *budgets = data;
    if (!budget_poll(budgets->search))
        g_atomic_int_set(&budgets->match->cancelled, TRUE);
}

/* FALSE too once the search's budget has run out. */
static gboolean is_more_general(Binders *binders, LggSearch *search, LggTerm pattern, LggTerm other)
{
    if (search_budget(search)->stop != LGG_STOP_NONE)
        return pattern == other;
    g_autoptr(LggMatch) match = lgg_match_new(binders->theory, pattern, other);
    Budgets budgets = {search_budget(search), match_budget(match)};
    budgets.match->on_poll = poll_search;
    budgets.match->on_poll_data = &budgets;
    return budget_tick(budgets.search) && lgg_match_next(match);
}

static gboolean covers_any(Binders *binders, LggSearch *search, LggTerm pattern,
                           const Handles *others)
{
    for (gsize i = 0; i < others->length; i++)
        if (others->items[i] && is_more_general(binders, search, pattern, others->items[i]))
            return TRUE;
    return FALSE;
}

/* From the last to the first, so that the first of equivalent solutions stays. */
static void drop_redundant(Binders *binders, LggSearch *search)
{
    Handles *repaired = &binders->repaired_patterns;
    for (gsize i = repaired->length; i-- > 0;) {
        LggTerm pattern = repaired->items[i];
        repaired->items[i] = 0;
        if (!covers_any(binders, search, pattern, &binders->patterns) &&
            !covers_any(binders, search, pattern, repaired))
            repaired->items[i] = pattern;
    }
}

/* Solutions */

static void take_solution(Binders *binders, const LggSearch *search, LggTerm term)
{
    Generalization *solution = &binders->current;
    solution->term = term;
    solution->variables.length = solution->values.length = 0;
    for (guint v = 0; v < lgg_search_n_variables(search); v++) {
        vector_push(&solution->variables, lgg_search_variable(search, v));
        for (guint i = 0; i < binders->alpha.bodies.length; i++)
            vector_push(&solution->values, lgg_search_value(search, v, i));
    }
}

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

/* The engine's next solution that does not capture, or NULL. */
static Generalization *next_found(Binders *binders, LggSearch *search, GError **error)
{
    gboolean may_capture = binders->alpha.has_binders;
    for (LggTerm term; (term = lgg_search_next(search, error));) {
        take_solution(binders, search, term);
        if (!may_capture)
            return &binders->current;
        if (!generalization_captures(&binders->current, &binders->alpha)) {
            term = pattern_of(binders, term);
            vector_push(&binders->patterns, term);
            return &binders->current;
        }
        if (!hold_back(binders, error))
            return NULL;
    }
    binders->searched = TRUE;
    if (!*error)
        drop_redundant(binders, search);
    if (may_capture &&
        (binders->repaired.length > 0 || lgg_search_stopped(search) != LGG_STOP_DONE))
        search_withdraw_claims(search);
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

LggTerm binders_next(Binders *binders, LggSearch *search, GError **error)
{
    if (!binders)
        return lgg_search_next(search, error);
    if (binders->alpha.has_binders)
        search_set_recycling(search, FALSE);
    Generalization *solution = binders->searched ? NULL : next_found(binders, search, error);
    if (!solution && !*error)
        solution = next_repaired(binders);
    if (!solution)
        return LGG_NO_TERM;
    settle_prefix(binders, solution);
    search_revise(search, solution->term, &solution->variables, &solution->values);
    return solution->term;
}
