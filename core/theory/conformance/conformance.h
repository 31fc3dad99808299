/* The conformance kit: tests a plugin's law on small terms and seeded random ones, alone and on
 * each shape. */
#ifndef LGG_CONFORMANCE_H
#define LGG_CONFORMANCE_H

#include "core/lgg-plugin.h"

/* Appends indented lines that say where the law passed, what it refused, and each failure with a
 * counterexample. FALSE if it failed anywhere, or could not be declared at all. */
gboolean conformance_verify(const LggRegistry *registry, const LggLawType *type, GString *report);

#endif
