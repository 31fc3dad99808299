#include "cells.h"

gboolean chart_may_repeat(Chart *chart, LggTerm left, LggTerm right)
{
    return !chart->problem.linear &&
           (chart->all_repeat || (repeats_include(&chart->repeats[0], left) &&
                                  repeats_include(&chart->repeats[1], right)));
}

gboolean chart_paths_are_exact(const Chart *chart, LggTerm one, LggTerm other)
{
    const Problem *problem = &chart->problem;
    guint shapes = theory_shape(problem->theory, term_symbol(problem->store, one)) |
                   theory_shape(problem->theory, term_symbol(problem->store, other));
    return !problem->collapsing && !(shapes & LGG_SHAPE_FLAT);
}

gboolean chart_offer(Chart *chart, Handles *antichain, LggTerm pattern)
{
    const LggStore *store = chart->problem.store;
    if (chart->limits.max_size && term_size(store, pattern) > chart->limits.max_size) {
        chart->truncated = TRUE;
        return FALSE;
    }
    if (!antichain_add(&chart->problem, antichain, pattern,
                       names_comparison(&chart->names, pattern)))
        return FALSE;
    if (!chart->limits.max_patterns || antichain->length <= chart->limits.max_patterns)
        return TRUE;

    /* Where patterns may grow without end the largest goes, so that with wider limits each has its
     * turn. Elsewhere the smallest says the least. */
    gint64 sign = chart->problem.collapsing ? 1 : -1;
    gsize worst = 0;
    for (gsize i = 1; i < antichain->length; i++)
        if (sign * term_size(store, antichain->items[i]) >=
            sign * term_size(store, antichain->items[worst]))
            worst = i;
    gboolean changed = antichain->items[worst] != pattern;
    LggTerm last = vector_pop(antichain);
    antichain->items[worst] = last;
    chart->truncated = TRUE;
    return changed;
}
