#include "text.h"

enum {
    KEPT_BYTES = 1 << 20,
};

void text_reset(GString **text)
{
    if ((*text)->allocated_len > KEPT_BYTES) {
        g_string_free(*text, TRUE);
        *text = g_string_new(NULL);
    }
    text_end(*text, (*text)->str);
}

char *text_grow(GString *out, const char *to, gsize length)
{
    gsize used = (gsize)(to - out->str);
    /* GLib would choose a size that does not suit huge pages. */
    out->allocated_len = vector_next_capacity(out->allocated_len, used + length + 1, 1);
    out->str = vector_resized(out->str, out->allocated_len, 1);
    text_end(out, out->str + used);
    return text_cursor(out);
}
