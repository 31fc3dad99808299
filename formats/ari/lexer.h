/* The tokens of ARI, in both dialects at once.
 *
 * In termCOMP's, `|0|` is the name 0. In CoCo's, 0 stands bare and `|` is a character like any
 * other. In neither has a name a blank, a parenthesis or a semicolon, so tokens end alike, and one
 * is quoted if it has a bar at each end, and something but no bar between. */
#ifndef LGG_ARI_LEXER_H
#define LGG_ARI_LEXER_H

#include "formats/document.h"
#include "formats/syntax/scanner.h"

typedef enum {
    ARI_END,
    ARI_OPEN,
    ARI_CLOSE,
    ARI_NAME,
    ARI_KEYWORD, /* such as :cost */
} AriTokenKind;

typedef struct {
    AriTokenKind kind;
    gboolean quoted;
    gsize offset;
    const char *text; /* without the quotes, and not NUL-terminated */
    gsize length;
} AriToken;

/* It borrows all. */
typedef struct {
    Scanner scanner; /* past `token` */
    AriToken token;
    Attributes *comments, *metadata; /* if set, they take what is skipped */
} AriLexer;

/* It stands before the first token from `offset` on. */
AriLexer ari_lexer(const Source *source, gsize offset);
void ari_advance(AriLexer *lexer);
/* The token as it is written, with its quotes. */
Span ari_spelling(const AriLexer *lexer);
/* Skips a comment that follows the token on its line. */
void ari_skip_trailing_comment(AriLexer *lexer);

/* TRUE for this word or keyword, unless it is quoted. */
gboolean ari_token_is(const AriToken *token, const char *word);

/* TRUE if all of `text` can be in one token. */
gboolean ari_is_one_token(const char *text);

#endif
