/* lgg's generalizations of random problems, judged by the model. */
#include "answer.h"
#include "lattice.h"
#include "matcher.h"
#include "rounds.h"
#include "tests/support/test.h"

enum {
    ROUNDS = 60,
    LIMIT = 50,
    SMALL_SIZE = 6,    /* all generalizations up to this size are tried, */
    SMALL_COUNT = 150, /* unless there are more than this */
    DESCENTS = 8,
};

/* What the theory promises */

static gboolean has_rival_absorbers(const Model *model)
{
    for (const TreeLaw *a = model->laws; a < model->laws + model->n_laws; a++)
        for (const TreeLaw *b = model->laws; b < a; b++)
            if (a->op == b->op && a->operand != b->operand && (1u << a->kind & ABSORBERS) &&
                (1u << b->kind & ABSORBERS))
                return TRUE;
    return FALSE;
}

static gboolean has_one_unit(const Model *model)
{
    const TreeLaw *first = NULL;
    for (const TreeLaw *law = model->laws; law < model->laws + model->n_laws; law++) {
        if (!(1u << law->kind & UNITS))
            continue;
        first = first ? first : law;
        if (law->operand != first->operand || law->operand->n_args > 0)
            return FALSE;
    }
    return first != NULL;
}

/* Whether the answer must be complete and minimal. */
static gboolean must_be_exact(const Trial *trial)
{
    guint kinds = model_law_kinds(trial->model, NULL);
    if (trial->family->algorithm)
        return trial->linear;
    /* A unary symbol may have an absorber of its own, which another erases. */
    if (trial->family->strict && !trial->linear &&
        model_operator(trial->model, "t")->absorber != model_operator(trial->model, "s")->absorber)
        return FALSE;
    if ((kinds & IDEM) || has_rival_absorbers(trial->model))
        return FALSE;
    /* With f(x,u) = x alone and an absorber e, the row (u,e) yields X, f(u,X), f(u,f(u,X)), ... */
    if ((kinds & ABSORBERS) && (kinds & UNITS & ~(1u << LAW_UNIT)))
        return FALSE;
    return !(kinds & UNITS) || trial->linear ||
           (has_one_unit(trial->model) && !(kinds & ABSORBERS));
}

static gboolean must_know_extent(const Trial *trial)
{
    const Model *model = trial->model;
    return trial->family->algorithm || (trial->linear && must_be_exact(trial)) ||
           (trial->n_inputs == 2 && trial->family->strict && must_be_exact(trial) &&
            !model->n_laws) ||
           (trial->n_inputs == 2 && !model->sorted && !trial->family->strict &&
            model->n_laws == 1 && model->laws[0].kind == LAW_ABSORB &&
            model->laws[0].operand->n_args == 0);
}

static gboolean collapses(const Trial *trial)
{
    return (model_law_kinds(trial->model, NULL) & (UNITS | IDEM)) != 0;
}

/* Single properties */

static gboolean is_covered(Trial *trial, const Answer *answer, const Tree *general)
{
    for (guint i = 0; i < answer->solutions->len; i++)
        if (model_subsumes(trial->model, general, answer_solution(answer, i)))
            return TRUE;
    return FALSE;
}

static gboolean check_pairs(Trial *trial, const Answer *answer)
{
    for (guint i = 0; i < answer->solutions->len; i++) {
        for (guint j = 0; j < answer->solutions->len; j++) {
            const Tree *one = answer_solution(answer, i), *other = answer_solution(answer, j);
            if (i == j || !model_subsumes(trial->model, one, other))
                continue;
            if (model_subsumes(trial->model, other, one))
                return trial_fail(trial, "%t and %t are equivalent", one, other);
            if (answer->minimal)
                return trial_fail(trial, "%t is more general than %t", one, other);
        }
    }
    return TRUE;
}

/* No step from a member of a minimal complete set is strict, and none gives a smaller member of
 * any solution's class. */
static gboolean check_steps(Trial *trial, const Answer *answer, const Tree *solution)
{
    g_autoptr(GPtrArray) steps = lattice_steps(trial, solution);
    for (guint i = 0; i < steps->len; i++) {
        const Tree *step = g_ptr_array_index(steps, i);
        gboolean strict = !model_subsumes(trial->model, step, solution);
        if (strict && answer->complete && answer->minimal)
            return trial_fail(trial, "%t is not least general: see %t", solution, step);
        /* Without a guarantee the first is the closest answer, which may be larger and say more. */
        gboolean closest = !answer->minimal && solution == answer_solution(answer, 0);
        if (!strict && !closest && step->size < solution->size)
            return trial_fail(trial, "%t is equivalent to the smaller %t", solution, step);
    }
    return TRUE;
}

static gboolean check_small_are_covered(Trial *trial, const Answer *answer)
{
    g_autoptr(GPtrArray) small = lattice_small(trial, SMALL_SIZE, SMALL_COUNT);
    for (guint i = 0; i < small->len; i++)
        if (!is_covered(trial, answer, g_ptr_array_index(small, i)))
            return trial_fail(trial, "nothing covers %t", g_ptr_array_index(small, i));
    return TRUE;
}

/* A listing that the size bound cut short must still hold what is least general within it. */
static gboolean check_descents_are_covered(Trial *trial, const Answer *answer)
{
    gboolean whole = answer->stop == LGG_STOP_DONE;
    guint max_size = whole ? 0 : trial->max_size;
    for (guint i = 0; whole && i < trial->n_inputs; i++)
        max_size = MAX(max_size, trial->inputs[i]->size + (collapses(trial) ? 2 : 6));
    for (guint i = 0; i < DESCENTS; i++) {
        gboolean last = FALSE;
        const Tree *general = lattice_descend(trial, max_size, &last);
        if ((whole || last) && !is_covered(trial, answer, general))
            return trial_fail(trial, "nothing covers %t", general);
    }
    return TRUE;
}

static gboolean check_claims(Trial *trial, const Answer *answer)
{
    guint listed = answer->solutions->len;
    guint64 count = answer->count ? g_ascii_strtoull(answer->count, NULL, 10) : listed;
    gboolean done = answer->stop == LGG_STOP_DONE;
    /* An infinite set leaves out the variables that every input erases, which matters if they can
     * have a sort that no term has. */
    gboolean excused = trial->model->sorted && !trial->linear && !done;
    if (must_be_exact(trial) && !((answer->complete || excused) && answer->minimal))
        return trial_fail(trial, "the answer is not said to be complete and minimal");
    if (must_know_extent(trial) && answer->extent == LGG_EXTENT_UNKNOWN)
        return trial_fail(trial, "the answer does not say whether the set is finite");
    if (done && (listed == 0 || answer->extent == LGG_EXTENT_INFINITE))
        return trial_fail(trial, "the whole set was listed, but is empty or said to be infinite");
    if (done ? count != listed : count < listed)
        return trial_fail(trial, "%u were listed, and the count is %s", listed, answer->count);
    if (answer->stop == LGG_STOP_LIMIT && listed != trial->limit)
        return trial_fail(trial, "the limit stopped the search after %u", listed);
    if (answer->stop == LGG_STOP_MAX_SIZE && !trial->max_size)
        return trial_fail(trial, "the search stopped at a size, though it has no bound");
    return TRUE;
}

static gboolean find_and_check(Answer *answer, Trial *trial)
{
    if (!answer_find(answer, trial) || !check_claims(trial, answer) || !check_pairs(trial, answer))
        return FALSE;
    for (guint i = 0; i < answer->solutions->len; i++)
        if (!check_steps(trial, answer, answer_solution(answer, i)))
            return FALSE;
    if (!answer->complete || answer->stop == LGG_STOP_LIMIT)
        return TRUE;
    return check_descents_are_covered(trial, answer) &&
           (answer->stop != LGG_STOP_DONE || check_small_are_covered(trial, answer));
}

/* Properties that compare two answers */

/* A size bound only filters the set. */
static gboolean check_bounded(Trial *trial, const Answer *whole)
{
    trial->max_size = answer_solution(whole, trial_below(trial, whole->solutions->len))->size;
    g_auto(Answer) bounded = {0};
    if (!find_and_check(&bounded, trial))
        return FALSE;
    guint n_within = 0;
    for (guint i = 0; i < whole->solutions->len; i++) {
        const Tree *solution = answer_solution(whole, i);
        if (solution->size > trial->max_size)
            continue;
        n_within++;
        if (bounded.stop != LGG_STOP_LIMIT && !is_covered(trial, &bounded, solution))
            return trial_fail(trial, "%t is lost to the size bound", solution);
    }
    if (whole->stop == LGG_STOP_DONE && bounded.solutions->len != n_within)
        return trial_fail(trial, "without the size bound, %u are within it", n_within);
    if (whole->extent && bounded.extent && whole->extent != bounded.extent)
        return trial_fail(trial, "the size bound changes whether the set is finite");
    if (whole->count && bounded.count && !g_str_equal(whole->count, bounded.count))
        return trial_fail(trial, "the size bound changes the count from %s", whole->count);
    return TRUE;
}

static guint kept_symbols(const Tree *tree)
{
    const Tree *variables[MAX_VARIABLES];
    return tree->size - tree_variables(tree, variables);
}

/* `linear` is the whole linear set, which the model has checked. */
static gboolean check_best(Trial *trial, const Answer *linear)
{
    guint most = 0;
    for (guint i = 0; i < linear->solutions->len; i++)
        most = MAX(most, kept_symbols(answer_solution(linear, i)));

    g_auto(Answer) best = {0};
    if (!answer_find(&best, trial))
        return FALSE;
    if (best.solutions->len != 1)
        return trial_fail(trial, "there are %u best answers", best.solutions->len);
    const Tree *solution = answer_solution(&best, 0);
    if (!best.optimal)
        return collapses(trial) || trial->n_inputs > 2 || trial->model->sorted ||
               trial_fail(trial, "%t is not said to be the optimum", solution);
    if (kept_symbols(solution) != most)
        return trial_fail(trial, "%t is said to be best, but the optimum keeps %u", solution, most);
    best.complete = best.minimal = TRUE;
    return !trial->linear || check_steps(trial, &best, solution);
}

static void agrees_with_model(Trial *trial)
{
    /* Without a guarantee, the next member may take forever to come. */
    gboolean ends = must_be_exact(trial) || trial->family->algorithm;
    trial->limit = LIMIT;
    trial->max_size = ends ? 0 : SMALL_SIZE + 1;
    g_auto(Answer) answer = {0};
    if (!find_and_check(&answer, trial) || !ends || !check_bounded(trial, &answer))
        return;
    if (!trial->linear || answer.stop != LGG_STOP_DONE || trial->family->algorithm)
        return;
    trial->max_size = 0;
    trial->best = TRUE;
    trial->linear = g_rand_boolean(trial->random);
    check_best(trial, &answer);
}

static const Family families[] = {
    {"absorption", .laws = 1 << LAW_ABSORB, .required = ABSORBERS},
    {"one-sided", .laws = ABSORBERS, .required = ABSORBERS},
    {"strict", .strict = TRUE},
    {"strict-mixed", .laws = SHAPES | ABSORBERS, .strict = TRUE},
    {"shapes", .laws = SHAPES},
    {"shapes-absorption", .laws = SHAPES | ABSORBERS, .required = ABSORBERS},
    {"wide", .laws = SHAPES, .required = ASSOC, .wide = TRUE},
    {"wide-absorption", .laws = SHAPES | ABSORBERS, .required = ASSOC, .wide = TRUE},
    {"unit", .laws = SHAPES | UNITS, .required = UNITS, .one_symbol = TRUE},
    {"wide-unit", .laws = SHAPES | 1 << LAW_UNIT, .required = ASSOC, .wide = TRUE,
     .one_symbol = TRUE},
    {"idempotency", .laws = SHAPES | IDEM, .required = IDEM},
    {"mixed", .laws = ALL_LAWS},
    {"ring", .laws = SHAPES | 1 << LAW_ABSORB | 1 << LAW_UNIT, .required = UNITS, .crossed = TRUE},
    {"sorted", .laws = SHAPES | ABSORBERS, .sorted = TRUE},
    {"sorted-wide", .laws = SHAPES | 1 << LAW_UNIT, .required = ASSOC, .wide = TRUE,
     .sorted = TRUE},
    {"sorted-mixed", .laws = ALL_LAWS, .sorted = TRUE},
    {"aunif", .laws = 1 << LAW_ABSORB, .required = ABSORBERS, .algorithm = "aunif"},
};

START_TEST(answers_agree_with_the_model)
{
    model_run_rounds(&families[_i], ROUNDS, agrees_with_model);
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, answers_agree_with_the_model, 0, G_N_ELEMENTS(families));
}
