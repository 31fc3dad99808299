#include "table.h"

#include "core/engine/closest/closest.h"
#include "core/engine/enumerate/enumerate.h"
#include "core/engine/linear/linear.h"
#include "core/engine/rows/product.h"
#include "core/engine/rows/row.h"
#include "race.h"
#include "reorder.h"

enum {
    MOST_WRITTEN_OUT = 1 << 24 /* symbols of an input that is made of shared terms */
};

/* The methods that are put together from others */

static Stream *walk(const Problem *problem)
{
    return linear_stream(problem, enumerate_rest);
}

static Stream *walk_from_closest(const Problem *problem)
{
    return reorder_stream(problem, walk(problem));
}

static Stream *race_in_parts(const Problem *problem)
{
    return product_stream(problem, race_stream);
}

/* Without laws the closest is the one solution, and its distance is the size of its values. */
static gboolean find_closest_by_walk(const Problem *problem, Solution *solution, Claims *claims)
{
    g_autoptr(Stream) stream = walk(problem);
    if (!stream->next(stream, solution)) {
        g_autoptr(Stream) hurried = closest_stream(problem);
        return hurried->next(hurried, solution);
    }
    claims_copy(claims, &stream->claims);
    solution->distance = 0;
    for (gsize at = 0; at < solution->rows.length; at++)
        solution->distance += term_size(problem->store, solution->rows.items[at]);
    return claims->optimal = TRUE;
}

/* The tests */

static gboolean always(G_GNUC_UNUSED const Problem *problem)
{
    return TRUE;
}

static gboolean inputs_are_equal(const Problem *problem)
{
    return row_common_term(problem, problem->inputs) != LGG_NO_TERM;
}

/* No laws but absorption, and no subsorts. */
static gboolean keeps_positions(const Problem *problem)
{
    return !problem->collapsing && !problem->has_subsorts &&
           effects_keep_positions(problem->theory);
}

/* No law applies to the inputs at all. */
static gboolean is_syntactic(const Problem *problem)
{
    return !problem->has_absorber && keeps_positions(problem);
}

/* Sets are found and tested as trees. */
static gboolean is_huge_written_out(const Problem *problem)
{
    guint64 most = MAX(MOST_WRITTEN_OUT, 64 * (guint64)store_n_terms(problem->store));
    for (guint i = 0; i < problem->width; i++)
        if (term_size(problem->store, problem->inputs[i]) > most)
            return TRUE;
    return problem->has_huge_nests;
}

static gboolean is_collapse_free(const Problem *problem)
{
    return !problem->collapsing;
}

/* Units are the only laws that collapse, and they cannot repeat a variable without end. */
static gboolean has_finite_set(const Problem *problem)
{
    return !problem->has_unknown_laws && !problem->absorbers_may_clash &&
           (problem->linear || !problem->has_unbounded_repeats);
}

/* The first row that fits is taken. Exact means complete and minimal. */
static const struct {
    gboolean (*fits)(const Problem *problem);
    Method open;
} table[] = {
    /* clang-format off */
    {inputs_are_equal,    walk},               /* exact: one member */
    {is_syntactic,        walk},               /* exact: one member */
    {is_huge_written_out, closest_stream},     /* sound */
    {keeps_positions,     walk_from_closest},  /* exact, unless absorbers clash */
    {is_collapse_free,    race_in_parts},      /* exact, unless absorbers clash */
    {has_finite_set,      race_stream},        /* exact, if a chart applies */
    {always,              race_without_chart}, /* sound: rounds alone */
    /* clang-format on */
};

Stream *table_open_set(const Problem *problem)
{
    gsize row = 0;
    while (!table[row].fits(problem))
        row++;
    return table[row].open(problem);
}

/* The walk's answer is always optimal, and that of the closest search where it finds a proof. Only
 * the search weighs a tower by its height, and keeps clear of bound variables. */
Stream *table_open_closest(const Problem *problem)
{
    if (is_syntactic(problem) && !problem->store->towers && !problem->binders)
        return stream_of_one(problem, find_closest_by_walk);
    return closest_stream(problem);
}
