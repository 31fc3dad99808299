/* An algorithm from a plugin, as a stream. */
#ifndef LGG_FOREIGN_H
#define LGG_FOREIGN_H

#include "core/engine/rows/stream.h"

typedef struct {
    void (*write)(const char *line, gpointer data); /* or NULL */
    gpointer data;
} Tracer;

/* NULL if the algorithm refuses the problem. */
Stream *foreign_stream(const Problem *problem, const LggAlgorithm *algorithm, Tracer tracer,
                       GError **error);

#endif
