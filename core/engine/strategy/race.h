/* The race: shares the time for a set between a chart and a method that streams.
 *
 * A chart finds a whole set quickly if it is small, but gives nothing before its end, and starts
 * afresh in each turn. So it takes turns with enumeration, or with rounds where laws collapse. The
 * first solution comes from the closest answer. Once a chart finishes, the race lists those of its
 * members that the other method has not. */
#ifndef LGG_STRATEGY_RACE_H
#define LGG_STRATEGY_RACE_H

#include "core/engine/rows/stream.h"

Stream *race_stream(const Problem *problem);
/* The other method has all the time. */
Stream *race_without_chart(const Problem *problem);

#endif
