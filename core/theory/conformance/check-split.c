/* Checks of `split`: each split holds whatever its open parts are, and none is missing. */
#include "checks.h"

#include "core/match/backtrack.h"
#include "core/terms/walk.h"
#include "core/theory/open.h"

typedef struct {
    LggTerm term;
    const LggTerm *args;
    Handles parts; /* the open ones in `args` */
} Split;

static void fill(const Specimen *specimen, const Split *split, const LggTerm *values, Handles *args)
{
    args->length = 0;
    for (guint i = 0; i < specimen->arity; i++)
        vector_push(args, term_has_open(specimen->store, split->args[i])
                              ? specimen_instance(specimen, split->args[i], &split->parts, values)
                              : split->args[i]);
}

/* Soundness */

static gboolean check_rebuilds(Specimen *specimen, const LggTerm *values, gconstpointer data)
{
    const Split *split = data;
    g_auto(Handles) args = {0};
    fill(specimen, split, values, &args);
    LggTerm rebuilt = specimen_applied(specimen, args.items);
    LggTerm written = specimen_written(specimen, args.items);
    if (rebuilt == split->term)
        return TRUE;
    if (split->parts.length == 0)
        return specimen_fail(specimen, "% splits as %, which equals %",
                             (LggTerm[]){split->term, written, rebuilt});
    return specimen_fail(specimen, "% splits as %, but its instance % has the normal form %, not %",
                         (LggTerm[]){split->term, specimen_written(specimen, split->args), written,
                                     rebuilt, split->term});
}

static gboolean check_parts(Specimen *specimen, const Split *split)
{
    g_auto(Handles) subterms = {0};
    term_subterms(specimen->store, split->args, specimen->arity, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        if (subterms.items[i] == LGG_ANY)
            return specimen_fail(specimen,
                                 "% splits as %, but within an argument an open part must come "
                                 "from lgg_splits_open()",
                                 (LggTerm[]){split->term, specimen_written(specimen, split->args)});
    for (guint i = 0; i < specimen->arity; i++)
        if (!check_normal(specimen, split->args[i]))
            return FALSE;
    return TRUE;
}

static gboolean check_split_effect(Specimen *specimen, const Split *split)
{
    LggEffect effect = specimen->type->effect;
    gboolean fits = effect == LGG_EFFECT_GENERAL;
    if (split->parts.length > 0)
        fits |= effect == LGG_EFFECT_ERASE;
    else
        fits |= effect == LGG_EFFECT_VANISH || effect == LGG_EFFECT_MERGE ||
                specimen_shaped(specimen, split->args) == split->term;
    return fits || specimen_fail(specimen, "the declared effect does not let % split as %",
                                 (LggTerm[]){split->term, specimen_written(specimen, split->args)});
}

gboolean check_splits(Specimen *specimen, LggTerm term)
{
    g_auto(Handles) splits = {0};
    gboolean sound = specimen_splits(specimen, term, &splits);
    for (gsize at = 0; sound && at < splits.length; at += specimen->arity) {
        Split split = {.term = term, .args = splits.items + at};
        open_parts_of(specimen->store, split.args, specimen->arity, &split.parts);
        sound = check_parts(specimen, &split) &&
                for_many_values(specimen, split.parts.length, check_rebuilds, &split) &&
                check_split_effect(specimen, &split);
        handles_clear(&split.parts);
    }
    return sound;
}

/* Completeness */

/* A free symbol over the arguments. */
static LggTerm as_tuple(const Specimen *specimen, const LggTerm *args)
{
    LggSymbol tuple = store_intern(specimen->store, SYMBOL_BUILTIN, ",", 1, specimen->arity);
    return store_apply(specimen->store, tuple, args, specimen->arity);
}

static gboolean matches_by_shapes(const Specimen *specimen, const Split *split, const LggTerm *args)
{
    Budget budget = {0};
    Backtracker *search = backtracker_new(specimen->theory->rewriting->shapes, &budget, MARK_OPEN);
    backtracker_start(search, as_tuple(specimen, split->args), as_tuple(specimen, args),
                      MATCH_EXISTS);
    gboolean matches = backtracker_next(search);
    backtracker_free(search);
    return matches;
}

/* The law may reduce a filled part, as when t splits into * and t - *. Tries the subterms of `args`
 * for the open parts. */
static gboolean matches_by_law(const Specimen *specimen, const Split *split, const LggTerm *args)
{
    enum {
        MOST_TRIED = 4096
    };
    g_auto(Handles) pool = {0};
    g_auto(Handles) filled = {0};
    term_subterms(specimen->store, args, specimen->arity, &pool);
    g_autofree LggTerm *values = g_new(LggTerm, split->parts.length);
    for (gsize number = 0; number < MOST_TRIED; number++) {
        gsize rest = number;
        for (gsize i = 0; i < split->parts.length; i++, rest /= pool.length)
            values[i] = pool.items[rest % pool.length];
        if (rest > 0)
            break;
        fill(specimen, split, values, &filled);
        if (!memcmp(filled.items, args, specimen->arity * sizeof *args))
            return TRUE;
    }
    return FALSE;
}

static gboolean has_instance(const Specimen *specimen, const LggTerm *split_args,
                             const LggTerm *args)
{
    for (guint i = 0; i < specimen->arity; i++)
        if (split_args[i] != args[i] && !term_has_open(specimen->store, split_args[i]))
            return FALSE;
    Split split = {.args = split_args};
    open_parts_of(specimen->store, split_args, specimen->arity, &split.parts);
    gboolean found = split.parts.length == 0 || matches_by_shapes(specimen, &split, args) ||
                     matches_by_law(specimen, &split, args);
    handles_clear(&split.parts);
    return found;
}

gboolean check_is_split(Specimen *specimen, const LggTerm *args)
{
    /* lgg does not claim that the splits which it derives for a list are all. */
    if (specimen_is_flat(specimen) && !specimen->law->trusted && !specimen->law->group.sum)
        return TRUE;
    LggTerm term = specimen_applied(specimen, args);
    g_auto(Handles) splits = {0};
    if (term == specimen_shaped(specimen, args))
        return TRUE;
    if (!specimen_splits(specimen, term, &splits))
        return FALSE;
    for (gsize at = 0; at < splits.length; at += specimen->arity)
        if (has_instance(specimen, splits.items + at, args))
            return TRUE;
    return specimen_fail(specimen, "% equals %, but lacks that split",
                         (LggTerm[]){term, specimen_written(specimen, args)});
}
