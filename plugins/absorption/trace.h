/* Derivations and abstraction sets, in the paper's notation. The label n is the variable n. */
#ifndef AUNIF_TRACE_H
#define AUNIF_TRACE_H

#include "configuration.h"

/* A StepObserver: one line, with the rule and the configuration that it gave. */
void trace_step(const Configuration *configuration, const char *rule);

/* A final configuration's generalization, substitutions and abstraction sets. */
void trace_final(const Configuration *configuration, guint64 number);

#endif
