/* Subsorts, least sorts and towers. */
#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "tests/support/test.h"

/* The sorts A and B, both below C and D, and E by itself. */
static LggStore *diamond(void)
{
    LggStore *store = lgg_store_new();
    for (const char *pair = "ACADBCBD"; *pair; pair += 2)
        ck_assert(sort_add_subsort(store, sort_intern(store, (char[]){pair[0], 0}),
                                   sort_intern(store, (char[]){pair[1], 0}), NULL));
    sort_intern(store, "E");
    return store;
}

static const struct {
    const char *one, *other, *joins;
} join_examples[] = {
    {"A", "A", "A"}, {"A", "C", "C"}, {"A", "B", "CD"}, {"C", "D", "[C,D]"}, {"A", "E", ""},
};

START_TEST(joins_are_the_minimal_sorts_above)
{
    g_autoptr(LggStore) store = diamond();
    Sort sorts[] = {sort_lookup(store, join_examples[_i].one),
                    sort_lookup(store, join_examples[_i].other)};
    g_auto(Handles) joins = {0};
    sort_joins(store, sorts, 2, &joins);
    g_autoptr(GString) names = g_string_new(NULL);
    for (gsize i = 0; i < joins.length; i++)
        g_string_append(names, sort_name(store, joins.items[i]));
    ck_assert_str_eq(names->str, join_examples[_i].joins);
}
END_TEST

START_TEST(a_cycle_of_subsorts_is_refused)
{
    g_autoptr(LggStore) store = diamond();
    g_autoptr(GError) error = NULL;
    ck_assert(!sort_add_subsort(store, sort_lookup(store, "C"), sort_lookup(store, "A"), &error));
    assert_error(error, LGG_ERROR_SORT, "cycle");
}
END_TEST

enum {
    N_RANDOM_SORTS = 150, /* more than two words of bits */
};

typedef gboolean Closure[N_RANDOM_SORTS + 1][N_RANDOM_SORTS + 1];

static void close_over(Closure leq, Sort sub, Sort super)
{
    for (Sort low = 1; low <= N_RANDOM_SORTS; low++)
        for (Sort high = 1; leq[low][sub] && high <= N_RANDOM_SORTS; high++)
            leq[low][high] |= leq[super][high];
}

static void check_joins(LggStore *store, Closure leq, Sort one, Sort other)
{
    g_auto(Handles) joins = {0};
    sort_joins(store, (Sort[]){one, other}, 2, &joins);
    gsize n_found = 0;
    for (Sort join = 1; join <= N_RANDOM_SORTS; join++) {
        gboolean is_minimal = leq[one][join] && leq[other][join];
        for (Sort low = 1; is_minimal && low <= N_RANDOM_SORTS; low++)
            is_minimal = low == join || !(leq[low][join] && leq[one][low] && leq[other][low]);
        if (is_minimal)
            ck_assert(n_found < joins.length && joins.items[n_found++] == join);
    }
    if (n_found == 0 && joins.length > 0)
        ck_assert(sort_is_kind(store, joins.items[n_found++]));
    ck_assert_uint_eq(n_found, joins.length);
}

START_TEST(random_orders_agree_with_their_closure)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    Closure leq = {0};
    for (Sort sort = 1; sort <= N_RANDOM_SORTS; sort++) {
        g_autofree char *name = g_strdup_printf("S%u", sort);
        leq[sort][sort_intern(store, name)] = TRUE;
    }
    for (int n_pairs = 0; n_pairs < 50 * (_i + 1); n_pairs++) {
        Sort sub = (Sort)g_rand_int_range(random, 1, N_RANDOM_SORTS + 1);
        Sort super = (Sort)g_rand_int_range(random, 1, N_RANDOM_SORTS + 1);
        ck_assert_int_eq(sort_add_subsort(store, sub, super, NULL), !leq[super][sub]);
        if (!leq[super][sub])
            close_over(leq, sub, super);
        ck_assert_int_eq(sort_leq(store, super, sub), leq[super][sub]);
    }
    for (Sort sub = 1; sub <= N_RANDOM_SORTS; sub++) {
        for (Sort super = 1; super <= N_RANDOM_SORTS; super++)
            if (sort_leq(store, sub, super) != leq[sub][super])
                ck_abort_msg("S%u and S%u are compared wrongly", sub, super);
        check_joins(store, leq, sub, (Sort)g_rand_int_range(random, 1, N_RANDOM_SORTS + 1));
    }
}
END_TEST

START_TEST(a_chain_may_be_as_long_as_the_limit)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(GError) error = NULL;
    for (Sort sort = 1; !error; sort++) {
        g_autofree char *name = g_strdup_printf("S%u", sort);
        if (sort_intern(store, name) > 1)
            sort_add_subsort(store, sort - 1, sort, &error);
    }
    assert_error(error, LGG_ERROR_TOO_LARGE, "S100000 cannot be a subsort of S100001");
    ck_assert(sort_leq(store, 1, MOST_SORTS_IN_KIND) && !sort_leq(store, MOST_SORTS_IN_KIND, 1));
}
END_TEST

START_TEST(overloads_are_found_by_their_kinds)
{
    g_autoptr(LggStore) store = diamond();
    Sort a = sort_lookup(store, "A");
    Sort d = sort_lookup(store, "D");
    Sort e = sort_lookup(store, "E");
    LggSymbol on_a = lgg_store_sorted_symbol(store, "h", &a, 1, a);
    LggSymbol on_e = lgg_store_sorted_symbol(store, "h", &e, 1, e);
    ck_assert_uint_ne(on_a, on_e);
    ck_assert_uint_eq(store_find_overload(store, SYMBOL_FUNCTION, "h", 1, &d, 1, d), on_a);
    ck_assert_uint_eq(store_find_overload(store, SYMBOL_FUNCTION, "h", 1, &e, 1, e), on_e);
    ck_assert_uint_eq(store_find_overload(store, SYMBOL_FUNCTION, "h", 1, &e, 1, a), 0);
    ck_assert(sort_add_subsort(store, e, a, NULL));
    ck_assert_uint_eq(store_find_overload(store, SYMBOL_FUNCTION, "h", 1, &e, 1, a), on_a);
    LggTerm x = store_variable(store, "x", 1, a);
    ck_assert_uint_ne(store_variable(store, "x", 1, d), x);
    ck_assert_uint_eq(store_variable(store, "x", 1, a), x);
}
END_TEST

START_TEST(a_term_has_the_least_sort_of_its_profiles)
{
    g_autoptr(LggStore) store = diamond();
    LggSymbol h = lgg_store_symbol(store, "h", 1);
    Sort a = sort_lookup(store, "A");
    Sort c = sort_lookup(store, "C");
    symbol_add_profile(store, h, &c, c);
    symbol_add_profile(store, h, &a, a);
    const char *const expected[] = {"A", "C", "C", "[C,D]"};
    for (guint i = 0; i < 4; i++) {
        LggTerm x = store_variable(store, "x", 1, sort_lookup(store, (char[]){(char)('A' + i), 0}));
        ck_assert_str_eq(sort_name(store, term_sort(store, store_apply(store, h, &x, 1))),
                         expected[i]);
    }
}
END_TEST

START_TEST(many_profiles_give_the_same_least_sorts)
{
    g_autoptr(LggStore) store = lgg_store_new();
    LggSymbol f = lgg_store_symbol(store, "f", 2);
    Sort top = sort_intern(store, "Top");
    Sort last = 0;
    for (guint i = 0; i < 100; i++) {
        g_autofree char *name = g_strdup_printf("S%u", i);
        last = sort_intern(store, name);
        ck_assert(sort_add_subsort(store, last, top, NULL));
    }
    Sort kind = sort_kind(store, top);
    symbol_add_profile(store, f, (Sort[]){kind, last}, top);
    for (Sort sort = top + 1; sort < last; sort++)
        symbol_add_profile(store, f, (Sort[]){sort, top}, sort);
    ck_assert_uint_eq(sort_of_application(store, f, (Sort[]){top + 7, last}, 2), top + 7);
    ck_assert_uint_eq(sort_of_application(store, f, (Sort[]){kind, last}, 2), top);
    ck_assert_uint_eq(sort_of_application(store, f, (Sort[]){top, top + 7}, 2), kind);
    symbol_set_commutes(store, f);
    ck_assert_uint_eq(sort_of_application(store, f, (Sort[]){top, top + 7}, 2), top + 7);
}
END_TEST

START_TEST(towers_add_and_subtract_without_bound)
{
    g_autoptr(LggStore) store = lgg_store_new();
    LggSymbol s = lgg_store_symbol(store, "s", 1);
    LggTerm zero = store_constant(store, lgg_store_symbol(store, "0", 0));
    LggSymbol high = tower_symbol(store, s, "99999999999999999999");
    LggTerm term = tower_push(store, s, tower_push(store, high, zero));
    ck_assert_str_eq(tower_height(store, term_symbol(store, term)), "100000000000000000000");
    ck_assert_uint_eq(tower_pop(store, high, term), store_apply(store, s, &zero, 1));
    ck_assert_uint_eq(tower_pop(store, high, tower_push(store, s, zero)), LGG_NO_TERM);
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, joins_are_the_minimal_sorts_above, 0, G_N_ELEMENTS(join_examples));
    tcase_add_test(tests, a_cycle_of_subsorts_is_refused);
    tcase_add_loop_test(tests, random_orders_agree_with_their_closure, 0, 10);
    tcase_add_test(tests, a_chain_may_be_as_long_as_the_limit);
    tcase_add_test(tests, overloads_are_found_by_their_kinds);
    tcase_add_test(tests, a_term_has_the_least_sort_of_its_profiles);
    tcase_add_test(tests, many_profiles_give_the_same_least_sorts);
    tcase_add_test(tests, towers_add_and_subtract_without_bound);
}
