/* Walks all inputs at once from the top, by the steps of step.h, and builds one plain member.
 *
 * Where an absorber may go down to several arguments, the walk has a choice. The choices of one run
 * are the digits of an odometer, so the runs list every plain member once, in constant memory. */
#ifndef LGG_LOCKSTEP_H
#define LGG_LOCKSTEP_H

#include "core/engine/rows/stream.h"

/* A symbol of the result whose arguments are under way. */
typedef struct {
    LggSymbol symbol;
    guint32 n_args;
    guint32 next; /* the first argument without a result; `n_args` or more if there is none */
    guint32
        equal; /* a bit for each argument from there on at which the entries are known to agree */
    guint32 side; /* the argument to which absorbers go */
    guint32 memo; /* the row's number in `large`, from 1, or 0 */
} LockstepFrame;

/* Set `problem`, and zero the rest. */
typedef struct {
    const Problem *problem;
    gboolean erased; /* some run has passed an absorber down */

    Handles choices; /* for each, the sides still to be done; the lowest is the current one */
    gsize n_choices; /* passed in this run */
    VECTOR(LockstepFrame) frames;
    Handles rows;    /* by frame */
    Handles results; /* a place for each argument of each frame */

    HandleMap first_solved; /* by the newest entry of its row: a variable's index, from 1 */
    Tuples solved;          /* the rows of other variables... */
    Handles solved_indices; /* ...and their indices */
    Tuples large;           /* rows that may be met again... */
    Handles large_results;  /* ...and what they gave */
} Lockstep;

/* The solution for the current choices. FALSE if the budget ran out. */
gboolean lockstep_run(Lockstep *lockstep, Solution *solution);
/* Moves to the next choices. FALSE if those of the last run were the last. */
gboolean lockstep_advance(Lockstep *lockstep);
void lockstep_clear(Lockstep *lockstep);

#endif
