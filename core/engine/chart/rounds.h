/* Rounds of charts with ever wider limits, for sets that no chart gives whole.
 *
 * When: laws collapse, and the set is infinite, does not exist, or takes too long.
 * In:   such a problem, and perhaps one generalization that was shown already.
 * Out:  sound solutions, those of each round by distance. Nothing is claimed of the set. It ends
 * when a round brings nothing new, or outruns its share of work.
 *
 * A chart (chart.h) keeps a bounded number of patterns for each row. A cycle is a row that is its
 * own child, as (1,0) is in (1,0) * (1,0). Cycles may give an endless chain of ever less general
 * patterns: in a semiring, 1 and 0 give X, X*X, X*X*X, and so on. Its start is the most useful. So
 * a pattern from a cycle displaces a more general one only where the chain is known to end. */
#ifndef LGG_ROUNDS_H
#define LGG_ROUNDS_H

#include "core/engine/rows/stream.h"

/* `shown` is a numbered pattern, or LGG_NO_TERM. */
Stream *rounds_stream(const Problem *problem, LggTerm shown);

#endif
