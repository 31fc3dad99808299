/* The spelling of names, on which the plain reader and printer must agree. */
#ifndef LGG_PLAIN_SYNTAX_H
#define LGG_PLAIN_SYNTAX_H

#include "formats/syntax/scanner.h"

typedef enum {
    NAME_NONE,
    NAME_WORD,    /* f, a1, $true, ε; or one sign beyond ASCII, such as ⊥ */
    NAME_CAPITAL, /* X, _y, Xs... */
    NAME_NUMBER,  /* 0, -1, 2.5 */
    NAME_LITERAL, /* 0x10, 1e3, 0u32, "text" */
    NAME_QUOTED,
    NAME_OPERATOR,    /* of ASCII signs */
    NAME_CONSTRUCTOR, /* what the reader makes of a capital before a parenthesis */
} NameKind;

/* Negation and subtraction share their sign, so nobody takes them for one symbol. */
static inline gboolean arities_clash(const char *name, guint one, guint other)
{
    return one != other &&
           !(g_str_equal(name, "-") && MIN(one, other) == 1 && MAX(one, other) == 2);
}

/* For an ASCII letter, `_` or `$`, the NameKind that it begins; NAME_NUMBER for a digit. */
extern const guint8 plain_letters[256];

gboolean continues_word(const char *at);

NameKind scan_rare_name(const char *text, const char **end);

/* Finds the end of the unquoted name that `text` begins with; NAME_NONE if there is none. */
static inline NameKind scan_name(const char *text, const char **end)
{
    NameKind kind = plain_letters[(guchar)*text];
    if (G_LIKELY(kind == NAME_WORD || kind == NAME_CAPITAL)) {
        const char *at = text + 1;
        while (plain_letters[(guchar)*at])
            at++;
        *end = at;
        if (G_LIKELY((guchar)*at < 0x80 && *at != '.'))
            return kind;
    }
    return scan_rare_name(text, end);
}

/* Appends `name` between quotes. */
void quote_name(GString *out, const char *name);
/* How to read it back. */
extern const Quoting plain_quoting;

#endif
