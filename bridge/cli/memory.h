/* How much memory the command may use, and what happens when there is no more. */
#ifndef LGG_MEMORY_H
#define LGG_MEMORY_H

#include "output.h"

/* Half of the least that the machine, the control group and the resource limits allow. The other
 * half is for what no budget counts, such as a table while it grows. */
guint64 memory_default_bound(void);

/* Has the allocator map each large block by itself, so that it can lie on huge pages. */
void memory_map_large_blocks(void);

/* From now on a failed allocation, on which GLib and GMP would abort, abandons `output` and ends
 * the process with a message and `status`. */
void memory_exit_when_exhausted(Output *output, int status);

#endif
