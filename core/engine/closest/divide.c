#include "divide.h"

/* Each function here finds how many operands of each list go to the first part, or returns FALSE.
 * No part is empty.
 */

/* Ordered lists */

static gboolean cut_at_common_end(const Handles *operands, gsize *cuts)
{
    const Handles *left = &operands[0];
    const Handles *right = &operands[1];
    gsize most = MIN(left->length, right->length) - 1;
    gsize n = 0;
    while (n < most && left->items[n] == right->items[n])
        n++;
    cuts[0] = cuts[1] = n;
    if (n > most / 8)
        return TRUE;
    n = 0;
    while (n < most && left->items[left->length - 1 - n] == right->items[right->length - 1 - n])
        n++;
    cuts[0] = left->length - n;
    cuts[1] = right->length - n;
    return n > most / 8;
}

/* Cuts before the most central operand that each list has just once, as a patience diff does. */
static gboolean cut_at_anchor(const Handles *operands, gsize *cuts)
{
    const guint32 repeated = G_MAXUINT32;
    g_auto(HandleMap) left = {0};
    g_auto(HandleMap) right = {0};
    HandleMap *places[] = {&left, &right}; /* counted from 1 */
    for (guint side = 0; side < 2; side++)
        for (guint32 k = 0; k < operands[side].length; k++)
            map_set(places[side], operands[side].items[k],
                    map_get(places[side], operands[side].items[k]) ? repeated : k + 1);
    double least = 0.5; /* an anchor further out would make little progress */
    for (gsize k = 0; k < operands[0].length; k++) {
        guint32 place = map_get(&right, operands[0].items[k]);
        if (k == 0 || place <= 1 || place == repeated ||
            map_get(&left, operands[0].items[k]) == repeated)
            continue;
        double offsets[] = {(double)k / (double)operands[0].length - 0.5,
                            (double)place / (double)operands[1].length - 0.5};
        if (ABS(offsets[0]) + ABS(offsets[1]) < least) {
            least = ABS(offsets[0]) + ABS(offsets[1]);
            cuts[0] = k;
            cuts[1] = place - 1;
        }
    }
    return least < 0.5;
}

/* Unordered lists */

/* Moves the operands that both lists have to the front. Both lists are sorted. */
static gboolean cut_at_common_operands(Handles *operands, gsize *cuts)
{
    gsize at[] = {0, 0};
    gsize n = 0;
    while (at[0] < operands[0].length && at[1] < operands[1].length) {
        LggTerm left = operands[0].items[at[0]];
        LggTerm right = operands[1].items[at[1]];
        for (guint side = 0; left == right && side < 2; side++) {
            operands[side].items[at[side]] = operands[side].items[n];
            operands[side].items[n] = left;
        }
        n += left == right;
        at[0] += left <= right;
        at[1] += left >= right;
    }
    cuts[0] = cuts[1] = MIN(n, MIN(operands[0].length, operands[1].length) - 1);
    return n > 0;
}

/* Orders terms by what a change of names leaves alone. */
static gint compare_outlines(gconstpointer one, gconstpointer other, gpointer store)
{
    guint64 keys[2];
    for (guint i = 0; i < 2; i++) {
        LggTerm term = *(const LggTerm *)(i == 0 ? one : other);
        guint64 head = term_n_args(store, term) > 0 ? term_symbol(store, term) : 0;
        keys[i] = head << 32 | term_size(store, term);
    }
    return (keys[0] > keys[1]) - (keys[0] < keys[1]);
}

/* Cuts both lists where the outline of the middle operand begins, or else where it ends. */
static gboolean cut_between_outlines(LggStore *store, Handles *operands, gsize *cuts)
{
    for (guint side = 0; side < 2; side++)
        g_qsort_with_data(operands[side].items, (gint)operands[side].length, sizeof(LggTerm),
                          compare_outlines, store);
    LggTerm middle = operands[0].items[operands[0].length / 2];
    for (gint bound = 0; bound <= 1; bound++) {
        gboolean inside = TRUE;
        for (guint side = 0; side < 2; side++) {
            cuts[side] = 0;
            while (cuts[side] < operands[side].length &&
                   compare_outlines(&operands[side].items[cuts[side]], &middle, store) < bound)
                cuts[side]++;
            inside &= cuts[side] > 0 && cuts[side] < operands[side].length;
        }
        if (inside)
            return TRUE;
    }
    return FALSE;
}

void divide_lists(const Problem *problem, const Operator *op, Handles *operands, Handles *rows)
{
    gsize cuts[2];
    gboolean found = operator_is_unordered(op)
                         ? cut_at_common_operands(operands, cuts) ||
                               cut_between_outlines(problem->store, operands, cuts)
                         : cut_at_common_end(operands, cuts) || cut_at_anchor(operands, cuts);
    LggTerm parts[4];
    for (guint side = 0; side < 2; side++) {
        const LggTerm *items = operands[side].items;
        gsize length = operands[side].length;
        gsize cut = found ? cuts[side] : length / 2;
        parts[side] = lgg_theory_apply(problem->theory, op->symbol, items, (guint)cut);
        parts[2 + side] =
            lgg_theory_apply(problem->theory, op->symbol, items + cut, (guint)(length - cut));
        budget_spend(problem->budget, length);
    }
    handles_append(rows, parts, 4);
}
