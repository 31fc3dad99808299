/* What is read can be written, and what is written can be read. */
#include "tests/support/smtlib.h"
#include "tests/support/fuzz.h"

FUZZ_TARGET(data, size)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(GError) error = NULL;
    g_autoptr(Document) document = test_read_smtlib(store, data, size, &error);
    g_assert_true(!document != !error);
    g_autofree char *text = document ? test_write_smtlib(document, NULL) : NULL;
    if (!text)
        return;
    g_autoptr(LggStore) other = lgg_store_new();
    g_autoptr(Document) again = test_read_smtlib(other, text, strlen(text), &error);
    g_assert_no_error(error);
    g_assert_cmpuint(again->items.length, ==, document->items.length);
    test_read_smtlib_term(document, "(= 0 0)", NULL);
}
