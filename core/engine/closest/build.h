/* Turning a plan (plan.h), which is a choice at each vertex that a pattern uses, into a solution:
 * its term, its variables and their rows. */
#ifndef LGG_BUILD_H
#define LGG_BUILD_H

#include "plan.h"

/* Replaces `solution` by the plan's pattern, numbered and in normal form. Its rows may have open
 * entries. The graph knows no sorts, so a part that they rule out becomes a variable. */
void plan_build(const Graph *graph, const Plan *plan, Solution *solution);

#endif
