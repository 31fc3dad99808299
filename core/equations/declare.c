/* The public ways to add a law. Any law must agree with the equations that the theory has. */
#include "core/terms/sort.h"
#include "core/theory/registry.h"
#include "settle.h"

gboolean lgg_theory_add_equations(LggTheory *theory, const LggTerm *sides, guint n_equations,
                                  GError **error)
{
    g_autofree Equation *equations = g_new0(Equation, n_equations);
    for (gsize i = 0; i < n_equations; i++)
        equations[i] = (Equation){.left = sides[2 * i], .right = sides[2 * i + 1]};
    return theory_add_equations(theory, equations, n_equations, error);
}

static const KeptLaw *keep_reason(gpointer data, G_GNUC_UNUSED const KeptLaw *one,
                                  G_GNUC_UNUSED const KeptLaw *other, GError *reason)
{
    *(GError **)data = reason;
    return NULL;
}

static gboolean settle_new_law(LggTheory *theory, gsize n_before, GError **error)
{
    g_autoptr(GError) conflict = NULL;
    g_autoptr(GError) fault = NULL;
    if (laws_settle(theory, keep_reason, &conflict, &fault) && !conflict)
        return TRUE;
    g_propagate_error(error, conflict ? g_steal_pointer(&conflict) : g_steal_pointer(&fault));
    laws_take_back(theory, n_before);
    return FALSE;
}

/* A variable after the operands gives the sort at which the law holds. Drops it from the count. */
static Sort take_sort(LggStore *store, const LggLawType *type, const LggTerm *operands,
                      guint *n_operands)
{
    if (*n_operands != type->n_operands + 1 || type->shape ||
        !term_is_variable(store, operands[type->n_operands]))
        return 0;
    Sort sort = term_sort(store, operands[type->n_operands]);
    *n_operands -= sort != 0;
    return sort && !sort_is_kind(store, sort) ? sort : 0;
}

gboolean lgg_theory_declare(LggTheory *theory, const char *name, LggSymbol symbol,
                            const LggTerm *operands, guint n_operands, GError **error)
{
    const LggLawType *type = registry_law_type(theory->registry, name, error);
    if (!type)
        return FALSE;
    if (law_type_is_equation(type) && n_operands == 2)
        return lgg_theory_add_equations(theory, operands, 1, error);
    gsize n_before = theory->laws.length;
    Sort sort = take_sort(theory->store, type, operands, &n_operands);
    if (!theory_declare(theory, type, symbol, operands, n_operands, sort, error))
        return FALSE;
    gboolean needs_rules =
        theory->rewriting || sort || (!type->reduce && !type->split && !type->shape);
    return !needs_rules || theory->laws.length == n_before ||
           settle_new_law(theory, n_before, error);
}
