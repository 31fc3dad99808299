/* The steps that put a parameter into a pattern, and those that close a list.
 *
 * A parameter's first occurrence saves nothing, and each further one saves its value. In a list a
 * value may be several operands, or none where there is a unit. */
#include "extension.h"

/* Values */

static inline gboolean same_terms(const LggTerm *one, const LggTerm *other, gsize n)
{
    return n == 0 || memcmp(one, other, n * sizeof *one) == 0;
}

/* The operands that a parameter's value has in the next step's list; no `items` if it cannot stand
 * there. The result may point into a link. */
static Operands value_operands(const Extension *at, guint32 match, guint32 parameter)
{
    Matches *matches = at->matches;
    const LggStore *store = at->corpus->store;
    const Link *binding =
        matches_binding(matches, matches_link(matches, match), at->n_parameters, parameter);
    LggTerm term = binding->term;
    if (!term) {
        gboolean fits = link_operands(matches, binding, &matches->values) == at->opener.value;
        matches->work += (gint64)matches->values.length / 4;
        return (Operands){fits ? matches->values.items : NULL, (guint32)matches->values.length,
                          FALSE};
    }
    if (term_symbol(store, term) == at->opener.value)
        return (Operands){term_args(store, term), term_n_args(store, term), FALSE};
    return (Operands){&binding->term, term != at->op->neutral, FALSE};
}

static gboolean is_list_of(const Extension *at, const Link *binding, LggTerm term)
{
    const LggStore *store = at->corpus->store;
    Handles *values = &at->matches->values;
    LggTerm list = matches_link(at->matches, binding->parent)->term;
    if (term_symbol(store, list) != term_symbol(store, term))
        return FALSE;
    link_operands(at->matches, binding, values);
    return values->length == term_n_args(store, term) &&
           same_terms(values->items, term_args(store, term), values->length);
}

static inline gboolean has_value(const Extension *at, const Link *binding, LggTerm term)
{
    /* Under a binder, a wild card would let a value pass that it captures. */
    if (term == LGG_ANY)
        return !at->scope;
    return binding->term ? binding->term == term : is_list_of(at, binding, term);
}

/* The size of `n` operands; -1 if the pattern binds a variable that is free in one of them, which a
 * parameter would take out of its scope. */
static gint32 movable_size(const Extension *at, const LggTerm *operands, gsize n)
{
    gint32 size = 0;
    for (gsize i = 0; i < n; i++) {
        if (corpus_facts(at->corpus, operands[i])->free & at->scope)
            return -1;
        size += corpus_size(at->corpus, operands[i]);
    }
    return size;
}

/* Parameters */

static inline gboolean may_add_parameter(const Extension *at)
{
    const MatchLimits *limits = &at->matches->limits;
    return at->n_parameters < limits->max_arity && !(limits->is_trim && at->in_root && at->in_list);
}

static ALWAYS_INLINE Link *bind_value(const Extension *at, Step step, const Offer *offer,
                                      gint32 seen, gint32 cost)
{
    Branch *branch = branch_for(at, step);
    cost += seen == 1 ? at->matches->limits.surcharge / 2 : 0;
    Link *link = add_link(at, branch, offer, seen, -cost);
    if (link)
        link->binding = branch->last;
    return link;
}

/* Gives a new parameter `n` operands of a list, or `if_none`. */
static Link *bind_operands(const Extension *at, StepKind kind, const Offer *offer,
                           const LggTerm *operands, guint32 n, LggTerm if_none)
{
    gint32 size = movable_size(at, operands, n);
    if (size < 0 || (n == 0 && !if_none))
        return NULL;
    Step step = {kind, at->n_parameters, at->corpus->kinds.items[at->opener.value]};
    LggTerm value = n == 0 ? if_none : n == 1 ? operands[0] : LGG_NO_TERM;
    /* Several operands need a symbol of their own. */
    Link *link =
        bind_value(at, step, offer, size, n == 0 ? corpus_size(at->corpus, if_none) : n > 1);
    if (link) {
        link->term = value;
        link->to = link->from + n;
    }
    return link;
}

/* Lets a parameter occur again, for `n` operands of a list. */
static void repeat_operands(const Extension *at, Step step, const Offer *offer,
                            const LggTerm *operands, guint32 n)
{
    gint32 size = movable_size(at, operands, n);
    Link *link = size < 0 ? NULL : add_link(at, branch_for(at, step), offer, size, size);
    if (link) {
        link->term = LGG_NO_TERM;
        link->to = link->from + n;
    }
}

/* The operands of an ordered list from the offered one on. */
static Operands run_from(const Extension *at, const Offer *offer)
{
    const LggStore *store = at->corpus->store;
    LggTerm list = matches_link(at->matches, offer->parent)->term;
    if (term_symbol(store, list) != at->opener.value)
        return (Operands){&offer->term, 1, FALSE};
    return (Operands){term_args(store, list) + offer->index,
                      term_n_args(store, list) - offer->index, FALSE};
}

static void repeat_run(const Extension *at, const Offer *offer, guint32 parameter)
{
    Operands run = run_from(at, offer);
    Operands value = value_operands(at, offer->match, parameter);
    if (value.items && value.length != 1 && value.length <= run.length &&
        same_terms(value.items, run.items, value.length))
        repeat_operands(at, (Step){STEP_PARAMETER, parameter, 0}, offer, run.items, value.length);
}

static void bind_runs(const Extension *at, const Offer *offer)
{
    Operands run = run_from(at, offer);
    guint32 longest = MIN(run.length, at->matches->limits.max_run);
    for (guint32 n = at->in_root && !offer->sibling ? 1 : 0; n <= longest; n++)
        bind_operands(at, STEP_RUN, offer, run.items, n, at->op->neutral);
}

static inline void repeat_parameters(const Extension *at, const Offer *offer)
{
    const Matches *matches = at->matches;
    const TermFacts *facts = corpus_facts(at->corpus, offer->term);
    gboolean in_run = at->in_list && !at->in_unordered && offer->term != LGG_ANY;
    guint32 binding = matches_link(matches, offer->match)->binding;
    for (guint32 i = at->n_parameters; i-- > 0;) {
        const Link *link = matches_link(matches, binding);
        LggTerm value = link->term;
        binding = matches_link(matches, link->previous)->binding;
        if (has_value(at, link, offer->term) && !(facts->free & at->scope))
            add_link(at, branch_for(at, (Step){STEP_PARAMETER, i, 0}), offer, facts->size,
                     facts->size);
        else if (in_run && (!value || value == at->op->neutral ||
                            term_symbol(at->corpus->store, value) == at->opener.value))
            repeat_run(at, offer, i);
    }
}

static inline void bind_operand(const Extension *at, const Offer *offer)
{
    const Corpus *corpus = at->corpus;
    const TermFacts *facts = corpus_facts(corpus, offer->term);
    Sort kind = offer->term == LGG_ANY ? corpus_operand_kind(corpus, at->opener.value, at->n_before)
                                       : corpus_kind(corpus, offer->term);
    if (!(facts->free & at->scope))
        bind_value(at, (Step){STEP_PARAMETER, at->n_parameters, kind}, offer, facts->size, 0);
}

void take_parameters(const Extension *at, LggTerm whole)
{
    const Offer *offers = at->matches->offers.items;
    gsize n_offers = at->matches->offers.length;
    for (gsize i = 0; at->n_parameters > 0 && i < n_offers; i++)
        repeat_parameters(at, &offers[i]);
    if (!may_add_parameter(at) || whole)
        return;
    for (gsize i = 0; i < n_offers; i++)
        bind_operand(at, &offers[i]);
    gboolean wants_runs = at->only ? at->only->kind == STEP_RUN : at->matches->limits.max_run > 1;
    for (gsize i = 0; wants_runs && at->in_list && !at->in_unordered && i < n_offers; i++)
        if (offers[i].term != LGG_ANY)
            bind_runs(at, &offers[i]);
}

/* Closing a list */

static void end_root_list(const Extension *at, Branch *branch, guint32 index)
{
    Offer offer = offer_after(at, index);
    const Link *match = matches_link(at->matches, index);
    guint32 n_taken = at->in_unordered ? at->n_before : offer.index - match->start;
    gboolean is_whole = n_taken == term_n_args(at->corpus->store, match->site);
    /* Parameters may have taken nothing. */
    if (n_taken > 0)
        add_link(at, branch, &offer, match->unseen, is_whole ? 1 : 0);
}

static void take_rest(const Extension *at, const Offer *offer, Operands rest)
{
    for (guint32 i = 0; i < at->n_parameters; i++) {
        Operands value = value_operands(at, offer->match, i);
        if (value.items && value.length == rest.length &&
            same_terms(value.items, rest.items, rest.length))
            repeat_operands(at, (Step){STEP_REST, i, 0}, offer, rest.items, rest.length);
    }
    if (!may_add_parameter(at))
        return;
    Link *link = bind_operands(at, STEP_REST, offer, rest.items, rest.length,
                               rest.erases ? LGG_ANY : at->op->neutral);
    if (link && at->in_unordered)
        link->to = link->from;
}

static void close_inner_list(const Extension *at, guint32 match)
{
    Matches *matches = at->matches;
    Offer offer = offer_after(at, match);
    /* The operands may point into the link, and links move. */
    Link opener = *matches_link(matches, offer.parent);
    Operands rest = operands_of(at, &opener);
    if (rest.items && at->in_unordered) {
        untaken_operands(matches, offer.sibling, rest, &matches->operands);
        rest = (Operands){matches->operands.items, (guint32)matches->operands.length, rest.erases};
    } else if (rest.items) {
        rest = (Operands){rest.items + offer.index, rest.length - offer.index, rest.erases};
    }
    matches->work += rest.length / 4;
    take_rest(at, &offer, rest);
    /* After a parameter, END would only repeat what REST does. */
    if (rest.length == 0 && at->n_before > 1 && !at->after_parameter)
        add_link(at, branch_for(at, (Step){STEP_END, 0, 0}), &offer, 0, 0);
}

void close_lists(const Extension *at, guint32 first)
{
    Branch *end = at->in_root ? branch_for(at, (Step){STEP_END, 0, 0}) : NULL;
    for (guint32 match = first; match; match = matches_link(at->matches, match)->next) {
        if (at->in_root)
            end_root_list(at, end, match);
        else
            close_inner_list(at, match);
    }
}
