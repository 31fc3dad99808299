/* Checks that a law does what its effect promises, and no more. */
#include "checks.h"

/* Appends the term's arguments if it is a list of `f`, or else the term; all but the operand.
 * Returns how often it left the operand out. */
static guint append_items(const Specimen *specimen, LggTerm term, Handles *items)
{
    gboolean list =
        specimen_is_flat(specimen) && term_symbol(specimen->store, term) == specimen->symbol;
    guint n_operands = 0;
    for (guint i = 0; i < (list ? term_n_args(specimen->store, term) : 1); i++) {
        LggTerm item = list ? term_arg(specimen->store, term, i) : term;
        if (item == specimen->operands.items[0])
            n_operands++;
        else
            vector_push(items, item);
    }
    return n_operands;
}

/* The result is an argument that holds the operand, whatever stands beside it. */
static gboolean only_erases(const Specimen *specimen, const LggTerm *args, LggTerm result)
{
    g_auto(Handles) items = {0};
    for (guint kept = 0; kept < 2; kept++) {
        LggTerm other[] = {specimen->stranger, specimen->stranger};
        other[kept] = result;
        if (args[kept] == result && specimen_applied(specimen, other) == result)
            return append_items(specimen, result, &items) > 0;
    }
    return FALSE;
}

/* What is left of the terms, side by side, without the operand. */
static LggTerm without_operand(const Specimen *specimen, const LggTerm *terms, guint n_terms)
{
    g_auto(Handles) items = {0};
    for (guint i = 0; i < n_terms; i++)
        append_items(specimen, terms[i], &items);
    if (items.length <= 1)
        return handles_get(&items, 0);
    return theory_arrange(specimen->theory, specimen->symbol, items.items, (guint)items.length);
}

/* The application with each argument, or each operand of a list, once. */
static LggTerm merged(const Specimen *specimen, const LggTerm *args)
{
    LggTerm shaped = specimen_shaped(specimen, args);
    g_auto(Tuples) distinct = {.width = 1};
    for (guint i = 0; i < term_n_args(specimen->store, shaped); i++)
        tuples_add(&distinct, (LggTerm[]){term_arg(specimen->store, shaped, i)});
    if (distinct.count == 1)
        return distinct.entries.items[0];
    return theory_arrange(specimen->theory, specimen->symbol, distinct.entries.items,
                          distinct.count);
}

static gboolean effect_allows(const Specimen *specimen, const LggTerm *args, LggTerm result)
{
    gboolean unchanged = result == specimen_shaped(specimen, args);
    switch (specimen->type->effect) {
    case LGG_EFFECT_SHAPE:
        return unchanged;
    case LGG_EFFECT_ERASE:
        return unchanged || only_erases(specimen, args, result);
    case LGG_EFFECT_VANISH:
        return unchanged ||
               without_operand(specimen, args, 2) == without_operand(specimen, &result, 1);
    case LGG_EFFECT_MERGE:
        return result == merged(specimen, args);
    case LGG_EFFECT_GENERAL:
        return TRUE;
    }
    return FALSE;
}

gboolean check_effect(Specimen *specimen, const LggTerm *args)
{
    LggTerm result = specimen_applied(specimen, args);
    return effect_allows(specimen, args, result) ||
           specimen_fail(specimen, "the declared effect does not let % reduce to %",
                         (LggTerm[]){specimen_written(specimen, args), result});
}

/* The engine learns the side of an operand from one term, so that must speak for all. */
static gboolean check_side(Specimen *specimen, guint side, gboolean *works)
{
    LggTerm operand = specimen->operands.items[0];
    gboolean erasing = specimen->type->effect == LGG_EFFECT_ERASE;
    LggTerm args[] = {specimen->stranger, specimen->stranger};
    args[side] = operand;
    gboolean here = specimen_applied(specimen, args) == (erasing ? operand : specimen->stranger);
    *works |= here;
    for (gsize i = 0; i < specimen->samples.length; i++) {
        LggTerm other = args[1 - side] = specimen->samples.items[i];
        g_auto(Handles) items = {0};
        if (append_items(specimen, other, &items) > 0)
            continue;
        LggTerm result = specimen_applied(specimen, args);
        if (result != (!here ? specimen_shaped(specimen, args) : erasing ? operand : other))
            return specimen_fail(specimen,
                                 "the declared effect holds beside any term or none, but % gives %",
                                 (LggTerm[]){specimen_written(specimen, args), result});
    }
    return TRUE;
}

gboolean check_effect_shows(Specimen *specimen)
{
    LggEffect effect = specimen->type->effect;
    if (effect != LGG_EFFECT_ERASE && effect != LGG_EFFECT_VANISH)
        return TRUE;
    gboolean works = FALSE;
    if (!check_side(specimen, 0, &works) || !check_side(specimen, 1, &works))
        return FALSE;
    return works || specimen_fail(specimen, "% has the declared effect on neither side",
                                  specimen->operands.items);
}
