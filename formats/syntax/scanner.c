#include "scanner.h"

gboolean scanner_expected(const Scanner *scanner, const char *what)
{
    const char *at = scanner->at;
    if (*at == '\0' || *at == '\n') {
        while (at > scanner->source->text && g_ascii_isspace(at[-1]))
            at--;
        return scanner_fail(scanner, at, "expected %s, but the %s ends", what,
                            *scanner->at ? "line" : "input");
    }
    gunichar character = g_utf8_get_char(at);
    if (!g_unichar_isgraph(character) || g_unichar_isspace(character))
        return scanner_fail(scanner, at, "expected %s, not the character U+%04X", what, character);
    return scanner_fail(scanner, at, "expected %s, not '%.*s'", what,
                        (int)(g_utf8_next_char(at) - at), at);
}

/* Quicker than strchr() for a few characters, and FALSE for NUL. */
static inline gboolean is_among(char character, const char *characters)
{
    for (; *characters; characters++)
        if (*characters == character)
            return TRUE;
    return FALSE;
}

gboolean scanner_skip_block(Scanner *scanner)
{
    const Comments *comments = scanner->comments;
    const char *close = strstr(scanner->at + strlen(comments->open), comments->close);
    if (!close)
        return scanner_fail(scanner, scanner->at, "this comment is not closed");
    scanner->at = close + strlen(comments->close);
    return TRUE;
}

gboolean scanner_skip(Scanner *scanner)
{
    const Comments *comments = scanner->comments;
    for (;;) {
        for (gsize length; (length = blank_length(scanner->at));)
            scanner->at += length;
        if (comments && comments->open && scanner_sees(scanner, comments->open)) {
            if (!scanner_skip_block(scanner))
                return FALSE;
        } else if (comments && comments->line && is_among(*scanner->at, comments->line)) {
            scanner->at += strcspn(scanner->at, "\n");
        } else {
            return TRUE;
        }
    }
}

gboolean scanner_expect(Scanner *scanner, const char *text)
{
    if (!scanner_skip(scanner))
        return FALSE;
    if (scanner_accept(scanner, text))
        return TRUE;
    g_autofree char *what = g_strdup_printf("'%s'", text);
    return scanner_expected(scanner, what);
}

Span scanner_word(Scanner *scanner, const char *stops)
{
    Span word = {scanner->at, scanner->at};
    while (*word.end && !blank_length(word.end) && !is_among(*word.end, stops))
        word.end++;
    scanner->at = word.end;
    return word;
}

gboolean scanner_quoted(Scanner *scanner, const Quoting *quoting, GString *text)
{
    char quote = *scanner->at;
    const char *at = scanner->at + 1;
    g_string_truncate(text, 0);
    while (at[0] != quote || (quoting->doubles && at[1] == quote)) {
        if (*at == '\0' || (*at == '\n' && !quoting->spans_lines))
            return scanner_fail(scanner, scanner->at, "this quote is not closed");
        if (*at != '\\' || !quoting->unescape) {
            g_string_append_c(text, *at);
            at += *at == quote ? 2 : 1;
            continue;
        }
        const char *end = quoting->unescape(at, text);
        if (!end)
            return scanner_fail(scanner, at, "unknown escape; write \\\\ for a backslash");
        at = end;
    }
    scanner->at = at + 1;
    return TRUE;
}

const char *skip_exponent(const char *at)
{
    if (*at != 'e' && *at != 'E')
        return at;
    const char *digits = at + (at[1] == '+' || at[1] == '-' ? 2 : 1);
    return g_ascii_isdigit(*digits) ? skip_digits(digits) : at;
}
