/* Joining the variables of a list that always stand together, where a unit allows that.
 *
 * The search gives every operand without a partner a variable of its own. From a b c and a it makes
 * a X Y, where a X says the same, and is as close. */
#ifndef LGG_JOIN_H
#define LGG_JOIN_H

#include "core/engine/rows/stream.h"

/* Fills `joined` from a numbered solution without open entries. FALSE if nothing is worth joining.
 * The caller must check the result, and set the sorts of its variables from their rows. */
gboolean solution_join_variables(const Problem *problem, const Solution *solution,
                                 Solution *joined);

#endif
