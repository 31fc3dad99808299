/* From the command line to an LggInput. */
#ifndef LGG_READING_H
#define LGG_READING_H

#include "command.h"
#include "formats/input/input.h"

/* The input that the options describe, not yet read; NULL with an error. The invocation owns it.
 * Its arguments are terms: a command that takes files there calls options_take_files() first. */
LggInput *invocation_input(Invocation *run, GError **error);

/* The same, read. It also reports the laws in play that the user did not declare. */
LggInput *invocation_read(Invocation *run, GError **error);

/* Bounds the whole run by the options' timeout, which may have changed. */
void invocation_set_deadline(const Invocation *run);

#endif
