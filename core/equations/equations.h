/* Equations as laws. docs/equations.md says which are taken, and why the rest are not. */
#ifndef LGG_EQUATIONS_H
#define LGG_EQUATIONS_H

#include "core/theory/theory.h"

/* The name of the law whose two operands are the sides of an equation. */
#define EQUATION_LAW "equation"

typedef struct {
    LggTerm left, right;
    gboolean directed; /* it is a rule, not to be read from right to left */
    gboolean optional; /* if it cannot be a law, the others are taken without it... */
    GError *refusal;   /* ...and this says why; the caller releases it */
} Equation;

/* As lgg_theory_add_equations(). Only an equation that is not optional, or the theory's budget,
 * makes it fail. Of optional equations that disagree, the later is left out. */
gboolean theory_add_equations(LggTheory *theory, Equation *equations, gsize n, GError **error);

#endif
