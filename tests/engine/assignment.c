/* The Hungarian method, against trying every assignment. */
#include "core/support/assignment.h"
#include "tests/support/test.h"

enum {
    MOST = 6
};

typedef struct {
    guint n_rows, n_columns;
    gint64 costs[MOST][MOST];
} Matrix;

static gint64 least(const Matrix *matrix, guint row, guint taken)
{
    gint64 best = row == matrix->n_rows ? 0 : G_MAXINT32;
    for (guint column = 0; row < matrix->n_rows && column < matrix->n_columns; column++) {
        if (taken >> column & 1)
            continue;
        gint64 total = matrix->costs[row][column] + least(matrix, row + 1, taken | 1U << column);
        best = MIN(best, total);
    }
    return best;
}

static Matrix random_matrix(GRand *random, guint n_columns, Assignment *assignment)
{
    Matrix matrix = {.n_rows = 1 + g_rand_int(random) % n_columns, .n_columns = n_columns};
    double *costs = assignment_begin(assignment, matrix.n_rows, n_columns);
    for (guint row = 0; row < matrix.n_rows; row++)
        for (guint column = 0; column < n_columns; column++)
            *costs++ = (double)(matrix.costs[row][column] = g_rand_int_range(random, -3, 6));
    return matrix;
}

/* Fails unless every row has a column of its own. */
static gint64 total_cost(const Matrix *matrix, const Assignment *assignment)
{
    gint64 total = 0;
    guint taken = 0;
    for (guint row = 0; row < matrix->n_rows; row++) {
        guint32 column = assignment->column_of_row.items[row];
        ck_assert(column < matrix->n_columns && !(taken >> column & 1));
        taken |= 1U << column;
        total += matrix->costs[row][column];
    }
    return total;
}

START_TEST(the_total_is_the_least)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_auto(Assignment) assignment = {0};
    for (guint round = 0; round < 1000; round++) {
        Matrix matrix = random_matrix(random, 1 + round % MOST, &assignment);
        ck_assert(assignment_run(&assignment, &(Budget){0}));
        ck_assert_int_eq(total_cost(&matrix, &assignment), least(&matrix, 0, 0));
    }
}
END_TEST

START_TEST(a_spent_budget_still_gives_each_row_a_column)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    g_auto(Assignment) assignment = {0};
    for (guint round = 0; round < 100; round++) {
        Matrix matrix = random_matrix(random, MOST, &assignment);
        ck_assert(!assignment_run(&assignment, &(Budget){.cancelled = TRUE}));
        total_cost(&matrix, &assignment);
    }
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_test(tests, the_total_is_the_least);
    tcase_add_test(tests, a_spent_budget_still_gives_each_row_a_column);
}
