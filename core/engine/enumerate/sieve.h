/* The members of a set where no law collapses, sieved from derivations by the local test. */
#ifndef LGG_SIEVE_H
#define LGG_SIEVE_H

#include "core/engine/streams.h"

typedef struct Sieve Sieve;

/* It borrows the rest. `claims` start out minimal unless the problem is ambiguous. It keeps them up
 * to date, and adds each member to the set `listed`. */
Sieve *sieve_new(const Problem *problem, RigidMethod method, Claims *claims, Slots *listed);
void sieve_free(Sieve *sieve);

/* A numbered member that was not listed. LGG_NO_TERM at the end, or when the budget has run out;
 * after a ration it can go on. */
LggTerm sieve_next(Sieve *sieve);

#endif
