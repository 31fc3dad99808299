/* Finds the cells of a chart: a search in depth from the row of the inputs, through productions and
 * pairs of operands. On the way it sees whether a chart applies to the problem at all. */
#ifndef LGG_DISCOVER_H
#define LGG_DISCOVER_H

#include "cells.h"

/* Fills the rows, cells, children, heads and order of a chart that has none, but no patterns. Sets
 * `cyclic` if some cell depends on itself. */
ChartOutcome chart_discover(Chart *chart, gboolean *cyclic);

#endif
