/* Reading, translating and writing logic stop once the run is cancelled. */
#include "formats/smtlib/smtlib.h"
#include "formats/tptp/tptp.h"
#include "tests/support/test.h"

/* Each input is large in one way only. */
static const struct {
    const Format *format;
    const char *start, *repeated, *end; /* `repeated` has a number in place of its @ */
} inputs[] = {
    {&smtlib_format, "", "(declare-const c@ Int)", ""},
    {&smtlib_format, "(declare-fun p (Int) Bool) (assert (and", " (p @)", "))"},
    {&smtlib_format, "(set-info :source (", " @", "))"},
    {&tptp_format, "", "tff(t,type,c@: $int).", ""},
    {&tptp_format, "cnf(a,axiom,", "p@ | ", "q)."},
    {&tptp_format, "tff(a,axiom,", "$is_int(@) & ", "q)."},
    {&tptp_format, "% SZS status Unknown\n", "message @\n", ""},
};

static Source *large_source(int index)
{
    g_auto(GStrv) halves = g_strsplit(inputs[index].repeated, "@", 2);
    g_autoptr(GString) text = g_string_new(inputs[index].start);
    for (guint i = 0; i < 20000; i++)
        g_string_append_printf(text, "%s%u%s", halves[0], i, halves[1]);
    g_string_append(text, inputs[index].end);
    return source_new("in", text->str, text->len, NULL, NULL);
}

static void cancel_once_under_way(gpointer data)
{
    Budget *budget = data;
    budget->cancelled = budget->spent > 5000;
}

START_TEST(reading_stops)
{
    Budget budget = {.on_poll = cancel_once_under_way, .on_poll_data = &budget};
    g_autoptr(Source) source = large_source(_i);
    source->budget = &budget;
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    g_autoptr(GError) error = NULL;
    FormatContext context = {.budget = &budget};
    ck_assert(!inputs[_i].format->read(source, &context, document, &error));
    assert_error(error, LGG_ERROR_LIMIT, "in:");
}
END_TEST

/* The index tells the input, of those with a large formula, and the target. */
START_TEST(writing_stops)
{
    static const int formulas[] = {1, 4, 5};
    int input = formulas[_i / 2];
    g_autoptr(Source) source = large_source(input);
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    FormatContext context = {.budget = NULL};
    ck_assert(inputs[input].format->read(source, &context, document, NULL));

    Budget budget = {.on_poll = cancel_once_under_way, .on_poll_data = &budget};
    context.budget = &budget;
    g_autoptr(GString) out = g_string_new(NULL);
    g_autoptr(GError) error = NULL;
    ck_assert(!(_i % 2 ? &tptp_format : &smtlib_format)->write(document, &context, out, &error));
    ck_assert(g_error_matches(error, LGG_ERROR, LGG_ERROR_LIMIT));
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, reading_stops, 0, G_N_ELEMENTS(inputs));
    tcase_add_loop_test(tests, writing_stops, 0, 6);
}
