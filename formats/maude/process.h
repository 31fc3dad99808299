/* A Maude interpreter as a child process, spoken to through its standard streams.
 *
 * The child leads a process group of its own. The whole group is killed and the child reaped when
 * an exchange fails, when a signal asks lgg to stop during one, and when the process is freed. */
#ifndef LGG_MAUDE_PROCESS_H
#define LGG_MAUDE_PROCESS_H

#include "formats/format.h"

typedef struct MaudeProcess MaudeProcess;

/* Starts LGG_MAUDE, or `maude` from PATH, in `folder`, which may be NULL. Each exchange is held to
 * the limit on memory of `context`, and to its timeout or else a default one. */
MaudeProcess *process_start(const char *folder, const FormatContext *context, GError **error);
void process_free(MaudeProcess *process);

/* Runs `commands` and returns what they printed, or NULL. Maude's diagnostics are appended to
 * `diagnostics` either way. After one failure every exchange fails.
 *
 * The end of the answer is marked by a command in `module`, which is MARK_MODULE or imports it.
 * Maude drops its caches when it changes module, so a series of questions should stay in one. */
char *process_exchange(MaudeProcess *process, const char *commands, const char *module,
                       GString *diagnostics, GError **error);

/* Defines MARK_MODULE; the first exchange must end with it. */
#define MARK_MODULE "LGG-MARK"
extern const char process_preamble[];

G_DEFINE_AUTOPTR_CLEANUP_FUNC(MaudeProcess, process_free)

#endif
