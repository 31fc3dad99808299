#include "lexer.h"

#include "formats/syntax/scanner.h"

/* Symbols */

static gboolean is_simple(char character)
{
    static const guint8 punctuation[256] = {
        ['~'] = 1, ['!'] = 1, ['@'] = 1, ['$'] = 1, ['%'] = 1, ['^'] = 1,
        ['&'] = 1, ['*'] = 1, ['_'] = 1, ['-'] = 1, ['+'] = 1, ['='] = 1,
        ['<'] = 1, ['>'] = 1, ['.'] = 1, ['?'] = 1, ['/'] = 1,
    };
    return g_ascii_isalnum(character) || punctuation[(guchar)character];
}

/* Real files have primes and more in bare symbols, which the standard forbids. */
static gboolean continues_symbol(char character)
{
    return is_simple(character) || character == '\'' || character == '#' ||
           (guchar)character >= 0x80;
}

static gboolean is_simple_symbol(const char *name, gsize length)
{
    for (gsize i = 0; i < length; i++)
        if (!is_simple(name[i]))
            return FALSE;
    return length > 0 && !g_ascii_isdigit(name[0]);
}

gboolean smt_is_among(const char *words, const char *word, gsize length)
{
    if (length == 0 || memchr(word, ' ', length))
        return FALSE;
    for (const char *at = words; (at = strchr(at, word[0])); at++)
        if ((at == words || at[-1] == ' ') && strncmp(at, word, length) == 0 &&
            (at[length] == ' ' || !at[length]))
            return TRUE;
    return FALSE;
}

/* The standard's reserved words and commands, and those that solvers add. */
static gboolean is_reserved(const char *name, gsize length)
{
    static const char words[] =
        "_ ! as let exists forall match par lambda is update char BINARY DECIMAL HEXADECIMAL "
        "NUMERAL STRING assert echo exit pop push reset simplify include";
    static const char command_stems[] = "block check declare define get reset set";
    const char *hyphen = memchr(name, '-', length);
    if (hyphen)
        return hyphen == name ? g_ascii_isdigit(length > 1 ? name[1] : 0) /* z3 reads a number */
                              : smt_is_among(command_stems, name, (gsize)(hyphen - name));
    return !g_ascii_isdigit(name[length - 1]) && smt_is_among(words, name, length);
}

static void append_in_bars(GString *out, const char *name, gsize length, gboolean bars)
{
    if (bars)
        g_string_append_c(out, '|');
    g_string_append_len(out, name, (gssize)length);
    if (bars)
        g_string_append_c(out, '|');
}

gboolean smt_needs_bars(const char *name, gsize length)
{
    return !is_simple_symbol(name, length) || is_reserved(name, length);
}

void smt_append_symbol(GString *out, const char *name, gsize length)
{
    append_in_bars(out, name, length, smt_needs_bars(name, length));
}

/* Errors */

static void stop(Lexer *lexer)
{
    lexer->at = "";
    lexer->token = (Token){.kind = TOKEN_END, .text = ""};
}

guint32 lexer_fail(Lexer *lexer, gsize offset, LggError code, const char *format, ...)
{
    if (!lexer->error) {
        va_list args;
        va_start(args, format);
        g_autofree char *message = g_strdup_vprintf(format, args);
        va_end(args);
        source_error(lexer->source, offset, &lexer->error, code, "%s", message);
    }
    stop(lexer);
    return 0;
}

guint32 lexer_expected(Lexer *lexer, const char *what)
{
    const Token *token = &lexer->token;
    if (token->kind == TOKEN_END)
        return lexer_fail(lexer, token->offset, LGG_ERROR_SYNTAX, "expected %s, but the input ends",
                          what);
    return lexer_fail(lexer, token->offset, LGG_ERROR_SYNTAX, "expected %s, not '%.*s'", what,
                      (int)MIN(token->length, G_MAXINT), token->text);
}

void lexer_check_limits(Lexer *lexer, gsize depth, const LggStore *store)
{
    if (!lexer->error &&
        !source_check_limits(lexer->source, lexer->token.offset, depth, store, &lexer->error))
        stop(lexer);
}

/* Scanning: each function returns the end of its token, or NULL if that is malformed */

static const char *skip_blanks(const Lexer *lexer)
{
    static const Comments comments = {.line = ";"};
    Scanner scanner = {lexer->source, &comments, NULL, lexer->at};
    scanner_skip(&scanner);
    return scanner.at;
}

static const char *scan_symbol(const char *at)
{
    while (is_simple(*at) || (continues_symbol(*at) && !blank_length(at)))
        at++;
    return at;
}

static const char *scan_digits(const char *at, const char *digits)
{
    gsize length = strspn(at, digits);
    return length > 0 ? at + length : NULL;
}

static const char *scan_number(const char *at, TokenKind *kind)
{
    static const char decimal[] = "0123456789";
    *kind = TOKEN_BITS;
    if (*at != '#') {
        at = skip_digits(at);
        gboolean goes_on = *at == '.' || (*at == '/' && g_ascii_isdigit(at[1]));
        *kind = goes_on ? TOKEN_DECIMAL : TOKEN_NUMERAL;
        at = goes_on ? skip_digits(at + 1) : at;
    } else if (at[1] == 'f') {
        *kind = TOKEN_FIELD;
        at = scan_digits(at + 2, decimal);
        at = at && *at == 'm' ? scan_digits(at + 1, decimal) : NULL;
    } else if (at[1] == 'x') {
        at = scan_digits(at + 2, "0123456789abcdefABCDEF");
    } else {
        at = at[1] == 'b' ? scan_digits(at + 2, "01") : NULL;
    }
    return at && !is_simple(*at) ? at : NULL;
}

static const char *scan_string(const char *at, gboolean backslash_escapes)
{
    for (at++; *at; at++) {
        if (backslash_escapes ? *at == '\\' && at[1] : *at == '"' && at[1] == '"')
            at++;
        else if (*at == '"')
            return at + 1;
    }
    return NULL;
}

static const char *fault_at(char first)
{
    if (first == '"')
        return "this string is never closed";
    if (first == '|')
        return "this quoted symbol is never closed";
    return first == '#' || g_ascii_isdigit(first) ? "malformed number" : "unexpected character";
}

static void scan(Lexer *lexer)
{
    const char *at = skip_blanks(lexer);
    const char *end = at + 1;
    Token token = {.kind = TOKEN_SYMBOL, .text = at, .offset = (gsize)(at - lexer->source->text)};
    if (*at == '(' || *at == ')') {
        token.kind = *at == '(' ? TOKEN_OPEN : TOKEN_CLOSE;
    } else if (g_ascii_isdigit(*at) || *at == '#') {
        end = scan_number(at, &token.kind);
    } else if (continues_symbol(*at) || (*at == ':' && continues_symbol(at[1]))) {
        token.kind = *at == ':' ? TOKEN_KEYWORD : TOKEN_SYMBOL;
        end = scan_symbol(at + 1);
    } else if (*at == '|') {
        token.quoted = TRUE;
        end = strchr(++token.text, '|');
    } else if (*at == '"') {
        token.kind = TOKEN_STRING;
        end = scan_string(at, lexer->backslash_escapes);
    } else {
        token.kind = TOKEN_END;
        end = *at ? NULL : at;
    }
    if (!end) {
        lexer_fail(lexer, token.offset, LGG_ERROR_SYNTAX, "%s", fault_at(*at));
        return;
    }
    token.length = (gsize)(end - token.text);
    lexer->token = token;
    lexer->at = end + token.quoted;
}

/* Passing tokens */

static void append_old_string(GString *out, const Token *token)
{
    const char *last = token->text + token->length - 1;
    g_string_append_c(out, '"');
    for (const char *at = token->text + 1; at < last; at++) {
        if (*at == '\\' && (at[1] == '"' || at[1] == '\\'))
            at++;
        if (*at == '"')
            g_string_append_c(out, '"');
        g_string_append_c(out, *at);
    }
    g_string_append_c(out, '"');
}

void lexer_append_token(const Lexer *lexer, GString *out)
{
    const Token *token = &lexer->token;
    if (token->quoted)
        smt_append_symbol(out, token->text, token->length);
    else if (token->kind == TOKEN_STRING && lexer->backslash_escapes)
        append_old_string(out, token);
    else
        append_in_bars(out, token->text, token->length,
                       token->kind == TOKEN_SYMBOL &&
                           !is_simple_symbol(token->text, token->length));
}

Lexer lexer_start(const Source *source, gboolean backslash_escapes)
{
    Lexer lexer = {.source = source, .at = source->text, .backslash_escapes = backslash_escapes};
    scan(&lexer);
    return lexer;
}

void lexer_advance(Lexer *lexer)
{
    GString *echo = lexer->echo;
    if (lexer->token.kind == TOKEN_END)
        return;
    if (echo) {
        if (echo->len > 0 && echo->str[echo->len - 1] != '(' && lexer->token.kind != TOKEN_CLOSE)
            g_string_append_c(echo, ' ');
        lexer_append_token(lexer, echo);
    }
    if (source_spend(lexer->source, lexer->token.offset, 1, &lexer->error))
        scan(lexer);
    else
        stop(lexer);
}

gsize lexer_cut(Lexer *lexer)
{
    const char *rest = skip_blanks(lexer);
    lexer->at = lexer->source->text + lexer->source->length;
    return *rest ? (gsize)(rest - lexer->source->text) : 0;
}

void lexer_expect(Lexer *lexer, TokenKind kind)
{
    static const char *const names[] = {
        [TOKEN_END] = "nothing more",  [TOKEN_OPEN] = "'('",          [TOKEN_CLOSE] = "')'",
        [TOKEN_SYMBOL] = "a name",     [TOKEN_KEYWORD] = "a keyword", [TOKEN_NUMERAL] = "a numeral",
        [TOKEN_DECIMAL] = "a decimal", [TOKEN_BITS] = "a bit vector", [TOKEN_FIELD] = "a number",
        [TOKEN_STRING] = "a string",
    };
    if (!lexer_take(lexer, kind))
        lexer_expected(lexer, names[kind]);
}

void lexer_skip(Lexer *lexer)
{
    gsize depth = 0;
    do {
        TokenKind kind = lexer->token.kind;
        if (kind == TOKEN_END || (kind == TOKEN_CLOSE && depth == 0)) {
            lexer_expected(lexer, depth > 0 ? "')'" : "a value");
            return;
        }
        depth += kind == TOKEN_OPEN;
        depth -= kind == TOKEN_CLOSE;
        lexer_advance(lexer);
    } while (depth > 0);
}

char *lexer_skip_text(Lexer *lexer)
{
    GString *outer = lexer->echo;
    GString *text = lexer->echo = g_string_new(NULL);
    lexer_skip(lexer);
    lexer->echo = outer;
    if (outer)
        g_string_append_printf(outer, " %s", text->str);
    return g_string_free(text, FALSE);
}
