#include "postfix.h"

/* Room for all that a batch can push, and for what is read or written past the top. */
static void make_room(Postfix *postfix)
{
    vector_reserve(&postfix->operands, 2 * POSTFIX_BATCH + LEAVES_AT_ONCE);
    vector_reserve(&postfix->hashes, 2 * POSTFIX_BATCH + FEW_ARGS);
    postfix->hashes_end = postfix->hashes.items + postfix->hashes.length;
}

void postfix_init(Postfix *postfix, LggStore *store)
{
    *postfix = (Postfix){.store = store};
    make_room(postfix);
}

void postfix_clear(Postfix *postfix)
{
    handles_clear(&postfix->operands);
    handles_clear(&postfix->hashes);
}

guint32 postfix_other_hash(LggSymbol symbol, const guint32 *hashes, guint n_args)
{
    guint32 sum = 0;
    guint32 weight = 1;
    for (guint i = 0; i < n_args; i++)
        sum += hashes[i] * (weight *= HASH_WEIGHT);
    return n_args ? hash_of_sum(symbol, sum) : symbol;
}

/* Starts to fetch the terms that the slots lead to, unless the cache holds all. One that is in the
 * index is mostly in its first slot. The mask stands for a branch, which would be mispredicted.
 * Unless this is inlined, GCC takes it for a function without effect, and drops the call. */
static ALWAYS_INLINE void fetch_candidates(const Postfix *postfix)
{
    const LggStore *store = postfix->store;
    const Slots index = store->node_index;
    for (gsize i = 0; store_is_large(store) && index.items && i < postfix->n_applications; i++) {
        guint32 hash = postfix->applications[i].hash;
        Slot slot = index.items[hash & index.mask];
        term_prefetch(store, slot.handle & -(guint32)(slot.hash == hash));
    }
}

/* Returns the new top of the stack. */
static ALWAYS_INLINE LggTerm *push_leaves(LggTerm *top, const LggTerm *leaves, gsize n)
{
    memcpy(top, leaves, LEAVES_AT_ONCE * sizeof *top);
    if (G_UNLIKELY(n > LEAVES_AT_ONCE))
        memcpy(top, leaves, n * sizeof *top);
    return top + n;
}

static ALWAYS_INLINE LggTerm make(LggStore *store, const Postponed *application,
                                  const LggTerm *args)
{
    guint n_args = application->n_args;
    if (G_UNLIKELY(n_args == 0 || n_args > FEW_ARGS))
        return store_apply(store, application->symbol, args, n_args);
    const guint32 *masks = argument_masks[n_args];
    LggTerm padded[] = {args[0], args[1] & masks[1], args[2] & masks[2], args[3] & masks[3]};
    return node_find_or_add(
        store, (NodeKey){application->symbol, n_args, FEW_ARGS, padded, application->hash});
}

LggTerm *postfix_flush(Postfix *postfix)
{
    LggStore *store = postfix->store;
    fetch_candidates(postfix);
    LggTerm *top = postfix->operands.items + postfix->operands.length;
    gsize n_pushed = 0;
    const Postponed *end = postfix->applications + postfix->n_applications;
    for (const Postponed *application = postfix->applications; application < end; application++) {
        top = push_leaves(top, postfix->leaves + n_pushed, application->n_leaves - n_pushed);
        n_pushed = application->n_leaves;
        top -= application->n_args;
        *top = make(store, application, top);
        term_prefetch_later(store, *top++);
    }
    push_leaves(top, postfix->leaves + n_pushed, postfix->n_leaves - n_pushed);
    postfix->operands.length = postfix->hashes.length =
        (gsize)(postfix->hashes_end - postfix->hashes.items);
    postfix->n_leaves = postfix->n_applications = 0;
    make_room(postfix);
    return postfix->operands.items + postfix->operands.length;
}

LggTerm *postfix_pop(Postfix *postfix, gsize n)
{
    LggTerm *end = postfix_flush(postfix);
    postfix->operands.length = postfix->hashes.length -= n;
    postfix->hashes_end -= n;
    return end - n;
}

void postfix_push(Postfix *postfix, LggTerm term)
{
    g_assert(postfix->n_leaves == 0 && postfix->n_applications == 0);
    vector_push(&postfix->operands, term);
    vector_push(&postfix->hashes, postfix->store->nodes.items[term].hash);
    make_room(postfix);
}
