#include "pattern.h"

#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "core/theory/variadic.h"
#include "row.h"

#define PLACEHOLDERS (MARK_PLACEHOLDER | MARK_WILDCARD | MARK_SHARED)

/* Building */

/* `term` is a wildcard whose sort has the empty list and all concatenations. Two of those in a row
 * match the same as one. */
static gboolean takes_any_list(const Problem *problem, const Operator *op, LggTerm term)
{
    LggStore *store = problem->store;
    if (!(term_head(store, term)->marks & MARK_WILDCARD))
        return FALSE;
    Sort sort = term_sort(store, term);
    return sort_leq(store, term_sort(store, op->neutral), sort) &&
           sort_leq(store, sort_of_application(store, op->symbol, (Sort[]){sort, sort}, 2), sort);
}

LggTerm pattern_apply(const Problem *problem, LggSymbol symbol, const LggTerm *args, guint n_args)
{
    const Operator *op = theory_operator(problem->theory, symbol);
    guint32 marks = 0;
    for (guint k = 0; op && op->collapses && k < n_args; k++)
        marks |= term_marks(problem->store, args[k]);
    if (!(marks & MARK_WILDCARD))
        return lgg_theory_apply(problem->theory, symbol, args, n_args);
    /* A law that compares arguments would take two wildcards for the same variable. An operator
     * with `general` set may have such a law, so only its shape is applied. */
    if (op->general)
        return theory_arrange(problem->theory, symbol, args, n_args);
    LggTerm term = lgg_theory_apply(problem->theory, symbol, args, n_args);
    if (!op->neutral || term_symbol(problem->store, term) != symbol)
        return term;
    g_auto(Handles) operands = {0};
    for (guint k = 0; k < term_n_args(problem->store, term); k++) {
        LggTerm operand = term_arg(problem->store, term, k);
        if (k == 0 || operand != vector_last(&operands) || !takes_any_list(problem, op, operand))
            vector_push(&operands, operand);
    }
    return list_of(problem->theory, op, operands.items, operands.length);
}

/* Numbering */

typedef struct {
    const Problem *problem;
    HandleMap
        images; /* of the subterms without wildcards, which are the same wherever they occur */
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

LggTerm pattern_freeze(const Problem *problem, LggTerm pattern)
{
    if (!(term_marks(problem->store, pattern) & MARK_PLACEHOLDER))
        return pattern;
    g_auto(Handles) variables = {0};
    g_auto(Handles) leaves = {0};
    pattern_variables(problem, pattern, &variables);
    for (guint32 v = 0; v < variables.length; v++)
        vector_push(&leaves, problem_leaf(problem, MARK_SHARED, 2 * v + 1,
                                          term_sort(problem->store, variables.items[v])));
    return theory_substitute(problem->theory, pattern, variables.items, leaves.items,
                             (guint)leaves.length);
}

guint32 pattern_n_symbols(const Problem *problem, LggTerm pattern)
{
    g_auto(Handles) subterms = {0};
    g_auto(HandleMap) counts = {0};
    term_subterms(problem->store, &pattern, 1, &subterms);
    term_count_occurrences(problem->store, &subterms, &counts);
    guint32 n = term_size(problem->store, pattern);
    for (gsize i = 0; i < subterms.length; i++)
        if (term_head(problem->store, subterms.items[i])->marks & MARK_PLACEHOLDER)
            n -= MIN(n, map_get(&counts, subterms.items[i]));
    return n;
}

/* Solutions */

LggTerm solution_add_variable(const Problem *problem, Solution *solution, const LggTerm *row)
{
    LggTerm variable = row_variable(problem, row, (guint32)solution->variables.length);
    vector_push(&solution->variables, variable);
    handles_append(&solution->rows, row, problem->width);
    return variable;
}

void solution_rename(const Problem *problem, Solution *solution, const LggTerm *names)
{
    Handles *variables = &solution->variables;
    solution->term = theory_substitute(problem->theory, solution->term, variables->items, names,
                                       (guint)variables->length);
    for (gsize v = 0; v < variables->length; v++)
        variables->items[v] = names[v];
}

/* A variable that is listed twice has its first row, and one that is not listed an open row. */
void solution_keep_variables(const Problem *problem, Solution *solution, const Handles *kept)
{
    g_assert(solution->rows.length == solution->variables.length * problem->width);
    g_auto(HandleMap) places = {0};
    for (guint32 place = (guint32)solution->variables.length; place > 0; place--)
        map_set(&places, solution->variables.items[place - 1], place);
    g_auto(Handles) rows = solution->rows;
    solution->rows = (Handles){0};
    solution->variables.length = 0;
    for (guint32 v = 0; v < kept->length; v++) {
        Sort sort = symbol_sort(problem->store, term_symbol(problem->store, kept->items[v]));
        vector_push(&solution->variables, problem_variable(problem, v, sort));
        gsize place = map_get(&places, kept->items[v]);
        for (guint i = 0; i < problem->width; i++)
            vector_push(&solution->rows,
                        place ? rows.items[(place - 1) * problem->width + i] : LGG_ANY);
    }
}

void solution_renumber(const Problem *problem, Solution *solution)
{
    g_auto(Handles) originals = {0};
    solution->term = pattern_number(problem, solution->term, &originals);
    solution->transient = FALSE;
    solution_keep_variables(problem, solution, &originals);
}

gboolean pattern_solve(const Problem *problem, LggTerm pattern, Solution *solution)
{
    solution->term = pattern;
    solution->variables.length = solution->rows.length = 0;
    solution_renumber(problem, solution);
    Matcher *matcher = problem_matcher(problem);
    for (guint input = 0; input < problem->width; input++) {
        matcher_start(matcher, solution->term, problem->inputs[input], MATCH_ONE);
        if (!matcher_next(matcher))
            return FALSE;
        for (gsize v = 0; v < solution->variables.length; v++)
            solution->rows.items[v * problem->width + input] =
                matcher_value(matcher, solution->variables.items[v]);
    }
    return TRUE;
}

/* Fills the open entries of the variable's row from that of an earlier one that agrees, and
 * returns the variable that takes its place. `names` has that for each earlier variable; only
 * one that kept its own name can be a partner. */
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
        /* Equal rows are found by hashing. With open entries, rows that differ may agree too,
         * and with subsorts equal ones may have variables of different sorts; so those are
         * compared in pairs. */
        gsize same = open || problem->has_subsorts ? partner(problem, solution, &names, v)
                                                   : firsts.items[row];
        vector_push(&names, solution->variables.items[same]);
    }
    solution_rename(problem, solution, names.items);
    solution_renumber(problem, solution);
}

gboolean solution_rebuilds(LggTheory *theory, const Solution *solution, guint width, guint entry,
                           LggTerm input)
{
    LggStore *store = theory->store;
    g_auto(Handles) values = {0};
    for (gsize v = 0; v < solution->variables.length; v++) {
        LggTerm value = solution->rows.items[v * width + entry];
        if (!sort_leq(store, term_sort(store, value),
                      term_sort(store, solution->variables.items[v])))
            return FALSE;
        vector_push(&values, value);
    }
    LggTerm instance = theory_substitute(theory, solution->term, solution->variables.items,
                                         values.items, (guint)values.length);
    return theory_splice_runs(theory, instance) == input;
}
