/* The life of a store. Symbols are made in symbol.c, and terms in term.c. */
#include "store.h"

#include "sort.h"
#include "term.h"
#include "tower.h"

enum {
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
                                          .hidden = TRUE,
                                          .kind = SYMBOL_BUILTIN});
    vector_push(&store->nodes, (Node){0});
    vector_push(&store->nodes, (Node){.symbol = 1, .size = 1, .hash = 1});
}

static void release_tables(LggStore *store)
{
    vector_clear(&store->nodes);
    vector_clear(&store->long_args);
    vector_clear(&store->symbols);
    slots_clear(&store->node_index);
    slots_clear(&store->symbol_index);
    map_clear(&store->last_homonyms);
    arena_clear(&store->names);
}

LggStore *lgg_store_new(void)
{
    LggStore *store = g_new0(LggStore, 1);
    add_reserved(store);
    return store;
}

void lgg_store_free(LggStore *store)
{
    if (!store)
        return;
    release_tables(store);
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
    if (store->last_homonyms.sparse.count)
        map_reset(&store->last_homonyms);
    arena_reset(&store->names);
    store->kinds = store->initials = 0;
    g_clear_pointer(&store->sorts, sorts_free);
    g_clear_pointer(&store->towers, towers_free);
    add_reserved(store);
}

gsize store_bytes(const LggStore *store)
{
    return vector_bytes(&store->nodes) + vector_bytes(&store->long_args) +
           vector_bytes(&store->symbols) + slots_bytes(&store->node_index) +
           slots_bytes(&store->symbol_index) + store->names.bytes;
}

void store_rewind(LggStore *store, guint32 mark)
{
    terms_rewind(store, mark);
    sorts_forget_terms(store->sorts, store_n_terms(store));
}
