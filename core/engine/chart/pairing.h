/* Pairs off the operands of two unordered lists, in the most specific ways.
 *
 * Every operand of the shorter list gets a partner, and a wildcard takes what is left over. Most
 * pairs give only a baseline: a pattern of which every pair has an instance, at first the wildcard.
 * It does not matter who is paired for that. The other pairs link the operands into groups, which
 * are paired off each on its own. In f(a,h(b),h(c)) and f(a,h(b),d), one group is a with a, another
 * the three terms with h, and d has none.
 *
 * A group may have a higher baseline, here h(X), and then falls apart further. Only what does not
 * is searched, by the subsets of its longer list's operands.
 *
 * A cell is a row with its most specific patterns, which are an antichain: none is an instance of
 * another. In them a wildcard is a variable that occurs once, and a name is one that may recur. */
#ifndef LGG_PAIRING_H
#define LGG_PAIRING_H

#include "cells.h"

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
