/* Generalization with variadic symbols: the usual methods run on the ranked inputs (ranking.h), and
 * their solutions are restored. Their claims hold as they are.
 *
 * With variadic(f), the inputs f(a) and f(a,b,c) are ranked as f([a]) and f([a];[b];[c]). Their
 * closest generalization f([a];X1) comes back as f(a,X1...), where X1... is the empty run in the
 * one input and b,c in the other. */
#ifndef LGG_VARIADIC_STREAM_H
#define LGG_VARIADIC_STREAM_H

#include "core/engine/strategy/strategy.h"

/* As strategy_open(), where ranking_is_needed(). NULL if the laws cannot be restated. */
Stream *variadic_stream(const Problem *problem, Goal goal, GError **error);

#endif
