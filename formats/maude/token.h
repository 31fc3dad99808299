/* Maude's tokens.
 *
 * White space and the special characters `()[]{},` end a token, except inside a string or after a
 * backquote. Each special character is a token by itself. */
#ifndef LGG_MAUDE_TOKEN_H
#define LGG_MAUDE_TOKEN_H

#include <glib.h>

gboolean token_is_special(char character);
/* TRUE if a comment would begin at `text`. */
gboolean token_is_comment(const char *text);
/* TRUE if the text is one token as it stands, without strings or backquotes. */
gboolean token_is_word(const char *text);

/* Past the string, the backquoted character or the single byte at `text`. The quote of a string
 * that does not end on its line counts as a single byte. */
const char *token_step(const char *text);
/* Past the token that begins at `text`. */
const char *token_end(const char *text);

/* The line ends in the text, among which Maude counts form feeds. */
guint32 token_count_lines(const char *text, gsize length);

/* Between `List{Nat}` and the single token "List`{Nat`}". Release the result with g_free(). */
char *token_escape(const char *text);
char *token_unescape(const char *token);

#endif
