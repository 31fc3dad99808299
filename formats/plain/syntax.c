#include "syntax.h"

#include "core/terms/run.h"
#include "operators.h"

static const char escaped[] = "\\'\n\r\t";
static const char escapes[] = "\\'nrt";

/* Digits of the given sort, which single underscores may group. */
static const char *skip_grouped(const char *at, const char *digits)
{
    for (gsize n; (n = strspn(at + (*at == '_'), digits)) > 0;)
        at += (*at == '_') + n;
    return at;
}

/* The end of a number as programs write it: 0x1f, 1_000, 2.5e-3, 0u32 or 10UL. */
static const char *skip_literal(const char *at)
{
    if (at[0] == '0' && at[1] && strchr("xXbBoO", at[1]) && g_ascii_isxdigit(at[2])) {
        at = skip_grouped(at + 2, G_CSET_DIGITS "abcdefABCDEF");
    } else {
        at = skip_grouped(at, G_CSET_DIGITS);
        at = skip_exponent(
            at[0] == '.' && g_ascii_isdigit(at[1]) ? skip_grouped(at + 1, G_CSET_DIGITS) : at);
    }
    const char *type = at + (*at == '_');
    if (*type && strchr("iuf", *type) &&
        (g_ascii_isdigit(type[1]) || strncmp(type + 1, "size", 4) == 0))
        return type[1] == 's' ? type + strlen("usize") : skip_digits(type + 1);
    return at + strspn(at, "uUlLfF");
}

static NameKind scan_number(const char *digits, const char **end)
{
    const char *at = skip_digits(digits);
    *end = at[0] == '.' && g_ascii_isdigit(at[1]) ? skip_digits(at + 1) : at;
    const char *literal_end = plain_letters[(guchar) * *end] ? skip_literal(digits) : *end;
    if (literal_end == *end || continues_word(literal_end))
        return NAME_NUMBER;
    *end = literal_end;
    return NAME_LITERAL;
}

/* A string is a constant named by its spelling, so its escapes are only passed over. */
static NameKind scan_string(const char *text, const char **end)
{
    const char *at = text + 1;
    while (*at && *at != '\n' && *at != '"')
        at += at[0] == '\\' && at[1] && at[1] != '\n' ? 2 : 1;
    *end = at + 1;
    return *at == '"' ? NAME_LITERAL : NAME_NONE;
}

static NameKind scan_word(const char *text, const char **end)
{
    const char *at = text;
    while (continues_word(at))
        at = g_utf8_next_char(at);
    gunichar first = g_utf8_get_char(text);
    gboolean is_capital = first == '_' || g_unichar_isupper(first);
    *end = is_capital && strncmp(at, RUN_DOTS, strlen(RUN_DOTS)) == 0 ? at + strlen(RUN_DOTS) : at;
    return is_capital ? NAME_CAPITAL : NAME_WORD;
}

NameKind scan_rare_name(const char *text, const char **end)
{
    if (g_ascii_isdigit(text[*text == '-']))
        return scan_number(text + (*text == '-'), end);
    if (*text == '"')
        return scan_string(text, end);
    if (continues_word(text))
        return scan_word(text, end);
    if ((guchar)*text < 0x80) {
        const PlainOperator *op = operator_at(text);
        *end = text + (op ? op->length : 0);
        return op ? NAME_OPERATOR : NAME_NONE;
    }
    *end = g_utf8_next_char(text);
    /* The star is how the wild card prints. */
    return g_unichar_ispunct(g_utf8_get_char(text)) && !g_str_has_prefix(text, "⋆") ? NAME_WORD
                                                                                    : NAME_NONE;
}

void quote_name(GString *out, const char *name)
{
    g_string_append_c(out, '\'');
    for (const char *at = name; *at; at++) {
        const char *special = strchr(escaped, *at);
        if (special)
            g_string_append_printf(out, "\\%c", escapes[special - escaped]);
        else if (g_ascii_iscntrl(*at))
            g_string_append_printf(out, "\\x%02x", (guint)*at);
        else
            g_string_append_c(out, *at);
    }
    g_string_append_c(out, '\'');
}

static const char *unescape(const char *at, GString *name)
{
    const char *special = at[1] ? strchr(escapes, at[1]) : NULL;
    if (special) {
        g_string_append_c(name, escaped[special - escapes]);
        return at + 2;
    }
    if (at[1] != 'x' || !g_ascii_isxdigit(at[2]) || !g_ascii_isxdigit(at[3]))
        return NULL;
    int code = g_ascii_xdigit_value(at[2]) * 16 + g_ascii_xdigit_value(at[3]);
    g_string_append_unichar(name, (gunichar)code);
    return code ? at + 4 : NULL;
}

const Quoting plain_quoting = {.doubles = TRUE, .unescape = unescape};
