#include "effects.h"

#include "core/terms/sort.h"
#include "core/terms/walk.h"

static Sort kind_of_symbol(LggStore *store, LggSymbol symbol)
{
    return sort_kind(store, symbol_sort(store, symbol));
}

static gboolean has_several(guint sides)
{
    return (sides & (sides - 1)) != 0;
}

/* Any effect */

gboolean effects_govern(const LggTheory *theory, LggTerm term)
{
    return effects_is_absorber(theory, term) ||
           theory_operator(theory, term_symbol(theory->store, term));
}

gboolean effects_keep_positions(const LggTheory *theory)
{
    for (gsize i = 0; i < theory->operators.length; i++) {
        const Operator *op = &theory->operators.items[i];
        if (op->shape && store_symbol(theory->store, op->symbol)->applied)
            return FALSE;
        for (gsize k = 0; k < op->absorbers.length; k += 2)
            if (term_n_args(theory->store, op->absorbers.items[k]) > 0)
                return FALSE;
    }
    return TRUE;
}

gboolean effects_may_collapse(const LggTheory *theory, Sort kind, const Operator *except)
{
    for (gsize i = 0; i < theory->operators.length; i++) {
        const Operator *op = &theory->operators.items[i];
        if (op != except && op->collapses &&
            sort_leq(theory->store, symbol_sort(theory->store, op->symbol), kind))
            return TRUE;
    }
    return FALSE;
}

void effects_operand_subterms(const LggTheory *theory, Handles *subterms)
{
    if (!theory->erasing_marks && !theory->vanishing_marks)
        return;
    g_auto(Handles) operands = {0};
    for (gsize i = 0; i < theory->laws.length; i++) {
        const LggLaw *law = theory->laws.items[i];
        for (guint k = 0; k < law->type->n_operands; k++)
            if (!(term_marks(theory->store, law->operands[k]) & MARK_VARIABLE))
                vector_push(&operands, law->operands[k]);
    }
    if (operands.length > 0)
        term_subterms(theory->store, operands.items, operands.length, subterms);
}

/* Erasing */

/* A term is newer than its subterms, and an absorber that no input has is often made after them. */
static gboolean is_older_than_absorbers(const LggTheory *theory, LggTerm term)
{
    for (gsize i = 0; i < theory->operators.length; i++) {
        const Handles *absorbers = &theory->operators.items[i].absorbers;
        for (gsize k = 0; k < absorbers->length; k += 2)
            if (absorbers->items[k] <= term)
                return FALSE;
    }
    return TRUE;
}

gboolean effects_hold_absorber(const LggTheory *theory, LggTerm term)
{
    if (!effects_may_hold_absorber(theory, term) ||
        (term_size(theory->store, term) > theory->laws.length &&
         is_older_than_absorbers(theory, term)))
        return FALSE;
    g_auto(HandleMap) seen = {0};
    map_expect(&seen, term_size(theory->store, term), term);
    g_auto(Handles) pending = {0};
    vector_push(&pending, term);
    while (pending.length > 0) {
        LggTerm next = vector_pop(&pending);
        if (effects_is_absorber(theory, next))
            return TRUE;
        for (guint k = 0; k < term_n_args(theory->store, next); k++) {
            LggTerm arg = term_arg(theory->store, next, k);
            if (effects_may_hold_absorber(theory, arg) && !map_get(&seen, arg)) {
                map_set(&seen, arg, TRUE);
                vector_push(&pending, arg);
            }
        }
    }
    return FALSE;
}

gboolean effects_has_rival(const LggTheory *theory, LggTerm term)
{
    for (gsize i = 0; effects_is_absorber(theory, term) && i < theory->operators.length; i++) {
        const Operator *op = &theory->operators.items[i];
        if (operator_has_rivals(op) && operator_erasing_sides(op, term))
            return TRUE;
    }
    return FALSE;
}

gboolean effects_are_rivals(const LggTheory *theory, const LggTerm *terms, guint n_terms)
{
    LggTerm first = LGG_ANY;
    gboolean differ = FALSE;
    for (guint i = 0; i < n_terms; i++) {
        if (terms[i] == LGG_ANY)
            continue;
        if (!effects_is_absorber(theory, terms[i]))
            return FALSE;
        first = first == LGG_ANY ? terms[i] : first;
        differ |= terms[i] != first;
    }
    for (gsize k = 0; differ && k < theory->operators.length; k++) {
        const Operator *op = &theory->operators.items[k];
        guint i = 0;
        while (i < n_terms && (terms[i] == LGG_ANY || operator_erasing_sides(op, terms[i])))
            i++;
        if (i == n_terms)
            return TRUE;
    }
    return FALSE;
}

gboolean effects_erases_from_several_sides(const LggTheory *theory, LggTerm absorber)
{
    for (gsize i = 0; effects_is_absorber(theory, absorber) && i < theory->operators.length; i++)
        if (has_several(operator_erasing_sides(&theory->operators.items[i], absorber)))
            return TRUE;
    return FALSE;
}

gboolean effects_lists_absorb(const LggTheory *theory)
{
    for (gsize i = 0; i < theory->operators.length; i++) {
        const Operator *op = &theory->operators.items[i];
        for (gsize k = 0; op->shape == LGG_SHAPE_FLAT && k < op->absorbers.length; k += 2)
            if (!has_several(op->absorbers.items[k + 1]))
                return TRUE;
    }
    return FALSE;
}

void effects_close_list(LggTheory *theory, LggTerm term, Handles *lists)
{
    for (gsize i = 0; i < theory->operators.length; i++) {
        const Operator *op = &theory->operators.items[i];
        for (gsize k = 0; op->shape == LGG_SHAPE_FLAT && k < op->absorbers.length; k += 2) {
            /* An absorber that erases what follows it survives at the end, and the reverse. */
            guint sides = op->absorbers.items[k + 1];
            if (!has_several(sides))
                vector_push(lists,
                            effects_multiply(theory, op, sides, term, op->absorbers.items[k]));
        }
    }
}

LggTerm effects_multiply(LggTheory *theory, const Operator *op, guint sides, LggTerm term,
                         LggTerm factor)
{
    g_auto(Handles) args = {0};
    for (guint k = 0; k < store_symbol(theory->store, op->symbol)->arity; k++)
        vector_push(&args, (gint)k == g_bit_nth_lsf(sides, -1) ? term : factor);
    return lgg_theory_apply(theory, op->symbol, args.items, (guint)args.length);
}

/* Vanishing */

static LggTerm unit_of(const LggLaw *law)
{
    return law->type->effect == LGG_EFFECT_VANISH ? law->operands[0] : LGG_NO_TERM;
}

void effects_unit_subterms(const LggTheory *theory, Handles *subterms)
{
    for (gsize i = 0; theory->vanishing_marks && i < theory->laws.length; i++) {
        LggTerm unit = unit_of(theory->laws.items[i]);
        if (unit)
            term_subterms(theory->store, &unit, 1, subterms);
    }
}

gboolean effects_unit_is_atomic(const LggTheory *theory, LggTerm unit)
{
    return term_n_args(theory->store, unit) == 0 && !effects_is_absorber(theory, unit);
}

/* Another unit v splits `unit` into itself and v. */
static gboolean meets_another_unit(const LggTheory *theory, LggTerm unit)
{
    LggStore *store = theory->store;
    Sort kind = sort_kind(store, term_sort(store, unit));
    for (gsize i = 0; i < theory->laws.length; i++) {
        const LggLaw *law = theory->laws.items[i];
        if (unit_of(law) && unit_of(law) != unit &&
            sort_leq(store, symbol_sort(store, law->symbol), kind))
            return TRUE;
    }
    return FALSE;
}

gboolean effects_repeat_without_bound(const LggTheory *theory, const Operator *op)
{
    for (gsize i = 0; i < op->laws.length; i++) {
        LggTerm unit = unit_of(op->laws.items[i]);
        if (unit && (!effects_unit_is_atomic(theory, unit) || meets_another_unit(theory, unit)))
            return TRUE;
    }
    return op->general;
}

/* A unit weighs nothing alone and little in a list, so that padding a part with one, as a unit of
 * one side does, still leaves it lighter than the whole. */
guint64 effects_weight(const LggTheory *theory, LggTerm term)
{
    const LggStore *store = theory->store;
    if (term == LGG_ANY || effects_is_unit(theory, term))
        return 0;
    const Operator *op = theory_operator(theory, term_symbol(store, term));
    guint64 weight = 2 * (guint64)term_size(store, term);
    for (guint i = 0; operator_is_flat(op) && op->collapses && i < term_n_args(store, term); i++)
        weight -= (guint)effects_is_unit(theory, term_arg(store, term, i));
    return weight;
}

/* Laws that bear on a problem */

/* What a generalization of some terms may hold. */
typedef struct {
    LggTheory *theory;
    HandleMap symbols;
    HandleMap kinds;   /* the key 0 stands for unsorted terms */
    HandleMap active;  /* the operators whose units and arguments were added */
    gboolean anything; /* any symbol of those kinds: it may be erased, or a law is unknown */
} Presence;

static void presence_clear(Presence *presence)
{
    map_clear(&presence->symbols);
    map_clear(&presence->kinds);
    map_clear(&presence->active);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Presence, presence_clear)

static void add_terms(Presence *presence, const LggTerm *terms, guint n_terms)
{
    LggStore *store = presence->theory->store;
    g_auto(Handles) subterms = {0};
    term_subterms(store, terms, n_terms, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        if (effects_govern(presence->theory, term))
            map_set(&presence->symbols, term_symbol(store, term), TRUE);
        if (store->sorts)
            map_set(&presence->kinds, sort_kind(store, term_sort(store, term)), TRUE);
    }
}

/* A variadic law is about a name, and so about other symbols than its own. */
static gboolean may_occur(const Presence *presence, const Operator *op)
{
    if (map_get(&presence->symbols, op->symbol) || (op->shape & LGG_SHAPE_VARIADIC))
        return TRUE;
    Sort kind = kind_of_symbol(presence->theory->store, op->symbol);
    return (op->collapses || presence->anything) && (!kind || map_get(&presence->kinds, kind));
}

static void activate(Presence *presence, const Operator *op)
{
    LggStore *store = presence->theory->store;
    map_set(&presence->active, op->symbol, TRUE);
    presence->anything |= op->unknown;
    for (gsize i = 0; i < op->laws.length; i++) {
        LggTerm unit = unit_of(op->laws.items[i]);
        if (unit) {
            add_terms(presence, &unit, 1);
            presence->anything |= effects_hold_absorber(presence->theory, unit);
        }
    }
    guint arity = symbol_n_profiles(store, op->symbol) ? store_symbol(store, op->symbol)->arity : 0;
    for (guint k = 0; k < arity; k++)
        map_set(&presence->kinds, sort_kind(store, symbol_profile(store, op->symbol, 0)[k]), TRUE);
}

static void presence_find(Presence *presence, const LggTerm *terms, guint n_terms)
{
    const LggTheory *theory = presence->theory;
    add_terms(presence, terms, n_terms);
    presence->anything = TRUE;
    for (guint i = 0; presence->anything && i < n_terms; i++)
        presence->anything = effects_hold_absorber(theory, terms[i]);
    for (gboolean grown = TRUE; grown;) {
        grown = FALSE;
        for (gsize i = 0; i < theory->operators.length; i++) {
            const Operator *op = &theory->operators.items[i];
            if (!map_get(&presence->active, op->symbol) && may_occur(presence, op)) {
                activate(presence, op);
                grown = TRUE;
            }
        }
    }
}

void effects_bearing_laws(LggTheory *theory, const LggTerm *terms, guint n_terms, Handles *indices)
{
    g_auto(Presence) presence = {.theory = theory};
    presence_find(&presence, terms, n_terms);
    for (guint32 i = 0; i < theory->laws.length; i++) {
        const LggLaw *law = theory->laws.items[i];
        gboolean lacks_absorber =
            law->type->effect == LGG_EFFECT_ERASE && !presence.anything &&
            !map_get(&presence.symbols, term_symbol(theory->store, law->operands[0]));
        if (map_get(&presence.active, law->symbol) && !lacks_absorber)
            vector_push(indices, i);
    }
}

static void keep_effect(LggTheory *view, const LggTheory *theory, LggTerm operand)
{
    guint32 effects = map_get(&theory->operand_effects, operand);
    if (effects)
        map_set(&view->operand_effects, operand, effects);
}

static void keep_operator(LggTheory *view, const LggTheory *theory, const Operator *op)
{
    vector_push(&view->operators, *op);
    map_set(&view->operator_numbers, op->symbol, (guint32)view->operators.length);
    for (gsize k = 0; k < op->absorbers.length; k += 2) {
        keep_effect(view, theory, op->absorbers.items[k]);
        view->erasing_marks |= term_marks(view->store, op->absorbers.items[k]);
    }
    for (gsize i = 0; i < op->laws.length; i++) {
        LggTerm unit = unit_of(op->laws.items[i]);
        if (unit) {
            keep_effect(view, theory, unit);
            view->vanishing_marks |= term_marks(view->store, unit);
        }
    }
    if (op->general)
        view->vanishing_marks = G_MAXUINT32;
}

LggTheory *effects_view(LggTheory *theory, const LggTerm *terms, guint n_terms)
{
    g_auto(Presence) presence = {.theory = theory};
    presence_find(&presence, terms, n_terms);
    gsize n_active = 0;
    for (gsize i = 0; i < theory->operators.length; i++)
        n_active += map_get(&presence.active, theory->operators.items[i].symbol);
    if (n_active == theory->operators.length)
        return NULL;

    LggTheory *view = g_memdup2(theory, sizeof *theory);
    memset(&view->laws, 0, sizeof view->laws);
    memset(&view->operators, 0, sizeof view->operators);
    view->operator_numbers = view->operand_effects = (HandleMap){0};
    view->erasing_marks = view->vanishing_marks = 0;
    for (gsize i = 0; i < theory->operators.length; i++)
        if (map_get(&presence.active, theory->operators.items[i].symbol))
            keep_operator(view, theory, &theory->operators.items[i]);
    for (gsize i = 0; i < theory->laws.length; i++)
        if (map_get(&presence.active, theory->laws.items[i]->symbol))
            vector_push(&view->laws, theory->laws.items[i]);
    return view;
}

void effects_free_view(LggTheory *view)
{
    if (!view)
        return;
    vector_clear(&view->laws);
    vector_clear(&view->operators);
    map_clear(&view->operator_numbers);
    map_clear(&view->operand_effects);
    g_free(view);
}
