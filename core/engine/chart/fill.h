/* The chart of two terms. Each cell starts with its variables, and then gets, from the leaves up,
 * each production over every choice of patterns from its children. Cells in a cycle are filled
 * again until they stay the same. All that is repeated while some name is tentative, which
 * means that patterns are compared as if it were one of its entries; see names.h.
 *
 * A cell is a row with its most specific patterns, which are an antichain: none is an instance of
 * another. In them a wildcard is a variable that occurs once, and a name is one that may recur. */
#ifndef LGG_FILL_H
#define LGG_FILL_H

#include "cells.h"

/* Appends patterns, with wildcards and names, that between them are instances of every
 * generalization of the two inputs. That is certain only with CHART_EXACT. With CHART_TRUNCATED
 * the limits may have cost a pattern, and with CHART_SKIPPED_TOWER a high tower may have. With
 * CHART_INAPPLICABLE a variable may stand in an erased part, and there are no patterns.
 *
 * The patterns are void if the budget ran out. MARK_SHARED leaves in the inputs have odd
 * numbers. */
ChartOutcome chart_solve_pair(const Problem *problem, ChartLimits limits, Handles *patterns);

#endif
