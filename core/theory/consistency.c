/* Finds laws that contradict each other, by their critical pairs: an application to the laws' own
 * operands and to fresh constants must have one normal form, whichever law or bracket comes
 * first. */
#include "theory.h"

typedef struct {
    LggTheory *theory;
    const Operator *op;
    LggTerm one, other; /* the terms found to be equal */
} Inquiry;

static gboolean agree(Inquiry *inquiry, LggTerm one, LggTerm other)
{
    inquiry->one = one;
    inquiry->other = other;
    return one == other;
}

static LggTerm apply(const Inquiry *inquiry, LggTerm left, LggTerm right)
{
    return lgg_theory_apply(inquiry->theory, inquiry->op->symbol, (LggTerm[]){left, right}, 2);
}

static gboolean laws_agree(Inquiry *inquiry, LggTerm left, LggTerm right)
{
    const Operator *op = inquiry->op;
    if (operator_is_unordered(op) && left > right)
        return TRUE;
    for (gsize i = 0; i < op->laws.length; i++) {
        const LggLaw *law = op->laws.items[i];
        LggTerm args[] = {left, right};
        guint n_args = 2;
        LggTerm result = law->type->reduce ? law->type->reduce(law, args, &n_args) : LGG_NO_TERM;
        if (!result && n_args == 1)
            result = args[0];
        if (result && !agree(inquiry, apply(inquiry, left, right), result))
            return FALSE;
    }
    return TRUE;
}

static gboolean brackets_agree(Inquiry *inquiry, LggTerm a, LggTerm b, LggTerm c)
{
    return agree(inquiry, apply(inquiry, apply(inquiry, a, b), c),
                 apply(inquiry, a, apply(inquiry, b, c)));
}

static gboolean all_agree(Inquiry *inquiry, const LggTerm *terms, gsize n)
{
    for (gsize i = 0; i < n * n; i++)
        if (!laws_agree(inquiry, terms[i / n], terms[i % n]))
            return FALSE;
    for (gsize i = 0; operator_is_flat(inquiry->op) && i < n * n * n; i++)
        if (!brackets_agree(inquiry, terms[i / n / n], terms[i / n % n], terms[i % n]))
            return FALSE;
    return TRUE;
}

/* Enough of a term to recognize it; the core has no printer. */
static void describe(const LggStore *store, LggTerm term, GString *text)
{
    g_string_append(text, term_head(store, term)->name);
    for (guint i = 0; i < term_n_args(store, term); i++) {
        LggTerm arg = term_arg(store, term, i);
        g_string_append_printf(text, "%c%s%s", i ? ',' : '(', term_head(store, arg)->name,
                               term_n_args(store, arg) ? "(...)" : "");
    }
    if (term_n_args(store, term))
        g_string_append_c(text, ')');
}

static void report(const Inquiry *inquiry, GError **error)
{
    const LggTheory *theory = inquiry->theory;
    g_autoptr(GString) text = g_string_new(NULL);
    for (gsize i = 0; i < theory->laws.length; i++) {
        const LggLaw *law = theory->laws.items[i];
        if (law->symbol != inquiry->op->symbol)
            continue;
        const char *joint = i + 1 == theory->laws.length ? " and " : ", ";
        g_string_append_printf(text, "%s%s(%s", text->len ? joint : "", law->type->name,
                               lgg_symbol_name(theory->store, law->symbol));
        for (guint k = 0; k < law->type->n_operands; k++)
            describe(theory->store, law->operands[k], g_string_append_c(text, ','));
        g_string_append_c(text, ')');
    }
    describe(theory->store, inquiry->one,
             g_string_append(text, " contradict each other: they would make "));
    describe(theory->store, inquiry->other, g_string_append(text, " equal to "));
    g_set_error_literal(error, LGG_ERROR, LGG_ERROR_THEORY, text->str);
}

gboolean theory_check_consistency(LggTheory *theory, const Operator *op, GError **error)
{
    if (op->laws.length < 2 || store_symbol(theory->store, op->symbol)->arity != 2)
        return TRUE;
    g_auto(Tuples) terms = {.width = 1};
    for (gsize i = 0; i < op->laws.length; i++)
        for (guint k = 0; k < op->laws.items[i]->type->n_operands; k++)
            tuples_add(&terms, &op->laws.items[i]->operands[k]);

    /* The operands alone come first, so that two constants made equal are the ones named. */
    Inquiry inquiry = {.theory = theory, .op = op};
    gboolean consistent = all_agree(&inquiry, terms.entries.items, terms.count);
    for (guint i = 0; i < G_N_ELEMENTS(theory->probes); i++)
        tuples_add(&terms, (LggTerm[]){theory_probe(theory, i)});
    if (consistent && all_agree(&inquiry, terms.entries.items, terms.count))
        return TRUE;
    report(&inquiry, error);
    return FALSE;
}
