#include "pairwise.h"

#include "build.h"
#include "core/engine/rows/pattern.h"
#include "expand.h"
#include "tidy.h"

/* The solution for the inputs so far. Its rows have `width` entries. */
typedef struct {
    Solution solution;
    guint width;
    HandleMap numbers; /* of its variables, from 1 */
} Earlier;

static void build_graph(const Problem *pair, const Pairing *pairing, const Earlier *earlier,
                        Graph *graph)
{
    for (gsize most_pairs = pairing->most_pairs;; most_pairs /= 16) {
        graph_clear(graph);
        graph_init(graph, pair);
        graph_weigh_earlier(graph, &earlier->solution, earlier->width);
        gint64 outer = budget_ration(pair->budget, pairing->graph_steps);
        gboolean whole = graph_expand(graph, most_pairs);
        /* If it has divided no list yet, a lower bound may still make it do so. */
        if (!budget_end_ration(pair->budget, outer) || whole || most_pairs < 16 * 16)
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

/* Appends what a part of the earlier pattern stands for in each earlier input. */
static void append_instances(const Problem *problem, const Earlier *earlier, LggTerm part,
                             Handles *entries)
{
    const Solution *solution = &earlier->solution;
    g_auto(Handles) variables = {0};
    g_auto(Handles) values = {0};
    if (term_marks(problem->store, part) & MARK_PLACEHOLDER)
        pattern_variables(problem, part, &variables);
    for (guint i = 0; i < earlier->width; i++) {
        values.length = 0;
        for (gsize v = 0; v < variables.length; v++) {
            gsize number = map_get(&earlier->numbers, variables.items[v]) - 1;
            vector_push(&values, solution->rows.items[number * earlier->width + i]);
        }
        LggTerm instance = values.length == 0
                               ? part
                               : theory_substitute(problem->theory, part, variables.items,
                                                   values.items, (guint)values.length);
        vector_push(entries, instance);
    }
}

/* Makes a solution for the earlier pattern and one more input into one for all those inputs. */
static void take_over(const Problem *problem, const Solution *of_pair, Earlier *earlier)
{
    Handles rows = {0};
    for (gsize v = 0; v < of_pair->variables.length; v++) {
        append_instances(problem, earlier, of_pair->rows.items[2 * v], &rows);
        vector_push(&rows, of_pair->rows.items[2 * v + 1]);
    }
    solution_copy(&earlier->solution, of_pair);
    handles_clear(&earlier->solution.rows);
    earlier->solution.rows = rows;
    earlier->width++;
}

static gboolean add_input(const Problem *problem, const Pairing *pairing, LggTerm input,
                          Earlier *earlier)
{
    Problem pair = *problem;
    pair.inputs = (LggTerm[]){earlier->solution.term, input};
    pair.width = 2;
    g_auto(Graph) graph = {0};
    g_auto(Plan) plan = {0};
    g_auto(Solution) solution = {0};
    build_graph(&pair, pairing, earlier, &graph);
    if (pairing->keeps_symbols)
        plan_most_symbols(&graph, &plan);
    else
        graph_vote(&graph, &pairing->voting, &plan);
    gboolean exact = !graph.approximate && !problem->budget->stop;
    plan_build(&graph, &plan, &solution);

    map_reset(&earlier->numbers);
    for (guint32 v = 0; v < earlier->solution.variables.length; v++)
        map_set(&earlier->numbers, earlier->solution.variables.items[v], v + 1);
    take_over(problem, &solution, earlier);
    return exact;
}

gboolean solve_pairwise(const Problem *problem, const Pairing *pairing, const guint32 *order,
                        Solution *solution)
{
    g_autofree LggTerm *inputs = g_new(LggTerm, problem->width);
    for (guint i = 0; i < problem->width; i++)
        inputs[i] = problem->inputs[order[i]];
    Problem so_far = *problem;
    so_far.inputs = inputs;
    Earlier earlier = {.solution.term = inputs[0], .width = 1};
    gboolean exact = problem->width == 2;
    while (earlier.width < problem->width) {
        exact &= add_input(problem, pairing, inputs[earlier.width], &earlier);
        so_far.width = earlier.width;
        if (earlier.width < problem->width)
            solution_tidy(&so_far, &earlier.solution);
    }

    solution_copy(solution, &earlier.solution);
    for (gsize at = 0; at < solution->rows.length; at += problem->width)
        for (guint i = 0; i < problem->width; i++)
            solution->rows.items[at + order[i]] = earlier.solution.rows.items[at + i];
    solution_clear(&earlier.solution);
    map_clear(&earlier.numbers);
    return exact;
}
