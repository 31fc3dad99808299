/* Both spellings of the exchange format. What is read must read back the same from either. */
#include "formats/exchange/exchange.h"
#include "tests/support/fuzz.h"

/* NULL if the text is refused. */
static GString *convert(const char *text, gsize length, const Format *from, const Format *to)
{
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    FormatContext context = {.warnings = warnings};
    g_autoptr(GError) error = NULL;
    g_autoptr(Source) source = source_new("input", text, length, NULL, &error);
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    g_autoptr(GString) out = g_string_new(NULL);
    if (!source)
        return NULL;
    gboolean done = exchange_can_respell(source, from, to)
                        ? exchange_respell(source, from, to, out, &error)
                        : from->read(source, &context, document, &error) &&
                              to->write(document, &context, out, &error);
    g_assert_true(done == !error);
    return done ? g_steal_pointer(&out) : NULL;
}

static GString *convert_own(const GString *text, const Format *from, const Format *to)
{
    GString *out = convert(text->str, text->len, from, to);
    g_assert_nonnull(out);
    return out;
}

FUZZ_TARGET(data, size)
{
    const Format *format = size > 0 && *data == '<' ? &xml_format : &sexp_format;
    g_autoptr(GString) xml = convert(data, size, format, &xml_format);
    if (!xml)
        return;
    g_autoptr(GString) sexp = convert_own(xml, &xml_format, &sexp_format);
    g_autoptr(GString) again = convert_own(sexp, &sexp_format, &xml_format);
    g_assert_cmpstr(again->str, ==, xml->str);
}
