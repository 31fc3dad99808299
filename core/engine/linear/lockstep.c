#include "lockstep.h"

#include "core/engine/rows/pattern.h"
#include "step.h"

enum {
    LARGE = 256, /* rows of this size are remembered, so that shared inputs are not written out */
    FEW_VARIABLES = 4, /* are searched one by one; more are indexed */
};

static gboolean is_row_of(const Solution *solution, guint32 index, guint width, const LggTerm *row)
{
    const LggTerm *own = solution->rows.items + (gsize)index * width;
    LggTerm differences = 0;
    for (guint i = 0; i < width; i++)
        differences |= own[i] ^ row[i];
    return !differences;
}

/* The index of the variable that has this row. If there is none, the row is entered with the index
 * `next`. Most rows have a newest entry (the highest handle) of their own, and are found in an
 * array by that. The walk meets handles about in order, so this is quicker than hashing, which only
 * the other rows need. */
static ALWAYS_INLINE guint32 find_or_enter(Lockstep *lockstep, guint width, const LggTerm *row,
                                           const Solution *solution, guint32 next)
{
    LggTerm newest = handles_max(row, width);
    guint32 first = map_get(&lockstep->first_solved, newest);
    if (!first) {
        map_set(&lockstep->first_solved, newest, next + 1);
        return next;
    }
    if (is_row_of(solution, first - 1, width, row))
        return first - 1;
    guint32 number = tuples_intern(&lockstep->solved, row);
    if (number == lockstep->solved_indices.length)
        vector_push(&lockstep->solved_indices, next);
    return lockstep->solved_indices.items[number];
}

/* Enters the rows of the first few variables, once they are no longer few. */
static G_GNUC_NO_INLINE void start_index(Lockstep *lockstep, const Solution *solution)
{
    const Problem *problem = lockstep->problem;
    guint width = problem->width;
    LggTerm newest = handles_max(problem->inputs, width);
    map_expect(&lockstep->first_solved, term_size(problem->store, newest), newest);
    for (guint32 i = 0; i < solution->variables.length; i++)
        find_or_enter(lockstep, width, solution->rows.items + (gsize)i * width, solution, i);
}

/* The variable of a solved row; equal rows share one unless the problem is linear. */
static ALWAYS_INLINE LggTerm variable_for(Lockstep *lockstep, guint width, const LggTerm *row,
                                          Solution *solution)
{
    const Problem *problem = lockstep->problem;
    if (problem->linear)
        return solution_add_variable(problem, solution, row);
    guint32 n_variables = (guint32)solution->variables.length;
    guint32 index = 0;
    if (n_variables > FEW_VARIABLES)
        index = find_or_enter(lockstep, width, row, solution, n_variables);
    else
        while (index < n_variables && !is_row_of(solution, index, width, row))
            index++;
    if (index < n_variables)
        return solution->variables.items[index];
    LggTerm variable = solution_add_variable(problem, solution, row);
    if (n_variables == FEW_VARIABLES)
        start_index(lockstep, solution);
    return variable;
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

/* The row's place among the remembered ones, from 1, or 0 if it is not remembered. A row may give
 * another result each time if the problem is linear or the walk has choices, so then none is. A
 * small row is cheap to walk again, and sharing multiplies the work only at a symbol with several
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

/* A bit for each of the first FEW_ARGS places at which all entries have the same argument, or none.
 * 0 unless they have one head and few arguments. */
static ALWAYS_INLINE guint32 equal_arguments(const LggStore *store, guint width, const LggTerm *row)
{
    const Node *first = &store->nodes.items[row[0]];
    guint32 equal = (1U << FEW_ARGS) - 1;
    for (guint input = 1; input < width; input++) {
        const Node *node = &store->nodes.items[row[input]];
        if (G_UNLIKELY(node->symbol != first->symbol || node->n_args > FEW_ARGS))
            return 0;
#pragma GCC unroll 4
        for (guint i = 0; i < FEW_ARGS; i++) {
            equal &= ~((guint32)(node->args[i] != first->args[i]) << i);
        }
    }
    return equal;
}

/* Opens a frame for the row, which is the inputs or lies just past the top of `rows`. */
static ALWAYS_INLINE void open_frame(Lockstep *lockstep, guint width, const LggTerm *row,
                                     LockstepFrame frame)
{
    const LggStore *store = lockstep->problem->store;
    Handles *results = &lockstep->results;
    frame.equal = equal_arguments(store, width, row);
    for (guint input = 0; store_is_large(store) && input < width; input++)
        term_prefetch_args(store, row[input]);
    /* An equal argument is its own result. The walk overwrites the others. */
    vector_reserve(results, (gsize)frame.n_args + FEW_ARGS);
    memcpy(results->items + results->length, store->nodes.items[row[0]].args,
           FEW_ARGS * sizeof(LggTerm));
    results->length += frame.n_args;
    if (lockstep->frames.length == 0)
        handles_append(&lockstep->rows, row, width);
    else
        lockstep->rows.length += width;
    vector_push(&lockstep->frames, frame);
}

/* Returns the row's result, or LGG_NO_TERM after opening a frame for it.
 *
 * The step is STEP_EQUAL if the filled entries are one term, and STEP_SOLVED for a variable.
 * Otherwise they have one head, or with STEP_ERASE some have and the others are its absorbers. */
static ALWAYS_INLINE LggTerm enter(Lockstep *lockstep, guint width, const LggTerm *row,
                                   Solution *solution)
{
    Step step = step_of(lockstep->problem, width, row);
    if (step.kind == STEP_EQUAL)
        return step.term;
    if (step.kind == STEP_SOLVED)
        return variable_for(lockstep, width, row, solution);

    guint side = step.kind == STEP_ERASE ? choose_side(lockstep, step.sides) : 0;
    guint32 memo = memo_for(lockstep, width, row);
    if (memo && lockstep->large_results.items[memo - 1])
        return lockstep->large_results.items[memo - 1];
    open_frame(lockstep, width, row,
               (LockstepFrame){step.symbol, step.n_args, .side = side, .memo = memo});
    return LGG_NO_TERM;
}

static ALWAYS_INLINE LggTerm leave(Lockstep *lockstep, guint width)
{
    const LockstepFrame *frame = &vector_pop(&lockstep->frames);
    lockstep->rows.length -= width;
    lockstep->results.length -= frame->n_args;
    LggTerm result = store_apply(lockstep->problem->store, frame->symbol,
                                 lockstep->results.items + lockstep->results.length, frame->n_args);
    if (frame->memo)
        lockstep->large_results.items[frame->memo - 1] = result;
    return result;
}

/* Gives the innermost frame its next result, if there is one, and moves on to the next argument
 * that needs a walk. FALSE if there is none. */
static ALWAYS_INLINE gboolean move_on(Lockstep *lockstep, LggTerm result)
{
    LockstepFrame *frame = &vector_last(&lockstep->frames);
    guint32 next = frame->next;
    guint32 equal = frame->equal;
    if (result) {
        lockstep->results.items[lockstep->results.length - frame->n_args + next++] = result;
        equal >>= 1;
    }
    guint n_skipped = (guint)__builtin_ctz(~equal);
    frame->next = next + n_skipped;
    frame->equal = equal >> n_skipped;
    return frame->next < frame->n_args;
}

/* The row at the next argument of the innermost frame. */
static ALWAYS_INLINE const LggTerm *row_below(Lockstep *lockstep, guint width)
{
    LockstepFrame frame = vector_last(&lockstep->frames);
    LggStore *store = lockstep->problem->store;
    vector_reserve(&lockstep->rows, width);
    LggTerm *below = lockstep->rows.items + lockstep->rows.length;
    const LggTerm *row = below - width;
#pragma GCC unroll 2
    for (guint i = 0; i < width; i++)
        below[i] = step_below(store, frame.symbol, frame.side, row[i], frame.next);
    return below;
}

static ALWAYS_INLINE gboolean walk(Lockstep *lockstep, guint width, Solution *solution)
{
    const LggTerm *row = lockstep->problem->inputs;
    do {
        LggTerm result = enter(lockstep, width, row, solution);
        while (lockstep->frames.length > 0 && !move_on(lockstep, result))
            result = leave(lockstep, width);
        if (lockstep->frames.length == 0) {
            solution->term = result;
            return TRUE;
        }
        row = row_below(lockstep, width);
    } while (budget_tick(lockstep->problem->budget));
    return FALSE;
}

/* Until a walk opens its first frame, all arrays are empty. */
static gboolean has_memory(const Lockstep *lockstep)
{
    return lockstep->frames.items != NULL;
}

/* Forgets the last run. */
static void reset(Lockstep *lockstep)
{
    map_reset(&lockstep->first_solved);
    tuples_reset(&lockstep->solved);
    tuples_reset(&lockstep->large);
    lockstep->solved_indices.length = lockstep->large_results.length = 0;
    lockstep->frames.length = lockstep->rows.length = lockstep->results.length = 0;
    lockstep->n_choices = 0;
}

gboolean lockstep_run(Lockstep *lockstep, Solution *solution)
{
    guint width = lockstep->problem->width;
    if (has_memory(lockstep))
        reset(lockstep);
    lockstep->solved.width = lockstep->large.width = width;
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
    if (!has_memory(lockstep))
        return;
    Handles *lists[] = {&lockstep->choices, &lockstep->rows, &lockstep->results,
                        &lockstep->solved_indices, &lockstep->large_results};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        handles_clear(lists[i]);
    vector_clear(&lockstep->frames);
    map_clear(&lockstep->first_solved);
    tuples_clear(&lockstep->solved);
    tuples_clear(&lockstep->large);
}
