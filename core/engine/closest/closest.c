#include "closest.h"

#include "core/engine/rows/pattern.h"
#include "pairwise.h"
#include "prove.h"
#include "tidy.h"

/* The default effort. A step takes about 10 ns. */
enum {
    LONGEST_LIST = 1024,    /* of two whose operands are all compared, if the inputs are short */
    COMPARISONS = 4000000,  /* of subterms; long inputs get shorter lists to keep to this */
    GRAPH_STEPS = 6000000,  /* for building graphs */
    STEPS_PER_SUBTERM = 32, /* that a long input needs anyway, and gets on top */
    ROUNDS = 2,             /* of voting in one graph */
    SPARE_STEPS = 300000,   /* for further rounds in a small one */
    GUESS_STEPS = 50000000, /* after which no further round or order begins */
    ORDERS = 5,             /* in which more than two inputs come in */
    MOST_REVISED = 16,      /* inputs that are put in again without any gain */
    PROOF_STEPS = 3000000,
};

enum {
    LONG_INPUTS = 2000,    /* may take long, so they first get an answer from the smallest graph */
    MOST_EFFORT = 1 << 24, /* keeps all counts of steps in range */
    MOST_EXACT_PAIRS = 1 << 25, /* of operands under --best; they take a quarter of a gigabyte */
};

typedef struct {
    const Problem *problem;
    guint64 floor; /* see distance_floor() */
    Handles order; /* of the inputs */
    guint32 random;
    gint64 end_of_guessing; /* in steps of the budget */
    Solution *best;
} Closest;

/* An input that is huge only when written out counts as no larger than the store. */
static gint64 size_of_inputs(const Problem *problem)
{
    gint64 size = 0;
    for (guint i = 0; i < problem->width; i++)
        size += MIN(term_size(problem->store, problem->inputs[i]), store_n_terms(problem->store));
    return size;
}

/* How large a graph may be at this effort. */
static Pairing pairing_for(const Problem *problem, guint effort)
{
    gint64 size = size_of_inputs(problem);
    gint64 length = CLAMP(COMPARISONS * (gint64)problem->width / 2 / size, 8, LONGEST_LIST);
    gint64 steps = GRAPH_STEPS + STEPS_PER_SUBTERM * 2 * size / problem->width;
    return (Pairing){.most_pairs = (gsize)(length * length) * effort,
                     .graph_steps = steps * effort};
}

/* A proof needs the graph of all splits to hold every generalization, at its true weight. That
 * fails if a law has splits that are not listed, if a unit or an absorber can be made of parts, if
 * weights saturate, or if bound variables could have been renamed otherwise. */
static gboolean is_provable(const Problem *problem)
{
    const LggTheory *theory = problem->theory;
    for (gsize i = 0; i < theory->operators.length; i++)
        if (theory->operators.items[i].unknown)
            return FALSE;
    g_auto(Handles) operands = {0};
    effects_operand_subterms(problem->theory, &operands);
    for (gsize i = 0; i < operands.length; i++)
        if (term_n_args(problem->store, operands.items[i]) > 0)
            return FALSE;
    g_auto(Weights) weights = {.problem = problem, .scale = 1};
    for (guint i = 0; i < problem->width; i++)
        if (weight_of_term(&weights, problem->inputs[i]) > WEIGHT_LIMIT / 4)
            return FALSE;
    return !problem->binders;
}

/* Guessing */

/* The best solution may still be beaten, and there is time to try. */
static gboolean is_unsettled(const Closest *closest)
{
    return closest->best->distance > closest->floor && !closest->problem->budget->stop;
}

static gboolean may_guess_on(const Closest *closest)
{
    return is_unsettled(closest) && closest->problem->budget->spent < closest->end_of_guessing;
}

static gint compare_kept(gconstpointer one, gconstpointer other, gpointer data)
{
    const double *kept = data;
    double difference = kept[*(const guint32 *)other] - kept[*(const guint32 *)one];
    return (difference > 0) - (difference < 0);
}

/* What the first inputs lack is lost to the pattern. So those come first of which the best solution
 * keeps the most. Chance has a growing part in that, so that later orders differ. */
static void order_inputs(Closest *closest, guint n_tried)
{
    const Problem *problem = closest->problem;
    g_auto(Weights) weights = {.problem = problem, .scale = 1};
    g_autofree guint64 *parts = g_new(guint64, problem->width);
    g_autofree double *kept = g_new(double, problem->width);
    guint64 distance = solution_distance_by_input(problem, closest->best, parts);
    double chance = (n_tried - 1.0) / 8 * (double)distance / problem->width;
    for (guint i = 0; i < problem->width; i++)
        kept[i] = weight_of_term(&weights, problem->inputs[i]) - (double)parts[i] +
                  chance * map_hash(map_hash(++closest->random)) / G_MAXUINT32;
    g_qsort_with_data(closest->order.items, (gint)problem->width, sizeof(guint32), compare_kept,
                      kept);
}

/* Puts the inputs in again, in turn, until none of them brings `solution` closer. */
static void revise(Closest *closest, const Pairing *pairing, Solution *solution)
{
    const Problem *problem = closest->problem;
    g_auto(Solution) revised = {0};
    guint n_turns = MIN(problem->width, MOST_REVISED);
    for (guint turn = 0, idle = 0; idle < n_turns && may_guess_on(closest); turn++) {
        solution_copy(&revised, solution);
        solve_input_again(problem, pairing, closest->order.items[turn % problem->width], &revised);
        solution_offer(problem, &revised, closest->best);
        idle = revised.distance < solution->distance ? 1 : idle + 1;
        if (revised.distance <= solution->distance)
            solution_copy(solution, &revised);
    }
}

/* TRUE if that settles the problem. A linear pattern pays for a variable at its one use, so there
 * the cheapest plan is the closest, provided that no law collapses and no sort rules it out. */
static gboolean guess_in_order(Closest *closest, const Pairing *pairing)
{
    const Problem *problem = closest->problem;
    g_auto(Solution) solution = {0};
    gboolean exact = solve_pairwise(problem, pairing, closest->order.items, &solution);
    solution_offer(problem, &solution, closest->best);
    if (problem->width > 2)
        revise(closest, pairing, &solution);
    return exact && problem->linear && !problem->collapsing && !problem->has_subsorts &&
           closest->best->distance == solution.distance;
}

/* Improves the best solution without a proof. TRUE as for guess_in_order(). */
static gboolean guess(Closest *closest, guint effort)
{
    const Problem *problem = closest->problem;
    gint64 n_merges = problem->width - 1;
    Pairing pairing = pairing_for(problem, effort);
    pairing.voting = (Voting){.n_rounds = ROUNDS * effort,
                              .most_steps = GUESS_STEPS / n_merges * effort,
                              .spare_steps = SPARE_STEPS / n_merges * effort,
                              .floor = problem->width == 2 ? closest->floor : 0};
    closest->end_of_guessing = problem->budget->spent + (gint64)GUESS_STEPS * effort;
    guint n_orders = problem->width == 2 ? 1 : ORDERS * effort;
    for (guint n_tried = 0; n_tried < n_orders && may_guess_on(closest); n_tried++) {
        if (n_tried > 0)
            order_inputs(closest, n_tried);
        pairing.voting.seed = closest->random++;
        if (guess_in_order(closest, &pairing))
            return TRUE;
    }
    return FALSE;
}

/* The search */

/* TRUE if no plan is closer than the best solution. An effort of 0 doubles until that is known. */
static gboolean search(Closest *closest)
{
    const Problem *problem = closest->problem;
    gint64 size = size_of_inputs(problem);
    gint64 linear_steps = STEPS_PER_SUBTERM * size;
    if (size > LONG_INPUTS * (gint64)problem->width / 2 || problem->budget->stop)
        guess_in_order(closest, &(Pairing){.graph_steps = 4 * linear_steps});
    for (guint effort = CLAMP(problem->effort, 1, MOST_EFFORT); is_unsettled(closest);
         effort = MIN(2 * effort, MOST_EFFORT)) {
        if (guess(closest, effort))
            return TRUE;
        if (!is_unsettled(closest))
            break;
        Proof proof = prove_closest(problem, (PROOF_STEPS + linear_steps) * effort, closest->best);
        if (proof != PROOF_UNFINISHED || problem->effort > 0)
            return proof == PROOF_FOUND;
    }
    return closest->best->distance <= closest->floor;
}

static gboolean find_closest(const Problem *problem, Solution *solution, Claims *claims)
{
    gboolean provable = is_provable(problem);
    Closest closest = {
        .problem = problem, .floor = provable ? distance_floor(problem) : 0, .best = solution};
    for (guint32 i = 0; i < problem->width; i++)
        vector_push(&closest.order, i);
    solution->variables.length = solution->rows.length = 0;
    solution->term = solution_add_variable(problem, solution, problem->inputs);
    solution_tidy(problem, solution);
    gboolean proved = search(&closest);
    claims->optimal = (proved && provable) || solution->distance == 0;
    handles_clear(&closest.order);
    return TRUE;
}

Stream *closest_stream(const Problem *problem)
{
    return stream_of_one(problem, find_closest);
}

/* It is not shrunk: in a semiring, X*Y*Y + Z is equivalent to X, but says more to a reader. */
void closest_for_set(const Problem *problem, Solution *solution)
{
    if (solution->term || problem->any_order)
        return;
    Problem whole = *problem;
    whole.whole_numerals = TRUE;
    whole.effort = MAX(problem->effort, 1);
    find_closest(&whole, solution, &(Claims){0});
    solution_renumber(problem, solution);
}

gboolean closest_keep_symbols(const Problem *problem, Solution *solution)
{
    g_assert(problem->linear);
    g_auto(Handles) order = {0};
    for (guint32 i = 0; i < problem->width; i++)
        vector_push(&order, i);
    /* Collapsing laws let any two subterms face each other, and leave nothing to prove. */
    Pairing pairing = problem->collapsing
                          ? pairing_for(problem, 1)
                          : (Pairing){.most_pairs = MOST_EXACT_PAIRS, .graph_steps = ENDLESS};
    pairing.keeps_symbols = TRUE;
    return solve_pairwise(problem, &pairing, order.items, solution) && !problem->collapsing &&
           !problem->has_subsorts;
}
