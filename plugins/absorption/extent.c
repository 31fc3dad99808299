/* Derivations differ only where an absorption constant faces a nest of its symbol. Each solves one
 * operand of that nest, and leaves all the others wild. */
#include "extent.h"

#include <gmp.h>

/* An equation that some derivation meets. */
typedef struct {
    LggTerm sides[N_SIDES];
    gboolean expanded; /* it lies within a nest, */
    guint nest_side;   /* which is on this side */
} Pair;

typedef struct {
    const Problem *problem;
    GArray *pending;             /* of Pair */
    GHashTable *solved[N_SIDES]; /* a term to the number of solvable equations with it there */
    GArray *operands[N_SIDES];   /* of LggTerm: the operands of the nests */
    GArray *widths;              /* of guint: the number of operands in each nest */
} Survey;

static guint n_solved(const Survey *survey, guint side, LggTerm term)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(survey->solved[side], GUINT_TO_POINTER(term)));
}

static void visit_solved(Survey *survey, Pair pair)
{
    for (guint side = 0; side < N_SIDES; side++)
        g_hash_table_insert(survey->solved[side], GUINT_TO_POINTER(pair.sides[side]),
                            GUINT_TO_POINTER(n_solved(survey, side, pair.sides[side]) + 1));
    if (pair.expanded) {
        g_array_append_val(survey->operands[pair.nest_side], pair.sides[pair.nest_side]);
        g_array_index(survey->widths, guint, survey->widths->len - 1)++;
    }
}

static void visit_nest(Survey *survey, Pair pair, guint side)
{
    if (!pair.expanded)
        g_array_set_size(survey->widths, survey->widths->len + 1);
    for (guint i = 0; i < 2; i++) {
        Pair part = {{pair.sides[LEFT], pair.sides[RIGHT]}, TRUE, side};
        part.sides[side] = lgg_term_arg(survey->problem->store, pair.sides[side], i);
        g_array_append_val(survey->pending, part);
    }
}

static void visit_arguments(Survey *survey, Pair pair)
{
    const LggStore *store = survey->problem->store;
    if (pair.sides[LEFT] == pair.sides[RIGHT])
        return;
    for (guint i = 0; i < lgg_term_n_args(store, pair.sides[LEFT]); i++) {
        Pair part = {.sides = {lgg_term_arg(store, pair.sides[LEFT], i),
                               lgg_term_arg(store, pair.sides[RIGHT], i)}};
        g_array_append_val(survey->pending, part);
    }
}

/* Depth first, so that a nest is finished before the next one is begun. */
static void visit_all(Survey *survey)
{
    const LggTerm *inputs = survey->problem->task->inputs;
    Pair pair = {.sides = {inputs[LEFT], inputs[RIGHT]}};
    g_array_append_val(survey->pending, pair);
    while (survey->pending->len > 0) {
        pair = g_array_index(survey->pending, Pair, survey->pending->len - 1);
        g_array_set_size(survey->pending, survey->pending->len - 1);
        Rule rule = problem_rule(survey->problem, pair.sides);
        if (rule == RULE_DECOMPOSE)
            visit_arguments(survey, pair);
        else if (rule == RULE_SOLVE)
            visit_solved(survey, pair);
        else
            visit_nest(survey, pair, rule == RULE_EXPAND_LEFT ? RIGHT : LEFT);
    }
}

/* An abstraction set is infinite when its term holds an absorption constant that a label of the
 * store stands for. An operand cannot be wild and in the store at once. */
static gboolean has_infinite_abstraction(const Survey *survey, guint side)
{
    g_autoptr(GArray) subterms = g_array_new(FALSE, FALSE, sizeof(LggTerm));
    for (guint i = 0; i < survey->operands[side]->len; i++) {
        LggTerm operand = g_array_index(survey->operands[side], LggTerm, i);
        g_array_set_size(subterms, 0);
        append_subterms(survey->problem->store, operand, subterms);
        for (guint j = 0; j < subterms->len; j++) {
            LggTerm term = g_array_index(subterms, LggTerm, j);
            guint own = term == operand;
            if (problem_absorbed(survey->problem, term) && n_solved(survey, side, term) > own)
                return TRUE;
        }
    }
    return FALSE;
}

/* In decimal. Factors are gathered in a word first, which saves most long multiplications. */
static char *count_configurations(const Survey *survey)
{
    mpz_t count;
    mpz_init_set_ui(count, 1);
    gulong word = 1;
    for (guint i = 0; i < survey->widths->len; i++) {
        guint width = g_array_index(survey->widths, guint, i);
        if (word > G_MAXULONG / width) {
            mpz_mul_ui(count, count, word);
            word = 1;
        }
        word *= width;
    }
    mpz_mul_ui(count, count, word);
    char *digits = mpz_get_str(g_malloc(mpz_sizeinbase(count, 10) + 2), 10, count);
    mpz_clear(count);
    return digits;
}

static void claim(const Survey *survey)
{
    const LggTask *task = survey->problem->task;
    if (task->linear) {
        g_autofree char *count = count_configurations(survey);
        lgg_task_claim(task, LGG_EXTENT_FINITE, count, TRUE, TRUE);
        return;
    }
    gboolean infinite =
        has_infinite_abstraction(survey, LEFT) || has_infinite_abstraction(survey, RIGHT);
    lgg_task_claim(task, infinite ? LGG_EXTENT_INFINITE : LGG_EXTENT_FINITE, NULL, FALSE, FALSE);
}

void extent_claim(const Problem *problem)
{
    Survey survey = {
        .problem = problem,
        .pending = g_array_new(FALSE, FALSE, sizeof(Pair)),
        .widths = g_array_new(FALSE, TRUE, sizeof(guint)),
    };
    for (guint side = 0; side < N_SIDES; side++) {
        survey.solved[side] = g_hash_table_new(NULL, NULL);
        survey.operands[side] = g_array_new(FALSE, FALSE, sizeof(LggTerm));
    }

    visit_all(&survey);
    claim(&survey);

    for (guint side = 0; side < N_SIDES; side++) {
        g_hash_table_unref(survey.solved[side]);
        g_array_unref(survey.operands[side]);
    }
    g_array_unref(survey.widths);
    g_array_unref(survey.pending);
}
