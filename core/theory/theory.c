/* Declaring laws. Normal forms are in normal.c, splits in split.c. */
#include "theory.h"

#include "core/terms/sort.h"
#include "registry.h"

/* A law and its operands, in one block. */
typedef struct {
    LggLaw law;
    LggTerm operands[];
} OwnedLaw;

LggTheory *lgg_theory_new(const LggRegistry *registry, LggStore *store)
{
    LggTheory *theory = g_new(LggTheory, 1);
    *theory = (LggTheory){.registry = registry, .store = store};
    return theory;
}

static void operator_clear(Operator *op)
{
    vector_clear(&op->laws);
    handles_clear(&op->absorbers);
}

void lgg_theory_free(LggTheory *theory)
{
    if (!theory)
        return;
    for (gsize i = 0; i < theory->laws.length; i++)
        g_free(theory->laws.items[i]);
    for (gsize i = 0; i < theory->operators.length; i++)
        operator_clear(&theory->operators.items[i]);
    vector_clear(&theory->laws);
    vector_clear(&theory->operators);
    map_clear(&theory->operator_numbers);
    map_clear(&theory->operand_effects);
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

guint operator_erasing_sides(const Operator *op, LggTerm term)
{
    for (gsize i = 0; op && i < op->absorbers.length; i += 2)
        if (op->absorbers.items[i] == term)
            return op->absorbers.items[i + 1];
    return 0;
}

/* What the laws do */

/* A bit for each argument at which `operand`, beside a fresh constant, gives `result`. */
static guint sides_giving(LggTheory *theory, LggSymbol symbol, LggTerm operand, LggTerm result)
{
    LggStore *store = theory->store;
    LggTerm other = theory_probe(theory, 0);
    guint32 mark = store_n_terms(store);
    guint8 applied = store_symbol(store, symbol)->applied;
    guint left = lgg_theory_apply(theory, symbol, (LggTerm[]){operand, other}, 2) == result;
    guint right = lgg_theory_apply(theory, symbol, (LggTerm[]){other, operand}, 2) == result;
    /* The trial leaves no trace, so a law for a symbol that no input has costs nothing. */
    store_rewind(store, mark);
    store->symbols.items[symbol].applied = applied;
    return left | right << 1;
}

static void learn(LggTheory *theory, Operator *op, const LggLaw *law)
{
    LggEffect effect = law->type->effect;
    LggTerm operand = law->type->n_operands ? law->operands[0] : LGG_NO_TERM;
    /* What is known of an effect holds only if no other law reaches into its operand. */
    if (operand && theory_operator(theory, term_symbol(theory->store, operand)))
        effect = LGG_EFFECT_GENERAL;

    if (effect == LGG_EFFECT_ERASE && !operator_erasing_sides(op, operand)) {
        guint sides = sides_giving(theory, op->symbol, operand, operand);
        handles_append(&op->absorbers, (guint32[]){operand, sides}, 2);
        theory->erasing_marks |= term_marks(theory->store, operand);
    } else if (effect == LGG_EFFECT_VANISH) {
        if (sides_giving(theory, op->symbol, operand, theory_probe(theory, 0)) == 3)
            op->neutral = operand;
        op->collapses = TRUE;
        theory->vanishing_marks |= term_marks(theory->store, operand);
    } else if (effect != LGG_EFFECT_ERASE) {
        op->collapses = op->general = TRUE;
        op->merges |= effect == LGG_EFFECT_MERGE;
        op->unknown |= effect != LGG_EFFECT_MERGE;
        theory->vanishing_marks = G_MAXUINT32;
    }
    if (operand)
        map_set(&theory->operand_effects, operand,
                map_get(&theory->operand_effects, operand) | 1U << law->type->effect);
}

static Operator *own_operator(LggTheory *theory, LggSymbol symbol)
{
    if (!theory_operator(theory, symbol)) {
        vector_push(&theory->operators, (Operator){.symbol = symbol});
        map_set(&theory->operator_numbers, symbol, (guint32)theory->operators.length);
    }
    return (Operator *)theory_operator(theory, symbol);
}

/* Gathers the symbol's shape and laws afresh, and learns what they do together. */
static void assemble(LggTheory *theory, LggSymbol symbol)
{
    Operator *op = own_operator(theory, symbol);
    operator_clear(op);
    *op = (Operator){.symbol = symbol};
    for (gsize i = 0; i < theory->laws.length; i++) {
        LggLaw *law = theory->laws.items[i];
        if (law->symbol != symbol)
            continue;
        op->shape |= law->type->shape;
        if (law->type->reduce || law->type->split)
            vector_push(&op->laws, law);
    }
    for (gsize i = 0; i < theory->laws.length; i++)
        if (theory->laws.items[i]->symbol == symbol)
            theory->laws.items[i]->shape = op->shape;
    for (gsize i = 0; i < op->laws.length; i++)
        learn(theory, op, op->laws.items[i]);
}

/* A new law may change the normal form of a compound operand of an older one. */
static void renormalize_operands(LggTheory *theory, LggSymbol changed)
{
    for (gsize i = 0; i < theory->laws.length; i++) {
        OwnedLaw *owned = (OwnedLaw *)theory->laws.items[i];
        for (guint k = 0; owned->law.symbol != changed && k < owned->law.type->n_operands; k++) {
            if (term_n_args(theory->store, owned->operands[k]) == 0)
                continue;
            owned->operands[k] = lgg_theory_normalize(theory, owned->operands[k]);
            assemble(theory, owned->law.symbol);
        }
    }
}

/* Declaring */

static gboolean fits_sorts(LggStore *store, const LggLawType *type, LggSymbol symbol,
                           const LggTerm *operands)
{
    if (type->arity != 2 || symbol_n_profiles(store, symbol) == 0)
        return TRUE;
    Sort kinds[3];
    for (guint i = 0; i < 3; i++)
        kinds[i] = sort_kind(store, symbol_profile(store, symbol, 0)[i]);
    Sort operand = type->n_operands ? term_sort(store, operands[0]) : 0;
    gboolean left = sort_leq(store, kinds[0], kinds[2]);
    gboolean right = sort_leq(store, kinds[1], kinds[2]);
    if (type->effect == LGG_EFFECT_ERASE)
        return (left || right) && sort_leq(store, operand, kinds[2]);
    if (type->effect == LGG_EFFECT_VANISH)
        return (left && sort_leq(store, operand, kinds[1])) ||
               (right && sort_leq(store, operand, kinds[0]));
    if (type->shape & LGG_SHAPE_FLAT)
        return left && right;
    return !type->shape || sort_leq(store, kinds[0], kinds[1]);
}

static gboolean check_form(LggStore *store, const LggLawType *type, LggSymbol symbol,
                           const LggTerm *operands, guint n_operands, GError **error)
{
    const Symbol *head = store_symbol(store, symbol);
    guint32 marks = 0;
    for (guint i = 0; i < n_operands; i++)
        marks |= term_marks(store, operands[i]);

    if (n_operands != type->n_operands)
        g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY, "%s takes %u argument%s, as in %s",
                    type->name, type->n_operands + 1, type->n_operands ? "s" : "", type->usage);
    else if (head->arity != type->arity || head->kind == SYMBOL_VARIABLE)
        g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY,
                    "%s needs a symbol of arity %u, but '%s' has arity %u", type->name, type->arity,
                    head->name, head->arity);
    else if (marks & MARK_VARIABLE)
        g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY,
                    "a declaration such as %s cannot hold a variable", type->usage);
    else if (!fits_sorts(store, type, symbol, operands))
        g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY, "%s does not fit the sorts of '%s'",
                    type->name, lgg_symbol_name(store, symbol));
    else
        return TRUE;
    return FALSE;
}

static gboolean is_repeat(const LggTheory *theory, const LggLaw *law)
{
    for (gsize i = 0; i < theory->laws.length; i++) {
        const LggLaw *known = theory->laws.items[i];
        if (known->type == law->type && known->symbol == law->symbol &&
            !memcmp(known->operands, law->operands, law->type->n_operands * sizeof(LggTerm)))
            return TRUE;
    }
    return FALSE;
}

/* Asks each of the symbol's laws whether it can work with the shape that `added` makes. */
static gboolean laws_accept(const LggTheory *theory, const LggLaw *added, GError **error)
{
    for (gsize i = 0; i <= theory->laws.length; i++) {
        LggLaw law = i < theory->laws.length ? *theory->laws.items[i] : *added;
        law.shape = added->shape;
        if (law.symbol == added->symbol && law.type->check && !law.type->check(&law, error)) {
            if (error && !*error)
                g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY, "%s cannot be declared here",
                            law.type->name);
            return FALSE;
        }
    }
    return TRUE;
}

/* Takes back the last law, by learning again from the others. */
static void retract(LggTheory *theory)
{
    g_free(vector_pop(&theory->laws));
    map_reset(&theory->operand_effects);
    theory->erasing_marks = theory->vanishing_marks = 0;
    for (gsize i = 0; i < theory->operators.length; i++)
        assemble(theory, theory->operators.items[i].symbol);
}

gboolean lgg_theory_declare(LggTheory *theory, const char *name, LggSymbol symbol,
                            const LggTerm *operands, guint n_operands, GError **error)
{
    LggStore *store = theory->store;
    const LggLawType *type = registry_law_type(theory->registry, name, error);
    if (!type || !check_form(store, type, symbol, operands, n_operands, error))
        return FALSE;

    g_autofree OwnedLaw *owned = g_malloc(sizeof *owned + n_operands * sizeof *operands);
    LggShape shape = theory_shape(theory, symbol) | type->shape;
    owned->law = (LggLaw){type, theory, store, symbol, shape, owned->operands};
    for (guint i = 0; i < n_operands; i++)
        owned->operands[i] = lgg_theory_normalize(theory, operands[i]);
    if (is_repeat(theory, &owned->law))
        return TRUE;
    if (!laws_accept(theory, &owned->law, error))
        return FALSE;

    vector_push(&theory->laws, (LggLaw *)g_steal_pointer(&owned));
    assemble(theory, symbol);
    if (!theory_check_consistency(theory, theory_operator(theory, symbol), error)) {
        retract(theory);
        return FALSE;
    }
    if (store_symbol(store, symbol)->applied)
        renormalize_operands(theory, symbol);
    if (shape & LGG_SHAPE_FLAT)
        store->symbols.items[symbol].flat = TRUE;
    if (shape & LGG_SHAPE_UNORDERED)
        symbol_set_commutes(store, symbol);
    return TRUE;
}

void theory_meet_terms(G_GNUC_UNUSED LggTheory *theory, G_GNUC_UNUSED const LggTerm *terms,
                       G_GNUC_UNUSED gsize n_terms)
{
}
