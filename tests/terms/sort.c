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
    tcase_add_test(tests, a_term_has_the_least_sort_of_its_profiles);
    tcase_add_test(tests, towers_add_and_subtract_without_bound);
}
