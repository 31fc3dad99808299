/* The test for being least general, where no law collapses. It looks at one pattern alone.
 *
 * A step binds one variable to a symbol over fresh variables or to another variable, or lowers its
 * sort. Every instance of a pattern is reached by steps, and each is strict. So a generalization is
 * least general exactly when no step gives another. For g(a,a) and g(b,b), the step from Y to X
 * shows that g(X,Y) is not, and no step from g(X,X) generalizes them.
 *
 * The values that the variables may have (values.h) rule out nearly all steps. The rest are tried
 * by matching. */
#ifndef LGG_LEAST_H
#define LGG_LEAST_H

#include "inputs.h"
#include "values.h"

/* Set `problem` and `inputs`, and zero the rest. */
typedef struct {
    const Problem *problem;
    Inputs *inputs;

    LggTerm pattern; /* at hand */
    Handles variables;
    Values *values;      /* by input */
    Handles partners;    /* the variables with which one might merge */
    Handles equivalents; /* what steps gave that were not strict */
} Least;

/* For a numbered generalization, a step that is one too. LGG_NO_TERM if there is none, or the
 * budget ran out. */
LggTerm least_step(Least *least, LggTerm pattern);
/* Takes steps until none is left, and returns the numbered result. LGG_NO_TERM if they did not end.
 */
LggTerm least_descend(Least *least, LggTerm pattern);
void least_clear(Least *least);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Least, least_clear)

#endif
