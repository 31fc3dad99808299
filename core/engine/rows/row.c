#include "row.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"

LggTerm row_common_term(const Problem *problem, const LggTerm *row)
{
    LggTerm common = LGG_ANY;
    for (guint i = 0; i < problem->width; i++) {
        if (common == LGG_ANY)
            common = row[i];
        else if (row[i] != LGG_ANY && row[i] != common)
            return LGG_NO_TERM;
    }
    return common;
}

guint row_n_open(const Problem *problem, const LggTerm *row)
{
    guint n = 0;
    for (guint i = 0; i < problem->width; i++)
        n += row[i] == LGG_ANY;
    return n;
}

gboolean rows_agree(const Problem *problem, const LggTerm *one, const LggTerm *other)
{
    for (guint i = 0; i < problem->width; i++)
        if (one[i] != other[i] && one[i] != LGG_ANY && other[i] != LGG_ANY)
            return FALSE;
    return TRUE;
}

void row_fill(const Problem *problem, LggTerm *row, const LggTerm *other)
{
    for (guint i = 0; i < problem->width; i++)
        if (row[i] == LGG_ANY)
            row[i] = other[i];
}

void row_joins(const Problem *problem, const LggTerm *row, Handles *joins)
{
    gsize before = joins->length;
    if (problem->store->sorts) {
        g_auto(Handles) sorts = {0};
        for (guint i = 0; i < problem->width; i++)
            vector_push(&sorts, term_sort(problem->store, row[i]));
        sort_joins(problem->store, sorts.items, problem->width, joins);
    }
    if (joins->length == before)
        vector_push(joins, 0);
}

LggTerm row_variable(const Problem *problem, const LggTerm *row, guint32 index)
{
    if (!problem->store->sorts)
        return problem_variable(problem, index, 0);
    g_auto(Handles) joins = {0};
    row_joins(problem, row, &joins);
    return problem_variable(problem, index, joins.items[0]);
}

gboolean rows_hold_rivals(const Problem *problem, const Handles *rows)
{
    for (gsize at = 0; problem->absorbers_may_clash && at < rows->length; at += problem->width)
        if (effects_are_rivals(problem->theory, rows->items + at, problem->width))
            return TRUE;
    return FALSE;
}

LggSymbol row_lowest_tower(const Problem *problem, const LggTerm *row)
{
    const LggStore *store = problem->store;
    LggSymbol lowest = 0;
    for (guint i = 0; i < problem->width; i++) {
        LggSymbol symbol = term_symbol(store, row[i]);
        if (row[i] == LGG_ANY)
            continue;
        if (!symbol_is_iterated(store, symbol) ||
            (lowest && tower_base(store, symbol) != tower_base(store, lowest)))
            return 0;
        if (!lowest || tower_compare(store, symbol, lowest) < 0)
            lowest = symbol;
    }
    return lowest;
}
