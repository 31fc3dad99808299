/* From patterns to solutions, and sets of patterns up to renaming. */
#ifndef LGG_PATTERN_H
#define LGG_PATTERN_H

#include "problem.h"

/* The normal form of `pattern` with the variables X1, X2, ... for its placeholders of every kind,
 * from left to right. Appends the placeholders replaced to `originals`, which may be NULL. */
LggTerm pattern_number(const Problem *problem, LggTerm pattern, Handles *originals);

/* Appends the distinct variables of a numbered pattern. */
void pattern_variables(const Problem *problem, LggTerm pattern, Handles *variables);

/* Numbers a generalization and finds its rows by matching. FALSE if the budget ran out. */
gboolean pattern_solve(const Problem *problem, LggTerm pattern, Solution *solution);

/* Numbers the variables of a solution from left to right, and drops those that do not occur. */
void solution_renumber(const Problem *problem, Solution *solution);
/* Gives variables whose rows agree one name. */
void solution_merge(const Problem *problem, Solution *solution);

/* Adds a numbered pattern to a set that starts zeroed. FALSE if a renaming of it is there. */
gboolean patterns_add(const Problem *problem, Slots *set, LggTerm pattern);

/* Keeps an antichain: adds `pattern` unless a member is an instance of it, and drops the members of
 * which it is an instance. Of equivalent patterns the smaller stays. TRUE if it was added. */
gboolean antichain_add(const Problem *problem, Handles *antichain, LggTerm pattern);

#endif
