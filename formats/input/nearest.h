/* Finds the name that a misspelt one was meant to be. */
#ifndef LGG_INPUT_NEAREST_H
#define LGG_INPUT_NEAREST_H

#include <glib.h>

/* Of the names offered so far, the one most like `wanted`. Set that, and zero the rest. */
typedef struct {
    const char *wanted;
    const char *name; /* borrowed; NULL until one is offered */
    guint distance;   /* letters to add, drop, change or swap; case does not count */
} Nearest;

/* TRUE if `name` is the nearest so far. */
gboolean nearest_offer(Nearest *nearest, const char *name);

#endif
