/* Walks all inputs at once from the top, in time linear in the result.
 *
 * Without a theory this is the whole algorithm. With absorption alone it yields the plain members,
 * one for each sequence of choices. With shapes or subsorts it finds the part of the answer that is
 * forced, and leaves holes for the rest. */
#ifndef LGG_LOCKSTEP_H
#define LGG_LOCKSTEP_H

#include "core/engine/rows/stream.h"

typedef enum {
    HOLE_NONE,  /* a true variable */
    HOLE_EQUAL, /* equal entries, which a variable from elsewhere might yet reach into */
    HOLE_SITE,  /* entries with more than one way to go on */
} Hole;

typedef struct {
    LggSymbol symbol;
    guint32 n_args, next, side;
    guint32 memo; /* the row's number in `large`, from 1, or 0 */
} LockstepFrame;

/* Set `problem` and `cut`, and zero the rest. */
typedef struct {
    const Problem *problem;
    gboolean cut;    /* leave holes: variables that are never merged */
    Handles holes;   /* with `cut`, a Hole for each variable of the last run */
    gsize n_sites;   /* among them */
    gboolean erased; /* some run has passed an absorber down */

    Handles choices; /* the side taken at each two-way step */
    gsize n_choices;
    VECTOR(LockstepFrame) frames;
    Handles rows, results;
    HandleMap first_solved; /* by the newest entry of its row: a variable's index, from 1 */
    Tuples solved, large;
    Handles solved_variables, large_results;
} Lockstep;

/* The solution for the current choices. FALSE if the budget ran out. */
gboolean lockstep_run(Lockstep *lockstep, Solution *solution);
/* Moves to the next choices. FALSE if those of the last run were the last. */
gboolean lockstep_advance(Lockstep *lockstep);
void lockstep_clear(Lockstep *lockstep);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Lockstep, lockstep_clear)

#endif
