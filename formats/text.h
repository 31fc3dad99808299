/* Appending to a GString in inner loops, where a call into GLib for each piece would cost more than
 * copying the few bytes of a name.
 *
 * A printer keeps a cursor: text_room() says where to write, and text_end() takes in what was
 * written. In between, the string's length is out of date. */
#ifndef LGG_TEXT_H
#define LGG_TEXT_H

#include "core/terms/store.h"

/* Empties the string, and replaces it if it holds much memory. */
void text_reset(GString **text);

char *text_grow(GString *out, const char *to, gsize length);

static inline char *text_cursor(const GString *out)
{
    return out->str + out->len;
}

/* Makes room for `length` bytes at the cursor `to`, and returns where that is now. */
static inline char *text_room(GString *out, char *to, gsize length)
{
    gboolean fits = (gsize)(to - out->str) + length < out->allocated_len;
    return G_LIKELY(fits) ? to : text_grow(out, to, length);
}

static inline void text_end(GString *out, char *to)
{
    *to = '\0';
    out->len = (gsize)(to - out->str);
}

static inline void text_append(GString *out, const char *text, gsize length)
{
    text_end(out, (char *)memcpy(text_room(out, text_cursor(out), length), text, length) + length);
}

/* Writes a symbol's name, given room for NAME_CHUNK bytes more than it has. Copies of a fixed size
 * are quicker than one of the right size. */
static inline char *text_put_name(char *to, const Symbol *symbol)
{
    const char *name = symbol->name;
    gsize length = symbol->length;
    memcpy(to, name, NAME_CHUNK);
    for (gsize i = NAME_CHUNK; i < length; i += NAME_CHUNK)
        memcpy(to + i, name + i, NAME_CHUNK);
    return to + length;
}

#endif
