#include "formats/rename.h"
#include "core/terms/sort.h"
#include "tests/support/test.h"

/* Words only, of which capitals start variables and sorts, and `let` is reserved. */
static gboolean can_spell(const char *name, NameClass class, gconstpointer data G_GNUC_UNUSED)
{
    const char *letters = G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "_";
    return (class == NAME_FUNCTION ? g_ascii_islower(*name) : g_ascii_isupper(*name)) &&
           !name[strspn(name, letters)] && !g_str_equal(name, "let");
}

static gboolean spells_all(const char *name G_GNUC_UNUSED, NameClass class G_GNUC_UNUSED,
                           gconstpointer data G_GNUC_UNUSED)
{
    return TRUE;
}

/* A symbol is its name and a mark: a digit for a function's arity, or `?` for a variable. */
static const struct {
    Spelling spelling;
    const char *symbols, *names;
    guint n_warnings;
} cases[] = {
    {{.can_spell = can_spell}, "f2 X?", "f X", 0},
    {{.can_spell = can_spell},
     "a|b0 *2 Nil0 00 let1 α0 0",
     "a_bar_b times nil f0 let_1 u03B1 f",
     7},
    {{.can_spell = can_spell}, "*2 times2 times_10", "times_2 times times_1", 1},
    {{.can_spell = can_spell}, "x? X? x'? 1?", "X_1 X X_prime X1", 1},
    {{.can_spell = spells_all}, "f1 f2 f2", "f f_1 f_2", 2},
    {{.can_spell = spells_all, .separator = '-'}, "f1 f2", "f f-1", 1},
    {{.can_spell = spells_all, .overloads_arity = TRUE}, "f1 f2 f2", "f f f_1", 1},
    {{.can_spell = spells_all, .overloads_sorts = TRUE}, "f1 f1 f2", "f f f_1", 1},
    {{.can_spell = spells_all}, "x? x0", "x_1 x", 1},
    {{.can_spell = spells_all, .marks_variables = TRUE}, "x? x0", "x x", 0},
};

START_TEST(names_can_be_spelled_and_do_not_collide)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    g_auto(GStrv) words = g_strsplit(cases[_i].symbols, " ", 0);
    for (char **word = words; *word; word++) {
        gsize length = strlen(*word) - 1;
        char mark = (*word)[length];
        document_declare(document,
                         store_overload(store, mark == '?' ? SYMBOL_VARIABLE : SYMBOL_FUNCTION,
                                        *word, length, mark == '?' ? 0 : (guint)(mark - '0')));
    }

    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    Spelling spelling = cases[_i].spelling;
    spelling.format = "the target";
    g_autoptr(Names) names = names_new(document, &spelling, &(FormatContext){.warnings = warnings});
    g_autoptr(GString) given = g_string_new(NULL);
    for (gsize i = 0; i < document->declarations.length; i++)
        g_string_append_printf(given, "%s%s", i ? " " : "",
                               names_symbol(names, document->declarations.items[i].symbol));
    ck_assert_str_eq(given->str, cases[_i].names);
    ck_assert_uint_eq(warnings->len, cases[_i].n_warnings);
}
END_TEST

START_TEST(sorts_and_fresh_names_keep_clear_of_others)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    document_declare(document, lgg_store_symbol(store, "t", 0));
    Sort lower = sort_intern(store, "nat");
    Sort upper = sort_intern(store, "Nat");
    Spelling spelling = {.format = "the target", .can_spell = can_spell, .has_sorts = TRUE};
    g_autoptr(Names) names = names_new(document, &spelling, &(FormatContext){0});
    ck_assert_str_eq(names_sort(names, lower), "Nat_1");
    ck_assert_str_eq(names_sort(names, upper), "Nat");
    ck_assert_str_eq(names_fresh(names, "t", NAME_FUNCTION), "t_1");
    ck_assert_str_eq(names_fresh(names, "t", NAME_FUNCTION), "t_2");
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, names_can_be_spelled_and_do_not_collide, 0, G_N_ELEMENTS(cases));
    tcase_add_test(tests, sorts_and_fresh_names_keep_clear_of_others);
}
