/* Branch and bound over the graph of all splits (graph.h): it finds a solution of less distance
 * than the best so far, or shows that there is none.
 *
 * A plan (plan.h) is the cheapest pattern when each use of a variable has a price. If each
 * variable's weight is shared among the most uses that it could have, that plan's cost is a lower
 * bound. If the plan uses a variable less often, and so has not paid for all of it, there are two
 * cases. The variable is open: paid for in full, and then free. Or it is closed: not used at all.
 *
 * Say that a and b each occur twice, and a plan uses the row (a,b) once, for 1 of its weight of 2.
 * The bound is then 1 higher if that variable is open, and closing it forces another plan. */
#ifndef LGG_PROVE_H
#define LGG_PROVE_H

#include "core/engine/rows/stream.h"

typedef enum {
    PROOF_UNFINISHED, /* it needs more steps */
    PROOF_FAILED,     /* the sorts rule out a plan that would be closer, so others may be too */
    PROOF_FOUND,      /* no plan is closer */
} Proof;

/* Takes about `steps` steps, and replaces `best` by each closer solution that it meets. */
Proof prove_closest(const Problem *problem, gint64 steps, Solution *best);

#endif
