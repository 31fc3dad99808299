/* Checks of `reduce`: it gives normal forms, as some equations would, and as the stated ones do. */
#include "checks.h"

#include "core/equations/rewrite.h"
#include "core/equations/subterm.h"
#include "core/theory/open.h"

gboolean for_many_values(Specimen *specimen, gsize n,
                         gboolean (*check)(Specimen *, const LggTerm *values, gconstpointer data),
                         gconstpointer data)
{
    enum {
        N_ATOMS = 4,
        MOST_COMBINATIONS = 256,
        N_LARGER = 24,
    };
    g_autofree LggTerm *values = g_new(LggTerm, n + 1);
    gsize n_combinations = 1;
    for (gsize i = 0; i < n && n_combinations < MOST_COMBINATIONS; i++)
        n_combinations *= N_ATOMS;
    gsize n_atoms = MIN(N_ATOMS, specimen->samples.length);
    for (gsize round = 0; round < n_combinations + (n ? N_LARGER : 0); round++) {
        for (gsize i = 0, rest = round; i < n; i++, rest /= N_ATOMS)
            values[n - 1 - i] = round < n_combinations
                                    ? specimen->samples.items[rest % N_ATOMS % n_atoms]
                                    : specimen_pick(specimen);
        if (!check(specimen, values, data))
            return FALSE;
    }
    return TRUE;
}

/* Normal forms */

/* Applies every symbol again, since a theory may remember that a term is normal. */
gboolean check_normal(Specimen *specimen, LggTerm term)
{
    g_auto(Handles) pending = {0};
    vector_push(&pending, term);
    while (pending.length > 0) {
        LggTerm next = vector_pop(&pending);
        guint n_args = term_n_args(specimen->store, next);
        if (n_args == 0)
            continue;
        handles_append(&pending, term_args(specimen->store, next), n_args);
        isolation_step(specimen->isolation, "reducing", specimen->store, next);
        LggTerm again = lgg_theory_apply(specimen->theory, term_symbol(specimen->store, next),
                                         pending.items + pending.length - n_args, n_args);
        if (again != next)
            return specimen_fail(specimen, "% is given as normal, but normalizes again, to %",
                                 (LggTerm[]){next, again});
    }
    return TRUE;
}

gboolean check_result_is_normal(Specimen *specimen, const LggTerm *args)
{
    return check_normal(specimen, specimen_applied(specimen, args));
}

static gboolean check_value(Specimen *specimen, const LggTerm *args, LggTerm value)
{
    Handles variable = {&specimen->variable, 1, 1};
    g_auto(Handles) instances = {0};
    for (guint i = 0; i < specimen->arity; i++)
        vector_push(&instances, specimen_instance(specimen, args[i], &variable, &value));
    LggTerm result = specimen_applied(specimen, args);
    LggTerm early = specimen_applied(specimen, instances.items);
    LggTerm late = specimen_instance(specimen, result, &variable, &value);
    return early == late ||
           specimen_fail(specimen, "% equals %, but with % for X they give % and %",
                         (LggTerm[]){specimen_written(specimen, args), result, value, early, late});
}

/* Terms that are equal stay so when a variable is replaced, as under any set of equations. */
gboolean check_substitution(Specimen *specimen, const LggTerm *args)
{
    if (!(term_marks(specimen->store, specimen_written(specimen, args)) & MARK_VARIABLE))
        return TRUE;
    for (guint i = 0; i < 6; i++)
        if (!check_value(specimen, args,
                         i < 3 ? specimen->samples.items[i] : specimen_pick(specimen)))
            return FALSE;
    return TRUE;
}

static gboolean check_third(Specimen *specimen, const LggTerm *args, LggTerm third)
{
    LggTerm list[] = {args[0], args[1], third};
    LggTerm left = specimen_applied(specimen, (LggTerm[]){specimen_applied(specimen, list), third});
    LggTerm right =
        specimen_applied(specimen, (LggTerm[]){list[0], specimen_applied(specimen, list + 1)});
    LggTerm whole = lgg_theory_apply(specimen->theory, specimen->symbol, list, 3);
    return (left == whole && right == whole) ||
           specimen_fail(specimen, "f(%,%,%) gives % or %, depending on how it is grouped",
                         (LggTerm[]){list[0], list[1], third, whole, left == whole ? right : left});
}

gboolean check_grouping(Specimen *specimen, const LggTerm *args)
{
    for (guint i = 0; specimen_is_flat(specimen) && i < 4; i++)
        if (!check_third(specimen, args,
                         i < 3 ? specimen->samples.items[i] : specimen_pick(specimen)))
            return FALSE;
    return TRUE;
}

/* The stated equations */

static gboolean check_instance(Specimen *specimen, const LggTerm *values, gconstpointer data)
{
    const LggTerm *sides = data;
    g_auto(Handles) parts = {0};
    open_parts_of(specimen->store, sides, 2, &parts);
    LggTerm terms[4];
    for (gsize i = 0; i < 2; i++) {
        terms[i] = theory_substitute(specimen->theory->rewriting->shapes, sides[i], parts.items,
                                     values, (guint)parts.length);
        terms[2 + i] = specimen_instance(specimen, sides[i], &parts, values);
    }
    return terms[2] == terms[3] ||
           specimen_fail(specimen, "its equations make % equal to %, but they reduce to % and %",
                         terms);
}

gboolean check_equations_hold(Specimen *specimen)
{
    const Handles *sides = &specimen->law->sides;
    for (gsize i = 0; i < sides->length; i += 2) {
        g_auto(Handles) parts = {0};
        open_parts_of(specimen->store, sides->items + i, 2, &parts);
        if (!for_many_values(specimen, parts.length, check_instance, sides->items + i))
            return FALSE;
    }
    return TRUE;
}

/* A term reduces just where a left side matches it, and to what the right side does. */
gboolean check_equations_suffice(Specimen *specimen, const LggTerm *args)
{
    if (specimen->law->sides.length == 0 || !specimen->law->trusted)
        return TRUE;
    LggTerm shaped = specimen_shaped(specimen, args);
    LggTerm step = law_rewrite(specimen->law, shaped);
    LggTerm expected = step ? specimen_instance(specimen, step, &(Handles){0}, NULL) : shaped;
    LggTerm result = specimen_applied(specimen, args);
    return result == expected ||
           specimen_fail(specimen,
                         step ? "% reduces to %, but by its equations to %"
                              : "% reduces to %, but none of its equations applies",
                         (LggTerm[]){specimen_written(specimen, args), result, expected});
}
