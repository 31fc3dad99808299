/* Making terms, each of them once. */
#include "term.h"

enum {
    HASH_BITS = 28, /* of Node.hash; the others are a hint */
    HASH_MASK = (1 << HASH_BITS) - 1,
};

/* A term's hash depends on no handle, so it is known before its arguments are looked up. Each step
 * is a bijection, which keeps the hashes along a deep chain from running into a short cycle. */
static inline guint32 hash_step(guint32 hash, guint32 argument)
{
    hash = (hash + argument) * 0x9e3779b1U & HASH_MASK;
    return hash ^ (hash >> HASH_BITS / 2);
}

/* A term keeps a few bits of its parent's hash. They mostly tell that the parent is another term
 * than the one wanted, without the wait for fetching it. */
static inline guint32 hint_of(guint32 hash)
{
    return hash << (32 - HASH_BITS) & ~(guint32)HASH_MASK;
}

/* The whole hash of a leaf. */
static inline guint32 hash_head(LggSymbol symbol, guint n_args)
{
    return n_args ? symbol * 0x85ebca6bU : symbol;
}

static guint32 leaf_marks(const LggStore *store, LggSymbol symbol)
{
    enum {
        LEAF_BITS = 26
    };
    const Symbol *leaf = store_symbol(store, symbol);
    if (leaf->kind == SYMBOL_VARIABLE)
        return leaf->marks | MARK_VARIABLE;
    return leaf->marks | (guint32)MARK_FIRST_LEAF << (symbol % LEAF_BITS);
}

static LggTerm add_leaf(LggStore *store, LggSymbol symbol)
{
    vector_push(&store->nodes, (Node){.symbol = symbol,
                                      .size = 1,
                                      .marks = leaf_marks(store, symbol),
                                      .hash = hash_head(symbol, 0)});
    return store->symbols.items[symbol].constant = store_n_terms(store) - 1;
}

static ALWAYS_INLINE LggTerm add_application(LggStore *store, LggSymbol symbol, const LggTerm *args,
                                             guint n_args, guint32 hash)
{
    guint64 size = 1;
    guint32 marks = 0;
#pragma GCC unroll 4
    for (guint i = 0; i < n_args; i++) {
        size += term_size(store, args[i]);
        marks |= term_marks(store, args[i]);
    }
    LggTerm first = args[0];
    if (n_args > 2) {
        first = (guint32)store->long_args.length;
        handles_append(&store->long_args, args, n_args);
    }
    store->symbols.items[symbol].applied = TRUE;
    vector_push(&store->nodes, (Node){.symbol = symbol,
                                      .n_args = n_args,
                                      .size = (guint32)MIN(size, G_MAXUINT32),
                                      .marks = marks,
                                      .args = {first, args[n_args - 1]},
                                      .hash = hash});
    return store_n_terms(store) - 1;
}

static ALWAYS_INLINE gboolean is_node(const LggStore *store, LggTerm term, LggSymbol symbol,
                                      const LggTerm *args, guint n_args)
{
    if (term_symbol(store, term) != symbol || term_n_args(store, term) != n_args)
        return FALSE;
    const LggTerm *own = n_args <= 2 ? store->nodes.items[term].args : term_args(store, term);
#pragma GCC unroll 4
    for (guint i = 0; i < n_args; i++)
        if (own[i] != args[i])
            return FALSE;
    return TRUE;
}

/* Most terms have one parent, which is thus found or known to be new without the index, where a
 * probe would miss the cache. */
static ALWAYS_INLINE LggTerm apply(LggStore *store, LggSymbol symbol, const LggTerm *args,
                                   guint n_args, guint32 hash)
{
    Node *newest = &store->nodes.items[handles_max(args, n_args)];
    if (!newest->parent) {
        newest->parent = store_n_terms(store);
        newest->hash = (newest->hash & HASH_MASK) | hint_of(hash);
        return add_application(store, symbol, args, n_args, hash);
    }
    if ((newest->hash & ~(guint32)HASH_MASK) == hint_of(hash) &&
        is_node(store, newest->parent, symbol, args, n_args))
        return newest->parent;
    Slot *slot = slots_probe(&store->node_index, hash, NULL);
    for (; slot->handle; slot = slots_probe(&store->node_index, hash, slot))
        if (is_node(store, slot->handle, symbol, args, n_args))
            return slot->handle;
    LggTerm term = add_application(store, symbol, args, n_args, hash);
    slots_fill(&store->node_index, slot, hash, term);
    return term;
}

static ALWAYS_INLINE guint32 hash_of(const LggStore *store, guint32 hash, const LggTerm *args,
                                     gsize n_args)
{
#pragma GCC unroll 4
    for (gsize i = 0; i < n_args; i++)
        hash = hash_step(hash, store->nodes.items[args[i]].hash);
    return hash;
}

static ALWAYS_INLINE LggTerm hash_and_apply(LggStore *store, LggSymbol symbol, const LggTerm *args,
                                            guint n_args, const guint32 *hash)
{
    return apply(store, symbol, args, n_args,
                 hash ? *hash : hash_of(store, hash_head(symbol, n_args), args, n_args));
}

/* `hash` may be NULL. Each loop over the arguments would end at a branch that no processor can
 * predict, so the usual numbers of them get code without loops. */
static ALWAYS_INLINE LggTerm make(LggStore *store, LggSymbol symbol, const LggTerm *args,
                                  guint n_args, const guint32 *hash)
{
    if (n_args == 2)
        return hash_and_apply(store, symbol, args, 2, hash);
    if (n_args == 1)
        return hash_and_apply(store, symbol, args, 1, hash);
    if (n_args == 3)
        return hash_and_apply(store, symbol, args, 3, hash);
    if (n_args == 4)
        return hash_and_apply(store, symbol, args, 4, hash);
    if (n_args > 0)
        return hash_and_apply(store, symbol, args, n_args, hash);
    LggTerm constant = store_symbol(store, symbol)->constant;
    return constant ? constant : add_leaf(store, symbol);
}

LggTerm store_apply(LggStore *store, LggSymbol symbol, const LggTerm *args, guint n_args)
{
    return make(store, symbol, args, n_args, NULL);
}

static ALWAYS_INLINE guint32 hash_all(guint32 hash, const guint32 *hashes, gsize n)
{
    for (gsize i = 0; i < n; i++)
        hash = hash_step(hash, hashes[i]);
    return hash;
}

/* Lists the hashes of a batch's applications, and starts to fetch the slots that they lead to.
 * Returns their number. */
static gsize hash_ahead(const LggStore *store, const Postfix *nodes, guint n_nodes,
                        const Handles *stack, guint32 *hashes)
{
    guint32 open[POSTFIX_BATCH]; /* the hashes of what would lie on the stack, above `older` */
    const Slots index = store->node_index;
    gsize n_open = 0;
    gsize n_apps = 0;
    gsize older = stack->length;
    for (gsize i = 0; i < n_nodes; i++) {
        gsize n_args = nodes[i].n_args;
        guint32 hash = hash_head(nodes[i].symbol, nodes[i].n_args);
        if (n_args == 0) {
            open[n_open++] = hash;
            continue;
        }
        if (G_UNLIKELY(n_args > n_open)) {
            older -= n_args - n_open;
            hash = hash_of(store, hash, stack->items + older, n_args - n_open);
            n_args = n_open;
        }
        n_open -= n_args;
        hash =
            n_args == 2 ? hash_all(hash, open + n_open, 2) : hash_all(hash, open + n_open, n_args);
        slots_prefetch(&index, hash);
        hashes[n_apps++] = hash;
        open[n_open++] = hash;
    }
    return n_apps;
}

/* Starts to fetch the terms that the slots lead to. One that is in the index is mostly in its first
 * slot. The mask stands for a branch, which would be mispredicted. Unless this is inlined, GCC
 * takes it for a function without effect, and drops the call. */
static ALWAYS_INLINE void fetch_candidates(const LggStore *store, const guint32 *hashes, gsize n)
{
    const Slots index = store->node_index;
    for (gsize i = 0; index.items && i < n; i++) {
        Slot slot = index.items[hashes[i] & index.mask];
        __builtin_prefetch(&store->nodes.items[slot.handle & -(guint32)(slot.hash == hashes[i])]);
    }
}

void store_build(LggStore *store, const Postfix *nodes, guint n_nodes, Handles *stack)
{
    guint32 hashes[POSTFIX_BATCH];
    fetch_candidates(store, hashes, hash_ahead(store, nodes, n_nodes, stack, hashes));
    const guint32 *hash = hashes;
    vector_reserve(stack, (gsize)n_nodes + 1);
    LggTerm *top = stack->items + stack->length;
    for (gsize i = 0; i < n_nodes; i++, top++) {
        if (nodes[i].n_args == 0) {
            *top = store_constant(store, nodes[i].symbol);
            continue;
        }
        top -= nodes[i].n_args;
        *top = make(store, nodes[i].symbol, top, nodes[i].n_args, hash++);
        term_prefetch_later(store, *top);
    }
    stack->length = (gsize)(top - stack->items);
}

void terms_rewind(LggStore *store, guint32 mark)
{
    for (LggTerm term = store_n_terms(store) - 1; term >= mark; term--) {
        const Node *node = &store->nodes.items[term];
        if (node->n_args == 0)
            break;
        const LggTerm *args = term_args(store, term);
        Node *newest = &store->nodes.items[handles_max(args, node->n_args)];
        if (newest->parent == term)
            newest->parent = LGG_NO_TERM;
        else
            slots_remove(&store->node_index, node->hash & HASH_MASK, term);
        if (node->n_args > 2)
            store->long_args.length = node->args[0];
        store->nodes.length = term;
    }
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
