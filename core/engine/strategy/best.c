#include "best.h"

#include "core/engine/closest/closest.h"
#include "core/engine/enumerate/enumerate.h"
#include "core/engine/rows/facts.h"
#include "core/engine/rows/pattern.h"
#include "core/engine/rows/product.h"
#include "core/engine/rows/shrink.h"
#include "table.h"

enum {
    IMPROVING_STEPS = 20000000 /* for each way to prove or to improve an answer */
};

/* No linear pattern has more symbols, but one with fewer could be an instance, through a law that
 * reduces it. For that, a shape must allow another alignment in which absorbers meet. */
static gboolean is_member(const Problem *problem, LggTerm pattern)
{
    if (!problem->absorbs_everywhere || effects_keep_positions(problem->theory))
        return TRUE;
    gint64 outer = budget_ration(problem->budget, IMPROVING_STEPS);
    gboolean least =
        pattern_shrink(problem, pattern) == pattern && !pattern_may_be_erased(problem, pattern);
    budget_end_ration(problem->budget, outer);
    return least;
}

/* Keeps the listed member with the most symbols. TRUE if the whole set was listed, and is exact. */
static gboolean search_set(const Problem *problem, Solution *best)
{
    g_auto(Solution) each = {0};
    gint64 most = -1;
    gint64 outer = budget_ration(problem->budget, IMPROVING_STEPS);
    g_autoptr(Stream) stream = table_open_set(problem);
    while (budget_spend(problem->budget, 16) && stream->next(stream, &each)) {
        budget_spend(problem->budget, 4 * (gsize)term_size(problem->store, each.term));
        guint32 n_symbols = pattern_n_symbols(problem, each.term);
        if (n_symbols > most) {
            most = n_symbols;
            solution_copy(best, &each);
        }
    }
    gboolean whole = !problem->budget->stop && stream->claims.complete && stream->claims.minimal;
    budget_end_ration(problem->budget, outer);
    return whole && most >= 0;
}

/* Makes a solution least general, or as small as its class allows, if that is quick. */
static void polish(const Problem *problem, Solution *solution)
{
    g_auto(Solution) better = {0};
    gint64 outer = budget_ration(problem->budget, IMPROVING_STEPS);
    LggTerm pattern = problem->collapsing ? pattern_shrink(problem, solution->term)
                                          : enumerate_member_below(problem, solution->term);
    if (pattern && pattern != solution->term && pattern_solve(problem, pattern, &better))
        solution_copy(solution, &better);
    budget_end_ration(problem->budget, outer);
}

static gboolean find_best_of_part(const Problem *problem, Solution *solution, Claims *claims)
{
    claims->optimal = closest_keep_symbols(problem, solution) && is_member(problem, solution->term);
    if (claims->optimal)
        return TRUE;
    g_auto(Solution) listed = {0};
    claims->optimal = search_set(problem, &listed);
    if (!claims->optimal)
        polish(problem, solution);
    if (claims->optimal || (listed.term && pattern_n_symbols(problem, listed.term) >
                                               pattern_n_symbols(problem, solution->term)))
        solution_copy(solution, &listed);
    return TRUE;
}

static Stream *best_of_part(const Problem *part)
{
    return stream_of_one(part, find_best_of_part);
}

/* The parts of a linear problem are independent, so each has its own best. Equal variables are
 * merged at the end. */
static gboolean find_best(const Problem *problem, Solution *solution, Claims *claims)
{
    Problem linear = *problem;
    linear.linear = linear.any_order = TRUE;
    linear.max_size = G_MAXUINT32;
    facts_narrow(&linear);
    g_autoptr(Stream) stream =
        linear.collapsing ? best_of_part(&linear) : product_stream(&linear, best_of_part);
    if (!stream->next(stream, solution))
        return FALSE;
    claims->optimal = stream->claims.optimal;
    if (!problem->linear)
        solution_merge(problem, solution);
    return TRUE;
}

Stream *best_stream(const Problem *problem)
{
    return stream_of_one(problem, find_best);
}
