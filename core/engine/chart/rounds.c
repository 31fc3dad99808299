#include "rounds.h"

#include "chart.h"
#include "core/engine/rows/distance.h"
#include "core/engine/rows/pattern.h"
#include "core/engine/rows/shrink.h"

enum {
    FIRST_MAX_PATTERNS = 16,   /* doubled in each round */
    PAIRING_STEPS = 100000000, /* for the first round */
    ROUND_STEPS = 4000000,     /* for the others; times four for each further round with cycles */
};

/* The rounds; the last is repeated. Nothing is listed before it, so that less is displaced later.
 */
enum {
    ROUND_PAIRING, /* linear patterns, in which lists only pair off */
    ROUND_LINEAR,
    ROUND_WITHOUT_CYCLES,
    ROUND_WITH_CYCLES,
};

typedef struct {
    Stream stream;
    Problem problem;
    guint round; /* the next */
    gboolean ended;
    Handles known;       /* an antichain of all that was taken */
    Handles queue;       /* its members still to list, the next one last */
    HandleMap listed;    /* by pattern */
    HandleMap distances; /* by pattern, plus one */
} Rounds;

/* TRUE if the pattern was taken. It is not if a known one is an instance of it, nor, without
 * `may_displace`, if it is an instance of a known one. One over the size bound sets `pruned`. */
static gboolean learn(Rounds *rounds, LggTerm pattern, gboolean may_displace)
{
    const Problem *problem = &rounds->problem;
    if (term_size(problem->store, pattern) > problem->max_size) {
        rounds->stream.claims.pruned = TRUE;
        return FALSE;
    }
    return !antichain_has_instance(problem, &rounds->known, pattern) &&
           (may_displace || !antichain_generalizes(problem, &rounds->known, pattern)) &&
           antichain_add(problem, &rounds->known, pattern, NULL);
}

/* Appends an early round's patterns: linear ones, with equal variables merged. `max_patterns`
 * bounds the patterns of each row. */
static void find_linear(const Problem *problem, guint round, Handles *patterns)
{
    Problem linear = *problem;
    linear.linear = TRUE;
    ChartLimits limits = {.max_patterns = FIRST_MAX_PATTERNS << round,
                          .only_pair_lists = round == ROUND_PAIRING};
    g_auto(Handles) found = {0};
    g_auto(Solution) solution = {0};
    chart_solve(&linear, limits, &found);
    for (gsize i = 0; i < found.length && pattern_solve(problem, found.items[i], &solution); i++) {
        if (!problem->linear)
            solution_merge(problem, &solution);
        vector_push(patterns, pattern_shrink(problem, solution.term));
    }
}

/* Appends a later round's patterns. TRUE if wider limits would give no others. `max_passes` is
 * how often the rows of a cycle are filled; at 0, cycles are left out. A chart is truncated if a
 * limit may have cost it a pattern. */
static gboolean find_more(const Problem *problem, guint round, Handles *patterns)
{
    ChartLimits limits = {.max_patterns = FIRST_MAX_PATTERNS << MIN(round - 1, 16)};
    if (round >= ROUND_WITH_CYCLES) {
        limits.max_passes = round - 1;
        limits.max_size = problem->max_size;
    }
    return chart_solve(problem, limits, patterns) != CHART_TRUNCATED;
}

/* Makes the next chart within its share of steps, and learns its patterns. The rounds end if it
 * was not truncated, brought nothing new, or ran out of steps. */
static void run_round(Rounds *rounds)
{
    const Problem *problem = &rounds->problem;
    guint round = rounds->round++;
    gint64 steps = (gint64)ROUND_STEPS
                   << (2 * (CLAMP(round, ROUND_WITH_CYCLES, 16) - ROUND_WITH_CYCLES));
    gint64 outer = budget_ration(problem->budget, round == ROUND_PAIRING ? PAIRING_STEPS : steps);
    g_auto(Handles) patterns = {0};
    gboolean final = FALSE;
    if (round <= ROUND_LINEAR)
        find_linear(problem, round, &patterns);
    else
        final = find_more(problem, round, &patterns);

    /* A round without cycles is no reason to stop, even if it brings nothing new. */
    gboolean promising = round < ROUND_WITH_CYCLES;
    /* A chain is known to end without cycles, in a final chart, or under a size bound. */
    gboolean may_displace = promising || final || problem->max_size != G_MAXUINT32;
    for (gsize i = 0; i < patterns.length && !problem->budget->stop; i++)
        promising |= learn(rounds, patterns.items[i], may_displace);
    rounds->ended = final || !promising || problem->budget->stop;
    budget_end_ration(problem->budget, outer);
}

/* The distance, and then the size. */
static guint64 rank_of(const Rounds *rounds, LggTerm pattern)
{
    return (guint64)map_get(&rounds->distances, pattern) << 32 |
           term_size(rounds->problem.store, pattern);
}

static gint by_rank_downwards(gconstpointer one, gconstpointer other, gpointer rounds)
{
    guint64 a = rank_of(rounds, *(const LggTerm *)one);
    guint64 b = rank_of(rounds, *(const LggTerm *)other);
    return (a < b) - (a > b);
}

/* Queues the known patterns that were not listed, the closest to come first. */
static void refill_queue(Rounds *rounds)
{
    const Problem *problem = &rounds->problem;
    g_auto(Solution) solution = {0};
    for (gsize i = rounds->known.length; i-- > 0;) {
        LggTerm pattern = rounds->known.items[i];
        if (map_get(&rounds->listed, pattern) || !pattern_solve(problem, pattern, &solution))
            continue;
        guint64 distance = solution_distance(problem, &solution);
        map_set(&rounds->distances, pattern, (guint32)MIN(distance + 1, G_MAXUINT32));
        vector_push(&rounds->queue, pattern);
    }
    g_qsort_with_data(rounds->queue.items, (gint)rounds->queue.length, sizeof(LggTerm),
                      by_rank_downwards, rounds);
}

static gboolean rounds_next(Stream *stream, Solution *solution)
{
    Rounds *rounds = (Rounds *)stream;
    const Problem *problem = &rounds->problem;
    while (rounds->queue.length == 0 && !rounds->ended) {
        run_round(rounds);
        /* A size bound ends every chain, so all rounds can be awaited. */
        if (rounds->ended ||
            (rounds->round > ROUND_WITH_CYCLES && problem->max_size == G_MAXUINT32))
            refill_queue(rounds);
    }
    if (rounds->queue.length == 0)
        return FALSE;
    LggTerm pattern = vector_pop(&rounds->queue);
    map_set(&rounds->listed, pattern, TRUE);
    return pattern_solve(problem, pattern, solution);
}

static void rounds_clear(Stream *stream)
{
    Rounds *rounds = (Rounds *)stream;
    handles_clear(&rounds->known);
    handles_clear(&rounds->queue);
    map_clear(&rounds->listed);
    map_clear(&rounds->distances);
}

Stream *rounds_stream(const Problem *problem, LggTerm shown)
{
    Rounds *rounds = g_new(Rounds, 1);
    *rounds = (Rounds){.stream = {.next = rounds_next, .clear = rounds_clear}, .problem = *problem};
    if (shown && learn(rounds, shown, TRUE))
        map_set(&rounds->listed, shown, TRUE);
    return &rounds->stream;
}
