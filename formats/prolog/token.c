#include "token.h"

#include "core/terms/run.h"

#include <gmp.h>
#include <math.h>

enum {
    NO_CHARACTER = -1, /* what a backslash before a line end stands for */
    MOST_RADIX = 36,
    LAST_CHARACTER = 0x10ffff,
};

static const char escapes[] = "abfnrtves\\'\"`";
static const char escaped[] = "\a\b\f\n\r\t\v\033 \\'\"`";

/* Characters */

static gboolean is_letter_or_digit(const char *at)
{
    if ((guchar)*at < 0x80)
        return g_ascii_isalnum(*at) || *at == '_';
    return g_unichar_isalnum(g_utf8_get_char(at)) || g_unichar_ismark(g_utf8_get_char(at));
}

gboolean prolog_is_sign(const char *at)
{
    if ((guchar)*at < 0x80)
        return *at && strchr("+-*/\\^<>=~:.?@#&$", *at);
    return g_unichar_ispunct(g_utf8_get_char(at));
}

static const char *skip_all(const char *at, gboolean (*belongs)(const char *at))
{
    while (belongs(at))
        at = g_utf8_next_char(at);
    return at;
}

static guint digit_value(char digit)
{
    return g_ascii_isdigit(digit)   ? (guint)(digit - '0')
           : g_ascii_isalpha(digit) ? (guint)(g_ascii_tolower(digit) - 'a' + 10)
                                    : MOST_RADIX;
}

/* Reads `length` digits, or with 0 all that there are and an optional backslash. */
static const char *read_code(const char *digits, guint radix, gssize length, gint32 *code)
{
    const char *at = digits;
    for (*code = 0; digit_value(*at) < radix && (!length || at - digits < length); at++)
        if ((*code = *code * (gint32)radix + (gint32)digit_value(*at)) > LAST_CHARACTER)
            return NULL;
    if (at - digits < MAX(length, 1))
        return NULL;
    return !length && *at == '\\' ? at + 1 : at;
}

/* The end of the escape, or NULL if it is none. */
static const char *read_escape(const char *backslash, gint32 *code)
{
    char letter = backslash[1];
    const char *simple = letter ? strchr(escapes, letter) : NULL;
    const char *rest = backslash + 2;
    *code = simple ? escaped[simple - escapes] : NO_CHARACTER;
    switch (letter) {
    case '\n':
        return rest;
    case 'c':
        return rest + strspn(rest, " \t\n");
    case 'x':
        return read_code(rest, 16, 0, code);
    case 'u':
    case 'U':
        return read_code(rest, 16, letter == 'u' ? 4 : 8, code);
    default:
        return simple ? rest : read_code(backslash + 1, 8, 0, code);
    }
}

static const char *unescape(const char *backslash, GString *text)
{
    gint32 code = 0;
    const char *end = read_escape(backslash, &code);
    if (!end || code == NO_CHARACTER)
        return end;
    g_string_append_unichar(text, (gunichar)code);
    return g_unichar_validate((gunichar)code) ? end : NULL;
}

/* Numbers */

/* An underscore, or a space before three digits: [1 2] more likely lacks a comma. */
static gboolean groups_digits(const char *at, guint radix)
{
    return *at == '_' || (*at == ' ' && radix == 10 && skip_digits(at + 1) == at + 4);
}

/* Reads digits, and gives their value in decimal. */
static const char *read_integer(const char *at, guint radix, GString *text)
{
    for (; digit_value(at[groups_digits(at, radix)]) < radix; at++)
        if (*at != '_' && *at != ' ')
            g_string_append_c(text, *at);
    if (radix != 10 || text->str[0] == '0') {
        mpz_t value;
        mpz_init_set_str(value, text->str, (int)radix);
        g_string_set_size(text, mpz_sizeinbase(value, 10) + 1);
        g_string_set_size(text, strlen(mpz_get_str(text->str, 10, value)));
        mpz_clear(value);
    }
    return at;
}

/* What follows 0'. NULL if it is no character. */
static const char *read_character(const char *at, GString *text)
{
    gint32 code = (gint32)g_utf8_get_char(at);
    const char *end = *at == '\\'                      ? read_escape(at, &code)
                      : at[0] == '\'' && at[1] == '\'' ? at + 2
                      : *at                            ? g_utf8_next_char(at)
                                                       : NULL;
    g_string_printf(text, "%d", code);
    return code == NO_CHARACTER ? NULL : end;
}

/* Gives the fewest digits that mean the same. NULL if it is too large. */
static const char *read_float(Span digits, GString *text)
{
    g_string_append_len(text, digits.start, (gssize)span_length(digits));
    if (strncmp(digits.end, "Inf", 3) == 0 || strncmp(digits.end, "NaN", 3) == 0) {
        g_string_append_len(text, digits.end, 3);
        return digits.end + 3;
    }
    double value = g_ascii_strtod(text->str, NULL);
    char spelled[G_ASCII_DTOSTR_BUF_SIZE];
    for (const char *const *format = (const char *const[]){"%.15g", "%.16g", "%.17g", NULL};
         *format; format++)
        if (g_ascii_strtod(g_ascii_formatd(spelled, sizeof spelled, *format, value), NULL) == value)
            break;
    g_string_assign(text, spelled);
    if (!strchr(spelled, '.'))
        g_string_insert(text, (gssize)strcspn(spelled, "e"), ".0");
    return isinf(value) ? NULL : digits.end;
}

/* The end of the number that `start` begins, or NULL if it is a bad one. */
static const char *read_number(const char *start, GString *text)
{
    const char *end = skip_digits(start);
    if (start[0] == '0' && start[1] == '\'')
        return read_character(start + 2, text);
    guint radix = start[0] != '0' ? 0 : *end == 'x' ? 16 : *end == 'o' ? 8 : *end == 'b' ? 2 : 0;
    if (*end == '\'' && end - start <= 2)
        radix = (guint)g_ascii_strtoull(start, NULL, 10);
    if (radix >= 2 && radix <= MOST_RADIX && digit_value(end[1]) < radix)
        return read_integer(end + 1, radix, text);
    gboolean has_fraction = end[0] == '.' && g_ascii_isdigit(end[1]);
    const char *float_end = skip_exponent(has_fraction ? skip_digits(end + 1) : end);
    return float_end > end ? read_float((Span){start, float_end}, text)
                           : read_integer(start, 10, text);
}

/* Tokens */

static gboolean scan_number(Scanner *scanner, PrologToken *token)
{
    const char *end = read_number(scanner->at, token->text);
    if (!end)
        return scanner_fail(scanner, scanner->at, "this number is malformed, or too large");
    if (*end == 'r' && g_ascii_isdigit(end[1]))
        return scanner_error(scanner, scanner->at, LGG_ERROR_UNSUPPORTED,
                             "rational numbers such as 1r3 are not supported");
    token->kind = PROLOG_NUMBER;
    scanner->at = end;
    return TRUE;
}

static gboolean scan_quoted(Scanner *scanner, PrologToken *token)
{
    static const Quoting quoting = {.doubles = TRUE, .spans_lines = TRUE, .unescape = unescape};
    const char *start = scanner->at;
    token->kind = *start == '\'' ? PROLOG_ATOM : *start == '"' ? PROLOG_STRING : PROLOG_CODES;
    return scanner_quoted(scanner, &quoting, token->text) &&
           (token->kind == PROLOG_CODES || strlen(token->text->str) == token->text->len ||
            scanner_error(scanner, start, LGG_ERROR_UNSUPPORTED,
                          "the character NUL is not supported in an atom or a string"));
}

/* The end of the token at `at`, which is neither a number nor quoted. */
static const char *bare_end(const char *at, PrologTokenKind *kind)
{
    *kind = PROLOG_ATOM;
    if (is_letter_or_digit(at)) {
        gunichar first = g_utf8_get_char(at);
        *kind = first == '_' || g_unichar_isupper(first) ? PROLOG_VARIABLE : PROLOG_ATOM;
        return skip_all(at, is_letter_or_digit);
    }
    if (*at == '.' && (!at[1] || at[1] == '%' || blank_length(at + 1)))
        *kind = PROLOG_STOP;
    else if (*at && strchr("()[]{},|", *at))
        *kind = PROLOG_MARK;
    else if (*at != '!' && *at != ';')
        return skip_all(at, prolog_is_sign);
    return at + 1;
}

static gboolean scan_bare(Scanner *scanner, PrologToken *token)
{
    const char *start = scanner->at;
    scanner->at = bare_end(start, &token->kind);
    /* A variable for a run of arguments. */
    if (token->kind == PROLOG_VARIABLE && scanner_sees(scanner, RUN_DOTS) &&
        strchr(",)]}|. \n", scanner->at[strlen(RUN_DOTS)]))
        scanner->at += strlen(RUN_DOTS);
    g_string_append_len(token->text, start, scanner->at - start);
    return scanner->at > start || scanner_expected(scanner, "a term or an operator");
}

gboolean prolog_scan(Scanner *scanner, PrologToken *token)
{
    if (!scanner_skip(scanner))
        return FALSE;
    const char *start = scanner->at;
    token->kind = PROLOG_NONE;
    g_string_truncate(token->text, 0);
    gboolean done = !*start || (g_ascii_isdigit(*start)  ? scan_number(scanner, token)
                                : strchr("'\"`", *start) ? scan_quoted(scanner, token)
                                                         : scan_bare(scanner, token));
    token->span = (Span){start, scanner->at};
    return done;
}

/* Spelling */

gboolean prolog_needs_quotes(const char *atom)
{
    PrologTokenKind kind = PROLOG_NONE;
    return !*atom || g_ascii_isdigit(*atom) || *bare_end(atom, &kind) || kind != PROLOG_ATOM ||
           g_str_has_prefix(atom, "/*");
}

void prolog_quote(GString *out, const char *text, char quote)
{
    g_string_append_c(out, quote);
    for (; *text; text++) {
        const char *special = strchr(escaped, *text);
        if (!g_ascii_iscntrl(*text) && *text != quote && *text != '\\')
            g_string_append_c(out, *text);
        else if (special && *text != '\033') /* \e is not ISO */
            g_string_append_printf(out, "\\%c", escapes[special - escaped]);
        else
            g_string_append_printf(out, "\\x%x\\", (guint)*text);
    }
    g_string_append_c(out, quote);
}

gboolean prolog_is_spelled_out(const char *name)
{
    const char *start = name + (name[0] == '-' && g_ascii_isdigit(name[1]));
    if (!g_ascii_isdigit(*start) && *start != '\'' && *start != '"')
        return g_str_equal(name, "[]");
    Source source = {.text = (char *)name};
    Scanner scanner = {.source = &source, .at = start};
    g_autoptr(GString) text = g_string_new(NULL);
    return prolog_scan(&scanner, &(PrologToken){.text = text}) && !*scanner.at &&
           !strchr(name, '\n');
}
