/* The local test for least general patterns, where no law collapses.
 *
 * A step binds one variable to a symbol over fresh variables or to another variable, or lowers its
 * sort. Every instance is reached by steps, and each is strict, so a generalization is least
 * general exactly when no step gives another. */
#ifndef LGG_LEAST_H
#define LGG_LEAST_H

#include "core/engine/rows/repeats.h"
#include "reach.h"

/* Set `problem` and `ambiguous`, and zero the rest. */
typedef struct {
    const Problem *problem;
    gboolean ambiguous; /* take no step into differing absorbers, which would never end */

    Repeats *repeats; /* by input, as are... */
    Reach *reaches;   /* ...these, for the pattern at hand */
    LggTerm pattern;
    Handles variables;
    Handles signature, partners, equivalents;
} Least;

/* For a numbered generalization, a step that is one too. LGG_NO_TERM if there is none, or the
 * budget ran out. */
LggTerm least_step(Least *least, LggTerm pattern);
/* A numbered instance that is least general, or LGG_NO_TERM if none was reached. */
LggTerm least_climb(Least *least, LggTerm pattern);
void least_clear(Least *least);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Least, least_clear)

#endif
