/* The spelling of names, on which the plain reader and printer must agree. */
#ifndef LGG_PLAIN_SYNTAX_H
#define LGG_PLAIN_SYNTAX_H

#include "formats/syntax/scanner.h"
#include "letters.h"

#include <stdbool.h>

/* Negation and subtraction share their sign, so nobody takes them for one symbol. */
static inline gboolean arities_clash(const char *name, guint one, guint other)
{
    return one != other &&
           !(g_str_equal(name, "-") && MIN(one, other) == 1 && MAX(one, other) == 2);
}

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

/* Nothing at `end` makes the name before it more than a leaf. */
static inline gboolean ends_leaf(const char *end)
{
    /* A table, since a branch on which of them it is would often be mispredicted. */
    static const bool ends[256] = {
        [','] = 1, [')'] = 1, [']'] = 1, ['\n'] = 1, ['+'] = 1, ['-'] = 1, ['*'] = 1,
        ['/'] = 1, ['&'] = 1, ['|'] = 1, ['='] = 1,  ['<'] = 1, ['>'] = 1};
    return ends[(guchar)end[*end == ' ']];
}

/* Appends `name` between quotes. */
void quote_name(GString *out, const char *name);
/* How to read it back. */
extern const Quoting plain_quoting;

#endif
