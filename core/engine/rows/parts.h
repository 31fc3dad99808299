/* Cuts a problem into a skeleton, which all members share, and parts that share no variable. */
#ifndef LGG_PARTS_H
#define LGG_PARTS_H

#include "stream.h"

typedef struct {
    Solution skeleton;     /* its variables include a hole for each piece of a part */
    Handles values;        /* by variable: the term that it is if it is no hole, else LGG_NO_TERM */
    VECTOR(Handles) parts; /* the indices of each one's holes */
} Parts;

/* FALSE if the problem has to be solved whole, or the budget ran out. */
gboolean parts_find(const Problem *problem, Parts *parts);
void parts_clear(Parts *parts);

#endif
