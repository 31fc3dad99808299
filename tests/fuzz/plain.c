/* Plain syntax, in any encoding: whatever is read prints as text that reads back the same. */
#include "formats/plain/plain.h"
#include "tests/support/build-tree.h"
#include "tests/support/fuzz.h"

FUZZ_TARGET(data, size)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Source) source = source_new("fuzz", data, size, NULL, &error);
    if (!source)
        return;
    g_assert_true(g_utf8_validate_len(source->text, source->length, NULL));

    g_autoptr(LggStore) store = lgg_store_new();
    g_auto(Handles) terms = {0};
    if (!plain_read_lines(source, store, &terms, &error))
        g_assert_true(g_utf8_validate(error->message, -1, NULL));
    for (gsize i = 0; i < terms.length; i++) {
        g_autofree char *text = lgg_term_to_string(store, terms.items[i]);
        g_assert_cmpuint(lgg_term_parse(store, text, NULL), ==, terms.items[i]);
    }

    g_autoptr(LggStore) other = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), other);
    lgg_theory_parse(theory, source->text, NULL);
}
