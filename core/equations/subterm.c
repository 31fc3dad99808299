#include "subterm.h"

#include "core/terms/run.h"
#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"
#include "core/theory/open.h"

enum {
    MOST_SYMBOLS = 1000, /* in a side */
};

/* Printing */

static LggTerm name_part(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    static const char letters[] = "XYZUVW";
    const LggTheory *theory = data;
    LggStore *store = theory->store;
    if (!term_is_open(store, term))
        return store_apply(store, term_symbol(store, term), args, n_args);
    guint32 index = open_index(theory, term);
    g_autofree char *name =
        index < strlen(letters) ? g_strndup(letters + index, 1) : g_strdup_printf("X%u", index + 1);
    return store_constant(store,
                          store_private_symbol(store, SYMBOL_VARIABLE, name, strlen(name), 0));
}

void append_term(GString *text, const LggTheory *theory, LggTerm term)
{
    LggTerm named = term_map(theory->store, term, name_part, (gpointer)theory);
    g_autofree char *printed = lgg_term_to_string(theory->store, named);
    g_string_append(text, printed);
}

void append_equation(GString *text, const LggTheory *theory, LggTerm left, LggTerm right)
{
    append_term(text, theory, left);
    append_term(g_string_append(text, " = "), theory, right);
}

/* The class */

static gboolean refuse(GError **error, const char *reason)
{
    g_set_error_literal(error, LGG_ERROR, LGG_ERROR_THEORY, reason);
    return FALSE;
}

gboolean equation_check_form(LggStore *store, LggTerm left, LggTerm right, GError **error)
{
    if (term_size(store, left) > MOST_SYMBOLS || term_size(store, right) > MOST_SYMBOLS)
        return refuse(error, "a side has more than 1000 symbols");
    if (!sort_leq(store, term_sort(store, right), sort_kind(store, term_sort(store, left))))
        return refuse(error, "its sides are of different kinds");
    g_auto(Handles) subterms = {0};
    term_subterms(store, (LggTerm[]){left, right}, 2, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        const Symbol *head = term_head(store, subterms.items[i]);
        if (head->kind == SYMBOL_BINDER)
            return refuse(error, "it has a binder");
        if (symbol_is_run_variable(head))
            return refuse(error, "it has a variable for a run of arguments");
    }
    return TRUE;
}

/* `part` has fewer operands than the list `whole`, and they all stand in it as the shape allows. */
static gboolean is_part_of_list(const LggTheory *theory, LggTerm part, LggTerm whole)
{
    const LggStore *store = theory->store;
    const Operator *op = theory_operator(theory, term_symbol(store, whole));
    guint n = term_n_args(store, part);
    guint m = term_n_args(store, whole);
    if (!operator_is_flat(op) || term_symbol(store, part) != op->symbol || n >= m)
        return FALSE;
    const LggTerm *wanted = term_args(store, part);
    const LggTerm *operands = term_args(store, whole);
    guint found = 0;
    for (guint i = 0; i < m && found < n; i++) {
        if (operator_is_unordered(op))
            found += operands[i] == wanted[found];
        else if (i + n <= m && !memcmp(operands + i, wanted, n * sizeof *wanted))
            found = n;
    }
    return found == n;
}

static gboolean is_proper_part(const LggTheory *theory, LggTerm part, LggTerm whole)
{
    LggStore *store = theory->store;
    g_auto(Handles) subterms = {0};
    term_subterms(store, &whole, 1, &subterms);
    for (gsize i = 0; i < subterms.length && part != whole; i++) {
        LggTerm each = subterms.items[i];
        if (each == part || is_part_of_list(theory, part, each))
            return TRUE;
        /* s(X) lies in the tower s^2(X). */
        if (symbol_is_iterated(store, term_symbol(store, part)) && term_n_args(store, each) == 1 &&
            term_arg(store, each, 0) == term_arg(store, part, 0) &&
            tower_pop(store, term_symbol(store, part), each))
            return TRUE;
    }
    return FALSE;
}

/* Its symbols, with a list of n operands as n - 1 applications. */
static guint64 weight_of(const LggTheory *theory, LggTerm term)
{
    const LggStore *store = theory->store;
    g_auto(Handles) subterms = {0};
    g_auto(HandleMap) counts = {0};
    term_subterms(store, &term, 1, &subterms);
    term_count_occurrences(store, &subterms, &counts);
    guint64 weight = 0;
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm each = subterms.items[i];
        gboolean list = operator_is_flat(theory_operator(theory, term_symbol(store, each)));
        weight += (guint64)map_get(&counts, each) * (list ? term_n_args(store, each) - 1 : 1);
    }
    return weight;
}

gboolean equation_is_rule(LggTheory *theory, LggTerm left, LggTerm right, GError **error)
{
    const LggStore *store = theory->store;
    LggSymbol head = term_symbol(store, left);
    if (term_is_variable(store, left))
        return refuse(error, "its left side is a variable");
    if (is_proper_part(theory, left, right))
        return refuse(error, "its right side holds its left side, so rewriting would not end");
    if (!is_proper_part(theory, right, left)) {
        if (term_marks(store, right) & MARK_VARIABLE)
            return refuse(error, "its right side has variables, and is no part of its left side");
        /* A list is rewritten again and again, so each step must make it lighter. */
        if (operator_is_flat(theory_operator(theory, head)) &&
            weight_of(theory, right) >= weight_of(theory, left))
            return refuse(error, "it does not make a list smaller, so rewriting might not end");
    }
    if (symbol_is_iterated(store, head))
        return refuse(error, "it would rewrite a successor, whose towers lgg keeps whole");
    if (term_n_args(store, left) != store_symbol(store, head)->arity &&
        !operator_is_flat(theory_operator(theory, head)))
        return refuse(error, "its symbol has more arguments than its arity");
    return TRUE;
}

gboolean equation_orient(LggTheory *theory, LggTerm *left, LggTerm *right, GError **error)
{
    if (equation_is_rule(theory, *left, *right, NULL))
        return TRUE;
    LggTerm first = *left;
    if (equation_is_rule(theory, *right, *left, NULL) || is_proper_part(theory, *left, *right)) {
        *left = *right;
        *right = first;
    } else if (term_is_variable(theory->store, *left) || term_is_variable(theory->store, *right)) {
        return refuse(error, "one side is a variable that the other lacks, so all terms are equal");
    }
    return equation_is_rule(theory, *left, *right, error);
}
