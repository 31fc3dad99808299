#include "formats/xml.h"
#include "tests/support/test.h"

/* The handler writes each event and its offset into a GString. */

static gboolean trace_start(XmlParser *parser, const char *name, gpointer trace,
                            G_GNUC_UNUSED GError **error)
{
    g_string_append_printf(trace, "(%s@%zu", name, xml_offset(parser));
    for (guint i = 0; i < xml_n_attributes(parser); i++) {
        g_autofree char *value = xml_attribute(parser, xml_attribute_name(parser, i));
        g_string_append_printf(trace, " %s=%s", xml_attribute_name(parser, i), value);
    }
    return TRUE;
}

static gboolean trace_end(G_GNUC_UNUSED XmlParser *parser, G_GNUC_UNUSED const char *name,
                          gpointer trace, G_GNUC_UNUSED GError **error)
{
    g_string_append_c(trace, ')');
    return TRUE;
}

static gboolean trace_text(XmlParser *parser, const char *text, G_GNUC_UNUSED gsize length,
                           gpointer trace, G_GNUC_UNUSED GError **error)
{
    g_string_append_printf(trace, "[%s]@%zu", text, xml_offset(parser));
    return TRUE;
}

static char *trace_of(const char *text, GError **error)
{
    static const XmlHandler handler = {trace_start, trace_end, trace_text};
    g_autoptr(Source) source = source_new("in", text, strlen(text), NULL, NULL);
    GString *trace = g_string_new(NULL);
    gboolean done = xml_parse(source, &handler, trace, error);
    ck_assert(done == !*error);
    return g_string_free(trace, FALSE);
}

static const struct {
    const char *text, *trace;
} documents[] = {
    {"<a><b/> x</a>", "(a@0(b@3)[ x]@8)"},
    {"<a>x<!--c-->&lt;<![CDATA[&]]>&#65;<?p?></a>", "(a@0[x<&A]@3)"},
    {"<a k='&amp;#38;&lt;>' l=''/>", "(a@0 k=&#38;<> l=)"},
    {"\n <?xml version='1.0' encoding='UTF-16'?><a>é</a>", "(a@41[é]@44)"},
    {"<?xml version='1.0' encoding='ISO-8859-1'?><a>é</a>", "(a@43[é]@46)"},
    {"<!DOCTYPE a SYSTEM 'absent.dtd'><p:a xmlns:p='urn:p'/>", "(a@32)"},
};

START_TEST(events_come_whole_and_with_their_places)
{
    g_autoptr(GError) error = NULL;
    g_autofree char *trace = trace_of(documents[_i].text, &error);
    assert_no_error(error);
    ck_assert_str_eq(trace, documents[_i].trace);
}
END_TEST

static const TestFault faults[] = {
    {"", LGG_ERROR_SYNTAX, "in:1:1: malformed XML"},
    {"plain text", LGG_ERROR_SYNTAX, "in:1:1: malformed XML"},
    {"<a>\n<b>", LGG_ERROR_SYNTAX, "in:2:4: malformed XML: the input ends before"},
    {"<a>\n<b></a>", LGG_ERROR_SYNTAX, "in:2:4: malformed XML: expected </b>"},
    {"<a/><a/>", LGG_ERROR_SYNTAX, "in:1:5: malformed XML"},
    {"<a>&e;</a>", LGG_ERROR_UNSUPPORTED, "in:1:4: XML entities such as 'e'"},
    {"<!DOCTYPE a SYSTEM 'absent.dtd'><a k='&e;'/>", LGG_ERROR_UNSUPPORTED, "never expanded"},
    {"<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>", LGG_ERROR_UNSUPPORTED, "in:1:14: XML entities"},
    {"<!DOCTYPE a [<!ENTITY e SYSTEM 'absent'>]><a>&e;</a>", LGG_ERROR_UNSUPPORTED, "never"},
    {"<!DOCTYPE a [<!ENTITY % e SYSTEM 'absent'> %e;]><a/>", LGG_ERROR_UNSUPPORTED, "never"},
};

START_TEST(faults_and_entities_are_errors)
{
    g_autoptr(GError) error = NULL;
    g_free(trace_of(faults[_i].text, &error));
    assert_error(error, faults[_i].code, faults[_i].message);
}
END_TEST

START_TEST(places_hold_far_into_the_input)
{
    g_autofree char *filler = g_strnfill(300000, 'x');
    g_autofree char *text = g_strdup_printf("<a><!--%s--><b>%s</b>\n <c></a>", filler, filler);
    g_autoptr(GError) error = NULL;
    g_autofree char *trace = trace_of(text, &error);
    ck_assert(g_str_has_suffix(trace, "x]@300013)[\n ]@600019(c@600019"));
    assert_error(error, LGG_ERROR_SYNTAX, "in:2:5: ");
}
END_TEST

START_TEST(escaped_text_reads_back)
{
    static const char text[] = "<&>\"'\t\r\n]]>é";
    g_autoptr(GString) escaped = g_string_new(NULL);
    ck_assert(xml_append_escaped(escaped, text));
    ck_assert_ptr_null(strchr(escaped->str, '\n'));
    g_autofree char *xml = g_strdup_printf("<a k=\"%s\">%s</a>", escaped->str, escaped->str);
    g_autofree char *expected = g_strdup_printf("(a@0 k=%s[%s]", text, text);
    g_autoptr(GError) error = NULL;
    g_autofree char *trace = trace_of(xml, &error);
    ck_assert(g_str_has_prefix(trace, expected));

    g_string_truncate(escaped, 0);
    ck_assert(!xml_append_escaped(escaped, "a\x01\xef\xbf\xbfz"));
    ck_assert_str_eq(escaped->str, "a\ufffd\ufffdz");
}
END_TEST

START_TEST(the_root_is_found_behind_any_prolog)
{
    ck_assert(xml_starts_with_element(" <?xml?><!-- <b> --><!DOCTYPE a [<!x>]><a>", "a", NULL));
    ck_assert(!xml_starts_with_element("<!-- <a> --><ab>", "a", NULL));
    ck_assert(!xml_starts_with_element("<!-- <a>", "a", NULL));
    ck_assert(!xml_starts_with_element("x <a>", "a", NULL));
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, events_come_whole_and_with_their_places, 0, G_N_ELEMENTS(documents));
    tcase_add_loop_test(tests, faults_and_entities_are_errors, 0, G_N_ELEMENTS(faults));
    tcase_add_test(tests, places_hold_far_into_the_input);
    tcase_add_test(tests, escaped_text_reads_back);
    tcase_add_test(tests, the_root_is_found_behind_any_prolog);
}
