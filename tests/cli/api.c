/* Sorts, binders and formats through the public headers alone. */
#include "formats/lgg-formats.h"
#include "tests/support/build-tree.h"
#include "tests/support/test.h"

static void assert_prints(const LggStore *store, LggTerm term, const char *expected)
{
    g_autofree char *text = lgg_term_to_string(store, term);
    ck_assert_str_eq(text, expected);
}

static LggTerm sorted_constant(LggStore *store, const char *name, LggSort sort)
{
    return lgg_store_apply(store, lgg_store_sorted_symbol(store, name, NULL, 0, sort), NULL, 0);
}

START_TEST(a_variable_gets_the_least_sort_that_covers_its_values)
{
    g_autoptr(LggStore) store = lgg_store_new();
    LggSort positive = lgg_store_sort(store, "Pos");
    LggSort natural = lgg_store_sort(store, "Nat");
    LggSort integer = lgg_store_sort(store, "Int");
    ck_assert(lgg_store_add_subsort(store, positive, natural, NULL));
    ck_assert(lgg_store_add_subsort(store, natural, integer, NULL));
    g_autoptr(GError) error = NULL;
    ck_assert(!lgg_store_add_subsort(store, integer, positive, &error));
    ck_assert_int_eq(error->code, LGG_ERROR_SORT);

    LggSymbol twice = lgg_store_sorted_symbol(store, "twice", &integer, 1, integer);
    ck_assert_uint_eq(lgg_store_sorted_symbol(store, "twice", &natural, 1, natural), twice);
    LggTerm args[] = {sorted_constant(store, "one", positive),
                      lgg_store_sorted_variable(store, "N", natural)};
    LggTerm terms[] = {lgg_store_apply(store, twice, &args[0], 1),
                       lgg_store_apply(store, twice, &args[1], 1)};
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    g_autoptr(LggSearch) search = lgg_search_new(theory, terms, 2);
    LggTerm solution = lgg_search_next(search, NULL);
    assert_prints(store, solution, "twice(X1:Nat)");
    ck_assert_str_eq(lgg_sort_name(store, lgg_term_sort(store, solution)), "Nat");
}
END_TEST

static LggTerm bind(LggStore *store, const char *binder, const char *variable, const char *body)
{
    LggTerm bound = lgg_store_variable(store, variable);
    return lgg_store_bind(store, binder, &bound, 1, lgg_term_parse(store, body, NULL));
}

static void assert_generalizes(LggTheory *theory, const LggStore *store, LggTerm one, LggTerm other,
                               const char *expected)
{
    for (int closest = FALSE; closest <= TRUE; closest++) {
        g_autoptr(LggSearch) search = lgg_search_new(theory, (LggTerm[]){one, other}, 2);
        lgg_search_set_closest(search, closest);
        assert_prints(store, lgg_search_next(search, NULL), expected);
        ck_assert_uint_eq(lgg_search_next(search, NULL), LGG_NO_TERM);
    }
}

START_TEST(bound_variables_are_renamed_and_never_captured)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    LggTerm first = bind(store, "lambda", "A", "f(A,a)");
    assert_generalizes(theory, store, first, bind(store, "lambda", "B", "f(B,b)"),
                       "lambda(A,f(A,X1))");
    assert_generalizes(theory, store, first, bind(store, "lambda", "B", "f(B,B)"), "X1");
}
END_TEST

START_TEST(an_opened_prefix_holds_its_variables_fixed)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    LggTerm terms[] = {bind(store, "forall", "A", "p(A,a)"), bind(store, "forall", "B", "p(B,B)")};
    g_autoptr(LggSearch) search = lgg_search_new(theory, terms, 2);
    lgg_search_set_open_prefixes(search, TRUE);
    assert_prints(store, lgg_search_next(search, NULL), "p(A,X1)");
    assert_prints(store, lgg_search_value(search, 0, 1), "A");
}
END_TEST

/* Formats */

static LggInput *input_of(const char *name, const char *text)
{
    LggInput *input = lgg_input_new(test_registry());
    lgg_input_add_text(input, name, text, strlen(text));
    return input;
}

static char *answer_in(const LggInput *input, const char *format, LggWriteFlags flags)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LggSearch) search = lgg_input_new_search(input);
    g_autoptr(LggWriter) writer = lgg_writer_new(input, search, format, flags, &error);
    GString *out = g_string_new(NULL);
    while (writer && lgg_writer_next(writer, out, &error))
        continue;
    assert_no_error(error);
    return g_string_free(out, FALSE);
}

static const char clauses[] =
    "cnf(one, axiom, p(a, X)). cnf(two, axiom, q). cnf(three, axiom, p(b, X)).";

START_TEST(items_are_picked_and_answers_written_in_any_format)
{
    g_autoptr(LggInput) input = input_of("clauses.p", clauses);
    lgg_input_set_option(input, LGG_INPUT_PICK, "three,1");
    ck_assert(lgg_input_read(input, NULL));
    ck_assert_uint_eq(lgg_input_n_terms(input), 2);
    ck_assert_str_eq(lgg_input_term_name(input, 1), "one");
    assert_prints(lgg_input_store(input), lgg_input_term(input, 0), "p(b,X)");

    g_autofree char *lines = answer_in(input, NULL, LGG_WRITE_SUBSTITUTIONS);
    ck_assert_str_eq(lines, "p(X1,X)\n  1: {X1 := b}\n  2: {X1 := a}\n");
    g_autofree char *record = answer_in(input, "sexp", 0);
    ck_assert_ptr_nonnull(strstr(record, "(complete yes) (minimal yes))"));
    g_autofree char *document = answer_in(input, "tptp", 0);
    ck_assert_ptr_nonnull(strstr(document, "p(X1,X)"));
    g_autofree char *grammar = answer_in(input, NULL, LGG_WRITE_GRAMMAR);
    ck_assert_ptr_nonnull(strstr(grammar, "N1 ::= p(N2,N3)"));
}
END_TEST

START_TEST(a_conversion_reports_what_it_leaves_out)
{
    g_autoptr(LggInput) input = input_of("clauses.p", clauses);
    g_autoptr(GString) out = g_string_new(NULL);
    ck_assert(lgg_input_convert(input, "term", out, NULL));
    ck_assert_str_eq(out->str, "p(a,X)\nq\np(b,X)\n");
    g_auto(GStrv) warnings = lgg_input_take_warnings(input);
    ck_assert_ptr_nonnull(strstr(warnings[0], "names and roles"));
    g_auto(GStrv) later = lgg_input_take_warnings(input);
    ck_assert_ptr_null(later[0]);
}
END_TEST

START_TEST(bounds_and_cancelling_make_reading_fail)
{
    g_autoptr(LggInput) deep = input_of("terms", "f(g(h(a)))");
    lgg_input_set_bound(deep, LGG_INPUT_MAX_DEPTH, 2);
    g_autoptr(GError) error = NULL;
    ck_assert(!lgg_input_read(deep, &error));
    ck_assert_int_eq(error->code, LGG_ERROR_TOO_LARGE);

    g_autoptr(LggInput) cancelled = input_of("terms", "f(g(h(a)))");
    lgg_input_cancel(cancelled);
    g_clear_error(&error);
    ck_assert(!lgg_input_read(cancelled, &error));
    ck_assert_int_eq(error->code, LGG_ERROR_LIMIT);
}
END_TEST

START_TEST(a_match_can_be_cancelled)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(test_registry(), store);
    ck_assert(lgg_theory_parse(theory, "ac(+)", NULL));
    LggTerm pattern = lgg_term_parse(store, "A + B + C + D + E", NULL);
    LggTerm sum = lgg_term_parse(store, "a + b + c + d + e + f + g + h + i + j + k + l", NULL);
    g_autoptr(LggMatch) match = lgg_match_new(theory, pattern, sum);
    ck_assert(lgg_match_next(match));
    lgg_match_cancel(match);
    guint n_more = 0;
    while (lgg_match_next(match))
        n_more++;
    ck_assert_uint_lt(n_more, 10000);
    ck_assert_int_eq(lgg_match_stopped(match), LGG_STOP_CANCELLED);
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_test(tests, a_variable_gets_the_least_sort_that_covers_its_values);
    tcase_add_test(tests, bound_variables_are_renamed_and_never_captured);
    tcase_add_test(tests, an_opened_prefix_holds_its_variables_fixed);
    tcase_add_test(tests, items_are_picked_and_answers_written_in_any_format);
    tcase_add_test(tests, a_conversion_reports_what_it_leaves_out);
    tcase_add_test(tests, bounds_and_cancelling_make_reading_fail);
    tcase_add_test(tests, a_match_can_be_cancelled);
}
