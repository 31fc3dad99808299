#include "distance.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"

void weights_clear(Weights *weights)
{
    map_clear(&weights->known);
    handles_clear(&weights->pending);
}

void weights_set(Weights *weights, LggTerm variable, guint64 weight)
{
    map_set(&weights->known, variable, (guint32)MIN(weight, WEIGHT_LIMIT) + 1);
}

guint32 weight_of_head(const Weights *weights, LggSymbol symbol, guint n_args)
{
    const Problem *problem = weights->problem;
    guint64 applications = 1;
    if (n_args > 2 && operator_is_flat(theory_operator(problem->theory, symbol)))
        applications = n_args - 1;
    else if (n_args == 1 && symbol_is_iterated(problem->store, symbol))
        applications = g_ascii_strtoull(tower_height(problem->store, symbol), NULL, 10);
    return (guint32)MIN(MIN(applications, WEIGHT_LIMIT) * weights->scale, WEIGHT_LIMIT);
}

/* Weighs `term` if its arguments are weighed or do not count. Else it puts them on the stack. */
static void try_to_weigh(Weights *weights, LggTerm term)
{
    const Problem *problem = weights->problem;
    const LggStore *store = problem->store;
    if (effects_is_unit(problem->theory, term)) {
        weights_set(weights, term, 0);
        return;
    }
    if (problem->whole_numerals && term_is_numeral(store, term)) {
        weights_set(weights, term, weights->scale);
        return;
    }
    gsize height = weights->pending.length;
    guint64 weight = weight_of_head(weights, term_symbol(store, term), term_n_args(store, term));
    for (guint k = 0; k < term_n_args(store, term); k++) {
        guint32 known = map_get(&weights->known, term_arg(store, term, k));
        if (known)
            weight += known - 1;
        else
            vector_push(&weights->pending, term_arg(store, term, k));
    }
    if (weights->pending.length == height)
        weights_set(weights, term, weight);
}

guint32 weight_of_term(Weights *weights, LggTerm term)
{
    guint32 known = map_get(&weights->known, term);
    if (known)
        return known - 1;
    vector_push(&weights->pending, term);
    while (weights->pending.length > 0) {
        if (map_get(&weights->known, vector_last(&weights->pending)))
            weights->pending.length--;
        else
            try_to_weigh(weights, vector_last(&weights->pending));
    }
    return map_get(&weights->known, term) - 1;
}

LggTerm unit_of_kind(const Problem *problem, Sort kind)
{
    g_auto(Handles) units = {0};
    effects_unit_subterms(problem->theory, &units);
    for (gsize i = 0; i < units.length; i++)
        if (effects_is_unit(problem->theory, units.items[i]) &&
            sort_leq(problem->store, term_sort(problem->store, units.items[i]), kind))
            return units.items[i];
    return LGG_NO_TERM;
}

guint32 weight_of_erased(const Weights *weights, const LggTerm *row)
{
    const Problem *problem = weights->problem;
    LggStore *store = problem->store;
    Sort kind = 0;
    for (guint i = 0; !kind && i < problem->width; i++)
        kind = sort_kind(store, term_sort(store, row[i]));
    return unit_of_kind(problem, kind) ? 0 : weights->scale;
}

guint64 solution_distance_by_input(const Problem *problem, const Solution *solution, guint64 *parts)
{
    g_auto(Weights) weights = {.problem = problem, .scale = 1};
    g_auto(Handles) subterms = {0};
    g_auto(HandleMap) uses = {0};
    term_subterms(problem->store, &solution->term, 1, &subterms);
    term_count_occurrences(problem->store, &subterms, &uses);
    for (gsize v = 0; v < solution->variables.length; v++)
        weights_set(&weights, solution->variables.items[v], 0);
    guint64 symbols = weight_of_term(&weights, solution->term);

    guint64 distance = 0;
    for (guint i = 0; i < problem->width; i++) {
        guint64 instance = symbols;
        parts[i] = 0;
        for (gsize v = 0; v < solution->variables.length; v++) {
            const LggTerm *row = solution->rows.items + v * problem->width;
            guint64 value = row[i] == LGG_ANY ? weight_of_erased(&weights, row)
                                              : weight_of_term(&weights, row[i]);
            guint64 copies = value * map_get(&uses, solution->variables.items[v]);
            parts[i] += value;
            instance = MIN(instance + copies, WEIGHT_LIMIT);
        }
        guint64 input = weight_of_term(&weights, problem->inputs[i]);
        parts[i] += instance > input ? instance - input : input - instance;
        distance += parts[i];
    }
    return distance;
}

guint64 solution_distance(const Problem *problem, const Solution *solution)
{
    g_autofree guint64 *parts = g_new(guint64, problem->width);
    return solution_distance_by_input(problem, solution, parts);
}

/* Appends the symbols of `term` that weigh something wherever they stand. */
static void list_symbols(const Problem *problem, LggTerm term, Tuples *symbols)
{
    const LggStore *store = problem->store;
    g_auto(Handles) subterms = {0};
    term_subterms(store, &term, 1, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm subterm = subterms.items[i];
        LggSymbol symbol = tower_base(store, term_symbol(store, subterm));
        gboolean in_numerals = symbol_is_iterated(store, symbol) ||
                               symbol_numeral_part(store, symbol) ||
                               term_is_numeral(store, subterm);
        if (!in_numerals && !effects_is_unit(problem->theory, subterm))
            tuples_add(symbols, &symbol);
    }
}

/* A symbol that only some inputs have is in a value for each of those, or else it is in the pattern
 * and is removed for each of the others. */
guint64 distance_floor(const Problem *problem)
{
    g_auto(Tuples) all = {.width = 1};
    g_auto(Handles) holders = {0};
    for (guint i = 0; i < problem->width; i++) {
        g_auto(Tuples) own = {.width = 1};
        list_symbols(problem, problem->inputs[i], &own);
        for (guint32 k = 0; k < own.count; k++) {
            guint32 number = tuples_intern(&all, tuples_at(&own, k));
            handles_set(&holders, number, handles_get(&holders, number) + 1);
        }
    }
    guint64 floor = 0;
    for (gsize k = 0; k < holders.length; k++)
        floor += MIN(holders.items[k], problem->width - holders.items[k]);
    return floor;
}
