/* The patterns of two unordered lists.
 *
 * First the variables that occur more than once take their operands, in every way. A block is here
 * what one occurrence takes: one operand of one list, and any number of the other. Unlike the block
 * of a production, it is always a solved row, and only such variables have one. What the blocks
 * leave is then paired off by pairing.h. For f(a,b,b) and f(a,a,b,c), taking no block leaves
 * f(a,b,X), and taking the block (b,a) twice leaves a against f(b,c), which gives f(Y,Y,X).
 *
 * If the operands of a block meet nowhere outside these lists, no context can tell its name from
 * that of another with as many copies. So it is named by that number, which makes most ways to
 * choose blocks the same.
 *
 * A cell is a row with its most specific patterns, which are an antichain: none is an instance of
 * another. In them a wildcard is a variable that occurs once, and a name is one that may recur. */
#ifndef LGG_MULTISETS_H
#define LGG_MULTISETS_H

#include "cells.h"

/* Adds to the antichain `patterns`. */
void multisets_fill(const ListCell *list, Handles *patterns);

#endif
