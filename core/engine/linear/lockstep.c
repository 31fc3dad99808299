#include "lockstep.h"

#include "core/engine/rows/row.h"
#include "step.h"

/* Rows of at least this size are remembered, so that sharing in the inputs is not written out. */
enum {
    LARGE = 256
};

static LggTerm add_variable(Lockstep *lockstep, const LggTerm *row, Solution *solution)
{
    const Problem *problem = lockstep->problem;
    LggTerm variable = row_variable(problem, row, (guint32)solution->variables.length);
    vector_push(&solution->variables, variable);
    handles_append(&solution->rows, row, problem->width);
    return variable;
}

static gboolean is_row_of(const Solution *solution, guint32 index, guint width, const LggTerm *row)
{
    const LggTerm *own = solution->rows.items + (gsize)index * width;
    for (guint i = 0; i < width; i++)
        if (own[i] != row[i])
            return FALSE;
    return TRUE;
}

/* The variable of a solved row; equal rows share one unless the problem is linear. As in the
 * store, the first row with a given newest entry (the highest handle) is found from that entry,
 * since terms that are visited together lie together. Only later ones are hashed. */
static ALWAYS_INLINE LggTerm variable_for(Lockstep *lockstep, guint width, const LggTerm *row,
                                          Solution *solution)
{
    if (lockstep->problem->linear)
        return add_variable(lockstep, row, solution);
    LggTerm newest = handles_max(row, width);
    guint32 first = map_get(&lockstep->first_solved, newest);
    if (!first) {
        map_set(&lockstep->first_solved, newest, (guint32)solution->variables.length + 1);
        return add_variable(lockstep, row, solution);
    }
    if (is_row_of(solution, first - 1, width, row))
        return solution->variables.items[first - 1];
    guint32 number = tuples_intern(&lockstep->solved, row);
    if (number == lockstep->solved_variables.length)
        vector_push(&lockstep->solved_variables, add_variable(lockstep, row, solution));
    return lockstep->solved_variables.items[number];
}

/* The argument to which the absorbers go in this run. `sides` has a bit for each that they may
 * go to, and only several make a choice. Sets `erased`. */
static guint choose_side(Lockstep *lockstep, guint sides)
{
    lockstep->erased = TRUE;
    if (sides & (sides - 1)) {
        if (lockstep->n_choices == lockstep->choices.length)
            vector_push(&lockstep->choices, sides);
        sides = lockstep->choices.items[lockstep->n_choices++];
    }
    return (guint)__builtin_ctz(sides);
}

/* The row's place among the remembered ones, from 1, or 0 if it is not worth remembering. Each
 * occurrence of a choice, or of a linear variable, is on its own, so they rule it out. A small
 * row is cheap to walk again, and sharing multiplies the work only at a symbol with several
 * arguments. */
static ALWAYS_INLINE guint32 memo_for(Lockstep *lockstep, guint width, const LggTerm *row)
{
    const Problem *problem = lockstep->problem;
    if (problem->linear || lockstep->erased)
        return 0;
    for (guint i = 0; i < width; i++)
        if (term_size(problem->store, row[i]) < LARGE || term_n_args(problem->store, row[i]) < 2)
            return 0;
    guint32 number = tuples_intern(&lockstep->large, row);
    handles_pad(&lockstep->large_results, number + 1);
    return number + 1;
}

/* Handles the row just past the top of `rows`. Returns its result, or LGG_NO_TERM after opening
 * a frame for it.
 *
 * The step is STEP_EQUAL if the filled entries are one term, and STEP_SOLVED for a variable.
 * Otherwise they have one head, or with STEP_ERASE some have and the others are its absorbers. */
static ALWAYS_INLINE LggTerm enter(Lockstep *lockstep, guint width, Solution *solution)
{
    const Problem *problem = lockstep->problem;
    const LggTerm *row = lockstep->rows.items + lockstep->rows.length;
    Step step = step_of(problem, width, row);
    if (step.kind == STEP_EQUAL)
        return step.term;
    if (step.kind == STEP_SOLVED)
        return variable_for(lockstep, width, row, solution);

    guint side = step.kind == STEP_ERASE ? choose_side(lockstep, step.sides) : 0;
    guint32 memo = memo_for(lockstep, width, row);
    if (memo && lockstep->large_results.items[memo - 1])
        return lockstep->large_results.items[memo - 1];
    vector_push(&lockstep->frames, (LockstepFrame){step.symbol, step.n_args, 0, side, memo});
    lockstep->rows.length += width;
    return LGG_NO_TERM;
}

static ALWAYS_INLINE LggTerm leave(Lockstep *lockstep, guint width)
{
    LockstepFrame frame = vector_pop(&lockstep->frames);
    lockstep->rows.length -= width;
    lockstep->results.length -= frame.n_args;
    LggTerm result = store_apply(lockstep->problem->store, frame.symbol,
                                 lockstep->results.items + lockstep->results.length, frame.n_args);
    if (frame.memo)
        lockstep->large_results.items[frame.memo - 1] = result;
    return result;
}

static ALWAYS_INLINE gboolean walk(Lockstep *lockstep, guint width, Solution *solution)
{
    const Problem *problem = lockstep->problem;
    Handles *rows = &lockstep->rows;
    handles_append(rows, problem->inputs, width);
    rows->length = 0;
    LggTerm result = enter(lockstep, width, solution);
    while (lockstep->frames.length > 0) {
        if (result)
            vector_push(&lockstep->results, result);
        LockstepFrame *frame = &vector_last(&lockstep->frames);
        if (frame->next == frame->n_args) {
            result = leave(lockstep, width);
            continue;
        }
        if (!budget_tick(problem->budget))
            return FALSE;
        vector_reserve(rows, width);
        LggTerm *below = rows->items + rows->length;
        for (guint i = 0; i < width; i++)
            below[i] = step_below(problem->store, frame->symbol, frame->side,
                                  rows->items[rows->length - width + i], frame->next);
        frame->next++;
        result = enter(lockstep, width, solution);
    }
    solution->term = result;
    return TRUE;
}

gboolean lockstep_run(Lockstep *lockstep, Solution *solution)
{
    const Problem *problem = lockstep->problem;
    guint width = problem->width;
    LggTerm newest = handles_max(problem->inputs, width);
    map_reset(&lockstep->first_solved);
    if (!problem->linear)
        map_expect(&lockstep->first_solved, term_size(problem->store, newest), newest);
    lockstep->solved.width = lockstep->large.width = width;
    tuples_reset(&lockstep->solved);
    tuples_reset(&lockstep->large);
    lockstep->solved_variables.length = lockstep->large_results.length = 0;
    lockstep->frames.length = lockstep->rows.length = lockstep->results.length = 0;
    lockstep->n_choices = 0;
    solution->variables.length = solution->rows.length = 0;
    solution->transient = TRUE;
    return width == 2 ? walk(lockstep, 2, solution) : walk(lockstep, width, solution);
}

gboolean lockstep_advance(Lockstep *lockstep)
{
    Handles *choices = &lockstep->choices;
    for (; choices->length > 0; choices->length--) {
        vector_last(choices) &= vector_last(choices) - 1;
        if (vector_last(choices))
            break;
    }
    return choices->length > 0;
}

void lockstep_clear(Lockstep *lockstep)
{
    Handles *lists[] = {&lockstep->choices, &lockstep->rows, &lockstep->results,
                        &lockstep->solved_variables, &lockstep->large_results};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        handles_clear(lists[i]);
    vector_clear(&lockstep->frames);
    map_clear(&lockstep->first_solved);
    tuples_clear(&lockstep->solved);
    tuples_clear(&lockstep->large);
}
