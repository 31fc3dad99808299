/* Finds the facts about a problem that methods and the strategy go by: the last fields of Problem.
 * They are found once, before any method runs. */
#ifndef LGG_FACTS_H
#define LGG_FACTS_H

#include "problem.h"

void facts_find(Problem *problem);

/* For a copy of a problem that was made linear, or given parts of the inputs. What was found of the
 * laws stays; absorbers may now be in fewer inputs, or no longer meet. */
void facts_narrow(Problem *part);

#endif
