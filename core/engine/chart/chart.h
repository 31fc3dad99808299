/* Charts: a whole set at once, from the leaves up.
 *
 * When: no least general pattern has a variable in an erased part; the chart finds that out itself.
 *       It is quick if the set is small, however many alignments lead to it, but gives nothing
 *       before its end.
 * In:   any problem, and limits for laws under which the patterns never end.
 * Out:  generalizations of which none is an instance of another, and whether they are all.
 *
 * A chart keeps only the most specific patterns of each row, and builds those of larger rows from
 * them. With an associative f, take f(a,h(b),c) and f(a,h(d)). The row (h(b),h(d)) keeps h(X), and
 * drops X. The lists can be divided in two ways, which give f(a,X) and f(X,Y), and the first stays.
 *
 * A row with its patterns is a cell. In them a wildcard is a variable that occurs once, and a name
 * (MARK_SHARED) is one that may recur. This file takes the inputs in one at a time. For two terms,
 * discover.c finds the rows and fill.c their patterns; cells.h says why that loses nothing. */
#ifndef LGG_CHART_H
#define LGG_CHART_H

#include "cells.h"

/* Appends numbered patterns, those with the most symbols first. With CHART_EXACT they are the
 * minimal complete set. They are void if the budget ran out. */
ChartOutcome chart_solve(const Problem *problem, ChartLimits limits, Handles *members);

#endif
