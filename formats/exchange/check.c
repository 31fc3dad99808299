/* Checks forms against the grammar, so that what reads them need not. Fields nest no deeper than
 * the grammar does, which bounds the recursion; terms are checked in a flat loop. */
#include "form.h"

#define syntax_error(forms, form, error, ...)                                                      \
    forms_error(forms, form, error, LGG_ERROR_SYNTAX, __VA_ARGS__)

static gboolean is_name(const Form *form)
{
    return !form->is_list && form->kind != FORM_VARIABLE;
}

static inline gboolean is_field(const Form *form, const Production *production)
{
    return form->length == production->length && *form->text == *production->name &&
           form->is_list && form->kind != FORM_VARIABLE &&
           !memcmp(form->text, production->name, form->length);
}

/* Values */

static gboolean is_digits(const Form *value)
{
    for (guint32 i = 0; i < value->length; i++)
        if (!g_ascii_isdigit(value->text[i]))
            return FALSE;
    return value->length > 0;
}

static gboolean is_number(const Form *value)
{
    static const char largest[] = "18446744073709551615";
    return is_digits(value) &&
           (value->length < strlen(largest) ||
            (value->length == strlen(largest) && memcmp(value->text, largest, value->length) <= 0));
}

static gboolean is_seconds(const Form *value)
{
    g_autofree char *text = g_strndup(value->text, value->length);
    char *end = NULL;
    g_ascii_strtod(text, &end);
    return (g_ascii_isdigit(*text) || *text == '.') && !*end && !strpbrk(text, "xX");
}

static gboolean value_fits(const Production *production, const Form *value)
{
    for (const char *const *word = production->words; word && *word; word++)
        if (form_is(value, *word))
            return TRUE;
    switch (production->content) {
    case CONTENT_NUMBER:
        return is_number(value);
    case CONTENT_DIGITS:
        return is_digits(value);
    case CONTENT_SECONDS:
        return is_seconds(value);
    default:
        return production->content == CONTENT_TEXT;
    }
}

static char *expected_value(const Production *production)
{
    if (production->content == CONTENT_WORD)
        return g_strjoinv(" or ", (char **)production->words);
    return g_strdup(production->content == CONTENT_TEXT      ? "one name or string"
                    : production->content == CONTENT_SECONDS ? "a number of seconds"
                    : production->content == CONTENT_NUMBER  ? "a natural number below 2^64"
                                                             : "a natural number");
}

static gboolean check_value(const Forms *forms, const Form *field, GError **error)
{
    const Production *production = &productions[field->tag];
    const Form *value = form_value(field);
    if (field->span == 2U + production->named && is_name(value) && value_fits(production, value))
        return TRUE;
    g_autofree char *expected = expected_value(production);
    return syntax_error(forms, value, error, "%s takes %s", production->name, expected);
}

/* Terms, laws and bindings */

gboolean forms_check_terms(const Forms *forms, const Form *from, const Form *to, GError **error)
{
    for (const Form *form = from; form < to; form++) {
        if (G_UNLIKELY(form->kind >= FORM_ELEMENT))
            return syntax_error(forms, form, error, "expected a term: an app or var element");
        if (G_UNLIKELY(form->kind == FORM_VARIABLE && form->is_list))
            return syntax_error(forms, form, error, "the variable %.*s cannot take arguments",
                                FORM_ARGS(form));
    }
    return TRUE;
}

static gboolean check_term_list(const Forms *forms, const Form *field, GError **error)
{
    const Production *production = &productions[field->tag];
    if (production->exact && field->n_children - production->named != production->least)
        return syntax_error(forms, field, error, "%s takes %d term%s", production->name,
                            production->least, production->least == 1 ? "" : "s");
    return forms_check_terms(forms, field + 1 + production->named, field + field->span, error);
}

static gboolean check_laws(const Forms *forms, const Form *field, GError **error)
{
    FOR_CHILDREN (law, field) {
        gboolean is_equation = law->kind < FORM_VARIABLE && form_is_equation(law);
        if (is_equation && law->n_children != 2)
            return syntax_error(forms, law, error, "an equation takes 2 terms");
        if (!is_equation &&
            (law->kind >= FORM_VARIABLE || law->n_children == 0 || !is_name(law + 1)))
            return syntax_error(forms, law, error, "expected a law and its symbol, such as %s",
                                forms->spelling == SPELLING_XML
                                    ? "<law name=\"comm\" symbol=\"f\"/>"
                                    : "(comm f) or (absorb f e)");
        if (!forms_check_terms(forms, law + 1, law + law->span, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean check_bindings(const Forms *forms, const Form *field, GError **error)
{
    FOR_CHILDREN (binding, field) {
        if (binding->kind != FORM_VARIABLE || binding->n_children != 1)
            return syntax_error(forms, binding, error, "expected a variable and its value");
        if (!forms_check_terms(forms, binding + 1, binding + binding->span, error))
            return FALSE;
    }
    return TRUE;
}

/* Fields */

G_GNUC_NO_INLINE static gboolean unknown_field(const Forms *forms, const Production *parent,
                                               const Form *form, GError **error)
{
    g_autoptr(GString) known = g_string_new(NULL);
    for (const guint8 *tag = parent->fields; *tag; tag++)
        g_string_append_printf(known, "%s%s",
                               !known->len ? ""
                               : tag[1]    ? ", "
                                           : " or ",
                               productions[*tag].name);
    return syntax_error(forms, form, error, "%s %.*s; expected %s",
                        form->is_list ? "unknown field" : "stray text", FORM_ARGS(form),
                        known->str);
}

/* Tags the form, and returns its place among the parent's fields; -1 if it has none. */
static inline int identify(const Forms *forms, const Production *parent, const Form *form,
                           GError **error)
{
    for (int i = 0; parent->fields[i]; i++) {
        if (is_field(form, &productions[parent->fields[i]])) {
            ((Form *)form)->tag = parent->fields[i];
            return i;
        }
    }
    unknown_field(forms, parent, form, error);
    return -1;
}

static gboolean check_field(const Forms *forms, const Form *field, GError **error);

/* NOLINTNEXTLINE(misc-no-recursion) */
static gboolean check_sorts(const Forms *forms, const Form *field, GError **error)
{
    const Production *production = &productions[field->tag];
    if (field->n_children < production->least)
        return syntax_error(forms, field, error, "%s takes %d or more sorts", production->name,
                            production->least);
    FOR_CHILDREN (sort, field) {
        if (is_name(sort) && sort->kind != FORM_TEXT)
            ((Form *)sort)->tag = TAG_SORT;
        else if (identify(forms, production, sort, error) < 0 || !check_field(forms, sort, error))
            return FALSE;
    }
    return TRUE;
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static gboolean check_fields(const Forms *forms, const Form *field, GError **error)
{
    const Production *production = &productions[field->tag];
    guint32 seen = 0;
    FOR_CHILDREN (child, field) {
        if (production->named && child == field + 1)
            continue;
        int place = identify(forms, production, child, error);
        if (place < 0 || !check_field(forms, child, error))
            return FALSE;
        if (seen >> place & 1 && !productions[child->tag].repeats)
            return syntax_error(forms, child, error, "%.*s is given twice", FORM_ARGS(child));
        seen |= 1U << place;
    }
    for (guint place = 0; place < production->least; place++)
        if (!(seen >> place & 1))
            return syntax_error(forms, field, error, "this %s lacks the field %s", production->name,
                                productions[production->fields[place]].name);
    return TRUE;
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static gboolean check_field(const Forms *forms, const Form *field, GError **error)
{
    const Production *production = &productions[field->tag];
    if (production->named && (field->n_children == 0 || !is_name(field + 1)))
        return syntax_error(forms, field, error, "%s takes a name first, without a ?",
                            production->name);
    switch (production->content) {
    case CONTENT_FIELDS:
        return check_fields(forms, field, error);
    case CONTENT_SORTS:
        return check_sorts(forms, field, error);
    case CONTENT_TERMS:
        return check_term_list(forms, field, error);
    case CONTENT_LAWS:
        return check_laws(forms, field, error);
    case CONTENT_BINDINGS:
        return check_bindings(forms, field, error);
    default:
        return check_value(forms, field, error);
    }
}

static gboolean check_version(const Forms *forms, const Form *form, GError **error)
{
    if (!is_field(form, &productions[TAG_VERSION]) || form->span != 2 ||
        form_is(form + 1, EXCHANGE_VERSION))
        return TRUE;
    return forms_error(forms, form + 1, error, LGG_ERROR_UNSUPPORTED,
                       "this lgg reads version " EXCHANGE_VERSION
                       " of the exchange format, not %.*s",
                       FORM_ARGS(form + 1));
}

gboolean forms_check(const Forms *forms, const Form *record, GError **error)
{
    /* The version comes first, because a newer one explains any unknown field. */
    FOR_CHILDREN (field, record)
        if (!check_version(forms, field, error))
            return FALSE;
    return check_version(forms, record, error) &&
           identify(forms, &productions[TAG_EXCHANGE], record, error) >= 0 &&
           check_field(forms, record, error);
}
