#include "numerals.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"

static LggTerm constant_for(Numerals *numerals, LggTerm numeral)
{
    LggStore *store = numerals->theory->store;
    if (!map_get(&numerals->constants, numeral)) {
        LggSymbol symbol = store_private_symbol(store, SYMBOL_LITERAL, "#", 1, 0);
        if (term_sort(store, numeral))
            symbol_add_profile(store, symbol, NULL, term_sort(store, numeral));
        map_set(&numerals->constants, numeral, store_constant(store, symbol));
        map_set(&numerals->numerals, store_constant(store, symbol), numeral);
    }
    return map_get(&numerals->constants, numeral);
}

static LggTerm numeral_or_self(const Numerals *numerals, LggTerm term)
{
    LggTerm numeral = map_get(&numerals->numerals, term);
    return numeral ? numeral : term;
}

/* The arguments may be constants already: the 2 of -2, or of s(2) as it was written. */
static LggTerm replace_subterm(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    Numerals *numerals = data;
    LggStore *store = numerals->theory->store;
    LggSymbol symbol = term_symbol(store, term);
    if (n_args == 0)
        return term;
    if (n_args <= 2 && (symbol_is_iterated(store, symbol) || symbol_numeral_part(store, symbol))) {
        LggTerm parts[] = {numeral_or_self(numerals, args[0]),
                           numeral_or_self(numerals, args[n_args - 1])};
        LggTerm whole = lgg_theory_apply(numerals->theory, symbol, parts, n_args);
        if (term_n_args(store, whole) > 0 && term_is_numeral(store, whole))
            return constant_for(numerals, whole);
    }
    return store_apply(store, symbol, args, n_args);
}

void numerals_replace(Numerals *numerals, Problem *problem)
{
    if (!problem->store->towers)
        return;
    numerals->theory = problem->theory;
    g_auto(Handles) operands = {0};
    effects_operand_subterms(problem->theory, &operands);
    for (gsize i = 0; i < operands.length; i++)
        map_set(&numerals->constants, operands.items[i], operands.items[i]);

    Handles *inputs = &numerals->inputs;
    handles_append(inputs, problem->inputs, problem->width);
    if (problem->written)
        handles_append(inputs, problem->written, problem->width);
    for (gsize i = 0; i < inputs->length; i++) {
        LggTerm replaced = term_map(problem->store, inputs->items[i], replace_subterm, numerals);
        inputs->items[i] =
            i < problem->width ? lgg_theory_normalize(problem->theory, replaced) : replaced;
    }
    problem->inputs = inputs->items;
    problem->written = problem->written ? inputs->items + problem->width : NULL;
}

static LggTerm restore_subterm(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    const Numerals *numerals = data;
    LggStore *store = numerals->theory->store;
    if (n_args == 0)
        return numeral_or_self(numerals, term);
    if (symbol_is_iterated(store, term_symbol(store, term)))
        return tower_push(store, term_symbol(store, term), args[0]);
    return store_apply(store, term_symbol(store, term), args, n_args);
}

LggTerm numerals_restore(Numerals *numerals, LggTerm term)
{
    if (!numerals->theory || term == LGG_ANY)
        return term;
    return term_map(numerals->theory->store, term, restore_subterm, numerals);
}

void numerals_restore_solution(Numerals *numerals, Solution *solution)
{
    solution->term = numerals_restore(numerals, solution->term);
    for (gsize at = 0; numerals->theory && at < solution->rows.length; at++)
        solution->rows.items[at] = lgg_theory_normalize(
            numerals->theory, numerals_restore(numerals, solution->rows.items[at]));
}

void numerals_clear(Numerals *numerals)
{
    map_clear(&numerals->constants);
    map_clear(&numerals->numerals);
    handles_clear(&numerals->inputs);
}
