/* lgg's declarations, normal forms and matching in random theories, judged by the model. */
#include "lattice.h"
#include "matcher.h"
#include "mirror.h"
#include "rounds.h"
#include "tests/support/test.h"

enum {
    ROUNDS = 150,
    N_PATTERNS = 4,
    MAX_PATTERN_SIZE = 8,
    MAX_MATCHES = 300, /* sets have millions; the first are checked, but not that none is missing */
};

static void refuses_contradictions(Trial *trial)
{
    g_autoptr(GError) error = NULL;
    g_auto(Mirror) mirror;
    gboolean accepted = mirror_init(&mirror, trial->model, &error);
    if (accepted != model_is_consistent(trial->model))
        trial_fail(trial, "%s", accepted ? "contradictory laws are accepted" : error->message);
}

/* A tree that is equal to `tree`, or nearly so. */
static const Tree *disguise(Trial *trial, const Tree *tree)
{
    Model *model = trial->model;
    const Tree *args[MAX_ARGS];
    guint turn = trial_below(trial, 4) == 0;
    for (guint i = 0; i < tree->n_args; i++)
        args[(i + turn) % tree->n_args] = disguise(trial, tree->args[i]);
    tree = tree_make(model, tree->op, args, tree->n_args);
    if (model->n_laws == 0 || trial_below(trial, 4) > 0)
        return tree;
    const TreeLaw *law = &model->laws[trial_below(trial, model->n_laws)];
    const Tree *beside = law->operand ? law->operand : tree;
    return tree_make(model, law->op, (const Tree *[]){beside, tree, beside} + trial_below(trial, 2),
                     2);
}

static gboolean check_normal_forms(Trial *trial, Mirror *mirror, const Tree *one)
{
    Model *model = trial->model;
    const Tree *other = disguise(trial, one);
    LggTerm normal = lgg_theory_normalize(mirror->theory, mirror_term(mirror, other));
    const Tree *found = mirror_tree(mirror, normal);
    const Tree *expected = tree_substitute(model, other, NULL);
    if (found->size != expected->size || tree_substitute(model, found, NULL) != expected)
        return trial_fail(trial, "%t normalizes to %t, not %t", other, found, expected);
    gboolean same = normal == lgg_theory_normalize(mirror->theory, mirror_term(mirror, one));
    return same == (expected == tree_substitute(model, one, NULL)) ||
           trial_fail(trial, "the equality of %t and %t is misjudged", one, other);
}

typedef struct {
    const Tree *values[MAX_VARIABLES]; /* NULL where any will do */
} Substitution;

/* A MatchVisitor that ends at a substitution which none in the array covers. */
static gboolean is_missing(const Tree *const *values, gpointer data)
{
    const GArray *found = data;
    for (guint i = 0; i < found->len; i++) {
        const Tree *const *given = g_array_index(found, Substitution, i).values;
        guint v = 0;
        while (v < MAX_VARIABLES && (!given[v] || given[v] == values[v]))
            v++;
        if (v == MAX_VARIABLES)
            return FALSE;
    }
    return TRUE;
}

/* FALSE if a value is not of its variable's sort. */
static gboolean read_substitution(Mirror *mirror, const LggMatch *match, Substitution *substitution)
{
    for (guint i = 0; i < lgg_match_n_variables(match); i++) {
        const Tree *variable = mirror_tree(mirror, lgg_match_variable(match, i));
        if (lgg_match_value(match, i) == LGG_ANY)
            continue;
        const Tree *value = mirror_tree(mirror, lgg_match_value(match, i));
        substitution->values[variable->index] = tree_substitute(mirror->model, value, NULL);
        if (!model_sort_leq(value->sort, variable->sort))
            return FALSE;
    }
    return TRUE;
}

static gboolean check_match(Trial *trial, Mirror *mirror, const Tree *pattern, const Tree *subject)
{
    Model *model = trial->model;
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(Substitution));
    LggTerm pattern_term = mirror_term(mirror, pattern);
    g_autoptr(LggMatch) match =
        lgg_match_new(mirror->theory, pattern_term, mirror_term(mirror, subject));
    while (lgg_match_next(match)) {
        if (found->len == MAX_MATCHES)
            return TRUE;
        Substitution next = {{NULL}};
        if (!read_substitution(mirror, match, &next) ||
            tree_substitute(model, pattern, next.values) != subject)
            return trial_fail(trial, "a match of %t against %t is wrong", pattern, subject);
        for (guint i = 0; i < found->len; i++)
            if (memcmp(&g_array_index(found, Substitution, i), &next, sizeof next) == 0)
                return trial_fail(trial, "a match of %t against %t comes twice", pattern, subject);
        g_array_append_val(found, next);
    }
    return !model_match(model, pattern, subject, is_missing, found) ||
           trial_fail(trial, "a match of %t against %t is missing", pattern, subject);
}

/* Patterns generalize the first input, and are tried on all. */
static void matches_as_model(Trial *trial)
{
    g_autoptr(GError) error = NULL;
    g_auto(Mirror) mirror;
    if (!mirror_init(&mirror, trial->model, &error)) {
        trial_fail(trial, "%s", error->message);
        return;
    }
    Trial first = *trial;
    first.n_inputs = 1;
    first.signature &= ~(1u << (model_operator(trial->model, "V") - trial->model->operators));
    g_autoptr(GPtrArray) patterns = lattice_small(&first, MAX_PATTERN_SIZE, 20 * N_PATTERNS);
    for (guint i = 0; i < N_PATTERNS; i++) {
        const Tree *pattern = g_ptr_array_index(patterns, trial_below(trial, patterns->len));
        if (i % 2)
            pattern =
                lattice_descend(&first, 1 + trial_below(trial, MAX_PATTERN_SIZE), &(gboolean){0});
        for (guint input = 0; input < trial->n_inputs; input++)
            if (!check_normal_forms(trial, &mirror, trial->written[input]) ||
                !check_match(trial, &mirror, pattern, trial->inputs[input]))
                return;
    }
}

static const Family families[] = {
    {"absorption", .laws = SHAPES | ABSORBERS},
    {"mixed", .laws = ALL_LAWS},
    {"wide", .laws = ALL_LAWS, .required = ASSOC, .wide = TRUE},
    {"ring", .laws = ALL_LAWS, .required = UNITS, .crossed = TRUE},
    {"sorted", .laws = ALL_LAWS, .sorted = TRUE},
};

START_TEST(laws_are_refused_exactly_when_they_contradict)
{
    static const Family any = {"declarations", .laws = ALL_LAWS, .any_laws = TRUE};
    model_run_rounds(&any, 4 * ROUNDS, refuses_contradictions);
}
END_TEST

START_TEST(normal_forms_and_matches_agree_with_the_model)
{
    model_run_rounds(&families[_i], ROUNDS, matches_as_model);
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_test(tests, laws_are_refused_exactly_when_they_contradict);
    tcase_add_loop_test(tests, normal_forms_and_matches_agree_with_the_model, 0,
                        G_N_ELEMENTS(families));
}
