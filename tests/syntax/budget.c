/* The readers of the formats without a signature stop when the budget of the run fails. */
#include "formats/formats.h"
#include "tests/support/test.h"

static const char *const samples[][2] = {
    {"term", "f(a)\n"},
    {"lisp", "(f a)\n"},
    {"prolog", "f(a).\n"},
    {"json", "{\"f\": 1}\n"},
};

START_TEST(a_cancelled_run_reads_no_further)
{
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; i < 1000; i++)
        g_string_append(text, samples[_i][1]);
    g_autoptr(Source) source = source_new("in", text->str, text->len, NULL, NULL);
    Budget budget = {.cancelled = TRUE};
    source->budget = &budget;
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    g_autoptr(GError) error = NULL;
    const Format *format = format_to_read(samples[_i][0], NULL);
    ck_assert(!format->read(source, &(FormatContext){0}, document, &error));
    assert_error(error, LGG_ERROR_LIMIT, "interrupted");
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, a_cancelled_run_reads_no_further, 0, G_N_ELEMENTS(samples));
}
