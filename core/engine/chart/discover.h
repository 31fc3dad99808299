/* Finds the cells of a chart: a search in depth from the row of the inputs, through productions and
 * pairs of operands. On the way it sees whether a chart applies to the problem at all. It does not
 * if a variable may stand in an erased part, as Y does in g(f(a,Y),Y) for g(e,e) and g(f(a,b),b):
 * that variable's row is put together from two places, and so is no cell.
 *
 * A cell is a row with its most specific patterns, which are an antichain: none is an instance of
 * another. In them a wildcard is a variable that occurs once, and a name is one that may recur. */
#ifndef LGG_DISCOVER_H
#define LGG_DISCOVER_H

#include "cells.h"

/* Fills the rows, cells, children, heads and order of a chart that has none, but no patterns.
 * Sets `cyclic` if some cell depends on itself. Of the chart it reads
 *   all_repeat       laws can copy any part, so any variable may recur,
 *   only_pair_lists  a limit: lists only pair off their operands, whatever their laws, and
 *   max_passes       a limit: how often cycles are filled, or 0 to leave them out.
 * It sets `truncated`, which says that the limits may have cost a pattern, if it leaves out a
 * cycle that is of use. Apart from that, the outcome is one of
 *   CHART_EXACT          no pattern is lost,
 *   CHART_SKIPPED_TOWER  those with a variable between the levels of a high tower may be, or
 *   CHART_INAPPLICABLE   a variable may stand in an erased part, and the chart is of no use. */
ChartOutcome chart_discover(Chart *chart, gboolean *cyclic);

#endif
