/* Making terms one by one, each of them once. */
#include "term.h"

#include "node.h"

/* A constant sets one of the LEAF_BITS of the Bloom filter. The first symbols are mostly those of
 * laws, so each has a bit to itself: a term without it is sure not to hold that absorber or unit.
 */
static guint32 leaf_marks(const LggStore *store, LggSymbol symbol)
{
    enum {
        LEAF_BITS = 26,
        OWN_BITS = 6,
    };
    const Symbol *leaf = store_symbol(store, symbol);
    if (leaf->kind == SYMBOL_VARIABLE)
        return leaf->marks | MARK_VARIABLE;
    guint number = symbol - 2; /* the first two are reserved */
    guint bit = number < OWN_BITS ? number : OWN_BITS + number % (LEAF_BITS - OWN_BITS);
    return leaf->marks | (guint32)MARK_FIRST_LEAF << bit;
}

LggTerm store_add_constant(LggStore *store, LggSymbol symbol)
{
    vector_push(
        &store->nodes,
        (Node){.symbol = symbol, .size = 1, .marks = leaf_marks(store, symbol), .hash = symbol});
    return store->symbols.items[symbol].constant = store_n_terms(store) - 1;
}

static ALWAYS_INLINE LggTerm apply(LggStore *store, LggSymbol symbol, const LggTerm *args,
                                   guint n_args, guint width)
{
    guint32 sum = 0;
    guint32 weight = 1;
#pragma GCC unroll 4
    for (guint i = 0; i < width; i++)
        sum += store->nodes.items[args[i]].hash * (weight *= HASH_WEIGHT);
    return node_find_or_add(store,
                            (NodeKey){symbol, n_args, width, args, hash_of_sum(symbol, sum)});
}

static G_GNUC_NO_INLINE LggTerm apply_to_many(LggStore *store, LggSymbol symbol,
                                              const LggTerm *args, guint n_args)
{
    return apply(store, symbol, args, n_args, n_args);
}

LggTerm store_apply(LggStore *store, LggSymbol symbol, const LggTerm *args, guint n_args)
{
    if (n_args == 0)
        return store_constant(store, symbol);
    if (n_args > FEW_ARGS)
        return apply_to_many(store, symbol, args, n_args);
    const guint32 *masks = argument_masks[n_args];
    if (n_args <= 2)
        return apply(store, symbol, (LggTerm[FEW_ARGS]){args[0], args[n_args - 1] & masks[1]},
                     n_args, 2);
    LggTerm padded[] = {args[0], args[1], args[2], args[n_args - 1] & masks[3]};
    return apply(store, symbol, padded, n_args, FEW_ARGS);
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
        if (node->n_args > FEW_ARGS)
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
