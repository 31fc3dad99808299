/* The uses of a pattern: those of its matches that can all be replaced at once, and what that
 * saves.
 *
 * Matches overlap: f(f(X)) matches f(f(f(a))) twice and can be used once. Outer matches go first,
 * and in a list those to the left. */
#ifndef LGG_MINE_USES_H
#define LGG_MINE_USES_H

#include "matches.h"

/* Zeroed, it is ready. */
typedef struct {
    Handles chosen; /* matches, in the order of their sites */
    gint64 count;   /* in the terms written out */
    gint64 gain;    /* the symbols by which those shrink */

    /* Scratch */
    Handles covered; /* by term: the occurrences whose head is part of a use */
    Handles dropped; /* by term: the occurrences that a use removes whole */
    Handles touched, taken;
} Uses;

void uses_clear(Uses *uses);

/* Chooses among the matches from `first` on, which are those of the complete sketch. */
void uses_choose(Uses *uses, Matches *matches, const Sketch *sketch, guint32 first);

/* For a match of a list at the root: the link of its last operand, whose siblings are the others.
 */
static inline guint32 use_last_operand(const Link *match)
{
    return match->sibling;
}

#endif
