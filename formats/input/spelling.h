/* Names that are probably misspelt, and what was meant. */
#ifndef LGG_INPUT_SPELLING_H
#define LGG_INPUT_SPELLING_H

#include "input.h"

/* Of the names offered so far, the one most like `wanted`. Set that, and zero the rest. */
typedef struct {
    const char *wanted;
    const char *name; /* borrowed; NULL until one is offered */
    guint distance;   /* letters to add, drop, change or swap; case does not count */
} Nearest;

/* TRUE if `name` is the nearest so far. */
gboolean nearest_offer(Nearest *nearest, const char *name);

/* Warns of each added law whose symbol is nowhere in the input, if a name there is much like it or
 * if nothing else that its declaration names is there either. */
void warn_of_misspelt_laws(const LggInput *input);

#endif
