#include "step.h"

#include "core/engine/rows/row.h"

/* The sides on which the entries that lack the head `op` all erase. */
static inline guint common_sides(const Problem *problem, const Operator *op, const LggTerm *row)
{
    guint sides = G_MAXUINT;
    for (guint i = 0; i < problem->width; i++)
        if (row[i] != LGG_ANY && term_symbol(problem->store, row[i]) != op->symbol)
            sides &= operator_erasing_sides(op, row[i]);
    return sides;
}

/* As step_across_heads(), with every side that the laws allow. */
static ALWAYS_INLINE Step any_step(const Problem *problem, const LggTerm *row)
{
    LggSymbol tower = problem->store->towers ? row_lowest_tower(problem, row) : 0;
    if (tower)
        return (Step){.kind = STEP_DECOMPOSE, .symbol = tower, .n_args = 1};
    for (guint i = 0; i < problem->width; i++) {
        if (term_n_args(problem->store, row[i]) == 0)
            continue;
        const Operator *op = theory_operator(problem->theory, term_symbol(problem->store, row[i]));
        guint sides = operator_erases(op) ? common_sides(problem, op, row) : 0;
        if (sides)
            return (Step){.kind = STEP_ERASE,
                          .symbol = op->symbol,
                          .n_args = term_n_args(problem->store, row[i]),
                          .sides = sides};
    }
    return (Step){.kind = STEP_SOLVED};
}

/* Pushes the row at argument `index` below the entries of `row` that have the head `symbol`. */
static void push_below(const Problem *problem, const LggTerm *row, LggSymbol symbol, guint index,
                       Handles *rows)
{
    for (guint i = 0; i < problem->width; i++)
        vector_push(rows, term_symbol(problem->store, row[i]) == symbol
                              ? term_arg(problem->store, row[i], index)
                              : LGG_ANY);
}

/* The head of a row that is not solved, or 0. */
static LggSymbol head_of(const Problem *problem, const LggTerm *row)
{
    LggSymbol head = 0;
    for (guint i = 0; i < problem->width; i++) {
        if (row[i] == LGG_ANY)
            continue;
        if (head && term_symbol(problem->store, row[i]) != head)
            return any_step(problem, row).symbol;
        head = term_symbol(problem->store, row[i]);
    }
    return head;
}

/* The generalizations of the row at argument `side`, leaving the absorbers out, already have
 * `absorber` as an instance. Either all of them do or none. */
static gboolean absorbs_anyway(const Problem *problem, const LggTerm *row, const Step *step,
                               guint side, LggTerm absorber)
{
    g_auto(Handles) rows = {0};
    g_auto(Handles) top = {0};
    push_below(problem, row, step->symbol, side, &rows);
    while (rows.length > 0 && budget_tick(problem->budget)) {
        rows.length -= problem->width;
        top.length = 0;
        handles_append(&top, rows.items + rows.length, problem->width);
        for (guint i = 0; i < problem->width; i++)
            if (top.items[i] == absorber)
                return TRUE;
        if (row_common_term(problem, top.items))
            continue;
        LggSymbol head = head_of(problem, top.items);
        if (!head)
            return TRUE;
        guint sides = operator_erasing_sides(theory_operator(problem->theory, head), absorber);
        for (; sides; sides &= sides - 1)
            push_below(problem, top.items, head, (guint)__builtin_ctz(sides), &rows);
    }
    return FALSE;
}

/* With three inputs, f(a,c), f(b,d) and e give f(X,Y) whichever side e takes. In general, where one
 * side absorbs anyway, sending the absorber to another would only repeat a member or lose detail.
 */
static G_GNUC_NO_INLINE Step narrow_sides(const Problem *problem, const LggTerm *row, Step step)
{
    /* An absorber of several sides has no rival. */
    guint input = 0;
    while (row[input] == LGG_ANY || term_symbol(problem->store, row[input]) == step.symbol)
        input++;
    for (guint side = 0; side < step.n_args; side++) {
        if ((step.sides >> side & 1) && absorbs_anyway(problem, row, &step, side, row[input])) {
            step.sides = 1U << side;
            break;
        }
    }
    return step;
}

Step step_across_heads(const Problem *problem, const LggTerm *row)
{
    Step step = any_step(problem, row);
    gboolean has_choice = (step.sides & (step.sides - 1)) != 0;
    return has_choice && problem->width > 2 ? narrow_sides(problem, row, step) : step;
}
