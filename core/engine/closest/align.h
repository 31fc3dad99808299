/* The best way to divide two lists into blocks, given a score for each pair of operands. */
#ifndef LGG_ALIGN_H
#define LGG_ALIGN_H

#include "core/engine/rows/problem.h"

/* Symbols count for more than any number of variables. */
typedef gint64 Score;

#define VARIABLE_SCORE ((Score)1)
#define SYMBOL_SCORE ((Score)1 << 30)

typedef struct {
    const Problem *problem;
    const Operator *op;
    Handles operands[2];
    VECTOR(Score) scores; /* of the pairs, by the left operand and then the right */
} Lists;

/* Appends the blocks as triples: an entry from each list, and whether they are one operand each, to
 * be generalized further, rather than a variable. Returns their total score, which is void if the
 * budget ran out. */
Score align_lists(const Lists *lists, Handles *blocks);

#endif
