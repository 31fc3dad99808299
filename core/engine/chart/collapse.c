/* Where laws collapse terms, no local test tells a member, so sets come whole from charts. With one
 * unit, or for a linear problem with units, one chart is exact.
 *
 * Elsewhere, and to have something to show where that takes long, charts are made in rounds of
 * growing effort, for as long as they bring something new. Cycles may give an endless chain of ever
 * less general patterns, as 1 against 0 gives X, X*X, ... Its start is the most useful, so a
 * pattern from a cycle outdoes another only where the chain is known to end. */
#include "core/engine/closest/guess.h"
#include "core/engine/rows/antichain.h"
#include "core/engine/rows/pattern.h"
#include "core/engine/streams.h"
#include "minimal.h"

enum {
    FIRST_ROOM = 16,
    EXACT_STEPS = 400000000, /* several seconds */
    PLAIN_STEPS = 100000000,
    ROUND_STEPS = 4000000, /* times four for each further round with cycles */
};

/* The rounds. Nothing is listed before the last one named, so that less is outdone later. */
enum {
    ROUND_PLAIN,
    ROUND_LINEAR,
    ROUND_WITHOUT_CYCLES,
    ROUND_WITH_CYCLES,
};

typedef struct {
    Stream stream;
    Problem problem;
    gboolean started;
    gboolean ended;        /* the rounds have */
    gboolean may_be_exact; /* a chart that was too slow at first is still to be made */
    guint round;
    Solution guess; /* kept for when time runs out */
    Handles known;  /* an antichain of all that was taken */
    Handles queue;  /* its members still to list, the next one last */
    Handles listed;
} Collapse;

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
        collapse->stream.claims.pruned = TRUE;
        return FALSE;
    }
    return !antichain_covers(problem, &collapse->known, pattern) &&
           (may_outdo || !antichain_yields(problem, &collapse->known, pattern)) &&
           antichain_add(problem, &collapse->known, pattern, NULL);
}

static void refill_queue(Collapse *collapse)
{
    g_auto(HandleMap) listed = {0};
    for (gsize i = 0; i < collapse->listed.length; i++)
        map_set(&listed, collapse->listed.items[i], TRUE);
    collapse->queue.length = 0;
    for (gsize i = collapse->known.length; i-- > 0;)
        if (!map_get(&listed, collapse->known.items[i]))
            vector_push(&collapse->queue, collapse->known.items[i]);
    g_qsort_with_data(collapse->queue.items, (gint)collapse->queue.length, sizeof(LggTerm),
                      by_size_downwards, collapse->problem.store);
}

/* The linear patterns, with equal variables merged. */
static void find_linear(const Problem *problem, guint round, Handles *patterns)
{
    Problem linear = *problem;
    linear.linear = TRUE;
    g_auto(Handles) found = {0};
    g_auto(Solution) solution = {0};
    minimal_set(&linear, (Effort){.room = FIRST_ROOM << round, .plain = round == ROUND_PLAIN},
                &found);
    for (gsize i = 0; i < found.length && pattern_solve(problem, found.items[i], &solution); i++) {
        if (!problem->linear)
            solution_merge(problem, &solution);
        vector_push(patterns, pattern_shrink(problem, solution.term));
    }
}

/* Appends a later round's patterns. TRUE if more effort would give no others. */
static gboolean find_more(const Problem *problem, guint round, Handles *patterns)
{
    Effort effort = {.room = FIRST_ROOM << MIN(round - 1, 16)};
    if (round >= ROUND_WITH_CYCLES) {
        effort.passes = round - 1;
        effort.max_size = problem->max_size;
    }
    return minimal_set(problem, effort, patterns) != CHART_CRAMPED;
}

static void run_round(Collapse *collapse)
{
    const Problem *problem = &collapse->problem;
    guint round = collapse->round++;
    gint64 steps = (gint64)ROUND_STEPS
                   << (2 * (CLAMP(round, ROUND_WITH_CYCLES, 16) - ROUND_WITH_CYCLES));
    gint64 outer = budget_ration(problem->budget, round == ROUND_PLAIN ? PLAIN_STEPS : steps);
    g_auto(Handles) patterns = {0};
    gboolean final = FALSE;
    if (round == ROUND_PLAIN && collapse->guess.term)
        learn(collapse, pattern_shrink(problem, collapse->guess.term), TRUE);
    if (round <= ROUND_LINEAR)
        find_linear(problem, round, &patterns);
    else
        final = find_more(problem, round, &patterns);

    gboolean promising = round < ROUND_WITH_CYCLES;
    gboolean may_outdo = promising || final || problem->max_size != G_MAXUINT32;
    for (gsize i = 0; i < patterns.length && !problem->budget->stop; i++)
        promising |= learn(collapse, patterns.items[i], may_outdo);
    collapse->ended = final || !promising || problem->budget->stop;
    budget_end_ration(problem->budget, outer);
    refill_queue(collapse);
}

/* Replaces what is known by the minimal complete set, if a chart finds that within `steps`. */
static void try_exact(Collapse *collapse, gint64 steps)
{
    const Problem *problem = &collapse->problem;
    g_auto(Handles) members = {0};
    gint64 outer = budget_ration(problem->budget, steps);
    ChartOutcome outcome = minimal_set(problem, (Effort){.passes = UNTIL_SETTLED}, &members);
    gboolean finished = !problem->budget->stop;
    budget_end_ration(problem->budget, outer);
    collapse->may_be_exact = !finished;
    if (!finished || outcome != CHART_EXACT)
        return;

    gsize n_members = members.length;
    while (members.length > 0) {
        LggTerm member = vector_pop(&members);
        if (!antichain_covers(problem, &collapse->listed, member))
            vector_push(&collapse->queue, member);
    }
    Claims *claims = &collapse->stream.claims;
    *claims = (Claims){.complete = TRUE,
                       .minimal = collapse->listed.length + collapse->queue.length == n_members};
    if (claims->minimal)
        claims_set_count(claims, n_members);
    collapse->ended = TRUE;
}

static void start(Collapse *collapse)
{
    const Problem *problem = &collapse->problem;
    collapse->started = TRUE;
    if (!guess_solution(problem, &collapse->guess))
        collapse->guess.term = LGG_NO_TERM;
    else if (!problem->linear)
        solution_merge(problem, &collapse->guess);
    if (!problem->has_unknown_laws && (problem->linear || !problem->has_unbounded_repeats) &&
        !problem_absorbers_may_clash(problem))
        try_exact(collapse, EXACT_STEPS);
    while (!collapse->ended &&
           (collapse->round <= ROUND_WITH_CYCLES || problem->max_size != G_MAXUINT32))
        run_round(collapse);
}

/* FALSE if nothing more will come. */
static gboolean fill_queue(Collapse *collapse)
{
    Budget *budget = collapse->problem.budget;
    while (collapse->queue.length == 0 && !budget->stop) {
        if (!collapse->ended)
            run_round(collapse);
        else if (collapse->may_be_exact)
            try_exact(collapse, ENDLESS);
        else
            return FALSE;
    }
    return !budget->stop;
}

static gboolean collapse_next(Stream *stream, Solution *solution)
{
    Collapse *collapse = (Collapse *)stream;
    const Problem *problem = &collapse->problem;
    if (!collapse->started)
        start(collapse);
    while (fill_queue(collapse)) {
        LggTerm pattern = vector_pop(&collapse->queue);
        if (pattern_solve(problem, pattern, solution)) {
            vector_push(&collapse->listed, pattern);
            return TRUE;
        }
        if (!problem->budget->stop)
            claims_withdraw(&stream->claims);
    }
    if (collapse->listed.length > 0 || !collapse->guess.term ||
        (stream->claims.pruned && !problem->budget->stop))
        return FALSE;
    claims_withdraw(&stream->claims);
    solution_copy(solution, &collapse->guess);
    vector_push(&collapse->listed, solution->term);
    return TRUE;
}

static void collapse_clear(Stream *stream)
{
    Collapse *collapse = (Collapse *)stream;
    solution_clear(&collapse->guess);
    handles_clear(&collapse->known);
    handles_clear(&collapse->queue);
    handles_clear(&collapse->listed);
}

Stream *collapse_stream(const Problem *problem)
{
    Collapse *collapse = g_new0(Collapse, 1);
    collapse->stream = (Stream){.next = collapse_next, .clear = collapse_clear};
    collapse->problem = *problem;
    return &collapse->stream;
}
