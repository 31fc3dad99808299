/* The terms that a law is tried on: all the smallest, some larger ones at random, and those that
 * its own equations and splits point to. They are sorted, so that the first fault is a smallest. */
#include "core/terms/walk.h"
#include "core/theory/open.h"
#include "specimen.h"

enum {
    MOST_PER_SYMBOL = 400, /* applications in one round of making samples */
    MOST_SMALL_CASES = 1600,
    N_RANDOM_CASES = 700,
    N_FILLINGS = 24,
    MOST_SIZE = 6, /* of a random sample, beyond the arity; splits may be exponential in it */
};

/* Tuples of terms, sorted by size and otherwise in the order found. */
typedef struct {
    const LggStore *store;
    const Tuples *tuples;
} Order;

static guint64 size_of(const Order *order, guint32 number)
{
    guint64 size = 0;
    for (guint i = 0; i < order->tuples->width; i++)
        size += term_size(order->store, tuples_at(order->tuples, number)[i]);
    return size;
}

static gint compare_sizes(gconstpointer one, gconstpointer other, gpointer order)
{
    guint64 a = size_of(order, *(const guint32 *)one);
    guint64 b = size_of(order, *(const guint32 *)other);
    return (a > b) - (a < b);
}

static void sort_by_size(const LggStore *store, Tuples *tuples)
{
    g_autoptr(GArray) numbers = g_array_new(FALSE, FALSE, sizeof(guint32));
    for (guint32 i = 0; i < tuples->count; i++)
        g_array_append_val(numbers, i);
    g_array_sort_with_data(numbers, compare_sizes, &(Order){store, tuples});
    Tuples sorted = {.width = tuples->width};
    for (guint32 i = 0; i < tuples->count; i++)
        tuples_add(&sorted, tuples_at(tuples, g_array_index(numbers, guint32, i)));
    tuples_clear(tuples);
    *tuples = sorted;
}

/* Adds all tuples over as many of the first `terms` as keeps them within `most`. */
static void add_all_tuples(const Handles *terms, gsize most, Tuples *tuples)
{
    gsize base = 1;
    gsize count = 1;
    for (gsize wider = 2; wider <= terms->length; wider++) {
        gsize power = 1;
        for (guint i = 0; i < tuples->width && power <= most; i++)
            power *= wider;
        if (power > most)
            break;
        base = wider;
        count = power;
    }
    g_autofree LggTerm *tuple = g_new(LggTerm, tuples->width);
    for (gsize number = 0; number < count; number++) {
        for (gsize i = tuples->width, rest = number; i-- > 0; rest /= base)
            tuple[i] = terms->items[rest % base];
        tuples_add(tuples, tuple);
    }
}

/* Samples */

static void add_applications(Specimen *specimen, LggSymbol symbol, Tuples *samples)
{
    g_auto(Tuples) arguments = {.width = store_symbol(specimen->store, symbol)->arity};
    add_all_tuples(&specimen->samples, MOST_PER_SYMBOL, &arguments);
    for (guint32 i = 0; i < arguments.count; i++) {
        LggTerm term =
            store_apply(specimen->store, symbol, tuples_at(&arguments, i), arguments.width);
        term = specimen_instance(specimen, term, &(Handles){0}, NULL);
        if (term_size(specimen->store, term) <= MOST_SIZE + specimen->arity)
            tuples_add(samples, &term);
    }
}

static gboolean is_named(const LggStore *store, LggSymbol at)
{
    const Symbol *symbol = store_symbol(store, at);
    LggSymbol found = store_lookup(store, symbol->name, symbol->length);
    return found && at != term_symbol(store, LGG_ANY) && symbol->kind != SYMBOL_VARIABLE &&
           found <= at && (found == at || symbol->arity > 0);
}

static void keep_samples(Specimen *specimen, Tuples *samples)
{
    sort_by_size(specimen->store, samples);
    specimen->samples.length = 0;
    handles_append(&specimen->samples, samples->entries.items, samples->count);
}

/* Over every symbol in the store: also those that the law has named in its callbacks by now. */
static void grow_samples(Specimen *specimen, Tuples *samples)
{
    LggStore *store = specimen->store;
    LggSymbol end = store_n_symbols(store);
    for (LggSymbol symbol = 1; symbol < end; symbol++)
        if (is_named(store, symbol) && store_symbol(store, symbol)->arity == 0)
            tuples_add(samples, (LggTerm[]){store_constant(store, symbol)});
    keep_samples(specimen, samples);
    for (LggSymbol symbol = 1; symbol < end; symbol++)
        if (is_named(store, symbol) && store_symbol(store, symbol)->arity > 0)
            add_applications(specimen, symbol, samples);
    keep_samples(specimen, samples);
}

static void draw_samples(Specimen *specimen)
{
    LggStore *store = specimen->store;
    g_auto(Tuples) samples = {.width = 1};
    for (gsize i = 0; i < specimen->operands.length; i++)
        tuples_add(&samples, &specimen->operands.items[i]);
    tuples_add(&samples, (LggTerm[]){store_constant(store, lgg_store_symbol(store, "a", 0))});
    tuples_add(&samples, (LggTerm[]){store_constant(store, lgg_store_symbol(store, "b", 0))});
    tuples_add(&samples, &specimen->variable);
    lgg_store_symbol(store, "h", 1);
    g_auto(Handles) splits = {0};
    for (guint32 i = 0; i < samples.count; i++)
        specimen_splits(specimen, samples.entries.items[i], &splits);
    grow_samples(specimen, &samples);
    grow_samples(specimen, &samples);
}

/* Cases */

/* Adds instances of `args`, which have open parts, and near misses with one argument changed. */
static void add_fillings(Specimen *specimen, const LggTerm *args, guint n_fillings)
{
    g_auto(Handles) parts = {0};
    open_parts_of(specimen->store, args, specimen->arity, &parts);
    g_autofree LggTerm *values = g_new(LggTerm, parts.length + 1);
    g_autofree LggTerm *filled = g_new(LggTerm, specimen->arity);
    for (guint round = 0; round < n_fillings; round++) {
        for (gsize i = 0; i < parts.length; i++)
            values[i] = specimen->samples.items[g_rand_int_range(
                specimen->random, 0, (gint32)MIN(specimen->samples.length, 2 + round))];
        for (guint i = 0; i < specimen->arity; i++)
            filled[i] = specimen_instance(specimen, args[i], &parts, values);
        tuples_add(&specimen->cases, filled);
        filled[round % specimen->arity] = specimen_pick(specimen);
        tuples_add(&specimen->cases, filled);
    }
}

static void add_pointed_cases(Specimen *specimen)
{
    const Handles *sides = &specimen->law->sides;
    g_auto(Handles) args = {0};
    for (gsize i = 0; i < sides->length; i += 2)
        if (term_n_args(specimen->store, sides->items[i]) == specimen->arity)
            handles_append(&args, term_args(specimen->store, sides->items[i]), specimen->arity);
    for (gsize at = 0; at < args.length; at += specimen->arity)
        add_fillings(specimen, args.items + at, 4 * N_FILLINGS);
    args.length = 0;
    for (gsize i = 0; i < MIN(specimen->samples.length, 8); i++)
        specimen_splits(specimen, specimen->samples.items[i], &args);
    for (gsize at = 0; at < MIN(args.length, 32 * (gsize)specimen->arity); at += specimen->arity)
        add_fillings(specimen, args.items + at, N_FILLINGS);
}

static void add_random_case(Specimen *specimen)
{
    g_autofree LggTerm *args = g_new(LggTerm, specimen->arity);
    for (guint i = 0; i < specimen->arity; i++) {
        gboolean repeat = i > 0 && g_rand_int_range(specimen->random, 0, 6) == 0;
        args[i] = repeat ? args[g_rand_int_range(specimen->random, 0, (gint32)i)]
                         : specimen_pick(specimen);
    }
    tuples_add(&specimen->cases, args);
}

void specimen_draw(Specimen *specimen)
{
    draw_samples(specimen);
    add_all_tuples(&specimen->samples, MOST_SMALL_CASES, &specimen->cases);
    for (guint i = 0; i < N_RANDOM_CASES; i++)
        add_random_case(specimen);
    add_pointed_cases(specimen);
    sort_by_size(specimen->store, &specimen->cases);
}
