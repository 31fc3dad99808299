/* Branch and bound over the graph of all splits: it finds a closer solution, or shows that there is
 * none.
 *
 * Under shared prices (prices.h) the cheapest plan is a lower bound. If that plan uses a variable
 * without paying for all of it, there are two cases: the variable is paid for in full and is then
 * free, or it is not used at all. */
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
