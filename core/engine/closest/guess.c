/* A row is scored from the scores of smaller rows. If some are missing, they are put on a stack and
 * the row is tried again after them. */
#include "guess.h"

#include "align.h"
#include "core/engine/linear/lockstep.h"
#include "core/engine/rows/list.h"
#include "core/engine/rows/pattern.h"
#include "core/engine/rows/productions.h"
#include "core/terms/tower.h"

/* Collapsing laws let any two subterms face each other, so they get about a second. */
enum {
    COLLAPSING_STEPS = 100000000
};

/* The best that a row yields: a variable, or else a symbol over blocks as align.h has them. */
typedef struct {
    Score score; /* 0 until it is known */
    LggSymbol symbol;
    gsize first, n_blocks;
} Plan;

typedef struct {
    Problem problem;
    Tuples rows; /* two entries, and the symbol above them if that is flat */
    VECTOR(Plan) plans;
    Handles blocks, pending, trial;
    Productions productions;
    Lists lists;
} Planner;

static gboolean may_split_others(const Problem *problem, LggTerm term)
{
    const Operator *op = theory_operator(problem->theory, term_symbol(problem->store, term));
    return (op && op->collapses) || problem_is_absorber(problem, term);
}

/* The score of a row that needs no plan, or 0. A list counts its symbol once. */
static Score plain_score(const Problem *problem, const guint32 *key)
{
    const LggStore *store = problem->store;
    LggTerm common = row_common_term(problem, key);
    if (common)
        return SYMBOL_SCORE * (term_size(store, common) - (term_symbol(store, common) == key[2]));
    gboolean clash = tower_base(store, term_symbol(store, key[0])) !=
                         tower_base(store, term_symbol(store, key[1])) &&
                     !may_split_others(problem, key[0]) && !may_split_others(problem, key[1]);
    return clash ? VARIABLE_SCORE : 0;
}

static LggSymbol context_of(const Problem *problem, LggSymbol symbol)
{
    return theory_shape(problem->theory, symbol) & LGG_SHAPE_FLAT ? symbol : 0;
}

/* The row's score if it is known; else 0, and the row goes on the stack. */
static Score ask(Planner *planner, const guint32 *key)
{
    Score score = plain_score(&planner->problem, key);
    if (score)
        return score;
    guint32 number = tuples_intern(&planner->rows, key);
    if (number == planner->plans.length) {
        vector_push(&planner->plans, (Plan){0});
        budget_charge(planner->problem.budget, 2 * sizeof(Plan) + tuples_cost(&planner->rows));
    }
    if (!planner->plans.items[number].score)
        vector_push(&planner->pending, number);
    return planner->plans.items[number].score;
}

/* Takes the blocks in `trial` if they beat the plan. Under a law that collapses, a symbol over bare
 * variables says no more than one variable. */
static void consider(Planner *planner, Plan *plan, LggSymbol symbol, LggSymbol above, Score score)
{
    const Operator *op = theory_operator(planner->problem.theory, symbol);
    if (op && op->collapses && score < SYMBOL_SCORE)
        return;
    score += symbol == above ? 0 : SYMBOL_SCORE;
    if (score <= plan->score)
        return;
    planner->blocks.length = plan->first;
    handles_append(&planner->blocks, planner->trial.items, planner->trial.length);
    *plan = (Plan){score, symbol, plan->first, planner->trial.length / 3};
}

static void plan_lists(Planner *planner, const Operator *op, const guint32 *key, Plan *plan)
{
    Budget *budget = planner->problem.budget;
    Lists *lists = &planner->lists;
    gsize height = planner->pending.length;
    lists->op = op;
    lists->scores.length = planner->trial.length = 0;
    for (guint i = 0; i < 2; i++) {
        vector_reserve(&lists->operands[i], 1); /* so that an empty list has an address too */
        list_operands(planner->problem.store, op, key[i], &lists->operands[i]);
    }
    const Handles *left = &lists->operands[0];
    const Handles *right = &lists->operands[1];
    gsize bytes = left->length * right->length * sizeof(Score);
    budget_charge(budget, bytes);
    for (gsize i = 0; i < left->length && budget_spend(budget, right->length); i++)
        for (gsize j = 0; j < right->length; j++)
            vector_push(&lists->scores,
                        ask(planner, (guint32[]){left->items[i], right->items[j], op->symbol}));
    if (planner->pending.length == height && !budget->stop)
        consider(planner, plan, op->symbol, key[2], align_lists(lists, &planner->trial));
    budget->bytes -= bytes;
}

static void plan_productions(Planner *planner, const guint32 *key, Plan *plan)
{
    const Problem *problem = &planner->problem;
    Productions *productions = &planner->productions;
    productions_start(productions, problem, key, 0, PRODUCE_NO_LISTS);
    while (productions_next(productions) && !problem->budget->stop) {
        if (!productions_progress(productions))
            continue;
        Score score = 0;
        planner->trial.length = 0;
        for (guint k = 0; k < productions->arity; k++) {
            const LggTerm *child = productions_child(productions, k);
            score += ask(planner,
                         (guint32[]){child[0], child[1], context_of(problem, productions->symbol)});
            handles_append(&planner->trial, (guint32[]){child[0], child[1], TRUE}, 3);
        }
        consider(planner, plan, productions->symbol, key[2], score);
    }
}

static void plan_all(Planner *planner, const guint32 *root)
{
    ask(planner, root);
    while (planner->pending.length > 0 && budget_tick(planner->problem.budget)) {
        gsize height = planner->pending.length;
        guint32 number = vector_last(&planner->pending);
        if (planner->plans.items[number].score) {
            planner->pending.length--;
            continue;
        }
        guint32 key[3];
        memcpy(key, tuples_at(&planner->rows, number), sizeof key);
        Plan plan = {.score = VARIABLE_SCORE, .first = planner->blocks.length};
        const Operator *op = list_operator(&planner->problem, key);
        if (op)
            plan_lists(planner, op, key, &plan);
        else
            plan_productions(planner, key, &plan);
        if (planner->pending.length == height)
            planner->plans.items[number] = plan;
        else
            planner->blocks.length = plan.first;
    }
}

/* Following the plans */

/* The term for a block, or LGG_NO_TERM after opening its plan on `path`. */
static LggTerm enter(Planner *planner, const guint32 *block, LggSymbol above, Handles *path,
                     Solution *solution)
{
    const Problem *problem = &planner->problem;
    guint32 key[] = {block[0], block[1], context_of(problem, above)};
    LggTerm common = row_common_term(problem, key);
    if (common)
        return common;
    guint32 number = block[2] ? tuples_find(&planner->rows, key) : planner->rows.count;
    if (number < planner->rows.count && planner->plans.items[number].symbol) {
        handles_append(path, (guint32[]){number, 0}, 2);
        return LGG_NO_TERM;
    }
    LggTerm variable = row_variable(problem, key, (guint32)solution->variables.length);
    vector_push(&solution->variables, variable);
    handles_append(&solution->rows, key, 2);
    return variable;
}

static gboolean follow(Planner *planner, const guint32 *root, Solution *solution)
{
    g_auto(Handles) path = {0}; /* pairs of a plan and its next block */
    g_auto(Handles) done = {0};
    solution->variables.length = solution->rows.length = 0;
    LggTerm term = enter(planner, (guint32[]){root[0], root[1], TRUE}, 0, &path, solution);
    while (path.length > 0 && budget_tick(planner->problem.budget)) {
        if (term)
            vector_push(&done, term);
        const Plan *plan = &planner->plans.items[path.items[path.length - 2]];
        gsize next = vector_last(&path)++;
        if (next < plan->n_blocks) {
            term = enter(planner, planner->blocks.items + plan->first + 3 * next, plan->symbol,
                         &path, solution);
            continue;
        }
        path.length -= 2;
        done.length -= plan->n_blocks;
        term = lgg_theory_apply(planner->problem.theory, plan->symbol, done.items + done.length,
                                (guint)plan->n_blocks);
    }
    solution->term = term;
    return !planner->problem.budget->stop;
}

static gboolean guess_pair(const Problem *problem, LggTerm left, LggTerm right, Solution *solution)
{
    guint64 bytes = problem->budget->bytes;
    guint32 root[] = {left, right, 0};
    Planner planner = {.problem = *problem, .rows.width = 3};
    planner.problem.inputs = root;
    planner.problem.width = 2;
    planner.problem.linear = TRUE;
    planner.problem.has_subsorts = FALSE;
    planner.lists.problem = &planner.problem;
    plan_all(&planner, root);
    gboolean done = !problem->budget->stop && follow(&planner, root, solution);

    tuples_clear(&planner.rows);
    vector_clear(&planner.plans);
    vector_clear(&planner.lists.scores);
    productions_clear(&planner.productions);
    Handles *lists[] = {&planner.blocks, &planner.pending, &planner.trial,
                        &planner.lists.operands[0], &planner.lists.operands[1]};
    for (gsize i = 0; i < G_N_ELEMENTS(lists); i++)
        handles_clear(lists[i]);
    problem->budget->bytes = bytes;
    return done;
}

/* One input after the other, against the pattern so far. */
static gboolean guess_all(const Problem *problem, Solution *solution)
{
    LggTerm left = problem->inputs[0];
    for (guint input = 1; input < problem->width; input++) {
        if (input > 1)
            left = pattern_freeze(problem, pattern_number(problem, solution->term, NULL));
        if (!guess_pair(problem, left, problem->inputs[input], solution))
            return FALSE;
    }
    if (problem->width > 2)
        return pattern_solve(problem, solution->term, solution);
    solution_renumber(problem, solution);
    return TRUE;
}

static gboolean keep_skeleton(const Problem *problem, Solution *solution)
{
    Problem linear = *problem;
    linear.linear = TRUE;
    g_auto(Lockstep) lockstep = {.problem = &linear, .cut = TRUE};
    if (!lockstep_run(&lockstep, solution))
        return FALSE;
    solution_renumber(problem, solution);
    return problem_admits(problem, solution->term) ||
           pattern_solve(problem, row_variable(problem, problem->inputs, 0), solution);
}

gboolean guess_solution(const Problem *problem, Solution *solution)
{
    gint64 outer = budget_ration(problem->budget, problem->collapsing ? COLLAPSING_STEPS : ENDLESS);
    gboolean found = guess_all(problem, solution) && problem_admits(problem, solution->term);
    return budget_end_ration(problem->budget, outer) ? found || keep_skeleton(problem, solution)
                                                     : found;
}
