/* How often the parts of one input occur. A variable can be repeated only over parts that are. */
#ifndef LGG_REPEATS_H
#define LGG_REPEATS_H

#include "problem.h"

typedef struct {
    const Problem *problem;
    gboolean absorbing; /* the input holds an absorber */

    HandleMap counts;
    HandleMap sharing; /* the subterms that hold a repeated one */
    Tuples neighbours; /* operands that follow each other in an ordered list, with its symbol */
    Handles neighbour_counts;
} Repeats;

void repeats_find(Repeats *repeats, const Problem *problem, LggTerm input);
void repeats_clear(Repeats *repeats);

/* `term` is a subterm. A unit can appear anywhere, so it has no bound. */
guint32 repeats_count(const Repeats *repeats, LggTerm term);

/* For these, `term` may also be a part of a list or of a tower. They err towards TRUE. */
gboolean repeats_include(Repeats *repeats, LggTerm term);
gboolean repeats_occur_in(const Repeats *repeats, LggTerm term);

/* One of two inputs, with a single leaf for all its parts that can only end up in variables that
 * occur once. It has the same generalizations with `other`, if that erases nothing, and far fewer
 * distinct subterms. `side` keeps the leaves of the two inputs apart. */
LggTerm repeats_blur(const Problem *problem, LggTerm input, LggTerm other, guint side);

#endif
