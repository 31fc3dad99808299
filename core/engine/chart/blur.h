/* Blurs the parts of an input that no generalization can show, so that a chart has fewer rows.
 *
 * A subterm whose head the other input lacks can only end up in the value of a variable. If it also
 * occurs just once, so does that variable, and it does not matter which subterm it was. So all such
 * subterms of one sort become one leaf. Against f(a,b), the input f(a,c,g(d)) becomes f(a,_,_). */
#ifndef LGG_BLUR_H
#define LGG_BLUR_H

#include "core/engine/rows/problem.h"

/* `input` with leaves that have MARK_BLURRED. It has the same generalizations with `other`, if that
 * erases nothing. `number` keeps the leaves of the two inputs apart. */
LggTerm blur_input(const Problem *problem, LggTerm input, LggTerm other, guint number);

#endif
