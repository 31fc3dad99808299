#include "product.h"

#include "core/terms/sort.h"
#include "facts.h"
#include "parts.h"
#include "pattern.h"
#include "row.h"

#include <gmp.h>

/* The work spent on counting the parts' sets: a few hundredths of a second. */
enum {
    COUNTING_STEPS = 4000000
};

/* A factor is a part, with the solutions found for it so far. Its inputs are its holes' entries,
 * under a private symbol if there are several holes, so that they are solved together. */
typedef struct {
    const Handles *holes;
    Handles inputs;
    Stream *stream;
    gboolean ended;
    VECTOR(Solution) found; /* with variables that no other part has */
    gsize chosen;           /* among them, for the current combination */
} Factor;

typedef struct {
    Stream stream;
    Problem problem;
    Parts parts;
    Factor *factors;
    gsize n_factors;
    Tuples names; /* a factor, and the index of a variable in its solutions */
    gboolean started;
    gboolean has_rivals; /* rival absorbers meet in a solved row of the skeleton: no guarantee */
    gboolean by_size;    /* for a size bound: each factor is listed whole, smallest first */
} Product;

/* Makes the subproblem of a part, with what the skeleton leaves of the size bound, and opens
 * its stream. */
static void open_factor(Product *product, Factor *factor, Method open)
{
    Problem part = product->problem;
    const Solution *skeleton = &product->parts.skeleton;
    guint n = (guint)factor->holes->length;
    LggSymbol tuple = n > 1 ? store_private_symbol(part.store, SYMBOL_FUNCTION, "", 0, n) : 0;
    g_auto(Handles) entries = {0};
    for (guint input = 0; input < part.width; input++) {
        entries.length = 0;
        for (guint k = 0; k < n; k++)
            vector_push(&entries,
                        skeleton->rows.items[(gsize)factor->holes->items[k] * part.width + input]);
        vector_push(&factor->inputs,
                    tuple ? store_apply(part.store, tuple, entries.items, n) : entries.items[0]);
    }
    part.inputs = factor->inputs.items;
    part.written = NULL;
    facts_narrow(&part);
    /* A solution of the part replaces n holes, and its private symbol does not count. */
    guint32 around = term_size(part.store, skeleton->term) - n - (n > 1);
    if (part.max_size != G_MAXUINT32)
        part.max_size -= MIN(around, part.max_size);
    factor->stream = open(&part);
}

/* Finds one more solution of a factor. Every part numbers its variables from X1, so they are
 * renamed to leaves of this factor's own, which assemble() numbers again. A finite set that has
 * ended is counted. */
static gboolean extend(Product *product, Factor *factor)
{
    const Problem *problem = &product->problem;
    g_auto(Solution) next = {0};
    if (factor->ended || !factor->stream->next(factor->stream, &next)) {
        Claims *claims = &factor->stream->claims;
        if (!factor->ended && !problem->budget->stop && !claims->pruned && !claims->count &&
            claims->extent == LGG_EXTENT_FINITE)
            claims_set_count(claims, factor->found.length);
        factor->ended = TRUE;
        return FALSE;
    }
    g_auto(Handles) names = {0};
    for (guint32 v = 0; v < next.variables.length; v++) {
        guint32 key[] = {(guint32)(factor - product->factors), v};
        vector_push(&names, problem_leaf(problem, MARK_SHARED, tuples_intern(&product->names, key),
                                         term_sort(problem->store, next.variables.items[v])));
    }
    Solution own = {0};
    solution_copy(&own, &next);
    solution_rename(problem, &own, names.items);
    vector_push(&factor->found, own);
    budget_charge(problem->budget, 128 + 8 * own.rows.length);
    return TRUE;
}

/* Claims */

static void multiply_counts(Product *product)
{
    mpz_t total;
    mpz_t each;
    mpz_init_set_ui(total, 1);
    mpz_init(each);
    for (gsize i = 0; i < product->n_factors; i++) {
        mpz_set_str(each, product->factors[i].stream->claims.count, 10);
        mpz_mul(total, total, each);
    }
    product->stream.claims.count = mpz_get_str(g_malloc(mpz_sizeinbase(total, 10) + 2), 10, total);
    mpz_clears(total, each, NULL);
}

/* A problem whose set may be infinite is not cut into parts, so no factor is that. */
static void gather_claims(Product *product)
{
    Claims *claims = &product->stream.claims;
    gboolean exact = !product->has_rivals;
    gboolean finite = TRUE;
    gboolean counted = TRUE;
    claims->optimal = TRUE;
    for (gsize i = 0; i < product->n_factors; i++) {
        const Claims *own = &product->factors[i].stream->claims;
        exact &= own->complete && own->minimal;
        finite &= own->extent == LGG_EXTENT_FINITE;
        counted &= own->count != NULL;
        claims->optimal &= own->optimal;
        claims->pruned |= own->pruned;
    }
    claims->complete = claims->minimal = exact;
    claims->extent = exact && finite ? LGG_EXTENT_FINITE : LGG_EXTENT_UNKNOWN;
    if (exact && counted && !claims->count)
        multiply_counts(product);
}

/* Lists each factor to its end, as far as the steps for counting go. */
static void product_count_rest(Stream *stream)
{
    Product *product = (Product *)stream;
    Budget *budget = product->problem.budget;
    gint64 outer = budget_ration(budget, COUNTING_STEPS);
    for (gsize i = 0; i < product->n_factors; i++)
        while (!budget->stop && !product->factors[i].stream->claims.count &&
               extend(product, &product->factors[i]))
            continue;
    budget_end_ration(budget, outer);
    gather_claims(product);
}

/* Combinations */

static gint by_size(gconstpointer one, gconstpointer other, gpointer store)
{
    guint32 a = term_size(store, ((const Solution *)one)->term);
    guint32 b = term_size(store, ((const Solution *)other)->term);
    return (a > b) - (a < b);
}

/* Finds the first combination. A factor may have a solution to give even after a timeout. */
static gboolean start(Product *product)
{
    product->started = TRUE;
    for (gsize i = 0; i < product->n_factors; i++) {
        Factor *factor = &product->factors[i];
        while (extend(product, factor) && product->by_size && !product->problem.budget->stop)
            continue;
        if (factor->found.length == 0)
            return FALSE;
        g_qsort_with_data(factor->found.items, (gint)factor->found.length, sizeof(Solution),
                          by_size, product->problem.store);
    }
    return TRUE;
}

/* The current combination exceeds the size bound, which is then noted in the claims. */
static gboolean is_too_large(Product *product)
{
    const LggStore *store = product->problem.store;
    guint64 size = term_size(store, product->parts.skeleton.term);
    for (gsize i = 0; i < product->n_factors; i++) {
        const Factor *factor = &product->factors[i];
        size += term_size(store, factor->found.items[factor->chosen].term);
        size -= factor->holes->length + (factor->holes->length > 1);
    }
    budget_spend(product->problem.budget, product->n_factors);
    product->stream.claims.pruned |= size > product->problem.max_size;
    return size > product->problem.max_size;
}

/* Goes to the next combination, as an odometer does, with a digit for each factor. A factor's
 * solutions are found when they are first needed. With `by_size` they are sorted, so once one
 * makes the whole too large, all later ones do, and that digit goes back to 0. */
static gboolean advance(Product *product)
{
    for (gsize i = product->n_factors; i-- > 0 && !product->problem.budget->stop;) {
        Factor *factor = &product->factors[i];
        if ((++factor->chosen < factor->found.length || extend(product, factor)) &&
            !(product->by_size && is_too_large(product)))
            return TRUE;
        factor->chosen = 0;
    }
    return FALSE;
}

/* Fills the skeleton's holes with the chosen solution of each factor. Its other variables, those of
 * solved and of fixed rows, have their values already. */
static void assemble(Product *product, Solution *solution)
{
    const Problem *problem = &product->problem;
    const Solution *skeleton = &product->parts.skeleton;
    LggTerm *values = product->parts.values.items;
    solution_copy(solution, skeleton);
    for (gsize i = 0; i < product->n_factors; i++) {
        const Handles *holes = product->factors[i].holes;
        const Solution *own = &product->factors[i].found.items[product->factors[i].chosen];
        for (guint k = 0; k < holes->length; k++)
            values[holes->items[k]] =
                holes->length > 1 ? term_arg(problem->store, own->term, k) : own->term;
        handles_append(&solution->variables, own->variables.items, own->variables.length);
        handles_append(&solution->rows, own->rows.items, own->rows.length);
    }
    solution->term = theory_substitute(problem->theory, skeleton->term, skeleton->variables.items,
                                       values, (guint)skeleton->variables.length);
    solution_renumber(problem, solution); /* which also drops the variables of the holes */
}

static gboolean product_next(Stream *stream, Solution *solution)
{
    Product *product = (Product *)stream;
    gboolean found = product->started ? advance(product) : start(product);
    gather_claims(product);
    if (found)
        assemble(product, solution);
    return found;
}

static void product_clear(Stream *stream)
{
    Product *product = (Product *)stream;
    for (gsize i = 0; i < product->n_factors; i++) {
        Factor *factor = &product->factors[i];
        stream_close(factor->stream);
        for (gsize k = 0; k < factor->found.length; k++)
            solution_clear(&factor->found.items[k]);
        vector_clear(&factor->found);
        handles_clear(&factor->inputs);
    }
    g_free(product->factors);
    tuples_clear(&product->names);
    parts_clear(&product->parts);
}

Stream *product_stream(const Problem *problem, Method open)
{
    Parts parts = {0};
    if (!parts_find(problem, &parts)) {
        parts_clear(&parts);
        return open(problem);
    }
    Product *product = g_new0(Product, 1);
    *product = (Product){
        .stream = {.next = product_next, .count_rest = product_count_rest, .clear = product_clear},
        .problem = *problem,
        .parts = parts,
        .factors = g_new0(Factor, parts.parts.length),
        .n_factors = parts.parts.length,
        .names.width = 2,
        .has_rivals = rows_hold_rivals(problem, &parts.skeleton.rows),
        .by_size = problem->max_size != G_MAXUINT32 && parts.parts.length > 1,
    };
    for (gsize i = 0; i < product->n_factors; i++) {
        product->factors[i].holes = &parts.parts.items[i];
        open_factor(product, &product->factors[i], open);
    }
    return &product->stream;
}
