/* The Hungarian method, against trying every assignment. */
#include "core/support/assignment.h"
#include "tests/support/test.h"

enum {
    MOST = 6
};

typedef struct {
    guint n_rows, n_columns;
    gint64 weights[MOST][MOST];
} Matrix;

static gint64 weigh(gpointer matrix, guint row, guint column)
{
    return ((const Matrix *)matrix)->weights[row][column];
}

static gint64 greatest(const Matrix *matrix, guint row, guint taken)
{
    gint64 best = row == matrix->n_rows ? 0 : G_MININT32;
    for (guint column = 0; row < matrix->n_rows && column < matrix->n_columns; column++) {
        if (taken >> column & 1)
            continue;
        gint64 total =
            matrix->weights[row][column] + greatest(matrix, row + 1, taken | 1U << column);
        best = MAX(best, total);
    }
    return best;
}

START_TEST(the_total_is_the_greatest)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (guint round = 0; round < 300; round++) {
        Matrix matrix = {.n_columns = 1 + round % MOST};
        matrix.n_rows = 1 + g_rand_int(random) % matrix.n_columns;
        for (guint at = 0; at < MOST * MOST; at++)
            matrix.weights[at / MOST][at % MOST] = g_rand_int_range(random, -3, 6);

        guint32 columns[MOST];
        ck_assert(assignment_solve(matrix.n_rows, matrix.n_columns, weigh, &matrix, &(Budget){0},
                                   columns));
        gint64 total = 0;
        guint taken = 0;
        for (guint row = 0; row < matrix.n_rows; row++) {
            ck_assert(!(taken >> columns[row] & 1));
            taken |= 1U << columns[row];
            total += matrix.weights[row][columns[row]];
        }
        ck_assert_int_eq(total, greatest(&matrix, 0, 0));
    }
}
END_TEST

TEST_SUITE(tests)
{
    tcase_add_test(tests, the_total_is_the_greatest);
}
