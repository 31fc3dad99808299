/* Whether differing absorbers can meet in a row: because they face each other in some alignment, or
 * because each is in an erased part, where a variable can take both. */
#include "core/terms/tower.h"
#include "problem.h"

typedef struct {
    const Problem *problem;
    HandleMap holders; /* of an absorber that has a rival */
    Tuples pairs;      /* of subterms of two inputs that may face each other */
    gboolean *hidden;  /* by input: such an absorber in it may be erased */
} Meeting;

static gboolean are_rivals(const LggTheory *theory, LggTerm one, LggTerm other)
{
    for (gsize i = 0; one != other && i < theory->operators.length; i++)
        if (operator_erasing_sides(&theory->operators.items[i], one) &&
            operator_erasing_sides(&theory->operators.items[i], other))
            return TRUE;
    return FALSE;
}

/* Against itself, it can be a product of which each input erases one factor. */
static gboolean absorbs_on_both_sides(const LggTheory *theory, LggTerm term)
{
    for (gsize i = 0; i < theory->operators.length; i++)
        if (operator_erasing_sides(&theory->operators.items[i], term) == 3)
            return TRUE;
    return FALSE;
}

static gboolean has_rival(const Problem *problem, LggTerm term)
{
    for (gsize i = 0; problem_is_absorber(problem, term) && i < problem->theory->operators.length;
         i++) {
        const Operator *op = &problem->theory->operators.items[i];
        if (op->absorbers.length > 2 && operator_erasing_sides(op, term))
            return TRUE;
    }
    return FALSE;
}

static void add_pair(Meeting *meeting, LggTerm left, LggTerm right)
{
    if (budget_tick(meeting->problem->budget) &&
        (map_get(&meeting->holders, left) || map_get(&meeting->holders, right)))
        tuples_add(&meeting->pairs, (LggTerm[]){left, right});
}

/* The entry at `side` goes down into the other one's arguments, and erases the rest of them. */
static void absorb(Meeting *meeting, const guint *inputs, const LggTerm *pair, guint side)
{
    const Problem *problem = meeting->problem;
    LggTerm product = pair[1 - side];
    const Operator *op = theory_operator(problem->theory, term_symbol(problem->store, product));
    guint sides = op ? split_erasing_sides(problem->theory, op, pair[side]) : 0;
    guint n_args = sides ? term_n_args(problem->store, product) : 0;
    for (guint k = 0; k < n_args; k++) {
        LggTerm arg = term_arg(problem->store, product, k);
        if (sides != (k == 0 ? 1U : k + 1 == n_args ? 2U : 0) || op->shape)
            meeting->hidden[inputs[1 - side]] |= map_get(&meeting->holders, arg) != 0;
        if (op->shape || (sides >> k & 1))
            add_pair(meeting, side ? arg : pair[0], side ? pair[1] : arg);
    }
}

static void decompose(Meeting *meeting, const LggTerm *pair)
{
    const LggStore *store = meeting->problem->store;
    LggSymbol symbol = term_symbol(store, pair[0]);
    if (tower_base(store, symbol) != tower_base(store, term_symbol(store, pair[1])))
        return;
    gboolean shaped = theory_shape(meeting->problem->theory, symbol) != LGG_SHAPE_FREE;
    guint n = term_n_args(store, pair[1]);
    for (guint i = 0; i < term_n_args(store, pair[0]); i++)
        for (guint j = shaped ? 0 : i; j < (shaped ? n : MIN(i + 1, n)); j++)
            add_pair(meeting, term_arg(store, pair[0], i), term_arg(store, pair[1], j));
}

/* TRUE if rivals of these two inputs face each other, or the budget ran out. */
static gboolean meet(Meeting *meeting, guint one, guint other)
{
    const Problem *problem = meeting->problem;
    tuples_reset(&meeting->pairs);
    add_pair(meeting, problem->inputs[one], problem->inputs[other]);
    for (guint32 i = 0; i < meeting->pairs.count; i++) {
        LggTerm pair[] = {tuples_at(&meeting->pairs, i)[0], tuples_at(&meeting->pairs, i)[1]};
        if (are_rivals(problem->theory, pair[0], pair[1]))
            return TRUE;
        if (pair[0] == pair[1] && absorbs_on_both_sides(problem->theory, pair[0]))
            meeting->hidden[one] = meeting->hidden[other] = TRUE;
        absorb(meeting, (guint[]){one, other}, pair, 0);
        absorb(meeting, (guint[]){one, other}, pair, 1);
        decompose(meeting, pair);
    }
    return problem->budget->stop != LGG_STOP_NONE;
}

static gboolean may_meet(Meeting *meeting)
{
    const Problem *problem = meeting->problem;
    for (guint one = 0; one < problem->width; one++)
        for (guint other = 0; other < one; other++)
            if (meet(meeting, one, other))
                return TRUE;
    guint n_hidden = 0;
    for (guint input = 0; input < problem->width; input++)
        n_hidden += (guint)meeting->hidden[input];
    return n_hidden > 1 && !problem->linear;
}

gboolean problem_absorbers_may_clash(const Problem *problem)
{
    gboolean possible = FALSE;
    for (gsize i = 0; i < problem->theory->operators.length; i++)
        possible |= problem->theory->operators.items[i].absorbers.length > 2;
    if (!possible)
        return FALSE;
    g_autofree gboolean *hidden = g_new0(gboolean, problem->width);
    Meeting meeting = {.problem = problem, .pairs.width = 2, .hidden = hidden};
    problem_find(problem, has_rival, &meeting.holders);
    guint n_holding = 0;
    for (guint input = 0; input < problem->width; input++)
        n_holding += map_get(&meeting.holders, problem->inputs[input]) != 0;

    /* Where laws collapse, any two subterms can face each other. */
    gboolean ambiguous = n_holding > 1 && (problem->collapsing || may_meet(&meeting));
    map_clear(&meeting.holders);
    tuples_clear(&meeting.pairs);
    return ambiguous;
}
