#include "formats/tptp/tptp.h"
#include "formats/ari/ari.h"
#include "formats/smtlib/smtlib.h"
#include "tests/support/build-tree.h"
#include "tests/support/fuzz.h"

static const FormatContext context = {.limits = {.max_input = 1 << 20}};

/* Includes must stay in the folder of the kept inputs, so their names may hold no slash. */
static Source *confined_source(const char *data, gsize size)
{
    Source *source = source_new("input", data, size, &context.limits, NULL);
    if (!source || (strstr(source->text, "include") && strchr(source->text, '/'))) {
        source_free(source);
        return NULL;
    }
    g_unsetenv("TPTP");
    source->path = test_source_path("tests/fuzz/inputs/tptp/input");
    return source;
}

/* What was written must read back; returns it written once more. */
static GString *rewritten(const Format *format, const GString *text)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    g_autoptr(Source) source = source_new("output", text->str, text->len, NULL, &error);
    GString *again = g_string_new(NULL);
    if (source && format->read(source, &context, document, &error))
        format->write(document, &context, again, &error);
    g_assert_no_error(error);
    return again;
}

static void check_writing(const Format *format, const Document *document)
{
    g_autoptr(GString) written = g_string_new(NULL);
    gboolean ok = format->write(document, &context, written, NULL);
    g_autoptr(GString) again = ok ? rewritten(format, written) : NULL;
    if (format == &tptp_format) {
        g_assert_true(ok);
        g_assert_cmpstr(written->str, ==, again->str);
    }
}

FUZZ_TARGET(data, size)
{
    g_autoptr(Source) source = confined_source(data, size);
    if (!source)
        return;
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    tptp_format.sniff(source);
    if (!tptp_format.read(source, &context, document, NULL)) {
        tptp_format.read_term(source, &context, document, NULL);
        return;
    }
    check_writing(&tptp_format, document);
    check_writing(&smtlib_format, document);
    check_writing(&ari_format, document);
}
