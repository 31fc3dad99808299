/* Cutting a stream into records, however its bytes arrive. */
#include "formats/exchange/split.h"
#include "tests/support/test.h"

typedef struct {
    ExchangeSpelling spelling;
    const char *cut; /* the stream, with each record between { and } */
} Case;

static const Case cases[] = {
    {SPELLING_SEXP, "\xef\xbb\xbf{(a (b))}{(c)} ; (d\n{(e ; )\n)}; last"},
    {SPELLING_SEXP, "{(a |)\\| \")\\\"\\\\\")} {(b)}"},
    {SPELLING_SEXP, "{(problem (a}\n{(problem |b}\n{(problem\n (problem c)\n(problems))}"},
    {SPELLING_SEXP, "{(a)}{) b }{(problem)} {c}\r\n{(d}"},
    {SPELLING_XML, "<?xml?><!DOCTYPE a><!-- <a> -->{<exchange>}{<a/>} {</exchange>}"},
    {SPELLING_XML, "{<a b='/>'><!-- </a> --><c/><![CDATA[</a>]] ]]></a>}{<exchange/>}"},
    {SPELLING_XML, "{<problem><a></problem>}{<problem><a b=\"}{<problem>}{</exchange>}"},
    {SPELLING_XML, "{<!DOCTYPE a [\n<!ENTITY b 'c'>\n]>}{<problem/>}{junk}\n{<!-- open}"},
};

/* Marks the records of `stream`, which arrives `step` bytes at a time. */
static char *cut(ExchangeSpelling spelling, const char *stream, gsize step)
{
    Splitter splitter = {.spelling = spelling};
    GString *out = g_string_new(NULL);
    gsize start = 0;
    gsize scanned = 0;
    for (gsize length = step; length <= strlen(stream) + step; length += step) {
        g_autofree char *text = g_strndup(stream, length);
        const char *at = text + scanned;
        for (Piece piece;
             (piece = splitter_scan(&splitter, &at, text + strlen(text), length > strlen(stream)));
             start = (gsize)(at - text))
            g_string_append_printf(out, piece == PIECE_GAP ? "%.*s" : "{%.*s}",
                                   (int)(at - text - (gssize)start), text + start);
        scanned = (gsize)(at - text);
    }
    return g_string_free(out, FALSE);
}

START_TEST(records_end_at_the_same_places_however_they_arrive)
{
    g_auto(GStrv) parts = g_strsplit_set(cases[_i].cut, "{}", -1);
    g_autofree char *stream = g_strjoinv("", parts);
    for (gsize step = 1; step <= strlen(stream); step++) {
        g_autofree char *marked = cut(cases[_i].spelling, stream, step);
        ck_assert_str_eq(marked, cases[_i].cut);
    }
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, records_end_at_the_same_places_however_they_arrive, 0,
                        G_N_ELEMENTS(cases));
}
