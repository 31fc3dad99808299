/* Where laws collapse terms, no local test tells a member, so sets come whole from charts. With one
 * unit, or for a linear problem with units, one chart is exact. Elsewhere charts are made with more
 * and more effort, for as long as they bring something new. */
#include "antichain.h"
#include "guess.h"
#include "minimal.h"
#include "pattern.h"
#include "streams.h"

enum {
    EXACT_PASSES = 16, /* a chart that still changes after these is taken never to settle */
    FIRST_ROOM = 16,
    FIRST_RATION = 4000000, /* steps */
    EARLY_ROUNDS = 3,       /* run before anything is listed, so that less is outdone later */
};

typedef struct {
    Stream stream;
    Problem problem;
    gboolean started, ended;
    guint round;
    Solution guess; /* kept for when time runs out */
    Handles known;  /* an antichain of all that was found */
    Handles queue;  /* its members still to list, the next one last */
    gsize n_listed;
} Collapse;

static gboolean try_exact(Collapse *collapse)
{
    const Problem *problem = &collapse->problem;
    if (problem->general || (problem->restless && !problem->linear) ||
        problem_is_ambiguous(problem))
        return FALSE;
    Facts *facts = &collapse->stream.facts;
    ChartOutcome outcome = minimal_set(problem, (Effort){.passes = EXACT_PASSES}, &collapse->known);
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

/* Queues the patterns that are new, and drops those from the queue that they outdo. */
static gboolean learn(Collapse *collapse, const Handles *patterns)
{
    const Problem *problem = &collapse->problem;
    g_auto(HandleMap) earlier = {0};
    for (gsize i = 0; i < collapse->known.length; i++)
        map_set(&earlier, collapse->known.items[i], TRUE);
    g_auto(HandleMap) waiting = {0};
    for (gsize i = 0; i < collapse->queue.length; i++)
        map_set(&waiting, collapse->queue.items[i], TRUE);

    gboolean grown = FALSE;
    for (gsize i = 0; i < patterns->length; i++) {
        if (term_size(problem->store, patterns->items[i]) > problem->max_size)
            collapse->stream.facts.pruned = TRUE;
        else if (!antichain_covers(problem, &collapse->known, patterns->items[i]))
            grown |= antichain_add(problem, &collapse->known, patterns->items[i]);
    }
    collapse->queue.length = 0;
    for (gsize i = collapse->known.length; i-- > 0;) {
        LggTerm pattern = collapse->known.items[i];
        if (!map_get(&earlier, pattern) || map_get(&waiting, pattern))
            vector_push(&collapse->queue, pattern);
    }
    g_qsort_with_data(collapse->queue.items, (gint)collapse->queue.length, sizeof(LggTerm),
                      by_size_downwards, problem->store);
    return grown;
}

static void run_round(Collapse *collapse)
{
    const Problem *problem = &collapse->problem;
    guint round = collapse->round++;
    guint doublings = MIN(round, 20);
    Effort effort = {.room = FIRST_ROOM << doublings, .passes = 1 + round, .plain = round == 0};
    /* A pattern may shrink by a lot, so larger ones are kept until the end. */
    if (problem->max_size < G_MAXUINT32 / 4)
        effort.max_size = 4 * problem->max_size;

    g_auto(Handles) patterns = {0};
    gint64 outer = budget_ration(problem->budget, (gint64)FIRST_RATION << (2 * MIN(round, 16)));
    ChartOutcome outcome = minimal_set(problem, effort, &patterns);
    gboolean grown = !problem->budget->stop && learn(collapse, &patterns);
    gboolean finished = !problem->budget->stop;
    budget_end_ration(problem->budget, outer);
    collapse->ended =
        !finished || outcome != CHART_CRAMPED || (!grown && round + 1 >= EARLY_ROUNDS);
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
    while (!collapse->ended && collapse->round < EARLY_ROUNDS && !problem->budget->stop)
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
        } else if (pattern_solve(problem, vector_pop(&collapse->queue), solution)) {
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
}

Stream *collapse_stream(const Problem *problem)
{
    Collapse *collapse = g_new0(Collapse, 1);
    collapse->stream = (Stream){.next = collapse_next, .clear = collapse_clear};
    collapse->problem = *problem;
    return &collapse->stream;
}
