/* Keeps a shared nest of an associative symbol from being flattened, where that would make it
 * huge. A nest is an application of that symbol with those of the same symbol right within it.
 *
 * `t1 = t0 + t0, t2 = t1 + t1, ...` is small with its sharing, but has 2^n operands. For the
 * time of a search, each application that repeats a nest gets a symbol without laws in place of
 * `+`. Putting `+` back keeps every equation true, so solutions stay sound. Some are not found,
 * so nothing can be claimed of the set. */
#ifndef LGG_NESTS_H
#define LGG_NESTS_H

#include "core/theory/theory.h"

/* Zeroed, it has replaced nothing. */
typedef struct {
    LggStore *store;     /* NULL unless something was replaced */
    HandleMap free;      /* by associative symbol, the one without laws */
    HandleMap originals; /* the other way round */
} Nests;

/* `term`, as it was written, with its huge nests kept from being flattened. */
LggTerm nests_replace(Nests *nests, const LggTheory *theory, LggTerm term);
/* For nests_restore(). */
LggTerm nests_restore_replaced(const Nests *nests, LggTerm term);

/* `term` with the associative symbols put back. It need not be normal. */
static inline LggTerm nests_restore(const Nests *nests, LggTerm term)
{
    return nests->store && term ? nests_restore_replaced(nests, term) : term;
}

void nests_clear(Nests *nests);

#endif
