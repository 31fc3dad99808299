#include "extension.h"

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
    handles_clear(&matches->lists);
    handles_clear(&matches->taken);
    handles_clear(&matches->operands);
    handles_clear(&matches->values);
}

void matches_reset(Matches *matches, const Matches *base, MatchLimits limits)
{
    matches->limits = limits;
    matches->base = base ? base->links.items : NULL;
    matches->n_base = base ? (guint32)base->links.length : 0;
    matches->links.length = matches->branches.length = 0;
    matches->work = 0;
    /* Every match grows from link 0, and begins by paying for the pattern's name. */
    if (!base)
        vector_push(&matches->links, (Link){.gain = -1 - limits.surcharge});
    handles_pad(&matches->branch_by_key, PARAMETER_KEYS + store_n_symbols(matches->corpus->store));
}

static Extension extension_of(Matches *matches, const Sketch *sketch, const Step *only)
{
    const Corpus *corpus = matches->corpus;
    const Place *places = sketch->places.items;
    const Place *top = sketch_top(sketch);
    Extension at = {.matches = matches,
                    .corpus = corpus,
                    .only = only,
                    .may_hide =
                        only && only->kind == STEP_SYMBOL && corpus_hides(corpus, only->value),
                    .first_branch = (guint32)matches->branches.length,
                    .least_rank = only ? 0 : sketch_least_rank(sketch),
                    .n_parameters = top->n_parameters,
                    .n_closed = top->n_closed,
                    .is_first = !top->open};
    if (at.is_first)
        return at;
    at.opener = places[top->open].step;
    at.op = theory_operator(corpus->theory, at.opener.value);
    at.n_before = places[top->last].ordinal;
    at.after_parameter = step_is_parameter(places[top->last].step);
    at.scope = places[top->last ? top->last : top->open].scope;
    at.in_root = top->open == 1;
    at.in_list = step_opens_list(at.opener);
    at.in_unordered = operator_is_unordered(at.op);
    at.names_variable = store_symbol(corpus->store, at.opener.value)->kind == SYMBOL_BINDER &&
                        at.n_before + 1 < at.opener.detail;
    return at;
}

/* Where all matches have the same closed subterm, a pattern can do no better than to have it. */
static LggTerm whole_term(const Extension *at)
{
    const Offer *offers = at->matches->offers.items;
    gsize n = at->matches->offers.length;
    if (at->only)
        return at->only->kind == STEP_TERM ? at->only->value : LGG_NO_TERM;
    if (n == 0 || at->is_first || at->in_unordered || offers[0].term == LGG_ANY ||
        corpus_facts(at->corpus, offers[0].term)->free)
        return LGG_NO_TERM;
    for (gsize i = 1; i < n; i++)
        if (offers[i].term != offers[0].term)
            return LGG_NO_TERM;
    return offers[0].term;
}

void matches_extend(Matches *matches, const Sketch *sketch, guint32 first, const Step *only)
{
    Extension at = extension_of(matches, sketch, only);
    gsize n_links = matches->links.length;
    gboolean wants_symbols = !only || only->kind == STEP_TERM || only->kind == STEP_SYMBOL;
    gboolean wants_parameters = only ? only->kind == STEP_PARAMETER || only->kind == STEP_RUN
                                     : !at.is_first && !at.names_variable;
    gboolean wants_ends = only ? only->kind == STEP_REST || only->kind == STEP_END
                               : at.in_list && at.n_before > (at.in_root ? 1 : 0);
    if (only)
        add_branch(&at, *only);
    if (wants_symbols || wants_parameters)
        collect_offers(&at, first);
    LggTerm whole = wants_symbols ? whole_term(&at) : LGG_NO_TERM;
    if (wants_symbols)
        take_symbols(&at, whole);
    if (wants_parameters && matches->limits.max_arity > 0)
        take_parameters(&at, whole);
    if (wants_ends && !(at.in_root && matches->skips_root_end))
        close_lists(&at, first);
    matches->work += (gint64)(matches->links.length - n_links);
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
