#include "formats/document.h"
#include "tests/support/test.h"

START_TEST(attributes_keep_order_and_repeats)
{
    Attributes attributes = {0};
    Attributes copy = {0};
    attributes_add(&attributes, "a", "1");
    attributes_add(&attributes, "b", "2");
    attributes_add(&attributes, "a", "3");
    attributes_copy(&copy, &attributes);
    attributes_clear(&attributes);
    ck_assert_ptr_null(attributes_get(&attributes, "a"));
    ck_assert_str_eq(attributes_get(&copy, "a"), "1");
    ck_assert_str_eq(copy.items[2].value, "3");
    attributes_clear(&copy);
}
END_TEST

START_TEST(a_law_is_added_once_and_declaring_it_wins)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    LggSymbol f = lgg_store_symbol(store, "f", 2);
    LggTerm e = store_constant(store, lgg_store_symbol(store, "e", 0));
    document_add_law(document, "absorb", f, e, LAW_DETECTED)->item = 3;
    document_add_law(document, "unit", f, e, LAW_DETECTED);
    ck_assert_uint_eq(document_add_law(document, "absorb", f, e, LAW_BUILTIN)->item, 3);
    document_add_law(document, "absorb", f, e, LAW_DECLARED);
    const Law *law = document_add_law(document, "absorb", f, e, LAW_DETECTED);
    ck_assert_int_eq(law->origin, LAW_DECLARED);
    ck_assert_uint_eq(law->item, 0);
    ck_assert_uint_eq(document->laws.length, 2);
    ck_assert_ptr_null(document_find_law(document, "absorb", f, LGG_NO_TERM));
}
END_TEST

START_TEST(laws_are_found_among_many_and_after_renaming)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    const LggSymbol n = 1000;
    for (LggSymbol symbol = 1; symbol <= n; symbol++)
        document_add_law(document, "comm", symbol, LGG_NO_TERM, LAW_DECLARED);
    for (LggSymbol symbol = 2; symbol <= n; symbol += 2)
        document_rename_law(document, &document->laws.items[symbol - 1], "assoc");
    for (LggSymbol symbol = 1; symbol <= n; symbol++) {
        const char *names[] = {"assoc", "comm"};
        ck_assert_ptr_eq(document_find_law(document, names[symbol % 2], symbol, LGG_NO_TERM),
                         &document->laws.items[symbol - 1]);
        ck_assert_ptr_null(document_find_law(document, names[1 - symbol % 2], symbol, LGG_NO_TERM));
    }
}
END_TEST

START_TEST(the_arrow_of_a_rule_is_not_a_function_of_that_name)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    LggSymbol function = lgg_store_symbol(store, "->", 2);
    LggTerm x = lgg_store_variable(store, "X");
    LggTerm rule = document_item_term(document, document_add_item(document, ITEM_RULE, x, x));
    ck_assert_str_eq(term_head(store, rule)->name, "->");
    ck_assert_uint_ne(term_symbol(store, rule), function);
    const Item *item = document_add_item(document, ITEM_EQUATION, x, x);
    ck_assert_str_eq(term_head(store, document_item_term(document, item))->name, "=");
    item = document_add_item(document, ITEM_FORMULA, x, LGG_NO_TERM);
    ck_assert_uint_eq(document_item_term(document, item), x);
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_test(tests, attributes_keep_order_and_repeats);
    tcase_add_test(tests, a_law_is_added_once_and_declaring_it_wins);
    tcase_add_test(tests, laws_are_found_among_many_and_after_renaming);
    tcase_add_test(tests, the_arrow_of_a_rule_is_not_a_function_of_that_name);
}
