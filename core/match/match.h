/* What the command needs of a match, beyond lgg.h. */
#ifndef LGG_MATCH_H
#define LGG_MATCH_H

#include "core/support/budget.h"

/* It has no bounds until they are set here. */
Budget *match_budget(LggMatch *match);

#endif
