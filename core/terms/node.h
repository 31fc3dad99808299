/* Finding or making the node of an application: what term.c and postfix.c share.
 *
 * A loop over the arguments of a term would end at a branch that no processor can predict. So up to
 * FEW_ARGS of them are padded with LGG_NO_TERM, whose size, marks and hash are 0, and each loop has
 * a fixed `width`. */
#ifndef LGG_NODE_H
#define LGG_NODE_H

#include "store.h"

/* Hashes
 *
 * A leaf's hash is its symbol. An application's mixes its symbol with a weighted sum of the hashes
 * of its arguments. So it depends on no handle, and is known before the arguments are looked up. If
 * just one argument's hash changes, so does the application's, which keeps the hashes along a deep
 * chain from running into a short cycle. */

enum {
    HASH_BITS = 28, /* of Node.hash; the others are a hint */
    HASH_MASK = (1 << HASH_BITS) - 1,
};

/* The weight of an argument is this, to the power of its place from 1. */
#define HASH_WEIGHT 0x9e3779b1U

/* By number of arguments: the weight of each, and 0 for the padding. */
static const guint32 argument_weights[FEW_ARGS + 1][FEW_ARGS] = {
#define W HASH_WEIGHT
    {0}, {W}, {W, W *W}, {W, W *W, W *W *W}, {W, W *W, W *W *W, W *W *W *W}
#undef W
};

static inline guint32 hash_of_sum(LggSymbol symbol, guint32 sum)
{
    guint32 hash = (sum + symbol * 0x85ebca6bU) & HASH_MASK;
    return hash ^ (hash >> HASH_BITS / 2);
}

/* A term keeps a few bits of its parent's hash. They mostly tell that the parent is another term
 * than the one wanted, without the wait for fetching it. */
static inline guint32 hint_of(guint32 hash)
{
    return hash << HASH_BITS;
}

/* Nodes */

/* By number of arguments: all ones for each of them, and 0 for the padding. */
static const guint32 argument_masks[FEW_ARGS + 1][FEW_ARGS] = {
    {0}, {~0U}, {~0U, ~0U}, {~0U, ~0U, ~0U}, {~0U, ~0U, ~0U, ~0U}};

/* An application that is to be found or made. */
typedef struct {
    LggSymbol symbol;
    guint n_args;
    guint width; /* so many arguments are looked at: `n_args`, or up to FEW_ARGS with padding */
    const LggTerm *args; /* padded to FEW_ARGS */
    guint32 hash;
} NodeKey;

static ALWAYS_INLINE LggTerm node_add(LggStore *store, NodeKey key)
{
    vector_reserve(&store->nodes, 1);
    Node *nodes = store->nodes.items;
    Node *node = &nodes[store->nodes.length];
    guint64 size = 1;
    guint32 marks = 0;
#pragma GCC unroll 4
    for (guint i = 0; i < key.width; i++) {
        size += nodes[key.args[i]].size;
        marks |= nodes[key.args[i]].marks;
    }
    *node = (Node){.symbol = key.symbol,
                   .n_args = key.n_args,
                   .size = (guint32)MIN(size, G_MAXUINT32),
                   .marks = marks,
                   .hash = key.hash,
                   .args = {key.args[0], key.args[1], key.args[2], key.args[3]}};
    if (key.width > FEW_ARGS) {
        node->args[0] = (guint32)store->long_args.length;
        handles_append(&store->long_args, key.args, key.n_args);
    }
    LggTerm term = (LggTerm)store->nodes.length++;
    store->symbols.items[key.symbol].applied = TRUE;
    return term;
}

static ALWAYS_INLINE gboolean node_is(const LggStore *store, LggTerm term, NodeKey key)
{
    const Node *node = &store->nodes.items[term];
    if (node->symbol != key.symbol || node->n_args != key.n_args)
        return FALSE;
    const LggTerm *own = key.width > FEW_ARGS ? term_args(store, term) : node->args;
#pragma GCC unroll 4
    for (guint i = 0; i < key.width; i++)
        if (own[i] != key.args[i])
            return FALSE;
    return TRUE;
}

/* Most terms have one parent, which is thus found or known to be new without the index, where a
 * probe would miss the cache. */
static ALWAYS_INLINE LggTerm node_find_or_add(LggStore *store, NodeKey key)
{
    Node *newest = &store->nodes.items[handles_max(key.args, key.width)];
    if (!newest->parent) {
        newest->parent = store_n_terms(store);
        newest->hash = (newest->hash & HASH_MASK) | hint_of(key.hash);
        return node_add(store, key);
    }
    if ((newest->hash & ~(guint32)HASH_MASK) == hint_of(key.hash) &&
        node_is(store, newest->parent, key))
        return newest->parent;
    Slot *slot = slots_probe(&store->node_index, key.hash, NULL);
    for (; slot->handle; slot = slots_probe(&store->node_index, key.hash, slot))
        if (node_is(store, slot->handle, key))
            return slot->handle;
    LggTerm term = node_add(store, key);
    slots_fill(&store->node_index, slot, key.hash, term);
    return term;
}

#endif
