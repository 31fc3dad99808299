#include "build.h"

#include "core/engine/rows/pattern.h"
#include "core/engine/rows/row.h"
#include "core/terms/sort.h"

typedef struct {
    const Graph *graph;
    const Problem *problem;
    Solution *solution;
    HandleMap terms, variables; /* by vertex */
    Handles args, operands[2];
} Builder;

/* In a linear pattern it is a wildcard, so that each occurrence is numbered apart. */
static LggTerm new_variable(Builder *builder, const LggTerm *row)
{
    const Problem *problem = builder->problem;
    Handles *variables = &builder->solution->variables;
    LggTerm variable = solution_add_variable(problem, builder->solution, row);
    if (problem->linear)
        vector_last(variables) =
            problem_leaf(problem, MARK_WILDCARD, (guint32)variables->length - 1,
                         term_sort(problem->store, variable));
    return vector_last(variables);
}

static LggTerm variable_of(Builder *builder, guint32 vertex)
{
    if (!map_get(&builder->variables, vertex))
        map_set(&builder->variables, vertex,
                new_variable(builder, graph_row(builder->graph, vertex)));
    return map_get(&builder->variables, vertex);
}

/* The variable for the operands of an argument and of its additions, which end before `end`. */
static LggTerm variable_of_operands(Builder *builder, LggSymbol symbol, const Argument *argument,
                                    const Argument *end)
{
    LggTerm row[2];
    for (guint side = 0; side < 2; side++) {
        Handles *operands = &builder->operands[side];
        operands->length = 0;
        for (const Argument *each = argument; each == argument || (each < end && each->is_addition);
             each++)
            if (each->operands[side] != NO_OPERAND)
                vector_push(operands, builder->graph->operands.items[each->operands[side]]);
        row[side] = lgg_theory_apply(builder->problem->theory, symbol, operands->items,
                                     (guint)operands->length);
    }
    return new_variable(builder, row);
}

/* With `tight`, an argument whose sort is above that of its row's variable becomes that variable.
 */
static LggTerm apply_to_arguments(Builder *builder, LggSymbol symbol, const Argument *arguments,
                                  guint32 n_arguments, gboolean tight)
{
    LggStore *store = builder->problem->store;
    builder->args.length = 0;
    for (const Argument *argument = arguments; argument < arguments + n_arguments; argument++) {
        if (argument->is_addition)
            continue;
        LggTerm arg = argument->vertex == NO_VERTEX
                          ? variable_of_operands(builder, symbol, argument, arguments + n_arguments)
                          : map_get(&builder->terms, argument->vertex);
        if (tight && argument->vertex != NO_VERTEX &&
            !sort_leq(store, term_sort(store, arg),
                      term_sort(store, variable_of(builder, argument->vertex))))
            arg = variable_of(builder, argument->vertex);
        vector_push(&builder->args, arg);
    }
    if (builder->args.length == 1 &&
        (theory_shape(builder->problem->theory, symbol) & LGG_SHAPE_FLAT))
        return builder->args.items[0];
    return store_apply(store, symbol, builder->args.items, (guint)builder->args.length);
}

/* The term has a sort, or the terms of its row have none in common. */
static gboolean is_well_sorted(const Builder *builder, LggTerm term, guint32 vertex)
{
    Problem part = *builder->problem;
    part.inputs = graph_row(builder->graph, vertex);
    return !part.has_subsorts || problem_admits(&part, term);
}

static LggTerm build_node(Builder *builder, const Plan *plan, const PlanNode *node)
{
    const Option *option = node->choice.option;
    if (!option)
        return variable_of(builder, node->choice.variable);
    if (option->kind == OPTION_KEEP)
        return row_common_term(builder->problem, graph_row(builder->graph, node->vertex));
    for (gboolean tight = FALSE; tight <= TRUE; tight++) {
        LggTerm term = apply_to_arguments(builder, option->symbol,
                                          plan->arguments.items + node->first_argument,
                                          node->n_arguments, tight);
        if (is_well_sorted(builder, term, node->vertex))
            return term;
    }
    return variable_of(builder, node->vertex);
}

void plan_build(const Graph *graph, const Plan *plan, Solution *solution)
{
    Builder builder = {.graph = graph, .problem = graph->problem, .solution = solution};
    solution->variables.length = solution->rows.length = 0;
    for (gsize i = 0; i < plan->nodes.length; i++) {
        solution->term = build_node(&builder, plan, &plan->nodes.items[i]);
        map_set(&builder.terms, plan->nodes.items[i].vertex, solution->term);
    }
    solution_renumber(graph->problem, solution);
    map_clear(&builder.terms);
    map_clear(&builder.variables);
    handles_clear(&builder.args);
    handles_clear(&builder.operands[0]);
    handles_clear(&builder.operands[1]);
}
