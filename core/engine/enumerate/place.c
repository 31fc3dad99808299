#include "place.h"

#include "core/engine/rows/row.h"
#include "core/terms/sort.h"
#include "core/terms/tower.h"

static Sort argument_bound(LggStore *store, LggSymbol symbol, guint index)
{
    guint n_profiles = symbol_n_profiles(store, symbol);
    if (n_profiles == 0 || index >= store_symbol(store, symbol)->arity)
        return 0;
    Sort sort = symbol_profile(store, symbol, 0)[index];
    return n_profiles == 1 ? sort : sort_kind(store, sort);
}

Place *places_add(Places *places, const LggTerm *row, LggSymbol above, guint index)
{
    const Problem *problem = places->problem;
    Place place = {.above = above, .index = index};
    if (above && problem->store->sorts) {
        place.bound = argument_bound(problem->store, tower_base(problem->store, above), index);
        if (theory_shape(problem->theory, above) && problem->has_subsorts &&
            argument_bound(problem->store, above, 1 - index) != place.bound)
            place.bound = sort_kind(problem->store, place.bound);
    }
    handles_append(&places->rows, row, problem->width);
    vector_push(&places->places, place);
    return &vector_last(&places->places);
}

void places_truncate(Places *places, gsize length)
{
    places->places.length = length;
    places->rows.length = length * places->problem->width;
}

void places_clear(Places *places)
{
    vector_clear(&places->places);
    handles_clear(&places->rows);
    handles_clear(&places->terms);
}

static LggSymbol list_at(const Problem *problem, const Place *place, guint index)
{
    gboolean flat = theory_shape(problem->theory, place->above) & LGG_SHAPE_FLAT;
    return flat && place->index == index ? place->above : 0;
}

LggSymbol place_operand_of(const Problem *problem, const Place *place)
{
    return list_at(problem, place, 0);
}

LggSymbol place_rest_of(const Problem *problem, const Place *place)
{
    return list_at(problem, place, 1);
}

gboolean place_takes(const Problem *problem, const Place *place, LggSymbol symbol)
{
    const LggStore *store = problem->store;
    guint arity = store_symbol(store, symbol)->arity;
    for (guint p = 0; place->bound && p < symbol_n_profiles(store, symbol); p++)
        if (sort_leq(store, symbol_profile(store, symbol, p)[arity], place->bound))
            return TRUE;
    return !place->bound;
}

/* Multiplies `term` by an inert leaf, if every filled entry of its row would erase that. */
static LggTerm pump(const Places *places, gsize index, LggTerm term)
{
    const Problem *problem = places->problem;
    const LggTerm *row = places_row(places, index);
    for (gsize k = 0; k < problem->theory->operators.length; k++) {
        const Operator *op = &problem->theory->operators.items[k];
        guint sides = op->absorbers.length > 0 ? 3 : 0;
        for (guint i = 0; sides && i < problem->width; i++)
            if (row[i] != LGG_ANY)
                sides &= split_erasing_sides(problem->theory, op, row[i]);
        if (!sides || row_is_absorber_clash(problem, row) ||
            !place_takes(problem, &places->places.items[index], op->symbol))
            continue;
        LggTerm factor = problem_leaf(problem, MARK_BLURRED, 0, 0);
        LggTerm args[] = {sides & 1 ? term : factor, sides & 1 ? factor : term};
        LggTerm product = lgg_theory_apply(problem->theory, op->symbol, args, 2);
        if ((term_marks(problem->store, product) & MARK_BLURRED) &&
            !sort_is_kind(problem->store, term_sort(problem->store, product)))
            return product;
    }
    return term;
}

LggTerm places_pattern(Places *places, gboolean pumped)
{
    const Problem *problem = places->problem;
    handles_pad(&places->terms, places->places.length);
    LggTerm *terms = places->terms.items;
    budget_spend(problem->budget, 2 * places->places.length);
    for (gsize i = places->places.length; i-- > 0;) {
        const Place *place = &places->places.items[i];
        const LggTerm *args = terms + place->first_child;
        terms[i] = place->leaf;
        if (!place->leaf) {
            const Operator *op = theory_operator(problem->theory, place->symbol);
            terms[i] = lgg_theory_apply(problem->theory, place->symbol, args, place->n_children);
            if (!pumped && op && op->laws.length > 0 &&
                terms[i] != theory_arrange(problem->theory, place->symbol, args, place->n_children))
                return LGG_NO_TERM;
        }
        if (pumped && (term_marks(problem->store, terms[i]) & MARK_PLACEHOLDER))
            terms[i] = pump(places, i, terms[i]);
    }
    return !pumped || (term_marks(problem->store, terms[0]) & MARK_BLURRED) ? terms[0]
                                                                            : LGG_NO_TERM;
}
