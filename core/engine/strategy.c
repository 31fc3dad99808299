#include "strategy.h"

#include "chart/chart.h"
#include "chart/rounds.h"
#include "closest/closest.h"
#include "core/terms/walk.h"
#include "enumerate/enumerate.h"
#include "linear/linear.h"
#include "rows/antichain.h"
#include "rows/distance.h"
#include "rows/facts.h"
#include "rows/pattern.h"
#include "rows/product.h"
#include "rows/row.h"
#include "rows/shrink.h"

/* Time is shared in steps of the budget, so that runs repeat. A step takes about 10 ns. */
enum {
    FIRST_TURN = 1 << 20,
    STEPS_PER_PAIR = 48, /* of operands of the longest list, which that turn gets besides... */
    LONGEST_FIRST_TURN = 1 << 26, /* ...up to this */
    PATIENT_TURN = 400000000,     /* for a chart on which a guarantee depends */
    IMPROVING_STEPS = 20000000,   /* for each way to prove or to improve an answer to --best */
};

enum {
    SUGGESTIONS = 32,          /* patterns in each cell of a chart that only suggests candidates */
    MOST_REORDERED = 500,      /* symbols of inputs whose walk waits for the closest search */
    MOST_WRITTEN_OUT = 1 << 24 /* symbols of an input that is made of shared terms */
};

/* The walk, for a set
 *
 * Where it has several members, the closest is moved to the front. Without shapes, no other
 * numbered pattern is equivalent to that. */

typedef struct {
    Stream stream;
    Problem problem;
    Stream *walk;
    gboolean started;
    LggTerm first;    /* the member that was moved, or LGG_NO_TERM */
    Solution delayed; /* the walk's own first, if it is still to be listed */
} Reordered;

/* Replaces the walk's first solution by a member below the closest answer, and delays it. */
static void start_with_closest(Reordered *reordered, Solution *solution)
{
    const Problem *problem = &reordered->problem;
    g_auto(Solution) closest = {0};
    solution->transient = FALSE; /* the matcher will remember later terms */
    closest_for_set(problem, &closest);
    LggTerm member = enumerate_member_below(problem, closest.term);
    if (!member || member == solution->term || !pattern_solve(problem, member, &closest))
        return;
    solution_copy(&reordered->delayed, solution);
    solution_copy(solution, &closest);
    reordered->first = solution->term;
}

static gboolean reordered_next(Stream *stream, Solution *solution)
{
    Reordered *reordered = (Reordered *)stream;
    Stream *walk = reordered->walk;
    if (reordered->delayed.term) {
        solution_copy(solution, &reordered->delayed);
        reordered->delayed.term = LGG_NO_TERM;
        return TRUE;
    }
    gboolean found = walk->next(walk, solution);
    if (found && solution->term == reordered->first)
        found = walk->next(walk, solution);
    claims_copy(&stream->claims, &walk->claims);
    if (found && !reordered->started && g_strcmp0(walk->claims.count, "1") != 0)
        start_with_closest(reordered, solution);
    reordered->started = TRUE;
    return found;
}

static void reordered_clear(Stream *stream)
{
    stream_close(((Reordered *)stream)->walk);
    solution_clear(&((Reordered *)stream)->delayed);
}

static Stream *walk(const Problem *problem)
{
    return linear_stream(problem, enumerate_rest);
}

/* For large inputs the closest search would take longer than the walk, and is left out. */
static Stream *walk_from_closest(const Problem *problem)
{
    guint64 size = 0;
    for (guint i = 0; i < problem->width; i++)
        size += term_size(problem->store, problem->inputs[i]);
    if (size > MOST_REORDERED || problem->any_order)
        return walk(problem);
    Reordered *reordered = g_new(Reordered, 1);
    *reordered = (Reordered){.stream = {.next = reordered_next, .clear = reordered_clear},
                             .problem = *problem,
                             .walk = walk(problem)};
    return &reordered->stream;
}

/* The race, for a set
 *
 * A chart finds a whole set quickly if it is small, but gives nothing before its end, and starts
 * afresh in each turn. So it takes turns with a method that streams: enumeration, or rounds where
 * laws collapse. That one begins with the closest answer. When the chart ends, it lists the members
 * that are still missing. */

typedef struct {
    gint64 chart, other; /* steps */
} Turn;

static guint longest_list(const Problem *problem)
{
    g_auto(Handles) subterms = {0};
    term_subterms(problem->store, problem->inputs, problem->width, &subterms);
    guint length = 0;
    for (gsize i = 0; i < subterms.length; i++)
        if (problem_may_be_piece(problem, subterms.items[i]))
            length = MAX(length, term_n_args(problem->store, subterms.items[i]));
    return length;
}

/* The steps of each method in the turn with this number, from 0. The chart always goes first,
 * since a first turn that ends with one member spares the closest search.
 *
 * Enumeration is exact too, so against it the turns just grow: each is four times the last, and
 * enumeration gets half as much as the chart.
 *
 * What rounds show may be no member, which costs the claim of minimality. So where laws
 * collapse, the chart has a short turn and a long one. Then rounds run to their end, and then
 * the chart has no bound. */
static Turn turn_at(const Problem *problem, guint number)
{
    gint64 length = MIN(longest_list(problem), LONGEST_FIRST_TURN);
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
    Solution closest;
    Handles listed;  /* while charting; otherwise at least the first */
    Handles members; /* from the chart, the next one last */
} Race;

/* Of the members that are instances of the closest answer, makes the closest the next. */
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
    /* The chart has given its memory back, and the other method needs less. */
    if (budget->stop == LGG_STOP_MEMORY)
        budget->stop = LGG_STOP_LIMIT;
    budget_end_ration(budget, outer);
    race->steps_left = turn.other;
    if (finished && outcome <= CHART_SKIPPED_TOWER)
        take_members(race, &members, outcome == CHART_EXACT);
    else
        closest_for_set(problem, &race->closest);
}

/* A small linear chart is quick, and its patterns lead to various members. */
static void suggest_by_chart(const Problem *problem, Handles *patterns)
{
    Problem linear = *problem;
    linear.linear = TRUE;
    chart_solve(&linear, (ChartLimits){.max_patterns = SUGGESTIONS}, patterns);
}

/* Runs the other method for the rest of its turn. TRUE if it gave a solution. */
static gboolean run_other(Race *race, Solution *solution)
{
    const Problem *problem = &race->problem;
    Budget *budget = problem->budget;
    if (!race->other) {
        closest_for_set(problem, &race->closest);
        race->other = problem->collapsing
                          ? rounds_stream(problem, race->closest.term)
                          : enumerate_stream(problem, race->closest.term, suggest_by_chart);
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
    /* Time ran out, or no generalization is least. One that is merely sound is better than none. */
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

static Stream *race(const Problem *problem)
{
    return open_race(problem, TRUE);
}

static Stream *race_in_parts(const Problem *problem)
{
    return product_stream(problem, race);
}

/* A race without the chart. */
static Stream *rounds(const Problem *problem)
{
    return open_race(problem, FALSE);
}

/* The closest, without laws: it is the one solution, and its distance is the size of its values. */

static gboolean find_closest_by_walk(const Problem *problem, Solution *solution, Claims *claims)
{
    g_autoptr(Stream) stream = walk(problem);
    if (!stream->next(stream, solution)) {
        g_autoptr(Stream) hurried = closest_stream(problem);
        return hurried->next(hurried, solution);
    }
    claims_copy(claims, &stream->claims);
    solution->distance = 0;
    for (gsize at = 0; at < solution->rows.length; at++)
        solution->distance += term_size(problem->store, solution->rows.items[at]);
    return claims->optimal = TRUE;
}

static Stream *closest_by_walk(const Problem *problem)
{
    return stream_of_one(problem, find_closest_by_walk);
}

/* The best
 *
 * The closest search, scoring by symbols, often proves its answer. Otherwise the linear set is
 * listed if that is quick, and failing that the answer is made least general. */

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

/* Keeps the listed member with the most symbols. TRUE if that is of the whole minimal complete set.
 */
static gboolean search_set(const Problem *problem, Solution *best)
{
    g_auto(Solution) each = {0};
    gint64 most = -1;
    gint64 outer = budget_ration(problem->budget, IMPROVING_STEPS);
    g_autoptr(Stream) stream = strategy_open(problem, GOAL_SET);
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

static Stream *best(const Problem *problem)
{
    return stream_of_one(problem, find_best);
}

/* The table. Each test is about the facts of problem.h. */

static gboolean always(G_GNUC_UNUSED const Problem *problem)
{
    return TRUE;
}

static gboolean inputs_are_equal(const Problem *problem)
{
    return row_common_term(problem, problem->inputs) != LGG_NO_TERM;
}

/* No laws but absorption, and no subsorts. */
static gboolean keeps_positions(const Problem *problem)
{
    return !problem->collapsing && !problem->has_subsorts &&
           effects_keep_positions(problem->theory);
}

/* No law applies to the inputs at all. */
static gboolean is_syntactic(const Problem *problem)
{
    return !problem->has_absorber && keeps_positions(problem);
}

/* Towers weigh their height, and the closest search keeps clear of bound variables. */
static gboolean is_syntactic_and_sized(const Problem *problem)
{
    return !problem->store->towers && !problem->binders && is_syntactic(problem);
}

/* Sets are found and tested as trees. */
static gboolean is_huge_written_out(const Problem *problem)
{
    guint64 most = MAX(MOST_WRITTEN_OUT, 64 * (guint64)store_n_terms(problem->store));
    for (guint i = 0; i < problem->width; i++)
        if (term_size(problem->store, problem->inputs[i]) > most)
            return TRUE;
    return problem->has_huge_nests;
}

static gboolean is_collapse_free(const Problem *problem)
{
    return !problem->collapsing;
}

/* Units are the only laws that collapse, and they cannot repeat a variable without end. */
static gboolean has_finite_set(const Problem *problem)
{
    return !problem->has_unknown_laws && !problem->absorbers_may_clash &&
           (problem->linear || !problem->has_unbounded_repeats);
}

/* The first row that fits is taken. Exact means complete and minimal. */
static const struct {
    Goal goal;
    gboolean (*fits)(const Problem *problem);
    Method open;
} table[] = {
    /* clang-format off */
    {GOAL_SET,     inputs_are_equal,       walk},              /* exact: one member */
    {GOAL_SET,     is_syntactic,           walk},              /* exact: one member */
    {GOAL_SET,     is_huge_written_out,    closest_stream},    /* sound */
    {GOAL_SET,     keeps_positions,        walk_from_closest}, /* exact, unless absorbers clash */
    {GOAL_SET,     is_collapse_free,       race_in_parts},     /* exact, unless absorbers clash */
    {GOAL_SET,     has_finite_set,         race},              /* exact, if a chart applies */
    {GOAL_SET,     always,                 rounds},            /* sound */
    {GOAL_CLOSEST, is_syntactic_and_sized, closest_by_walk},   /* optimal */
    {GOAL_CLOSEST, always,                 closest_stream},    /* optimal where it finds a proof */
    {GOAL_BEST,    always,                 best},              /* optimal where it finds a proof */
    /* clang-format on */
};

Stream *strategy_open(const Problem *problem, Goal goal)
{
    gsize row = 0;
    while (table[row].goal != goal || !table[row].fits(problem))
        row++;
    return table[row].open(problem);
}
