/* Finds laws of one symbol that contradict each other, by their critical pairs: an application to
 * the laws' own operands and to fresh constants must have one normal form, whichever law or bracket
 * comes first.
 *
 * Laws of one type and a known effect differ only in their operand. So a law is tried against two
 * of each type, the operator's `examples`, and the cost does not grow with the number of laws. */
#include "law.h"

typedef struct {
    LggTheory *theory;
    const Operator *op;
    Tuples terms;       /* to apply the symbol to */
    Laws laws;          /* scratch */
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
    Laws *laws = &inquiry->laws;
    laws->length = 0;
    operator_laws_for(inquiry->theory->store, op, (LggTerm[]){left, right}, 2, laws);
    for (gsize i = 0; i < laws->length; i++) {
        const LggLaw *law = laws->items[i];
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

static gboolean took_part(Inquiry *inquiry, const LggLaw *law)
{
    return law->type->n_operands == 0 ||
           tuples_find(&inquiry->terms, law->operands) < inquiry->terms.count;
}

static void report(Inquiry *inquiry, GError **error)
{
    const LggStore *store = inquiry->theory->store;
    Laws *parties = &inquiry->laws;
    parties->length = 0;
    for (gsize i = 0; i < inquiry->op->declared.length; i++)
        if (took_part(inquiry, inquiry->op->declared.items[i]))
            vector_push(parties, inquiry->op->declared.items[i]);
    g_autoptr(GString) text = g_string_new(NULL);
    for (gsize i = 0; i < parties->length; i++) {
        const LggLaw *law = parties->items[i];
        const char *joint = i + 1 == parties->length ? " and " : ", ";
        g_string_append_printf(text, "%s%s(%s", text->len ? joint : "", law->type->name,
                               lgg_symbol_name(store, law->symbol));
        for (guint k = 0; k < law->type->n_operands; k++)
            describe(store, law->operands[k], g_string_append_c(text, ','));
        g_string_append_c(text, ')');
    }
    describe(store, inquiry->one,
             g_string_append(text, " contradict each other: they would make "));
    describe(store, inquiry->other, g_string_append(text, " equal to "));
    g_set_error_literal(error, LGG_ERROR, LGG_ERROR_THEORY, text->str);
}

static void add_operands(Inquiry *inquiry, const LggLaw *law)
{
    for (guint k = 0; k < law->type->n_operands; k++)
        tuples_add(&inquiry->terms, &law->operands[k]);
}

gboolean law_check_consistency(const LggLaw *law, GError **error)
{
    const Operator *op = theory_operator(law->theory, law->symbol);
    if (op->laws.length < 2 || store_symbol(law->store, op->symbol)->arity != 2)
        return TRUE;
    Inquiry inquiry = {.theory = law->theory, .op = op, .terms.width = 1};
    Tuples *terms = &inquiry.terms;
    for (gsize i = 0; i < op->examples.length; i++)
        add_operands(&inquiry, op->examples.items[i]);
    add_operands(&inquiry, law);

    /* The operands alone come first, so that two constants made equal are the ones named. */
    gboolean consistent = all_agree(&inquiry, terms->entries.items, terms->count);
    for (guint i = 0; i < G_N_ELEMENTS(law->theory->probes); i++)
        tuples_add(terms, (LggTerm[]){theory_probe(law->theory, i)});
    consistent = consistent && all_agree(&inquiry, terms->entries.items, terms->count);
    if (!consistent)
        report(&inquiry, error);
    tuples_clear(terms);
    vector_clear(&inquiry.laws);
    return consistent;
}
