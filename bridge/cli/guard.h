/* Makes sure that the process ends at its timeout or on a signal, and leaves no file behind.
 *
 * Work that looks at guard_signal() and at its deadline stops by itself, and can keep what it has
 * found. The guard gives it a moment for that, and then ends the process: it may be waiting for a
 * pipe, or be inside another library. A signal that the parent ignores stays ignored. */
#ifndef LGG_GUARD_H
#define LGG_GUARD_H

#include "output.h"

/* How long the process may live on after its timeout, SIGINT or SIGTERM. */
typedef enum {
    GRACE_NONE,  /* nothing looks for a signal */
    GRACE_SHORT, /* time to stop other programs */
    GRACE_LONG,  /* time to write out what was found */
} Grace;

/* Starts the run's clock, with GRACE_NONE. The output is abandoned if the process is ended. */
void guard_begin(const Output *output);
/* Call it before the output is freed. */
void guard_end(void);

void guard_set_grace(Grace grace);

/* The time `seconds` after guard_begin(), on GLib's monotonic clock; 0 for 0. */
gint64 guard_time_at(double seconds);
/* The process ends with STATUS_LIMIT once the grace after this time is over; 0 is never. */
void guard_set_deadline(gint64 deadline);

/* SIGINT or SIGTERM, if one has come; else 0. */
int guard_signal(void);

/* Abandons the output, and ends the process with a message. Safe in a signal handler. */
G_GNUC_NORETURN void guard_die(int status, const char *message);
/* Ends the process as the signal would have. Safe in a signal handler. */
G_GNUC_NORETURN void guard_die_of(int signal_number);

#endif
