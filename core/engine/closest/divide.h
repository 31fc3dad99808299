/* Dividing two lists that are too long to compare operand by operand.
 *
 * The parts are chosen so that operands that are alike are likely to stay together. Under an
 * associative symbol, the lists a b c x d e and a b y z d e give (a b, a b) and (c x d e, y z d e).
 */
#ifndef LGG_DIVIDE_H
#define LGG_DIVIDE_H

#include "core/engine/rows/problem.h"

/* Appends two rows of two entries each, which the flat `op` joins to the two lists. Each list has
 * at least two `operands`, whose order may change if that does not matter. */
void divide_lists(const Problem *problem, const Operator *op, Handles *operands, Handles *rows);

#endif
