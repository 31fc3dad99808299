#include "votes.h"

#include "prices.h"

/* These were tuned on random graphs, sets of clauses and polynomials with their names changed. A
 * lower price or a sharper vote settles sooner, and more often on the wrong variables. */
#define HALVING_VOTES 5.0 /* at which a variable costs half its weight, in the first pass */
#define COOLING 0.8       /* by which that number shrinks from pass to pass */
#define SHARPNESS 3.0     /* of likelihood(), where each of the two terms is one input */
#define FAINT 0.002       /* a part of a vote that is not worth passing on */

/* The most votes that chance adds to a variable at the start of a round: enough to break ties, or
 * to shake a plan. */
#define SLIGHT_NOISE 0.01
#define STRONG_NOISE 1.0

enum {
    PASSES = 8,        /* of one round */
    MOST_SCALINGS = 6, /* of one matrix */
};

typedef struct {
    Planner planner;
    const Graph *graph;
    double *positions; /* by vertex: how many positions of the pattern it is expected to have */
    double *votes;     /* by vertex, for its variable */
    double sharpness;  /* how strongly a vote prefers the cheaper choice */
    VECTOR(double) shares, row_factors, column_factors;
    Arguments arguments;
    guint32 random;
} Ballot;

static void ballot_clear(Ballot *ballot)
{
    planner_clear(&ballot->planner);
    g_free(ballot->positions);
    g_free(ballot->votes);
    vector_clear(&ballot->shares);
    vector_clear(&ballot->arguments);
    vector_clear(&ballot->row_factors);
    vector_clear(&ballot->column_factors);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Ballot, ballot_clear)

/* From 0 to 1, and the same in every run. */
static double draw(Ballot *ballot)
{
    return map_hash(map_hash(++ballot->random)) / (double)G_MAXUINT32;
}

/* How likely a choice is that costs `excess` more than the cheapest: about exp(-sharpness *
 * excess), in arithmetic that gives the same result on every machine. */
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

/* The pairs of two lists, as a matrix. Its rows, which are not those of the graph, are the operands
 * of the shorter list. */
typedef struct {
    guint32 n_rows, n_columns;
    gsize row_step, column_step;
    double *shares;
} Matrix;

/* Replaces the cost of each pair by its likelihood within its row. */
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

/* Each operand of the shorter list spreads its vote over its partners, none of which gets more than
 * one in all. With a unit, what a partner lacks of that goes to its row against the unit. */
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
    guint n_scalings = MIN(matrix.n_rows, MOST_SCALINGS);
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
        /* The rows against the unit follow the pairs: the left operands, then the right. */
        if (pair->op->neutral && matrix.n_rows < matrix.n_columns)
            pass_on(ballot, children[n_pairs + (shorter ? 0 : pair->lengths[0]) + column],
                    positions * MAX(unpaired, 0));
    }
}

/* Voting */

/* In ordered lists, the cheapest alignment gets the whole vote. */
static void spread_over_children(Ballot *ballot, const Option *option, double positions)
{
    const Graph *graph = ballot->graph;
    if (option->kind != OPTION_LIST) {
        for (guint32 k = 0; k < option->n_children; k++)
            pass_on(ballot, graph->children.items[option->first_child + k], positions);
    } else if (operator_is_unordered(graph->lists.items[option->list].op)) {
        spread_over_pairs(ballot, option, positions);
    } else {
        ballot->arguments.length = 0;
        aligner_solve(&ballot->planner.aligner, option, &ballot->arguments);
        for (gsize k = 0; k < ballot->arguments.length; k++)
            pass_on(ballot, ballot->arguments.items[k].vertex, positions);
    }
}

/* Spreads a vertex's positions over its own variable and its options. A row with an open entry
 * could also use the variable of a full row, but casts no vote for that: an erased position says
 * nothing about which variable is right. */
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
    /* The cheapest choice has likelihood 1. It is missing from the total if it is the variable of a
     * full row, which gets no vote. */
    double positions = MIN(ballot->positions[number], COST_LIMIT) / MAX(total, 1);
    ballot->votes[number] = positions * own;
    for (guint32 k = 0; k < vertex->n_options; k++) {
        double share = positions * likelihood(ballot, costs[k] - least);
        if (share > FAINT)
            spread_over_children(ballot, &graph_options(ballot->graph, number)[k], share);
    }
}

/* From the inputs' row down, after the planner has worked out all costs. `order` has each vertex
 * after its children. */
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

static void price_by_votes(Ballot *ballot, double halving_votes, double noise)
{
    const Graph *graph = ballot->graph;
    for (gsize vertex = 0; vertex < graph->vertices.length; vertex++) {
        double votes = ballot->votes[vertex] + (noise > 0 ? noise * draw(ballot) : 0);
        ballot->planner.prices[vertex] =
            graph->vertices.items[vertex].weight * halving_votes / (halving_votes + votes);
    }
}

/* Votes, plans, and then improves the plan by pricing its variables at 0. It starts from the votes
 * as they are, plus up to `noise` each. While votes are counted, the variable of the vertex `guess`
 * costs nothing, unless that is NO_VERTEX. */
static void run_round(Ballot *ballot, double noise, guint32 guess, Plan *plan)
{
    Planner *planner = &ballot->planner;
    double halving_votes = HALVING_VOTES;
    price_by_votes(ballot, halving_votes, noise);
    for (guint pass = 0; pass < PASSES && !ballot->graph->problem->budget->stop; pass++) {
        if (guess != NO_VERTEX)
            planner->prices[guess] = 0;
        planner_solve(planner);
        count_votes(ballot);
        price_by_votes(ballot, halving_votes, 0);
        halving_votes *= COOLING;
    }
    planner->aligner.estimates = FALSE;
    planner_solve(planner);
    planner_follow(planner, plan);
    plan_descend(planner, plan);
}

/* Casts the votes of a random part of the plan's variables. */
static void vote_as_planned(Ballot *ballot, const Plan *plan)
{
    double part = draw(ballot);
    for (gsize i = 0; i < plan->nodes.length; i++) {
        const PlanNode *node = &plan->nodes.items[i];
        if (!node->choice.option && draw(ballot) < part)
            ballot->votes[node->choice.variable] = node->occurrences;
    }
}

/* A random row that can only be a variable. In a symmetric input, such as a ring of names, all
 * pairs of constants draw the same votes, so one must be guessed. */
static guint32 draw_guess(Ballot *ballot)
{
    const Graph *graph = ballot->graph;
    for (gsize tries = 0; tries < graph->vertices.length; tries++) {
        guint32 vertex = (guint32)(draw(ballot) * (double)(graph->vertices.length - 1));
        if (graph->vertices.items[vertex].n_options == 0)
            return vertex;
    }
    return NO_VERTEX;
}

/* Every other round starts from the best plan. The rest start from nothing, and later from a
 * guessed pair.
 */
static void improve_plan(Ballot *ballot, guint round, Plan *best)
{
    g_auto(Plan) plan = {0};
    memset(ballot->votes, 0, ballot->graph->vertices.length * sizeof(double));
    if (round % 2 == 1) {
        vote_as_planned(ballot, best);
        run_round(ballot, STRONG_NOISE, NO_VERTEX, &plan);
    } else {
        run_round(ballot, SLIGHT_NOISE, round > 2 ? draw_guess(ballot) : NO_VERTEX, &plan);
    }
    if (plan.distance <= best->distance)
        plan_copy(best, &plan);
}

/* Makes a first plan, and returns a distance at which there is no point in going on.
 *
 * The distance pays for a variable once, and a plan pays at each use. So here a variable's price is
 * its weight, divided by the most uses that it could have: 2/3 for the row (a,b), if a and b each
 * occur three times. No pattern then costs more than its distance, and the least cost is a lower
 * bound. That ignores uses that idempotency merges, so the bound only ends the search and proves
 * nothing. */
static double plan_first(Planner *planner, const Voting *voting, Plan *plan)
{
    planner_share_prices(planner, NO_MERGED_COPIES);
    double bound = planner_solve(planner);
    planner_follow(planner, plan);
    planner_stop_sharing(planner); /* the rounds set prices of their own */
    /* Distances are whole numbers, so a plan that is less than 1 above the bound meets it. */
    return MAX(bound + 0.99, (double)voting->floor);
}

void graph_vote(const Graph *graph, const Voting *voting, Plan *plan)
{
    Budget *budget = graph->problem->budget;
    gint64 start = budget->spent;
    /* Either term may be the pattern of several inputs. Its `scale` is their number, and its costs
     * are that much larger. */
    guint n_inputs = graph->columns[0].weights.scale + graph->columns[1].weights.scale;
    g_auto(Ballot) ballot = {.graph = graph,
                             .sharpness = SHARPNESS * 2 / n_inputs,
                             .positions = g_new(double, graph->vertices.length),
                             .votes = g_new(double, graph->vertices.length),
                             .random = map_hash(voting->seed)};
    Planner *planner = &ballot.planner;
    planner_init(planner, graph, score_of_distance(graph));
    double good_enough = plan_first(planner, voting, plan);
    /* Each round ends by pricing the variables in use at 0 and planning again, which also breaks
     * ties. If no round will run, that is done here. */
    if (plan->distance <= good_enough || voting->n_rounds == 0)
        plan_descend(planner, plan);

    /* A tiny graph has few plans to find. */
    gsize most_rounds = voting->n_rounds * (1 + graph_size(graph) / 16);
    for (guint round = 0; round < most_rounds && plan->distance > good_enough && !budget->stop;
         round++) {
        gint64 allowed = round < voting->n_rounds ? voting->most_steps : voting->spare_steps;
        if (round > 0 && budget->spent - start >= allowed)
            break;
        /* Estimating the cost of two unordered lists, instead of solving their assignment, halves
         * the time of a round. Rounds in spare time solve it. */
        planner->aligner.estimates = round < voting->n_rounds;
        improve_plan(&ballot, round, plan);
    }
}
