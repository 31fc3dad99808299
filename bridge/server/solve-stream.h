/* The input of lgg solve: bytes as they arrive, cut into batches of records. */
#ifndef LGG_SOLVE_STREAM_H
#define LGG_SOLVE_STREAM_H

#include "core/support/vector.h"
#include "formats/exchange/split.h"
#include "formats/source.h"

typedef struct {
    Piece piece;
    gsize start, length;  /* in the batch's text, where a NUL follows it */
    guint64 line, column; /* from 1 */
    gboolean too_large;   /* only its beginning was kept */
} Record;

/* It owns both. The text is as it was saved, unless that was in a wide encoding. */
typedef struct {
    ExchangeSpelling spelling;
    GString *text;
    VECTOR(Record) records;
} Batch;

typedef struct Stream Stream;

/* `path` is "-" for standard input. */
Stream *stream_open(const char *path, const Limits *limits, GError **error);
void stream_free(Stream *stream);
/* For messages. */
const char *stream_name(const Stream *stream);

/* Refills the batch with up to `most` records. It waits for input only while it has none, so an
 * empty batch means the end. Each PIECE_START is matched by a PIECE_END, of no length if the stream
 * lacks it. */
gboolean stream_take(Stream *stream, Batch *batch, guint most, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Stream, stream_free)

#endif
