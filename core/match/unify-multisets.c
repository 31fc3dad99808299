/* Unification of two unordered lists, after Stickel's "A Unification Algorithm for
 * Associative-Commutative Functions".
 *
 * Each distinct operand is a column, with the number of its copies on the left less that on the
 * right. A piece is a least way to put a new unknown into the columns so that both sides get it
 * equally often. A unifier is a set of pieces that leaves no column empty, and gives just one
 * unknown to an operand that is not an unknown itself. */
#include "unify.h"

enum {
    MOST_COLUMNS = 16,
    MOST_PIECES = 20,
    MOST_TRIED = 1 << 18, /* ways to fill the columns */
    MOST_WAYS = 1 << 14,
};

typedef struct {
    guint8 copies[MOST_COLUMNS];
    guint32 columns; /* a bit for each that it is in */
    LggTerm unknown;
} Piece;

typedef struct {
    LggTerm operands[MOST_COLUMNS];
    int weights[MOST_COLUMNS];
    guint n_columns;
    guint32 single; /* a bit for each column that is no unknown */
    Piece pieces[MOST_PIECES];
    guint n_pieces;
} Table;

/* Merges the two sorted lists. FALSE if there are too many columns. */
static gboolean find_columns(Table *table, const LggStore *store, LggTerm left, LggTerm right)
{
    const LggTerm *one = term_args(store, left);
    const LggTerm *other = term_args(store, right);
    const LggTerm *one_end = one + term_n_args(store, left);
    const LggTerm *other_end = other + term_n_args(store, right);
    while (one < one_end || other < other_end) {
        LggTerm operand = other == other_end || (one < one_end && *one < *other) ? *one : *other;
        int weight = 0;
        for (; one < one_end && *one == operand; one++)
            weight++;
        for (; other < other_end && *other == operand; other++)
            weight--;
        if (weight == 0)
            continue;
        if (table->n_columns == MOST_COLUMNS || ABS(weight) > G_MAXINT8)
            return FALSE;
        table->single |= (guint32)!term_is_open(store, operand) << table->n_columns;
        table->operands[table->n_columns] = operand;
        table->weights[table->n_columns++] = weight;
    }
    return TRUE;
}

/* A least solution has no more copies in a column than the heaviest weight of the other side. */
static int most_copies(const Table *table, guint column)
{
    int most = 0;
    for (guint i = 0; i < table->n_columns; i++)
        if ((table->weights[i] > 0) != (table->weights[column] > 0))
            most = MAX(most, ABS(table->weights[i]));
    return table->single >> column & 1 ? MIN(most, 1) : most;
}

static gboolean count_up(const Table *table, Piece *piece)
{
    for (guint i = 0; i < table->n_columns; i++) {
        if (piece->copies[i] < most_copies(table, i)) {
            piece->copies[i]++;
            piece->columns |= 1U << i;
            return TRUE;
        }
        piece->copies[i] = 0;
        piece->columns &= ~(1U << i);
    }
    return FALSE;
}

static gboolean is_least_solution(const Table *table, const Piece *piece)
{
    int balance = 0;
    for (guint i = 0; i < table->n_columns; i++)
        balance += table->weights[i] * piece->copies[i];
    for (guint k = 0; balance == 0 && k < table->n_pieces; k++) {
        guint i = 0;
        while (i < table->n_columns && table->pieces[k].copies[i] <= piece->copies[i])
            i++;
        if (i == table->n_columns)
            return FALSE;
    }
    return balance == 0;
}

/* Counting meets a piece before any that holds it. FALSE if there is too much to try. */
static gboolean find_pieces(Table *table, Ways *ways)
{
    Piece piece = {0};
    for (guint tried = 0; count_up(table, &piece); tried++) {
        if (tried == MOST_TRIED || !budget_tick(ways->budget))
            return FALSE;
        if (!is_least_solution(table, &piece))
            continue;
        if (table->n_pieces == MOST_PIECES)
            return FALSE;
        piece.unknown = ways_unknown(ways, 0);
        table->pieces[table->n_pieces++] = piece;
    }
    return TRUE;
}

static gboolean fills_columns(const Table *table, guint32 chosen)
{
    guint32 filled = 0;
    for (guint k = 0; k < table->n_pieces; k++) {
        if (!(chosen >> k & 1))
            continue;
        if (filled & table->pieces[k].columns & table->single)
            return FALSE;
        filled |= table->pieces[k].columns;
    }
    return filled == (1U << table->n_columns) - 1;
}

static void add_way(const Table *table, Ways *ways, LggSymbol symbol, guint32 chosen)
{
    g_auto(Handles) sum = {0};
    for (guint i = 0; i < table->n_columns; i++) {
        sum.length = 0;
        for (guint k = 0; k < table->n_pieces; k++)
            for (guint copy = 0; (chosen >> k & 1) && copy < table->pieces[k].copies[i]; copy++)
                vector_push(&sum, table->pieces[k].unknown);
        ways_demand(ways, GOAL_UNIFY, table->operands[i],
                    theory_arrange(ways->normal, symbol, sum.items, (guint)sum.length));
    }
    ways_finish(ways);
}

void unify_multisets(Ways *ways, LggTerm left, LggTerm right)
{
    const LggStore *store = ways->theory->store;
    Table table = {0};
    if (!find_columns(&table, store, left, right)) {
        ways->incomplete = TRUE;
        return;
    }
    ways->incomplete |= !find_pieces(&table, ways);
    for (guint32 chosen = 1; chosen < 1U << table.n_pieces && budget_tick(ways->budget); chosen++) {
        if (!fills_columns(&table, chosen))
            continue;
        if (ways->ends.length == MOST_WAYS) {
            ways->incomplete = TRUE;
            return;
        }
        add_way(&table, ways, term_symbol(store, left), chosen);
    }
}
