/* Which of a document's laws hold for the terms at hand. Each function removes some that do not. */
#ifndef LGG_INPUT_SCOPE_H
#define LGG_INPUT_SCOPE_H

#include "input.h"

/* A law holds in the system or file that states it. It stays if every one does whose picked items
 * use its symbol. */
void scope_to_systems(LggInput *input);

/* Without detection, only declared laws stay. */
void scope_to_declared(LggInput *input);

/* A law that is built in, or that an imported module states, stays only if the terms use its
 * symbol. Otherwise the product of Maude's prelude would turn up in every answer that has a 0. */
void scope_to_terms(LggInput *input);

/* Sets a flag, by symbol, for each that occurs in the terms. */
void mark_symbols(const LggStore *store, const LggTerm *terms, gsize n_terms, Handles *flags);

#endif
