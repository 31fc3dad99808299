/* XML to the forms that the same record has as an S-expression. */
#include "form.h"
#include "formats/xml.h"

typedef struct {
    Forms *forms;
    gboolean escaped; /* the last element to start said escaped="yes" */
    gboolean is_bare; /* no text or element has come since it started */
} Reading;

static Form *add(Reading *reading, XmlParser *parser, FormKind kind, const char *text, gsize length,
                 GError **error)
{
    Form *form = forms_add(reading->forms, kind, xml_offset(parser), error);
    return form && forms_copy_text(reading->forms, form, text, length, reading->escaped, error)
               ? form
               : NULL;
}

static gboolean add_attribute(Reading *reading, XmlParser *parser, const char *key, FormKind kind,
                              GError **error)
{
    g_autofree char *value = xml_attribute(parser, key);
    if (!value)
        return source_error(reading->forms->source, xml_offset(parser), error, LGG_ERROR_SYNTAX,
                            "this element needs the attribute %s", key);
    return add(reading, parser, kind, value, strlen(value), error) != NULL;
}

/* Of fields that share a name, any one: they agree on what XML needs to know. */
static Tag tag_named(const char *name)
{
    for (Tag tag = TAG_APP; tag < N_TAGS; tag++)
        if (g_str_equal(productions[tag].name, name))
            return tag;
    return TAG_NONE;
}

static gboolean takes_attribute(Tag tag, const char *key)
{
    if (g_str_equal(key, "name"))
        return tag <= TAG_BIND || productions[tag].named;
    return g_str_equal(key, "escaped") || (tag == TAG_LAW && g_str_equal(key, "symbol")) ||
           (tag == TAG_EXCHANGE && g_str_equal(key, "version"));
}

static gboolean check_attributes(Reading *reading, XmlParser *parser, Tag tag, GError **error)
{
    for (guint i = 0; tag && i < xml_n_attributes(parser); i++)
        if (!takes_attribute(tag, xml_attribute_name(parser, i)))
            return source_error(reading->forms->source, xml_offset(parser), error, LGG_ERROR_SYNTAX,
                                "%s has no attribute %s", productions[tag].name,
                                xml_attribute_name(parser, i));
    g_autofree char *escaped = xml_attribute(parser, "escaped");
    reading->escaped = escaped != NULL;
    return !escaped || g_str_equal(escaped, "yes") ||
           source_error(reading->forms->source, xml_offset(parser), error, LGG_ERROR_SYNTAX,
                        "the attribute escaped can only be \"yes\"");
}

static gboolean open_field(Reading *reading, XmlParser *parser, const char *name, GError **error)
{
    if (!add(reading, parser, FORM_ELEMENT, name, strlen(name), error))
        return FALSE;
    forms_open(reading->forms);
    return TRUE;
}

static gboolean add_version(Reading *reading, XmlParser *parser, GError **error)
{
    g_autofree char *version = xml_attribute(parser, "version");
    if (!version)
        return TRUE;
    if (!open_field(reading, parser, "version", error) ||
        !add(reading, parser, FORM_TEXT, version, strlen(version), error))
        return FALSE;
    forms_close(reading->forms);
    return TRUE;
}

static gboolean on_start(XmlParser *parser, const char *name, gpointer data, GError **error)
{
    Reading *reading = data;
    Tag tag = tag_named(name);
    reading->is_bare = TRUE;
    if (!check_attributes(reading, parser, tag, error))
        return FALSE;
    if (!tag || tag > TAG_BIND)
        return open_field(reading, parser, name, error) &&
               (!productions[tag].named ||
                add_attribute(reading, parser, "name", FORM_TEXT, error)) &&
               (tag != TAG_EXCHANGE || add_version(reading, parser, error));
    FormKind kind = tag == TAG_VAR || tag == TAG_BIND ? FORM_VARIABLE : FORM_NAME;
    if (!add_attribute(reading, parser, "name", kind, error))
        return FALSE;
    forms_open(reading->forms);
    return tag != TAG_LAW || form_is_equation(&vector_last(&reading->forms->all)) ||
           add_attribute(reading, parser, "symbol", FORM_NAME, error);
}

static gboolean on_text(XmlParser *parser, const char *text, gsize length, gpointer data,
                        GError **error)
{
    Reading *reading = data;
    for (; length > 0 && g_ascii_isspace(*text); text++)
        length--;
    while (length > 0 && g_ascii_isspace(text[length - 1]))
        length--;
    if (length == 0)
        return TRUE;
    reading->is_bare = FALSE;
    return add(reading, parser, FORM_TEXT, text, length, error) != NULL;
}

static gboolean on_end(XmlParser *parser, const char *name, gpointer data, GError **error)
{
    Reading *reading = data;
    Tag tag = tag_named(name);
    gboolean is_bare = reading->is_bare;
    reading->is_bare = FALSE;
    if (is_bare && productions[tag].content >= CONTENT_TEXT &&
        !add(reading, parser, FORM_TEXT, "", 0, error))
        return FALSE;
    if (is_bare && (tag == TAG_APP || tag == TAG_VAR))
        vector_last(&reading->forms->all).is_list = FALSE;
    forms_close(reading->forms);
    return TRUE;
}

gboolean forms_read_xml(Forms *forms, GError **error)
{
    static const XmlHandler handler = {.start = on_start, .end = on_end, .text = on_text};
    Reading reading = {.forms = forms};
    return xml_parse(forms->source, &handler, &reading, error);
}
