/* A linear generalization with as many symbols as possible, and then as many variables, in
 * polynomial time.
 *
 * For two inputs without collapsing laws none has more symbols, though with absorption and shapes
 * it need not be least general. Otherwise it is a good try. */
#ifndef LGG_GUESS_H
#define LGG_GUESS_H

#include "core/engine/rows/stream.h"

/* Where subsorts spoil it, or collapsing laws make it slow, the solution keeps only what all
 * members share. FALSE if the budget ran out. */
gboolean guess_solution(const Problem *problem, Solution *solution);

#endif
