/* The cheapest pattern in a graph of rows (graph.h), when each use of a variable has a fixed price.
 *
 * A vertex of the graph is a row. It either becomes a variable, at that variable's price, or takes
 * an option: a symbol over other vertices, at their costs plus the weight that the laws remove.
 * With fixed prices the rows do not depend on each other, so one pass from the leaves up finds the
 * cheapest choice for each. A plan is the pattern that those choices make from the inputs' row
 * down.
 *
 * For f(a,a) and f(b,b), with a price of 1 for the row (a,b), the plan is f(X,X) at a cost of 2.
 * What a variable really adds to the distance, its weight once however often it is used, is for the
 * callers to approach by changing the prices. */
#ifndef LGG_PLAN_H
#define LGG_PLAN_H

#include "alignment.h"

/* Costs and counts stop growing here. With shared terms they can double at every level. */
#define COST_LIMIT 1e20
/* The cost of a choice that is made only if there is no other. */
#define LAST_RESORT 1e40

/* What a vertex becomes. */
typedef struct {
    const Option *option; /* NULL for a variable */
    guint32 variable;     /* the vertex whose variable it uses */
    double removed;
} Choice;

/* A vertex that the pattern uses. */
typedef struct {
    guint32 vertex;
    Choice choice;
    guint32 first_argument, n_arguments;
    double occurrences; /* in the pattern written out */
} PlanNode;

/* A pattern as choices in its graph, which it borrows. Zeroed, it is empty. */
typedef struct {
    VECTOR(PlanNode) nodes; /* each after those of its arguments */
    Arguments arguments;
    double distance; /* with each variable paid for as the measure says */
} Plan;

void plan_copy(Plan *to, const Plan *from);
void plan_clear(Plan *plan);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Plan, plan_clear)

typedef struct {
    const Graph *graph;
    Score score;
    double *prices;       /* by vertex, for one use of its variable; the caller sets them */
    double *alias_shares; /* by alias, the part of that price that it pays; NULL for all of it */
    double *costs;        /* by vertex, of its cheapest choice */
    double *option_costs; /* by option */
    Choice *choices;      /* by vertex */
    guint32 *places;      /* by vertex, in the nodes of the plan that is being made, from 1 */
    Aligner aligner;
} Planner;

/* It borrows the graph, which must be finished. */
void planner_init(Planner *planner, const Graph *graph, Score score);
void planner_clear(Planner *planner);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Planner, planner_clear)

/* Makes the cheapest choice at every vertex, and returns the cost of the inputs' row. If the budget
 * has run out the choices are valid, but need not be the cheapest. */
double planner_solve(Planner *planner);

/* Replaces `plan` by the pattern of those choices. */
void planner_follow(Planner *planner, Plan *plan);

/* The cost of making `vertex` its own variable. */
static inline double planner_own_cost(const Planner *planner, guint32 number)
{
    const Vertex *vertex = &planner->graph->vertices.items[number];
    return vertex->always_splits
               ? LAST_RESORT
               : planner->prices[number] + planner->score.distance * vertex->per_use;
}

#endif
