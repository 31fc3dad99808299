#include "variables.h"

#include "core/engine/rows/productions.h"
#include "core/terms/sort.h"

void variables_undo(Variables *variables, VariablesMark mark)
{
    guint width = variables->problem->width;
    while (variables->trail.length > mark.trail) {
        gsize index = vector_pop(&variables->trail);
        variables->unsolved.items[index] = vector_pop(&variables->trail);
        variables->trail.length -= width;
        memcpy(variables->rows.items + index * width,
               variables->trail.items + variables->trail.length, width * sizeof(LggTerm));
    }
    variables->sorts.length = variables->unsolved.length = mark.count;
    variables->rows.length = mark.count * width;
}

void variables_clear(Variables *variables)
{
    Handles *lists[] = {&variables->sorts, &variables->unsolved, &variables->rows,
                        &variables->trail, &variables->demand};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        handles_clear(lists[i]);
}

guint32 variables_find(const Variables *variables, guint32 index, const LggTerm *row, Sort sort)
{
    budget_spend(variables->problem->budget, variables->sorts.length / 8);
    while (index < variables->sorts.length &&
           (variables->sorts.items[index] != sort || variables_row(variables, index)[0] != row[0] ||
            memcmp(variables_row(variables, index), row, variables->problem->width * sizeof *row) !=
                0))
        index++;
    return index;
}

void variables_add(Variables *variables, const LggTerm *row, Sort sort, gboolean unsolved)
{
    handles_append(&variables->rows, row, variables->problem->width);
    vector_push(&variables->unsolved, (guint32)unsolved);
    vector_push(&variables->sorts, sort);
}

gboolean variables_extend(Variables *variables, guint32 index, const LggTerm *row)
{
    const Problem *problem = variables->problem;
    LggTerm *own = variables->rows.items + (gsize)index * problem->width;
    Sort sort = variables->sorts.items[index];
    g_assert(rows_agree(problem, own, row));
    gboolean grows = FALSE;
    for (guint i = 0; i < problem->width; i++) {
        if (own[i] != LGG_ANY || row[i] == LGG_ANY)
            continue;
        if (!sort_leq(problem->store, term_sort(problem->store, row[i]), sort))
            return FALSE;
        grows = TRUE;
    }
    if (!grows)
        return TRUE;

    handles_append(&variables->trail, own, problem->width);
    handles_append(&variables->trail, (guint32[]){variables->unsolved.items[index], index}, 2);
    row_fill(problem, own, row);
    if (variables->unsolved.items[index])
        variables->unsolved.items[index] = !row_is_solved(problem, own, sort);
    return variables_find(variables, 0, own, sort) == index &&
           variables_find(variables, index + 1, own, sort) == variables->sorts.length;
}

/* An unsolved variable needs a subterm from some input where its entry is open. If only one input
 * can give it that, it counts against the supply of that input. */
gboolean variables_may_be_filled(Variables *variables, gsize first, const guint32 *supply)
{
    guint width = variables->problem->width;
    variables->demand.length = 0;
    handles_pad(&variables->demand, width);
    for (gsize index = first; index < variables->sorts.length; index++) {
        if (!variables->unsolved.items[index])
            continue;
        guint n_sources = 0;
        guint source = 0;
        for (guint i = 0; supply && i < width; i++) {
            if (variables_row(variables, index)[i] == LGG_ANY && supply[i] > 0) {
                n_sources++;
                source = i;
            }
        }
        if (n_sources == 0 ||
            (n_sources == 1 && ++variables->demand.items[source] > supply[source]))
            return FALSE;
    }
    return TRUE;
}
