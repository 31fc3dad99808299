/* Finds where the records of a stream end, without parsing them, so that each can be read alone and
 * a broken one spoils no other. It works on bytes in any encoding that extends ASCII. */
#ifndef LGG_EXCHANGE_SPLIT_H
#define LGG_EXCHANGE_SPLIT_H

#include "grammar.h"

typedef enum {
    PIECE_UNFINISHED,
    PIECE_GAP,    /* white space, a comment, a byte order mark or an XML prolog */
    PIECE_RECORD, /* or broken text where a record should be */
    PIECE_START,  /* the tag <exchange> */
    PIECE_END,    /* the tag </exchange> */
} Piece;

/* Set `spelling`, keep `column` up to date, and zero the rest. */
typedef struct {
    ExchangeSpelling spelling;
    guint64 column; /* of the start of the piece, from 0 */
    guint8 state, piece;
    guint8 closes; /* in an XML tag: it ends an element */
    char quote;
    const char *terminator; /* of what is being skipped */
    gsize depth;
} Splitter;

/* Moves `*at` toward the end of the current piece, and says what the piece is if it gets there.
 * Otherwise call it again from there with more text, or with `last` if there is no more. There must
 * be a NUL at `end`. */
Piece splitter_scan(Splitter *splitter, const char **at, const char *end, gboolean last);

#endif
