/* Adds equations to a theory, in rounds. A round takes first the equations that spell a plugin's
 * law, then those that make a group, and then the rest as rules. If it has to refuse an optional
 * one that is already in force, it is taken back whole, and the next goes without that one. */
#include "equations.h"

#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "core/theory/open.h"
#include "core/theory/registry.h"
#include "group.h"
#include "rewrite.h"
#include "settle.h"
#include "subterm.h"

typedef struct {
    LggTheory *theory;
    const LggLawType *type;
    Equation *equations;
    gsize n;
    gsize n_before;  /* laws */
    Handles origins; /* by law from `n_before`: the index of its equation */
    Handles pending; /* the equations that are not yet placed, as an index and the two sides */
    gboolean again;
    GError *failure;
} Round;

/* Takes the `reason`. FALSE if the equation was needed, or the reason is the budget. */
static gboolean refuse(Round *round, gsize index, GError *reason)
{
    Equation *equation = &round->equations[index];
    gboolean bearable = equation->optional && reason->code != LGG_ERROR_LIMIT;
    GError **place = bearable ? &equation->refusal : &round->failure;
    if (*place)
        g_error_free(reason);
    else
        *place = reason;
    return bearable;
}

static gboolean refuse_by_name(Round *round, gsize index, GError *reason)
{
    const Equation *equation = &round->equations[index];
    g_autoptr(GString) text = g_string_new(NULL);
    if ((guint64)term_size(round->theory->store, equation->left) +
            term_size(round->theory->store, equation->right) >
        200)
        g_string_append(text, "an equation");
    else
        append_equation(text, round->theory, equation->left, equation->right);
    g_prefix_error(&reason, "%s%s: ", text->str, equation->optional ? "" : " cannot be a law");
    return refuse(round, index, reason);
}

static void note_origin(Round *round, gsize index)
{
    while (round->n_before + round->origins.length < round->theory->laws.length)
        vector_push(&round->origins, (guint32)index);
}

/* Known laws */

/* Commutativity, associativity, and then the laws that depend on them. */
static guint stage_of(const Spelling *spelling)
{
    return spelling->type->shape == LGG_SHAPE_UNORDERED ? 0 : spelling->type->shape ? 1 : 2;
}

static gboolean declare_spelled(Round *round, const Spelling *spellings)
{
    /* Needed equations go first, so that a contradiction falls on an optional one. */
    for (guint turn = 0; turn < 6; turn++) {
        for (gsize i = 0; i < round->n; i++) {
            const Spelling *each = &spellings[i];
            if (!each->type || 2 * stage_of(each) + !!round->equations[i].optional != turn)
                continue;
            GError *reason = NULL;
            if (!theory_declare(round->theory, each->type, each->symbol, &each->operand,
                                each->type->n_operands, each->type->shape ? 0 : each->sort,
                                &reason) &&
                !refuse(round, i, reason))
                return FALSE;
            note_origin(round, i);
        }
    }
    return TRUE;
}

static gboolean take_known_laws(Round *round)
{
    g_autofree Spelling *spellings = g_new(Spelling, round->n);
    statements_recognize(theory_statements(round->theory), round->theory->store, round->equations,
                         round->n, spellings);
    if (!declare_spelled(round, spellings) || !laws_get_rules(round->theory, &round->failure))
        return FALSE;
    for (gsize i = 0; i < round->n; i++) {
        const Equation *each = &round->equations[i];
        if (!spellings[i].type && !each->refusal)
            handles_append(&round->pending, (guint32[]){(guint32)i, each->left, each->right}, 3);
    }
    return TRUE;
}

/* Groups and rules */

/* Normalizes the pending equations, and forgets those that hold already. */
static gboolean simplify_pending(Round *round)
{
    gsize kept_length = 0;
    for (gsize at = 0; at < round->pending.length; at += 3) {
        const guint32 *entry = round->pending.items + at;
        guint32 normal[] = {entry[0], lgg_theory_normalize(round->theory, entry[1]),
                            lgg_theory_normalize(round->theory, entry[2])};
        if (!theory_spend(round->theory, 256, &round->failure))
            return FALSE;
        if (normal[1] == normal[2])
            continue;
        memcpy(round->pending.items + kept_length, normal, sizeof normal);
        kept_length += 3;
    }
    round->pending.length = kept_length;
    return TRUE;
}

static void take_groups(Round *round)
{
    for (gsize at = 0; at < round->pending.length; at += 3) {
        const guint32 *entry = round->pending.items + at;
        AbelianGroup group = group_spelled(round->theory, entry[1], entry[2]);
        if (!group.sum)
            group = group_spelled(round->theory, entry[2], entry[1]);
        if (!group.sum)
            continue;
        group_declare(round->theory, round->type, group);
        note_origin(round, entry[0]);
    }
}

/* One argument of `left` is `right`, and the others are different variables for any term. */
static gboolean is_absorption(const LggTheory *theory, LggTerm left, LggTerm right)
{
    const LggStore *store = theory->store;
    guint arity = term_n_args(store, left);
    if (arity > MOST_ERASED_ARITY || theory_shape(theory, term_symbol(store, left)) ||
        term_has_open(store, right))
        return FALSE;
    guint n_absorbers = 0;
    for (guint i = 0; i < arity; i++) {
        LggTerm arg = term_arg(store, left, i);
        if (arg == right)
            n_absorbers++;
        else if (!variable_fills(store, arg, term_symbol(store, left), i) ||
                 open_part_occurs(store, arg, term_args(store, left), i))
            return FALSE;
    }
    return n_absorbers == 1;
}

/* The largest subterms without variables, which are what the search must know of. */
static void find_operands(const LggStore *store, const LggTerm *sides, Tuples *operands)
{
    if (!term_has_open(store, sides[1]))
        tuples_add(operands, &sides[1]);
    g_auto(Handles) subterms = {0};
    term_subterms(store, sides, 1, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        for (guint k = 0; k < term_n_args(store, term); k++)
            if ((term == sides[0] || term_has_open(store, term)) &&
                !term_has_open(store, term_arg(store, term, k)))
                tuples_add(operands, (LggTerm[]){term_arg(store, term, k)});
    }
}

/* Puts open parts for the variables. TRUE if one has a sort that is no kind. */
static gboolean open_variables(LggTheory *theory, LggTerm *sides)
{
    LggStore *store = theory->store;
    g_auto(Handles) variables = {0};
    g_auto(Handles) parts = {0};
    gboolean sorted = FALSE;
    term_variables(store, sides[0], &variables);
    for (guint32 i = 0; i < variables.length; i++) {
        Sort sort = term_sort(store, variables.items[i]);
        sorted |= sort && !sort_is_kind(store, sort);
        vector_push(&parts, open_part(theory, i, sort));
    }
    for (guint i = 0; i < 2; i++)
        sides[i] = theory_instantiate(theory->rewriting->shapes, sides[i], MARK_VARIABLE,
                                      variables.items, parts.items, (guint)parts.length);
    return sorted;
}

static void push_rule(Round *round, LggTerm *sides)
{
    LggTheory *theory = round->theory;
    gboolean sorted = open_variables(theory, sides);
    g_auto(Tuples) operands = {.width = 1};
    find_operands(theory->store, sides, &operands);
    LggSymbol symbol = term_symbol(theory->store, sides[0]);
    KeptLaw *law = law_new(theory, round->type, symbol, operands.entries.items, operands.count);
    LggLawType *type = law_own_type(law);
    type->arity = store_symbol(theory->store, symbol)->arity;
    type->n_operands = operands.count;
    if (is_absorption(theory, sides[0], sides[1]))
        type->effect = LGG_EFFECT_ERASE;
    law->trusted = FALSE;
    law->sorted = sorted;
    handles_append(&law->sides, sides, 2);
    law_make_rules(law);
    law_use_rules(law);
    theory->rewriting->of_constants |= type->arity == 0;
    theory_push_law(theory, law);
    theory_note_operands(theory, law);
}

/* Makes the sides of a pending entry a rule, if they can be one. */
static gboolean orient(const Round *round, guint32 *entry, GError **error)
{
    if (round->equations[entry[0]].directed)
        return equation_is_rule(round->theory, entry[1], entry[2], error);
    return equation_orient(round->theory, &entry[1], &entry[2], error);
}

static gboolean take_rules(Round *round)
{
    gsize n_left = 0;
    for (gsize at = 0; at < round->pending.length; at += 3) {
        guint32 entry[3];
        memcpy(entry, round->pending.items + at, sizeof entry);
        if (orient(round, entry, NULL)) {
            push_rule(round, entry + 1);
            note_origin(round, entry[0]);
        } else {
            memmove(round->pending.items + n_left, round->pending.items + at, sizeof entry);
            n_left += 3;
        }
        if (!theory_spend(round->theory, 256, &round->failure))
            return FALSE;
    }
    round->pending.length = n_left;
    return TRUE;
}

/* The reason is about the normal forms of the sides, so it shows them if they are not as written.
 */
static void explain_reduction(const Round *round, const guint32 *entry, GError **reason)
{
    const Equation *equation = &round->equations[entry[0]];
    LggTheory *shapes = round->theory->rewriting->shapes;
    LggTerm left = lgg_theory_normalize(shapes, equation->left);
    LggTerm right = lgg_theory_normalize(shapes, equation->right);
    if ((left == entry[1] && right == entry[2]) || (left == entry[2] && right == entry[1]))
        return;
    g_autoptr(GString) text = g_string_new(NULL);
    append_equation(text, round->theory, entry[1], entry[2]);
    g_prefix_error(reason, "the other laws make it %s, where ", text->str);
}

/* What is outside the class may still follow from the rest. */
static gboolean refuse_pending(Round *round)
{
    for (gsize at = 0; at < round->pending.length; at += 3) {
        guint32 *entry = round->pending.items + at;
        GError *reason = NULL;
        if (lgg_theory_normalize(round->theory, entry[1]) ==
                lgg_theory_normalize(round->theory, entry[2]) ||
            orient(round, entry, &reason))
            continue;
        explain_reduction(round, entry, &reason);
        if (!refuse_by_name(round, entry[0], reason))
            return FALSE;
    }
    return TRUE;
}

/* Rounds */

static gboolean is_optional(const Round *round, const KeptLaw *law)
{
    return law->number >= round->n_before &&
           round->equations[round->origins.items[law->number - round->n_before]].optional;
}

static guint32 origin_of(const Round *round, const KeptLaw *law)
{
    return round->origins.items[law->number - round->n_before];
}

static const KeptLaw *on_conflict(gpointer data, const KeptLaw *one, const KeptLaw *other,
                                  GError *reason)
{
    Round *round = data;
    if (!is_optional(round, one) ||
        (is_optional(round, other) && origin_of(round, other) > origin_of(round, one)))
        one = other;
    if (!is_optional(round, one)) {
        round->failure = reason;
        return NULL;
    }
    round->again = TRUE;
    refuse(round, origin_of(round, one), reason);
    return one;
}

static gboolean run_round(Round *round)
{
    LggTheory *theory = round->theory;
    round->origins.length = round->pending.length = 0;
    round->again = FALSE;
    if (!take_known_laws(round) || !simplify_pending(round))
        return FALSE;
    gsize first_rule = theory->laws.length;
    take_groups(round);
    if ((theory->laws.length > first_rule && !simplify_pending(round)) || !take_rules(round))
        return FALSE;
    g_auto(Tuples) heads = {.width = 1};
    for (gsize i = first_rule; i < theory->laws.length; i++)
        if (tuples_add(&heads, &theory->laws.items[i]->symbol))
            theory_renormalize_operands(theory, theory->laws.items[i]->symbol);
    /* An equation outside the class is the plainer fault, so a needed one is named first. */
    gboolean any_optional = FALSE;
    for (gsize i = 0; i < round->n; i++)
        any_optional |= round->equations[i].optional;
    if (!any_optional && !refuse_pending(round))
        return FALSE;
    GError *limit = NULL;
    if (!laws_settle(theory, on_conflict, round, &limit) && !round->failure)
        round->failure = g_steal_pointer(&limit);
    g_clear_error(&limit);
    return !round->failure && (round->again || !any_optional || refuse_pending(round));
}

static gboolean check_forms(Round *round)
{
    for (gsize i = 0; i < round->n; i++) {
        const Equation *each = &round->equations[i];
        GError *reason = NULL;
        if (!equation_check_form(round->theory->store, each->left, each->right, &reason) &&
            !refuse_by_name(round, i, reason))
            return FALSE;
    }
    return TRUE;
}

gboolean theory_add_equations(LggTheory *theory, Equation *equations, gsize n, GError **error)
{
    if (n == 0)
        return TRUE;
    Round round = {.theory = theory,
                   .type = registry_law_type(theory->registry, EQUATION_LAW, error),
                   .equations = equations,
                   .n = n,
                   .n_before = theory->laws.length};
    if (!round.type)
        return FALSE;
    gboolean taken = check_forms(&round);
    for (round.again = taken; round.again;) {
        taken = run_round(&round);
        round.again &= taken;
        if (!taken || round.again)
            laws_take_back(theory, round.n_before);
    }
    handles_clear(&round.origins);
    handles_clear(&round.pending);
    if (!taken)
        g_propagate_error(error, round.failure);
    return taken;
}
