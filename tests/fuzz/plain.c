/* Plain syntax, in any encoding: terms, and declarations. */
#include "formats/plain/format.h"
#include "round-trip.h"
#include "tests/support/build-tree.h"
#include "tests/support/fuzz.h"

FUZZ_TARGET(data, size)
{
    g_autoptr(Source) source = source_new("fuzz", data, size, NULL, NULL);
    if (!source)
        return;
    g_assert_true(g_utf8_validate_len(source->text, source->length, NULL));
    fuzz_round_trip(&term_format, data, size);

    g_autoptr(LggStore) store = lgg_store_new();
    g_auto(ParsedLaws) laws = {0};
    plain_read_laws(source, test_registry(), store, 0, &laws, NULL);
}
