/* Runs a test of a plugin in a process of its own, so that a callback that crashes or never returns
 * is a finding like any other. */
#ifndef LGG_ISOLATION_H
#define LGG_ISOLATION_H

#include "core/lgg.h"

typedef struct Isolation Isolation;

/* It must do the same in every run. It returns text, which is released with g_free(). */
typedef char *(*IsolatedTest)(gpointer data, Isolation *isolation);

/* What the test returned. Or NULL, and `fault` says at which step it crashed or hung. */
char *isolation_run(IsolatedTest test, gpointer data, char **fault);

/* For the test, before each step that calls the plugin: it is `doing` something to `term`. */
void isolation_step(Isolation *isolation, const char *doing, const LggStore *store, LggTerm term);

#endif
