/* Prices for the variables of a graph, under which a cheapest plan is a close one.
 *
 * A variable is paid for once and is then free, as a facility is in facility location. No fixed
 * price for each use says that, but these say a part of it. */
#ifndef LGG_PRICES_H
#define LGG_PRICES_H

#include "plan.h"

/* The score of the distance. Its ties go to the pattern with more symbols. */
Score score_of_distance(const Graph *graph);

/* Fills `prices`, by vertex, with each variable's weight shared among the most uses that it can
 * have in a pattern of a distance up to `most_distance`, and sets the shares of aliases to match.
 * Under them no pattern costs more than its distance. */
void graph_share_prices(Graph *graph, double most_distance, double *prices);

/* Makes the plan's variables free and plans again, as long as the distance falls. It never rises.
 * `plan` must be the last that the planner followed. */
void plan_descend(Planner *planner, Plan *plan);

#endif
