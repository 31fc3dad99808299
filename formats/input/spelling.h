/* Laws whose symbol is probably misspelt. */
#ifndef LGG_INPUT_SPELLING_H
#define LGG_INPUT_SPELLING_H

#include "input.h"

/* Warns of each added law whose symbol is nowhere in the input, if a name there is much like it or
 * if nothing else that its declaration names is there either. */
void warn_of_misspelt_laws(const LggInput *input);

#endif
