#include "corpus.h"

#include "core/terms/tower.h"
#include "core/terms/walk.h"

enum {
    OTHER_VARIABLES = 63, /* the bit */
    SPLITS_PER_SYMBOL = 4,
    SPLIT_STEPS = 4096,
    /* Values of TermFacts.splits. A 0 stands at both places. */
    SPLITS_UNKNOWN = 0,
    SPLITS_NONE = 1,
};

static gboolean is_binder(const LggStore *store, LggTerm term)
{
    return term_head(store, term)->kind == SYMBOL_BINDER;
}

/* Facts */

static VariableSet variable_bit(const Corpus *corpus, LggTerm variable)
{
    gsize at = handles_find(&corpus->bound, variable);
    return (VariableSet)1 << (at < corpus->bound.length ? at : OTHER_VARIABLES);
}

static TermFacts facts_of(const Corpus *corpus, LggTerm term)
{
    const LggStore *store = corpus->store;
    guint n_args = term_n_args(store, term);
    if (term > LGG_ANY && term_is_variable(store, term))
        return (TermFacts){.free = variable_bit(corpus, term), .size = 1, .is_atom = TRUE};
    if (n_args == 0 || (corpus->numerals_are_atoms && term_is_numeral(store, term)))
        return (TermFacts){.size = 1, .is_atom = TRUE};

    const LggTerm *args = term_args(store, term);
    gint64 size = 1;
    VariableSet free = 0;
    for (guint i = 0; i < n_args; i++) {
        size += corpus_size(corpus, args[i]);
        free |= corpus_facts(corpus, args[i])->free;
    }
    for (guint i = 0; is_binder(store, term) && i + 1 < n_args; i++)
        free &= ~corpus_facts(corpus, args[i])->free | (VariableSet)1 << OTHER_VARIABLES;
    return (TermFacts){.free = free, .size = (gint32)MIN(size, CORPUS_MAX_SIZE + 1)};
}

static void learn_new_symbols(Corpus *corpus)
{
    while (corpus->kinds.length < store_n_symbols(corpus->store)) {
        Sort sort = symbol_sort(corpus->store, (LggSymbol)corpus->kinds.length);
        vector_push(&corpus->kinds, sort ? sort_kind(corpus->store, sort) : 0);
    }
}

static void learn_new_terms(Corpus *corpus)
{
    learn_new_symbols(corpus);
    while (corpus->facts.length < store_n_terms(corpus->store)) {
        TermFacts facts = facts_of(corpus, (LggTerm)corpus->facts.length);
        vector_push(&corpus->facts, facts);
    }
}

gint64 corpus_measure(Corpus *corpus, const Handles *terms)
{
    learn_new_terms(corpus);
    gint64 size = 0;
    for (gsize i = 0; i < terms->length; i++)
        size += corpus_size(corpus, terms->items[i]);
    return size;
}

LggTerm corpus_new_head(Corpus *corpus, const Handles *parameters, LggTerm body)
{
    LggStore *store = corpus->store;
    guint arity = (guint)parameters->length;
    learn_new_symbols(corpus);
    LggSymbol symbol = store_private_symbol(store, SYMBOL_FUNCTION, "p", 1, arity);
    g_auto(Handles) kinds = {0};
    for (guint i = 0; i < arity; i++)
        vector_push(&kinds, corpus_kind(corpus, parameters->items[i]));
    if (corpus_kind(corpus, body))
        symbol_add_profile(store, symbol, kinds.items, corpus_kind(corpus, body));
    return store_apply(store, symbol, parameters->items, arity);
}

LggTerm corpus_parameter(Corpus *corpus, guint32 number, Sort kind)
{
    const Handles *known = &corpus->parameters;
    for (gsize at = 0; at < known->length; at += 3)
        if (known->items[at] == number && known->items[at + 1] == kind)
            return known->items[at + 2];
    LggSymbol symbol = store_private_symbol(corpus->store, SYMBOL_VARIABLE, "X", 1, 0);
    if (kind)
        symbol_add_profile(corpus->store, symbol, NULL, kind);
    LggTerm variable = store_constant(corpus->store, symbol);
    handles_append(&corpus->parameters, (guint32[]){number, kind, variable}, 3);
    return variable;
}

gboolean corpus_is_parameter(const Corpus *corpus, LggTerm term)
{
    for (gsize at = 0; at < corpus->parameters.length; at += 3)
        if (corpus->parameters.items[at + 2] == term)
            return TRUE;
    return FALSE;
}

/* Splits */

/* A split is of use if it is not the term as it stands, and if each part is a value that a
 * parameter can take: a wild card may be a whole part, but not lie within one. */
static gboolean is_useful_split(const Corpus *corpus, LggTerm term, LggSymbol symbol,
                                const LggTerm *parts, guint arity)
{
    const LggStore *store = corpus->store;
    gboolean is_own = term_symbol(store, term) == symbol && term_n_args(store, term) == arity;
    gboolean is_mirrored = is_own && arity == 2 && parts[0] == term_arg(store, term, 1) &&
                           parts[1] == term_arg(store, term, 0);
    for (guint i = 0; i < arity; i++) {
        if (parts[i] != LGG_ANY && (term_marks(store, parts[i]) & MARK_WILDCARD))
            return FALSE;
        is_own = is_own && parts[i] == term_arg(store, term, i);
    }
    return !is_own && !is_mirrored;
}

static void add_splits(Corpus *corpus, LggTerm term, Handles *parts)
{
    gsize start = corpus->splits.length;
    for (gsize i = 0; i < corpus->splitting.length; i++) {
        LggSymbol symbol = corpus->splitting.items[i];
        guint arity = store_symbol(corpus->store, symbol)->arity;
        if (corpus->kinds.items[symbol] != corpus_kind(corpus, term))
            continue;
        Budget budget = {0};
        budget_ration(&budget, SPLIT_STEPS);
        parts->length = 0;
        theory_splits(corpus->theory, symbol, term, &budget, parts);
        guint n_kept = 0;
        for (gsize at = 0; at < parts->length && n_kept < SPLITS_PER_SYMBOL; at += arity) {
            if (!is_useful_split(corpus, term, symbol, parts->items + at, arity))
                continue;
            vector_push(&corpus->splits, symbol);
            handles_append(&corpus->splits, parts->items + at, arity);
            n_kept++;
        }
    }
    gboolean has_splits = corpus->splits.length > start;
    if (has_splits)
        vector_push(&corpus->splits, 0);
    corpus->facts.items[term].splits = has_splits ? (guint32)start : SPLITS_NONE;
}

static gboolean has_splitting_law(const Operator *op)
{
    for (gsize i = 0; op && !operator_is_flat(op) && i < op->laws.length; i++)
        if (op->laws.items[i]->type->split)
            return TRUE;
    return FALSE;
}

gboolean corpus_hides(const Corpus *corpus, LggSymbol symbol)
{
    const Operator *op = theory_operator(corpus->theory, symbol);
    if (operator_is_flat(op))
        return op->neutral || op->absorbers.length > 0;
    return handles_find(&corpus->splitting, symbol) < corpus->splitting.length;
}

/* Only symbols of the items can be in a pattern, so no others are asked for splits. */
static void note_symbol(Corpus *corpus, LggSymbol symbol)
{
    gboolean splits = has_splitting_law(theory_operator(corpus->theory, symbol)) ||
                      (!corpus->numerals_are_atoms && symbol_is_iterated(corpus->store, symbol));
    LggSymbol base = tower_base(corpus->store, symbol);
    if (splits && handles_find(&corpus->splitting, base) == corpus->splitting.length)
        vector_push(&corpus->splitting, base);
    corpus->has_lists |= operator_is_flat(theory_operator(corpus->theory, symbol));
    corpus->has_runs |= theory_shape(corpus->theory, symbol) == LGG_SHAPE_FLAT;
    corpus->has_hidden_heads = corpus->has_hidden_heads || corpus_hides(corpus, base);
}

static void note_bound_variables(Corpus *corpus, LggTerm binder)
{
    for (guint i = 0; i + 1 < term_n_args(corpus->store, binder); i++) {
        LggTerm variable = term_arg(corpus->store, binder, i);
        if (corpus->bound.length < OTHER_VARIABLES &&
            handles_find(&corpus->bound, variable) == corpus->bound.length)
            vector_push(&corpus->bound, variable);
    }
}

/* The corpus */

void corpus_init(Corpus *corpus, LggTheory *theory, const Handles *items,
                 gboolean numerals_are_atoms)
{
    LggStore *store = theory_store(theory);
    *corpus = (Corpus){.theory = theory,
                       .store = store,
                       .first_new_symbol = store_n_symbols(store),
                       .numerals_are_atoms = numerals_are_atoms && store->towers};
    handles_pad(&corpus->splits, SPLITS_NONE + 1);
    vector_push(&corpus->sort_kinds, 0);
    for (Sort sort = 1; sort < store_n_sorts(store); sort++)
        vector_push(&corpus->sort_kinds, sort_kind(store, sort));
    g_auto(Handles) subterms = {0};
    term_subterms(store, items->items, items->length, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        note_symbol(corpus, term_symbol(store, subterms.items[i]));
        if (is_binder(store, subterms.items[i]))
            note_bound_variables(corpus, subterms.items[i]);
    }
}

void corpus_clear(Corpus *corpus)
{
    vector_clear(&corpus->facts);
    handles_clear(&corpus->kinds);
    handles_clear(&corpus->sort_kinds);
    handles_clear(&corpus->bound);
    handles_clear(&corpus->splitting);
    handles_clear(&corpus->splits);
    handles_clear(&corpus->parameters);
    handles_clear(&corpus->subterms);
    handles_clear(&corpus->counts);
}

/* A term's arguments have smaller handles, so its count is final when the sweep reaches it. */
static void count_subterms(Corpus *corpus, const Handles *roots)
{
    for (gsize i = 0; i < corpus->subterms.length; i++)
        corpus->counts.items[corpus->subterms.items[i]] = 0;
    corpus->subterms.length = corpus->n_operands = 0;
    handles_pad(&corpus->counts, store_n_terms(corpus->store));
    guint32 *counts = corpus->counts.items;
    for (gsize i = 0; i < roots->length; i++)
        counts[roots->items[i]]++;
    for (LggTerm term = store_n_terms(corpus->store) - 1; term > LGG_ANY; term--) {
        if (!counts[term])
            continue;
        vector_push(&corpus->subterms, term);
        guint n_args = corpus_facts(corpus, term)->is_atom ? 0 : term_n_args(corpus->store, term);
        const LggTerm *args = term_args(corpus->store, term);
        corpus->n_operands += n_args;
        for (guint i = 0; i < n_args; i++)
            counts[args[i]] += counts[term];
    }
}

void corpus_survey(Corpus *corpus, const Handles *roots)
{
    corpus->size = corpus_measure(corpus, roots);
    count_subterms(corpus, roots);
    g_auto(Handles) parts = {0};
    for (gsize i = 0; corpus->splitting.length > 0 && i < corpus->subterms.length; i++)
        if (corpus_facts(corpus, corpus->subterms.items[i])->splits == SPLITS_UNKNOWN)
            add_splits(corpus, corpus->subterms.items[i], &parts);
    learn_new_terms(corpus);
    handles_pad(&corpus->counts, store_n_terms(corpus->store));
}
