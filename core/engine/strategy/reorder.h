/* The walk in step (linear/linear.h) for a set of several members, with the closest moved to the
 * front. Without shapes, no other numbered pattern is equivalent to that one, so it is easy to pass
 * over when the walk comes to it. */
#ifndef LGG_STRATEGY_REORDER_H
#define LGG_STRATEGY_REORDER_H

#include "core/engine/rows/stream.h"

/* Takes over `walk`, a stream for the set of `problem`. */
Stream *reorder_stream(const Problem *problem, Stream *walk);

#endif
