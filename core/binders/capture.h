/* Solutions that capture, and how they are made sound.
 *
 * The engine takes bound variables for constants. So one of its variables may stand for a term with
 * a variable that is bound outside it, or stand where a binder names its variable. */
#ifndef LGG_CAPTURE_H
#define LGG_CAPTURE_H

#include "alpha.h"

/* Zeroed, it is empty. */
typedef struct {
    LggTerm term;
    Handles variables;
    Handles values; /* for each variable, one for each input */
} Generalization;

void generalization_set(Generalization *solution, LggTerm term, const Handles *variables,
                        const Handles *values);
void generalization_clear(Generalization *solution);

/* TRUE if the terms are closed, and none is a case of a `match`. */
gboolean can_be_values(Alpha *alpha, const LggTerm *terms, gsize n_terms);
gboolean generalization_captures(const Generalization *solution, Alpha *alpha);

/* Puts a variable for the smallest closed subformula around each variable that captures. Variables
 * with the same values become one, unless the solution is to stay `linear`. */
void generalization_repair(Generalization *solution, Alpha *alpha, LggTheory *theory,
                           gboolean linear);

#endif
