/* Where results go: standard output, or a file that is replaced all at once or not at all. */
#ifndef LGG_OUTPUT_H
#define LGG_OUTPUT_H

#include "core/lgg.h"

/* Append to `text`; the rest is private. */
typedef struct {
    GString *text;
    char *name;      /* for messages */
    char *target;    /* the file to write, past any symbolic links; NULL for standard output */
    char *temporary; /* beside the target, from the first flush until the commit */
    int fd;          /* or -1 until the first flush */
    gboolean is_terminal;
    gint n_writing; /* atomic: the threads inside output_write() */
} Output;

/* `path` is NULL or "-" for standard output. Fails early if the file could not be written. */
Output *output_new(const char *path, GError **error);
/* Without a commit, the file stays as it was and what was not flushed is lost. */
void output_free(Output *output);

/* Writes at once, ahead of what the output's own `text` holds. */
gboolean output_write(Output *output, const GString *text, GError **error);
/* Writes and empties `text`. */
gboolean output_flush(Output *output, GError **error);
/* Flushes if there is much to write, or if someone is watching. */
gboolean output_flush_if_due(Output *output, GError **error);
/* Flushes, and puts the file in place. */
gboolean output_commit(Output *output, GError **error);

/* TRUE on a terminal that shows colours, unless NO_COLOR turns them off. */
gboolean output_has_colours(const Output *output);

/* These two are safe in a signal handler. */

gboolean output_is_writing(const Output *output);
/* Removes the unfinished file, for a process that is about to die. */
void output_abandon(const Output *output);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Output, output_free)

#endif
