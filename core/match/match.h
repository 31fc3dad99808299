/* What the command needs of a match, beyond lgg.h. */
#ifndef LGG_MATCH_H
#define LGG_MATCH_H

#include "core/support/budget.h"

/* FALSE if a substitution may have been passed over; docs/equations.md says when. */
gboolean match_is_complete(const LggMatch *match);

#endif
