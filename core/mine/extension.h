/* The inside of matches_extend(), shared by its parts: offers.c finds the operands that the next
 * step may take, and symbols.c and parameters.c take them. */
#ifndef LGG_MINE_EXTENSION_H
#define LGG_MINE_EXTENSION_H

#include "matches.h"

enum {
    PARAMETER_KEYS = STEP_END - STEP_PARAMETER + 1,
};

#define NO_BRANCH G_MAXUINT32

/* One call of matches_extend(). */
typedef struct {
    Matches *matches;
    const Corpus *corpus;
    const Step *only;
    gboolean may_hide; /* laws may find the symbol of `only` in terms with other heads */
    guint32 first_branch;
    guint32 least_rank;

    /* The place of the next step: */
    guint32 n_parameters; /* before it */
    guint32 n_closed;     /* by the step before it */
    Step opener;          /* of its application */
    const Operator *op;   /* of that application, or NULL */
    guint32 n_before;     /* its operands so far */
    gboolean after_parameter;
    VariableSet scope;
    gboolean is_first; /* the sketch is empty, and so there is no application */
    gboolean in_root, in_list, in_unordered;
    gboolean names_variable; /* of a binder */
} Extension;

/* The operands of an application in one match. */
typedef struct {
    const LggTerm *items; /* NULL if each is LGG_ANY */
    guint32 length;
    gboolean erases; /* a list that can take any further operands without changing */
} Operands;

/* Replaces the offers by those for the matches from `first` on. */
void collect_offers(const Extension *at, guint32 first);

/* Replaces `left` by those of an unordered list's operands that are not taken by the link `last`
 * or by its siblings. */
void untaken_operands(const Matches *matches, guint32 last, Operands all, Handles *left);

/* Each lengthens the matches of the offers by the steps of one sort. */
void take_symbols(const Extension *at, LggTerm whole);
void take_parameters(const Extension *at, LggTerm whole);
/* Adds the steps that close a list to the matches from `first` on. */
void close_lists(const Extension *at, guint32 first);

static inline gboolean is_absorber(const Operator *op, LggTerm term)
{
    return op->absorbers.length > 0 && operator_erasing_sides(op, term) == 3;
}

/* The result may point into the link. */
static inline Operands operands_of(const Extension *at, const Link *opener)
{
    const LggStore *store = at->corpus->store;
    LggTerm term = opener->term;
    if (opener->split)
        return (Operands){at->corpus->splits.items + opener->split + 1, at->opener.detail, FALSE};
    if (term_symbol(store, term) == at->opener.value)
        return (Operands){term_args(store, term), term_n_args(store, term), FALSE};
    if (term == LGG_ANY)
        return (Operands){NULL, at->opener.detail, at->in_list};
    return (Operands){&opener->term, term != at->op->neutral, is_absorber(at->op, term)};
}

/* The offer for a match's next step, without an operand. */
static inline Offer offer_after(const Extension *at, guint32 match)
{
    if (at->n_before == 0)
        return (Offer){.match = match, .parent = match};
    guint32 sibling = match;
    for (guint32 n = at->n_closed; n > 0; n--)
        sibling = matches_link(at->matches, sibling)->parent;
    const Link *link = matches_link(at->matches, sibling);
    return (Offer){.match = match, .parent = link->parent, .sibling = sibling, .index = link->to};
}

/* Branches. They are found by a key that few steps share. */

static inline guint32 key_of(const Extension *at, Step step)
{
    return step.kind >= STEP_PARAMETER ? step.kind - STEP_PARAMETER
                                       : PARAMETER_KEYS + step_rank(at->corpus, step);
}

/* `branch_by_key` is never emptied, so an entry counts only if its branch agrees. */
static inline guint32 latest_with_key(const Extension *at, guint32 key)
{
    const Matches *matches = at->matches;
    guint32 index = matches->branch_by_key.items[key];
    gboolean is_current = index >= at->first_branch && index < matches->branches.length &&
                          matches->branches.items[index].key == key;
    return is_current ? index : NO_BRANCH;
}

/* A branch is valid until the next is added. */
static ALWAYS_INLINE Branch *find_branch(const Extension *at, Step step)
{
    Branch *branches = at->matches->branches.items;
    guint32 index = latest_with_key(at, key_of(at, step));
    while (index != NO_BRANCH && !step_equal(branches[index].step, step))
        index = branches[index].same_key;
    return index == NO_BRANCH ? NULL : &branches[index];
}

static inline Branch *add_branch(const Extension *at, Step step)
{
    Matches *matches = at->matches;
    guint32 key = key_of(at, step);
    Branch branch = {.step = step, .key = key, .same_key = latest_with_key(at, key)};
    matches->branch_by_key.items[key] = (guint32)matches->branches.length;
    vector_push(&matches->branches, branch);
    return &vector_last(&matches->branches);
}

/* Adds the branch if it is new. NULL if the step is not wanted. */
static ALWAYS_INLINE Branch *branch_for(const Extension *at, Step step)
{
    Branch *branch = find_branch(at, step);
    if (branch || at->only || step_rank(at->corpus, step) < at->least_rank)
        return branch;
    return add_branch(at, step);
}

/* Lengthens the offer's match by a link that takes `seen` symbols and saves `gain`. Returns the
 * link for changes, or NULL if it is not kept, as it is not without a branch. */
static ALWAYS_INLINE Link *add_link(const Extension *at, Branch *branch, const Offer *offer,
                                    gint32 seen, gint32 gain)
{
    Matches *matches = at->matches;
    if (!branch)
        return NULL;
    vector_reserve(&matches->links, 1);
    const Link *match = matches_link(matches, offer->match);
    LggTerm site = at->is_first ? offer->term : match->site;
    gboolean in_root_list = at->in_root && at->in_list;
    guint32 start = in_root_list && !offer->sibling ? offer->index : match->start;
    guint32 index = matches->n_base + (guint32)matches->links.length;
    if (branch->last) {
        Link *last = &matches->links.items[branch->last - matches->n_base];
        if (last->site != site || last->start != start)
            branch->n_at_start = 0;
        if (branch->n_at_start == matches->limits.max_per_start)
            return NULL;
        last->next = index;
    } else {
        branch->first = index;
    }
    branch->last = index;
    branch->n_matches++;
    branch->n_at_start++;
    Link *link = &matches->links.items[matches->links.length++];
    *link = (Link){.previous = offer->match,
                   .parent = offer->parent,
                   .sibling = offer->sibling,
                   .binding = match->binding,
                   .from = offer->index,
                   .to = offer->index + (offer->term != LGG_ANY || !at->in_list),
                   .term = offer->term,
                   .site = site,
                   .start = start,
                   .gain = match->gain + gain,
                   .unseen = match->unseen - seen - offer->skipped,
                   .beyond = match->beyond,
                   .n_laws = match->n_laws};
    if (in_root_list)
        link->beyond = link->unseen - MAX(0, corpus_size(at->corpus, offer->term) - seen);
    return link;
}

#endif
