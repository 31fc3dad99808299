#include "tests/support/smtlib.h"
#include "tests/support/conversions.h"
#include "tests/support/fuzz.h"

FUZZ_TARGET(data, size)
{
    g_autoptr(Source) source = source_new("input", data, size, NULL, NULL);
    fuzz_conversions(&smtlib_format, source);

    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = test_read_smtlib(store, data, size, NULL);
    if (document)
        test_read_smtlib_term(document, "(= 0 0)", NULL);
}
