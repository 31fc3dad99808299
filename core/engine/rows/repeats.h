/* Which parts of one input occur more than once.
 *
 * A variable that occurs twice in a pattern has a value that occurs twice in every input, unless an
 * occurrence is erased. In g(a,f(a,b)) only a repeats, so only a row with the entry a can be that
 * of a repeated variable. Every other variable can be treated on its own. */
#ifndef LGG_REPEATS_H
#define LGG_REPEATS_H

#include "problem.h"

typedef struct {
    const Problem *problem;
    gboolean has_absorber;

    HandleMap counts;  /* by subterm */
    HandleMap holders; /* the subterms that hold a repeated one */
    Tuples neighbours; /* the symbol of an ordered list, and two operands that follow each other */
    Handles neighbour_counts;
} Repeats;

void repeats_find(Repeats *repeats, const Problem *problem, LggTerm input);
void repeats_clear(Repeats *repeats);

/* How often a subterm occurs. A unit can appear anywhere, so it has no bound. A blurred leaf stands
 * for different terms, and counts once. */
guint32 repeats_count(const Repeats *repeats, LggTerm term);

/* For these, `term` may also be a piece of a list or of a tower. They err towards TRUE. */

/* `term` occurs more than once. */
gboolean repeats_include(Repeats *repeats, LggTerm term);
/* Some part of `term` does. */
gboolean repeats_occur_in(const Repeats *repeats, LggTerm term);

#endif
