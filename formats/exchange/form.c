#include "form.h"

enum {
    TEXT_CHUNK = 4096,
    MAX_HEX_DIGITS = 6,
};

void forms_clear(Forms *forms)
{
    vector_clear(&forms->all);
    g_clear_pointer(&forms->texts, g_string_chunk_free);
}

gboolean forms_grow(Forms *forms, gsize offset, GError **error)
{
    guint64 max_memory = forms->source->limits.max_memory;
    if (max_memory && 2 * vector_bytes(&forms->all) > max_memory)
        return source_error(
            forms->source, offset, error, LGG_ERROR_LIMIT,
            "reading takes more than %" G_GUINT64_FORMAT " bytes; raise --max-memory", max_memory);
    if (!source_spend(forms->source, offset, forms->all.length, error))
        return FALSE;
    vector_reserve(&forms->all, 1);
    return TRUE;
}

static char *copy(Forms *forms, const char *text, gsize length)
{
    if (!forms->texts)
        forms->texts = g_string_chunk_new(TEXT_CHUNK);
    return g_string_chunk_insert_len(forms->texts, text, (gssize)length);
}

const char *forms_string(Forms *forms, const Form *form)
{
    return copy(forms, form->text, form->length);
}

/* Reads the escape after a backslash, and moves past it. 0 if it is none. */
static gunichar read_escape(const char **at)
{
    static const char letters[] = "\\\"nrt";
    static const char meanings[] = "\\\"\n\r\t";
    const char *letter = **at ? strchr(letters, **at) : NULL;
    if (letter) {
        ++*at;
        return (gunichar)meanings[letter - letters];
    }
    if (strncmp(*at, "u{", 2) != 0)
        return 0;
    const char *digits = *at + 2;
    gsize n_digits = strspn(digits, "0123456789abcdefABCDEF");
    if (n_digits > MAX_HEX_DIGITS || digits[n_digits] != '}')
        return 0;
    *at = digits + n_digits + 1;
    gunichar character = (gunichar)g_ascii_strtoull(digits, NULL, 16);
    return g_unichar_validate(character) ? character : 0;
}

gboolean forms_copy_text(Forms *forms, Form *form, const char *text, gsize length, gboolean escaped,
                         GError **error)
{
    /* An escape is never shorter than its character, so the copy is rewritten in place. */
    char *start = copy(forms, text, length);
    char *to = escaped ? start : start + length;
    for (const char *at = to; *at;) {
        if (*at++ != '\\') {
            *to++ = at[-1];
            continue;
        }
        gunichar character = read_escape(&at);
        if (!character)
            return forms_error(forms, form, error, LGG_ERROR_SYNTAX,
                               "bad escape; write \\\\, \\\", \\n, \\r, \\t or \\u{1F}");
        to += g_unichar_to_utf8(character, to);
    }
    form->text = start;
    form->length = (guint32)(to - start);
    return TRUE;
}

const Form *forms_top(const Forms *forms)
{
    const Form *root = forms->all.items;
    gboolean wrapped = root->n_children == 1 && root[1].kind == FORM_ELEMENT &&
                       form_is(root + 1, productions[TAG_EXCHANGE].name);
    return wrapped ? root + 1 : root;
}

const Form *form_field(const Form *form, Tag tag)
{
    FOR_CHILDREN (child, form)
        if (child->tag == tag)
            return child;
    return NULL;
}

const Form *form_value(const Form *field)
{
    return field + field->span - 1;
}

guint64 form_number(const Form *field)
{
    guint64 number = 0;
    for (guint32 i = 0; field && i < form_value(field)->length; i++)
        number = number * 10 + (guint64)(form_value(field)->text[i] - '0');
    return number;
}

gboolean form_flag(const Form *field)
{
    return field && form_is(form_value(field), "yes");
}

guint form_word(const Form *field)
{
    guint index = 0;
    while (field && !form_is(form_value(field), productions[field->tag].words[index]))
        index++;
    return index;
}
