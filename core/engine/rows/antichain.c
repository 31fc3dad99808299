#include "antichain.h"

#include "core/terms/walk.h"

/* A hash that renaming does not change: it sums, over the subterms, a hash of the paths to each.
 * Where laws collapse, equivalent patterns differ in more than names, and all hash alike. */
static guint32 fingerprint(const Problem *problem, LggTerm pattern)
{
    if (problem->collapsing)
        return 0;
    const LggStore *store = problem->store;
    g_auto(Handles) subterms = {0};
    g_auto(HandleMap) paths = {0};
    term_subterms(store, &pattern, 1, &subterms);
    budget_spend(problem->budget, 16 + 2 * subterms.length);
    guint32 sum = 0;
    /* Parents come first, so `paths` has the sum over all ways to a term when its turn comes. */
    for (gsize i = subterms.length; i-- > 0;) {
        LggTerm term = subterms.items[i];
        LggSymbol symbol = term_symbol(store, term);
        /* Variables hash alike. So do absorbers where lists absorb: there f(X,e) is equivalent
         * to f(X,z) for another absorber z. */
        gboolean nameless =
            (store_symbol(store, symbol)->marks & MARK_PLACEHOLDER) ||
            (problem->has_absorbing_lists && effects_is_absorber(problem->theory, term));
        guint64 path = hash_mix(hash_mix(0, map_get(&paths, term) >> 1), nameless ? 0 : symbol);
        sum += (guint32)path;
        gboolean unordered = theory_shape(problem->theory, symbol) & LGG_SHAPE_UNORDERED;
        for (guint k = 0; k < term_n_args(store, term); k++) {
            LggTerm arg = term_arg(store, term, k);
            guint32 step = (guint32)hash_mix(path, unordered ? 0 : k) << 1;
            map_set(&paths, arg, (map_get(&paths, arg) + step) | 1);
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

/* An instance is no smaller than its pattern, unless a law takes something away. */
static gboolean subsumes(const Problem *problem, LggTerm general, LggTerm specific)
{
    gboolean may_shrink =
        problem->collapsing || effects_may_hold_absorber(problem->theory, specific);
    if (!may_shrink && term_size(problem->store, general) > term_size(problem->store, specific))
        return FALSE;
    return matcher_subsumes(problem_matcher(problem), general, specific);
}

gboolean antichain_has_instance(const Problem *problem, const Handles *antichain, LggTerm pattern)
{
    for (gsize i = 0; i < antichain->length; i++)
        if (subsumes(problem, pattern, antichain->items[i]))
            return TRUE;
    return FALSE;
}

gboolean antichain_generalizes(const Problem *problem, const Handles *antichain, LggTerm pattern)
{
    for (gsize i = 0; i < antichain->length; i++)
        if (subsumes(problem, antichain->items[i], pattern))
            return TRUE;
    return FALSE;
}

static LggTerm image_of(const Comparison *comparison, LggTerm pattern)
{
    LggTerm image = comparison ? map_get(&comparison->images, pattern) : LGG_NO_TERM;
    return image ? image : pattern;
}

/* `pattern` would be the better of the two, should they be equivalent. */
static gboolean is_preferred(const Problem *problem, const Comparison *comparison, LggTerm pattern,
                             LggTerm other)
{
    if (comparison &&
        map_get(&comparison->penalties, pattern) != map_get(&comparison->penalties, other))
        return map_get(&comparison->penalties, pattern) < map_get(&comparison->penalties, other);
    return problem->collapsing &&
           term_size(problem->store, pattern) < term_size(problem->store, other);
}

gboolean antichain_add(const Problem *problem, Handles *antichain, LggTerm pattern,
                       const Comparison *comparison)
{
    if (!budget_spend(problem->budget, 1 + antichain->length))
        return FALSE;
    for (gsize i = 0; i < antichain->length; i++)
        if (antichain->items[i] == pattern)
            return FALSE;
    LggTerm image = image_of(comparison, pattern);
    for (gsize i = 0; i < antichain->length; i++) {
        LggTerm member = image_of(comparison, antichain->items[i]);
        if (!subsumes(problem, image, member))
            continue;
        if (!is_preferred(problem, comparison, pattern, antichain->items[i]) ||
            !subsumes(problem, member, image))
            return FALSE;
        antichain->items[i] = pattern;
        return TRUE;
    }
    if (problem->budget->stop)
        return FALSE;
    gsize kept = 0;
    for (gsize i = 0; i < antichain->length; i++)
        if (!subsumes(problem, image_of(comparison, antichain->items[i]), image))
            antichain->items[kept++] = antichain->items[i];
    antichain->length = kept;
    vector_push(antichain, pattern);
    return TRUE;
}
