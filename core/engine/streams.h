/* The streams of the exact algorithm. exact_stream() picks the one for a problem. */
#ifndef LGG_STREAMS_H
#define LGG_STREAMS_H

#include "problem.h"

Stream *exact_stream(const Problem *problem);

/* For absorption alone, or no theory at all: the plain members first. */
Stream *plain_stream(const Problem *problem);

/* For shapes and subsorts: the product of the independent parts of a problem. */
Stream *product_stream(const Problem *problem);

/* For any problem that does not collapse. With `skip_plain`, which needs two inputs and no shapes,
 * it leaves out the members that plain_stream() begins with. */
Stream *rigid_stream(const Problem *problem, gboolean skip_plain);

/* For units, idempotency and laws of unknown effect. */
Stream *collapse_stream(const Problem *problem);

/* The one solution that keeps the most symbols. */
Stream *best_stream(const Problem *problem);

#endif
