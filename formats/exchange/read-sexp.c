/* S-expressions to forms. */
#include "form.h"

/* Each row has 32 characters, from NUL on; those beyond ASCII are 0. */
const char sexp_bare_bytes[256] = "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
                                  "\0!\0#$%&'\0\0*+,-./0123456789:\0<=>?"
                                  "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_"
                                  "`abcdefghijklmnopqrstuvwxyz{\0}~";

static gsize bare_length_from(const char *text, const char *at)
{
    for (;; at = g_utf8_next_char(at)) {
        gunichar character = g_utf8_get_char(at);
        if (character < 0x80 ? !sexp_bare_bytes[character]
                             : g_unichar_isspace(character) || g_unichar_iscntrl(character))
            return (gsize)(at - text);
    }
}

gsize sexp_bare_length(const char *text)
{
    const char *at = text;
    while (sexp_bare_bytes[(guchar)*at])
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
static const char *read_atom(Forms *forms, Form *form, const char *at, GError **error)
{
    if (*at == '?') {
        form->kind = FORM_VARIABLE;
        at++;
    }
    form->text = at;
    form->length = (guint32)sexp_bare_length(at);
    at = G_LIKELY(form->length) ? at + form->length : read_quoted(forms, form, at, error);
    if (at && (*at == '|' || *at == '"' || sexp_bare_length(at)))
        return fail(forms, at, "expected a space: quotes go around a whole name", error);
    return at;
}

static inline gboolean is_blank(char byte)
{
    return byte == ' ' || byte == '\n' || byte == '\t';
}

/* Reads on for as long as there are only ASCII names without quotes, parentheses and blanks, and
 * returns where that ends. The state of `forms` is kept in registers meanwhile. */
static const char *read_run(Forms *forms, const char *at)
{
    const char *text = forms->source->text;
    Form *root = forms->all.items;
    Form *open = root + forms->open;
    Form *next = root + forms->all.length;
    for (const Form *last = root + forms->all.capacity; next < last;) {
        gboolean is_list = *at == '(';
        const char *name = at + is_list;
        FormKind kind = FORM_NAME;
        if (G_UNLIKELY(!sexp_bare_bytes[(guchar)*name] || *name == '?')) {
            if (is_blank(*at) || (*at == ')' && open != root)) {
                open = *at++ == ')' ? form_close(root, open, next) : open;
                continue;
            }
            while (is_blank(*name))
                name++;
            kind = *name == '?' ? FORM_VARIABLE : FORM_NAME;
            name += kind == FORM_VARIABLE;
            if (!sexp_bare_bytes[(guchar)*name])
                break;
        }
        const char *end = name + 1;
        while (sexp_bare_bytes[(guchar)*end])
            end++;
        if (G_UNLIKELY(*end != ')' && !is_blank(*end) && *end != '('))
            break;
        open->n_children++;
        *next = (Form){.text = name,
                       .length = (guint32)(end - name),
                       .offset = (guint32)(at - text),
                       .span = is_list ? (guint32)(open - root) : 1,
                       .kind = (guint8)kind,
                       .is_list = (guint8)is_list};
        open = is_list ? next : open;
        next++;
        for (at = end; *at == ')' && open != root; at++)
            open = form_close(root, open, next);
        at += *at == ' ';
    }
    forms->open = (guint32)(open - root);
    forms->all.length = (gsize)(next - root);
    return at;
}

gboolean forms_read_sexp(Forms *forms, GError **error)
{
    const char *text = forms->source->text;
    const char *at = read_run(forms, text);
    while (*(at = sexp_skip_blanks(at))) {
        if (*at == ')') {
            if (!forms->open)
                return fail(forms, at, "this ) closes nothing", error) != NULL;
            forms_close(forms);
            at++;
        } else {
            Form *form = forms_add(forms, FORM_NAME, (gsize)(at - text), error);
            if (form && *at == '(') {
                forms_open(forms);
                at = sexp_skip_blanks(at + 1);
            }
            at = form ? read_atom(forms, form, at, error) : NULL;
            if (!at)
                return FALSE;
        }
        at = read_run(forms, sexp_skip_blanks(at));
    }
    return !forms->open || forms_error(forms, &forms->all.items[forms->open], error,
                                       LGG_ERROR_SYNTAX, "this ( is never closed");
}
