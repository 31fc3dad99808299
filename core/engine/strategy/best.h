/* --best: one member of the linear set, with the most symbols.
 *
 * The closest search, scoring by symbols, often proves its answer. Otherwise the linear set is
 * listed if that is quick, and failing that the answer is made least general. */
#ifndef LGG_STRATEGY_BEST_H
#define LGG_STRATEGY_BEST_H

#include "core/engine/rows/stream.h"

/* The one solution. The stream claims `optimal` only with a proof. */
Stream *best_stream(const Problem *problem);

#endif
