/* The parts of a linear problem are independent, so each has its own best. A guess is that for two
 * inputs where nothing collapses. Elsewhere the part's set is listed, if that is quick. */
#include "core/engine/enumerate/least.h"
#include "core/engine/rows/pattern.h"
#include "core/engine/streams.h"
#include "guess.h"

/* The work spent on each way to improve or to prove a guess: a few tenths of a second. */
enum {
    IMPROVING_STEPS = 20000000
};

typedef struct {
    Stream stream;
    Problem problem;
    gboolean done;
    Stream *linear; /* for the whole problem only */
} Best;

static gboolean has_shapes(const LggTheory *theory)
{
    for (gsize i = 0; i < theory->operators.length; i++)
        if (theory->operators.items[i].shape)
            return TRUE;
    return FALSE;
}

/* `variable` can be some constant that makes an absorber, and the rest still generalizes. */
static gboolean can_erase(const Problem *problem, LggTerm pattern, LggTerm variable)
{
    LggStore *store = problem->store;
    for (gsize i = 0; i < problem->theory->laws.length; i++) {
        const LggLaw *law = problem->theory->laws.items[i];
        if (law->type->effect != LGG_EFFECT_ERASE ||
            !budget_spend(problem->budget, term_size(store, pattern)))
            continue;
        if (term_n_args(store, law->operands[0]) > 0)
            return TRUE;
        LggTerm instance = theory_substitute(problem->theory, pattern, &variable, law->operands, 1);
        if (term_size(store, instance) < term_size(store, pattern) &&
            problem_generalizes(problem, instance))
            return TRUE;
    }
    return FALSE;
}

/* A step from a guess would beat its score, unless a law then reduces it. For that, a shape must
 * allow another alignment in which absorbers meet. */
static gboolean is_optimal(const Problem *problem, const Solution *guess)
{
    if (problem->width > 2 || problem->has_subsorts || problem->collapsing)
        return FALSE;
    if (!has_shapes(problem->theory) || !problem_absorbs_everywhere(problem))
        return TRUE;
    gint64 outer = budget_ration(problem->budget, IMPROVING_STEPS);
    gboolean least = pattern_shrink(problem, guess->term) == guess->term;
    for (gsize v = 0; least && v < guess->variables.length; v++)
        least =
            !can_erase(problem, guess->term, guess->variables.items[v]) && !problem->budget->stop;
    budget_end_ration(problem->budget, outer);
    return least;
}

/* Keeps the member with the most symbols. TRUE if that is of the whole minimal complete set. */
static gboolean search_set(const Problem *problem, Solution *best)
{
    g_auto(Solution) each = {0};
    gint64 most = -1;
    gint64 outer = budget_ration(problem->budget, IMPROVING_STEPS);
    g_autoptr(Stream) stream = exact_stream(problem);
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

/* Makes a guess least general, or as small as its class allows, if that is quick. */
static void polish(const Problem *problem, Solution *guess)
{
    g_auto(Least) least = {.problem = problem, .ambiguous = TRUE};
    g_auto(Solution) better = {0};
    gint64 outer = budget_ration(problem->budget, IMPROVING_STEPS);
    LggTerm pattern = pattern_shrink(problem, guess->term);
    if (!problem->collapsing)
        pattern = least_climb(&least, pattern);
    if (pattern && pattern != guess->term && pattern_solve(problem, pattern, &better))
        solution_copy(guess, &better);
    budget_end_ration(problem->budget, outer);
}

static gboolean part_next(Stream *stream, Solution *solution)
{
    Best *best = (Best *)stream;
    const Problem *problem = &best->problem;
    if (best->done || !guess_solution(problem, solution))
        return FALSE;
    best->done = TRUE;
    if ((stream->claims.optimal = is_optimal(problem, solution)))
        return TRUE;

    g_auto(Solution) listed = {0};
    stream->claims.optimal = search_set(problem, &listed);
    if (!stream->claims.optimal)
        polish(problem, solution);
    if (stream->claims.optimal || (listed.term && pattern_n_symbols(problem, listed.term) >
                                                      pattern_n_symbols(problem, solution->term)))
        solution_copy(solution, &listed);
    return TRUE;
}

static void best_clear(Stream *stream)
{
    stream_close(((Best *)stream)->linear);
}

static Best *best_new(const Problem *problem, gboolean (*next)(Stream *, Solution *))
{
    Best *best = g_new0(Best, 1);
    best->stream = (Stream){.next = next, .clear = best_clear};
    best->problem = *problem;
    return best;
}

static Stream *open_part(const Problem *part)
{
    return &best_new(part, part_next)->stream;
}

static gboolean best_next(Stream *stream, Solution *solution)
{
    Best *best = (Best *)stream;
    if (best->done)
        return FALSE;
    best->done = TRUE;
    Problem linear = best->problem;
    linear.linear = TRUE;
    linear.max_size = G_MAXUINT32;
    best->linear = linear.collapsing ? open_part(&linear) : product_stream(&linear, open_part);
    if (!best->linear->next(best->linear, solution))
        return FALSE;
    stream->claims.optimal = best->linear->claims.optimal;
    if (!best->problem.linear)
        solution_merge(&best->problem, solution);
    return TRUE;
}

Stream *best_stream(const Problem *problem)
{
    return &best_new(problem, best_next)->stream;
}
