#include "pairing.h"

#include "core/engine/rows/pattern.h"
#include "core/terms/sort.h"

typedef struct {
    Handles members; /* operands, in order */
    LggTerm baseline;
} Group;

/* The ways to pair off one group: lists of `length` patterns. */
typedef struct {
    Handles lists;
    gsize length, chosen;
} Factor;

typedef struct {
    const Operands *operands;
    const guint32 *counts;
    Chart *chart;
    const Problem *problem;
    VECTOR(Group) groups; /* still to divide */
    VECTOR(Factor) factors;
    Handles fixed; /* the patterns that every result has */
} Pairing;

static gboolean is_left(const Pairing *pairing, guint32 operand)
{
    return operand < pairing->operands->n_left;
}

/* The patterns of the cell for two operands of different lists. */
static const Handles *patterns_of(const Pairing *pairing, guint32 one, guint32 other)
{
    const guint32 *positions = pairing->operands->positions.items;
    return list_cell_pair(pairing->operands->list, positions[MIN(one, other)],
                          positions[MAX(one, other)]);
}

/* A wildcard for a pattern that is just a name (MARK_SHARED), and else the pattern. multisets.c
 * has placed the names for whole operands before it comes here. */
static LggTerm nameless(const Pairing *pairing, LggTerm pattern)
{
    LggStore *store = pairing->problem->store;
    if (!(term_head(store, pattern)->marks & MARK_SHARED))
        return pattern;
    return problem_leaf(pairing->problem, MARK_WILDCARD, 0, term_sort(store, pattern));
}

/* They are of different lists, and give more than the baseline. */
static gboolean are_linked(const Pairing *pairing, guint32 one, guint32 other, LggTerm baseline)
{
    if (is_left(pairing, one) == is_left(pairing, other))
        return FALSE;
    const Handles *patterns = patterns_of(pairing, one, other);
    return patterns->length != 1 || nameless(pairing, patterns->items[0]) != baseline;
}

/* The number of operands, with their copies, that `members` has of one list. */
static gsize side_length(const Pairing *pairing, const Handles *members, gboolean left)
{
    gsize length = 0;
    for (gsize i = 0; i < members->length; i++)
        if (is_left(pairing, members->items[i]) == left)
            length += pairing->counts[members->items[i]];
    return length;
}

/* How many pairs the members make: as many as they have of their shorter list. */
static gsize n_pairs(const Pairing *pairing, const Handles *members)
{
    return MIN(side_length(pairing, members, TRUE), side_length(pairing, members, FALSE));
}

/* Baselines */

/* Every pair of `members` has an instance of `baseline`. Members are in order, so the loops take
 * the left ones from the front, and the right ones from the back. */
static gboolean is_baseline(const Pairing *pairing, const Handles *members, LggTerm baseline)
{
    Matcher *matcher = problem_matcher(pairing->problem);
    for (gsize i = 0; is_left(pairing, members->items[i]); i++) {
        for (gsize j = members->length; !is_left(pairing, members->items[--j]);) {
            const Handles *patterns = patterns_of(pairing, members->items[i], members->items[j]);
            gsize k = 0;
            while (k < patterns->length &&
                   !matcher_subsumes(matcher, baseline, nameless(pairing, patterns->items[k])))
                k++;
            if (k == patterns->length || !budget_tick(pairing->problem->budget))
                return FALSE;
        }
    }
    return TRUE;
}

/* A baseline for a linked group that is more specific than its present one, or LGG_NO_TERM. Only
 * one candidate is tried: of the pairs that give a single pattern, the most general such
 * pattern. In the example of pairing.h, h(b) with h(b) gives h(b), and h(c) with h(b) gives
 * h(X), which is the candidate. If some pair gives just the present baseline, there is no higher
 * one. */
static LggTerm higher_baseline(const Pairing *pairing, const Group *group)
{
    const Handles *members = &group->members;
    Matcher *matcher = problem_matcher(pairing->problem);
    LggTerm lowest = LGG_NO_TERM;
    for (gsize i = 0; is_left(pairing, members->items[i]); i++) {
        for (gsize j = members->length; !is_left(pairing, members->items[--j]);) {
            const Handles *patterns = patterns_of(pairing, members->items[i], members->items[j]);
            LggTerm pattern = patterns->length == 1 ? nameless(pairing, patterns->items[0]) : 0;
            if (pattern == group->baseline)
                return LGG_NO_TERM;
            if (pattern && (!lowest || matcher_subsumes(matcher, pattern, lowest)))
                lowest = pattern;
        }
    }
    return lowest && !matcher_subsumes(matcher, lowest, group->baseline) &&
                   is_baseline(pairing, members, lowest)
               ? lowest
               : LGG_NO_TERM;
}

/* Searching a group */

/* The search gives partners to the operands of the shorter list, one after another. A layer is
 * its state after some of them. A rest says how many copies of each operand of the longer list
 * are still free, and has an antichain of the lists of patterns so far. Ways that leave the same
 * rest can go on alike, so only their most specific lists are kept. */
typedef struct {
    Tuples rests;
    VECTOR(Handles) lists;
} Layer;

static void layer_clear(Layer *layer)
{
    for (gsize i = 0; i < layer->lists.length; i++)
        handles_clear(&layer->lists.items[i]);
    vector_clear(&layer->lists);
    tuples_clear(&layer->rests);
}

typedef struct {
    Pairing *pairing;
    LggTerm baseline;
    Handles shorter; /* with repeats */
    Handles longer;
    Handles last_use; /* of each of the longer side: one past the last position linked to it */
    Handles rest;     /* how many are left of each of the longer side */
} Search;

/* Adds `pattern` to each of `lists`, for the rest that the search holds. Among the `lists`, LGG_ANY
 * stands for the empty one. */
static void extend(Search *search, Layer *layer, const Handles *lists, LggTerm pattern)
{
    const Problem *problem = search->pairing->problem;
    guint32 number = tuples_intern(&layer->rests, search->rest.items);
    if (number == layer->lists.length) {
        vector_push(&layer->lists, (Handles){0});
        budget_charge(problem->budget, tuples_cost(&layer->rests) + 64);
    }
    for (gsize i = 0; i < lists->length && !problem->budget->stop; i++) {
        LggTerm list =
            lists->items[i] == LGG_ANY
                ? pattern
                : theory_arrange(problem->theory, search->pairing->operands->list->op->symbol,
                                 (LggTerm[]){lists->items[i], pattern}, 2);
        budget_spend(problem->budget, 8 + term_n_args(problem->store, list));
        chart_offer(search->pairing->chart, &layer->lists.items[number], list);
    }
}

/* Gives the operand at `position` each partner that `from` leaves, or just the baseline, for which
 * any operand that stays over will do. Partners that no later operand is linked to are forgotten,
 * which merges many rests. */
static void place(Search *search, gsize position, const guint32 *from, const Handles *lists,
                  Layer *next)
{
    guint32 operand = search->shorter.items[position];
    guint32 *rest = search->rest.items;
    for (gsize j = 0; j < search->longer.length; j++)
        rest[j] = search->last_use.items[j] > position + 1 ? from[j] : 0;
    extend(search, next, lists, search->baseline);
    for (gsize j = 0; j < search->longer.length; j++) {
        guint32 partner = search->longer.items[j];
        if (from[j] == 0 || !are_linked(search->pairing, operand, partner, search->baseline))
            continue;
        guint32 before = rest[j];
        /* A partner that was just forgotten is at 0 already. */
        rest[j] -= before > 0;
        const Handles *patterns = patterns_of(search->pairing, operand, partner);
        for (gsize k = 0; k < patterns->length; k++)
            extend(search, next, lists, nameless(search->pairing, patterns->items[k]));
        rest[j] = before;
    }
}

/* Sorts the members into the shorter and the longer list. */
static void search_start(Search *search, const Handles *members)
{
    const Pairing *pairing = search->pairing;
    gboolean left = side_length(pairing, members, TRUE) <= side_length(pairing, members, FALSE);
    for (gsize i = 0; i < members->length; i++) {
        guint32 operand = members->items[i];
        if (is_left(pairing, operand) != left) {
            vector_push(&search->longer, operand);
            vector_push(&search->rest, pairing->counts[operand]);
        }
        for (guint32 k = 0; is_left(pairing, operand) == left && k < pairing->counts[operand]; k++)
            vector_push(&search->shorter, operand);
    }
    for (gsize j = 0; j < search->longer.length; j++) {
        gsize end = search->shorter.length;
        while (end > 0 && !are_linked(pairing, search->shorter.items[end - 1],
                                      search->longer.items[j], search->baseline))
            end--;
        vector_push(&search->last_use, (guint32)end);
    }
}

/* Pairs off a group in every way, one operand of its shorter list at a time. */
static void search_group(Pairing *pairing, const Group *group)
{
    Budget *budget = pairing->problem->budget;
    guint64 bytes = budget->bytes;
    Search search = {.pairing = pairing, .baseline = group->baseline};
    search_start(&search, &group->members);
    Layer layer = {.rests.width = (guint)search.longer.length};
    tuples_intern(&layer.rests, search.rest.items);
    vector_push(&layer.lists, (Handles){0});
    vector_push(layer.lists.items, LGG_ANY);
    for (gsize position = 0; position < search.shorter.length; position++) {
        Layer next = {.rests.width = layer.rests.width};
        for (guint32 i = 0; i < layer.rests.count && budget_spend(budget, next.rests.width); i++)
            place(&search, position, tuples_at(&layer.rests, i), &layer.lists.items[i], &next);
        layer_clear(&layer);
        layer = next;
    }
    /* Nothing has a use past the last position, so one rest remains. */
    Factor factor = {.length = search.shorter.length};
    if (layer.lists.length > 0)
        handles_append(&factor.lists, layer.lists.items->items, layer.lists.items->length);
    vector_push(&pairing->factors, factor);

    layer_clear(&layer);
    Handles *lists[] = {&search.shorter, &search.longer, &search.last_use, &search.rest};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        handles_clear(lists[i]);
    budget->bytes = bytes; /* what was charged here is freed */
}

/* Dividing a group */

/* Moves to `linked` the last of `members`, and all that links lead to. */
static void take_linked(const Pairing *pairing, Handles *members, LggTerm baseline, Handles *linked)
{
    vector_push(linked, vector_pop(members));
    for (gsize i = 0; i < linked->length; i++) {
        gsize kept = 0;
        budget_spend(pairing->problem->budget, 1 + members->length / 4);
        for (gsize j = 0; j < members->length; j++) {
            if (are_linked(pairing, linked->items[i], members->items[j], baseline))
                vector_push(linked, members->items[j]);
            else
                members->items[kept++] = members->items[j];
        }
        members->length = kept;
    }
    handles_sort(linked->items, linked->length);
}

/* Splits a group into the smaller ones that its links connect. Each is queued again if it has a
 * higher baseline, and else is searched; a lone operand makes no pair. The pairs that the
 * smaller groups leave to be made across them give just the baseline. */
static void divide(Pairing *pairing, Group *group)
{
    gsize n_baselines = n_pairs(pairing, &group->members);
    while (group->members.length > 0 && !pairing->problem->budget->stop) {
        Group part = {.baseline = group->baseline};
        take_linked(pairing, &group->members, group->baseline, &part.members);
        n_baselines -= n_pairs(pairing, &part.members);
        LggTerm baseline = part.members.length > 1 ? higher_baseline(pairing, &part) : LGG_NO_TERM;
        if (baseline) {
            vector_push(&pairing->groups, (Group){part.members, baseline});
            continue;
        }
        if (part.members.length > 1)
            search_group(pairing, &part);
        handles_clear(&part.members);
    }
    for (; n_baselines > 0; n_baselines--)
        vector_push(&pairing->fixed, group->baseline);
}

/* Putting the groups together */

/* Counts through one way to pair off each group. FALSE after the last. */
static gboolean next_combination(Pairing *pairing)
{
    for (gsize i = 0; i < pairing->factors.length; i++) {
        Factor *factor = &pairing->factors.items[i];
        if (++factor->chosen < factor->lists.length)
            return TRUE;
        factor->chosen = 0;
    }
    return FALSE;
}

/* The operands of the pattern for the current combination. FALSE if there is none. */
static gboolean gather(const Pairing *pairing, Handles *parts)
{
    const LggStore *store = pairing->problem->store;
    parts->length = 0;
    handles_append(parts, pairing->fixed.items, pairing->fixed.length);
    for (gsize i = 0; i < pairing->factors.length; i++) {
        const Factor *factor = &pairing->factors.items[i];
        if (factor->lists.length == 0)
            return FALSE;
        LggTerm list = factor->lists.items[factor->chosen];
        /* A list of one pattern is that pattern itself. */
        if (factor->length == 1)
            vector_push(parts, list);
        else
            handles_append(parts, term_args(store, list), term_n_args(store, list));
    }
    return budget_spend(pairing->problem->budget, 8 + parts->length);
}

static void offer(const Pairing *pairing, const Handles *parts, Handles *patterns)
{
    LggSymbol symbol = pairing->operands->list->op->symbol;
    chart_offer(pairing->chart, patterns,
                pattern_apply(pairing->problem, symbol, parts->items, (guint)parts->length));
}

/* Operands are left over. With a unit, one more wildcard takes them. Without, a wildcard needs
 * an operand of each list, so they join a pair that is a wildcard already, or each pair in turn.
 * A pair that is a wildcard already loses nothing by that, so then no other is tried. */
static void offer_with_surplus(const Pairing *pairing, Handles *parts, LggTerm wildcard,
                               Handles *patterns)
{
    const ListCell *list = pairing->operands->list;
    if (list->op->neutral)
        vector_push(parts, problem_leaf(pairing->problem, MARK_WILDCARD, 0, list->sorts.any));
    gboolean ready = list->op->neutral != LGG_NO_TERM;
    for (gsize i = 0; i < parts->length; i++)
        ready |= parts->items[i] == wildcard;
    if (ready)
        offer(pairing, parts, patterns);
    for (gsize i = 0; !ready && i < parts->length && !pairing->problem->budget->stop; i++) {
        LggTerm part = parts->items[i];
        parts->items[i] = wildcard;
        offer(pairing, parts, patterns);
        parts->items[i] = part;
    }
}

void pairing_fill(const Operands *operands, const guint32 *counts, Handles *patterns)
{
    Chart *chart = operands->list->chart;
    Pairing pairing = {operands, counts, chart, .problem = &chart->problem};
    Group all = {
        .baseline = problem_leaf(&chart->problem, MARK_WILDCARD, 0, operands->list->sorts.several)};
    for (guint32 operand = 0; operand < operands->terms.length; operand++)
        if (counts[operand] > 0)
            vector_push(&all.members, operand);
    gboolean even =
        side_length(&pairing, &all.members, TRUE) == side_length(&pairing, &all.members, FALSE);
    vector_push(&pairing.groups, all);
    while (pairing.groups.length > 0) {
        Group group = vector_pop(&pairing.groups);
        divide(&pairing, &group);
        handles_clear(&group.members);
    }

    g_auto(Handles) parts = {0};
    for (gboolean more = TRUE; more && gather(&pairing, &parts);
         more = next_combination(&pairing)) {
        if (!even)
            offer_with_surplus(&pairing, &parts, all.baseline, patterns);
        else if (parts.length > 0)
            offer(&pairing, &parts, patterns);
    }
    for (gsize i = 0; i < pairing.factors.length; i++)
        handles_clear(&pairing.factors.items[i].lists);
    vector_clear(&pairing.factors);
    vector_clear(&pairing.groups);
    handles_clear(&pairing.fixed);
}
