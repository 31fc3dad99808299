/* Tries a property on many random problems, and reports each failure as a command line.
 *
 * LGG_MODEL_ROUNDS sets the number of problems of each family, and LGG_MODEL_SEED the seed of the
 * first. LGG_MODEL_FAMILY picks one family. LGG_MODEL_VERBOSE prints each search before it runs. */
#ifndef MODEL_ROUNDS_H
#define MODEL_ROUNDS_H

#include "trial.h"

/* Fails the current test if the property records a fault in any round. */
void model_run_rounds(const Family *family, guint default_rounds, void (*property)(Trial *trial));

/* Records a fault, unless there is one already. In `format`, each %t takes a Tree, %s a string and
 * %u a guint. Returns FALSE. */
gboolean trial_fail(Trial *trial, const char *format, ...);

/* Prints the search in hand, if that was asked for. */
void trial_announce(const Trial *trial);

#endif
