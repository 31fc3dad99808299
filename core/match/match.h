/* What the command needs of a match, beyond lgg.h. */
#ifndef LGG_MATCH_H
#define LGG_MATCH_H

#include "core/support/budget.h"

/* It has no bounds until they are set here. Once it has run out, lgg_match_next() returns FALSE. */
Budget *match_budget(LggMatch *match);

#endif
