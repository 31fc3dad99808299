#include "count.h"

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
    VECTOR(Tally) tallies; /* by row */
    Tally leaf;            /* of every row of constants */
    Handles pending;       /* rows that wait for their children */
    Handles row, below;    /* the row at hand, and one child */
    HandleMap holders;     /* of an absorber */
    Meetings meetings;
} Counter;

static guint32 number_of(Counter *counter, const LggTerm *row)
{
    guint32 number = tuples_intern(&counter->rows, row);
    if (number == counter->tallies.length) {
        vector_push(&counter->tallies, (Tally){0});
        mpz_init(vector_last(&counter->tallies).count);
    }
    return number;
}

/* Notes where a row has the absorber. Where the entries differ, one of them may be it. Where the
 * filled ones are equal, it may lie within them: in both inputs, or in a part that the open
 * entry erases.
 *
 * Only whole_extent() reads the notes, and only for two inputs. With more, noting the first two
 * entries is harmless, and no problem has fewer. */
static void note_meetings(Counter *counter, const LggTerm *row, const Step *step)
{
    Meetings *meetings = &counter->meetings;
    for (guint i = 0; i < 2; i++) {
        if (step->kind != STEP_EQUAL)
            meetings->facing[i] |= effects_is_absorber(counter->problem->theory, row[i]);
        else if (map_get(&counter->holders, row[i]))
            *(row[0] == row[1] ? &meetings->common : &meetings->erased[i]) = TRUE;
    }
}

/* The tally of one child. If that is not done yet, the child is put on the stack. */
static const Tally *tally_below(Counter *counter, const Step *step, guint side, guint index)
{
    const Problem *problem = counter->problem;
    LggTerm *below = counter->below.items;
    gboolean are_leaves = TRUE;
    for (guint i = 0; i < problem->width; i++) {
        below[i] = step_below(problem->store, step->symbol, side, counter->row.items[i], index);
        are_leaves &= term_n_args(problem->store, below[i]) == 0;
    }
    /* Most rows are these, and they need no remembering. */
    if (are_leaves) {
        Step last = step_of(problem, problem->width, below);
        note_meetings(counter, below, &last);
        return &counter->leaf;
    }
    guint32 number = number_of(counter, below);
    if (mpz_sgn(counter->tallies.items[number].count) == 0)
        vector_push(&counter->pending, number);
    return &counter->tallies.items[number];
}

/* Sums over the sides the products over the children, unless some child is not done yet. */
static void tally(Counter *counter, const Step *step, guint32 number)
{
    gsize height = counter->pending.length;
    Tally total = {.min_size = G_MAXUINT32};
    mpz_t product;
    mpz_inits(total.count, product, NULL);
    for (guint sides = step->kind == STEP_ERASE ? step->sides : 1; sides; sides &= sides - 1) {
        guint side = (guint)__builtin_ctz(sides);
        guint64 size =
            step->kind == STEP_EQUAL ? term_size(counter->problem->store, step->term) : 1;
        mpz_set_ui(product, 1);
        for (guint index = 0; index < step->n_args; index++) {
            const Tally *child = tally_below(counter, step, side, index);
            mpz_mul(product, product, child->count);
            size += child->min_size;
        }
        mpz_add(total.count, total.count, product);
        total.min_size = MIN(total.min_size, size);
    }
    if (counter->pending.length == height) {
        budget_charge(counter->problem->budget, 96 + mpz_size(total.count) * sizeof(mp_limb_t));
        mpz_swap(counter->tallies.items[number].count, total.count);
        counter->tallies.items[number].min_size = total.min_size;
    }
    mpz_clears(total.count, product, NULL);
}

/* Tallies every row below the inputs, each after its children. FALSE if the budget ran out. */
static gboolean run(Counter *counter)
{
    const Problem *problem = counter->problem;
    handles_pad(&counter->below, problem->width);
    vector_push(&counter->pending, number_of(counter, problem->inputs));
    while (counter->pending.length > 0 && budget_tick(problem->budget)) {
        guint32 number = vector_last(&counter->pending);
        if (mpz_sgn(counter->tallies.items[number].count) != 0) {
            counter->pending.length--;
            continue;
        }
        counter->row.length = 0;
        handles_append(&counter->row, tuples_at(&counter->rows, number), problem->width);
        Step step = step_of(problem, problem->width, counter->row.items);
        note_meetings(counter, counter->row.items, &step);
        tally(counter, &step, number);
    }
    return counter->pending.length == 0;
}

/* The absorber that the inputs hold, or LGG_NO_TERM if they hold several or none. */
static LggTerm only_absorber(const Counter *counter)
{
    const LggTheory *theory = counter->problem->theory;
    g_auto(Handles) operands = {0};
    effects_operand_subterms(theory, &operands);
    LggTerm absorber = LGG_NO_TERM;
    for (gsize i = 0; i < operands.length; i++) {
        if (!effects_is_absorber(theory, operands.items[i]) ||
            !map_get(&counter->holders, operands.items[i]))
            continue;
        if (absorber)
            return LGG_NO_TERM;
        absorber = operands.items[i];
    }
    return absorber;
}

/* Whether the set is finite, for two inputs with one absorber e of f.
 *
 * Only one thing makes it infinite: a part of a pattern that holds a variable, and is e or
 * erased in both inputs. That can be multiplied by anything, and the variable keeps the
 * products apart. Every other part has its size bounded by an input. Such a part needs a
 * variable that is e in some input, so e must be `facing` another term there. It also needs a
 * place, of which there are two kinds.
 *
 * One is an e in an `erased` part of that same input: g(e,f(a,h(e))) and g(b,e) have
 * g(X,f(Y,h(f(X,a)))).
 *
 * The other is an e that is `common` to both, with such a variable for each input, and an e
 * that erases from several arguments: g(e,e,a) and g(e,b,e) have g(f(f(X,Y),a),X,Y).
 *
 * tests/model/generalize.c tests this against a search. */
static LggExtent whole_extent(const Counter *counter)
{
    const Meetings *meetings = &counter->meetings;
    LggTerm absorber = only_absorber(counter);
    if (!absorber)
        return LGG_EXTENT_UNKNOWN;
    gboolean splits = effects_erases_from_several_sides(counter->problem->theory, absorber);
    gboolean infinite = (meetings->facing[0] && meetings->erased[0]) ||
                        (meetings->facing[1] && meetings->erased[1]) ||
                        (meetings->facing[0] && meetings->facing[1] && meetings->common && splits);
    return infinite ? LGG_EXTENT_INFINITE : LGG_EXTENT_FINITE;
}

gboolean count_plain_members(const Problem *problem, PlainCount *result)
{
    Counter counter = {.problem = problem, .rows.width = problem->width, .leaf.min_size = 1};
    mpz_init_set_ui(counter.leaf.count, 1);
    guint64 bytes = problem->budget->bytes;
    gboolean pair = !problem->linear && problem->width == 2;
    if (pair)
        problem_find_holders(problem, effects_is_absorber, &counter.holders);
    gboolean done = run(&counter);
    if (done) {
        const Tally *root = counter.tallies.items;
        result->count = mpz_get_str(g_malloc(mpz_sizeinbase(root->count, 10) + 2), 10, root->count);
        result->min_size = (guint32)root->min_size;
        result->whole_extent = pair ? whole_extent(&counter) : LGG_EXTENT_UNKNOWN;
    }
    for (gsize i = 0; i < counter.tallies.length; i++)
        mpz_clear(counter.tallies.items[i].count);
    mpz_clear(counter.leaf.count);
    vector_clear(&counter.tallies);
    tuples_clear(&counter.rows);
    handles_clear(&counter.pending);
    handles_clear(&counter.row);
    handles_clear(&counter.below);
    map_clear(&counter.holders);
    problem->budget->bytes = bytes; /* what was charged here is freed */
    return done;
}
