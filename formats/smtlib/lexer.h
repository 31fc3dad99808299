/* The tokens of SMT-LIB, and the spelling of its symbols.
 *
 * A lexer keeps the first error, and from then on stands at the end of the input. So a parser runs
 * on after a failure until its loops end, and asks once whether it failed. */
#ifndef LGG_SMTLIB_LEXER_H
#define LGG_SMTLIB_LEXER_H

#include "core/terms/store.h"
#include "formats/source.h"

typedef enum {
    TOKEN_END,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_SYMBOL,
    TOKEN_KEYWORD,
    TOKEN_NUMERAL,
    TOKEN_DECIMAL, /* 0.25, or 1/4 as cvc5 allows */
    TOKEN_BITS,    /* #b01 or #x0f */
    TOKEN_FIELD,   /* #f3m7, an element of a finite field */
    TOKEN_STRING,
} TokenKind;

typedef struct {
    TokenKind kind;
    gboolean quoted;
    const char *text; /* without the bars of a symbol, with the quotes of a string */
    gsize length, offset;
} Token;

typedef struct {
    const Source *source;
    const char *at; /* past the token */
    Token token;
    gboolean backslash_escapes; /* strings are as before version 2.5 */
    GString *echo;              /* if set, takes each token that is passed, tidily spaced */
    GError *error;              /* for the user of the lexer to free */
} Lexer;

/* Stands at the first token. */
Lexer lexer_start(const Source *source, gboolean backslash_escapes);
void lexer_advance(Lexer *lexer);

/* Makes the token the last. Returns the offset of any token that is thereby left out, or 0. */
gsize lexer_cut(Lexer *lexer);

/* Returns 0, which is no handle. */
guint32 lexer_fail(Lexer *lexer, gsize offset, LggError code, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
/* Fails because the token is not `what`. */
guint32 lexer_expected(Lexer *lexer, const char *what);
/* Fails past the limits on nesting and memory. */
void lexer_check_limits(Lexer *lexer, gsize depth, const LggStore *store);

/* Passes a token of this kind, or fails. */
void lexer_expect(Lexer *lexer, TokenKind kind);
/* Passes one token or one whole list. */
void lexer_skip(Lexer *lexer);
/* The same, and returns its text, to be released with g_free(). */
char *lexer_skip_text(Lexer *lexer);

/* Passes a token of this kind, if it is one. */
static inline gboolean lexer_take(Lexer *lexer, TokenKind kind)
{
    if (lexer->token.kind != kind)
        return FALSE;
    lexer_advance(lexer);
    return TRUE;
}

/* TRUE while a list goes on; else passes its `)`. */
static inline gboolean lexer_more(Lexer *lexer)
{
    if (lexer->token.kind != TOKEN_CLOSE && lexer->token.kind != TOKEN_END)
        return TRUE;
    lexer_expect(lexer, TOKEN_CLOSE);
    return FALSE;
}

/* TRUE at this reserved word or keyword, which bars would make an ordinary name. */
static inline gboolean lexer_at(const Lexer *lexer, const char *word)
{
    const Token *token = &lexer->token;
    return token->length == strlen(word) && !token->quoted &&
           memcmp(token->text, word, token->length) == 0;
}

static inline gboolean lexer_take_word(Lexer *lexer, const char *word)
{
    return lexer_at(lexer, word) && lexer_take(lexer, lexer->token.kind);
}

/* Appends the token as version 2.6 spells it. */
void lexer_append_token(const Lexer *lexer, GString *out);

gboolean smt_needs_bars(const char *name, gsize length);
/* Appends a name, between bars if it needs them. */
void smt_append_symbol(GString *out, const char *name, gsize length);

/* TRUE if `word` is one of `words`, which spaces separate. */
gboolean smt_is_among(const char *words, const char *word, gsize length);

#endif
