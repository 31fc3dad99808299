/* What enumeration asks of the inputs, in its derivations and in its test. Each answer is found
 * when it is first needed. */
#ifndef LGG_ENUMERATE_INPUTS_H
#define LGG_ENUMERATE_INPUTS_H

#include "core/engine/rows/repeats.h"

/* Set `problem`, and zero the rest. */
typedef struct {
    const Problem *problem;
    Repeats *repeats; /* by input */
    Handles signature;
} Inputs;

Repeats *inputs_repeats(Inputs *inputs, guint input);
/* As problem_signature(). */
const Handles *inputs_signature(Inputs *inputs);
/* Every sort of the inputs' kinds has a term over that signature. */
gboolean inputs_inhabit_all_sorts(Inputs *inputs);
void inputs_clear(Inputs *inputs);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Inputs, inputs_clear)

#endif
