#include "text.h"

char *text_grow(GString *out, const char *to, gsize length)
{
    gsize used = (gsize)(to - out->str);
    g_string_set_size(out, used + length);
    g_string_truncate(out, used);
    block_prepare(out->str, out->allocated_len);
    return text_cursor(out);
}
