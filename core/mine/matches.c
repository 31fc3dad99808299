#include "matches.h"

enum {
    /* In a longer unordered list, the next operand is sought this near to the last. Operands that
     * belong together were mostly read together, and so have near handles. */
    WINDOW = 64,
    /* A law may supply a symbol that one in so many of the operands has by itself. */
    LAW_SHARE = 8,
    PARAMETER_KEYS = 4,
    NO_BRANCH = G_MAXUINT32,
};

/* One call of matches_extend(). */
typedef struct {
    Matches *matches;
    const Corpus *corpus;
    const Step *only;
    guint32 first_branch;
    guint32 least_rank;
    gint64 weight; /* of all offers */

    /* The place of the next step: */
    const Place *top;
    Step opener;        /* of its application */
    Step last;          /* that began the operand before */
    const Operator *op; /* of that application, or NULL */
    guint32 n_before;   /* its operands so far */
    VariableSet scope;
    gboolean is_root; /* the application is */
    gboolean is_list, is_unordered;
    gboolean names_variable; /* of a binder */
} Extension;

/* The operands of an application in one match. */
typedef struct {
    const LggTerm *items; /* NULL if each is LGG_ANY */
    guint32 length;
    gboolean erases; /* a list that can take any further operands without changing */
} Operands;

void matches_init(Matches *matches, const Corpus *corpus)
{
    *matches = (Matches){.corpus = corpus};
}

void matches_clear(Matches *matches)
{
    vector_clear(&matches->links);
    vector_clear(&matches->branches);
    vector_clear(&matches->offers);
    handles_clear(&matches->branch_by_key);
    handles_clear(&matches->taken);
    handles_clear(&matches->operands);
    handles_clear(&matches->values);
}

void matches_reset(Matches *matches, const Matches *base, MatchLimits limits)
{
    matches->limits = limits;
    matches->base = base;
    matches->n_base = base ? (guint32)base->links.length : 0;
    matches->links.length = matches->branches.length = 0;
    matches->work = 0;
    if (!base)
        vector_push(&matches->links, (Link){0});
    handles_pad(&matches->branch_by_key, PARAMETER_KEYS + store_n_symbols(matches->corpus->store));
}

/* Branches */

static inline guint32 key_of(const Extension *at, Step step)
{
    return step_is_parameter(step) || step.kind == STEP_END
               ? step.kind - STEP_PARAMETER
               : PARAMETER_KEYS + step_rank(at->corpus, step);
}

/* `branch_by_key` is never emptied, so an entry counts only if its branch agrees. */
static inline guint32 latest_with_key(const Extension *at, guint32 key)
{
    const Matches *matches = at->matches;
    guint32 index = matches->branch_by_key.items[key];
    return index >= at->first_branch && index < matches->branches.length &&
                   matches->branches.items[index].key == key
               ? index
               : NO_BRANCH;
}

static inline Branch *find_branch(const Extension *at, Step step)
{
    Branch *branches = at->matches->branches.items;
    guint32 index = latest_with_key(at, key_of(at, step));
    while (index != NO_BRANCH && !step_equal(branches[index].step, step))
        index = branches[index].same_key;
    return index == NO_BRANCH ? NULL : &branches[index];
}

static Branch *add_branch(const Extension *at, Step step)
{
    Matches *matches = at->matches;
    guint32 key = key_of(at, step);
    Branch branch = {.step = step, .key = key, .same_key = latest_with_key(at, key)};
    matches->branch_by_key.items[key] = (guint32)matches->branches.length;
    vector_push(&matches->branches, branch);
    return &vector_last(&matches->branches);
}

/* NULL if the step is not wanted. Valid until the next branch is added. */
static inline Branch *branch_for(const Extension *at, Step step)
{
    Branch *branch = find_branch(at, step);
    if (branch || at->only || step_rank(at->corpus, step) < at->least_rank)
        return branch;
    return add_branch(at, step);
}

/* Links */

/* Lengthens the offer's match by a link that takes `seen` symbols and saves `gain` of them. Returns
 * it for changes, or NULL if it is not kept. */
static inline Link *add_link(const Extension *at, Branch *branch, const Offer *offer, gint64 seen,
                             gint64 gain)
{
    Matches *matches = at->matches;
    if (!branch)
        return NULL;
    vector_reserve(&matches->links, 1);
    const Link *match = matches_link(matches, offer->match);
    Link *link = &matches->links.items[matches->links.length];
    *link = (Link){.previous = offer->match,
                   .parent = offer->parent,
                   .sibling = offer->sibling,
                   .binding = match->binding,
                   .from = offer->index,
                   .to = offer->index + (offer->term != LGG_ANY || !at->is_list),
                   .term = offer->term,
                   .site = offer->match ? match->site : offer->term,
                   .start = at->is_root && at->n_before == 0 && at->is_list ? offer->index
                                                                            : match->start,
                   .gain = (gint32)(match->gain + gain),
                   .unseen = (gint32)(match->unseen - seen - offer->skipped),
                   .n_laws = match->n_laws};
    guint32 index = matches->n_base + (guint32)matches->links.length;
    if (branch->last) {
        Link *last = &matches->links.items[branch->last - matches->n_base];
        if (last->site != link->site || last->start != link->start)
            branch->n_at_start = 0;
        if (branch->n_at_start == matches->limits.max_per_start)
            return NULL;
        last->next = index;
    } else {
        branch->first = index;
    }
    if (!offer->match) { /* the pattern's own name is the price of a use */
        link->gain--;
        link->unseen += corpus_size(at->corpus, offer->term);
    }
    if (step_is_parameter(branch->step) && branch->step.value == at->top->n_parameters)
        link->binding = index;
    branch->last = index;
    branch->n_matches++;
    branch->n_at_start++;
    matches->links.length++;
    matches->work++;
    return link;
}

/* Operands */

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
        return (Operands){NULL, at->opener.detail, at->is_list};
    return (Operands){&opener->term, term != at->op->neutral, is_absorber(at->op, term)};
}

/* Marks the operands from `low` on that a match took before, and returns how many there are in all.
 */
static guint32 mark_taken(const Matches *matches, guint32 sibling, guint32 low, guint32 *taken,
                          guint32 length)
{
    memset(taken, 0, length * sizeof *taken);
    guint32 n_taken = 0;
    for (const Link *link; sibling; sibling = link->sibling) {
        link = matches_link(matches, sibling);
        n_taken += link->to - link->from;
        for (guint32 i = MAX(link->from, low); i < link->to && i < low + length; i++)
            taken[i - low] = TRUE;
    }
    return n_taken;
}

static void untaken_operands(const Matches *matches, guint32 sibling, Operands all, Handles *left)
{
    handles_pad(left, all.length + 1);
    mark_taken(matches, sibling, 0, left->items, all.length);
    left->length = 0;
    for (guint32 i = 0; i < all.length; i++)
        if (!left->items[i])
            left->items[left->length++] = all.items[i];
}

LggSymbol link_operands(const Matches *matches, const Link *link, Handles *operands)
{
    const LggStore *store = matches->corpus->store;
    LggTerm list = matches_link(matches, link->parent)->term;
    operands->length = 0;
    if (link->to > link->from)
        handles_append(operands, term_args(store, list) + link->from, link->to - link->from);
    else
        untaken_operands(matches, link->sibling,
                         (Operands){term_args(store, list), term_n_args(store, list), FALSE},
                         operands);
    return term_symbol(store, list);
}

/* Offers */

static inline void add_offer(Extension *at, Offer offer, guint32 index, LggTerm term)
{
    offer.index = index;
    offer.term = term;
    vector_push(&at->matches->offers, offer);
}

static void offer_unordered(Extension *at, Offer offer, Operands operands)
{
    Matches *matches = at->matches;
    guint32 low = 0;
    guint32 length = operands.length;
    /* A given subterm is cheap to look for, wherever it is. */
    if (offer.sibling && length > WINDOW && !(at->only && at->only->kind == STEP_TERM)) {
        guint32 last = matches_link(matches, offer.sibling)->from;
        low = MIN(last - MIN(last, WINDOW / 2), length - WINDOW);
        length = WINDOW;
    }
    handles_pad(&matches->taken, length + 1);
    guint32 *taken = matches->taken.items;
    matches->work += mark_taken(matches, offer.sibling, low, taken, length) + length / 8;
    /* Of equal operands the first will do, but each may begin a match of its own. */
    gboolean wants_copies = at->is_root && at->is_list && !offer.sibling;
    LggTerm before = LGG_NO_TERM;
    for (guint32 i = 0; i < length; i++) {
        LggTerm term = operands.items[low + i];
        if (taken[i] || (term == before && !wants_copies) ||
            (at->only && at->only->kind == STEP_TERM && term != at->only->value && term != LGG_ANY))
            continue;
        before = term;
        add_offer(at, offer, low + i, term);
    }
}

/* The offer for a match's next step, without an operand. */
static inline Offer offer_after(const Extension *at, guint32 match)
{
    if (!at->top->last)
        return (Offer){.match = match, .parent = match};
    guint32 sibling = match;
    for (guint32 n = at->top->n_closed; n > 0; n--)
        sibling = matches_link(at->matches, sibling)->parent;
    const Link *link = matches_link(at->matches, sibling);
    return (Offer){.match = match, .parent = link->parent, .sibling = sibling, .index = link->to};
}

static void offer_operands(Extension *at, guint32 match)
{
    Offer offer = offer_after(at, match);
    Operands operands = operands_of(at, matches_link(at->matches, offer.parent));
    if (operands.erases || !operands.items)
        add_offer(at, offer, offer.index, LGG_ANY);
    if (!operands.items)
        return;
    if (at->is_unordered) {
        offer_unordered(at, offer, operands);
    } else if (at->is_list && at->is_root && !offer.sibling) {
        for (guint32 i = 0; i + 1 < operands.length; i++) {
            add_offer(at, offer, i, operands.items[i]);
            offer.skipped += corpus_size(at->corpus, operands.items[i]);
        }
    } else if (offer.index < operands.length) {
        add_offer(at, offer, offer.index, operands.items[offer.index]);
    }
}

static void collect_offers(Extension *at, guint32 first)
{
    Matches *matches = at->matches;
    const Corpus *corpus = at->corpus;
    matches->offers.length = 0;
    if (at->top->open) {
        for (guint32 match = first; match; match = matches_link(matches, match)->next)
            offer_operands(at, match);
    } else {
        for (gsize i = 0; i < corpus->subterms.length; i++)
            if (!corpus_facts(corpus, corpus->subterms.items[i])->is_atom)
                add_offer(at, (Offer){0}, 0, corpus->subterms.items[i]);
    }
    matches->work += (gint64)matches->offers.length;
}

/* Steps that take a subterm or its symbol */

/* Where all matches have the same closed subterm, a pattern can do no better than to have it. */
static LggTerm common_term(const Extension *at)
{
    const Offer *offers = at->matches->offers.items;
    gsize n = at->matches->offers.length;
    if (n == 0 || !at->top->open || at->is_unordered || offers[0].term == LGG_ANY ||
        corpus_facts(at->corpus, offers[0].term)->free)
        return LGG_NO_TERM;
    for (gsize i = 1; i < n; i++)
        if (offers[i].term != offers[0].term)
            return LGG_NO_TERM;
    return offers[0].term;
}

/* A variable stands in a pattern only under its binder. */
static inline gboolean may_hold(const Extension *at, Step step)
{
    return step.kind != STEP_TERM || at->names_variable ||
           !(corpus_facts(at->corpus, step.value)->free & ~at->scope);
}

static void open_branches(Extension *at)
{
    Matches *matches = at->matches;
    for (gsize i = 0; i < matches->offers.length; i++) {
        const Offer *offer = &matches->offers.items[i];
        Step step = step_for_term(at->corpus, offer->term);
        Branch *branch = offer->term != LGG_ANY && may_hold(at, step) ? branch_for(at, step) : NULL;
        LggTerm site = offer->match ? matches_link(matches, offer->match)->site : offer->term;
        at->weight += at->corpus->counts.items[site];
        if (branch)
            branch->weight += at->corpus->counts.items[site];
    }
}

static inline void take_as_it_stands(const Extension *at, const Offer *offer, LggTerm whole)
{
    Step step =
        offer->term == whole ? (Step){STEP_TERM, whole, 0} : step_for_term(at->corpus, offer->term);
    gint32 gain = step.kind == STEP_TERM ? corpus_size(at->corpus, offer->term) : 1;
    /* A list at the root loses its symbol only if all operands are taken. */
    gboolean is_root_list = !at->top->open && step_opens_list(step);
    add_link(at, find_branch(at, step), offer, is_root_list ? 0 : gain, is_root_list ? 0 : gain);
}

static void take_by_law(const Extension *at, Branch *branch, const Offer *offer, gint64 parts_size,
                        guint32 split)
{
    gint64 gain = corpus_size(at->corpus, offer->term) - parts_size;
    gboolean is_common = at->only || (branch && branch->weight * LAW_SHARE >= at->weight);
    if (!is_common || ABS(gain) > CORPUS_MAX_SIZE / 16)
        return;
    Link *link = add_link(at, branch, offer, gain, gain);
    if (link) {
        link->split = split;
        link->n_laws += offer->term == LGG_ANY ? 0 : 1;
    }
}

static void take_split(const Extension *at, const Offer *offer, const guint32 *split)
{
    guint arity = store_symbol(at->corpus->store, split[0])->arity;
    Branch *branch = find_branch(at, (Step){STEP_SYMBOL, split[0], arity});
    gint64 size = 0;
    for (guint i = 0; branch && i < arity; i++)
        size += corpus_size(at->corpus, split[1 + i]);
    if (branch)
        take_by_law(at, branch, offer, size, (guint32)(split - at->corpus->splits.items));
}

/* With a unit any term is a list, of one operand or of none; so is an absorber. */
static void take_as_list(const Extension *at, Branch *branch, const Offer *offer)
{
    const Corpus *corpus = at->corpus;
    const Operator *op = theory_operator(corpus->theory, branch->step.value);
    if (term_symbol(corpus->store, offer->term) != op->symbol &&
        corpus_kind(corpus, offer->term) == corpus->kinds.items[op->symbol] &&
        (op->neutral || is_absorber(op, offer->term)))
        take_by_law(at, branch, offer,
                    offer->term == op->neutral ? 0 : corpus_size(corpus, offer->term), 0);
}

static void take_wild_card(const Extension *at, Branch *branch, const Offer *offer)
{
    if (branch->step.kind == STEP_SYMBOL)
        take_by_law(at, branch, offer, branch->step.detail, 0);
    else if (branch->step.kind == STEP_TERM)
        add_link(at, branch, offer, 1, 1);
}

/* `lists` has the branches that open a list. */
static inline void take_symbols(const Extension *at, const Offer *offer, LggTerm whole,
                                const Handles *lists)
{
    Matches *matches = at->matches;
    if (offer->term == LGG_ANY) {
        for (gsize i = at->first_branch; i < matches->branches.length; i++)
            take_wild_card(at, &matches->branches.items[i], offer);
        return;
    }
    take_as_it_stands(at, offer, whole);
    if (matches_link(matches, offer->match)->n_laws >= matches->limits.max_laws)
        return;
    for (const guint32 *split = corpus_splits(at->corpus, offer->term); *split;
         split = corpus_next_split(at->corpus, split))
        take_split(at, offer, split);
    for (gsize i = 0; i < lists->length; i++)
        take_as_list(at, &matches->branches.items[lists->items[i]], offer);
}

/* Steps that are parameters */

/* The operands that a parameter's value has under the flat symbol of the next step's application.
 * The result may point into the link. */
static Operands value_operands(const Extension *at, const Link *binding)
{
    const LggStore *store = at->corpus->store;
    Handles *values = &at->matches->values;
    if (!binding->term) {
        gboolean fits = link_operands(at->matches, binding, values) == at->opener.value;
        at->matches->work += (gint64)values->length / 4;
        return (Operands){fits ? values->items : NULL, (guint32)values->length, FALSE};
    }
    if (term_symbol(store, binding->term) == at->opener.value)
        return (Operands){term_args(store, binding->term), term_n_args(store, binding->term),
                          FALSE};
    return (Operands){&binding->term, binding->term != at->op->neutral, FALSE};
}

static inline gboolean same_terms(const LggTerm *one, const LggTerm *other, gsize n)
{
    return n == 0 || memcmp(one, other, n * sizeof *one) == 0;
}

static inline gboolean has_value(const Extension *at, const Link *binding, LggTerm term)
{
    const LggStore *store = at->corpus->store;
    if (binding->term || term == LGG_ANY)
        return binding->term == term || term == LGG_ANY;
    LggTerm list = matches_link(at->matches, binding->parent)->term;
    if (term_symbol(store, list) != term_symbol(store, term))
        return FALSE;
    Handles *values = &at->matches->values;
    link_operands(at->matches, binding, values);
    return values->length == term_n_args(store, term) &&
           same_terms(values->items, term_args(store, term), values->length);
}

/* The size of `n` operands; -1 if the pattern binds a variable that is free in one of them, which a
 * parameter would take out of its scope. */
static inline gint64 movable_size(const Extension *at, const LggTerm *operands, gsize n)
{
    gint64 size = 0;
    for (gsize i = 0; i < n; i++) {
        if (corpus_facts(at->corpus, operands[i])->free & at->scope)
            return -1;
        size += corpus_size(at->corpus, operands[i]);
    }
    return size;
}

static inline gboolean may_add_parameter(const Extension *at)
{
    return at->top->n_parameters < at->matches->limits.max_arity;
}

/* Gives a new parameter `n` operands of a list, which make one term in its value. */
static Link *bind_operands(const Extension *at, StepKind kind, const Offer *offer,
                           const LggTerm *operands, guint32 n, LggTerm if_none)
{
    gint64 size = movable_size(at, operands, n);
    LggTerm value = n == 0 ? if_none : n == 1 ? operands[0] : LGG_NO_TERM;
    if (size < 0 || (n == 0 && !if_none))
        return NULL;
    Step step = {kind, at->top->n_parameters, at->corpus->kinds.items[at->opener.value]};
    gint64 cost = n == 0 ? corpus_size(at->corpus, if_none) : n > 1;
    Link *link = add_link(at, branch_for(at, step), offer, size, -cost);
    if (link) {
        link->term = value;
        link->to = link->from + n;
    }
    return link;
}

/* In an ordered list a value may be a run, and so may a new parameter's. */
static void take_runs(const Extension *at, const Offer *offer)
{
    Matches *matches = at->matches;
    const LggStore *store = at->corpus->store;
    LggTerm list = matches_link(matches, offer->parent)->term;
    gboolean is_single = term_symbol(store, list) != at->opener.value;
    const LggTerm *run = is_single ? &offer->term : term_args(store, list) + offer->index;
    guint32 n_left = is_single ? 1 : term_n_args(store, list) - offer->index;

    for (guint32 i = 0; i < at->top->n_parameters; i++) {
        const Link *match = matches_link(matches, offer->match);
        Operands value =
            value_operands(at, matches_binding(matches, match, at->top->n_parameters, i));
        if (!value.items || value.length == 1 || value.length > n_left ||
            !same_terms(value.items, run, value.length))
            continue;
        gint64 size = movable_size(at, run, value.length);
        Link *link = size < 0 ? NULL
                              : add_link(at, branch_for(at, (Step){STEP_PARAMETER, i, 0}), offer,
                                         size, size);
        if (link) {
            link->term = LGG_NO_TERM;
            link->to = link->from + value.length;
        }
    }
    if (matches->limits.max_run > 1 && may_add_parameter(at) &&
        (!at->only || at->only->kind == STEP_RUN))
        for (guint32 n = at->is_root && !offer->sibling; n <= MIN(n_left, matches->limits.max_run);
             n++)
            bind_operands(at, STEP_RUN, offer, run, n, at->op->neutral);
}

static inline void take_parameters(const Extension *at, const Offer *offer)
{
    Matches *matches = at->matches;
    const TermFacts *facts = corpus_facts(at->corpus, offer->term);
    guint32 n_parameters = at->top->n_parameters;
    if (at->is_list && !at->is_unordered && offer->term != LGG_ANY)
        take_runs(at, offer);
    if (facts->free & at->scope)
        return;
    guint32 binding = matches_link(matches, offer->match)->binding;
    for (guint32 i = n_parameters; i-- > 0;) {
        const Link *link = matches_link(matches, binding);
        binding = matches_link(matches, link->previous)->binding;
        /* A wild card would let a value pass that a binder here captures. */
        if (has_value(at, link, offer->term) && (offer->term != LGG_ANY || !at->scope))
            add_link(at, branch_for(at, (Step){STEP_PARAMETER, i, 0}), offer, facts->size,
                     facts->size);
    }
    if (!may_add_parameter(at))
        return;
    Sort kind = offer->term == LGG_ANY
                    ? corpus_operand_kind(at->corpus, at->opener.value, at->n_before)
                    : corpus_kind(at->corpus, offer->term);
    add_link(at, branch_for(at, (Step){STEP_PARAMETER, n_parameters, kind}), offer, facts->size, 0);
}

/* Steps that close a list */

static void end_root_list(const Extension *at, Offer offer)
{
    const Link *match = matches_link(at->matches, offer.match);
    guint32 n_taken = at->is_unordered ? at->n_before : offer.index - match->start;
    gboolean is_whole = n_taken == term_n_args(at->corpus->store, match->site);
    Link *link =
        add_link(at, branch_for(at, (Step){STEP_END, 0, 0}), &offer, match->unseen, is_whole);
    if (link)
        link->to = link->from;
}

static void take_rest(const Extension *at, Offer offer, Operands rest)
{
    Matches *matches = at->matches;
    for (guint32 i = 0; i < at->top->n_parameters; i++) {
        const Link *match = matches_link(matches, offer.match);
        Operands value =
            value_operands(at, matches_binding(matches, match, at->top->n_parameters, i));
        if (!value.items || value.length != rest.length ||
            !same_terms(value.items, rest.items, rest.length))
            continue;
        gint64 size = movable_size(at, rest.items, rest.length);
        if (size >= 0)
            add_link(at, branch_for(at, (Step){STEP_REST, i, 0}), &offer, size, size);
    }
    Link *link = may_add_parameter(at)
                     ? bind_operands(at, STEP_REST, &offer, rest.items, rest.length,
                                     rest.erases ? LGG_ANY : at->op->neutral)
                     : NULL;
    if (link && at->is_unordered)
        link->to = link->from;
}

static void close_list(const Extension *at, guint32 match)
{
    Matches *matches = at->matches;
    Offer offer = offer_after(at, match);
    if (at->is_root) {
        end_root_list(at, offer);
        return;
    }
    /* The operands may point into the link, and links move. */
    Link opener = *matches_link(matches, offer.parent);
    Operands rest = operands_of(at, &opener);
    if (at->is_unordered && rest.items) {
        untaken_operands(matches, offer.sibling, rest, &matches->operands);
        rest = (Operands){matches->operands.items, (guint32)matches->operands.length, rest.erases};
    } else if (rest.items) {
        rest = (Operands){rest.items + offer.index, rest.length - offer.index, rest.erases};
    }
    matches->work += rest.length / 4;
    take_rest(at, offer, rest);
    /* After a parameter, END would only repeat what REST does. */
    if (rest.length == 0 && at->n_before > 1 && !step_is_parameter(at->last))
        add_link(at, branch_for(at, (Step){STEP_END, 0, 0}), &offer, 0, 0);
}

/* Extending */

static Extension extension_of(Matches *matches, const Sketch *sketch, const Step *only)
{
    const Corpus *corpus = matches->corpus;
    const Place *places = sketch->places.items;
    const Place *top = sketch_top(sketch);
    Extension at = {.matches = matches,
                    .corpus = corpus,
                    .only = only,
                    .first_branch = (guint32)matches->branches.length,
                    .least_rank = only ? 0 : sketch_least_rank(sketch),
                    .top = top};
    if (!top->open)
        return at;
    at.opener = places[top->open].step;
    at.last = places[top->last].step;
    at.op = theory_operator(corpus->theory, at.opener.value);
    at.n_before = places[top->last].ordinal;
    at.scope = places[top->last ? top->last : top->open].scope;
    at.is_root = top->open == 1;
    at.is_list = step_opens_list(at.opener);
    at.is_unordered = operator_is_unordered(at.op);
    at.names_variable = store_symbol(corpus->store, at.opener.value)->kind == SYMBOL_BINDER &&
                        at.n_before + 1 < at.opener.detail;
    return at;
}

static void take_operands(Extension *at, guint32 first)
{
    Matches *matches = at->matches;
    collect_offers(at, first);
    LggTerm whole = !at->only                     ? common_term(at)
                    : at->only->kind == STEP_TERM ? at->only->value
                                                  : LGG_NO_TERM;
    if (!at->only && whole)
        branch_for(at, (Step){STEP_TERM, whole, 0});
    else if (!at->only)
        open_branches(at);

    g_auto(Handles) lists = {0};
    for (guint32 i = at->first_branch; at->top->open && i < matches->branches.length; i++)
        if (step_opens_list(matches->branches.items[i].step))
            vector_push(&lists, i);
    gboolean wants_symbols = !at->only || !step_is_parameter(*at->only);
    gboolean wants_parameters = at->only ? !wants_symbols : at->top->open && !at->names_variable;
    for (gsize i = 0; i < matches->offers.length; i++) {
        if (wants_symbols)
            take_symbols(at, &matches->offers.items[i], whole, &lists);
        if (wants_parameters)
            take_parameters(at, &matches->offers.items[i]);
    }
}

void matches_extend(Matches *matches, const Sketch *sketch, guint32 first, const Step *only)
{
    Extension at = extension_of(matches, sketch, only);
    gboolean only_closes = only && (only->kind == STEP_END || only->kind == STEP_REST);
    if (only)
        add_branch(&at, *only);
    if (!only_closes)
        take_operands(&at, first);
    if (at.is_list && at.n_before > (at.is_root ? 1 : 0) && (!only || only_closes))
        for (guint32 match = first; match; match = matches_link(matches, match)->next)
            close_list(&at, match);
}

guint32 matches_find(Matches *matches, Sketch *sketch, const Steps *steps)
{
    guint32 first = 0;
    for (gsize i = 0; i < steps->length && (first || i == 0); i++) {
        matches_extend(matches, sketch, first, &steps->items[i]);
        first = vector_last(&matches->branches).first;
        sketch_push(sketch, steps->items[i]);
    }
    return first;
}
