#include "formats/tptp/tptp.h"
#include "tests/support/build-tree.h"
#include "tests/support/conversions.h"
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

FUZZ_TARGET(data, size)
{
    g_autoptr(Source) source = confined_source(data, size);
    if (!source)
        return;
    fuzz_conversions(&tptp_format, source);

    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    tptp_format.read_term(source, &context, document, NULL);
}
