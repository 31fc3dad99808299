/* A Maude interpreter as a child process, spoken to through its standard streams.
 *
 * The child leads a process group of its own. The whole group is killed and the child reaped when
 * an exchange fails, when a signal asks lgg to stop during one, and when the process is freed. */
#ifndef LGG_MAUDE_PROCESS_H
#define LGG_MAUDE_PROCESS_H

#include "formats/format.h"

typedef struct MaudeProcess MaudeProcess;

/* Starts LGG_MAUDE, or `maude` from PATH, in `folder`. */
MaudeProcess *process_start(const char *folder, GError **error);
void process_free(MaudeProcess *process);

/* Runs `commands` and returns what they printed, or NULL. Maude's diagnostics are appended to
 * `diagnostics` either way, unless that is NULL. After one failure every exchange fails.
 *
 * The exchange is held to the budget and the limit on memory of `context`, and to its timeout or
 * else a default one. The end of the answer is marked by a command in MARK_MODULE, which the first
 * exchange must define with MARK_DECLARATIONS. Maude drops its caches when it changes module, so
 * a series of questions should stay in that one. */
char *process_exchange(MaudeProcess *process, const FormatContext *context, const char *commands,
                       GString *diagnostics, GError **error);

#define MARK_MODULE "LGG-MARK"
#define MARK_DECLARATIONS "sort LggMark . op end : -> LggMark ."

/* FALSE once an exchange has failed. */
gboolean process_is_running(const MaudeProcess *process);
/* The lines that Maude has read so far, by which it numbers those in its warnings. */
guint64 process_lines_sent(const MaudeProcess *process);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MaudeProcess, process_free)

#endif
