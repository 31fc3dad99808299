/* S-expressions to forms. */
#include "form.h"

/* Bits for the characters from 32 to 63, and from 64 to 127. */
#define LOW(character) (G_GUINT64_CONSTANT(1) << (character))
#define HIGH(character) LOW((character)-64)

static inline gboolean is_bare_ascii(guchar byte)
{
    static const guint64 allowed[4] = {
        ~((LOW('!') - 1) | LOW('"') | LOW('(') | LOW(')') | LOW(';')),
        ~(HIGH('|') | HIGH(0x7f)),
    };
    return allowed[byte / 64] >> (byte % 64) & 1;
}

static gsize bare_length_from(const char *text, const char *at)
{
    for (;; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (character < 0x80 ? !is_bare_ascii((guchar)character)
                             : g_unichar_isspace(character) || g_unichar_iscntrl(character))
            return (gsize)(at - text);
    }
}

gsize sexp_bare_length(const char *text)
{
    const char *at = text;
    while (is_bare_ascii((guchar)*at))
        at++;
    return G_LIKELY((guchar)*at < 0x80) ? (gsize)(at - text) : bare_length_from(text, at);
}

const char *sexp_skip_blanks(const char *at)
{
    for (;; at++) {
        if (*at == ';')
            at += strcspn(at, "\n\r");
        if (*at != ' ' && (*at < '\t' || *at > '\r'))
            return at;
    }
}

static const char *fail(const Forms *forms, const char *at, const char *message, GError **error)
{
    source_error(forms->source, (gsize)(at - forms->source->text), error, LGG_ERROR_SYNTAX, "%s",
                 message);
    return NULL;
}

static const char *read_barred(const Forms *forms, Form *form, const char *at, GError **error)
{
    const char *end = strchr(at + 1, '|');
    if (!end)
        return fail(forms, at, "this | is never closed", error);
    form->text = at + 1;
    form->length = (guint32)(end - form->text);
    return end + 1;
}

static const char *read_string(Forms *forms, Form *form, const char *at, GError **error)
{
    const char *end = at + 1;
    while (*end && *end != '"')
        end += end[0] == '\\' && end[1] ? 2 : 1;
    if (!*end)
        return fail(forms, at, "this \" is never closed", error);
    return forms_copy_text(forms, form, at + 1, (gsize)(end - at - 1), TRUE, error) ? end + 1
                                                                                    : NULL;
}

static const char *read_quoted(Forms *forms, Form *form, const char *at, GError **error)
{
    if (*at == '|' || *at == '"') {
        if (form->kind == FORM_NAME)
            form->kind = *at == '|' ? FORM_BARRED : FORM_STRING;
        return *at == '|' ? read_barred(forms, form, at, error)
                          : read_string(forms, form, at, error);
    }
    if (form->kind == FORM_VARIABLE)
        return fail(forms, at - 1, "a variable needs a name; the constant ? is written |?|", error);
    if (!*at || *at == '(' || *at == ')')
        return fail(forms, at, "expected a name after (", error);
    return fail(forms, at, "a control character or an unusual space must be quoted", error);
}

/* Reads a name or a variable, and returns what follows it; NULL on error. */
static inline const char *read_atom(Forms *forms, Form *form, const char *at, GError **error)
{
    if (*at == '?') {
        form->kind = FORM_VARIABLE;
        at++;
    }
    form->text = at;
    form->length = (guint32)sexp_bare_length(at);
    at = G_LIKELY(form->length) ? at + form->length : read_quoted(forms, form, at, error);
    if (G_LIKELY(!at || *at == ' ' || *at == ')'))
        return at;
    if (*at == '|' || *at == '"' || sexp_bare_length(at))
        return fail(forms, at, "expected a space: quotes go around a whole name", error);
    return at;
}

gboolean forms_read_sexp(Forms *forms, GError **error)
{
    const char *text = forms->source->text;
    for (const char *at = sexp_skip_blanks(text); *at; at = sexp_skip_blanks(at)) {
        if (*at == ')') {
            if (!forms->open)
                return fail(forms, at, "this ) closes nothing", error) != NULL;
            forms_close(forms);
            at++;
            continue;
        }
        Form *form = forms_add(forms, FORM_NAME, (gsize)(at - text), error);
        if (form && *at == '(') {
            forms_open(forms);
            at = sexp_skip_blanks(at + 1);
        }
        at = form ? read_atom(forms, form, at, error) : NULL;
        if (!at)
            return FALSE;
    }
    return !forms->open || forms_error(forms, &forms->all.items[forms->open], error,
                                       LGG_ERROR_SYNTAX, "this ( is never closed");
}
