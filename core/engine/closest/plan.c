#include "plan.h"

/* The cost of a vertex that the pass has not come to yet. */
#define UNKNOWN_COST (2 * LAST_RESORT)

void plan_copy(Plan *to, const Plan *from)
{
    to->nodes.length = to->arguments.length = 0;
    for (gsize i = 0; i < from->nodes.length; i++)
        vector_push(&to->nodes, from->nodes.items[i]);
    for (gsize i = 0; i < from->arguments.length; i++)
        vector_push(&to->arguments, from->arguments.items[i]);
    to->distance = from->distance;
}

void plan_clear(Plan *plan)
{
    vector_clear(&plan->nodes);
    vector_clear(&plan->arguments);
}

void planner_init(Planner *planner, const Graph *graph, Score score)
{
    gsize n = graph->vertices.length;
    *planner = (Planner){.graph = graph,
                         .score = score,
                         .prices = g_new0(double, n),
                         .costs = g_new(double, n),
                         .option_costs = g_new(double, graph->options.length),
                         .choices = g_new(Choice, n),
                         .places = g_new0(guint32, n)};
    planner->aligner = (Aligner){.graph = graph, .score = score, .costs = planner->costs};
}

void planner_clear(Planner *planner)
{
    g_free(planner->prices);
    g_free(planner->costs);
    g_free(planner->option_costs);
    g_free(planner->choices);
    g_free(planner->alias_shares);
    g_free(planner->places);
    aligner_clear(&planner->aligner);
}

/* From the leaves up */

static double option_cost(Planner *planner, const Option *option)
{
    const Score *score = &planner->score;
    const guint32 *children = planner->graph->children.items;
    double cost = 0;
    if (option->kind == OPTION_LIST)
        cost = aligner_solve(&planner->aligner, option, NULL);
    for (guint32 k = 0; option->kind == OPTION_APPLY && k < option->n_children; k++)
        cost += planner->costs[children[option->first_child + k]];
    /* Under --best, X + Y with a unit is no better than X, so its symbol does not count. Symbols
     * have a negative cost there, which outweighs all variables. */
    gboolean holds_symbols = cost <= score->symbol / 2;
    if (!option->collapses || holds_symbols)
        cost += score->symbol * option->n_symbols;
    cost += score->distance * option->removed;
    return cost >= LAST_RESORT ? cost : CLAMP(cost, -COST_LIMIT, COST_LIMIT);
}

/* Replaces the vertex's choice by any that is cheaper. TRUE if there is one. */
static gboolean improve(Planner *planner, guint32 number)
{
    const Graph *graph = planner->graph;
    const Vertex *vertex = &graph->vertices.items[number];
    double least = planner_own_cost(planner, number);
    Choice choice = {.variable = number, .removed = vertex->per_use};
    for (guint32 k = vertex->first_alias; k < vertex->first_alias + vertex->n_aliases; k++) {
        const Alias *alias = &graph->aliases.items[k];
        double share = planner->alias_shares ? planner->alias_shares[k] : 1;
        double cost =
            share * planner->prices[alias->vertex] + planner->score.distance * alias->removed;
        if (cost < least) {
            least = cost;
            choice = (Choice){.variable = alias->vertex, .removed = alias->removed};
        }
    }
    for (guint32 k = vertex->first_option; k < vertex->first_option + vertex->n_options; k++) {
        const Option *option = &graph->options.items[k];
        planner->option_costs[k] = option_cost(planner, option);
        if (planner->option_costs[k] < least) {
            least = planner->option_costs[k];
            choice = (Choice){.option = option, .removed = option->removed};
        }
    }
    if (least >= planner->costs[number])
        return FALSE;
    planner->costs[number] = least;
    planner->choices[number] = choice;
    return TRUE;
}

/* One pass leaves out the options that lead back. An exhaustive graph must not, so there passes go
 * on until nothing changes. Going round a cycle adds to the distance, so no choices form one. */
double planner_solve(Planner *planner)
{
    const Graph *graph = planner->graph;
    Budget *budget = graph->problem->budget;
    for (gsize vertex = 0; vertex < graph->vertices.length; vertex++)
        planner->costs[vertex] = UNKNOWN_COST;
    gboolean changed;
    do {
        changed = FALSE;
        for (gsize i = 0; i < graph->order.length; i++)
            changed |= improve(planner, graph->order.items[i]);
    } while (budget_spend(budget, graph_size(graph)) && changed && graph->cyclic &&
             graph->exhaustive);
    return planner->costs[0];
}

/* From the inputs' row down */

static PlanNode begin_node(Planner *planner, guint32 vertex, Arguments *arguments)
{
    PlanNode node = {.vertex = vertex,
                     .choice = planner->choices[vertex],
                     .first_argument = (guint32)arguments->length};
    const Option *option = node.choice.option;
    if (option && option->kind == OPTION_LIST)
        aligner_solve(&planner->aligner, option, arguments);
    for (guint32 k = 0; option && option->kind == OPTION_APPLY && k < option->n_children; k++)
        vector_push(arguments,
                    (Argument){.vertex = planner->graph->children.items[option->first_child + k]});
    node.n_arguments = (guint32)arguments->length - node.first_argument;
    return node;
}

/* Follows the choices depth first, and lists each vertex once, after its arguments. */
static void list_nodes(Planner *planner, Plan *plan)
{
    VECTOR(PlanNode) path = {0};
    g_auto(Handles) next_arguments = {0};
    for (guint32 vertex = 0; vertex != NO_VERTEX || path.length > 0;) {
        if (vertex != NO_VERTEX && !planner->places[vertex]) {
            vector_push(&path, begin_node(planner, vertex, &plan->arguments));
            vector_push(&next_arguments, vector_last(&path).first_argument);
        }
        const PlanNode *top = &vector_last(&path);
        if (vector_last(&next_arguments) < top->first_argument + top->n_arguments) {
            vertex = plan->arguments.items[vector_last(&next_arguments)++].vertex;
            continue;
        }
        vector_push(&plan->nodes, *top);
        planner->places[top->vertex] = (guint32)plan->nodes.length;
        next_arguments.length = --path.length;
        vertex = NO_VERTEX;
    }
    vector_clear(&path);
}

/* What the arguments of a list add to the distance, apart from their vertices. */
static double list_distance(const Graph *graph, const Plan *plan, const PlanNode *node)
{
    const ListPair *pair = &graph->lists.items[node->choice.option->list];
    double distance = 0;
    for (guint32 k = 0; k < node->n_arguments; k++) {
        const Argument *argument = &plan->arguments.items[node->first_argument + k];
        for (guint side = 0; side < 2; side++) {
            if (argument->operands[side] == NO_OPERAND)
                distance += graph_lone_operand_cost(graph, pair->op, 1 - side);
            else if (argument->vertex == NO_VERTEX)
                distance += graph->operand_weights.items[argument->operands[side]];
        }
    }
    /* The variable that takes the rest of an unordered list begins with one operand of each. */
    gboolean has_rest = !pair->op->neutral && operator_is_unordered(pair->op) &&
                        pair->lengths[0] != pair->lengths[1];
    for (guint side = 0; has_rest && side < 2; side++)
        distance -= graph_lone_operand_cost(graph, pair->op, side);
    return distance;
}

/* Counts how often each node occurs, and adds up the plan's true distance. */
static void measure(Planner *planner, Plan *plan)
{
    const Graph *graph = planner->graph;
    g_auto(HandleMap) paid_for = {0};
    vector_last(&plan->nodes).occurrences = 1;
    plan->distance = 0;
    for (gsize i = plan->nodes.length; i-- > 0;) {
        PlanNode *node = &plan->nodes.items[i];
        node->occurrences = MIN(node->occurrences, COST_LIMIT);
        const Choice *choice = &node->choice;
        plan->distance += node->occurrences * choice->removed;
        if (!choice->option) {
            double payments =
                graph->problem->linear ? node->occurrences : !map_get(&paid_for, choice->variable);
            plan->distance += payments * graph->vertices.items[choice->variable].weight;
            map_set(&paid_for, choice->variable, TRUE);
        } else if (choice->option->kind == OPTION_LIST) {
            plan->distance += node->occurrences * list_distance(graph, plan, node);
        }
        for (guint32 k = 0; k < node->n_arguments; k++) {
            guint32 vertex = plan->arguments.items[node->first_argument + k].vertex;
            if (vertex != NO_VERTEX)
                plan->nodes.items[planner->places[vertex] - 1].occurrences += node->occurrences;
        }
    }
}

void planner_follow(Planner *planner, Plan *plan)
{
    plan->nodes.length = plan->arguments.length = 0;
    list_nodes(planner, plan);
    measure(planner, plan);
    for (gsize i = 0; i < plan->nodes.length; i++)
        planner->places[plan->nodes.items[i].vertex] = 0;
    budget_spend(planner->graph->problem->budget, 16 + 4 * plan->arguments.length);
}
