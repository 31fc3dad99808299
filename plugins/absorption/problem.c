#include "problem.h"

/* A derivation visits every position, however much of the term is shared. */
#define MAX_INPUT_SIZE (1u << 24)

static G_GNUC_PRINTF(2, 3) gboolean refuse(GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *reason = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_set_error(error, LGG_ERROR, LGG_ERROR_USAGE, "aunif %s; use the algorithm 'exact'", reason);
    return FALSE;
}

/* The sides that the law absorbs from, as bits; none if it is not absorption. */
static guint absorbing_sides(const LggLaw *law)
{
    if (g_str_equal(law->type->name, "absorb"))
        return 1 << LEFT | 1 << RIGHT;
    if (g_str_equal(law->type->name, "absorb-left"))
        return 1 << LEFT;
    return g_str_equal(law->type->name, "absorb-right") ? 1 << RIGHT : 0;
}

/* Two declarations may state one side each. */
static gboolean is_two_sided(const LggLaw *law)
{
    guint sides = 0;
    for (guint i = 0; i < lgg_theory_n_laws(law->theory); i++) {
        const LggLaw *other = lgg_theory_law(law->theory, i);
        if (other->symbol == law->symbol && absorbing_sides(other) &&
            other->operands[0] == law->operands[0])
            sides |= absorbing_sides(other);
    }
    return sides == (1 << LEFT | 1 << RIGHT);
}

static gboolean add_law(Problem *problem, const LggLaw *law, GError **error)
{
    const char *name = lgg_symbol_name(problem->store, law->symbol);
    if (!absorbing_sides(law))
        return refuse(error, "knows only absorption, but '%s' has the law %s", name,
                      law->type->name);

    LggTerm absorber = law->operands[0];
    g_autofree char *text = lgg_term_to_string(problem->store, absorber);
    LggSymbol earlier = problem_absorbed(problem, absorber);
    if (lgg_term_n_args(problem->store, absorber) > 0)
        return refuse(error, "needs absorbers that are constants, unlike %s", text);
    if (!is_two_sided(law))
        return refuse(error, "needs two-sided absorbers, but %s absorbs '%s' on one side", text,
                      name);
    if (earlier && earlier != law->symbol)
        return refuse(error, "needs distinct absorbers, but %s absorbs both '%s' and '%s'", text,
                      lgg_symbol_name(problem->store, earlier), name);
    g_hash_table_insert(problem->absorbed, GUINT_TO_POINTER(absorber),
                        GUINT_TO_POINTER(law->symbol));
    return TRUE;
}

static gboolean check_scope(Problem *problem, GError **error)
{
    const LggTask *task = problem->task;
    if (task->n_inputs != N_SIDES)
        return refuse(error, "generalizes two terms, not %u", task->n_inputs);
    for (guint side = 0; side < N_SIDES; side++)
        if (lgg_term_size(task->store, task->inputs[side]) > MAX_INPUT_SIZE)
            return refuse(error, "takes terms of at most %u symbols written out", MAX_INPUT_SIZE);
    for (guint i = 0; i < lgg_theory_n_laws(task->theory); i++)
        if (!add_law(problem, lgg_theory_law(task->theory, i), error))
            return FALSE;
    return TRUE;
}

static void add_head(Problem *problem, GHashTable *seen, Head head)
{
    if (g_hash_table_add(seen, GUINT_TO_POINTER(head.symbol)))
        g_array_append_val(problem->signature, head);
}

static void collect_signature(Problem *problem)
{
    const LggTask *task = problem->task;
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    g_autoptr(GArray) subterms = g_array_new(FALSE, FALSE, sizeof(LggTerm));
    for (guint side = 0; side < N_SIDES; side++)
        append_subterms(task->store, task->inputs[side], subterms);
    for (guint i = 0; i < subterms->len; i++)
        add_head(problem, seen, head_of(task->store, g_array_index(subterms, LggTerm, i)));
    for (guint i = 0; i < lgg_theory_n_laws(task->theory); i++) {
        const LggLaw *law = lgg_theory_law(task->theory, i);
        add_head(problem, seen, (Head){law->symbol, 2});
        add_head(problem, seen, head_of(task->store, law->operands[0]));
    }
}

Problem *problem_new(const LggTask *task, GError **error)
{
    Problem *problem = g_new(Problem, 1);
    *problem = (Problem){
        .task = task,
        .store = task->store,
        .absorbed = g_hash_table_new(NULL, NULL),
        .signature = g_array_new(FALSE, FALSE, sizeof(Head)),
    };
    if (!check_scope(problem, error)) {
        problem_free(problem);
        return NULL;
    }
    collect_signature(problem);
    return problem;
}

void problem_free(Problem *problem)
{
    g_hash_table_unref(problem->absorbed);
    g_array_unref(problem->signature);
    g_free(problem);
}

LggSymbol problem_absorbed(const Problem *problem, LggTerm term)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(problem->absorbed, GUINT_TO_POINTER(term)));
}

Rule problem_rule(const Problem *problem, const LggTerm sides[N_SIDES])
{
    LggSymbol left = lgg_term_symbol(problem->store, sides[LEFT]);
    LggSymbol right = lgg_term_symbol(problem->store, sides[RIGHT]);
    if (left == right)
        return RULE_DECOMPOSE;
    if (problem_absorbed(problem, sides[LEFT]) == right)
        return RULE_EXPAND_LEFT;
    return problem_absorbed(problem, sides[RIGHT]) == left ? RULE_EXPAND_RIGHT : RULE_SOLVE;
}

Head head_of(const LggStore *store, LggTerm term)
{
    return (Head){lgg_term_symbol(store, term), lgg_term_n_args(store, term)};
}

/* The sizes say where each argument goes, so no stack is needed. */
void append_subterms(const LggStore *store, LggTerm term, GArray *subterms)
{
    guint start = subterms->len;
    g_array_set_size(subterms, start + lgg_term_size(store, term));
    LggTerm *at = &g_array_index(subterms, LggTerm, 0);
    at[start] = term;
    for (guint i = start; i < subterms->len; i++) {
        guint next = i + 1;
        for (guint arg = 0; arg < lgg_term_n_args(store, at[i]); arg++) {
            at[next] = lgg_term_arg(store, at[i], arg);
            next += lgg_term_size(store, at[next]);
        }
    }
}
