#include "prices.h"

Score score_of_distance(const Graph *graph)
{
    /* All the symbols of a pattern together are worth far less than one unit of distance. */
    return (Score){.distance = 1, .symbol = -1e-3 / (graph->vertices.items[0].weight + 1)};
}

/* Lower bounds */

static gboolean may_remove_copies(const LggTheory *theory)
{
    for (gsize i = 0; i < theory->operators.length; i++)
        if (theory->operators.items[i].general)
            return TRUE;
    return FALSE;
}

/* How often a variable can stand for this entry without being erased. Under idempotency or
 * equations there can be further copies, but each adds its weight and an application to the
 * distance. */
static double most_uses(const Graph *graph, const LggTerm *row, guint entry,
                        double merging_distance)
{
    guint32 occurrences = graph_occurrences(graph, entry, row[entry]);
    if (occurrences == G_MAXUINT32)
        return COST_LIMIT * COST_LIMIT;
    return occurrences +
           (double)(guint64)(merging_distance / (graph_entry_weight(graph, row, entry) + 1.0));
}

/* The scarcest entry limits the uses of the whole variable. */
static double share_of_row(const Graph *graph, guint32 vertex, double merging_distance)
{
    double uses = G_MAXDOUBLE;
    for (guint i = 0; i < graph->problem->width; i++)
        uses = MIN(uses, most_uses(graph, graph_row(graph, vertex), i, merging_distance));
    return graph->vertices.items[vertex].weight / uses;
}

/* Where a variable can be erased in some inputs, each use pays only for the entries that it shows.
 */
static double share_of_entries(const Graph *graph, guint32 vertex, double merging_distance)
{
    const LggTerm *row = graph_row(graph, vertex);
    double share = 0;
    for (guint i = 0; i < graph->problem->width; i++)
        share += graph_entry_weight(graph, row, i) / most_uses(graph, row, i, merging_distance);
    return share;
}

void planner_share_prices(Planner *planner, double most_distance)
{
    const Graph *graph = planner->graph;
    double *prices = planner->prices;
    double merging = may_remove_copies(graph->problem->theory) ? most_distance : 0;
    for (guint32 vertex = 0; vertex < graph->vertices.length; vertex++)
        prices[vertex] = graph->problem->linear ? graph->vertices.items[vertex].weight
                                                : share_of_row(graph, vertex, merging);
    planner->alias_shares = g_new(double, graph->aliases.length);
    for (guint32 vertex = 0; vertex < graph->vertices.length; vertex++) {
        const Vertex *open = &graph->vertices.items[vertex];
        double share = open->n_aliases > 0 ? share_of_entries(graph, vertex, merging) : 0;
        for (guint32 k = open->first_alias; k < open->first_alias + open->n_aliases; k++) {
            guint32 target = graph->aliases.items[k].vertex;
            prices[target] = share_of_entries(graph, target, merging);
            planner->alias_shares[k] = share / prices[target];
        }
    }
}

void planner_stop_sharing(Planner *planner)
{
    g_clear_pointer(&planner->alias_shares, g_free);
}

/* Descent */

/* A large graph would go on for long, with small gains. */
enum {
    MOST_DESCENTS = 3
};

/* A free variable is even preferred to a symbol, so that an erased position repeats a variable
 * rather than name what one input has there. */
static void free_used_variables(Planner *planner, const Plan *plan, gboolean lone_leaves_too)
{
    const Graph *graph = planner->graph;
    g_auto(HandleMap) used = {0};
    for (gsize vertex = 0; vertex < graph->vertices.length; vertex++)
        planner->prices[vertex] = graph->vertices.items[vertex].weight;
    for (gsize i = 0; !graph->problem->linear && i < plan->nodes.length; i++) {
        const PlanNode *node = &plan->nodes.items[i];
        guint32 variable = node->choice.variable;
        if (node->choice.option)
            continue;
        if (node->occurrences > 1 || map_get(&used, variable) ||
            (lone_leaves_too && graph->vertices.items[variable].n_options == 0))
            planner->prices[variable] = 2 * planner->score.symbol;
        map_set(&used, variable, TRUE);
    }
}

/* A variable that is used once may be worth closing, or worth using again. So passes take turns. */
void plan_descend(Planner *planner, Plan *plan)
{
    g_auto(Plan) next = {0};
    Budget *budget = planner->graph->problem->budget;
    double before = G_MAXDOUBLE;
    for (guint turn = 0; turn < MOST_DESCENTS && plan->distance < before; turn++) {
        before = plan->distance;
        for (gboolean lone_leaves = FALSE; lone_leaves <= TRUE && !budget->stop; lone_leaves++) {
            free_used_variables(planner, plan, lone_leaves);
            planner_solve(planner);
            planner_follow(planner, &next);
            if (next.distance <= plan->distance)
                plan_copy(plan, &next);
        }
    }
}
