#include "closest.h"

#include "core/engine/rows/row.h"
#include "pairwise.h"
#include "prove.h"
#include "tidy.h"

/* The default effort. A step takes some nanoseconds. */
enum {
    MOST_PAIRS = 1 << 20,     /* of operands of two lists that are compared in full */
    GRAPH_STEPS = 40000000,   /* for a graph, besides... */
    STEPS_PER_SUBTERM = 64,   /* ...those that a long input needs anyway */
    ROUNDS = 4,               /* of voting in one graph */
    VOTING_STEPS = 100000000, /* for all graphs together; a first round always runs */
    ORDERS = 4,               /* in which more than two inputs come in */
    PROOF_STEPS = 3000000,
    QUICK_PAIRS = 64,   /* for a first answer, where the full search takes long... */
    LONG_INPUTS = 2000, /* ...as it may from this many symbols on */
};

typedef struct {
    Stream stream;
    Problem problem;
    gboolean done;
    gint64 size;   /* of all inputs, with shared subterms counted once at worst */
    guint64 floor; /* see distance_floor() */
    Handles order; /* of the inputs */
    guint32 random;
    Solution best;
} Closest;

static gint64 size_of_inputs(const Problem *problem)
{
    gint64 size = 0;
    for (guint i = 0; i < problem->width; i++)
        size += MIN(term_size(problem->store, problem->inputs[i]), store_n_terms(problem->store));
    return size;
}

/* The graph of all splits holds every generalization, and its weights are exact. */
static gboolean is_provable(const Problem *problem)
{
    const LggTheory *theory = problem->theory;
    for (gsize i = 0; i < theory->operators.length; i++)
        if (theory->operators.items[i].unknown)
            return FALSE;
    g_auto(Handles) operands = {0};
    problem_law_subterms(problem, FALSE, &operands);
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

static void start_with_variable(Closest *closest)
{
    const Problem *problem = &closest->problem;
    Solution *best = &closest->best;
    best->term = row_variable(problem, problem->inputs, 0);
    vector_push(&best->variables, best->term);
    handles_append(&best->rows, problem->inputs, problem->width);
    solution_tidy(problem, best);
}

static void shuffle_inputs(Closest *closest)
{
    guint32 *order = closest->order.items;
    for (guint32 n = closest->problem.width; n > 1; n--) {
        guint32 at = map_hash(map_hash(++closest->random)) % n;
        guint32 chosen = order[at];
        order[at] = order[n - 1];
        order[n - 1] = chosen;
    }
}

/* TRUE if that settles the problem: with each variable paid for at every use, one plan is exact. */
static gboolean guess_once(Closest *closest, const Pairing *pairing)
{
    const Problem *problem = &closest->problem;
    g_auto(Solution) solution = {0};
    gboolean exact = solve_pairwise(problem, pairing, closest->order.items, &solution);
    solution_offer(problem, &solution, &closest->best);
    return exact && problem->linear && !problem->collapsing && !problem->has_subsorts &&
           closest->best.distance == solution.distance;
}

static gboolean is_unsettled(const Closest *closest)
{
    return closest->best.distance > closest->floor && !closest->problem.budget->stop;
}

static gboolean guess(Closest *closest, guint effort)
{
    const Problem *problem = &closest->problem;
    gint64 steps = (gint64)VOTING_STEPS * effort;
    gint64 end = problem->budget->spent + steps;
    Pairing pairing = {.most_pairs = (gsize)MOST_PAIRS * effort,
                       .graph_steps = ((gint64)GRAPH_STEPS / (problem->width - 1) +
                                       STEPS_PER_SUBTERM * closest->size) *
                                      effort,
                       .voting = {.n_rounds = ROUNDS * effort,
                                  .steps = steps / (problem->width - 1),
                                  .floor = problem->width == 2 ? closest->floor : 0}};
    guint n_orders = problem->width == 2 ? 1 : ORDERS * effort;
    for (guint i = 0; i < n_orders && is_unsettled(closest) && problem->budget->spent < end; i++) {
        pairing.voting.seed = closest->random;
        if (guess_once(closest, &pairing))
            return TRUE;
        if (problem->width > 2)
            shuffle_inputs(closest);
        closest->random++;
    }
    return FALSE;
}

/* The search */

/* TRUE if no plan is closer than the best solution. An effort of 0 doubles until that is known. */
static gboolean search(Closest *closest)
{
    const Problem *problem = &closest->problem;
    start_with_variable(closest);
    gint64 linear_steps = STEPS_PER_SUBTERM * closest->size;
    if (closest->size > LONG_INPUTS || problem->budget->stop)
        guess_once(closest, &(Pairing){.most_pairs = QUICK_PAIRS, .graph_steps = linear_steps});
    for (guint effort = MAX(problem->effort, 1); is_unsettled(closest);
         effort = MIN(2 * effort, 1U << 24)) {
        if (guess(closest, effort))
            return TRUE;
        if (!is_unsettled(closest))
            break;
        Proof proof = prove_closest(problem, (PROOF_STEPS + linear_steps) * effort, &closest->best);
        if (proof != PROOF_UNFINISHED || problem->effort > 0)
            return proof == PROOF_FOUND;
    }
    return closest->best.distance <= closest->floor;
}

static gboolean closest_next(Stream *stream, Solution *solution)
{
    Closest *closest = (Closest *)stream;
    const Problem *problem = &closest->problem;
    if (closest->done)
        return FALSE;
    closest->done = TRUE;
    gboolean provable = is_provable(problem);
    closest->size = size_of_inputs(problem);
    closest->floor = provable ? distance_floor(problem) : 0;
    for (guint32 i = 0; i < problem->width; i++)
        vector_push(&closest->order, i);
    gboolean proved = search(closest);
    stream->claims.optimal = (proved && provable) || closest->best.distance == 0;
    solution_copy(solution, &closest->best);
    return TRUE;
}

static void closest_clear(Stream *stream)
{
    handles_clear(&((Closest *)stream)->order);
    solution_clear(&((Closest *)stream)->best);
}

Stream *closest_stream(const Problem *problem)
{
    Closest *closest = g_new0(Closest, 1);
    closest->stream = (Stream){.next = closest_next, .clear = closest_clear};
    closest->problem = *problem;
    return &closest->stream;
}

gboolean closest_keep_symbols(const Problem *problem, Solution *solution)
{
    Problem linear = *problem;
    linear.linear = TRUE;
    g_auto(Handles) order = {0};
    for (guint32 i = 0; i < problem->width; i++)
        vector_push(&order, i);
    /* Collapsing laws let any two subterms face each other, and leave nothing to prove. */
    Pairing pairing = {.keeps_symbols = TRUE, .most_pairs = G_MAXSIZE, .graph_steps = ENDLESS};
    if (problem->collapsing) {
        pairing.most_pairs = MOST_PAIRS;
        pairing.graph_steps = GRAPH_STEPS + STEPS_PER_SUBTERM * size_of_inputs(problem);
    }
    return solve_pairwise(&linear, &pairing, order.items, solution) && !problem->collapsing &&
           !problem->has_subsorts;
}

guint64 closest_distance(const Problem *problem, const Solution *solution)
{
    return solution_distance(problem, solution);
}
