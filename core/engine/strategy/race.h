/* The race: shares the time for a set between a chart and a method that streams.
 *
 * A chart finds a whole set quickly if it is small, but gives nothing before its end, and starts
 * afresh in each turn. So it takes turns with enumeration, or with rounds where laws collapse. That
 * other method begins with the closest answer. When the chart ends, it lists the members that are
 * still missing. */
#ifndef LGG_STRATEGY_RACE_H
#define LGG_STRATEGY_RACE_H

#include "core/engine/rows/stream.h"

Stream *race_stream(const Problem *problem);
/* The other method has all the time. */
Stream *race_without_chart(const Problem *problem);

#endif
