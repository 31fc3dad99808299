/* Makes terms from their symbols in postfix order, as a reader meets them: f(a,g(b)) from a, b, g
 * and f. The terms get the handles that store_apply() would give them.
 *
 * An application is hashed at once, but is made later with a batch of others. By then the memory
 * that it needs has been fetched. */
#ifndef LGG_POSTFIX_H
#define LGG_POSTFIX_H

#include "node.h"

enum {
    POSTFIX_BATCH = 128, /* leaves, and as many applications */
    LEAVES_AT_ONCE = 8,  /* are copied, whatever the number that is needed */
};

/* An application, or a constant that is new. */
typedef struct {
    LggSymbol symbol;
    guint32 n_args;
    guint32 n_leaves; /* of the batch, before this */
    guint32 hash;
} Postponed;

/* It borrows the store, and owns the rest. */
typedef struct {
    LggStore *store;
    Handles operands;    /* the terms that wait to be arguments, as of the last flush */
    Handles hashes;      /* a hash for each operand; its length too is as of the last flush */
    guint32 *hashes_end; /* the end of the hashes now, with the batch applied */

    /* The batch. Its leaves are kept apart, so that no branch need tell them from the rest. */
    gsize n_leaves, n_applications;
    LggTerm leaves[POSTFIX_BATCH + LEAVES_AT_ONCE];
    Postponed applications[POSTFIX_BATCH];
} Postfix;

void postfix_init(Postfix *postfix, LggStore *store);
void postfix_clear(Postfix *postfix);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Postfix, postfix_clear)

/* Makes the terms of the batch, and returns the end of the operands. */
LggTerm *postfix_flush(Postfix *postfix);
/* Removes the last `n` operands, and returns them; they are valid until the next call. */
LggTerm *postfix_pop(Postfix *postfix, gsize n);
/* The batch must be empty, as it is after postfix_pop(). */
void postfix_push(Postfix *postfix, LggTerm term);

/* For postfix_apply(): the hash of a leaf, or of an application to more than FEW_ARGS. */
guint32 postfix_other_hash(LggSymbol symbol, const guint32 *hashes, guint n_args);

/* Replaces the last `n_args` operands, if any, by the symbol's application to them. FALSE if that
 * has filled the batch: then call postfix_flush(). */
static ALWAYS_INLINE gboolean postfix_apply(Postfix *postfix, LggSymbol symbol, guint n_args)
{
    const LggStore *store = postfix->store;
    guint32 *hashes = postfix->hashes_end - n_args;
    postfix->hashes_end = hashes + 1;
    LggTerm constant = n_args ? LGG_NO_TERM : store_symbol(store, symbol)->constant;
    if (n_args == 0 && G_LIKELY(constant)) {
        *hashes = symbol;
        postfix->leaves[postfix->n_leaves] = constant;
        return ++postfix->n_leaves < POSTFIX_BATCH;
    }
    if (G_LIKELY(n_args > 0 && n_args <= FEW_ARGS)) {
        guint32 sum = 0;
#pragma GCC unroll 4
        for (guint i = 0; i < FEW_ARGS; i++)
            sum += hashes[i] * argument_weights[n_args][i];
        *hashes = hash_of_sum(symbol, sum);
    } else {
        *hashes = postfix_other_hash(symbol, hashes, n_args);
    }
    slots_prefetch(&store->node_index, *hashes);
    postfix->applications[postfix->n_applications] =
        (Postponed){symbol, n_args, (guint32)postfix->n_leaves, *hashes};
    return ++postfix->n_applications < POSTFIX_BATCH;
}

#endif
