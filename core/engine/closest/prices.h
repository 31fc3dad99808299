/* Prices for the variables of a graph, under which a cheapest plan (plan.h) has a small distance.
 *
 * In the distance a variable is paid for once, with the weight of its values, and is then free, as
 * a facility is in facility location. A plan pays a fixed price at each use, which can say only a
 * part of that. If a and b each occur three times, then 2/3 for each use of the row (a,b) never
 * overpays its weight of 2. And once a pattern has that variable anyway, a further use is free. */
#ifndef LGG_PRICES_H
#define LGG_PRICES_H

#include "plan.h"

/* The score of the distance. Its ties go to the pattern with more symbols. */
Score score_of_distance(const Graph *graph);

/* Shares each variable's weight among the most uses that it can have in a pattern of a distance up
 * to `most_distance`. Under those prices no such pattern costs more than its distance. */
void planner_share_prices(Planner *planner, double most_distance);
/* The distance matters only for how many copies of a variable idempotency can merge. This is for a
 * graph that merges none. */
#define NO_MERGED_COPIES 0
/* From now on, a use in an erased position pays the whole price again. */
void planner_stop_sharing(Planner *planner);

/* Makes the plan's variables free and plans again, a few times while the distance falls. It never
 * rises. The planner must not be sharing prices. */
void plan_descend(Planner *planner, Plan *plan);

#endif
