/* Items as users name them: by number, by range, or by label. */
#ifndef LGG_INPUT_PICK_H
#define LGG_INPUT_PICK_H

#include "input.h"

/* Appends the numbers of the items that `list` names, as in "7,2-5,credit". A label stands for all
 * items that have it. `option` is for messages. */
gboolean pick_numbers(const LggInput *input, const char *option, const char *list, Handles *numbers,
                      GError **error);

/* Fills the input's `picked`: by its option, or else with all items that are not merely imported.
 */
gboolean pick_inputs(LggInput *input, GError **error);

#endif
