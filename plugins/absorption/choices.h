/* Backtracking by replay. A run asks choices_pick() at each branch; choices_advance() then sets up
 * the next run, until every path was taken. A run that gives up early prunes all below it. */
#ifndef AUNIF_CHOICES_H
#define AUNIF_CHOICES_H

#include <glib.h>

typedef struct {
    GArray *made; /* of Choice, along the current path */
    guint cursor;
    gboolean started;
} Choices;

void choices_init(Choices *choices);
void choices_clear(Choices *choices);
/* Goes back to before the first path. */
void choices_restart(Choices *choices);
/* Call it before every run. FALSE when no path is left. */
gboolean choices_advance(Choices *choices);
/* One of `n_options`, from 0. */
guint choices_pick(Choices *choices, guint n_options);

#endif
