/* Matching where splits have open parts, by basic narrowing; and unification modulo the shapes.
 *
 * To match g(fst(X),snd(X)) against g(a,b), the splits of `a` and `b` make X equal to pair(a,*1)
 * and to pair(*2,b). Those two are unified, which gives X = pair(a,b). Only the pattern's own
 * applications are ever split, each once, and so the search ends. */
#ifndef LGG_NARROW_H
#define LGG_NARROW_H

#include "core/theory/theory.h"

typedef struct Narrower Narrower;

/* It borrows both, and finds nothing once the budget has run out. The theory has its Rewriting. */
Narrower *narrower_new(LggTheory *theory, Budget *budget);
void narrower_free(Narrower *narrower);

/* Both terms are normal. The pattern's variables are the `unknowns`, which are the open parts
 * numbered from FIRST_UNKNOWN. The values will be theirs. */
void narrower_start_match(Narrower *narrower, LggTerm pattern, LggTerm subject,
                          const Handles *unknowns);

/* Unifies the open parts of two terms, by the shapes alone. The values will be the instances of
 * `terms`. No open part in any of them has an index from `next_unknown` on. */
void narrower_start_unify(Narrower *narrower, LggTerm left, LggTerm right, const Handles *terms,
                          guint32 next_unknown);

/* Moves to the next solution; some may come twice. */
gboolean narrower_next(Narrower *narrower);
/* They may hold open parts. Valid until the next solution. */
const LggTerm *narrower_values(const Narrower *narrower);
/* FALSE if the search so far may have passed over a solution. */
gboolean narrower_is_complete(const Narrower *narrower);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Narrower, narrower_free)

#endif
