/* Sets of patterns, up to renaming or up to instances. */
#ifndef LGG_ANTICHAIN_H
#define LGG_ANTICHAIN_H

#include "problem.h"

/* Adds a numbered pattern to a set that starts zeroed. FALSE if a renaming of it is there. */
gboolean patterns_add(const Problem *problem, Slots *set, LggTerm pattern);

/* Some member is an instance of `pattern`. */
gboolean antichain_covers(const Problem *problem, const Handles *antichain, LggTerm pattern);

/* `pattern` is an instance of some member. */
gboolean antichain_yields(const Problem *problem, const Handles *antichain, LggTerm pattern);

/* Other patterns by which to compare some, and a reason to prefer others among equivalent ones. */
typedef struct {
    HandleMap images;
    HandleMap debts;
} Lens;

/* Keeps an antichain: adds `pattern` unless a member is an instance of it, and drops the members of
 * which it is an instance. Of equivalent patterns the smaller stays. `lens` may be NULL. TRUE if it
 * was added. */
gboolean antichain_add(const Problem *problem, Handles *antichain, LggTerm pattern,
                       const Lens *lens);

#endif
