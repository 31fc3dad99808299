#include "pattern.h"

#include "core/sort.h"
#include "core/walk.h"
#include "row.h"

#define PLACEHOLDERS (MARK_PLACEHOLDER | MARK_WILDCARD | MARK_SHARED)

/* Numbering */

typedef struct {
    const Problem *problem;
    HandleMap images; /* of the subterms without wildcards */
    Handles originals;
} Numbering;

/* The image of a term that needs no descent, or LGG_NO_TERM. */
static LggTerm known_image(Numbering *numbering, LggTerm term)
{
    LggStore *store = numbering->problem->store;
    if (!(term_marks(store, term) & PLACEHOLDERS))
        return term;
    LggTerm image = map_get(&numbering->images, term);
    if (image || term_n_args(store, term) > 0)
        return image;
    image = problem_variable(numbering->problem, (guint32)numbering->originals.length,
                             symbol_sort(store, term_symbol(store, term)));
    vector_push(&numbering->originals, term);
    if (!(term_marks(store, term) & MARK_WILDCARD))
        map_set(&numbering->images, term, image);
    return image;
}

LggTerm pattern_number(const Problem *problem, LggTerm pattern, Handles *originals)
{
    LggStore *store = problem->store;
    Numbering numbering = {.problem = problem};
    g_auto(Handles) path = {0}; /* pairs of a term and its next argument */
    g_auto(Handles) done = {0};
    LggTerm image = known_image(&numbering, pattern);
    if (!image)
        handles_append(&path, (guint32[]){pattern, 0}, 2);
    while (path.length > 0) {
        LggTerm term = path.items[path.length - 2];
        guint n_args = term_n_args(store, term);
        guint next = vector_last(&path)++;
        if (next < n_args) {
            image = known_image(&numbering, term_arg(store, term, next));
            if (!image)
                handles_append(&path, (guint32[]){term_arg(store, term, next), 0}, 2);
        } else {
            path.length -= 2;
            done.length -= n_args;
            image = lgg_theory_apply(problem->theory, term_symbol(store, term),
                                     done.items + done.length, n_args);
            if (!(term_marks(store, term) & MARK_WILDCARD))
                map_set(&numbering.images, term, image);
        }
        if (image)
            vector_push(&done, image);
        budget_tick(problem->budget);
    }
    if (originals)
        handles_append(originals, numbering.originals.items, numbering.originals.length);
    map_clear(&numbering.images);
    handles_clear(&numbering.originals);
    return image;
}

void pattern_variables(const Problem *problem, LggTerm pattern, Handles *variables)
{
    g_auto(Handles) all = {0};
    term_variables(problem->store, pattern, &all);
    for (gsize i = 0; i < all.length; i++)
        if (term_marks(problem->store, all.items[i]) & MARK_PLACEHOLDER)
            vector_push(variables, all.items[i]);
}

/* Numbers the solution's term, and lists its new variables. */
static void number(const Problem *problem, LggTerm pattern, Solution *solution, Handles *originals)
{
    LggStore *store = problem->store;
    solution->term = pattern_number(problem, pattern, originals);
    solution->transient = FALSE;
    solution->variables.length = 0;
    for (guint32 i = 0; i < originals->length; i++) {
        Sort sort = symbol_sort(store, term_symbol(store, originals->items[i]));
        vector_push(&solution->variables, problem_variable(problem, i, sort));
    }
}

gboolean pattern_solve(const Problem *problem, LggTerm pattern, Solution *solution)
{
    g_auto(Handles) originals = {0};
    number(problem, pattern, solution, &originals);
    solution->rows.length = 0;
    handles_pad(&solution->rows, originals.length * problem->width);
    Matcher *matcher = problem_matcher(problem);
    for (guint input = 0; input < problem->width; input++) {
        matcher_start(matcher, solution->term, problem->inputs[input], MATCH_ONE);
        if (!matcher_next(matcher))
            return FALSE;
        for (gsize v = 0; v < originals.length; v++)
            solution->rows.items[v * problem->width + input] =
                matcher_value(matcher, solution->variables.items[v]);
    }
    return TRUE;
}

void solution_renumber(const Problem *problem, Solution *solution)
{
    g_auto(HandleMap) places = {0};
    for (guint32 v = 0; v < solution->variables.length; v++)
        map_set(&places, solution->variables.items[v], v + 1);
    g_auto(Handles) originals = {0};
    number(problem, solution->term, solution, &originals);
    Handles rows = {0};
    for (gsize v = 0; v < originals.length; v++) {
        gsize place = map_get(&places, originals.items[v]);
        for (guint i = 0; i < problem->width; i++)
            vector_push(&rows,
                        place ? solution->rows.items[(place - 1) * problem->width + i] : LGG_ANY);
    }
    handles_clear(&solution->rows);
    solution->rows = rows;
}

/* Fills the open entries of the variable's row from that of an earlier one that agrees, and returns
 * the variable that takes its place. */
static gsize partner(const Problem *problem, Solution *solution, const Handles *names, gsize v)
{
    LggTerm *rows = solution->rows.items;
    for (gsize w = 0; w < v; w++) {
        if (names->items[w] == solution->variables.items[w] &&
            term_sort(problem->store, names->items[w]) ==
                term_sort(problem->store, solution->variables.items[v]) &&
            rows_agree(problem, rows + w * problem->width, rows + v * problem->width)) {
            row_fill(problem, rows + w * problem->width, rows + v * problem->width);
            return w;
        }
    }
    return v;
}

void solution_merge(const Problem *problem, Solution *solution)
{
    gboolean open = FALSE;
    for (gsize i = 0; i < solution->rows.length; i++)
        open |= solution->rows.items[i] == LGG_ANY;
    g_auto(Tuples) rows = {.width = problem->width};
    g_auto(Handles) firsts = {0};
    g_auto(Handles) names = {0};
    for (gsize v = 0; v < solution->variables.length; v++) {
        guint32 row = tuples_intern(&rows, solution->rows.items + v * problem->width);
        if (row == firsts.length)
            vector_push(&firsts, (guint32)v);
        gsize same =
            open || problem->ordered ? partner(problem, solution, &names, v) : firsts.items[row];
        vector_push(&names, solution->variables.items[same]);
    }
    solution->term = theory_substitute(problem->theory, solution->term, solution->variables.items,
                                       names.items, (guint)names.length);
    solution_renumber(problem, solution);
}

/* Sets */

/* A hash that renaming does not change: it sums, over the subterms, the ways down to each. */
static guint32 fingerprint(const Problem *problem, LggTerm pattern)
{
    const LggStore *store = problem->store;
    g_auto(Handles) subterms = {0};
    g_auto(HandleMap) ways = {0};
    term_subterms(store, &pattern, 1, &subterms);
    budget_spend(problem->budget, 16 + 2 * subterms.length);
    guint32 sum = 0;
    for (gsize i = subterms.length; i-- > 0;) {
        LggTerm term = subterms.items[i];
        LggSymbol symbol = term_symbol(store, term);
        gboolean nameless = store_symbol(store, symbol)->marks & MARK_PLACEHOLDER;
        guint64 way = hash_mix(hash_mix(0, map_get(&ways, term) >> 1), nameless ? 0 : symbol);
        sum += (guint32)way;
        gboolean unordered = theory_shape(problem->theory, symbol) & LGG_SHAPE_UNORDERED;
        for (guint k = 0; k < term_n_args(store, term); k++) {
            LggTerm arg = term_arg(store, term, k);
            guint32 step = (guint32)hash_mix(way, unordered ? 0 : k) << 1;
            map_set(&ways, arg, (map_get(&ways, arg) + step) | 1);
        }
    }
    return sum;
}

gboolean patterns_add(const Problem *problem, Slots *set, LggTerm pattern)
{
    Matcher *matcher = problem_matcher(problem);
    guint32 hash = fingerprint(problem, pattern);
    Slot *slot = slots_probe(set, hash, NULL);
    for (; slot->handle; slot = slots_probe(set, hash, slot))
        if (slot->handle == pattern || (matcher_subsumes(matcher, slot->handle, pattern) &&
                                        matcher_subsumes(matcher, pattern, slot->handle)))
            return FALSE;
    if (problem->budget->stop)
        return FALSE;
    slots_fill(set, slot, hash, pattern);
    problem->budget->bytes += 3 * sizeof(Slot);
    return TRUE;
}

static gboolean subsumes(const Problem *problem, LggTerm general, LggTerm specific)
{
    const LggTheory *theory = problem->theory;
    gboolean may_shrink =
        problem->collapsing || (term_marks(problem->store, specific) & theory->erasing_marks);
    if (!may_shrink && term_size(problem->store, general) > term_size(problem->store, specific))
        return FALSE;
    return matcher_subsumes(problem_matcher(problem), general, specific);
}

gboolean antichain_add(const Problem *problem, Handles *antichain, LggTerm pattern)
{
    if (!budget_spend(problem->budget, 1 + antichain->length))
        return FALSE;
    for (gsize i = 0; i < antichain->length; i++)
        if (antichain->items[i] == pattern)
            return FALSE;
    for (gsize i = 0; i < antichain->length; i++) {
        LggTerm member = antichain->items[i];
        if (!subsumes(problem, pattern, member))
            continue;
        if (term_size(problem->store, pattern) >= term_size(problem->store, member) ||
            !problem->collapsing || !subsumes(problem, member, pattern))
            return FALSE;
        antichain->items[i] = pattern;
        return TRUE;
    }
    if (problem->budget->stop)
        return FALSE;
    gsize kept = 0;
    for (gsize i = 0; i < antichain->length; i++)
        if (!subsumes(problem, antichain->items[i], pattern))
            antichain->items[kept++] = antichain->items[i];
    antichain->length = kept;
    vector_push(antichain, pattern);
    return TRUE;
}
