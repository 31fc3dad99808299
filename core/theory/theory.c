/* Keeps the laws, and learns what they do. Normal forms are in normal.c, splits in split.c. */
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "law.h"

enum {
    FIRST_SYMBOLS = 128, /* whose operators are found without hashing; most problems have no more */
};

LggTheory *lgg_theory_new(const LggRegistry *registry, LggStore *store)
{
    LggTheory *theory = g_new(LggTheory, 1);
    *theory = (LggTheory){.registry = registry, .store = store};
    return theory;
}

/* Leaves only the declared laws. */
static void operator_forget(Operator *op)
{
    vector_clear(&op->laws);
    vector_clear(&op->examples);
    vector_clear(&op->untriggered);
    handles_clear(&op->absorbers);
    map_clear(&op->triggered);
    map_clear(&op->absorber_sides);
    *op = (Operator){.symbol = op->symbol, .declared = op->declared};
}

static void clear_without_rewriting(LggTheory *theory)
{
    for (gsize i = 0; i < theory->laws.length; i++)
        law_free(kept(theory->laws.items[i]));
    for (gsize i = 0; i < theory->operators.length; i++) {
        operator_forget(&theory->operators.items[i]);
        vector_clear(&theory->operators.items[i].declared);
    }
    vector_clear(&theory->laws);
    vector_clear(&theory->operators);
    map_clear(&theory->operator_numbers);
    map_clear(&theory->operand_effects);
    map_clear(&theory->operand_symbols);
    slots_clear(&theory->law_index);
}

static void rewriting_free(Rewriting *rewriting)
{
    if (rewriting->clear)
        rewriting->clear(rewriting);
    clear_without_rewriting(rewriting->shapes);
    g_free(rewriting->shapes);
    tuples_clear(&rewriting->open_names);
    handles_clear(&rewriting->open_parts);
    map_clear(&rewriting->open_indices);
    g_free(rewriting);
}

void theory_clear(LggTheory *theory)
{
    g_clear_pointer(&theory->rewriting, rewriting_free);
    clear_without_rewriting(theory);
}

void lgg_theory_free(LggTheory *theory)
{
    if (theory)
        theory_clear(theory);
    g_free(theory);
}

guint lgg_theory_n_laws(const LggTheory *theory)
{
    return (guint)theory->laws.length;
}

const LggLaw *lgg_theory_law(const LggTheory *theory, guint index)
{
    g_return_val_if_fail(index < theory->laws.length, NULL);
    return theory->laws.items[index];
}

LggTerm theory_probe(LggTheory *theory, guint index)
{
    if (!theory->probes[index]) {
        LggSymbol symbol =
            store_private_symbol(theory->store, SYMBOL_FUNCTION, &"xyz"[index], 1, 0);
        theory->probes[index] = store_constant(theory->store, symbol);
    }
    return theory->probes[index];
}

/* Operators */

static Operator *own_operator(LggTheory *theory, LggSymbol symbol)
{
    if (theory->operators.length == 0)
        handles_pad(&theory->operator_numbers.dense, FIRST_SYMBOLS);
    if (!theory_operator(theory, symbol)) {
        vector_push(&theory->operators, (Operator){.symbol = symbol});
        map_set(&theory->operator_numbers, symbol, (guint32)theory->operators.length);
    }
    return (Operator *)theory_operator(theory, symbol);
}

static void copy_shape(LggTheory *theory, const Operator *op)
{
    LggTheory *shapes = theory->rewriting->shapes;
    if (op->shape == theory_shape(shapes, op->symbol))
        return;
    own_operator(shapes, op->symbol)->shape = op->shape;
    theory->rewriting->n_checked = 0;
}

Rewriting *theory_rewriting(LggTheory *theory)
{
    if (!theory->rewriting) {
        theory->rewriting = g_new0(Rewriting, 1);
        theory->rewriting->open_names.width = 2;
        theory->rewriting->shapes = lgg_theory_new(theory->registry, theory->store);
        for (gsize i = 0; i < theory->operators.length; i++)
            copy_shape(theory, &theory->operators.items[i]);
    }
    return theory->rewriting;
}

/* What the laws do */

/* A bit for each argument at which `operand`, among fresh constants, gives `result`. */
static guint sides_giving(LggTheory *theory, LggSymbol symbol, LggTerm operand, LggTerm result)
{
    LggStore *store = theory->store;
    guint arity = store_symbol(store, symbol)->arity;
    LggTerm other = theory_probe(theory, 0);
    guint32 mark = store_n_terms(store);
    guint8 applied = store_symbol(store, symbol)->applied;
    LggTerm args[MOST_ERASED_ARITY];
    guint sides = 0;
    for (guint side = 0; side < arity; side++) {
        for (guint i = 0; i < arity; i++)
            args[i] = i == side ? operand : other;
        sides |= (guint)(lgg_theory_apply(theory, symbol, args, arity) == result) << side;
    }
    /* The trial leaves no trace, so a law for a symbol that no input has costs nothing. */
    store_rewind(store, mark);
    store->symbols.items[symbol].applied = applied;
    return sides;
}

static void learn_absorber(LggTheory *theory, Operator *op, const KeptLaw *law)
{
    LggTerm absorber = law->operands[0];
    if (!map_get(&op->absorber_sides, absorber)) {
        handles_append(&op->absorbers, (guint32[]){absorber, 0}, 2);
        map_set(&op->absorber_sides, absorber, (guint32)op->absorbers.length - 1);
    }
    op->absorbers.items[map_get(&op->absorber_sides, absorber)] =
        sides_giving(theory, op->symbol, absorber, absorber);
    theory->erasing_marks |= term_marks(theory->store, absorber);
}

static void learn(LggTheory *theory, Operator *op, const KeptLaw *law)
{
    const LggLawType *type = law->law.type;
    LggEffect effect = type->effect;
    LggTerm operand = type->n_operands ? law->operands[0] : LGG_NO_TERM;
    /* What is known of an effect holds only if no other law reaches into its operand. */
    if (operand && theory_operator(theory, term_symbol(theory->store, operand)))
        effect = LGG_EFFECT_GENERAL;

    if (effect == LGG_EFFECT_ERASE) {
        learn_absorber(theory, op, law);
    } else if (effect == LGG_EFFECT_VANISH) {
        if (sides_giving(theory, op->symbol, operand, theory_probe(theory, 0)) == 3)
            op->neutral = operand;
        op->collapses = TRUE;
        theory->vanishing_marks |= term_marks(theory->store, operand);
    } else {
        op->collapses = op->general = TRUE;
        op->merges |= effect == LGG_EFFECT_MERGE;
        op->unknown |= effect != LGG_EFFECT_MERGE;
        theory->vanishing_marks = G_MAXUINT32;
    }
    op->open |= law->open;
    if (law->group.sum)
        op->group = law->group;
    if (operand)
        map_set(&theory->operand_effects, operand,
                map_get(&theory->operand_effects, operand) | 1U << type->effect);
}

static gboolean has_one_operand(const LggLawType *type)
{
    return type->effect == LGG_EFFECT_ERASE || type->effect == LGG_EFFECT_VANISH;
}

static gboolean is_new_example(const Operator *op, const KeptLaw *law)
{
    if (!law->trusted)
        return FALSE;
    guint n_alike = 0;
    for (gsize i = 0; i < op->examples.length && n_alike < 2; i++)
        n_alike += kept(op->examples.items[i])->declared == law->declared;
    return n_alike < 2 || !has_one_operand(law->declared);
}

/* Lists the law among those that reduce or split. FALSE if it does neither. */
static gboolean list_law(const LggStore *store, Operator *op, KeptLaw *law)
{
    law->law.shape = op->shape;
    if (!law->law.type->reduce && !law->law.type->split)
        return FALSE;
    vector_push(&op->laws, &law->law);
    if (is_new_example(op, law))
        vector_push(&op->examples, &law->law);
    if (has_one_operand(law->law.type))
        law->trigger = term_symbol(store, law->operands[0]);
    if (law->trigger) {
        law->next_alike = map_get(&op->triggered, law->trigger);
        map_set(&op->triggered, law->trigger, (guint32)op->laws.length);
    } else {
        vector_push(&op->untriggered, &law->law);
    }
    return TRUE;
}

void theory_relearn(LggTheory *theory, LggSymbol symbol)
{
    Operator *op = own_operator(theory, symbol);
    operator_forget(op);
    for (gsize i = 0; i < op->declared.length; i++)
        op->shape |= op->declared.items[i]->type->shape;
    if (theory->rewriting)
        copy_shape(theory, op);
    for (gsize i = 0; i < op->declared.length; i++)
        list_law(theory->store, op, kept(op->declared.items[i]));
    for (gsize i = 0; i < op->laws.length; i++)
        learn(theory, op, kept(op->laws.items[i]));
}

/* Adding and taking back */

KeptLaw *law_new(LggTheory *theory, const LggLawType *type, LggSymbol symbol,
                 const LggTerm *operands, guint n_operands)
{
    KeptLaw *law = g_malloc(sizeof *law + n_operands * sizeof *operands);
    LggShape shape = theory_shape(theory, symbol) | type->shape;
    *law = (KeptLaw){.law = {type, theory, theory->store, symbol, shape, law->operands},
                     .declared = type,
                     .trusted = TRUE};
    for (guint i = 0; i < n_operands; i++)
        law->operands[i] = lgg_theory_normalize(theory, operands[i]);
    return law;
}

void law_forget_rules(KeptLaw *law)
{
    while (law->rules.length > 0)
        handles_clear(&vector_pop(&law->rules).variables);
}

void law_free(KeptLaw *law)
{
    law_forget_rules(law);
    handles_clear(&law->sides);
    vector_clear(&law->rules);
    g_free(law);
}

LggLawType *law_own_type(KeptLaw *law)
{
    law->own_type = *law->law.type;
    law->law.type = &law->own_type;
    return &law->own_type;
}

void theory_push_law(LggTheory *theory, KeptLaw *law)
{
    law->number = (guint32)theory->laws.length;
    vector_push(&theory->laws, &law->law);
    Operator *op = own_operator(theory, law->law.symbol);
    vector_push(&op->declared, &law->law);
    if (!law->trusted)
        theory->rewriting->n_untrusted++;
    if (law->law.type->shape & ~op->shape)
        theory_relearn(theory, op->symbol);
    else if (list_law(theory->store, op, law))
        learn(theory, op, law);
}

void theory_retract(LggTheory *theory, gsize n_laws)
{
    if (theory->laws.length == n_laws)
        return;
    while (theory->laws.length > n_laws) {
        KeptLaw *law = kept(vector_pop(&theory->laws));
        own_operator(theory, law->law.symbol)->declared.length--;
        if (!law->trusted)
            theory->rewriting->n_untrusted--;
        law_free(law);
    }
    if (theory->rewriting)
        theory->rewriting->n_checked = MIN(theory->rewriting->n_checked, n_laws);
    /* Operators are made in the order of their first laws. */
    while (theory->operators.length > 0 && vector_last(&theory->operators).declared.length == 0) {
        Operator *op = &vector_last(&theory->operators);
        operator_forget(op);
        if (theory->rewriting)
            copy_shape(theory, op);
        vector_clear(&op->declared);
        theory->operators.length--;
    }
    map_reset(&theory->operator_numbers);
    for (gsize i = 0; i < theory->operators.length; i++)
        map_set(&theory->operator_numbers, theory->operators.items[i].symbol, (guint32)i + 1);
    map_reset(&theory->operand_effects);
    theory->erasing_marks = theory->vanishing_marks = 0;
    for (gsize i = 0; i < theory->operators.length; i++)
        theory_relearn(theory, theory->operators.items[i].symbol);
}

/* Laws that hold only at a sort */

static Sort kind_of_symbol(LggStore *store, LggSymbol symbol)
{
    return sort_kind(store, symbol_sort(store, symbol));
}

void theory_meet_terms(LggTheory *theory, const LggTerm *terms, gsize n_terms)
{
    LggStore *store = theory->store;
    if (!theory->rewriting || !store->sorts)
        return;
    g_auto(HandleMap) kinds = {0};
    g_auto(Handles) subterms = {0};
    term_subterms(store, terms, n_terms, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        Sort sort = term_sort(store, subterms.items[i]);
        if (sort && sort_is_kind(store, sort))
            map_set(&kinds, sort, TRUE);
    }
    g_auto(Tuples) changed = {.width = 1};
    for (gsize i = 0; kinds.sparse.count > 0 && i < theory->laws.length; i++) {
        KeptLaw *law = kept(theory->laws.items[i]);
        if (!law->sorted || law->met_errors ||
            !map_get(&kinds, kind_of_symbol(store, law->law.symbol)))
            continue;
        law_own_type(law)->effect = LGG_EFFECT_GENERAL;
        law->open = law->met_errors = TRUE;
        tuples_add(&changed, &law->law.symbol);
    }
    for (guint32 i = 0; i < changed.count; i++)
        theory_relearn(theory, changed.entries.items[i]);
}
