/* The checks before a search and after it: that the inputs make a problem, and --verify. */
#ifndef LGG_ENGINE_CHECK_H
#define LGG_ENGINE_CHECK_H

#include "rows/stream.h"

/* There are two or more terms, which need not be normal yet, of one kind. Under laws they must not
 * have billions of symbols if they will be used `as_trees`, without their sharing. */
gboolean check_inputs(const Problem *problem, gboolean as_trees, GError **error);

/* The solution's values fit the sorts of its variables, and rebuild each of the normal `inputs`. */
gboolean check_solution(LggTheory *theory, const LggTerm *inputs, guint width,
                        const Solution *solution, GError **error);

#endif
