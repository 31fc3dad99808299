/* The patterns of two ordered lists, by a grid over all pairs of their tails, from the ends.
 *
 * A pattern for two tails starts with a pattern of their first operands, with a name for one
 * operand against several, or with a wildcard that passes over some of each. For f(a,b,c) and
 * f(a,c), the tails (b,c) and (c) have only a wildcard, so the lists have f(a,X); and the wildcard
 * for (a,b) and (a) before the tails (c) and (c) gives f(X,c).
 *
 * A cell is a row with its most specific patterns, which are an antichain: none is an instance of
 * another. In them a wildcard is a variable that occurs once, and a name is one that may recur. */
#ifndef LGG_SEQUENCES_H
#define LGG_SEQUENCES_H

#include "cells.h"

/* Appends an antichain to `patterns`. */
void sequences_fill(const ListCell *list, Handles *patterns);

#endif
