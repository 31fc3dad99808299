/* Sets of patterns: without two that are equivalent, or without one that is more general than
 * another. The second kind is an antichain. Of f(X,Y), f(a,Y) and f(X,b) it keeps the last two. */
#ifndef LGG_ANTICHAIN_H
#define LGG_ANTICHAIN_H

#include "problem.h"

/* Adds a numbered pattern to a set that starts zeroed. FALSE if an equivalent one is there, or the
 * budget ran out. */
gboolean patterns_add(const Problem *problem, Slots *set, LggTerm pattern);

/* Some member is an instance of `pattern`. */
gboolean antichain_has_instance(const Problem *problem, const Handles *antichain, LggTerm pattern);
/* `pattern` is an instance of some member. */
gboolean antichain_generalizes(const Problem *problem, const Handles *antichain, LggTerm pattern);

/* Another way to compare patterns. Both maps may leave a pattern out. */
typedef struct {
    HandleMap images;    /* the term that is matched in its place */
    HandleMap penalties; /* of two patterns with equivalent images, that with the lower one stays */
} Comparison;

/* Adds `pattern` unless a member is an instance of it, and drops the members of which it is an
 * instance. Of equivalent patterns the smaller stays. `comparison` may be NULL. TRUE if it was
 * added. */
gboolean antichain_add(const Problem *problem, Handles *antichain, LggTerm pattern,
                       const Comparison *comparison);

#endif
