/* The closest generalization under equations, against a table of all light patterns in two
 * variables with all pairs of light values. lgg's answer must be right, must have the distance that
 * it reports, and must be no further than any in the table. */
#include "algebra.h"
#include "core/terms/walk.h"
#include "tests/support/test.h"

enum {
    N_PATTERNS = 2500,
    N_VALUES = 14,
    N_SUBSTITUTIONS = N_VALUES * N_VALUES,
    FAR = 1000,
};

typedef struct {
    Algebra algebra;
    Entries patterns, values;
    LggTerm *instances; /* by pattern and substitution */
    guint (*counts)[2]; /* by pattern: how often it has each variable */
} Table;

static LggTerm value_at(const Table *table, guint substitution, guint variable)
{
    return table->values.items[variable ? substitution % N_VALUES : substitution / N_VALUES].term;
}

static LggTerm *row_of(const Table *table, gsize pattern)
{
    return table->instances + pattern * N_SUBSTITUTIONS;
}

static void fill_row(Table *table, gsize pattern)
{
    Algebra *algebra = &table->algebra;
    Entry entry = table->patterns.items[pattern];
    guint arity = entry.symbol ? store_symbol(algebra->store, entry.symbol)->arity : 0;
    for (guint v = 0; v < 2; v++) {
        table->counts[pattern][v] = entry.term == algebra->variables[v];
        for (guint i = 0; i < arity; i++)
            table->counts[pattern][v] += table->counts[entry.args[i]][v];
    }
    for (guint s = 0; s < N_SUBSTITUTIONS; s++) {
        LggTerm args[3] = {0};
        for (guint i = 0; i < arity; i++)
            args[i] = row_of(table, entry.args[i])[s];
        LggTerm *instance = &row_of(table, pattern)[s];
        if (entry.symbol)
            *instance = algebra_apply(algebra, entry.symbol, args);
        else if (term_is_variable(algebra->store, entry.term))
            *instance = value_at(table, s, entry.term == algebra->variables[1]);
        else
            *instance = entry.term;
    }
}

/* The values once each, and the difference in weight between the instance and the input. */
static guint cost(Algebra *algebra, LggTerm pattern, const guint *counts, const LggTerm *values,
                  gsize n, LggTerm input)
{
    int removed = (int)algebra_weight(algebra, pattern) - (int)algebra_weight(algebra, input);
    guint total = 0;
    for (gsize i = 0; i < n; i++) {
        total += counts[i] ? algebra_weight(algebra, values[i]) : 0;
        removed += (int)counts[i] * ((int)algebra_weight(algebra, values[i]) - 1);
    }
    return total + (guint)ABS(removed);
}

static guint least_cost(Table *table, gsize pattern, LggTerm input)
{
    guint least = FAR;
    for (guint s = 0; s < N_SUBSTITUTIONS; s++) {
        if (row_of(table, pattern)[s] != input)
            continue;
        LggTerm values[] = {value_at(table, s, 0), value_at(table, s, 1)};
        guint each = cost(&table->algebra, table->patterns.items[pattern].term,
                          table->counts[pattern], values, 2, input);
        least = MIN(least, each);
    }
    return least;
}

static guint least_distance(Table *table, const LggTerm *inputs, LggTerm *best)
{
    guint least = FAR;
    for (gsize pattern = 0; pattern < table->patterns.length; pattern++) {
        guint distance = least_cost(table, pattern, inputs[0]);
        if (distance < least)
            distance += least_cost(table, pattern, inputs[1]);
        if (distance < least) {
            least = distance;
            *best = table->patterns.items[pattern].term;
        }
    }
    return least;
}

/* Asserts that the search's solution gives each input, and returns its distance. */
static guint checked_distance(Algebra *algebra, const LggSearch *search, LggTerm solution,
                              const LggTerm *inputs, const char *command)
{
    g_auto(Handles) subterms = {0};
    g_auto(HandleMap) occurrences = {0};
    term_subterms(algebra->store, &solution, 1, &subterms);
    term_count_occurrences(algebra->store, &subterms, &occurrences);
    guint distance = 0;
    for (guint input = 0; input < 2; input++) {
        g_auto(Handles) variables = {0};
        g_auto(Handles) values = {0};
        g_auto(Handles) counts = {0};
        for (guint i = 0; i < lgg_search_n_variables(search); i++) {
            vector_push(&variables, lgg_search_variable(search, i));
            LggTerm value =
                algebra_instance(algebra, lgg_search_value(search, i, input), NULL, NULL, 0);
            vector_push(&values, value);
            vector_push(&counts, map_get(&occurrences, variables.items[i]));
        }
        ck_assert_msg(algebra_instance(algebra, solution, variables.items, values.items,
                                       values.length) == inputs[input],
                      "no generalization: %s", command);
        distance +=
            cost(algebra, solution, counts.items, values.items, values.length, inputs[input]);
    }
    return distance;
}

typedef struct {
    LggTerm inputs[2];
    LggTerm pattern; /* the closest that the table knows, and... */
    guint distance;  /* ...its distance */
} Problem;

static guint pick(Table *table, guint bound)
{
    return (guint)g_rand_int_range(table->algebra.random, 0, (gint32)bound);
}

static gboolean is_reduced(Table *table, gsize pattern, guint substitution)
{
    Algebra *algebra = &table->algebra;
    guint written = algebra_weight(algebra, table->patterns.items[pattern].term);
    for (guint v = 0; v < 2; v++)
        written += table->counts[pattern][v] *
                   (algebra_weight(algebra, value_at(table, substitution, v)) - 1);
    return algebra_weight(algebra, row_of(table, pattern)[substitution]) < written;
}

/* A pattern and two substitutions; mostly the laws reduce the second instance. */
static gsize draw_pattern(Table *table, guint round, guint *substitutions)
{
    for (guint tries = 0;; tries++) {
        gsize pattern = pick(table, round % 2 ? N_PATTERNS : N_PATTERNS / 8);
        substitutions[0] = pick(table, N_SUBSTITUTIONS);
        substitutions[1] = pick(table, N_SUBSTITUTIONS);
        if (row_of(table, pattern)[substitutions[0]] != row_of(table, pattern)[substitutions[1]] &&
            (round % 4 == 0 || tries > 100 || is_reduced(table, pattern, substitutions[1])))
            return pattern;
    }
}

static Problem draw_instances(Table *table, guint round)
{
    guint substitutions[2];
    const LggTerm *row = row_of(table, draw_pattern(table, round, substitutions));
    Problem problem = {.inputs = {row[substitutions[0]], row[substitutions[1]]}};
    problem.distance = least_distance(table, problem.inputs, &problem.pattern);
    return problem;
}

/* The instances stand beside the values, as in k(dec(X,Y),X,Y). The values are then paid for
 * anyway, so that it often pays to use an equation. */
static Problem draw_with_values(Table *table, guint round)
{
    Algebra *algebra = &table->algebra;
    LggSymbol context = lgg_store_symbol(algebra->store, "k", 3);
    guint substitutions[2];
    gsize pattern = draw_pattern(table, round, substitutions);
    LggTerm args[] = {table->patterns.items[pattern].term, algebra->variables[0],
                      algebra->variables[1]};
    guint counts[] = {table->counts[pattern][0] + 1, table->counts[pattern][1] + 1};
    Problem problem = {.pattern = algebra_apply(algebra, context, args)};
    for (guint i = 0; i < 2; i++) {
        args[0] = row_of(table, pattern)[substitutions[i]];
        args[1] = value_at(table, substitutions[i], 0);
        args[2] = value_at(table, substitutions[i], 1);
        problem.inputs[i] = algebra_apply(algebra, context, args);
        problem.distance += cost(algebra, problem.pattern, counts, args + 1, 2, problem.inputs[i]);
    }
    return problem;
}

static gboolean is_closest(Algebra *algebra, Problem problem)
{
    const LggTerm *inputs = problem.inputs;
    g_autofree char *command =
        algebra_command(algebra, "generalize --closest", inputs[0], inputs[1]);
    g_autoptr(LggSearch) search = lgg_search_new(algebra->theory, inputs, 2);
    lgg_search_set_closest(search, TRUE);
    g_autoptr(GError) error = NULL;
    LggTerm solution = lgg_search_next(search, &error);
    ck_assert_msg(solution, "no answer: %s", command);
    guint distance = checked_distance(algebra, search, solution, inputs, command);
    if (distance == lgg_search_distance(search) && distance <= problem.distance)
        return TRUE;
    g_autofree char *text = lgg_term_to_string(algebra->store, problem.pattern);
    g_print("%s\n  says %u and has %u; %s has %u\n", command, (guint)lgg_search_distance(search),
            distance, text, problem.distance);
    return FALSE;
}

START_TEST(distances_agree_with_a_search)
{
    Table table = {.instances = g_new(LggTerm, (gsize)N_PATTERNS * N_SUBSTITUTIONS),
                   .counts = g_malloc(N_PATTERNS * sizeof *table.counts)};
    algebra_init(&table.algebra, &presentations[_i], 60);
    algebra_list(&table.algebra, 2, N_PATTERNS, &table.patterns);
    algebra_list(&table.algebra, 0, N_VALUES, &table.values);
    for (gsize pattern = 0; pattern < N_PATTERNS; pattern++)
        fill_row(&table, pattern);
    guint n_faults = 0;
    for (guint round = 0; round < table.algebra.n_rounds; round++) {
        n_faults += !is_closest(&table.algebra, draw_instances(&table, round));
        n_faults += !is_closest(&table.algebra, draw_with_values(&table, round));
    }
    ck_assert_msg(n_faults == 0, "%s: %u faults", presentations[_i].name, n_faults);
    g_free(table.instances);
    g_free(table.counts);
    vector_clear(&table.patterns);
    vector_clear(&table.values);
    algebra_clear(&table.algebra);
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_loop_test(tests, distances_agree_with_a_search, 0, N_PRESENTATIONS);
}
