/* The last improvements to a solution, which need no search and are made even if the budget has run
 * out. From f(X,Y,Z) with the rows (a,b), (a,b) and (c,c) they make f(X,X,c). */
#ifndef LGG_TIDY_H
#define LGG_TIDY_H

#include "core/engine/rows/stream.h"

/* Gives erased variables the lightest values, leaves no two variables with the same values and none
 * with one value throughout, and joins list variables where that costs nothing. Sets the distance.
 */
void solution_tidy(const Problem *problem, Solution *solution);

/* Tidies `solution`, and copies it to `best` if it is closer and rebuilds every input. */
void solution_offer(const Problem *problem, Solution *solution, Solution *best);

#endif
