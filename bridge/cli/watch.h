/* Looks after long work: flushes what was found, shows progress on a terminal, and turns Ctrl-C
 * into an orderly stop. */
#ifndef LGG_WATCH_H
#define LGG_WATCH_H

#include "command.h"
#include "core/support/budget.h"

/* `run`, `n_found` and `cut_short` may be read; the rest is private. */
typedef struct {
    Invocation *run;
    Budget *budget;
    guint64 n_found;
    const char *cut_short; /* after watch_end(): what stopped the work early, or NULL */
    gint64 start, next_flush, next_progress; /* on GLib's monotonic clock */
    gboolean shows_progress, progress_shown, limits_silence;
    GError *error; /* from writing; it cancels the work */
} Watch;

/* Gives `budget` the bounds of the command line, and watches it until watch_end(). */
void watch_begin(Watch *watch, Invocation *run, Budget *budget);

/* For a listing. On a terminal and without --timeout, it stops after ten seconds with no news. */
void watch_limit_silence(Watch *watch);

/* Call it when the output holds whole lines again, `n_found` more answers among them. */
void watch_found(Watch *watch, guint n_found);

/* Flushes, and sets the exit status from the reason why the work stopped. FALSE if writing failed,
 * or if `error` was set already. */
gboolean watch_end(Watch *watch, LggStop stop, GError **error);

#endif
