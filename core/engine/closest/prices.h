/* Prices for the variables of a graph, under which a cheapest plan is a close one.
 *
 * A variable is paid for once and is then free, as a facility is in facility location. No fixed
 * price for each use says that, but these say a part of it. */
#ifndef LGG_PRICES_H
#define LGG_PRICES_H

#include "plan.h"

/* The score of the distance. Its ties go to the pattern with more symbols. */
Score score_of_distance(const Graph *graph);

/* Shares each variable's weight among the most uses that it can have in a pattern of a distance up
 * to `most_distance`. Under those prices no such pattern costs more than its distance. */
void planner_share_prices(Planner *planner, double most_distance);

/* Makes the plan's variables free and plans again, a few times while the distance falls. It never
 * rises. The planner must have no `alias_shares`. */
void plan_descend(Planner *planner, Plan *plan);

#endif
