/* Chooses the methods for a problem, and shares the time among them. No other folder does either.
 * The table at the end of table.c is the place to start. */
#ifndef LGG_STRATEGY_H
#define LGG_STRATEGY_H

#include "core/engine/rows/stream.h"

typedef enum {
    GOAL_SET,     /* the minimal complete set, beginning with its closest member */
    GOAL_CLOSEST, /* one generalization, of least distance */
    GOAL_BEST,    /* one member of the linear set, with the most symbols */
} Goal;

/* The problem has its facts (facts.h). */
Stream *strategy_open(const Problem *problem, Goal goal);

#endif
