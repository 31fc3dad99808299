#include "conformance.h"

#include "specimen.h"

enum {
    N_TRIALS = 1500,
    MAX_SPLIT_BYTES = 1 << 26,
};

/* Applying `f` */

static LggTerm applied(const Specimen *specimen, const LggTerm *args)
{
    return lgg_theory_apply(specimen->theory, specimen->symbol, args, specimen->type->arity);
}

static LggTerm shaped(const Specimen *specimen, const LggTerm *args)
{
    return lgg_theory_apply(specimen->bare, specimen->symbol, args, specimen->type->arity);
}

static LggTerm written(const Specimen *specimen, const LggTerm *args)
{
    return store_apply(specimen->store, specimen->symbol, args, specimen->type->arity);
}

static gboolean is_flat(const Specimen *specimen)
{
    return (theory_shape(specimen->theory, specimen->symbol) & LGG_SHAPE_FLAT) != 0;
}

/* Normal forms */

/* Applies every symbol again, since a theory may remember that a term is normal. */
static gboolean check_normal(Specimen *specimen, LggTerm term)
{
    g_auto(Handles) pending = {0};
    vector_push(&pending, term);
    while (pending.length > 0) {
        LggTerm next = vector_pop(&pending);
        guint n_args = term_n_args(specimen->store, next);
        if (n_args == 0)
            continue;
        handles_append(&pending, term_args(specimen->store, next), n_args);
        LggTerm again = lgg_theory_apply(specimen->theory, term_symbol(specimen->store, next),
                                         pending.items + pending.length - n_args, n_args);
        if (again != next)
            return specimen_fail(specimen, "% is given as normal, but normalizes again, to %",
                                 (LggTerm[]){next, again});
    }
    return TRUE;
}

static LggTerm instance(const Specimen *specimen, LggTerm term, LggTerm value)
{
    return theory_substitute(specimen->theory, term, &specimen->variable, &value, 1);
}

/* Terms that are equal stay so when a variable is replaced, as under any set of equations. */
static gboolean check_substitution(Specimen *specimen, const LggTerm *args)
{
    LggTerm value = specimen_pick(specimen);
    g_auto(Handles) instances = {0};
    for (guint i = 0; i < specimen->type->arity; i++)
        vector_push(&instances, instance(specimen, args[i], value));
    LggTerm early = applied(specimen, instances.items);
    LggTerm late = instance(specimen, applied(specimen, args), value);
    return early == late ||
           specimen_fail(
               specimen, "% equals %, but with % for X they give % and %",
               (LggTerm[]){written(specimen, args), applied(specimen, args), value, early, late});
}

static gboolean check_grouping(Specimen *specimen, const LggTerm *args)
{
    if (!is_flat(specimen))
        return TRUE;
    LggTerm list[] = {args[0], args[1], specimen_pick(specimen)};
    LggTerm whole = lgg_theory_apply(specimen->theory, specimen->symbol, list, 3);
    LggTerm left = applied(specimen, (LggTerm[]){applied(specimen, list), list[2]});
    LggTerm right = applied(specimen, (LggTerm[]){list[0], applied(specimen, list + 1)});
    return (left == whole && right == whole) ||
           specimen_fail(
               specimen, "f(%,%,%) gives % or %, depending on how it is grouped",
               (LggTerm[]){list[0], list[1], list[2], whole, left == whole ? right : left});
}

/* Splits */

static gboolean find_splits(Specimen *specimen, LggTerm term, Handles *splits)
{
    Budget budget = {.store = specimen->store, .max_bytes = MAX_SPLIT_BYTES};
    return theory_splits(specimen->theory, specimen->symbol, term, &budget, splits) ||
           specimen_fail(specimen, "the splits of % do not end", &term);
}

static gboolean has_wild_card(const Specimen *specimen, const LggTerm *split)
{
    for (guint i = 0; i < specimen->type->arity; i++)
        if (split[i] == LGG_ANY)
            return TRUE;
    return FALSE;
}

static gboolean check_rebuilds(Specimen *specimen, LggTerm term, const LggTerm *split)
{
    g_auto(Handles) args = {0};
    for (guint i = 0; i < specimen->type->arity; i++) {
        if (split[i] != LGG_ANY && !check_normal(specimen, split[i]))
            return FALSE;
        vector_push(&args, split[i] == LGG_ANY ? specimen->stranger : split[i]);
    }
    LggTerm rebuilt = applied(specimen, args.items);
    return rebuilt == term ||
           specimen_fail(specimen, "% splits as %, which equals %",
                         (LggTerm[]){term, written(specimen, args.items), rebuilt});
}

static gboolean check_split_effect(Specimen *specimen, LggTerm term, const LggTerm *split)
{
    LggEffect effect = specimen->type->effect;
    gboolean fits = effect == LGG_EFFECT_GENERAL || effect == LGG_EFFECT_MERGE;
    if (has_wild_card(specimen, split))
        fits |= effect == LGG_EFFECT_ERASE;
    else
        fits |= effect == LGG_EFFECT_VANISH || shaped(specimen, split) == term;
    return fits || specimen_fail(specimen, "the declared effect does not let % split as %",
                                 (LggTerm[]){term, written(specimen, split)});
}

static gboolean check_splits(Specimen *specimen, LggTerm term)
{
    g_auto(Handles) splits = {0};
    if (!find_splits(specimen, term, &splits))
        return FALSE;
    for (gsize i = 0; i < splits.length; i += specimen->type->arity)
        if (!check_rebuilds(specimen, term, splits.items + i) ||
            !check_split_effect(specimen, term, splits.items + i))
            return FALSE;
    return TRUE;
}

static gboolean check_is_split(Specimen *specimen, const LggTerm *args)
{
    LggTerm term = applied(specimen, args);
    guint arity = specimen->type->arity;
    g_auto(Handles) splits = {0};
    if (!find_splits(specimen, term, &splits))
        return FALSE;
    for (gsize i = 0; i < splits.length; i += arity) {
        const LggTerm *split = splits.items + i;
        guint same = 0;
        while (same < arity && (split[same] == args[same] || split[same] == LGG_ANY))
            same++;
        if (same == arity)
            return TRUE;
    }
    return specimen_fail(specimen, "% equals %, but lacks that split",
                         (LggTerm[]){term, written(specimen, args)});
}

/* Effects */

/* Appends the term's arguments if it is a list of `f`, or else the term; all but the operand.
 * Returns how often it left the operand out. */
static guint append_items(const Specimen *specimen, LggTerm term, Handles *items)
{
    gboolean list = is_flat(specimen) && term_symbol(specimen->store, term) == specimen->symbol;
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
        if (args[kept] == result && applied(specimen, other) == result)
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
    return lgg_theory_apply(specimen->bare, specimen->symbol, items.items, (guint)items.length);
}

static gboolean check_effect(Specimen *specimen, const LggTerm *args)
{
    LggTerm result = applied(specimen, args);
    LggEffect effect = specimen->type->effect;
    gboolean fits = effect == LGG_EFFECT_GENERAL || effect == LGG_EFFECT_MERGE ||
                    result == shaped(specimen, args);
    if (!fits && specimen->type->arity == 2 && specimen->type->n_operands == 1) {
        if (effect == LGG_EFFECT_ERASE)
            fits = only_erases(specimen, args, result);
        else if (effect == LGG_EFFECT_VANISH)
            fits = without_operand(specimen, args, 2) == without_operand(specimen, &result, 1);
    }
    return fits || specimen_fail(specimen, "the declared effect does not let % reduce to %",
                                 (LggTerm[]){written(specimen, args), result});
}

/* The whole kit */

/* Later checks trust what earlier ones show, so the first fault is the one to fix. */
static gboolean check_specimen(Specimen *specimen)
{
    static gboolean (*const checks[])(Specimen *, const LggTerm *) = {
        check_substitution, check_grouping, check_effect, check_is_split};

    for (gsize i = 0; i < specimen->samples.length; i++)
        if (!check_normal(specimen, specimen->samples.items[i]))
            return FALSE;
    g_autofree LggTerm *args = g_new(LggTerm, specimen->type->arity);
    for (guint check = 0; check < G_N_ELEMENTS(checks); check++) {
        for (guint trial = 0; trial < N_TRIALS; trial++) {
            specimen_pick_arguments(specimen, args);
            if (!checks[check](specimen, args))
                return FALSE;
        }
    }
    for (gsize i = 0; i < specimen->samples.length; i++)
        if (!check_splits(specimen, specimen->samples.items[i]))
            return FALSE;
    return TRUE;
}

/* "alone" or "with comm and assoc"; NULL if the law cannot be given this shape. */
static char *describe_shape(const LggRegistry *registry, const LggLawType *type, LggShape shape)
{
    if (shape == LGG_SHAPE_FREE)
        return g_strdup("alone");
    const LggLawType *first = shape_law(registry, shape & -shape);
    const LggLawType *second = shape & (shape - 1) ? shape_law(registry, LGG_SHAPE_FLAT) : first;
    if (type->arity != 2 || (shape & type->shape) || !first || !second)
        return NULL;
    return first == second ? g_strdup_printf("with %s", first->name)
                           : g_strdup_printf("with %s and %s", first->name, second->name);
}

gboolean conformance_verify(const LggRegistry *registry, const LggLawType *type, GString *report)
{
    g_autoptr(GString) passes = g_string_new(NULL);
    g_autoptr(GString) others = g_string_new(NULL);
    gboolean failed = FALSE;
    for (LggShape shape = LGG_SHAPE_FREE; shape <= (LGG_SHAPE_UNORDERED | LGG_SHAPE_FLAT);
         shape++) {
        g_autofree char *where = describe_shape(registry, type, shape);
        if (!where)
            continue;
        g_autoptr(GError) error = NULL;
        g_auto(Specimen) specimen = {0};
        if (!specimen_init(&specimen, registry, type, shape, &error)) {
            g_string_append_printf(others, "    refused %s: %s\n", where, error->message);
        } else if (check_specimen(&specimen)) {
            g_string_append_printf(passes, "%s %s", passes->len ? "," : "    passes", where);
        } else {
            g_string_append_printf(others, "    FAILS %s: %s\n", where, specimen.fault);
            failed = TRUE;
        }
    }
    if (passes->len == 0 && !failed)
        g_string_append(others, "    FAILS: no declaration of it is accepted\n");
    g_string_append_printf(report, "%s%s%s", passes->str, passes->len ? "\n" : "", others->str);
    return passes->len > 0 && !failed;
}
