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
    g_string_set_size(out, used + length);
    g_string_truncate(out, used);
    block_prepare(out->str, out->allocated_len);
    return text_cursor(out);
}
