/* Counts the plain members without listing them. Those are the least general patterns that keep
 * each erased argument as it is: with an absorber e of f, the inputs e and f(a,b) have f(X,b) and
 * f(a,X).
 *
 * An absorber that faces a product goes down to one of its arguments, and different choices give
 * different patterns. So a row has as many members as the sum, over those choices, of the product
 * over its children. Each distinct row is counted once. For e and f(f(a,b),c), the first argument
 * gives two, and the second one. */
#ifndef LGG_COUNT_H
#define LGG_COUNT_H

#include "core/engine/rows/problem.h"

typedef struct {
    char *count;            /* in decimal; the caller frees it */
    guint32 min_size;       /* of a plain member */
    LggExtent whole_extent; /* of the set with all other members; known, unless it is linear, for
                               two inputs with one absorber */
} PlainCount;

/* FALSE if the budget ran out. */
gboolean count_plain_members(const Problem *problem, PlainCount *result);

#endif
