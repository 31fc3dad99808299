/* Equal terms are one handle, by whichever path they are made. */
#include "core/terms/postfix.h"
#include "tests/support/test.h"

enum {
    N_NODES = 20000,
    MAX_ARITY = FEW_ARGS + 3,
};

typedef struct {
    LggSymbol symbol;
    guint n_args;
} Instruction;

typedef VECTOR(Instruction) Program;

/* Few symbols, so that most subterms recur and many share their newest argument. */
static void write_program(LggStore *store, GRand *random, Program *program)
{
    static const char *const names[] = {"a", "b", "c"};
    for (guint height = 0; program->length < N_NODES; height++) {
        guint most = g_rand_int_range(random, 0, 8) ? FEW_ARGS : MAX_ARITY;
        guint n_args =
            g_rand_boolean(random) ? (guint)g_rand_int_range(random, 0, (gint32)most) : 0;
        n_args = MIN(n_args, height);
        const char *name = names[g_rand_int_range(random, 0, G_N_ELEMENTS(names))];
        vector_push(program, (Instruction){lgg_store_symbol(store, name, n_args), n_args});
        height -= n_args;
    }
}

static void run_one_by_one(LggStore *store, const Program *program, Handles *stack)
{
    for (gsize i = 0; i < program->length; i++) {
        Instruction node = program->items[i];
        vector_reserve(stack, 1);
        stack->length -= node.n_args;
        LggTerm term = store_apply(store, node.symbol, stack->items + stack->length, node.n_args);
        vector_push(stack, term);
    }
}

static void run_in_batches(LggStore *store, const Program *program, GRand *random, Handles *stack)
{
    g_auto(Postfix) postfix;
    postfix_init(&postfix, store);
    for (gsize i = 0; i < program->length; i++) {
        if (!postfix_apply(&postfix, program->items[i].symbol, program->items[i].n_args))
            postfix_flush(&postfix);
        if (g_rand_int_range(random, 0, 4 * POSTFIX_BATCH) == 0)
            postfix_push(&postfix, *postfix_pop(&postfix, 1));
    }
    postfix_flush(&postfix);
    handles_append(stack, postfix.operands.items, postfix.operands.length);
}

static void assert_no_twins(const LggStore *store)
{
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    guint n_twins = 0;
    for (LggTerm term = 1; term < store_n_terms(store); term++) {
        GString *key = g_string_new(NULL);
        g_string_printf(key, "%u", term_symbol(store, term));
        for (guint i = 0; i < term_n_args(store, term); i++)
            g_string_append_printf(key, " %u", term_arg(store, term, i));
        n_twins += !g_hash_table_add(seen, g_string_free(key, FALSE));
    }
    ck_assert_uint_eq(n_twins, 0);
}

START_TEST(batches_and_rewinding_change_no_handle)
{
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(GRand) random = g_rand_new_with_seed((guint32)_i);
    Program program = {0};
    write_program(store, random, &program);
    Handles stacks[3] = {0};
    run_in_batches(store, &program, random, &stacks[0]);
    guint32 n_terms = store_n_terms(store);
    assert_no_twins(store);

    run_one_by_one(store, &program, &stacks[1]);
    ck_assert_uint_eq(store_n_terms(store), n_terms);
    store_rewind(store, n_terms / 3);
    ck_assert_uint_eq(store_n_terms(store), n_terms / 3);
    run_in_batches(store, &program, random, &stacks[2]);
    ck_assert_uint_eq(store_n_terms(store), n_terms);

    for (gsize i = G_N_ELEMENTS(stacks); i-- > 0;) {
        ck_assert_uint_eq(stacks[i].length, stacks[0].length);
        ck_assert(memcmp(stacks[i].items, stacks[0].items, stacks[0].length * sizeof(LggTerm)) ==
                  0);
        handles_clear(&stacks[i]);
    }
    vector_clear(&program);
}
END_TEST

START_TEST(names_of_any_length_stay_whole)
{
    g_autoptr(LggStore) store = lgg_store_new();
    for (guint round = 0; round < 2; round++, store_reset(store)) {
        g_auto(Handles) symbols = {0};
        g_autofree char *letters = g_strnfill(1 << 20, 'n');
        for (gsize length = 0; length < 1 << 20; length += 1 + length / 8)
            vector_push(&symbols, store_intern(store, SYMBOL_FUNCTION, letters, length, 0));
        for (gsize i = 0; i < symbols.length; i++) {
            const Symbol *symbol = store_symbol(store, symbols.items[i]);
            ck_assert_uint_eq(strlen(symbol->name), symbol->length);
            ck_assert_uint_eq(store_lookup(store, letters, symbol->length), symbols.items[i]);
        }
    }
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, batches_and_rewinding_change_no_handle, 0, 4);
    tcase_add_test(tests, names_of_any_length_stay_whole);
}
