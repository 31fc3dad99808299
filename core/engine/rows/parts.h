/* Cuts a problem into a skeleton, which all least general patterns share, and independent parts.
 *
 * The skeleton follows the inputs from the top for as long as there is only one way to go on, and
 * has a hole wherever there are several. Holes that might share a variable form one part.
 *
 * With a commutative f, the inputs g(f(a,b), f(c,d)) and g(f(i,j), f(k,l)) have the skeleton
 * g(X1,X2). Its two holes have no subterm in common, so each is a part.
 *
 * Equal entries are a hole too, since a variable from elsewhere may reach into them: g(f(a,b),a)
 * and g(f(a,b),b) have the member g(f(X,Y),X), beside g(f(a,b),X). */
#ifndef LGG_PARTS_H
#define LGG_PARTS_H

#include "stream.h"

typedef struct {
    Solution skeleton; /* a variable for each hole, and for each solved or fixed row */
    Handles
        values; /* by variable: LGG_NO_TERM for a hole of some part, else the term to put there */
    VECTOR(Handles) parts; /* the indices of each one's holes */
} Parts;

/* Fills zeroed `parts`, for a problem in which no law collapses. FALSE if it has to be solved
 * whole, or the budget ran out. */
gboolean parts_find(const Problem *problem, Parts *parts);
void parts_clear(Parts *parts);

#endif
