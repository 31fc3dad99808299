/* The steps that put a symbol or a whole subterm into a pattern.
 *
 * An operand has its own head, and laws may give it others: with a unit u of f, any t is f(t,u).
 * Since that holds of every term, laws never begin a branch. They add matches to a branch that
 * enough operands take by themselves. */
#include "extension.h"

enum {
    LAW_SHARE = 8, /* one in so many is enough */
    /* No law may change the size of a match by more, so that sums cannot overflow. */
    MAX_LAW_GAIN = 1 << 12,
};

/* The branch for an operand as it stands. A variable stands in a pattern only under its binder. */
static ALWAYS_INLINE Branch *own_branch(const Extension *at, LggTerm term, LggTerm whole)
{
    Step step = term == whole ? (Step){STEP_TERM, whole, 0} : step_for_term(at->corpus, term);
    if (step.kind == STEP_TERM && !at->names_variable &&
        (corpus_facts(at->corpus, term)->free & ~at->scope))
        return NULL;
    return branch_for(at, step);
}

static ALWAYS_INLINE void take_as_it_stands(const Extension *at, const Offer *offer, LggTerm whole)
{
    Branch *branch = own_branch(at, offer->term, whole);
    if (!branch)
        return;
    gint32 gain = branch->step.kind == STEP_TERM ? corpus_size(at->corpus, offer->term) : 1;
    /* A list at the root loses its symbol only if all operands are taken. */
    if (at->is_first && step_opens_list(branch->step))
        gain = 0;
    add_link(at, branch, offer, gain, gain);
}

/* Laws */

/* Opens the branches that operands take by themselves, and marks those that laws may add to. */
static void weigh_branches(const Extension *at, LggTerm whole)
{
    Matches *matches = at->matches;
    gint64 total = 0;
    for (gsize i = 0; !at->only && i < matches->offers.length; i++) {
        const Offer *offer = &matches->offers.items[i];
        Branch *branch = offer->term == LGG_ANY ? NULL : own_branch(at, offer->term, whole);
        LggTerm site = at->is_first ? offer->term : matches_link(matches, offer->match)->site;
        total += at->corpus->counts.items[site];
        if (branch)
            branch->weight += at->corpus->counts.items[site];
    }
    matches->lists.length = 0;
    for (guint32 i = at->first_branch; i < matches->branches.length; i++) {
        Branch *branch = &matches->branches.items[i];
        branch->is_common = branch->weight * LAW_SHARE >= total;
        if (branch->is_common && step_opens_list(branch->step) && !at->is_first)
            vector_push(&matches->lists, i);
    }
}

static void take_by_law(const Extension *at, Branch *branch, const Offer *offer, gint64 parts_size,
                        guint32 split)
{
    gint64 gain = corpus_size(at->corpus, offer->term) - parts_size;
    Link *link = branch->is_common && ABS(gain) <= MAX_LAW_GAIN
                     ? add_link(at, branch, offer, (gint32)gain, (gint32)gain)
                     : NULL;
    if (link) {
        link->split = split;
        link->n_laws += offer->term == LGG_ANY ? 0 : 1;
    }
}

static void take_split(const Extension *at, const Offer *offer, const guint32 *split)
{
    guint arity = store_symbol(at->corpus->store, split[0])->arity;
    Branch *branch = find_branch(at, (Step){STEP_SYMBOL, split[0], arity});
    if (!branch)
        return;
    gint64 size = 0;
    for (guint i = 0; i < arity; i++)
        size += corpus_size(at->corpus, split[1 + i]);
    take_by_law(at, branch, offer, size, (guint32)(split - at->corpus->splits.items));
}

/* With a unit any term is a list, of one operand or of none; so is an absorber. */
static void take_as_list(const Extension *at, Branch *branch, const Offer *offer)
{
    const Corpus *corpus = at->corpus;
    const Operator *op = theory_operator(corpus->theory, branch->step.value);
    LggTerm term = offer->term;
    if (term_symbol(corpus->store, term) != op->symbol &&
        corpus_kind(corpus, term) == corpus->kinds.items[op->symbol] &&
        (op->neutral || is_absorber(op, term)))
        take_by_law(at, branch, offer, term == op->neutral ? 0 : corpus_size(corpus, term), 0);
}

/* What a law erases may have been anything. */
static void take_wild_card(const Extension *at, const Offer *offer)
{
    for (gsize i = at->first_branch; i < at->matches->branches.length; i++) {
        Branch *branch = &at->matches->branches.items[i];
        if (branch->step.kind == STEP_SYMBOL)
            take_by_law(at, branch, offer, branch->step.detail, 0);
        else
            add_link(at, branch, offer, 1, 1);
    }
}

static void take_with_laws(const Extension *at, const Offer *offer, LggTerm whole)
{
    Matches *matches = at->matches;
    if (offer->term == LGG_ANY) {
        take_wild_card(at, offer);
        return;
    }
    take_as_it_stands(at, offer, whole);
    if (matches_link(matches, offer->match)->n_laws >= matches->limits.max_laws)
        return;
    for (const guint32 *split = corpus_splits(at->corpus, offer->term); *split;
         split = corpus_next_split(at->corpus, split))
        take_split(at, offer, split);
    for (gsize i = 0; i < matches->lists.length; i++)
        take_as_list(at, &matches->branches.items[matches->lists.items[i]], offer);
}

void take_symbols(const Extension *at, LggTerm whole)
{
    const Offer *offers = at->matches->offers.items;
    gsize n_offers = at->matches->offers.length;
    if (!at->corpus->has_hidden_heads || at->matches->limits.max_laws == 0) {
        for (gsize i = 0; i < n_offers; i++)
            take_as_it_stands(at, &offers[i], whole);
        return;
    }
    weigh_branches(at, whole);
    for (gsize i = 0; i < n_offers; i++)
        take_with_laws(at, &offers[i], whole);
}
