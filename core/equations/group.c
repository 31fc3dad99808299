#include "group.h"

#include "core/terms/tower.h"
#include "core/theory/open.h"
#include "statement.h"

/* Recognizing */

static gboolean has_laws(const LggTheory *theory, LggSymbol symbol)
{
    return theory_operator(theory, symbol) || symbol_is_iterated(theory->store, symbol);
}

/* The group if `left` is X + X or X + -X, whatever the laws of the sum. */
static AbelianGroup group_of_sum(const LggTheory *theory, LggTerm left)
{
    const LggStore *store = theory->store;
    LggSymbol sum = term_symbol(store, left);
    if (theory_shape(theory, sum) != (LGG_SHAPE_FLAT | LGG_SHAPE_UNORDERED) ||
        term_n_args(store, left) != 2)
        return (AbelianGroup){0};
    /* Operands are sorted by handle, and a term is newer than its argument. */
    LggTerm variable = term_arg(store, left, 0);
    LggTerm other = term_arg(store, left, 1);
    if (!variable_fills(store, variable, sum, 0) || !variable_fills(store, variable, sum, 1))
        return (AbelianGroup){0};
    if (other == variable)
        return (AbelianGroup){sum, 0};
    if (term_n_args(store, other) == 1 && term_arg(store, other, 0) == variable)
        return (AbelianGroup){sum, term_symbol(store, other)};
    return (AbelianGroup){0};
}

AbelianGroup group_spelled(const LggTheory *theory, LggTerm left, LggTerm right)
{
    AbelianGroup group = group_of_sum(theory, left);
    const Operator *op = theory_operator(theory, group.sum);
    if (!group.sum || op->neutral != right || op->group.sum ||
        (group.inverse && has_laws(theory, group.inverse)))
        return (AbelianGroup){0};
    return group;
}

gboolean group_lacks_unit(const LggTheory *theory, LggTerm left, LggTerm right)
{
    AbelianGroup group = group_of_sum(theory, left);
    return group.sum && !theory_operator(theory, group.sum)->neutral &&
           !(term_marks(theory->store, right) & MARK_VARIABLE);
}

/* The sum */

static LggTerm inverse_of(const LggLaw *law, LggTerm term)
{
    LggSymbol inverse = kept(law)->group.inverse;
    return inverse ? lgg_theory_apply(law->theory, inverse, &term, 1) : term;
}

static LggTerm zero_of(const LggLaw *law)
{
    return law->operands[0];
}

/* Each operand cancels the latest one before it that is its inverse. Operands are sorted, so -a
 * comes after a. */
static LggTerm cancel(const LggLaw *law, LggTerm *args, guint *n_args)
{
    LggSymbol inverse = kept(law)->group.inverse;
    g_auto(HandleMap) ends = {0}; /* by term: past the last copy that is left, plus 1 */
    guint n = *n_args;
    for (guint i = 0; i < n; i++) {
        LggTerm term = args[i];
        LggTerm partner = term;
        if (inverse)
            partner = term_symbol(law->store, term) == inverse ? term_arg(law->store, term, 0) : 0;
        guint end = partner ? map_get(&ends, partner) : 0;
        if (end > 1 && args[end - 2] == partner) {
            args[end - 2] = args[i] = LGG_NO_TERM;
            map_set(&ends, partner, end - 1);
        } else {
            map_set(&ends, term, i + 2);
        }
    }
    *n_args = 0;
    for (guint i = 0; i < n; i++)
        if (args[i])
            args[(*n_args)++] = args[i];
    return *n_args == 0 ? zero_of(law) : LGG_NO_TERM;
}

/* Any term t is * + (t - *). */
static void split_sum(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    LggTerm any = lgg_splits_open(splits, 0);
    LggTerm rest =
        lgg_theory_apply(law->theory, law->symbol, (LggTerm[]){term, inverse_of(law, any)}, 2);
    if (lgg_splits_add(splits, (LggTerm[]){any, rest}))
        lgg_splits_add(splits, (LggTerm[]){rest, any});
}

/* The inverse */

static LggTerm invert(const LggLaw *law, LggTerm *args, G_GNUC_UNUSED guint *n_args)
{
    LggStore *store = law->store;
    LggSymbol sum = kept(law)->group.sum;
    if (term_symbol(store, args[0]) == law->symbol)
        return term_arg(store, args[0], 0);
    if (term_symbol(store, args[0]) != sum)
        return args[0] == zero_of(law) ? args[0] : LGG_NO_TERM;
    g_auto(Handles) operands = {0};
    for (guint i = 0; i < term_n_args(store, args[0]); i++)
        vector_push(&operands, inverse_of(law, term_arg(store, args[0], i)));
    return lgg_theory_apply(law->theory, sum, operands.items, (guint)operands.length);
}

static void split_inverse(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    lgg_splits_add(splits, (LggTerm[]){inverse_of(law, term)});
}

/* Declaring */

static KeptLaw *group_law(LggTheory *theory, const LggLawType *type, AbelianGroup group,
                          LggSymbol symbol)
{
    KeptLaw *law = law_new(theory, type, symbol, &theory_operator(theory, group.sum)->neutral, 1);
    LggLawType *own = law_own_type(law);
    own->arity = store_symbol(theory->store, symbol)->arity;
    own->n_operands = 1;
    own->reduce = symbol == group.sum ? cancel : invert;
    own->split = symbol == group.sum ? split_sum : split_inverse;
    law->group = group;
    law->open = symbol == group.sum;
    law->trusted = FALSE;
    return law;
}

static LggTerm plus(LggStore *store, AbelianGroup group, LggTerm one, LggTerm other)
{
    return store_apply(store, group.sum, (LggTerm[]){one, other}, 2);
}

static LggTerm minus(LggStore *store, AbelianGroup group, LggTerm term)
{
    return group.inverse ? store_apply(store, group.inverse, &term, 1) : term;
}

void group_declare(LggTheory *theory, const LggLawType *type, AbelianGroup group)
{
    LggStore *store = theory->store;
    LggTerm zero = theory_operator(theory, group.sum)->neutral;
    LggTerm x = open_part(theory, 0, 0);
    LggTerm y = open_part(theory, 1, 0);
    LggTerm minus_x = minus(store, group, x);

    KeptLaw *law = group_law(theory, type, group, group.sum);
    handles_append(&law->sides, (LggTerm[]){plus(store, group, x, minus_x), zero}, 2);
    theory_push_law(theory, law);
    if (!group.inverse)
        return;
    LggTerm consequences[][2] = {
        {minus(store, group, zero), zero},
        {minus(store, group, minus_x), x},
        {minus(store, group, plus(store, group, x, y)),
         plus(store, group, minus_x, minus(store, group, y))},
    };
    law = group_law(theory, type, group, group.inverse);
    for (gsize i = 0; i < G_N_ELEMENTS(consequences); i++)
        handles_append(&law->sides, consequences[i], 2);
    theory_push_law(theory, law);
}
