/* Keeps numerals whole, by replacing each with a constant of its sort for the time of a search.
 *
 * Maude's 10 and 11 are towers of successors, and generalize to s^10(X). As two constants they give
 * X. Putting a term back for a constant keeps every equation true, so solutions stay sound. A
 * numeral that a law names, as unit(*,1) does, stays as it is. */
#ifndef LGG_NUMERALS_H
#define LGG_NUMERALS_H

#include "stream.h"

/* Zeroed, it has replaced nothing. */
typedef struct {
    LggTheory *theory;
    HandleMap constants; /* by numeral; one that stays has itself */
    HandleMap numerals;  /* by constant */
    Handles inputs;      /* normal, and then as written */
} Numerals;

/* Points the problem to inputs without numerals, which `numerals` owns. */
void numerals_replace(Numerals *numerals, Problem *problem);
/* `term` with the numerals put back. Operands keep their order, so it need not be normal. */
LggTerm numerals_restore(Numerals *numerals, LggTerm term);
/* The same for a solution. Its values are normal. */
void numerals_restore_solution(Numerals *numerals, Solution *solution);
void numerals_clear(Numerals *numerals);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Numerals, numerals_clear)

#endif
