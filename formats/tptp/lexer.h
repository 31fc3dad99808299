/* The tokens of TPTP. */
#ifndef LGG_TPTP_LEXER_H
#define LGG_TPTP_LEXER_H

#include "logic.h"

typedef enum {
    TPTP_END,
    TPTP_BAD,      /* malformed; `problem` says how */
    TPTP_WORD,     /* f */
    TPTP_QUOTED,   /* 'f' or `F */
    TPTP_VARIABLE, /* X */
    TPTP_DEFINED,  /* $true or $$own */
    TPTP_INTEGER,
    TPTP_NUMBER, /* a rational or real */
    TPTP_OBJECT, /* "a" */
    TPTP_CONNECTIVE,
    TPTP_UNEQUAL,
    TPTP_SIGN, /* any other character */
} TptpTokenKind;

/* The current token of a UTF-8 text that ends in NUL, which it borrows. */
typedef struct {
    const char *text;
    const char *start, *end;
    TptpTokenKind kind;
    Connective connective; /* LOGIC_NONE unless it is TPTP_CONNECTIVE */
    const char *problem;
    gboolean between_formulas; /* set by the caller: any `#` starts a comment, as in E's files */
} TptpLexer;

/* A lexer at the first token. */
TptpLexer tptp_lexer(const char *text, gboolean between_formulas);
void tptp_advance(TptpLexer *lexer);

static inline gboolean tptp_at_sign(const TptpLexer *lexer, char sign)
{
    return lexer->kind == TPTP_SIGN && *lexer->start == sign;
}

/* Whether the token is this bare word. */
gboolean tptp_at_word(const TptpLexer *lexer, const char *word);

/* Sets `name` to the token's text, without the quotes and escapes of a TPTP_QUOTED. */
void tptp_token_name(const TptpLexer *lexer, GString *name);

/* The kind of the token that is the whole of `text`, or TPTP_BAD. */
TptpTokenKind tptp_classify(const char *text);

/* Passes over annotations, which only need balanced brackets, and appends them to `text` with one
 * space for each gap. It stops at the end, at an unopened `)` and, if `single`, at an outer comma.
 * Returns NULL, or what was expected in place of the current token. */
const char *tptp_scan_annotations(TptpLexer *lexer, gboolean single, GString *text);

#endif
