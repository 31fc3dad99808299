/* The operands that the next step of a match may take: the next one in order, any that is left of
 * an unordered application, or any at all to begin a run. */
#include "extension.h"

enum {
    /* In a longer unordered list, the next operand is sought this near to the last. Operands that
     * belong together were mostly read together, and so have near handles. */
    WINDOW = 64,
    /* With very many matches the window narrows, to keep their offers to about this number. */
    MANY_OFFERS = 1 << 18,
    NARROW_WINDOW = 4,
    /* Passing over an operand is so much less work than offering it. */
    SKIPS_PER_STEP = 8,
};

/* A quick test that errs towards TRUE. */
static inline gboolean may_be_wanted(const Extension *at, LggTerm term)
{
    const Step *only = at->only;
    if (!only || step_is_parameter(*only) || term == LGG_ANY)
        return TRUE;
    if (only->kind == STEP_TERM)
        return term == only->value;
    return term_symbol(at->corpus->store, term) == only->value || at->may_hide;
}

static inline void add_offer(const Extension *at, Offer offer, guint32 index, LggTerm term)
{
    if (!may_be_wanted(at, term))
        return;
    offer.index = index;
    offer.term = term;
    vector_push(&at->matches->offers, offer);
}

/* Marks those of `length` operands from `low` on that the link `last` and its siblings took.
 * Returns the number of links. */
static guint32 mark_taken(const Matches *matches, guint32 last, guint32 low, guint32 *taken,
                          guint32 length)
{
    memset(taken, 0, length * sizeof *taken);
    guint32 n_links = 0;
    for (const Link *link; last; last = link->sibling, n_links++) {
        link = matches_link(matches, last);
        for (guint32 i = MAX(link->from, low); i < link->to && i < low + length; i++)
            taken[i - low] = TRUE;
    }
    return n_links;
}

void untaken_operands(const Matches *matches, guint32 last, Operands all, Handles *left)
{
    handles_pad(left, all.length + 1);
    mark_taken(matches, last, 0, left->items, all.length);
    left->length = 0;
    for (guint32 i = 0; i < all.length; i++)
        if (!left->items[i])
            left->items[left->length++] = all.items[i];
}

LggSymbol link_operands(const Matches *matches, const Link *link, Handles *operands)
{
    const LggStore *store = matches->corpus->store;
    LggTerm list = matches_link(matches, link->parent)->term;
    Operands all = {term_args(store, list), term_n_args(store, list), FALSE};
    operands->length = 0;
    if (link->to > link->from)
        handles_append(operands, all.items + link->from, link->to - link->from);
    else
        untaken_operands(matches, link->sibling, all, operands);
    return term_symbol(store, list);
}

/* The first of the sorted operands that is not below `term`. */
static guint32 lower_bound(Operands operands, LggTerm term)
{
    guint32 low = 0;
    for (guint32 high = operands.length; low < high;) {
        guint32 middle = low + (high - low) / 2;
        if (operands.items[middle] < term)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* Where the window begins in a list that is longer. */
static guint32 window_start(const Extension *at, Offer offer, Operands operands, guint32 window)
{
    guint32 last = matches_link(at->matches, offer.sibling)->from;
    guint32 start = last - MIN(last, window / 2);
    if (at->only && at->only->kind == STEP_TERM && operands.items[last] != at->only->value)
        start = lower_bound(operands, at->only->value);
    return MIN(start, operands.length - window);
}

static void offer_unordered(const Extension *at, Offer offer, Operands operands, guint32 window)
{
    Matches *matches = at->matches;
    gboolean is_wide = offer.sibling && operands.length > WINDOW;
    guint32 low = is_wide ? window_start(at, offer, operands, window) : 0;
    guint32 length = is_wide ? window : operands.length;
    handles_pad(&matches->taken, length + 1);
    guint32 *taken = matches->taken.items;
    matches->work +=
        (mark_taken(matches, offer.sibling, low, taken, length) + length) / SKIPS_PER_STEP;
    /* Of equal operands the first will do, but each may begin a match of its own. */
    gboolean wants_copies = at->in_root && at->in_list && !offer.sibling;
    LggTerm before = LGG_NO_TERM;
    for (guint32 i = 0; i < length; i++) {
        LggTerm term = operands.items[low + i];
        if (taken[i] || (term == before && !wants_copies))
            continue;
        before = term;
        add_offer(at, offer, low + i, term);
    }
}

static void offer_starts(const Extension *at, Offer offer, Operands operands)
{
    for (guint32 i = 0; i + 1 < operands.length; i++) {
        add_offer(at, offer, i, operands.items[i]);
        offer.skipped += corpus_size(at->corpus, operands.items[i]);
    }
    at->matches->work += operands.length / SKIPS_PER_STEP;
}

static inline void offer_operands(const Extension *at, guint32 match, guint32 window)
{
    Offer offer = offer_after(at, match);
    Operands operands = operands_of(at, matches_link(at->matches, offer.parent));
    if (operands.erases || !operands.items)
        add_offer(at, offer, offer.index, LGG_ANY);
    if (!operands.items)
        return;
    if (at->in_unordered)
        offer_unordered(at, offer, operands, window);
    else if (at->in_list && at->in_root && !offer.sibling)
        offer_starts(at, offer, operands);
    else if (offer.index < operands.length)
        add_offer(at, offer, offer.index, operands.items[offer.index]);
}

/* A match begins with all of its site unseen. */
static void offer_sites(const Extension *at)
{
    const Corpus *corpus = at->corpus;
    for (gsize i = 0; i < corpus->subterms.length; i++) {
        LggTerm term = corpus->subterms.items[i];
        if (!corpus_facts(corpus, term)->is_atom)
            add_offer(at, (Offer){.skipped = -corpus_size(corpus, term)}, 0, term);
    }
    at->matches->work += (gint64)corpus->subterms.length / SKIPS_PER_STEP;
}

void collect_offers(const Extension *at, guint32 first)
{
    Matches *matches = at->matches;
    guint32 n_matches = 1;
    for (guint32 match = first; match && at->in_unordered;
         match = matches_link(matches, match)->next)
        n_matches++;
    guint32 window = CLAMP(MANY_OFFERS / n_matches, NARROW_WINDOW, WINDOW);
    matches->offers.length = 0;
    if (at->is_first)
        offer_sites(at);
    else
        for (guint32 match = first; match; match = matches_link(matches, match)->next)
            offer_operands(at, match, window);
    matches->work += (gint64)matches->offers.length;
}
