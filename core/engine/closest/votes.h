/* The search for a plan (plan.h) of small distance, in a graph of two inputs that is too large to
 * try every set of variables. The distance pays for a variable once, however often it is used. A
 * plan is the cheapest pattern under a price for each use, so this is a search for prices.
 *
 * Every position of the pattern casts one vote, and spreads it over the choices that it could make:
 * most to the cheapest, and some to those that are nearly as cheap. A variable that draws many
 * votes becomes cheap, and so draws more. In a*b + b*c against x*y + y*z, the row (b,y) can serve
 * two products and every other row only one, so it wins, and pulls (a,x) and (c,z) in after it.
 * This is the idea of graduated assignment in graph matching.
 *
 * A pass solves the graph once and counts the votes. A round, here, is several passes that end in a
 * plan. The first plan comes from prices that also give a lower bound, and rounds go on until a
 * plan meets that bound or the steps are used up.
 */
#ifndef LGG_VOTES_H
#define LGG_VOTES_H

#include "plan.h"

/* How long it goes on. The bounds on steps do not hold for the first round. */
typedef struct {
    guint n_rounds;     /* the regular rounds; 0 for none at all */
    gint64 most_steps;  /* after which no regular round begins */
    gint64 spare_steps; /* until which extra rounds begin, more of them in a larger graph */
    guint64 floor;      /* a distance that cannot be beaten */
    guint32 seed;       /* of its random choices */
} Voting;

/* Fills `plan` with the closest that it finds. It gives one even if the budget has run out. */
void graph_vote(const Graph *graph, const Voting *voting, Plan *plan);

#endif
