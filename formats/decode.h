/* Turns text, however it was saved, into UTF-8 with LF line ends. */
#ifndef LGG_DECODE_H
#define LGG_DECODE_H

#include <glib.h>

/* Decodes `*text`, a g_malloc() block of `*length` bytes and a NUL, in place or by replacing it.
 * Returns NULL, or what is wrong; then the text ends where the fault begins. */
const char *decode_text(char **text, gsize *length);

/* decode_text() would leave the text as it is. */
gboolean is_decoded(const char *text, gsize length);

/* The encoding to convert a stream from, told by its first bytes, which a NUL follows; release it
 * with g_free(). NULL if decode_text() can take the stream's parts one at a time. */
char *decode_stream_encoding(const char *text, gsize length);

#endif
