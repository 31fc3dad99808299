/* An algorithm from a plugin, as a stream. The lgg_task_*() functions of lgg-plugin.h, by which the
 * algorithm talks back, are here too. Unless it claims a minimal set, repeats are filtered out. */
#ifndef LGG_ENGINE_PLUGIN_H
#define LGG_ENGINE_PLUGIN_H

#include "core/engine/rows/stream.h"

typedef struct {
    void (*write)(const char *line, gpointer data); /* or NULL */
    gpointer data;
} Tracer;

/* NULL if the algorithm refuses the problem. */
Stream *plugin_stream(const Problem *problem, const LggAlgorithm *algorithm, Tracer tracer,
                      GError **error);

#endif
