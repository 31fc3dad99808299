#include "lexer.h"

static const Comments comments = {.line = "%", .open = "/*", .close = "*/"};

/* Gaps */

static gboolean starts_line(const Scanner *scanner)
{
    const char *at = scanner->at;
    while (at > scanner->source->text && (at[-1] == ' ' || at[-1] == '\t'))
        at--;
    return at > scanner->source->text && at[-1] == '\n';
}

/* Within a formula `#` may be a private operator, or the quantifier of `# [X] : p(X)`. */
static gboolean at_hash_comment(const TptpLexer *lexer)
{
    const char *at = lexer->scanner.at;
    return *at == '#' && (lexer->between_formulas ||
                          (starts_line(&lexer->scanner) && at[1 + strspn(at + 1, " ")] != '['));
}

static gboolean skip_gap(TptpLexer *lexer)
{
    while (scanner_skip(&lexer->scanner)) {
        if (!at_hash_comment(lexer))
            return TRUE;
        lexer->scanner.at += strcspn(lexer->scanner.at, "\n");
    }
    return FALSE;
}

/* Tokens. Each function moves the scanner past one, and returns its kind. */

/* TPTP has only ASCII letters, but people's files have others. Modifier letters are left out,
 * because twee writes postfix operators with them. */
static gboolean is_letter(gunichar character)
{
    return g_unichar_isalpha(character) && g_unichar_type(character) != G_UNICODE_MODIFIER_LETTER;
}

static TptpTokenKind scan_word(Scanner *scanner, TptpTokenKind kind)
{
    scanner->at += strspn(scanner->at, "$`");
    for (;;) {
        while (g_ascii_isalnum(*scanner->at) || *scanner->at == '_')
            scanner->at++;
        if ((guchar)*scanner->at < 0x80)
            return kind;
        gunichar character = g_utf8_get_char(scanner->at);
        if (!is_letter(character) && !g_unichar_ismark(character))
            return kind;
        scanner->at = g_utf8_next_char(scanner->at);
    }
}

static const char *past_sign(const char *at)
{
    return *at == '+' || *at == '-' ? at + 1 : at;
}

static TptpTokenKind scan_number(Scanner *scanner)
{
    const char *whole = skip_digits(past_sign(scanner->at));
    gboolean goes_on = (*whole == '/' || *whole == '.') && g_ascii_isdigit(whole[1]);
    scanner->at = goes_on ? skip_digits(whole + 1) : whole;
    if (goes_on && *whole == '/')
        return TPTP_RATIONAL;
    scanner->at = skip_exponent(scanner->at);
    return scanner->at == whole ? TPTP_INTEGER : TPTP_REAL;
}

static const char *unescape(const char *backslash, char quote, GString *text)
{
    if (backslash[1] != quote && backslash[1] != '\\')
        return NULL;
    g_string_append_c(text, backslash[1]);
    return backslash + 2;
}

static const char *unescape_in_name(const char *backslash, GString *text)
{
    return unescape(backslash, '\'', text);
}

static const char *unescape_in_object(const char *backslash, GString *text)
{
    return unescape(backslash, '"', text);
}

static const Quoting name_quoting = {.unescape = unescape_in_name};
static const Quoting object_quoting = {.unescape = unescape_in_object};

static TptpTokenKind scan_quoted(Scanner *scanner)
{
    gboolean is_object = *scanner->at == '"';
    if (scanner_sees(scanner, "''")) {
        scanner_fail(scanner, scanner->at, "a quoted name cannot be empty");
        return TPTP_BAD;
    }
    g_autoptr(GString) text = g_string_new(NULL);
    if (!scanner_quoted(scanner, is_object ? &object_quoting : &name_quoting, text))
        return TPTP_BAD;
    return is_object ? TPTP_OBJECT : TPTP_QUOTED;
}

/* The longest connective, or else one character. */
static TptpTokenKind scan_sign(Scanner *scanner, Connective *connective)
{
    if (scanner_accept(scanner, "!="))
        return TPTP_UNEQUAL;
    gsize longest = 0;
    for (Connective each = strchr("(),.", *scanner->at) ? LOGIC_END : LOGIC_NOT; each < LOGIC_END;
         each++) {
        const char *name = connective_name(each);
        if (scanner_sees(scanner, name) && strlen(name) > longest) {
            longest = strlen(name);
            *connective = each;
        }
    }
    scanner->at = longest ? scanner->at + longest : g_utf8_next_char(scanner->at);
    return longest ? TPTP_CONNECTIVE : TPTP_SIGN;
}

static TptpTokenKind scan_token(Scanner *scanner, Connective *connective)
{
    const char *at = scanner->at;
    gunichar first = (guchar)*at < 0x80 ? (guchar)*at : g_utf8_get_char(at);
    if (first == 0)
        return TPTP_END;
    if (first < 0x80 ? g_ascii_isalpha(*at) : is_letter(first))
        return scan_word(scanner, g_unichar_isupper(first) ? TPTP_VARIABLE : TPTP_WORD);
    if (g_ascii_isdigit(*past_sign(at)))
        return scan_number(scanner);
    if (first == '\'' || first == '"')
        return scan_quoted(scanner);
    if (first == '`' && g_ascii_isupper(at[1]))
        return scan_word(scanner, TPTP_QUOTED);
    if (first == '$' && g_ascii_isalnum(at[at[1] == '$' ? 2 : 1]))
        return scan_word(scanner, TPTP_DEFINED);
    return scan_sign(scanner, connective);
}

void tptp_advance(TptpLexer *lexer)
{
    gboolean skipped = skip_gap(lexer);
    lexer->token = (TptpToken){.text.start = lexer->scanner.at, .kind = TPTP_BAD};
    if (skipped)
        lexer->token.kind = scan_token(&lexer->scanner, &lexer->token.connective);
    lexer->token.text.end = lexer->scanner.at;
}

void tptp_move(TptpLexer *lexer, const char *place)
{
    lexer->scanner.at = place;
    tptp_advance(lexer);
}

TptpToken tptp_token_at(const TptpLexer *lexer, const char *place)
{
    TptpLexer there = {.scanner = lexer->scanner};
    tptp_move(&there, place);
    return there.token;
}

TptpLexer tptp_lexer(const Source *source, gboolean between_formulas)
{
    TptpLexer lexer = {scanner_start(source, &comments, NULL),
                       .between_formulas = between_formulas};
    tptp_advance(&lexer);
    return lexer;
}

gboolean tptp_report_bad(const TptpLexer *lexer, GError **error)
{
    TptpLexer again = *lexer;
    again.scanner.error = error;
    tptp_move(&again, lexer->token.text.start);
    return FALSE;
}

void tptp_token_name(Span token, GString *name)
{
    if (*token.start == '\'') {
        scanner_quoted(&(Scanner){.at = token.start}, &name_quoting, name);
        return;
    }
    token.start += *token.start == '`';
    g_string_append_len(g_string_truncate(name, 0), token.start, token.end - token.start);
}

TptpTokenKind tptp_classify(const char *text)
{
    Source source = tptp_text(text);
    TptpToken token = tptp_lexer(&source, FALSE).token;
    return token.text.start == text && *token.text.end == '\0' ? token.kind : TPTP_BAD;
}

/* Annotations */

/* Keeps in `closers` the brackets still to be closed. FALSE if the token cannot be here. */
static gboolean balance(const TptpLexer *lexer, GString *closers)
{
    const TptpToken *token = &lexer->token;
    if (tptp_at_sign(lexer, '(') || tptp_at_sign(lexer, '[')) {
        g_string_append_c(closers, *token->text.start == '(' ? ')' : ']');
    } else if (tptp_at_sign(lexer, ')') || tptp_at_sign(lexer, ']')) {
        if (closers->len == 0 || closers->str[closers->len - 1] != *token->text.start)
            return FALSE;
        g_string_truncate(closers, closers->len - 1);
    }
    /* A full stop may be part of `{.}` or `[.]` in a modal formula, but ends an unclosed one. */
    gboolean stop =
        tptp_at_sign(lexer, '.') && !strchr("]}>", *token->text.end ? *token->text.end : ' ');
    return token->kind != TPTP_END && token->kind != TPTP_BAD && !stop;
}

const char *tptp_scan_annotations(TptpLexer *lexer, gboolean single, GString *text)
{
    g_autoptr(GString) closers = g_string_new(NULL);
    const char *last_end = NULL;
    for (;; tptp_advance(lexer)) {
        Span token = lexer->token.text;
        if (closers->len == 0 && (lexer->token.kind == TPTP_END || tptp_at_sign(lexer, ')') ||
                                  (single && tptp_at_sign(lexer, ','))))
            return last_end ? NULL : "an annotation";
        if (!balance(lexer, closers))
            return closers->len > 0 && closers->str[closers->len - 1] == ']' ? "']'" : "')'";
        if (last_end && last_end != token.start)
            g_string_append_c(text, ' ');
        g_string_append_len(text, token.start, token.end - token.start);
        last_end = token.end;
    }
}
