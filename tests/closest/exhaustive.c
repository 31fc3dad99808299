/* The closest generalization, against the distances of all small generalizations in the model. */
#include "tests/model/lattice.h"
#include "tests/model/matcher.h"
#include "tests/model/mirror.h"
#include "tests/model/rounds.h"
#include "tests/support/test.h"

enum {
    ROUNDS = 25,
    LARGEST_PATTERN = 11,
    LARGEST_WITH_SETS = 7, /* under idempotency, where matching is slow */
    MOST_PATTERNS = 400,
    MOST_MATCHES = 200,
    UNREACHABLE = 1000000,
};

/* The measure, from its definition */

static gboolean is_unit(const Model *model, const Tree *tree)
{
    for (guint i = 0; i < model->n_laws; i++)
        if ((1U << model->laws[i].kind & UNITS) && model->laws[i].operand == tree)
            return TRUE;
    return FALSE;
}

/* The weight of `tree` as it stands, where the variable i weighs `variables[i]`. */
static guint weigh(const Model *model, const Tree *tree, const guint *variables)
{
    if (!tree->op)
        return variables[tree->index];
    if (is_unit(model, tree))
        return 0;
    guint weight = tree->n_args > tree->op->arity ? tree->n_args - 1 : 1;
    for (guint i = 0; i < tree->n_args; i++)
        weight += weigh(model, tree->args[i], variables);
    return weight;
}

static guint lightest_value(Trial *trial, TreeSort sort)
{
    Model *model = trial->model;
    guint least = UNREACHABLE;
    for (guint i = 0; i < model->n_operators; i++) {
        const Operator *op = &model->operators[i];
        if (op->arity == 0 && (trial->signature >> i & 1) && model_sort_leq(op->sort, sort))
            least = MIN(least, weigh(model, tree_make(model, op, NULL, 0), NULL));
    }
    return least;
}

/* What one input adds to the distance. A value of NULL is erased. */
static guint distance_to(Trial *trial, const Tree *pattern, const Tree *const *values, guint input)
{
    const Tree *variables[MAX_VARIABLES] = {NULL};
    guint weights[MAX_VARIABLES] = {0};
    guint distance = 0;
    tree_variables(pattern, variables);
    for (guint i = 0; i < MAX_VARIABLES; i++) {
        if (variables[i])
            weights[i] = values[i] ? weigh(trial->model, values[i], NULL)
                                   : lightest_value(trial, variables[i]->sort);
        distance += weights[i];
    }
    gint removed = (gint)weigh(trial->model, pattern, weights) -
                   (gint)weigh(trial->model, trial->inputs[input], NULL);
    return distance + (guint)ABS(removed);
}

typedef struct {
    Trial *trial;
    const Tree *pattern;
    guint input, least, count;
} Matches;

static gboolean note_match(const Tree *const *values, gpointer data)
{
    Matches *matches = data;
    guint distance = distance_to(matches->trial, matches->pattern, values, matches->input);
    matches->least = MIN(matches->least, distance);
    return ++matches->count == MOST_MATCHES;
}

/* Or any number from `bound` on, if it is that large. */
static guint least_distance(Trial *trial, const Tree *pattern, guint bound)
{
    guint distance = 0;
    for (guint input = 0; input < trial->n_inputs && distance < bound; input++) {
        Matches matches = {trial, pattern, input, UNREACHABLE, 0};
        model_match(trial->model, pattern, trial->inputs[input], note_match, &matches);
        distance += matches.least;
    }
    return distance;
}

/* lgg's answer */

typedef struct {
    const Tree *pattern;
    const Tree *values[MAX_INPUTS][MAX_VARIABLES];
    guint distance;
    gboolean optimal;
} Closest;

static gboolean find_closest(Trial *trial, Closest *closest)
{
    g_autoptr(GError) error = NULL;
    g_auto(Mirror) mirror;
    if (!mirror_init(&mirror, trial->model, &error))
        return trial_fail(trial, "%s", error->message);
    LggTerm inputs[MAX_INPUTS];
    for (guint i = 0; i < trial->n_inputs; i++)
        inputs[i] = mirror_term(&mirror, trial->written[i]);
    g_autoptr(LggSearch) search = lgg_search_new(mirror.theory, inputs, trial->n_inputs);
    lgg_search_set_closest(search, TRUE);
    lgg_search_set_linear(search, trial->linear);
    LggTerm term = lgg_search_next(search, &error);
    if (!term)
        return trial_fail(trial, "no closest answer: %s", error ? error->message : "");

    memset(mirror.variables, 0, sizeof mirror.variables);
    closest->pattern = mirror_tree(&mirror, term);
    for (guint v = 0; v < lgg_search_n_variables(search); v++) {
        const Tree *variable = mirror_tree(&mirror, lgg_search_variable(search, v));
        for (guint i = 0; i < trial->n_inputs; i++) {
            const Tree *value = mirror_tree(&mirror, lgg_search_value(search, v, i));
            closest->values[i][variable->index] = tree_substitute(trial->model, value, NULL);
            if (!model_sort_leq(value->sort, variable->sort))
                return trial_fail(trial, "in %t, %t stands for %t", closest->pattern, variable,
                                  value);
        }
    }
    closest->distance = (guint)lgg_search_distance(search);
    closest->optimal = lgg_search_is_optimal(search);
    return TRUE;
}

static gboolean have_same_values(const Trial *trial, const Closest *closest, guint v, guint w)
{
    for (guint i = 0; i < trial->n_inputs; i++)
        if (closest->values[i][v] != closest->values[i][w])
            return FALSE;
    return TRUE;
}

static gboolean check_variables(Trial *trial, const Closest *closest)
{
    const Tree *variables[MAX_VARIABLES] = {NULL};
    guint repeats = tree_variables(closest->pattern, variables);
    for (guint v = 0; v < MAX_VARIABLES; v++) {
        if (!variables[v])
            continue;
        repeats--;
        guint same = 1;
        while (same < trial->n_inputs && closest->values[same][v] == closest->values[0][v])
            same++;
        if (same == trial->n_inputs)
            return trial_fail(trial, "in %t, %t is constant", closest->pattern, variables[v]);
        for (guint w = 0; w < v && !trial->linear; w++)
            if (have_same_values(trial, closest, v, w))
                return trial_fail(trial, "in %t, %t has a twin", closest->pattern, variables[v]);
    }
    return !trial->linear || repeats == 0 ||
           trial_fail(trial, "%t is not linear", closest->pattern);
}

static gboolean check_answer(Trial *trial, const Closest *closest)
{
    guint distance = 0;
    for (guint i = 0; i < trial->n_inputs; i++) {
        if (tree_substitute(trial->model, closest->pattern, closest->values[i]) != trial->inputs[i])
            return trial_fail(trial, "%t does not rebuild input %u", closest->pattern, i + 1);
        distance += distance_to(trial, closest->pattern, closest->values[i], i);
    }
    if (tree_substitute(trial->model, closest->pattern, NULL)->size != closest->pattern->size)
        return trial_fail(trial, "the laws reduce %t", closest->pattern);
    if (distance != closest->distance)
        return trial_fail(trial, "%t has the distance %u, not %u", closest->pattern, distance,
                          closest->distance);
    return check_variables(trial, closest);
}

static void no_pattern_is_closer(Trial *trial)
{
    Closest closest = {0};
    trial_announce(trial);
    if (!find_closest(trial, &closest) || !check_answer(trial, &closest))
        return;
    guint largest =
        model_law_kinds(trial->model, NULL) & IDEM ? LARGEST_WITH_SETS : LARGEST_PATTERN;
    g_autoptr(GPtrArray) patterns = lattice_small(trial, largest, MOST_PATTERNS);
    for (guint i = 0; i < patterns->len; i++) {
        const Tree *pattern = g_ptr_array_index(patterns, i);
        guint distance = least_distance(trial, pattern, closest.distance);
        if (distance < closest.distance)
            trial_fail(trial, "%t at %u is closer than the %s %t at %u", pattern, distance,
                       closest.optimal ? "optimal" : "closest", closest.pattern, closest.distance);
    }
}

static const Family families[] = {
    {"absorption", .laws = ABSORBERS, .required = ABSORBERS},
    {"shapes", .laws = SHAPES},
    {"shapes-absorption", .laws = SHAPES | ABSORBERS, .required = ABSORBERS},
    {"wide", .laws = SHAPES, .required = ASSOC, .wide = TRUE},
    {"unit", .laws = SHAPES | UNITS, .required = UNITS},
    {"wide-unit", .laws = SHAPES | 1 << LAW_UNIT, .required = ASSOC, .wide = TRUE},
    {"idempotency", .laws = SHAPES | IDEM, .required = IDEM},
    {"mixed", .laws = ALL_LAWS},
    {"ring", .laws = SHAPES | 1 << LAW_ABSORB | 1 << LAW_UNIT, .required = UNITS, .crossed = TRUE},
    {"sorted", .laws = SHAPES | ABSORBERS, .sorted = TRUE},
    {"sorted-mixed", .laws = ALL_LAWS, .sorted = TRUE},
};

START_TEST(no_small_generalization_is_closer)
{
    model_run_rounds(&families[_i], ROUNDS, no_pattern_is_closer);
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, no_small_generalization_is_closer, 0, G_N_ELEMENTS(families));
}
