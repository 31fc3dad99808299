/* The generalizations of a trial's inputs, found by making a lone variable more specific.
 *
 * A step binds one variable: to an operator of the signature over new variables, to a variable of a
 * lower sort, or, unless the trial is linear, to another variable. Every generalization is reached
 * by steps through generalizations that are no larger. Arrays hold normal Trees. */
#ifndef MODEL_LATTICE_H
#define MODEL_LATTICE_H

#include "trial.h"

gboolean lattice_generalizes(Trial *trial, const Tree *tree);

/* The generalizations one step from `tree`. */
GPtrArray *lattice_steps(Trial *trial, const Tree *tree);

/* The generalizations up to this size, fewest steps first, until there are `max_count`. */
GPtrArray *lattice_small(Trial *trial, guint max_size, guint max_count);

/* A generalization at the end of random steps. `*last` tells that no step leads on from it. */
const Tree *lattice_descend(Trial *trial, guint max_size, gboolean *last);

#endif
