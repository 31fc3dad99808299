#include "race.h"

#include "core/engine/chart/chart.h"
#include "core/engine/chart/rounds.h"
#include "core/engine/closest/closest.h"
#include "core/engine/enumerate/enumerate.h"
#include "core/engine/rows/antichain.h"
#include "core/engine/rows/distance.h"
#include "core/engine/rows/list.h"
#include "core/engine/rows/pattern.h"
#include "core/terms/walk.h"

/* Time is shared in steps of the budget, so that runs repeat. A step takes about 10 ns. */
enum {
    FIRST_TURN = 1 << 20,
    STEPS_PER_PAIR = 48, /* the first turn's extra, for each pair of operands of the longest list */
    LONGEST_FIRST_TURN = 1 << 26,
    PATIENT_TURN = 400000000, /* for a chart on which a guarantee depends */
};

enum {
    SUGGESTIONS = 32 /* patterns in each cell of a chart that only suggests candidates */
};

typedef struct {
    gint64 chart, other; /* steps */
} Turn;

static guint longest_list(const Problem *problem)
{
    if (!some_symbol_has_shape(problem, LGG_SHAPE_FLAT) && !problem->store->towers)
        return 0;
    g_auto(Handles) subterms = {0};
    term_subterms(problem->store, problem->inputs, problem->width, &subterms);
    guint length = 0;
    for (gsize i = 0; i < subterms.length; i++)
        if (problem_may_be_piece(problem, subterms.items[i]))
            length = MAX(length, term_n_args(problem->store, subterms.items[i]));
    return length;
}

/* The steps of each method in the turn with this number, from 0. The chart always goes first: if it
 * finds that the set has one member, no closest search is needed to put the set in order.
 *
 * Enumeration is exact too, so against it the turns just grow: each is four times the last, and
 * enumeration gets half as much as the chart.
 *
 * Where laws collapse, the other method is rounds: charts cut down to ever wider limits. They may
 * show a solution that is no member, which costs the claim of minimality. So there the chart has a
 * short turn and a long one. Then rounds run to their end, and then the chart has no bound. */
static Turn turn_at(const Problem *problem, guint number)
{
    gint64 length = MIN(longest_list(problem), LONGEST_FIRST_TURN); /* so that its square fits */
    gint64 first = MIN(FIRST_TURN + STEPS_PER_PAIR * length * length, LONGEST_FIRST_TURN);
    gint64 steps = first << 2 * MIN(number, 16);
    Turn collapsing[] = {{first, 0}, {PATIENT_TURN, ENDLESS}, {ENDLESS, ENDLESS}};
    return problem->collapsing ? collapsing[MIN(number, 2)] : (Turn){steps, steps / 2};
}

typedef struct {
    Stream stream;
    Problem problem;
    gboolean charting; /* a chart may yet give the set */
    gboolean ended;    /* only `members` are left */
    guint n_turns;
    gint64 steps_left; /* of the other method's turn */
    Stream *other;
    Solution closest; /* empty until it is needed; closest_for_set() finds it once */
    Handles listed;   /* so far; without a chart, perhaps only the first */
    Handles members;  /* from the chart, the next one last */
} Race;

/* Of the members that are instances of the closest answer, lists that of least distance next. */
static void put_closest_first(Race *race)
{
    const Problem *problem = &race->problem;
    LggTerm *members = race->members.items;
    gsize last = race->members.length - 1;
    gsize best = last;
    guint64 least = G_MAXUINT64;
    g_auto(Solution) solution = {0};
    closest_for_set(problem, &race->closest);
    for (gsize i = last + 1; race->closest.term && i-- > 0;) {
        if (!matcher_subsumes(problem_matcher(problem), race->closest.term, members[i]) ||
            !pattern_solve(problem, members[i], &solution))
            continue;
        guint64 distance = solution_distance(problem, &solution);
        best = distance < least ? i : best;
        least = MIN(distance, least);
    }
    LggTerm member = members[best];
    memmove(members + best, members + best + 1, (last - best) * sizeof *members);
    members[last] = member;
}

/* Queues the members that a finished chart has and that were not listed. If all that was listed
 * is among them, the set is minimal. */
static void take_members(Race *race, const Handles *members, gboolean exact)
{
    const Problem *problem = &race->problem;
    Slots listed = {0};
    for (gsize i = 0; i < race->listed.length; i++)
        patterns_add(problem, &listed, race->listed.items[i]);
    for (gsize i = members->length; i-- > 0;)
        if (race->listed.length == 0 || patterns_add(problem, &listed, members->items[i]))
            vector_push(&race->members, members->items[i]);
    slots_clear(&listed);
    if (race->listed.length == 0 && members->length > 1)
        put_closest_first(race);

    Claims *claims = &race->stream.claims;
    claims_withdraw(claims);
    claims->pruned = FALSE;
    claims->complete = exact && !problem->absorbers_may_clash;
    /* The queue has the members that were not listed. So the sum is too large just if something
     * was listed that is no member. */
    claims->minimal =
        claims->complete && race->listed.length + race->members.length == members->length;
    if (claims->minimal)
        claims_set_count(claims, members->length);
    race->ended = TRUE;
}

/* Gives a chart its next turn. It stays in the race only if it ran out of steps. */
static void run_chart(Race *race)
{
    const Problem *problem = &race->problem;
    Budget *budget = problem->budget;
    Turn turn = turn_at(problem, race->n_turns++);
    g_auto(Handles) members = {0};
    gint64 outer = budget_ration(budget, turn.chart);
    ChartOutcome outcome =
        chart_solve(problem, (ChartLimits){.max_passes = UNTIL_SETTLED}, &members);
    gboolean finished = !budget->stop;
    race->charting = budget->stop == LGG_STOP_LIMIT && outcome != CHART_INAPPLICABLE;
    /* The chart has given its memory back, and the other method needs less. Ending the ration
     * clears a stop at a limit. */
    if (budget->stop == LGG_STOP_MEMORY)
        budget->stop = LGG_STOP_LIMIT;
    budget_end_ration(budget, outer);
    race->steps_left = turn.other;
    /* A chart that did not split a very high tower gives members too, but may lack some. */
    if (finished && (outcome == CHART_EXACT || outcome == CHART_SKIPPED_TOWER))
        take_members(race, &members, outcome == CHART_EXACT);
    else /* There is then an answer, should time run out in the next turn. */
        closest_for_set(problem, &race->closest);
}

/* A small linear chart is quick, and its patterns lead to various members. */
static void suggest_by_chart(const Problem *problem, Handles *patterns)
{
    Problem linear = *problem;
    linear.linear = TRUE;
    chart_solve(&linear, (ChartLimits){.max_patterns = SUGGESTIONS}, patterns);
}

/* Runs the other method for the rest of its turn. TRUE if it gave a solution. Unlike most streams,
 * enumeration can go on where a ration cut it off; rounds are given no ration that ends. */
static gboolean run_other(Race *race, Solution *solution)
{
    const Problem *problem = &race->problem;
    Budget *budget = problem->budget;
    if (!race->other) {
        closest_for_set(problem, &race->closest);
        race->other = problem->collapsing
                          ? rounds_stream(problem, race->closest.term)
                          : enumerate_stream(problem, race->closest.term, suggest_by_chart);
        /* Enumeration itself begins with a member below the closest answer. Rounds have no test for
         * members, so the answer is given as it is. */
        if (problem->collapsing && race->closest.term) {
            solution_copy(solution, &race->closest);
            return TRUE;
        }
    }
    gint64 start = budget->spent;
    gint64 outer = budget_ration(budget, race->charting ? race->steps_left : ENDLESS);
    gboolean found = race->other->next(race->other, solution);
    /* When enumeration ends, the set is listed. When rounds end, a chart may still add to it. */
    race->ended = !found && !budget->stop && !(race->charting && problem->collapsing);
    race->steps_left = found ? race->steps_left - (budget->spent - start) : 0;
    budget_end_ration(budget, outer);
    claims_copy(&race->stream.claims, &race->other->claims);
    return found;
}

/* A pattern may have several substitutions, and matching finds any one. If the first member is
 * the closest answer, this takes the substitution of that answer where its distance is less. */
static void take_closest_values(const Race *race, Solution *first)
{
    const Problem *problem = &race->problem;
    const Solution *closest = &race->closest;
    if (term_size(problem->store, first->term) == term_size(problem->store, closest->term) &&
        solution_distance(problem, first) > closest->distance &&
        matcher_subsumes(problem_matcher(problem), first->term, closest->term))
        solution_copy(first, closest);
}

static gboolean race_next(Stream *stream, Solution *solution)
{
    Race *race = (Race *)stream;
    const Problem *problem = &race->problem;
    gboolean found = FALSE;
    while (!found && !race->ended && !problem->budget->stop) {
        if (race->charting && race->steps_left <= 0)
            run_chart(race);
        else
            found = run_other(race, solution);
    }
    if (!found && race->members.length > 0)
        found = pattern_solve(problem, vector_pop(&race->members), solution);
    if (found && race->listed.length == 0 && race->closest.term)
        take_closest_values(race, solution);
    /* Time ran out, or no generalization is least. One that is merely sound is better than none,
     * unless the size bound is why none was listed. */
    if (!found && race->listed.length == 0 && race->closest.term && !stream->claims.pruned) {
        solution_copy(solution, &race->closest);
        claims_withdraw(&stream->claims);
        found = race->ended = TRUE;
    }
    if (found && (race->charting || race->listed.length == 0))
        vector_push(&race->listed, solution->term);
    return found;
}

static void race_clear(Stream *stream)
{
    Race *race = (Race *)stream;
    stream_close(race->other);
    solution_clear(&race->closest);
    handles_clear(&race->listed);
    handles_clear(&race->members);
}

static Stream *open_race(const Problem *problem, gboolean charting)
{
    Race *race = g_new(Race, 1);
    *race = (Race){.stream = {.next = race_next, .clear = race_clear},
                   .problem = *problem,
                   .charting = charting};
    return &race->stream;
}

Stream *race_stream(const Problem *problem)
{
    return open_race(problem, TRUE);
}

Stream *race_without_chart(const Problem *problem)
{
    return open_race(problem, FALSE);
}
