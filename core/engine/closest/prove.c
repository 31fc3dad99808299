#include "prove.h"

#include "build.h"
#include "expand.h"
#include "prices.h"
#include "tidy.h"

/* A price that no plan pays. */
#define CLOSED 1e18
/* Allows for rounding in sums of prices. */
#define TOLERANCE 1e-6

enum {
    STEPS_PER_OPTION = 64, /* to build an option and to solve it a few dozen times */
};

typedef struct {
    guint32 vertex;
    double price; /* before the decision */
} Decision;

typedef struct {
    Planner planner;
    Plan plan;
    Solution *best;
    VECTOR(Decision) decisions;
    double paid; /* for the variables that are open */
    gboolean failed;
} Prover;

/* Offers the plan, with its ties broken. */
static void offer_plan(Prover *prover)
{
    const Graph *graph = prover->planner.graph;
    g_auto(Planner) planner = {0};
    g_auto(Plan) plan = {0};
    g_auto(Solution) solution = {0};
    planner_init(&planner, graph, prover->planner.score);
    plan_copy(&plan, &prover->plan);
    plan_descend(&planner, &plan);
    plan_build(graph, &plan, &solution);
    solution_offer(graph->problem, &solution, prover->best);
}

/* The variable of the plan of which most is unpaid, or NO_VERTEX. */
static guint32 least_paid_variable(const Prover *prover)
{
    const Planner *planner = &prover->planner;
    guint32 found = NO_VERTEX;
    double most = TOLERANCE;
    for (gsize i = 0; !planner->graph->problem->linear && i < prover->plan.nodes.length; i++) {
        const PlanNode *node = &prover->plan.nodes.items[i];
        guint32 variable = node->choice.variable;
        if (node->choice.option || planner->prices[variable] == 0)
            continue;
        double paid = variable == node->vertex ? node->occurrences * planner->prices[variable] : 0;
        if (planner->graph->vertices.items[variable].weight - paid > most) {
            most = planner->graph->vertices.items[variable].weight - paid;
            found = variable;
        }
    }
    return found;
}

/* Distances are whole numbers. */
static gboolean may_be_closer(const Prover *prover, double bound)
{
    return bound <= (double)prover->best->distance - 1 + TOLERANCE;
}

/* Bounds the current case. Returns the variable that splits it, or NO_VERTEX if it is settled. */
static guint32 examine(Prover *prover)
{
    double bound = prover->paid + planner_solve(&prover->planner);
    if (!may_be_closer(prover, bound))
        return NO_VERTEX;
    planner_follow(&prover->planner, &prover->plan);
    if (may_be_closer(prover, prover->plan.distance))
        offer_plan(prover);
    if (!may_be_closer(prover, bound))
        return NO_VERTEX;
    guint32 variable = least_paid_variable(prover);
    /* The plan is paid for and closer, yet was not taken: the sorts have ruled it out. */
    prover->failed |= variable == NO_VERTEX;
    return variable;
}

static void open_variable(Prover *prover, guint32 vertex)
{
    vector_push(&prover->decisions, (Decision){vertex, prover->planner.prices[vertex]});
    prover->planner.prices[vertex] = 0;
    prover->paid += prover->planner.graph->vertices.items[vertex].weight;
}

/* Closes the last variable that is open, and takes back the decisions after it. FALSE if there is
 * none. */
static gboolean backtrack(Prover *prover)
{
    double *prices = prover->planner.prices;
    for (; prover->decisions.length > 0; prover->decisions.length--) {
        const Decision *last = &vector_last(&prover->decisions);
        if (prices[last->vertex] == 0) {
            prices[last->vertex] = CLOSED;
            prover->paid -= prover->planner.graph->vertices.items[last->vertex].weight;
            return TRUE;
        }
        prices[last->vertex] = last->price;
    }
    return FALSE;
}

/* Depth first. A variable's price tells its state: 0 if it is open, CLOSED, or else undecided. */
static Proof branch_and_bound(const Graph *graph, Solution *best)
{
    Budget *budget = graph->problem->budget;
    Prover prover = {.best = best};
    planner_init(&prover.planner, graph, score_of_distance(graph));
    planner_share_prices(&prover.planner, (double)best->distance);
    for (gboolean more = TRUE; more && !budget->stop;) {
        guint32 variable = examine(&prover);
        if (variable != NO_VERTEX)
            open_variable(&prover, variable);
        else
            more = backtrack(&prover);
    }
    planner_clear(&prover.planner);
    plan_clear(&prover.plan);
    vector_clear(&prover.decisions);
    return budget->stop ? PROOF_UNFINISHED : prover.failed ? PROOF_FAILED : PROOF_FOUND;
}

Proof prove_closest(const Problem *problem, gint64 steps, Solution *best)
{
    g_auto(Graph) graph = {0};
    graph_init(&graph, problem);
    gint64 outer = budget_ration(problem->budget, steps / 2);
    gboolean whole = graph_expand_all(&graph, best->distance, (double)steps / STEPS_PER_OPTION);
    /* Laws of unknown effect can make the graph endless, but its beginning is worth a search. */
    if (!budget_end_ration(problem->budget, outer) || !(whole || problem->has_unknown_laws))
        return PROOF_UNFINISHED;
    outer = budget_ration(problem->budget, steps);
    Proof proof = branch_and_bound(&graph, best);
    budget_end_ration(problem->budget, outer);
    return whole ? proof : PROOF_UNFINISHED;
}
