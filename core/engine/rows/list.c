#include "list.h"

#include "core/terms/sort.h"

gboolean some_symbol_has_shape(const Problem *problem, guint shape)
{
    for (gsize i = 0; i < problem->theory->operators.length; i++)
        if (problem->theory->operators.items[i].shape & shape)
            return TRUE;
    return FALSE;
}

static Sort sort_of_pair(const Problem *problem, const Operator *op, Sort left, Sort right)
{
    return sort_of_application(problem->store, op->symbol, (Sort[]){left, right}, 2);
}

static void collect_sorts(const Problem *problem, const Operator *op, const LggTerm *row,
                          Tuples *sorts)
{
    g_auto(Handles) operands = {0};
    for (guint i = 0; i < problem->width; i++) {
        list_operands(problem->store, op, row[i], &operands);
        for (gsize k = 0; row[i] != LGG_ANY && k < operands.length; k++)
            tuples_add(sorts, (Sort[]){term_sort(problem->store, operands.items[k])});
    }
}

/* The one tightest sort over the neutral term and `sort`, or 0. */
static Sort join_with_neutral(const Problem *problem, const Operator *op, Sort sort)
{
    g_auto(Handles) joins = {0};
    sort_joins(problem->store, (Sort[]){sort, term_sort(problem->store, op->neutral)}, 2, &joins);
    return joins.length == 1 ? joins.items[0] : 0;
}

/* The sort of two operands must be above every operand, and be the sort of every longer list too.
 * With a unit, adding the empty list must lead to one sort, whichever operand it is joined with. */
gboolean list_is_uniform(const Problem *problem, const Operator *op, const LggTerm *row,
                         ListSorts *sorts)
{
    sorts->several = sorts->any = symbol_sort(problem->store, op->symbol);
    if (!problem->has_subsorts || !sorts->several)
        return TRUE;
    g_auto(Tuples) found = {.width = 1};
    collect_sorts(problem, op, row, &found);
    if (found.count == 0)
        return FALSE;
    Sort several = sort_of_pair(problem, op, found.entries.items[0], found.entries.items[0]);
    Sort any = op->neutral ? join_with_neutral(problem, op, several) : several;
    *sorts = (ListSorts){several, any};
    tuples_add(&found, &several);
    for (guint32 i = 0; i < found.count; i++) {
        Sort sort = found.entries.items[i];
        if (!sort_leq(problem->store, sort, several) ||
            (op->neutral && join_with_neutral(problem, op, sort) != any))
            return FALSE;
        for (guint32 j = 0; j < found.count; j++)
            if (sort_of_pair(problem, op, sort, found.entries.items[j]) != several)
                return FALSE;
    }
    return any && sort_of_pair(problem, op, several, any) == several &&
           sort_of_pair(problem, op, any, several) == several &&
           sort_of_pair(problem, op, any, any) == any;
}

gboolean list_splits_by_operand(const Problem *problem, const Operator *op, const LggTerm *row)
{
    /* Another symbol that collapses could stand for a block of any length. */
    Sort kind = sort_kind(problem->store, symbol_sort(problem->store, op->symbol));
    if (problem->collapsing && effects_may_collapse(problem->theory, kind, op))
        return FALSE;
    return !op->general && (!op->collapses || op->neutral) &&
           list_is_uniform(problem, op, row, &(ListSorts){0});
}

const Operator *list_operator(const Problem *problem, const LggTerm *row)
{
    const LggTheory *theory = problem->theory;
    for (guint i = 0; i < 2; i++) {
        const Operator *op = theory_operator(theory, term_symbol(problem->store, row[i]));
        if (!operator_is_flat(op) || row[1 - i] == LGG_ANY)
            continue;
        gboolean both = term_symbol(problem->store, row[1 - i]) == op->symbol;
        if ((both || op->neutral) && !split_erasing_sides(theory, op, row[0]) &&
            !split_erasing_sides(theory, op, row[1]))
            return op;
    }
    return NULL;
}
