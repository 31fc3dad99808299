/* The commands of lgg, and what each is given. */
#ifndef LGG_COMMAND_H
#define LGG_COMMAND_H

#include "core/theory/registry.h"
#include "formats/lgg-formats.h"
#include "options.h"
#include "output.h"

typedef enum {
    STATUS_ANSWERED = 0,
    STATUS_NO = 1,      /* no match, or a plugin that fails its tests */
    STATUS_BAD = 2,     /* usage or input */
    STATUS_LIMIT = 3,   /* out of time or memory */
    STATUS_SIGNAL = 128 /* plus the signal that stopped the work */
} Status;

/* One run of the program; main() owns it all. */
typedef struct {
    Options *options;
    Output *output;
    LggRegistry *registry; /* see invocation_registry() */
    LggInput *input;       /* see reading.h; NULL until then */
    Status status;         /* for a command that ends without an error to change */
} Invocation;

/* The plugins, loaded on first use; NULL with an error. */
const LggRegistry *invocation_registry(Invocation *run, GError **error);

/* Prints the input's warnings on standard error, and forgets them. */
void invocation_warn(Invocation *run);

/* Prints a line on standard error, after any warnings, unless --quiet was given. */
void invocation_note(Invocation *run, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* Each writes to the output, which its caller commits. After an error, the caller reports it and
 * takes the exit status from its code. */
gboolean command_generalize(Invocation *run, GError **error);
gboolean command_match(Invocation *run, GError **error);
gboolean command_mine(Invocation *run, GError **error);
gboolean command_solve(Invocation *run, GError **error);
gboolean command_convert(Invocation *run, GError **error);
gboolean command_list(Invocation *run, GError **error);
gboolean command_theories(Invocation *run, GError **error);

#endif
