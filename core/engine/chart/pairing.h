/* Pairs off the operands of two unordered lists, in the most specific ways. */
#ifndef LGG_PAIRING_H
#define LGG_PAIRING_H

#include "chart.h"

/* The distinct operands of both lists are numbered, those of the left list first. */
typedef struct {
    const ListCell *list;
    Handles terms;
    Handles positions; /* of a first occurrence in its list */
    Handles counts;
    guint32 n_left;
} Operands;

/* Adds to an antichain the patterns for the lists that have `counts` of each operand, using no name
 * for a whole operand. There are none for two empty lists. */
void pairing_fill(const Operands *operands, const guint32 *counts, Handles *patterns);

#endif
