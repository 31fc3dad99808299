/* The spelling of names and operators, on which the plain reader and printer must agree. */
#ifndef LGG_PLAIN_SYNTAX_H
#define LGG_PLAIN_SYNTAX_H

#include <glib.h>

typedef enum {
    NAME_NONE,
    NAME_WORD,    /* f, a1, $true, ε; or one sign beyond ASCII, such as ⊥ */
    NAME_CAPITAL, /* X, _y */
    NAME_NUMBER,  /* 0, -1, 2.5 */
    NAME_QUOTED,
    NAME_OPERATOR,
} NameKind;

/* How tightly an operator binds, loosest first. */
typedef enum {
    LEVEL_NONE,
    LEVEL_RULE,     /* ->, which nests to the right */
    LEVEL_EQUATION, /* =, which does not nest */
    LEVEL_OR,       /* this and the rest nest to the left */
    LEVEL_AND,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_NEGATION,
} Level;

/* The level of the infix operator that `text` begins with, if any. */
static inline Level operator_level(const char *text)
{
    switch (text[0]) {
    case '*':
    case '/':
        return LEVEL_PRODUCT;
    case '+':
        return LEVEL_SUM;
    case '-':
        return text[1] == '>' ? LEVEL_RULE : LEVEL_SUM;
    case '&':
        return LEVEL_AND;
    case '|':
        return LEVEL_OR;
    case '=':
        return LEVEL_EQUATION;
    default:
        return LEVEL_NONE;
    }
}

static inline guint operator_length(Level level)
{
    return level == LEVEL_RULE ? 2 : 1;
}

/* The level of the operator with exactly this name, if there is one. */
static inline Level operator_named(const char *name, gsize length)
{
    Level level = length > 0 && length <= 2 ? operator_level(name) : LEVEL_NONE;
    return length == operator_length(level) ? level : LEVEL_NONE;
}

/* A name has one arity, except that negation and subtraction share their sign. */
static inline gboolean arities_clash(const char *name, guint one, guint other)
{
    return one != other &&
           !(g_str_equal(name, "-") && MIN(one, other) == 1 && MAX(one, other) == 2);
}

/* For an ASCII letter, `_` or `$`, the NameKind that it begins; NAME_NUMBER for a digit. */
extern const guint8 plain_letters[256];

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
        if (G_LIKELY((guchar)*at < 0x80))
            return kind;
    }
    return scan_rare_name(text, end);
}

/* Appends `name` between quotes. */
void quote_name(GString *out, const char *name);

/* Reads the quoted name that `text` begins with into `name`, and sets `end` past it. Returns NULL,
 * or what is wrong at `end`. */
const char *unquote_name(const char *text, const char **end, GString *name);

#endif
