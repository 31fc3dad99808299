/* Checks a declaration, and puts it in force. */
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "law.h"
#include "registry.h"
#include "variadic.h"

gboolean theory_spend(LggTheory *theory, gsize steps, GError **error)
{
    if (!theory->budget || budget_spend(theory->budget, steps))
        return TRUE;
    LggStop stop = theory->budget->stop;
    g_set_error(error, LGG_ERROR, LGG_ERROR_LIMIT, "%s while checking the laws",
                stop == LGG_STOP_CANCELLED ? "interrupted"
                : stop == LGG_STOP_MEMORY  ? "out of memory"
                                           : "out of time");
    return FALSE;
}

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

/* The law's slot in the index: one that holds an equal law, or else an empty one. A slot outlives a
 * law that is taken back, so what it leads to is compared in full. */
static Slot *find_repeat(LggTheory *theory, const KeptLaw *law, guint32 *hash)
{
    guint n_operands = law->declared->n_operands;
    *hash = (guint32)hash_mix(hash_handles(law->law.symbol, law->operands, n_operands),
                              g_str_hash(law->declared->name));
    Slot *slot = slots_probe(&theory->law_index, *hash, NULL);
    for (; slot->handle; slot = slots_probe(&theory->law_index, *hash, slot)) {
        if (slot->handle > theory->laws.length)
            continue;
        const KeptLaw *known = kept(theory->laws.items[slot->handle - 1]);
        if (known->declared == law->declared && known->law.symbol == law->law.symbol &&
            known->sort == law->sort &&
            !memcmp(known->operands, law->operands, n_operands * sizeof(LggTerm)))
            break;
    }
    return slot;
}

static gboolean accepts_shape(const KeptLaw *law, LggShape shape, GError **error)
{
    LggLaw shaped = law->law;
    shaped.type = law->declared;
    shaped.shape = shape;
    if (!shaped.type->check || shaped.type->check(&shaped, error))
        return TRUE;
    if (error && !*error)
        g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY, "%s cannot be declared here",
                    shaped.type->name);
    return FALSE;
}

/* A new shape concerns all laws of the symbol. */
static gboolean laws_accept(const LggTheory *theory, const KeptLaw *added, GError **error)
{
    const Operator *op = theory_operator(theory, added->law.symbol);
    for (gsize i = 0; op && op->shape != added->law.shape && i < op->declared.length; i++)
        if (!accepts_shape(kept(op->declared.items[i]), added->law.shape, error))
            return FALSE;
    return accepts_shape(added, added->law.shape, error);
}

/* A symbol with equations is left to the check of their overlaps. */
static gboolean laws_agree(LggTheory *theory, const KeptLaw *added, GError **error)
{
    const Operator *op = theory_operator(theory, added->law.symbol);
    for (gsize i = 0; theory->rewriting && theory->rewriting->n_untrusted && i < op->laws.length;
         i++)
        if (!kept(op->laws.items[i])->trusted)
            return TRUE;
    for (gsize i = 0; added->declared->shape && i < op->laws.length; i++)
        if (!theory_spend(theory, 256, error) || !law_check_consistency(op->laws.items[i], error))
            return FALSE;
    return law_check_consistency(&added->law, error);
}

void theory_note_operands(LggTheory *theory, const KeptLaw *law)
{
    const LggStore *store = theory->store;
    g_auto(Handles) subterms = {0};
    for (guint k = 0; k < law->law.type->n_operands; k++)
        if (term_n_args(store, law->operands[k]) > 0)
            term_subterms(store, &law->operands[k], 1, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        if (term_n_args(store, subterms.items[i]) > 0)
            map_set(&theory->operand_symbols, term_symbol(store, subterms.items[i]), TRUE);
}

void theory_renormalize_operands(LggTheory *theory, LggSymbol symbol)
{
    if (!map_get(&theory->operand_symbols, symbol))
        return;
    g_auto(Tuples) affected = {.width = 1};
    for (gsize i = 0; i < theory->laws.length; i++) {
        KeptLaw *law = kept(theory->laws.items[i]);
        for (guint k = 0; law->law.symbol != symbol && k < law->law.type->n_operands; k++) {
            if (term_n_args(theory->store, law->operands[k]) == 0)
                continue;
            law->operands[k] = lgg_theory_normalize(theory, law->operands[k]);
            tuples_add(&affected, &law->law.symbol);
        }
    }
    for (guint32 i = 0; i < affected.count; i++)
        theory_relearn(theory, affected.entries.items[i]);
    if (theory->rewriting)
        theory->rewriting->n_checked = 0;
}

gboolean theory_declare(LggTheory *theory, const LggLawType *type, LggSymbol symbol,
                        const LggTerm *operands, guint n_operands, Sort sort, GError **error)
{
    LggStore *store = theory->store;
    if (!theory_spend(theory, 256, error) ||
        !check_form(store, type, symbol, operands, n_operands, error) ||
        !theory_check_variadic(theory, type, symbol, error))
        return FALSE;
    g_autoptr(KeptLaw) owned = law_new(theory, type, symbol, operands, n_operands);
    KeptLaw *law = owned;
    law->sort = sort;
    law->open = type->effect == LGG_EFFECT_GENERAL && type->split &&
                registry_law_may_open(theory->registry, type);
    guint32 hash = 0;
    Slot *slot = find_repeat(theory, law, &hash);
    if (slot->handle)
        return TRUE;
    if (!laws_accept(theory, law, error))
        return FALSE;

    if (law->open)
        theory_rewriting(theory);
    theory_push_law(theory, g_steal_pointer(&owned));
    slots_fill(&theory->law_index, slot, hash, law->number + 1);
    if (!laws_agree(theory, law, error)) {
        theory_retract(theory, law->number);
        return FALSE;
    }
    theory_note_operands(theory, law);
    theory_renormalize_operands(theory, symbol);
    if (law->law.shape & LGG_SHAPE_VARIADIC)
        store->symbols.items[symbol].variadic = TRUE;
    if (law->law.shape & LGG_SHAPE_FLAT)
        store->symbols.items[symbol].flat = TRUE;
    if (law->law.shape & LGG_SHAPE_UNORDERED)
        symbol_set_commutes(store, symbol);
    return TRUE;
}
