/* The kinds of name in plain syntax, and the characters that make up a word. */
#ifndef LGG_PLAIN_LETTERS_H
#define LGG_PLAIN_LETTERS_H

#include <glib.h>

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

/* For an ASCII letter, `_` or `$`, the NameKind that it begins; NAME_NUMBER for a digit. */
extern const guint8 plain_letters[256];

gboolean continues_word(const char *at);

#endif
