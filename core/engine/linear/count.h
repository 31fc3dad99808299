/* Counts the plain members without listing them. Those are the least general patterns that keep
 * each erased argument as it is: with an absorber e of f, the inputs e and f(a,b) have f(X,b)
 * and f(a,X).
 *
 * The problem must be one for the walk in step (linear.h): every argument keeps its position, so
 * there are no laws but absorption, and no subsorts.
 *
 * An absorber that faces an application of f goes down to one of its arguments, and different
 * choices give different patterns. So the count of a row is found by multiplying the counts of
 * its children, for each choice, and adding the results. Each distinct row is counted once. For
 * e and f(f(a,b),c), going to the first argument gives two members, and going to the second
 * gives one. */
#ifndef LGG_COUNT_H
#define LGG_COUNT_H

#include "core/engine/rows/problem.h"

typedef struct {
    char *count;      /* in decimal; the caller frees it */
    guint32 min_size; /* of a plain member */
    /* Whether the whole set is finite, with the members that are not plain. It is known only if
     * there are two inputs, they hold just one distinct absorber, and variables may repeat. */
    LggExtent whole_extent;
} PlainCount;

/* FALSE if the budget ran out. */
gboolean count_plain_members(const Problem *problem, PlainCount *result);

#endif
