/* Items that the user takes as laws, with --equations. */
#ifndef LGG_INPUT_EQUATIONS_H
#define LGG_INPUT_EQUATIONS_H

#include "input.h"

/* Adds a law to the document for each such item. One that is named is declared, and must be an
 * equation. Those of "all" count as detected, so that the theory may leave them out. */
gboolean equations_from_items(LggInput *input, GError **error);

/* An item that has become a law is no input, unless it was asked for. TRUE if `picked` changed. */
gboolean equations_leave_picked(LggInput *input);

#endif
