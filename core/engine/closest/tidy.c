#include "tidy.h"

#include "core/binders/binders.h"
#include "core/engine/rows/distance.h"
#include "core/engine/rows/pattern.h"
#include "core/engine/rows/row.h"
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "join.h"

/* Appends the units, and then the constants of the inputs. */
static void list_light_terms(const Problem *problem, Handles *terms)
{
    g_auto(Handles) subterms = {0};
    effects_unit_subterms(problem->theory, &subterms);
    term_subterms(problem->store, problem->inputs, problem->width, &subterms);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        gboolean light =
            term_n_args(problem->store, term) == 0 || effects_is_unit(problem->theory, term);
        if (light && (!problem->binders || binders_allow_value(problem->binders, term)))
            vector_push(terms, term);
    }
}

/* The first light term that fits the sort, or a lighter value that the variable has elsewhere. */
static LggTerm lightest_value(Weights *weights, const Handles *light, const LggTerm *row, Sort sort)
{
    const Problem *problem = weights->problem;
    LggTerm lightest = LGG_NO_TERM;
    for (gsize i = 0; !lightest && i < light->length; i++)
        if (sort_leq(problem->store, term_sort(problem->store, light->items[i]), sort))
            lightest = light->items[i];
    for (guint i = 0; i < problem->width; i++)
        if (row[i] != LGG_ANY &&
            (!lightest || weight_of_term(weights, row[i]) < weight_of_term(weights, lightest)))
            lightest = row[i];
    return lightest;
}

static void fill_erased_values(const Problem *problem, Solution *solution)
{
    g_auto(Weights) weights = {.problem = problem, .scale = 1};
    g_auto(Handles) light = {0};
    for (gsize at = 0; at < solution->rows.length; at++) {
        if (solution->rows.items[at] != LGG_ANY)
            continue;
        if (light.length == 0)
            list_light_terms(problem, &light);
        gsize v = at / problem->width;
        solution->rows.items[at] =
            lightest_value(&weights, &light, solution->rows.items + v * problem->width,
                           term_sort(problem->store, solution->variables.items[v]));
    }
}

/* Gives each distinct row one variable, of as tight a sort as it can have. */
static void name_by_rows(const Problem *problem, Solution *solution)
{
    g_auto(Tuples) rows = {.width = problem->width};
    g_auto(Handles) images = {0};
    for (guint32 v = 0; v < solution->variables.length; v++) {
        const LggTerm *row = solution->rows.items + (gsize)v * problem->width;
        LggTerm image = row_common_term(problem, row);
        if (!image)
            image = row_variable(problem, row, problem->linear ? v : tuples_intern(&rows, row));
        vector_push(&images, image);
    }
    solution_rename(problem, solution, images.items);
    solution_renumber(problem, solution);
}

static gboolean is_sound(const Problem *problem, const Solution *solution)
{
    for (guint i = 0; i < problem->width; i++)
        if (!solution_rebuilds(problem->theory, solution, problem->width, i, problem->inputs[i]))
            return FALSE;
    return problem_admits(problem, solution->term);
}

/* A unit weighs nothing, so it is worth a wider sort for an erased variable, if the pattern can
 * have that. */
static void erase_with_units(const Problem *problem, Solution *solution)
{
    LggStore *store = problem->store;
    g_auto(Solution) widened = {0};
    gboolean changed = FALSE;
    solution_copy(&widened, solution);
    for (gsize at = 0; at < widened.rows.length; at++) {
        Sort kind =
            sort_kind(store, term_sort(store, widened.variables.items[at / problem->width]));
        LggTerm unit =
            widened.rows.items[at] == LGG_ANY ? unit_of_kind(problem, kind) : LGG_NO_TERM;
        if (unit) {
            widened.rows.items[at] = unit;
            changed = TRUE;
        }
    }
    if (!changed)
        return;
    fill_erased_values(problem, &widened);
    name_by_rows(problem, &widened);
    if (is_sound(problem, &widened))
        solution_copy(solution, &widened);
}

void solution_tidy(const Problem *problem, Solution *solution)
{
    if (problem->has_subsorts)
        erase_with_units(problem, solution);
    budget_spend(problem->budget, 64 + 16 * solution->rows.length);
    fill_erased_values(problem, solution);
    if (solution->variables.length > 0)
        name_by_rows(problem, solution);
    solution->distance = solution_distance(problem, solution);

    g_auto(Solution) joined = {0};
    if (!solution_join_variables(problem, solution, &joined))
        return;
    name_by_rows(problem, &joined);
    joined.distance = solution_distance(problem, &joined);
    if (joined.distance <= solution->distance && is_sound(problem, &joined))
        solution_copy(solution, &joined);
}

/* A law may hold only at some sorts, and a plugin may be wrong. */
void solution_offer(const Problem *problem, Solution *solution, Solution *best)
{
    solution_tidy(problem, solution);
    gboolean closer =
        solution->distance < best->distance ||
        (solution->distance == best->distance &&
         term_size(problem->store, solution->term) > term_size(problem->store, best->term));
    if (closer && is_sound(problem, solution))
        solution_copy(best, solution);
}
