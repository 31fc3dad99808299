/* Searches through the public interface, on problems whose answers are known. */
#include "core/engine/search.h"
#include "tests/support/build-tree.h"
#include "tests/support/test.h"

/* Laws and terms are lists with semicolons between their items. */
typedef struct {
    LggStore *store;
    LggTheory *theory;
    LggSearch *search;
} Fixture;

static void fixture_clear(Fixture *fixture)
{
    lgg_search_free(fixture->search);
    lgg_theory_free(fixture->theory);
    lgg_store_free(fixture->store);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Fixture, fixture_clear)

static GArray *parse_all(LggStore *store, const char *terms)
{
    g_auto(GStrv) texts = g_strsplit(terms, ";", -1);
    GArray *parsed = g_array_new(FALSE, FALSE, sizeof(LggTerm));
    for (char **text = texts; *text; text++) {
        g_autoptr(GError) error = NULL;
        LggTerm term = lgg_term_parse(store, *text, &error);
        assert_no_error(error);
        g_array_append_val(parsed, term);
    }
    return parsed;
}

static Fixture fixture_new(const char *laws, const char *terms)
{
    Fixture fixture = {.store = lgg_store_new()};
    fixture.theory = lgg_theory_new(test_registry(), fixture.store);
    g_auto(GStrv) texts = g_strsplit(laws, ";", -1);
    for (char **text = texts; *text; text++)
        ck_assert(lgg_theory_parse(fixture.theory, *text, NULL));
    g_autoptr(GArray) inputs = parse_all(fixture.store, terms);
    fixture.search =
        lgg_search_new(fixture.theory, &g_array_index(inputs, LggTerm, 0), inputs->len);
    lgg_search_set_verify(fixture.search, TRUE);
    return fixture;
}

static GArray *list(const Fixture *fixture)
{
    g_autoptr(GError) error = NULL;
    GArray *solutions = g_array_new(FALSE, FALSE, sizeof(LggTerm));
    for (LggTerm term; (term = lgg_search_next(fixture->search, &error));)
        g_array_append_val(solutions, term);
    assert_no_error(error);
    return solutions;
}

static gboolean subsumes(const Fixture *fixture, LggTerm general, LggTerm specific)
{
    g_autoptr(LggMatch) match = lgg_match_new(fixture->theory, general, specific);
    return lgg_match_next(match);
}

/* Each of `expected` is among the solutions, up to renaming. Returns how many it names. */
static guint assert_among(const Fixture *fixture, const GArray *solutions, const char *expected)
{
    g_autoptr(GArray) wanted = parse_all(fixture->store, expected);
    for (guint i = 0; i < wanted->len; i++) {
        LggTerm want = lgg_theory_normalize(fixture->theory, g_array_index(wanted, LggTerm, i));
        gboolean found = FALSE;
        for (guint k = 0; !found && k < solutions->len; k++) {
            LggTerm have = g_array_index(solutions, LggTerm, k);
            found = lgg_term_size(fixture->store, have) == lgg_term_size(fixture->store, want) &&
                    subsumes(fixture, have, want) && subsumes(fixture, want, have);
        }
        ck_assert_msg(found, "item %u of %s is missing", i + 1, expected);
    }
    return wanted->len;
}

typedef struct {
    const char *laws, *terms, *solutions;
} Example;

#define AC "assoc(f);comm(f)"
#define STRICT "s(e,Y,Z) = e;s(X,e,Z) = e;s(X,Y,e) = e"
#define RING "assoc(+);comm(+);unit(+,0);assoc(*);comm(*);unit(*,1);absorb(*,0)"

static const Example whole_sets[] = {
    {"", "g(a,h(a),c);g(b,h(b),c)", "g(X,h(X),c)"},
    {"absorb(f,e)", "g(e,f(a,b));g(f(c,d),e)",
     "g(f(X,d),f(Y,b));g(f(X,d),f(a,Y));g(f(c,X),f(Y,b));g(f(c,X),f(a,Y));"
     "g(f(X,Z),f(Y,Z));g(f(X,Z),f(Z,Y));g(f(Z,X),f(Y,Z));g(f(Z,X),f(Z,Y))"},
    {"absorb(f,e)", "g(e,e);g(f(a,b),b)", "g(f(X,b),Y);g(f(a,Y),Y)"},
    {"absorb(f,e)", "f(a,c);f(b,d);e", "f(X,Y)"},
    {"absorb-left(f,a);absorb-left(f,b)", "g(a,f(c,d));g(f(c,d),b)", "g(f(X,d),f(Y,d))"},
    {"comm(f)", "g(f(a,b),f(b,a));g(c,c)", "g(X,X)"},
    {"comm(f)", "g(f(a,b),a);g(f(a,b),b)", "g(f(a,b),X);g(f(X,Y),X)"},
    {"assoc(f)", "f(a,a,a);f(a,b,b,a,a)", "f(X,a,a);f(a,X,a)"},
    {AC, "f(a,b,b);f(a,a,b,c)", "f(X,X,Y);f(X,a,b)"},
    {AC, "g(f(a,b,c),a);g(f(d,i),f(d,i))", "g(f(X,Y),Z)"},
    /* One variable is a block of one list, and a whole operand of another. */
    {AC ";assoc(g);comm(g)", "k(f(a,d),g(a,i));k(f(b,c,j),g(f(b,c),l))", "k(f(X,Y),g(X,Z))"},
    {AC ";absorb(f,e)", "e;f(a,b)", "f(X,a);f(X,b)"},
    /* An absorber that faces one operand of a list also goes down into another. */
    {AC ";absorb-right(g,e)", "f(g(b,a),a);f(e,e)", "f(g(b,X),X)"},
    {"assoc(f);absorb-left(f,e)", "f(a,b,e);f(c,b,e)", "f(X,e)"},
    {"assoc(f);absorb-left(f,e)", "k(e,f(b,b,e));k(f(a,g(b,e)),e)",
     "k(f(X,g(b,e)),f(Y,e));k(f(X,g(b,f(Y,e))),f(Y,e))"},
    {"unit(f,u)", "a;b", "X"},
    {"unit(f,u)", "g(f(a,c),a);g(c,b)", "g(f(X,c),f(X,Y));g(f(X,c),f(Y,X))"},
    {AC ";unit(f,u)", "f(b,b);f(a,b,b)", "f(X,b,b)"},
    {AC ";unit(f,u);absorb(g,e)", "f(a,e);f(a,b,c)", "f(a,X)"},
    {"idem(f)", "f(a,b);f(a,b)", "f(a,b)"},
    {STRICT, "s(a,b,c);e", "s(X,b,c);s(a,X,c);s(a,b,X)"},
    {"s(e,Y,Z) = e;s(X,Y,e) = e;t(e) = e", "s(t(a),b,c);e", "s(t(X),b,c);s(t(a),b,X)"},
};

START_TEST(whole_sets_are_listed_counted_and_claimed)
{
    const Example *example = &whole_sets[_i];
    g_auto(Fixture) fixture = fixture_new(example->laws, example->terms);
    g_autoptr(GArray) solutions = list(&fixture);
    ck_assert_uint_eq(solutions->len, assert_among(&fixture, solutions, example->solutions));
    ck_assert_int_eq(lgg_search_stopped(fixture.search), LGG_STOP_DONE);
    ck_assert_uint_eq(g_ascii_strtoull(lgg_search_count(fixture.search), NULL, 10), solutions->len);
    ck_assert(lgg_search_is_complete(fixture.search) && lgg_search_is_minimal(fixture.search));
}
END_TEST

static const Example unclaimed_sets[] = {
    {"absorb-left(f,a);absorb-left(f,b)", "a;b", "X"},
    {"idem(f)", "g(f(a,b),a);g(c,c)", "g(f(X,Y),X)"},
    {"idem(f)", "f(a,b);f(b,a)", "f(f(X,a),f(b,Y));f(f(X,b),f(a,Y))"},
    {AC ";idem(f)", "f(a,b,c);f(a,d)", "f(a,X)"},
    {"unit(f,u);unit(g,v)", "f(a,b);g(a,c)", "f(g(a,X),Y);g(f(a,X),Y)"},
    {"fst(pair(X,Y)) = X", "g(fst(a),b);g(c,b)", "g(X,b)"},
    {RING, "a * b;0", "a * b * X"},
    {RING, "a * b + c;a * c", "a * c * X + (a * b + c) * Y;c * X + a * b * Y"},
};

START_TEST(sets_without_a_guarantee_claim_nothing)
{
    const Example *example = &unclaimed_sets[_i];
    g_auto(Fixture) fixture = fixture_new(example->laws, example->terms);
    lgg_search_set_limit(fixture.search, 20);
    g_autoptr(GArray) solutions = list(&fixture);
    assert_among(&fixture, solutions, example->solutions);
    ck_assert(!lgg_search_is_complete(fixture.search) && !lgg_search_is_minimal(fixture.search));
}
END_TEST

/* The unit of + erases in *, so a pattern may hold constants that its instance lacks. */
START_TEST(a_vanished_unit_may_have_absorbed)
{
    g_auto(Fixture) fixture = fixture_new(RING, "a + b;a");
    lgg_search_set_linear(fixture.search, TRUE);
    g_autoptr(GArray) solutions = list(&fixture);
    assert_among(&fixture, solutions, "a + b * X");
    ck_assert_uint_eq(g_ascii_strtoull(lgg_search_count(fixture.search), NULL, 10), solutions->len);
}
END_TEST

START_TEST(an_infinite_set_is_known_and_ends_at_a_size)
{
    g_auto(Fixture) fixture = fixture_new("absorb(f,e)", "g(e,e,a);g(e,b,e)");
    lgg_search_set_max_size(fixture.search, 6);
    g_autoptr(GArray) solutions = list(&fixture);
    ck_assert_uint_eq(solutions->len,
                      assert_among(&fixture, solutions, "g(e,X,Y);g(f(X,Y),X,Y);g(f(Y,X),X,Y)"));
    ck_assert_int_eq(lgg_search_stopped(fixture.search), LGG_STOP_MAX_SIZE);
    ck_assert_int_eq(lgg_search_extent(fixture.search), LGG_EXTENT_INFINITE);
}
END_TEST

/* Two terms head(item, head(item, ...)), where # in an item is its number. */
static char *nest(guint n, const char *head, const char *left, const char *right)
{
    GString *text = g_string_new(NULL);
    for (guint side = 0; side < 2; side++) {
        for (guint i = 0; i < n; i++) {
            g_autofree char *number = g_strdup_printf("%u", i);
            g_autoptr(GString) item = g_string_new(side ? right : left);
            g_string_replace(item, "#", number, 0);
            g_string_append_printf(text, "%s(%s,", head, item->str);
        }
        g_string_append(text, "end");
        for (guint i = 0; i < n; i++)
            g_string_append_c(text, ')');
        g_string_append(text, side ? "" : ";");
    }
    return g_string_free(text, FALSE);
}

START_TEST(independent_parts_are_counted_without_listing)
{
    g_autofree char *terms = nest(100, "g", "e", "f(a#,b#)");
    g_auto(Fixture) fixture = fixture_new(_i ? "absorb(f,e);comm(f)" : "absorb(f,e)", terms);
    lgg_search_set_linear(fixture.search, TRUE);
    lgg_search_set_limit(fixture.search, 3);
    g_autoptr(GArray) solutions = list(&fixture);
    ck_assert_uint_eq(solutions->len, 3);
    ck_assert_str_eq(lgg_search_count(fixture.search), "1267650600228229401496703205376");
}
END_TEST

static const char *const list_laws[] = {"assoc(f)", AC, AC ";unit(f,u)", "assoc(f);unit(f,u)"};

/* Any way of trying alignments one by one would never finish. */
START_TEST(long_lists_have_one_member)
{
    g_autofree char *terms = nest(30, "f", "f(h(c#),h(a#))", "f(h(c#),h(b#))");
    g_auto(Fixture) fixture = fixture_new(list_laws[_i % 4], terms);
    lgg_search_set_best(fixture.search, _i >= 4);
    LggTerm solution = lgg_search_next(fixture.search, NULL);
    ck_assert_uint_eq(lgg_term_size(fixture.store, solution), 122);
    ck_assert_uint_eq(lgg_search_n_variables(fixture.search), 30);
    ck_assert_uint_eq(lgg_search_next(fixture.search, NULL), LGG_NO_TERM);
    ck_assert(_i >= 4 ? lgg_search_is_optimal(fixture.search)
                      : lgg_search_is_complete(fixture.search));
}
END_TEST

static const Example best_answers[] = {
    {"assoc(f)", "f(a,c,h(b),d);f(c,h(b),a,d,d)", "f(X,h(b),Y)"},
    {AC, "f(a,h(b),c,k(d));f(h(b),k(d),a)", "f(h(b),k(d),X)"},
    {"absorb(f,e)", "g(e,a,a);g(f(h(b),c),d,d)", "g(f(h(b),X),Y,Y)"},
    /* The alignment with the most symbols has this as an instance. */
    {"absorb(f,e);comm(k)", "k(e,f(a,h(b)));k(e,c)", "k(e,X)"},
    {"unit(f,u)", "f(a,h(b));h(c)", "f(X,h(Y))"},
    {"comm(f)", "f(a,h(b));f(h(c),a);f(a,h(a))", "f(a,h(X))"},
};

START_TEST(the_best_keeps_the_most_symbols)
{
    const Example *example = &best_answers[_i];
    g_auto(Fixture) fixture = fixture_new(example->laws, example->terms);
    lgg_search_set_best(fixture.search, TRUE);
    g_autoptr(GArray) solutions = list(&fixture);
    ck_assert_uint_eq(solutions->len, 1);
    ck_assert(lgg_search_is_optimal(fixture.search));
    assert_among(&fixture, solutions, example->solutions);
}
END_TEST

static const Example first_answers[] = {
    {RING, "a*a + 2*a*b + b*b;x*x + 2*x*y + y*y", "X*X + 2*X*Y + Y*Y"},
    {AC, "f(a,h(b),h(b));f(a,h(c),h(c),d)", "f(h(X),h(X),Y)"},
    {"comm(f)", "g(f(a,h(b)),h(b));g(f(a,c),a)", "g(f(X,Y),X)"},
    {"assoc(f);unit(f,u)", "f(a,h(b),c);f(h(b),c,a)", "f(X,h(b),c,Y)"},
    {"absorb(f,e)", "g(e,e);g(f(a,h(b)),h(b))", "g(f(a,X),X)"},
};

START_TEST(a_set_begins_with_the_closest)
{
    const Example *example = &first_answers[_i];
    g_auto(Fixture) fixture = fixture_new(example->laws, example->terms);
    lgg_search_set_limit(fixture.search, 1);
    g_autoptr(GArray) solutions = list(&fixture);
    g_auto(Fixture) closest = fixture_new(example->laws, example->terms);
    lgg_search_set_closest(closest.search, TRUE);
    g_autofree char *first =
        lgg_term_to_string(fixture.store, g_array_index(solutions, LggTerm, 0));
    g_autofree char *only =
        lgg_term_to_string(closest.store, lgg_search_next(closest.search, NULL));
    ck_assert_str_eq(first, only);
    assert_among(&fixture, solutions, example->solutions);
}
END_TEST

static const char *const stopped_laws[] = {"", "absorb(f,e)", AC, RING};

/* The walk in step must not fail where the closest search would give an answer. */
START_TEST(the_closest_is_given_even_after_a_stop)
{
    g_auto(Fixture) fixture = fixture_new(stopped_laws[_i / 2], "g(f(a,b),e,a + b);g(e,f(a,c),a)");
    lgg_search_set_closest(fixture.search, TRUE);
    if (_i % 2)
        lgg_search_cancel(fixture.search);
    else
        lgg_search_set_max_memory(fixture.search, 1);
    g_autoptr(GArray) solutions = list(&fixture);
    ck_assert_uint_eq(solutions->len, 1);
    ck_assert_int_eq(lgg_search_stopped(fixture.search),
                     _i % 2 ? LGG_STOP_CANCELLED : LGG_STOP_MEMORY);
}
END_TEST

/* Each input has 2^60 leaves when written out. */
START_TEST(shared_terms_stay_shared)
{
    g_auto(Fixture) fixture = fixture_new(_i ? "comm(f)" : "absorb(f,e)", "g(a,e);g(b,f(a,c))");
    LggTerm inputs[] = {lgg_term_parse(fixture.store, "g(a,e)", NULL),
                        lgg_term_parse(fixture.store, "g(b,f(a,c))", NULL)};
    LggSymbol f = lgg_store_symbol(fixture.store, "f", 2);
    for (guint i = 0; i < 120; i++)
        inputs[i % 2] =
            lgg_store_apply(fixture.store, f, (LggTerm[]){inputs[i % 2], inputs[i % 2]}, 2);
    g_autoptr(LggSearch) search = lgg_search_new(fixture.theory, inputs, 2);
    lgg_search_set_verify(search, TRUE);
    ck_assert_uint_eq(lgg_term_size(fixture.store, lgg_search_next(search, NULL)), G_MAXUINT32);
    ck_assert_uint_eq(lgg_search_n_variables(search), 2);
    ck_assert(!lgg_search_is_complete(search));
}
END_TEST

START_TEST(a_cancelled_search_stops)
{
    g_auto(Fixture) fixture = fixture_new("absorb(f,e)", "g(e,e,a);g(e,b,e)");
    ck_assert_uint_ne(lgg_search_next(fixture.search, NULL), LGG_NO_TERM);
    lgg_search_cancel(fixture.search);
    ck_assert_uint_eq(lgg_search_next(fixture.search, NULL), LGG_NO_TERM);
    ck_assert_int_eq(lgg_search_stopped(fixture.search), LGG_STOP_CANCELLED);
}
END_TEST

START_TEST(one_term_is_refused)
{
    g_auto(Fixture) fixture = fixture_new("", "a");
    g_autoptr(GError) error = NULL;
    ck_assert_uint_eq(lgg_search_next(fixture.search, &error), LGG_NO_TERM);
    assert_error(error, LGG_ERROR_USAGE, "two or more terms");
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, whole_sets_are_listed_counted_and_claimed, 0,
                        G_N_ELEMENTS(whole_sets));
    tcase_add_loop_test(tests, sets_without_a_guarantee_claim_nothing, 0,
                        G_N_ELEMENTS(unclaimed_sets));
    tcase_add_test(tests, a_vanished_unit_may_have_absorbed);
    tcase_add_test(tests, an_infinite_set_is_known_and_ends_at_a_size);
    tcase_add_loop_test(tests, independent_parts_are_counted_without_listing, 0, 2);
    tcase_add_loop_test(tests, long_lists_have_one_member, 0, 8);
    tcase_add_loop_test(tests, the_best_keeps_the_most_symbols, 0, G_N_ELEMENTS(best_answers));
    tcase_add_loop_test(tests, a_set_begins_with_the_closest, 0, G_N_ELEMENTS(first_answers));
    tcase_add_loop_test(tests, the_closest_is_given_even_after_a_stop, 0,
                        2 * G_N_ELEMENTS(stopped_laws));
    tcase_add_loop_test(tests, shared_terms_stay_shared, 0, 2);
    tcase_add_test(tests, a_cancelled_search_stops);
    tcase_add_test(tests, one_term_is_refused);
}
