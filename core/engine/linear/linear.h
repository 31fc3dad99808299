/* The walk in step: each solution in time linear in its size.
 *
 * When: every argument keeps its position. That is so without laws, or with absorption alone, and
 *       without subsorts; and for inputs that are all equal.
 * In:   such a problem, and a method for the members that the walk does not reach.
 * Out:  the minimal complete set, and usually its size, or whether it is finite.
 *
 * Without laws there is one solution: g(a,h(a)) and g(b,h(b)) give g(X,h(X)). Where an absorber e
 * faces a product, it goes down to one argument, and the others are erased and stay as they are. So
 * e and f(a,b) give f(X,b) and f(a,X). These are the plain members. They are the whole set if the
 * problem is linear. Otherwise a variable may also stand in an erased part, as in g(f(a,Y),Y) for
 * g(e,e) and g(f(a,b),b), and the other method lists such members afterwards. */
#ifndef LGG_LINEAR_H
#define LGG_LINEAR_H

#include "core/engine/rows/stream.h"

/* Lists the set; with `skip_plain`, only the members that have a variable in an erased part. */
typedef Stream *(*RestMethod)(const Problem *problem, gboolean skip_plain);

Stream *linear_stream(const Problem *problem, RestMethod open_rest);

#endif
