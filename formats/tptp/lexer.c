#include "lexer.h"

#include "formats/source.h"

/* Gaps */

static gboolean starts_line(const TptpLexer *lexer, const char *at)
{
    while (at > lexer->text && (at[-1] == ' ' || at[-1] == '\t'))
        at--;
    return at > lexer->text && (at[-1] == '\n' || at[-1] == '\r');
}

/* Within a formula `#` may be a private operator, or the quantifier of `# [X] : p(X)`. */
static gboolean is_hash_comment(const TptpLexer *lexer, const char *at)
{
    return lexer->between_formulas ||
           (starts_line(lexer, at) && at[1 + strspn(at + 1, " ")] != '[');
}

/* Passes over spaces and comments, but not over a comment that is never closed. */
static const char *skip_gap(const TptpLexer *lexer, const char *at)
{
    for (;;) {
        const char *close = NULL;
        gsize blank = blank_length(at);
        if (blank)
            at += blank;
        else if (*at == '%' || (*at == '#' && is_hash_comment(lexer, at)))
            at += strcspn(at, "\n\r");
        else if (at[0] == '/' && at[1] == '*' && (close = strstr(at + 2, "*/")))
            at = close + 2;
        else
            return at;
    }
}

/* Tokens */

static void found(TptpLexer *lexer, TptpTokenKind kind, const char *end)
{
    lexer->kind = kind;
    lexer->end = end;
}

static void found_bad(TptpLexer *lexer, const char *at, const char *problem)
{
    lexer->start = at;
    lexer->problem = problem;
    found(lexer, TPTP_BAD, at);
}

/* TPTP has only ASCII letters, but people's files have others. Modifier letters are left out,
 * because twee writes postfix operators with them. */
static gboolean is_letter(gunichar character)
{
    return g_unichar_isalpha(character) && g_unichar_type(character) != G_UNICODE_MODIFIER_LETTER;
}

static const char *word_end(const char *at)
{
    for (;;) {
        while (g_ascii_isalnum(*at) || *at == '_')
            at++;
        if ((guchar)*at < 0x80)
            return at;
        gunichar character = g_utf8_get_char(at);
        if (!is_letter(character) && !g_unichar_ismark(character))
            return at;
        at = g_utf8_next_char(at);
    }
}

static const char *digits_end(const char *at)
{
    while (g_ascii_isdigit(*at))
        at++;
    return at;
}

static const char *past_sign(const char *at)
{
    return *at == '+' || *at == '-' ? at + 1 : at;
}

static void scan_number(TptpLexer *lexer)
{
    const char *integer_end = digits_end(past_sign(lexer->start));
    const char *at = integer_end;
    if (at[0] == '/' && g_ascii_isdigit(at[1])) {
        at = digits_end(at + 1);
    } else {
        if (at[0] == '.' && g_ascii_isdigit(at[1]))
            at = digits_end(at + 1);
        if (g_ascii_tolower(at[0]) == 'e' && g_ascii_isdigit(*past_sign(at + 1)))
            at = digits_end(past_sign(at + 1));
    }
    found(lexer, at == integer_end ? TPTP_INTEGER : TPTP_NUMBER, at);
}

static void scan_quoted(TptpLexer *lexer)
{
    char quote = *lexer->start;
    const char *at = lexer->start + 1;
    while (*at != quote && *at != '\0' && *at != '\n' && *at != '\r') {
        if (*at == '\\' && at[1] != quote && at[1] != '\\')
            break;
        at += *at == '\\' ? 2 : 1;
    }
    if (*at == '\\')
        found_bad(lexer, at, "a backslash can only escape a backslash or the quote");
    else if (*at != quote)
        found_bad(lexer, lexer->start, "the quote is not closed on its line");
    else if (quote == '\'' && at == lexer->start + 1)
        found_bad(lexer, lexer->start, "a quoted name cannot be empty");
    else
        found(lexer, quote == '"' ? TPTP_OBJECT : TPTP_QUOTED, at + 1);
}

/* The longest connective, or else one character. */
static void scan_sign(TptpLexer *lexer)
{
    const char *at = lexer->start;
    found(lexer, TPTP_SIGN, g_utf8_next_char(at));
    if (!strchr("~&|=<!?", *at))
        return;
    if (at[0] == '!' && at[1] == '=') {
        found(lexer, TPTP_UNEQUAL, at + 2);
        return;
    }
    for (Connective each = LOGIC_NOT; each < LOGIC_END; each++) {
        const char *name = connective_name(each);
        if (*name == *at && strncmp(at, name, strlen(name)) == 0 &&
            at + strlen(name) >= lexer->end) {
            found(lexer, TPTP_CONNECTIVE, at + strlen(name));
            lexer->connective = each;
        }
    }
}

void tptp_advance(TptpLexer *lexer)
{
    const char *at = lexer->start = skip_gap(lexer, lexer->end);
    gunichar first = (guchar)*at < 0x80 ? (guchar)*at : g_utf8_get_char(at);
    lexer->connective = LOGIC_NONE;
    if (first == 0)
        found(lexer, TPTP_END, at);
    else if (first < 0x80 ? g_ascii_isalpha(*at) : is_letter(first))
        found(lexer, g_unichar_isupper(first) ? TPTP_VARIABLE : TPTP_WORD, word_end(at));
    else if (g_ascii_isdigit(*past_sign(at)))
        scan_number(lexer);
    else if (first == '\'' || first == '"')
        scan_quoted(lexer);
    else if (first == '`' && g_ascii_isupper(at[1]))
        found(lexer, TPTP_QUOTED, word_end(at + 1));
    else if (first == '$' && g_ascii_isalnum(at[at[1] == '$' ? 2 : 1]))
        found(lexer, TPTP_DEFINED, word_end(at + 2));
    else if (first == '/' && at[1] == '*')
        found_bad(lexer, at, "the comment is never closed");
    else
        scan_sign(lexer);
}

TptpLexer tptp_lexer(const char *text, gboolean between_formulas)
{
    TptpLexer lexer = {.text = text, .end = text, .between_formulas = between_formulas};
    tptp_advance(&lexer);
    return lexer;
}

gboolean tptp_at_word(const TptpLexer *lexer, const char *word)
{
    return lexer->kind == TPTP_WORD && (gsize)(lexer->end - lexer->start) == strlen(word) &&
           memcmp(lexer->start, word, strlen(word)) == 0;
}

void tptp_token_name(const TptpLexer *lexer, GString *name)
{
    g_string_truncate(name, 0);
    if (*lexer->start != '\'') {
        const char *start = *lexer->start == '`' ? lexer->start + 1 : lexer->start;
        g_string_append_len(name, start, lexer->end - start);
        return;
    }
    for (const char *at = lexer->start + 1; at < lexer->end - 1; at++) {
        if (*at == '\\')
            at++;
        g_string_append_c(name, *at);
    }
}

TptpTokenKind tptp_classify(const char *text)
{
    TptpLexer lexer = tptp_lexer(text, FALSE);
    return lexer.start == text && *lexer.end == '\0' ? lexer.kind : TPTP_BAD;
}

/* Annotations */

/* Keeps in `closers` the brackets still to be closed. FALSE if the token cannot be here. */
static gboolean balance(const TptpLexer *lexer, GString *closers)
{
    if (tptp_at_sign(lexer, '(') || tptp_at_sign(lexer, '[')) {
        g_string_append_c(closers, *lexer->start == '(' ? ')' : ']');
    } else if (tptp_at_sign(lexer, ')') || tptp_at_sign(lexer, ']')) {
        if (closers->len == 0 || closers->str[closers->len - 1] != *lexer->start)
            return FALSE;
        g_string_truncate(closers, closers->len - 1);
    }
    /* A full stop may be part of `{.}` or `[.]` in a modal formula, but ends an unclosed one. */
    gboolean stop = tptp_at_sign(lexer, '.') && !strchr("]}>", *lexer->end ? *lexer->end : ' ');
    return lexer->kind != TPTP_END && lexer->kind != TPTP_BAD && !stop;
}

const char *tptp_scan_annotations(TptpLexer *lexer, gboolean single, GString *text)
{
    g_autoptr(GString) closers = g_string_new(NULL);
    const char *last_end = NULL;
    for (;; tptp_advance(lexer)) {
        if (closers->len == 0 && (lexer->kind == TPTP_END || tptp_at_sign(lexer, ')') ||
                                  (single && tptp_at_sign(lexer, ','))))
            return last_end ? NULL : "an annotation";
        if (!balance(lexer, closers))
            return closers->len > 0 && closers->str[closers->len - 1] == ']' ? "']'" : "')'";
        if (last_end && last_end != lexer->start)
            g_string_append_c(text, ' ');
        g_string_append_len(text, lexer->start, lexer->end - lexer->start);
        last_end = lexer->end;
    }
}
