#include "antichain.h"

#include "core/terms/walk.h"

/* A hash that renaming does not change: it sums, over the subterms, the ways down to each. */
static guint32 fingerprint(const Problem *problem, LggTerm pattern)
{
    const LggStore *store = problem->store;
    g_auto(Handles) subterms = {0};
    g_auto(HandleMap) ways = {0};
    term_subterms(store, &pattern, 1, &subterms);
    budget_spend(problem->budget, 16 + 2 * subterms.length);
    guint32 sum = 0;
    for (gsize i = subterms.length; i-- > 0;) {
        LggTerm term = subterms.items[i];
        LggSymbol symbol = term_symbol(store, term);
        /* A variable can swallow one absorber with another. */
        gboolean nameless = (store_symbol(store, symbol)->marks & MARK_PLACEHOLDER) ||
                            (problem->has_absorbing_lists && problem_is_absorber(problem, term));
        guint64 way = hash_mix(hash_mix(0, map_get(&ways, term) >> 1), nameless ? 0 : symbol);
        sum += (guint32)way;
        gboolean unordered = theory_shape(problem->theory, symbol) & LGG_SHAPE_UNORDERED;
        for (guint k = 0; k < term_n_args(store, term); k++) {
            LggTerm arg = term_arg(store, term, k);
            guint32 step = (guint32)hash_mix(way, unordered ? 0 : k) << 1;
            map_set(&ways, arg, (map_get(&ways, arg) + step) | 1);
        }
    }
    return sum;
}

gboolean patterns_add(const Problem *problem, Slots *set, LggTerm pattern)
{
    Matcher *matcher = problem_matcher(problem);
    guint32 hash = fingerprint(problem, pattern);
    Slot *slot = slots_probe(set, hash, NULL);
    for (; slot->handle; slot = slots_probe(set, hash, slot))
        if (slot->handle == pattern || (matcher_subsumes(matcher, slot->handle, pattern) &&
                                        matcher_subsumes(matcher, pattern, slot->handle)))
            return FALSE;
    if (problem->budget->stop)
        return FALSE;
    slots_fill(set, slot, hash, pattern);
    problem->budget->bytes += 3 * sizeof(Slot);
    return TRUE;
}

static gboolean subsumes(const Problem *problem, LggTerm general, LggTerm specific)
{
    const LggTheory *theory = problem->theory;
    gboolean may_shrink =
        problem->collapsing || (term_marks(problem->store, specific) & theory->erasing_marks);
    if (!may_shrink && term_size(problem->store, general) > term_size(problem->store, specific))
        return FALSE;
    return matcher_subsumes(problem_matcher(problem), general, specific);
}

gboolean antichain_covers(const Problem *problem, const Handles *antichain, LggTerm pattern)
{
    for (gsize i = 0; i < antichain->length; i++)
        if (subsumes(problem, pattern, antichain->items[i]))
            return TRUE;
    return FALSE;
}

gboolean antichain_yields(const Problem *problem, const Handles *antichain, LggTerm pattern)
{
    for (gsize i = 0; i < antichain->length; i++)
        if (subsumes(problem, antichain->items[i], pattern))
            return TRUE;
    return FALSE;
}

static LggTerm seen_through(const Lens *lens, LggTerm pattern)
{
    LggTerm image = lens ? map_get(&lens->images, pattern) : LGG_NO_TERM;
    return image ? image : pattern;
}

/* `pattern` would be the better of the two, should they be equivalent. */
static gboolean is_preferred(const Problem *problem, const Lens *lens, LggTerm pattern,
                             LggTerm other)
{
    if (lens && map_get(&lens->debts, pattern) != map_get(&lens->debts, other))
        return map_get(&lens->debts, pattern) < map_get(&lens->debts, other);
    return problem->collapsing &&
           term_size(problem->store, pattern) < term_size(problem->store, other);
}

gboolean antichain_add(const Problem *problem, Handles *antichain, LggTerm pattern,
                       const Lens *lens)
{
    if (!budget_spend(problem->budget, 1 + antichain->length))
        return FALSE;
    for (gsize i = 0; i < antichain->length; i++)
        if (antichain->items[i] == pattern)
            return FALSE;
    LggTerm image = seen_through(lens, pattern);
    for (gsize i = 0; i < antichain->length; i++) {
        LggTerm member = seen_through(lens, antichain->items[i]);
        if (!subsumes(problem, image, member))
            continue;
        if (!is_preferred(problem, lens, pattern, antichain->items[i]) ||
            !subsumes(problem, member, image))
            return FALSE;
        antichain->items[i] = pattern;
        return TRUE;
    }
    if (problem->budget->stop)
        return FALSE;
    gsize kept = 0;
    for (gsize i = 0; i < antichain->length; i++)
        if (!subsumes(problem, seen_through(lens, antichain->items[i]), image))
            antichain->items[kept++] = antichain->items[i];
    antichain->length = kept;
    vector_push(antichain, pattern);
    return TRUE;
}
