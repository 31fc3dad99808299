#include "survey.h"

#include "step.h"

#include <gmp.h>

typedef struct {
    mpz_t count; /* 0 until the row is done */
    guint64 min_size;
} Tally;

/* Where two inputs meet the absorber. */
typedef struct {
    gboolean facing[2]; /* in this input, against another term */
    gboolean erased[2]; /* in this input, inside a part that the other erases */
    gboolean common;    /* in both */
} Meetings;

typedef struct {
    const Problem *problem;
    Tuples rows;
    VECTOR(Tally) tallies;
    Tally leaf;
    Handles pending, row, below;
    HandleMap holders;
    Meetings meetings;
} Surveyor;

static guint32 number_of(Surveyor *surveyor, const LggTerm *row)
{
    guint32 number = tuples_intern(&surveyor->rows, row);
    if (number == surveyor->tallies.length) {
        vector_push(&surveyor->tallies, (Tally){0});
        mpz_init(vector_last(&surveyor->tallies).count);
    }
    return number;
}

static void note_meetings(Surveyor *surveyor, const LggTerm *row, const Step *step)
{
    Meetings *meetings = &surveyor->meetings;
    for (guint i = 0; i < 2; i++) {
        if (step->kind != STEP_EQUAL)
            meetings->facing[i] |= problem_is_absorber(surveyor->problem, row[i]);
        else if (map_get(&surveyor->holders, row[i]))
            *(row[0] == row[1] ? &meetings->common : &meetings->erased[i]) = TRUE;
    }
}

static const Tally *tally_below(Surveyor *surveyor, const Step *step, guint side, guint index)
{
    const Problem *problem = surveyor->problem;
    LggTerm *below = surveyor->below.items;
    gboolean are_leaves = TRUE;
    for (guint i = 0; i < problem->width; i++) {
        below[i] = step_below(problem->store, step->symbol, side, surveyor->row.items[i], index);
        are_leaves &= term_n_args(problem->store, below[i]) == 0;
    }
    /* Most rows are these, and they need no remembering. */
    if (are_leaves) {
        Step last = step_of(problem, problem->width, below);
        note_meetings(surveyor, below, &last);
        return &surveyor->leaf;
    }
    guint32 number = number_of(surveyor, below);
    if (mpz_sgn(surveyor->tallies.items[number].count) == 0)
        vector_push(&surveyor->pending, number);
    return &surveyor->tallies.items[number];
}

/* Sums over the sides the products over the children, unless some child is not done yet. */
static void tally(Surveyor *surveyor, const Step *step, guint32 number)
{
    gsize height = surveyor->pending.length;
    guint sides = step->kind == STEP_ERASE ? step->sides : 1;
    Tally total = {.min_size = G_MAXUINT32};
    mpz_t product;
    mpz_inits(total.count, product, NULL);
    for (guint side = 0; side < 2; side++) {
        if (!(sides >> side & 1))
            continue;
        guint64 size =
            step->kind == STEP_EQUAL ? term_size(surveyor->problem->store, step->term) : 1;
        mpz_set_ui(product, 1);
        for (guint index = 0; index < step->n_args; index++) {
            const Tally *child = tally_below(surveyor, step, side, index);
            mpz_mul(product, product, child->count);
            size += child->min_size;
        }
        mpz_add(total.count, total.count, product);
        total.min_size = MIN(total.min_size, size);
    }
    if (surveyor->pending.length == height) {
        budget_charge(surveyor->problem->budget, 96 + mpz_size(total.count) * sizeof(mp_limb_t));
        mpz_swap(surveyor->tallies.items[number].count, total.count);
        surveyor->tallies.items[number].min_size = total.min_size;
    }
    mpz_clears(total.count, product, NULL);
}

static gboolean run(Surveyor *surveyor)
{
    const Problem *problem = surveyor->problem;
    handles_pad(&surveyor->below, problem->width);
    vector_push(&surveyor->pending, number_of(surveyor, problem->inputs));
    while (surveyor->pending.length > 0 && budget_tick(problem->budget)) {
        guint32 number = vector_last(&surveyor->pending);
        if (mpz_sgn(surveyor->tallies.items[number].count) != 0) {
            surveyor->pending.length--;
            continue;
        }
        surveyor->row.length = 0;
        handles_append(&surveyor->row, tuples_at(&surveyor->rows, number), problem->width);
        Step step = step_of(problem, problem->width, surveyor->row.items);
        note_meetings(surveyor, surveyor->row.items, &step);
        tally(surveyor, &step, number);
    }
    return surveyor->pending.length == 0;
}

/* A set is infinite exactly when some member has a variable where the inputs have only absorbers
 * or erased parts, for that can be multiplied by anything. It takes a variable that is the absorber
 * in the same input; in a common part, one for each input, on the two sides of a product. */
static LggExtent nonlinear_extent(const Surveyor *surveyor)
{
    const LggTheory *theory = surveyor->problem->theory;
    const Meetings *meetings = &surveyor->meetings;
    LggTerm absorber = LGG_NO_TERM;
    gboolean two_sided = FALSE;
    for (gsize i = 0; i < theory->operators.length; i++) {
        const Handles *absorbers = &theory->operators.items[i].absorbers;
        for (gsize k = 0; k < absorbers->length; k += 2) {
            if (!map_get(&surveyor->holders, absorbers->items[k]))
                continue;
            if (absorber && absorbers->items[k] != absorber)
                return LGG_EXTENT_UNKNOWN;
            absorber = absorbers->items[k];
            two_sided |= absorbers->items[k + 1] == 3;
        }
    }
    gboolean infinite =
        (meetings->facing[0] && meetings->erased[0]) ||
        (meetings->facing[1] && meetings->erased[1]) ||
        (meetings->facing[0] && meetings->facing[1] && meetings->common && two_sided);
    return infinite ? LGG_EXTENT_INFINITE : LGG_EXTENT_FINITE;
}

gboolean survey_take(const Problem *problem, Survey *survey)
{
    Surveyor surveyor = {.problem = problem, .rows.width = problem->width, .leaf.min_size = 1};
    mpz_init_set_ui(surveyor.leaf.count, 1);
    guint64 bytes = problem->budget->bytes;
    gboolean pair = !problem->linear && problem->width == 2;
    if (pair)
        problem_find(problem, problem_is_absorber, &surveyor.holders);
    gboolean done = run(&surveyor);
    if (done) {
        const Tally *root = surveyor.tallies.items;
        survey->count = mpz_get_str(g_malloc(mpz_sizeinbase(root->count, 10) + 2), 10, root->count);
        survey->min_size = (guint32)root->min_size;
        survey->nonlinear = pair ? nonlinear_extent(&surveyor) : LGG_EXTENT_UNKNOWN;
    }
    for (gsize i = 0; i < surveyor.tallies.length; i++)
        mpz_clear(surveyor.tallies.items[i].count);
    mpz_clear(surveyor.leaf.count);
    vector_clear(&surveyor.tallies);
    tuples_clear(&surveyor.rows);
    handles_clear(&surveyor.pending);
    handles_clear(&surveyor.row);
    handles_clear(&surveyor.below);
    map_clear(&surveyor.holders);
    problem->budget->bytes = bytes;
    return done;
}
