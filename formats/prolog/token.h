/* Prolog's tokens, and the spelling of names on which its reader and printer must agree. */
#ifndef LGG_PROLOG_TOKEN_H
#define LGG_PROLOG_TOKEN_H

#include "formats/syntax/scanner.h"

typedef enum {
    PROLOG_NONE, /* the end of the input */
    PROLOG_STOP, /* the end of a clause */
    PROLOG_MARK, /* a bracket, a comma or a bar */
    PROLOG_ATOM,
    PROLOG_VARIABLE,
    PROLOG_NUMBER,
    PROLOG_STRING,
    PROLOG_CODES, /* between back quotes */
} PrologTokenKind;

typedef struct {
    PrologTokenKind kind;
    Span span;
    GString *text; /* without quotes and escapes; of a number, its standard spelling */
} PrologToken;

/* Skips, and reads the next token. The caller provides `token->text`. */
gboolean prolog_scan(Scanner *scanner, PrologToken *token);

/* The character at `at` is one of those that make up an atom such as =.. */
gboolean prolog_is_sign(const char *at);
gboolean prolog_needs_quotes(const char *atom);
void prolog_quote(GString *out, const char *text, char quote);

/* The name, as it stands, spells a number, a string, a quoted atom or the empty list. */
gboolean prolog_is_spelled_out(const char *name);

#endif
