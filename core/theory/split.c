#include "split.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "open.h"

enum {
    STAGE_SHAPE,
    STAGE_SELECTIONS,
    STAGE_LAWS,
    STAGE_DONE,
};

/* Lists */

void list_operands(const LggStore *store, const Operator *op, LggTerm term, Handles *operands)
{
    operands->length = 0;
    if (term_symbol(store, term) == op->symbol)
        handles_append(operands, term_args(store, term), term_n_args(store, term));
    else if (term != op->neutral)
        vector_push(operands, term);
}

LggTerm list_of(LggTheory *theory, const Operator *op, const LggTerm *operands, gsize n)
{
    if (n < 2)
        return n ? operands[0] : op->neutral;
    if (op->general)
        return lgg_theory_apply(theory, op->symbol, operands, (guint)n);
    return store_apply(theory->store, op->symbol, operands, (guint)n);
}

guint split_arity(const LggTheory *theory, LggTerm term)
{
    const LggStore *store = theory->store;
    guint n_args = term_n_args(store, term);
    return n_args > 2 && theory_operator(theory, term_symbol(store, term))
               ? term_head(store, term)->arity
               : n_args;
}

guint split_erasing_sides(const LggTheory *theory, const Operator *op, LggTerm term)
{
    const LggStore *store = theory->store;
    if (!operator_is_flat(op) || term_symbol(store, term) != op->symbol)
        return operator_erasing_sides(op, term);
    LggTerm first = term_arg(store, term, 0);
    LggTerm last = term_arg(store, term, term_n_args(store, term) - 1);
    return (operator_erasing_sides(op, last) & 1) | (operator_erasing_sides(op, first) & 2);
}

gboolean split_is_division(const LggTheory *theory, const Operator *op, LggTerm term)
{
    return !op->general && (!op->collapses || op->neutral) &&
           !split_erasing_sides(theory, op, term);
}

/* The splits of laws */

struct LggSplits {
    Splitter *splitter;
    const KeptLaw *law; /* that is being asked */
    Handles fillers;    /* for open parts, once there are any */
};

/* A law such as a unit splits every term, but only those of the right kinds make sense. */
static gboolean fits_kinds(const Splitter *splitter, const LggTerm *parts)
{
    LggStore *store = splitter->theory->store;
    if (symbol_n_profiles(store, splitter->symbol) == 0)
        return TRUE;
    for (guint i = 0; i <= splitter->arity; i++) {
        Sort kind = sort_kind(store, symbol_profile(store, splitter->symbol, 0)[i]);
        LggTerm term = i < splitter->arity ? parts[i] : splitter->term;
        if (!sort_leq(store, term_sort(store, term), kind))
            return FALSE;
    }
    return TRUE;
}

static gboolean has_pivot(const Splitter *splitter, const LggTerm *parts)
{
    const LggStore *store = splitter->theory->store;
    if (!operator_is_flat(splitter->op))
        return parts[0] >= parts[1];
    LggTerm pivot = splitter->term;
    if (term_symbol(store, pivot) == splitter->symbol)
        pivot = term_arg(store, pivot, 0);
    return parts[0] == pivot || (term_symbol(store, parts[0]) == splitter->symbol &&
                                 term_arg(store, parts[0], 0) == pivot);
}

static gboolean grows_again(const LggSplits *splits, const LggTerm *args)
{
    const Splitter *splitter = splits->splitter;
    const LggStore *store = splitter->theory->store;
    if (!splitter->newest || splitter->term <= splitter->newest ||
        term_n_args(store, splitter->term) == 0 || (splits->law->trusted && !splits->law->open))
        return FALSE;
    for (guint i = 0; i < splitter->arity; i++)
        if (term_size(store, args[i]) > term_size(store, splitter->term))
            return TRUE;
    return FALSE;
}

static void keep_if_wanted(LggSplits *splits, const LggTerm *args)
{
    Splitter *splitter = splits->splitter;
    gboolean several = operator_is_flat(splitter->op) &&
                       term_symbol(splitter->theory->store, args[0]) == splitter->symbol;
    if ((splitter->flags & (several ? SPLIT_SEVERAL : SPLIT_SINGLE)) &&
        (!(splitter->flags & SPLIT_PIVOT) || has_pivot(splitter, args)) &&
        fits_kinds(splitter, args) && !grows_again(splits, args))
        handles_append(&splitter->scratch, args, splitter->arity);
}

static gboolean is_open(const Splitter *splitter, const LggTerm *args)
{
    guint32 marks = 0;
    for (guint i = 0; i < splitter->arity; i++)
        marks |= term_marks(splitter->theory->store, args[i]);
    return (marks & MARK_OPEN) != 0;
}

static void keep_filled(LggSplits *splits, const LggTerm *args)
{
    Splitter *splitter = splits->splitter;
    if (splits->fillers.length == 0)
        open_fillers(splitter->theory, splitter->term, splitter->hints, splitter->n_hints,
                     &splits->fillers);
    g_auto(Handles) filled = {0};
    open_fill(splitter->theory, args, splitter->arity, &splits->fillers, &filled);
    budget_spend(splitter->budget, 16 * filled.length);
    for (gsize at = 0; at < filled.length; at += splitter->arity)
        keep_if_wanted(splits, filled.items + at);
}

/* Nothing vouches for a plugin's law of unknown effect, so its splits are tried on new constants.
 * Whoever asks for open parts checks its own results. */
static gboolean is_false(const LggSplits *splits, const LggTerm *args)
{
    const Splitter *splitter = splits->splitter;
    LggTheory *theory = splits->law->law.theory;
    if (!splits->law->trusted || splits->law->declared->effect != LGG_EFFECT_GENERAL ||
        (splitter->flags & SPLIT_OPEN))
        return FALSE;
    g_auto(Handles) closed = {0};
    for (guint i = 0; i < splitter->arity; i++) {
        LggTerm arg = args[i];
        if (arg == LGG_ANY)
            arg = theory_probe(theory, i % G_N_ELEMENTS(theory->probes));
        vector_push(&closed, arg);
    }
    return lgg_theory_apply(theory, splitter->symbol, closed.items, splitter->arity) !=
           splitter->term;
}

gboolean lgg_splits_add(LggSplits *splits, const LggTerm *args)
{
    Splitter *splitter = splits->splitter;
    if (is_false(splits, args))
        return budget_spend(splitter->budget, 16);
    if (splitter->op->open && !(splitter->flags & SPLIT_OPEN) && is_open(splitter, args))
        keep_filled(splits, args);
    else
        keep_if_wanted(splits, args);
    /* Laws of a known effect have few splits, and the engine counts on getting them all. */
    return !splitter->op->general || budget_spend(splitter->budget, 16);
}

LggTerm lgg_splits_open(LggSplits *splits, guint index)
{
    Splitter *splitter = splits->splitter;
    /* Only a law that has declared a wrong effect gets a constant, which is still sound. */
    if (!splitter->op->open)
        return theory_probe(splitter->theory, index % G_N_ELEMENTS(splitter->theory->probes));
    return open_part(splitter->theory, index % FIRST_UNKNOWN, 0);
}

static void ask_laws(Splitter *splitter)
{
    splitter->scratch.length = 0;
    LggSplits splits = {.splitter = splitter};
    for (gsize i = 0; splitter->op && i < splitter->op->laws.length; i++) {
        const LggLaw *law = splitter->op->laws.items[i];
        splits.law = kept(law);
        if (law->type->split)
            law->type->split(law, splitter->term, &splits);
    }
    handles_clear(&splits.fillers);
}

static gboolean next_of_laws(Splitter *splitter, LggTerm *parts)
{
    if (splitter->position >= splitter->scratch.length)
        return FALSE;
    memcpy(parts, splitter->scratch.items + splitter->position, splitter->arity * sizeof *parts);
    splitter->position += splitter->arity;
    return TRUE;
}

/* The splits of shapes */

static gboolean next_of_application(Splitter *splitter, LggTerm *parts)
{
    LggStore *store = splitter->theory->store;
    LggTerm term = splitter->term;
    gsize turn = splitter->position++;
    if (symbol_is_iterated(store, splitter->symbol))
        return turn == 0 && (parts[0] = tower_pop(store, splitter->symbol, term));
    if (term_symbol(store, term) != splitter->symbol || term_n_args(store, term) != splitter->arity)
        return FALSE;
    const LggTerm *args = term_args(store, term);
    if (turn == 1 && operator_is_unordered(splitter->op) && !(splitter->flags & SPLIT_PIVOT)) {
        parts[0] = args[1];
        parts[1] = args[0];
        return args[0] != args[1];
    }
    for (guint i = 0; i < splitter->arity; i++)
        parts[i] = args[i];
    return turn == 0;
}

/* Makes the parts from the list's operands, which are in `order` with the first `cut` in front. */
static gboolean divide(Splitter *splitter, const LggTerm *order, guint cut, LggTerm *parts)
{
    guint n = term_n_args(splitter->theory->store, splitter->term);
    parts[0] = list_of(splitter->theory, splitter->op, order, cut);
    parts[1] = list_of(splitter->theory, splitter->op, order + cut, n - cut);
    budget_spend(splitter->budget, 4 + n / 4);
    return TRUE;
}

static gboolean next_cut(Splitter *splitter, LggTerm *parts)
{
    const LggStore *store = splitter->theory->store;
    guint n = term_n_args(store, splitter->term);
    guint cut = (guint)MAX(splitter->position + 1, splitter->flags & SPLIT_SINGLE ? 1U : 2U);
    if (cut >= n || cut > (splitter->flags & SPLIT_SEVERAL ? splitter->most : 1))
        return FALSE;
    splitter->position = cut;
    list_operands(store, splitter->op, splitter->term, &splitter->scratch);
    return divide(splitter, splitter->scratch.items, cut, parts);
}

static gboolean next_single(Splitter *splitter, LggTerm *parts)
{
    const LggStore *store = splitter->theory->store;
    const LggTerm *operands = term_args(store, splitter->term);
    guint n = term_n_args(store, splitter->term);
    gsize end = splitter->flags & SPLIT_PIVOT ? 1 : n;
    while ((splitter->flags & SPLIT_SINGLE) && splitter->position < end) {
        gsize at = splitter->position++;
        gsize last_copy = at + splitter->copies - 1;
        if ((at > 0 && operands[at - 1] == operands[at]) || last_copy >= n ||
            operands[last_copy] != operands[at])
            continue;
        Handles *order = &splitter->scratch;
        order->length = 0;
        vector_push(order, operands[at]);
        handles_append(order, operands, at);
        handles_append(order, operands + at + 1, n - at - 1);
        return divide(splitter, order->items, 1, parts);
    }
    return FALSE;
}

/* A selection from an unordered list is a counter with a digit for each run of equal operands:
 * `taken[start of the run]`. Its total is in `position`. */
static gboolean count_up(Splitter *splitter, guint32 *taken, const LggTerm *operands, guint n)
{
    for (guint start = 0, end = 0; start < n; start = end) {
        while (end < n && operands[end] == operands[start])
            end++;
        if (taken[start] < (end - start) / splitter->copies &&
            splitter->position < MIN(splitter->most, n - 1)) {
            taken[start]++;
            splitter->position++;
            return TRUE;
        }
        guint32 least = start == 0 && (splitter->flags & SPLIT_PIVOT);
        splitter->position -= taken[start] - least;
        taken[start] = least;
    }
    return FALSE;
}

static gboolean next_selection(Splitter *splitter, LggTerm *parts)
{
    const LggStore *store = splitter->theory->store;
    const LggTerm *operands = term_args(store, splitter->term);
    guint n = term_n_args(store, splitter->term);
    if (splitter->scratch.length == 0) {
        handles_pad(&splitter->scratch, 2 * (gsize)n);
        splitter->position = splitter->scratch.items[0] = (splitter->flags & SPLIT_PIVOT) != 0;
    }
    guint32 *taken = splitter->scratch.items;
    do {
        if (!count_up(splitter, taken, operands, n))
            return FALSE;
    } while (splitter->position < 2);

    LggTerm *order = taken + n;
    gsize front = 0;
    gsize back = splitter->position;
    for (guint i = 0, start = 0; i < n; i++) {
        start = operands[i] == operands[start] ? start : i;
        order[i - start < taken[start] ? front++ : back++] = operands[i];
    }
    return divide(splitter, order, (guint)front, parts);
}

static gboolean next_of_stage(Splitter *splitter, LggTerm *parts)
{
    if (splitter->stage == STAGE_LAWS)
        return next_of_laws(splitter, parts);
    if (!operator_is_flat(splitter->op))
        return splitter->stage == STAGE_SHAPE && next_of_application(splitter, parts);
    if (term_symbol(splitter->theory->store, splitter->term) != splitter->symbol)
        return FALSE;
    if (!operator_is_unordered(splitter->op))
        return splitter->stage == STAGE_SHAPE && next_cut(splitter, parts);
    if (splitter->stage == STAGE_SHAPE)
        return next_single(splitter, parts);
    return (splitter->flags & SPLIT_SEVERAL) && next_selection(splitter, parts);
}

void splitter_start(Splitter *splitter, LggTheory *theory, Budget *budget, LggSymbol symbol,
                    guint arity, LggTerm term, SplitFlags flags)
{
    const Operator *op = theory_operator(theory, symbol);
    *splitter = (Splitter){.theory = theory,
                           .budget = budget,
                           .op = op,
                           .symbol = symbol,
                           .arity = arity,
                           .term = term,
                           .flags = operator_is_unordered(op) ? flags : flags & ~(guint)SPLIT_PIVOT,
                           .most = G_MAXUINT,
                           .copies = 1,
                           .scratch = splitter->scratch};
}

gboolean splitter_next(Splitter *splitter, LggTerm *parts)
{
    if (splitter->term == LGG_ANY) {
        for (guint i = 0; i < splitter->arity; i++)
            parts[i] = LGG_ANY;
        return splitter->position++ == 0;
    }
    while (splitter->stage != STAGE_DONE) {
        if (next_of_stage(splitter, parts))
            return TRUE;
        splitter->position = splitter->scratch.length = 0;
        if (++splitter->stage == STAGE_LAWS)
            ask_laws(splitter);
    }
    return FALSE;
}

void splitter_clear(Splitter *splitter)
{
    handles_clear(&splitter->scratch);
}

gboolean theory_splits(LggTheory *theory, LggSymbol symbol, LggTerm term, Budget *budget,
                       Handles *splits)
{
    guint arity = store_symbol(theory->store, symbol)->arity;
    g_auto(Tuples) found = {.width = arity};
    g_auto(Splitter) splitter = {0};
    g_autofree LggTerm *parts = g_new0(LggTerm, arity + 1);
    splitter_start(&splitter, theory, budget, symbol, arity, term, SPLIT_ALL);
    while (splitter_next(&splitter, parts) && budget_tick(budget))
        tuples_add(&found, parts);
    handles_append(splits, found.entries.items, found.entries.length);
    return !budget->stop;
}
