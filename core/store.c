/* The life of a store, and its terms. Symbols are in symbol.c. */
#include "store.h"

#include "sort.h"
#include "tower.h"

enum {
    NAME_CHUNK = 4096,
    KEPT_BYTES = 1 << 20,
};

/* Handle 0 is nothing, and handle 1 is the wild card, for symbols and terms alike. */
static void add_reserved(LggStore *store)
{
    static const char wild[] = "⋆";
    vector_push(&store->symbols, (Symbol){.name = ""});
    vector_push(&store->symbols, (Symbol){.name = wild,
                                          .length = sizeof wild - 1,
                                          .constant = LGG_ANY,
                                          .kind = SYMBOL_BUILTIN});
    vector_push(&store->nodes, (Node){0});
    vector_push(&store->nodes, (Node){.symbol = 1, .size = 1});
}

static void release_tables(LggStore *store)
{
    vector_clear(&store->nodes);
    vector_clear(&store->long_args);
    vector_clear(&store->symbols);
    slots_clear(&store->node_index);
    slots_clear(&store->symbol_index);
}

LggStore *lgg_store_new(void)
{
    LggStore *store = g_new0(LggStore, 1);
    store->names = g_string_chunk_new(NAME_CHUNK);
    add_reserved(store);
    return store;
}

void lgg_store_free(LggStore *store)
{
    if (!store)
        return;
    release_tables(store);
    g_string_chunk_free(store->names);
    sorts_free(store->sorts);
    towers_free(store->towers);
    g_free(store);
}

void store_reset(LggStore *store)
{
    if (store_bytes(store) > KEPT_BYTES)
        release_tables(store);
    store->nodes.length = store->long_args.length = store->symbols.length = 0;
    slots_reset(&store->node_index);
    slots_reset(&store->symbol_index);
    if (store->name_bytes > NAME_CHUNK) {
        g_string_chunk_clear(store->names);
        store->name_bytes = 0;
    }
    g_clear_pointer(&store->sorts, sorts_free);
    g_clear_pointer(&store->towers, towers_free);
    add_reserved(store);
}

gsize store_bytes(const LggStore *store)
{
    return vector_bytes(&store->nodes) + vector_bytes(&store->long_args) +
           vector_bytes(&store->symbols) + slots_bytes(&store->node_index) +
           slots_bytes(&store->symbol_index) + store->name_bytes;
}

static guint32 leaf_marks(const LggStore *store, LggSymbol symbol)
{
    enum {
        LEAF_BITS = 27
    };
    const Symbol *leaf = store_symbol(store, symbol);
    if (leaf->kind == SYMBOL_VARIABLE)
        return leaf->marks | MARK_VARIABLE;
    return leaf->marks | (guint32)MARK_FIRST_LEAF << (symbol % LEAF_BITS);
}

static LggTerm add_node(LggStore *store, LggSymbol symbol, const LggTerm *args, guint n_args)
{
    Node node = {.symbol = symbol, .n_args = n_args};
    guint64 size = 1;
    for (guint i = 0; i < n_args; i++) {
        size += term_size(store, args[i]);
        node.marks |= term_marks(store, args[i]);
    }
    node.size = (guint32)MIN(size, G_MAXUINT32);
    if (n_args > 2) {
        node.args[0] = (guint32)store->long_args.length;
        handles_append(&store->long_args, args, n_args);
    } else if (n_args > 0) {
        node.args[0] = args[0];
        node.args[1] = args[n_args - 1];
    } else {
        node.marks = leaf_marks(store, symbol);
    }
    vector_push(&store->nodes, node);
    return store_n_terms(store) - 1;
}

static gboolean is_node(const LggStore *store, LggTerm term, LggSymbol symbol, const LggTerm *args,
                        guint n_args)
{
    if (term_symbol(store, term) != symbol || term_n_args(store, term) != n_args)
        return FALSE;
    const LggTerm *own = term_args(store, term);
    for (guint i = 0; i < n_args; i++)
        if (own[i] != args[i])
            return FALSE;
    return TRUE;
}

LggTerm store_apply(LggStore *store, LggSymbol symbol, const LggTerm *args, guint n_args)
{
    Symbol *head = &store->symbols.items[symbol];
    if (n_args == 0) {
        if (!head->constant)
            head->constant = add_node(store, symbol, NULL, 0);
        return head->constant;
    }
    guint32 hash = hash_handles(symbol, args, n_args);
    Slot *slot = slots_probe(&store->node_index, hash, NULL);
    for (; slot->handle; slot = slots_probe(&store->node_index, hash, slot))
        if (is_node(store, slot->handle, symbol, args, n_args))
            return slot->handle;
    head->applied = TRUE;
    LggTerm term = add_node(store, symbol, args, n_args);
    slots_fill(&store->node_index, slot, hash, term);
    return term;
}

void store_rewind(LggStore *store, guint32 mark)
{
    for (LggTerm term = store_n_terms(store) - 1; term >= mark; term--) {
        const Node *node = &store->nodes.items[term];
        if (node->n_args == 0)
            break;
        slots_remove(&store->node_index,
                     hash_handles(node->symbol, term_args(store, term), node->n_args), term);
        if (node->n_args > 2)
            store->long_args.length = node->args[0];
        store->nodes.length = term;
    }
    sorts_forget_terms(store->sorts, store_n_terms(store));
}

LggTerm lgg_store_apply(LggStore *store, LggSymbol symbol, const LggTerm *args, guint n_args)
{
    g_return_val_if_fail(symbol > 0 && symbol < store_n_symbols(store), LGG_NO_TERM);
    guint arity = store_symbol(store, symbol)->arity;
    g_return_val_if_fail(n_args == arity || (arity == 2 && n_args > 2), LGG_NO_TERM);
    for (guint i = 0; i < n_args; i++)
        g_return_val_if_fail(args[i] > 0 && args[i] < store_n_terms(store), LGG_NO_TERM);
    return store_apply(store, symbol, args, n_args);
}

LggSymbol lgg_term_symbol(const LggStore *store, LggTerm term)
{
    return term_symbol(store, term);
}

guint lgg_term_n_args(const LggStore *store, LggTerm term)
{
    return term_n_args(store, term);
}

LggTerm lgg_term_arg(const LggStore *store, LggTerm term, guint index)
{
    g_return_val_if_fail(index < term_n_args(store, term), LGG_NO_TERM);
    return term_arg(store, term, index);
}

gboolean lgg_term_is_variable(const LggStore *store, LggTerm term)
{
    return term_is_variable(store, term);
}

guint32 lgg_term_size(const LggStore *store, LggTerm term)
{
    return term_size(store, term);
}
