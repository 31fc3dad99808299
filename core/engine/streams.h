/* The streams of the exact algorithm. exact_stream() picks the one for a problem. */
#ifndef LGG_STREAMS_H
#define LGG_STREAMS_H

#include "core/engine/rows/stream.h"

Stream *exact_stream(const Problem *problem);

/* For absorption alone, or no theory at all: the plain members first. */
Stream *plain_stream(const Problem *problem);

/* For shapes and subsorts: the product of the streams that `open` gives for the independent parts
 * of a problem. */
Stream *product_stream(const Problem *problem, Stream *(*open)(const Problem *part));

typedef enum {
    RIGID_ANY,
    RIGID_DERIVED,   /* by derivations alone, which are what the other paths are tested against */
    RIGID_NOT_PLAIN, /* likewise, without the members that plain_stream() begins with */
} RigidMethod;

/* For any problem that does not collapse; RIGID_NOT_PLAIN needs two inputs and no shapes. */
Stream *rigid_stream(const Problem *problem, RigidMethod method);

/* For units, idempotency and laws of unknown effect. */
Stream *collapse_stream(const Problem *problem);

/* The one solution that keeps the most symbols. */
Stream *best_stream(const Problem *problem);

#endif
