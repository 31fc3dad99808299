/* A whole set at once, by charts. */
#ifndef LGG_MINIMAL_H
#define LGG_MINIMAL_H

#include "chart.h"

/* Appends numbered generalizations of which none is an instance of another, those with the most
 * symbols first. With CHART_EXACT they are the minimal complete set. They are void if the budget
 * ran out. */
ChartOutcome minimal_set(const Problem *problem, Effort effort, Handles *members);

#endif
