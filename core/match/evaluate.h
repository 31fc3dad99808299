/* For narrowing: the ways in which an application in the pattern can have a given normal form. */
#ifndef LGG_EVALUATE_H
#define LGG_EVALUATE_H

#include "unify.h"

/* Adds the ways that the shape and the stated equations give, for a `target` that may hold
 * unknowns. FALSE if those are not all, so that the splits of `target` are worth trying too. */
gboolean evaluate_by_rules(Ways *ways, LggTerm pattern, LggTerm target);

/* Adds the way for one split of the target, whose open parts become new unknowns. */
void evaluate_by_split(Ways *ways, LggTerm pattern, const LggTerm *parts);

/* The pattern as backtracking can match it. New unknowns stand for its applications that have open
 * splits, and for its variables whose `values` are compound; it demands that they evaluate so. */
LggTerm evaluate_abstraction(Ways *ways, LggTerm pattern, const LggTerm *values);

#endif
