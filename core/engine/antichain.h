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

/* Keeps an antichain: adds `pattern` unless a member is an instance of it, and drops the members of
 * which it is an instance. Of equivalent patterns the smaller stays. TRUE if it was added. */
gboolean antichain_add(const Problem *problem, Handles *antichain, LggTerm pattern);

#endif
