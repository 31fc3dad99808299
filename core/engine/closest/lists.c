/* The options of two lists. They have too many splits to list, so one option stands for all ways to
 * pair their operands, and alignment.h later finds the cheapest. */
#include "expander.h"

#include "core/terms/tower.h"
#include "divide.h"

/* The head that an operand's partner must have for their row to need a vertex, or 0 if any will do.
 * Terms of unlike heads that occur once each can only be a variable that occurs once. */
static LggSymbol head_wanted(const Expander *expander, guint side, LggTerm operand)
{
    const Problem *problem = expander->problem;
    LggSymbol symbol = term_symbol(problem->store, operand);
    if (operator_has_laws(theory_operator(problem->theory, symbol)) ||
        (!problem->linear && map_get(&expander->graph->columns[side].occurrences, operand) > 1))
        return 0;
    return tower_base(problem->store, symbol);
}

/* Appends a child for each pair of operands. */
static void add_pairs(Expander *expander)
{
    Graph *graph = expander->graph;
    const Handles *operands = expander->operands;
    Handles *heads = &expander->right_heads;
    heads->length = 0;
    for (gsize right = 0; right < operands[1].length; right++)
        vector_push(heads, head_wanted(expander, 1, operands[1].items[right]));
    for (gsize left = 0; left < operands[0].length; left++) {
        LggSymbol head = head_wanted(expander, 0, operands[0].items[left]);
        budget_spend(expander->problem->budget, operands[1].length);
        for (gsize right = 0; right < operands[1].length; right++) {
            guint32 child = NO_VERTEX;
            if ((!head || !heads->items[right] || head == heads->items[right]) &&
                !expander->problem->budget->stop)
                child = graph_vertex(
                    graph, (LggTerm[]){operands[0].items[left], operands[1].items[right]});
            vector_push(&graph->children, child);
        }
    }
}

static void add_list_pair(Expander *expander, const Operator *op)
{
    Graph *graph = expander->graph;
    const Handles *operands = expander->operands;
    Option option = expander_new_option(expander, OPTION_LIST, op->symbol);
    option.list = (guint32)graph->lists.length;
    vector_push(&graph->lists,
                (ListPair){op,
                           {(guint32)operands[0].length, (guint32)operands[1].length},
                           (guint32)graph->operands.length});
    add_pairs(expander);
    for (guint side = 0; side < 2; side++) {
        /* Each operand against the unit pays for an application, but n operands have only n - 1. */
        if (operands[side].length == 0)
            option.removed -= graph_lone_operand_cost(graph, op, 1 - side);
        for (gsize k = 0; k < operands[side].length; k++) {
            LggTerm row[] = {op->neutral, op->neutral};
            row[side] = operands[side].items[k];
            vector_push(&graph->operands, row[side]);
            vector_push(&graph->operand_weights, graph_entry_weight(graph, row, side) +
                                                     graph_capture_penalty(graph, row[side]));
            if (op->neutral) {
                guint32 child = graph_vertex(graph, row);
                vector_push(&graph->children, child);
            }
        }
    }
    graph_add_option(graph, expander->vertex, option);
}

static void add_division(Expander *expander, const Operator *op)
{
    Option option = expander_new_option(expander, OPTION_APPLY, op->symbol);
    expander->graph->approximate = TRUE;
    expander->children.length = 0;
    divide_lists(expander->problem, op, expander->operands, &expander->children);
    expander_add_application(expander, option);
}

/* Where an absorber can erase the operands of a list, they are split off one at a time: a*b*c
 * against 0 has options over (a,0) and (b*c,*), and over (a,*) and (b*c,0). If the absorber ends an
 * ordered list, a best pattern may need a longer first part, so the graph is then not exact. */
static void add_erasures(Expander *expander, const Operator *op, gsize longest)
{
    const LggStore *store = expander->problem->store;
    for (guint i = 0; i < 2; i++) {
        LggTerm term = expander->row.items[i];
        if (!split_erasing_sides(expander->problem->theory, op, term))
            continue;
        gboolean short_enough = longest * longest <= expander->most_pairs;
        expander->graph->approximate |= !short_enough || term_symbol(store, term) == op->symbol;
        if (short_enough)
            expander_add_splits(expander, op->symbol, 2, SPLIT_SINGLE);
        return;
    }
}

void expander_add_alignments(Expander *expander, const Operator *op)
{
    const LggTerm *row = expander->row.items;
    Handles *operands = expander->operands;
    for (guint i = 0; i < 2; i++)
        list_operands(expander->problem->store, op, row[i], &operands[i]);
    gsize shortest = MIN(operands[0].length, operands[1].length);
    if (operator_erases(op))
        add_erasures(expander, op, MAX(operands[0].length, operands[1].length));
    /* Without a unit, only lists can be paired. An absorber has been dealt with above. */
    if ((shortest < 2 && !op->neutral) || operator_erasing_sides(op, row[0]) ||
        operator_erasing_sides(op, row[1]))
        return;
    if (shortest >= 2 && operands[0].length * operands[1].length > expander->most_pairs)
        add_division(expander, op);
    else if (expander->most_pairs > 0)
        add_list_pair(expander, op);
}
