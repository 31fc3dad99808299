/* The patterns of two unordered lists.
 *
 * First the variables that occur more than once take their operands, in every way. A block is here
 * what one occurrence takes: one operand of one list, and any number of the other. Unlike the block
 * of a production, it is always a solved row, and only such variables have one. What the blocks
 * leave is then paired off by pairing.h. For f(a,b,b) and f(a,a,b,c), taking no block leaves
 * f(a,b,X), and taking the block (b,a) twice leaves a against f(b,c), which gives f(Y,Y,X).
 *
 * In a chart's patterns, a variable that may recur is a leaf called a name, and one that occurs
 * once is a wildcard. A block's name is normally that of its row, so that other cells use the same.
 * But if its operands meet nowhere outside these lists, only its number of copies matters, and it
 * is named by that. In f(a,a,b,b) against f(c,c,d,d), taking (a,c) twice or (a,d) twice then gives
 * one pattern, and not two.
 *
 * cells.h describes the ListCell: the two lists, and the finished patterns of each pair of their
 * operands. */
#ifndef LGG_MULTISETS_H
#define LGG_MULTISETS_H

#include "cells.h"

/* Adds to the antichain `patterns`. */
void multisets_fill(const ListCell *list, Handles *patterns);

#endif
