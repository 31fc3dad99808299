/* The tokens of TPTP. */
#ifndef LGG_TPTP_LEXER_H
#define LGG_TPTP_LEXER_H

#include "formats/syntax/scanner.h"
#include "logic.h"

typedef enum {
    TPTP_END,
    TPTP_BAD,      /* malformed; tptp_report_bad() says how */
    TPTP_WORD,     /* f */
    TPTP_QUOTED,   /* 'f' or `F */
    TPTP_VARIABLE, /* X */
    TPTP_DEFINED,  /* $true or $$own */
    TPTP_INTEGER,
    TPTP_RATIONAL,
    TPTP_REAL,
    TPTP_OBJECT, /* "a" */
    TPTP_CONNECTIVE,
    TPTP_UNEQUAL,
    TPTP_SIGN, /* any other character */
} TptpTokenKind;

typedef struct {
    Span text;
    TptpTokenKind kind;
    Connective connective; /* LOGIC_NONE unless it is TPTP_CONNECTIVE */
} TptpToken;

/* It borrows its source, so a copy of it looks ahead. It sets no errors. */
typedef struct {
    Scanner scanner; /* past the token */
    TptpToken token;
    gboolean between_formulas; /* set by the caller: any `#` starts a comment, as in E's files */
} TptpLexer;

/* A source that borrows a text of lgg's own, such as the name of a sort. */
static inline Source tptp_text(const char *text)
{
    return (Source){.name = "<types>", .text = (char *)text, .length = strlen(text)};
}

/* A lexer at the first token. */
TptpLexer tptp_lexer(const Source *source, gboolean between_formulas);
void tptp_advance(TptpLexer *lexer);
/* Moves to the first token at or after `place`. */
void tptp_move(TptpLexer *lexer, const char *place);
/* The token that starts at `place`. */
TptpToken tptp_token_at(const TptpLexer *lexer, const char *place);

/* Sets the error for a token that is TPTP_BAD, and returns FALSE. */
gboolean tptp_report_bad(const TptpLexer *lexer, GError **error);

static inline gboolean tptp_at_sign(const TptpLexer *lexer, char sign)
{
    return lexer->token.kind == TPTP_SIGN && *lexer->token.text.start == sign;
}

/* Whether the token is this bare word. */
static inline gboolean tptp_at_word(const TptpLexer *lexer, const char *word)
{
    return lexer->token.kind == TPTP_WORD && span_is(lexer->token.text, word);
}

static inline gboolean tptp_is_number(TptpTokenKind kind)
{
    return kind >= TPTP_INTEGER && kind <= TPTP_REAL;
}

/* Sets `name` to a token's text, without the quotes and escapes of a TPTP_QUOTED. */
void tptp_token_name(Span token, GString *name);

/* The kind of the token that is the whole of `text`, or TPTP_BAD. */
TptpTokenKind tptp_classify(const char *text);

/* Passes over annotations, which only need balanced brackets, and appends them to `text` with one
 * space for each gap. It stops at the end, at an unopened `)` and, if `single`, at an outer comma.
 * Returns NULL, or what was expected in place of the current token. */
const char *tptp_scan_annotations(TptpLexer *lexer, gboolean single, GString *text);

#endif
