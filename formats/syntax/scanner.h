/* The tokenizer kit: a cursor in a source, the tokens that most formats have, and errors at it.
 *
 *     Scanner scanner = scanner_start(source, &comments, error);
 *     if (!scanner_expect(&scanner, "(") || !scanner_skip(&scanner))
 *         return FALSE;
 *     Span name = scanner_word(&scanner, "(),");
 *
 * A format reads any other token by moving `at` itself. A scanner borrows everything, so a copy of
 * it looks ahead. A function that returns FALSE has set the error, unless it says otherwise. */
#ifndef LGG_SCANNER_H
#define LGG_SCANNER_H

#include "formats/source.h"

#include <string.h>

/* A part of the source. */
typedef struct {
    const char *start, *end;
} Span;

static inline gsize span_length(Span span)
{
    return (gsize)(span.end - span.start);
}

static inline gboolean span_is(Span span, const char *text)
{
    return span_length(span) == strlen(text) && memcmp(span.start, text, strlen(text)) == 0;
}

/* The arguments for "%.*s". */
#define SPAN_SHOWN(span) (int)MIN(span_length(span), G_MAXINT), (span).start

/* How a format writes comments. NULL is none. */
typedef struct {
    const char *line; /* each of these characters begins one that ends with the line */
    const char *open, *close;
} Comments;

typedef struct {
    const Source *source;
    const Comments *comments; /* or NULL */
    GError **error;
    const char *at;
} Scanner;

static inline Scanner scanner_start(const Source *source, const Comments *comments, GError **error)
{
    return (Scanner){source, comments, error, source->text};
}

static inline gsize scanner_offset(const Scanner *scanner, const char *place)
{
    return (gsize)(place - scanner->source->text);
}

/* Errors */

/* Each sets an error at `place`, and is FALSE. */
#define scanner_error(scanner, place, code, ...)                                                   \
    source_error((scanner)->source, scanner_offset(scanner, place), (scanner)->error, code,        \
                 __VA_ARGS__)
#define scanner_fail(scanner, place, ...)                                                          \
    scanner_error(scanner, place, LGG_ERROR_SYNTAX, __VA_ARGS__)

/* Fails with "expected `what`", and says what stands at the cursor instead. */
gboolean scanner_expected(const Scanner *scanner, const char *what);

/* Tokens */

/* Moves past white space and comments. It fails only for a comment that is not closed. */
gboolean scanner_skip(Scanner *scanner);
/* Moves past the comment that `comments->open` begins at the cursor. */
gboolean scanner_skip_block(Scanner *scanner);

/* Whether `text` stands at the cursor. No error is set. */
static inline gboolean scanner_sees(const Scanner *scanner, const char *text)
{
    return *scanner->at == *text && strncmp(scanner->at, text, strlen(text)) == 0;
}

/* The same, and if so moves past it. */
static inline gboolean scanner_accept(Scanner *scanner, const char *text)
{
    gboolean seen = scanner_sees(scanner, text);
    scanner->at += seen ? strlen(text) : 0;
    return seen;
}

/* Skips, and then moves past `text`, which must stand there. */
gboolean scanner_expect(Scanner *scanner, const char *text);

/* Reads up to white space, the end, or one of the ASCII `stops`. The word may be empty. */
Span scanner_word(Scanner *scanner, const char *stops);

/* How a format writes quoted text. */
typedef struct {
    gboolean doubles;     /* two quotes in a row stand for one */
    gboolean spans_lines; /* it may hold a line end */
    /* Appends what the escape at `backslash` stands for and returns its end, or NULL if it is
     * none. Without this function, a backslash is an ordinary character. */
    const char *(*unescape)(const char *backslash, GString *text);
} Quoting;

/* Reads from the quote at the cursor to the next such quote, and sets `text` to what they hold. */
gboolean scanner_quoted(Scanner *scanner, const Quoting *quoting, GString *text);

static inline const char *skip_digits(const char *at)
{
    while (g_ascii_isdigit(*at))
        at++;
    return at;
}

/* The end of an exponent such as e-3 at `at`; `at` itself if there is none. */
const char *skip_exponent(const char *at);

#endif
