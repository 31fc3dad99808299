/* Where laws collapse terms, no local test tells a member, so sets come whole from charts. With one
 * unit, or for a linear problem with units, one chart is exact.
 *
 * Elsewhere charts are made in rounds of growing effort, for as long as they bring something new.
 * Cycles may give an endless chain of ever less general patterns, as 1 against 0 gives X, X*X, ...
 * Its start is the most useful, so a pattern from a cycle outdoes another only where the chain is
 * known to end. */
#include "antichain.h"
#include "guess.h"
#include "minimal.h"
#include "pattern.h"
#include "streams.h"

enum {
    FIRST_ROOM = 16,
    PLAIN_STEPS = 200000000,
    ROUND_STEPS = 1000000, /* times four for each round after the second */
};

/* The rounds. Nothing is listed before the last one named, so that less is outdone later. */
enum {
    ROUND_PLAIN,
    ROUND_WITHOUT_CYCLES,
    ROUND_WITH_CYCLES,
};

typedef struct {
    Stream stream;
    Problem problem;
    gboolean started, ended;
    guint round;
    Solution guess;   /* kept for when time runs out */
    Handles known;    /* an antichain of all that was taken */
    Handles queue;    /* its members still to list, the next one last */
    HandleMap listed; /* and those that were */
    gsize n_listed;
} Collapse;

static gboolean try_exact(Collapse *collapse)
{
    const Problem *problem = &collapse->problem;
    if (problem->general || (problem->restless && !problem->linear) ||
        problem_is_ambiguous(problem))
        return FALSE;
    Facts *facts = &collapse->stream.facts;
    ChartOutcome outcome =
        minimal_set(problem, (Effort){.passes = UNTIL_SETTLED}, &collapse->known);
    if (problem->budget->stop || outcome != CHART_EXACT) {
        collapse->known.length = 0;
        return FALSE;
    }
    facts->complete = facts->minimal = TRUE;
    facts_set_count(facts, collapse->known.length);
    for (gsize i = collapse->known.length; i-- > 0;)
        vector_push(&collapse->queue, collapse->known.items[i]);
    return collapse->ended = TRUE;
}

static gint by_size_downwards(gconstpointer one, gconstpointer other, gpointer store)
{
    guint32 a = term_size(store, *(const LggTerm *)one);
    guint32 b = term_size(store, *(const LggTerm *)other);
    return (a < b) - (a > b);
}

/* TRUE if the pattern was taken. */
static gboolean learn(Collapse *collapse, LggTerm pattern, gboolean may_outdo)
{
    const Problem *problem = &collapse->problem;
    if (term_size(problem->store, pattern) > problem->max_size) {
        collapse->stream.facts.pruned = TRUE;
        return FALSE;
    }
    return !antichain_covers(problem, &collapse->known, pattern) &&
           (may_outdo || !antichain_yields(problem, &collapse->known, pattern)) &&
           antichain_add(problem, &collapse->known, pattern, NULL);
}

static void refill_queue(Collapse *collapse)
{
    collapse->queue.length = 0;
    for (gsize i = collapse->known.length; i-- > 0;)
        if (!map_get(&collapse->listed, collapse->known.items[i]))
            vector_push(&collapse->queue, collapse->known.items[i]);
    g_qsort_with_data(collapse->queue.items, (gint)collapse->queue.length, sizeof(LggTerm),
                      by_size_downwards, collapse->problem.store);
}

static void run_round(Collapse *collapse)
{
    const Problem *problem = &collapse->problem;
    guint round = collapse->round++;
    guint growth = MIN(round, 16);
    Effort effort = {.room = FIRST_ROOM << growth, .plain = round == ROUND_PLAIN};
    if (round >= ROUND_WITH_CYCLES) {
        effort.passes = round;
        effort.max_size = problem->max_size;
    }
    gint64 steps = effort.plain ? PLAIN_STEPS : (gint64)ROUND_STEPS << (2 * MAX(growth, 2) - 2);
    gint64 outer = budget_ration(problem->budget, steps);
    g_auto(Handles) patterns = {0};
    gboolean final = minimal_set(problem, effort, &patterns) != CHART_CRAMPED;
    gboolean promising = round < ROUND_WITH_CYCLES;
    gboolean may_outdo = promising || final || problem->max_size != G_MAXUINT32;
    for (gsize i = 0; i < patterns.length && !problem->budget->stop; i++)
        promising |= learn(collapse, patterns.items[i], may_outdo);
    collapse->ended = final || !promising || problem->budget->stop;
    budget_end_ration(problem->budget, outer);
    refill_queue(collapse);
}

static void start(Collapse *collapse)
{
    const Problem *problem = &collapse->problem;
    collapse->started = TRUE;
    if (!guess_solution(problem, &collapse->guess))
        collapse->guess.term = LGG_NO_TERM;
    else if (!problem->linear)
        solution_merge(problem, &collapse->guess);
    if (problem->budget->stop || try_exact(collapse))
        return;
    while (!collapse->ended &&
           (collapse->round <= ROUND_WITH_CYCLES || problem->max_size != G_MAXUINT32))
        run_round(collapse);
}

static gboolean collapse_next(Stream *stream, Solution *solution)
{
    Collapse *collapse = (Collapse *)stream;
    const Problem *problem = &collapse->problem;
    if (!collapse->started)
        start(collapse);
    while (!problem->budget->stop && (collapse->queue.length > 0 || !collapse->ended)) {
        if (collapse->queue.length == 0) {
            run_round(collapse);
            continue;
        }
        map_set(&collapse->listed, vector_last(&collapse->queue), TRUE);
        if (pattern_solve(problem, vector_pop(&collapse->queue), solution)) {
            collapse->n_listed++;
            return TRUE;
        }
    }
    if (collapse->n_listed > 0 || !collapse->guess.term ||
        (stream->facts.pruned && !problem->budget->stop))
        return FALSE;
    facts_withdraw(&stream->facts);
    solution_copy(solution, &collapse->guess);
    collapse->n_listed++;
    return TRUE;
}

static void collapse_clear(Stream *stream)
{
    Collapse *collapse = (Collapse *)stream;
    solution_clear(&collapse->guess);
    handles_clear(&collapse->known);
    handles_clear(&collapse->queue);
    map_clear(&collapse->listed);
}

Stream *collapse_stream(const Problem *problem)
{
    Collapse *collapse = g_new0(Collapse, 1);
    collapse->stream = (Stream){.next = collapse_next, .clear = collapse_clear};
    collapse->problem = *problem;
    return &collapse->stream;
}
