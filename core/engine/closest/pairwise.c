#include "pairwise.h"

#include "build.h"
#include "core/engine/rows/pattern.h"
#include "expand.h"
#include "tidy.h"

/* Inputs come in one at a time until a group has this many. From there on groups are merged as in
 * a merge sort, since each merge takes time for every input that it covers. */
enum {
    GROUP_WIDTH = 16
};

/* A solution for some of the inputs. That of a single input is the input itself. */
typedef struct {
    const LggTerm *inputs;
    guint width;
    Solution solution;
} Group;

/* Planning for the patterns of two groups */

/* If a graph outgrows its steps, it is built again with lists divided into shorter ones. */
static void build_graph(const Problem *pair, const Pairing *pairing, const Group *groups,
                        Graph *graph)
{
    for (gsize most_pairs = pairing->most_pairs;; most_pairs /= 128) {
        graph_clear(graph);
        graph_init(graph, pair);
        for (guint side = 0; side < 2; side++)
            graph_weigh_pattern(graph, side, &groups[side].solution, groups[side].width);
        gint64 outer = budget_ration(pair->budget, pairing->graph_steps);
        gboolean whole = graph_expand(graph, most_pairs);
        if (!budget_end_ration(pair->budget, outer) || whole || most_pairs == 0)
            return;
    }
}

/* A symbol outweighs any number of variables. Of two patterns with the same symbols, the one with
 * more variables is the less general, unless a law collapses them again. */
static void plan_most_symbols(const Graph *graph, Plan *plan)
{
    Score score = {.symbol = -4 * (graph->vertices.items[0].weight + 1),
                   .variable = graph->problem->collapsing ? 1 : -1};
    g_auto(Planner) planner = {0};
    planner_init(&planner, graph, score);
    for (gsize vertex = 0; vertex < graph->vertices.length; vertex++)
        planner.prices[vertex] = score.variable;
    planner_solve(&planner);
    planner_follow(&planner, plan);
}

/* TRUE if the plan is exact for its score. */
static gboolean solve_pair(const Problem *problem, const Pairing *pairing, const Group *groups,
                           Solution *solution)
{
    Problem pair = *problem;
    pair.inputs = (LggTerm[]){groups[0].solution.term, groups[1].solution.term};
    pair.width = 2;
    g_auto(Graph) graph = {0};
    g_auto(Plan) plan = {0};
    build_graph(&pair, pairing, groups, &graph);
    if (pairing->keeps_symbols)
        plan_most_symbols(&graph, &plan);
    else
        graph_vote(&graph, &pairing->voting, &plan);
    gboolean exact = !graph.approximate && !problem->budget->stop;
    plan_build(&graph, &plan, solution);
    return exact;
}

/* Merging groups */

/* Appends what a part of the group's pattern stands for in each of its inputs. `numbers` has the
 * place of each variable of the group. */
static void append_instances(const Problem *problem, const Group *group, const HandleMap *numbers,
                             LggTerm part, Handles *entries)
{
    g_auto(Handles) variables = {0};
    g_auto(Handles) values = {0};
    if (term_marks(problem->store, part) & MARK_PLACEHOLDER)
        pattern_variables(problem, part, &variables);
    for (guint i = 0; i < group->width; i++) {
        values.length = 0;
        for (gsize v = 0; v < variables.length; v++) {
            gsize number = map_get(numbers, variables.items[v]) - 1;
            vector_push(&values, group->solution.rows.items[number * group->width + i]);
        }
        LggTerm instance = values.length == 0
                               ? part
                               : theory_substitute(problem->theory, part, variables.items,
                                                   values.items, (guint)values.length);
        vector_push(entries, instance);
    }
    budget_spend(problem->budget, (gsize)group->width * 16);
}

/* Before a pattern is generalized further, so that equal variables are one. */
static void tidy_group(const Problem *problem, Group *group)
{
    Problem part = *problem;
    part.inputs = group->inputs;
    part.width = group->width;
    if (group->width > 1)
        solution_tidy(&part, &group->solution);
}

/* Replaces the first of two groups, whose inputs lie together, by a group of them all. TRUE if the
 * plan for their patterns was exact. */
static gboolean merge_groups(const Problem *problem, const Pairing *pairing, Group *groups)
{
    HandleMap numbers[2] = {0};
    for (guint side = 0; side < 2; side++) {
        tidy_group(problem, &groups[side]);
        for (guint32 v = 0; v < groups[side].solution.variables.length; v++)
            map_set(&numbers[side], groups[side].solution.variables.items[v], v + 1);
    }
    Solution merged = {0};
    gboolean exact = solve_pair(problem, pairing, groups, &merged);
    /* Each new variable stands for a part of either pattern, and so for its instances. */
    g_auto(Handles) pairs = merged.rows;
    merged.rows = (Handles){0};
    for (gsize at = 0; at < pairs.length; at++)
        append_instances(problem, &groups[at % 2], &numbers[at % 2], pairs.items[at], &merged.rows);
    for (guint side = 0; side < 2; side++) {
        solution_clear(&groups[side].solution);
        map_clear(&numbers[side]);
    }
    groups[0].solution = merged;
    groups[0].width += groups[1].width;
    return exact;
}

/* Moves the entries of every row: from the inputs' order to `order`, or back. */
static void reorder_rows(const Problem *problem, const guint32 *order, gboolean back, Handles *rows)
{
    g_autofree LggTerm *row = g_new(LggTerm, problem->width);
    for (gsize at = 0; at < rows->length; at += problem->width) {
        memcpy(row, rows->items + at, problem->width * sizeof *row);
        for (guint i = 0; i < problem->width; i++)
            rows->items[at + (back ? order[i] : i)] = row[back ? i : order[i]];
    }
}

/* Adds the remaining inputs to the `first` group, and takes over its solution. */
static gboolean add_inputs(const Problem *problem, const Pairing *pairing, const guint32 *order,
                           Group first, Solution *solution)
{
    g_autofree LggTerm *inputs = g_new(LggTerm, problem->width);
    for (guint i = 0; i < problem->width; i++)
        inputs[i] = problem->inputs[order[i]];
    VECTOR(Group) groups = {0};
    first.inputs = inputs;
    vector_push(&groups, first);
    gboolean exact = problem->width == 2;
    for (guint i = first.width; i < problem->width; i++) {
        vector_push(&groups, (Group){inputs + i, 1, {.term = inputs[i]}});
        for (; groups.length > 1; groups.length--) {
            Group *pair = groups.items + groups.length - 2;
            if (i + 1 < problem->width && pair[0].width >= GROUP_WIDTH &&
                pair[0].width > pair[1].width)
                break;
            exact &= merge_groups(problem, pairing, pair);
        }
    }
    solution_clear(solution);
    *solution = groups.items[0].solution;
    reorder_rows(problem, order, TRUE, &solution->rows);
    vector_clear(&groups);
    return exact;
}

gboolean solve_pairwise(const Problem *problem, const Pairing *pairing, const guint32 *order,
                        Solution *solution)
{
    Group first = {.width = 1, .solution.term = problem->inputs[order[0]]};
    return add_inputs(problem, pairing, order, first, solution);
}

void solve_input_again(const Problem *problem, const Pairing *pairing, guint input,
                       Solution *solution)
{
    g_autofree guint32 *order = g_new(guint32, problem->width);
    for (guint i = 0; i < problem->width; i++)
        order[i] = (input + 1 + i) % problem->width;
    Group others = {.width = problem->width - 1};
    solution_copy(&others.solution, solution);
    Handles *rows = &others.solution.rows;
    reorder_rows(problem, order, FALSE, rows);
    /* The input is now the last entry of each row. Drop it. */
    rows->length = solution->variables.length * others.width;
    for (gsize at = 0; at < rows->length; at++)
        rows->items[at] = rows->items[at + at / others.width];
    add_inputs(problem, pairing, order, others, solution);
}
