#include "syntax.h"

#include <string.h>

static const char escaped[] = "\\'\n\r\t";
static const char escapes[] = "\\'nrt";

#define TWO(first, kind) [first] = (kind), [(first) + 1] = (kind)
#define EIGHT(first, kind)                                                                         \
    TWO(first, kind), TWO((first) + 2, kind), TWO((first) + 4, kind), TWO((first) + 6, kind)
#define ALPHABET(first, kind)                                                                      \
    EIGHT(first, kind), EIGHT((first) + 8, kind), EIGHT((first) + 16, kind), TWO((first) + 24, kind)

const guint8 plain_letters[256] = {
    ALPHABET('a', NAME_WORD), ['$'] = NAME_WORD,       ALPHABET('A', NAME_CAPITAL),
    ['_'] = NAME_CAPITAL,     EIGHT('0', NAME_NUMBER), TWO('8', NAME_NUMBER),
};

static gboolean continues_word(const char *at)
{
    if ((guchar)*at < 0x80)
        return plain_letters[(guchar)*at] != NAME_NONE;
    gunichar character = g_utf8_get_char(at);
    return g_unichar_isalnum(character) || g_unichar_ismark(character);
}

static const char *skip_digits(const char *at)
{
    while (g_ascii_isdigit(*at))
        at++;
    return at;
}

NameKind scan_rare_name(const char *text, const char **end)
{
    const char *at = text + (*text == '-');
    if (g_ascii_isdigit(*at)) {
        at = skip_digits(at);
        *end = at[0] == '.' && g_ascii_isdigit(at[1]) ? skip_digits(at + 1) : at;
        return NAME_NUMBER;
    }
    Level level = operator_level(text);
    if (level) {
        *end = text + operator_length(level);
        return NAME_OPERATOR;
    }
    for (at = text; continues_word(at);)
        at = g_utf8_next_char(at);
    *end = at;
    gunichar first = g_utf8_get_char(text);
    if (at > text)
        return first == '_' || g_unichar_isupper(first) ? NAME_CAPITAL : NAME_WORD;
    /* The star is how the wild card prints. */
    if (first < 0x80 || !g_unichar_ispunct(first) || g_str_has_prefix(text, "⋆"))
        return NAME_NONE;
    *end = g_utf8_next_char(text);
    return NAME_WORD;
}

void quote_name(GString *out, const char *name)
{
    g_string_append_c(out, '\'');
    for (const char *at = name; *at; at++) {
        const char *special = strchr(escaped, *at);
        if (special)
            g_string_append_printf(out, "\\%c", escapes[special - escaped]);
        else if (g_ascii_iscntrl(*at))
            g_string_append_printf(out, "\\x%02x", (guint)*at);
        else
            g_string_append_c(out, *at);
    }
    g_string_append_c(out, '\'');
}

/* Appends what the escape at `at` stands for, and returns its length; 0 if it is none. */
static gsize unescape(const char *at, GString *name)
{
    const char *special = at[1] ? strchr(escapes, at[1]) : NULL;
    if (special) {
        g_string_append_c(name, escaped[special - escapes]);
        return 2;
    }
    if (at[1] != 'x' || !g_ascii_isxdigit(at[2]) || !g_ascii_isxdigit(at[3]))
        return 0;
    int code = g_ascii_xdigit_value(at[2]) * 16 + g_ascii_xdigit_value(at[3]);
    if (code == 0)
        return 0;
    g_string_append_unichar(name, (gunichar)code);
    return 4;
}

const char *unquote_name(const char *text, const char **end, GString *name)
{
    g_string_truncate(name, 0);
    const char *at = text + 1;
    while (at[0] != '\'' || at[1] == '\'') {
        if (*at == '\0' || *at == '\n') {
            *end = text;
            return "this quote is not closed";
        }
        gsize length = *at == '\'' ? 2 : 1;
        if (*at != '\\') {
            g_string_append_c(name, *at);
        } else if ((length = unescape(at, name)) == 0) {
            *end = at;
            return "unknown escape; write \\\\ for a backslash";
        }
        at += length;
    }
    *end = at + 1;
    return NULL;
}
