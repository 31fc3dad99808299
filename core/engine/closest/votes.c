#include "votes.h"

#include "prices.h"

#define FAINT 0.003
#define HALVING_VOTES 1.0

typedef struct {
    Planner planner;
    const Graph *graph;
    double *least_prices; /* by vertex; see graph_share_prices() */
    double *positions;    /* by vertex: how many positions of the pattern it is expected to have */
    double *votes;        /* by vertex, for its variable */
    double sharpness;     /* how strongly a vote prefers the cheaper choice */
    VECTOR(double) shares, row_factors, column_factors;
    Pieces pieces;
    guint32 random;
} Ballot;

static void ballot_clear(Ballot *ballot)
{
    planner_clear(&ballot->planner);
    g_free(ballot->least_prices);
    g_free(ballot->positions);
    g_free(ballot->votes);
    vector_clear(&ballot->shares);
    vector_clear(&ballot->row_factors);
    vector_clear(&ballot->column_factors);
    vector_clear(&ballot->pieces);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ballot, ballot_clear)

/* From 0 to 1, and the same in every run. */
static double draw(Ballot *ballot)
{
    return map_hash(map_hash(++ballot->random)) / (double)G_MAXUINT32;
}

/* How likely a choice is that costs `excess` more than the cheapest: about exp(-excess), in
 * arithmetic that gives the same result on every machine. */
static inline double likelihood(const Ballot *ballot, double excess)
{
    double root = 1 / (1 + MIN(excess, 1e6) * ballot->sharpness / 8);
    double square = root * root;
    return square * square * square * square;
}

static inline void pass_on(Ballot *ballot, guint32 vertex, double positions)
{
    if (vertex != NO_VERTEX)
        ballot->positions[vertex] += positions;
}

/* Unordered lists: a soft assignment, by Sinkhorn's scaling. */

/* A matrix whose rows are the operands of the shorter list. */
typedef struct {
    guint32 n_rows, n_columns;
    gsize row_step, column_step;
    double *shares;
} Matrix;

static void weigh_pairs(const Ballot *ballot, const Matrix *matrix)
{
    for (guint32 row = 0; row < matrix->n_rows; row++) {
        double *cells = matrix->shares + row * matrix->row_step;
        double least = G_MAXDOUBLE;
        for (guint32 column = 0; column < matrix->n_columns; column++)
            least = MIN(least, cells[column * matrix->column_step]);
        for (guint32 column = 0; column < matrix->n_columns; column++)
            cells[column * matrix->column_step] =
                likelihood(ballot, cells[column * matrix->column_step] - least);
    }
}

/* Scales every row to a sum of 1, and then every column to a sum of at most 1. */
static void scale_once(const Matrix *matrix, double *row_factors, double *column_factors)
{
    for (guint32 row = 0; row < matrix->n_rows; row++) {
        const double *cells = matrix->shares + row * matrix->row_step;
        double sum = 0;
        for (guint32 column = 0; column < matrix->n_columns; column++)
            sum += cells[column * matrix->column_step] * column_factors[column];
        row_factors[row] = 1 / sum;
    }
    for (guint32 column = 0; column < matrix->n_columns; column++) {
        const double *cells = matrix->shares + column * matrix->column_step;
        double sum = 0;
        for (guint32 row = 0; row < matrix->n_rows; row++)
            sum += cells[row * matrix->row_step] * row_factors[row];
        column_factors[column] = sum > 1 ? 1 / sum : 1;
    }
}

static void spread_over_pairs(Ballot *ballot, const Option *option, double positions)
{
    const ListPair *pair = &ballot->graph->lists.items[option->list];
    const guint32 *children = ballot->graph->children.items + option->first_child;
    guint shorter = pair->lengths[1] < pair->lengths[0];
    gsize steps[] = {pair->lengths[1], 1};
    gsize n_pairs = (gsize)pair->lengths[0] * pair->lengths[1];
    vector_reserve(&ballot->shares, n_pairs);
    vector_reserve(&ballot->row_factors, pair->lengths[shorter]);
    vector_reserve(&ballot->column_factors, pair->lengths[1 - shorter]);
    Matrix matrix = {pair->lengths[shorter], pair->lengths[1 - shorter], steps[shorter],
                     steps[1 - shorter], ballot->shares.items};
    double *column_factors = ballot->column_factors.items;
    aligner_list_pairs(&ballot->planner.aligner, option, matrix.shares);
    weigh_pairs(ballot, &matrix);
    for (guint32 column = 0; column < matrix.n_columns; column++)
        column_factors[column] = 1;
    guint n_scalings = MIN(matrix.n_rows, 6);
    for (guint i = 0; i < n_scalings; i++)
        scale_once(&matrix, ballot->row_factors.items, column_factors);
    budget_spend(ballot->graph->problem->budget, n_pairs * (2 + n_scalings) / 4);

    for (guint32 column = 0; column < matrix.n_columns; column++) {
        double unpaired = 1;
        for (guint32 row = 0; row < matrix.n_rows; row++) {
            gsize cell = row * matrix.row_step + column * matrix.column_step;
            double share =
                matrix.shares[cell] * ballot->row_factors.items[row] * column_factors[column];
            pass_on(ballot, children[cell], positions * share);
            unpaired -= share;
        }
        if (pair->op->neutral && matrix.n_rows < matrix.n_columns)
            pass_on(ballot, children[n_pairs + (shorter ? 0 : pair->lengths[0]) + column],
                    positions * MAX(unpaired, 0));
    }
}

/* Voting */

static void spread_over_children(Ballot *ballot, const Option *option, double positions)
{
    const Graph *graph = ballot->graph;
    if (option->kind != OPTION_LIST) {
        for (guint32 k = 0; k < option->n_children; k++)
            pass_on(ballot, graph->children.items[option->first_child + k], positions);
    } else if (operator_is_unordered(graph->lists.items[option->list].op)) {
        spread_over_pairs(ballot, option, positions);
    } else {
        ballot->pieces.length = 0;
        aligner_solve(&ballot->planner.aligner, option, &ballot->pieces);
        for (gsize k = 0; k < ballot->pieces.length; k++)
            pass_on(ballot, ballot->pieces.items[k].vertex, positions);
    }
}

/* Aliases do not vote: an erased position says nothing about which variable is right. */
static void spread_over_choices(Ballot *ballot, guint32 number)
{
    const Planner *planner = &ballot->planner;
    const Vertex *vertex = &ballot->graph->vertices.items[number];
    const double *costs = planner->option_costs + vertex->first_option;
    double least = planner->costs[number];
    double own = likelihood(ballot, planner_own_cost(planner, number) - least);
    double total = own;
    for (guint32 k = 0; k < vertex->n_options; k++)
        total += likelihood(ballot, costs[k] - least);
    double positions = ballot->positions[number] / MAX(total, 1);
    ballot->votes[number] = positions * own;
    for (guint32 k = 0; k < vertex->n_options; k++) {
        double share = positions * likelihood(ballot, costs[k] - least);
        if (share > FAINT)
            spread_over_children(ballot, &graph_options(ballot->graph, number)[k], share);
    }
}

static void count_votes(Ballot *ballot)
{
    const Graph *graph = ballot->graph;
    memset(ballot->positions, 0, graph->vertices.length * sizeof(double));
    memset(ballot->votes, 0, graph->vertices.length * sizeof(double));
    ballot->positions[0] = 1;
    for (gsize i = graph->order.length; i-- > 0;)
        if (ballot->positions[graph->order.items[i]] > FAINT)
            spread_over_choices(ballot, graph->order.items[i]);
}

static void price_by_votes(Ballot *ballot, double noise)
{
    const Graph *graph = ballot->graph;
    for (gsize vertex = 0; vertex < graph->vertices.length; vertex++) {
        double votes = ballot->votes[vertex] + (noise > 0 ? noise * draw(ballot) : 0);
        double price =
            graph->vertices.items[vertex].weight * HALVING_VOTES / (HALVING_VOTES + votes);
        ballot->planner.prices[vertex] = price;
    }
}

/* Votes grow sharper from pass to pass. */
static void run_round(Ballot *ballot, double noise, Plan *plan)
{
    Planner *planner = &ballot->planner;
    guint n = 8;
    ballot->sharpness = 3;
    double growth = 1.1;
    price_by_votes(ballot, noise);
    for (guint pass = 0; pass < n && !ballot->graph->problem->budget->stop; pass++) {
        planner_solve(planner);
        count_votes(ballot);
        price_by_votes(ballot, 0);
        ballot->sharpness *= growth;
    }
    planner_solve(planner);
    planner_follow(planner, plan);
    plan_descend(planner, plan);
}

/* Keeps the votes of a random part of the plan's variables. */
static void shake(Ballot *ballot, const Plan *plan)
{
    double kept = 0.5 * draw(ballot) * 2;
    memset(ballot->votes, 0, ballot->graph->vertices.length * sizeof(double));
    for (gsize i = 0; i < plan->steps.length; i++) {
        const PlanStep *step = &plan->steps.items[i];
        if (!step->choice.option && draw(ballot) < kept)
            ballot->votes[step->choice.variable] = step->occurrences;
    }
}

void graph_vote(Graph *graph, const Voting *voting, Plan *plan)
{
    Budget *budget = graph->problem->budget;
    gint64 end = budget->spent + voting->steps;
    gsize n = graph->vertices.length;
    g_auto(Ballot) ballot = {.graph = graph,
                             .least_prices = g_new(double, n),
                             .positions = g_new(double, n),
                             .votes = g_new0(double, n),
                             .random = map_hash(voting->seed)};
    Planner *planner = &ballot.planner;
    planner_init(planner, graph, score_of_distance(graph));
    graph_share_prices(graph, 0, ballot.least_prices);
    memcpy(planner->prices, ballot.least_prices, n * sizeof(double));
    /* Distances are whole numbers, so a plan that is less than 1 above the bound meets it. */
    double good_enough = MAX(planner_solve(planner) + 0.99, (double)voting->floor);
    planner_follow(planner, plan);
    if (plan->distance <= good_enough || voting->n_rounds == 0)
        plan_descend(planner, plan);

    g_auto(Plan) next = {0};
    guint rounds = voting->n_rounds;
    for (guint round = 0; round < rounds && plan->distance > good_enough && !budget->stop &&
                          (round == 0 || budget->spent < end);
         round++) {
        if (round > 0)
            shake(&ballot, plan);
        run_round(&ballot, round > 0 || voting->seed ? 0.5 : 0.01, &next);
        if (next.distance <= plan->distance)
            plan_copy(plan, &next);
    }
}
