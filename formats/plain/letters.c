#include "letters.h"

#define TWO(first, kind) [first] = (kind), [(first) + 1] = (kind)
#define EIGHT(first, kind)                                                                         \
    TWO(first, kind), TWO((first) + 2, kind), TWO((first) + 4, kind), TWO((first) + 6, kind)
#define ALPHABET(first, kind)                                                                      \
    EIGHT(first, kind), EIGHT((first) + 8, kind), EIGHT((first) + 16, kind), TWO((first) + 24, kind)

const guint8 plain_letters[256] = {
    ALPHABET('a', NAME_WORD), ['$'] = NAME_WORD,       ALPHABET('A', NAME_CAPITAL),
    ['_'] = NAME_CAPITAL,     EIGHT('0', NAME_NUMBER), TWO('8', NAME_NUMBER),
};

gboolean continues_word(const char *at)
{
    if ((guchar)*at < 0x80)
        return plain_letters[(guchar)*at] != NAME_NONE;
    gunichar character = g_utf8_get_char(at);
    return g_unichar_isalnum(character) || g_unichar_ismark(character);
}
