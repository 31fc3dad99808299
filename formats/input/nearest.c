#include "nearest.h"

#include <string.h>

enum {
    LETTERS_COMPARED = 48
};

static gboolean same_letter(char one, char other)
{
    return g_ascii_tolower(one) == g_ascii_tolower(other);
}

/* The edit distance with swaps of neighbours, between the beginnings of long names. */
static guint edit_distance(const char *one, const char *other)
{
    gsize n = strnlen(one, LETTERS_COMPARED);
    gsize m = strnlen(other, LETTERS_COMPARED);
    guint8 cost[LETTERS_COMPARED + 1][LETTERS_COMPARED + 1];
    for (gsize i = 0; i <= n; i++) {
        for (gsize k = 0; k <= m; k++) {
            if (i == 0 || k == 0) {
                cost[i][k] = (guint8)(i + k);
                continue;
            }
            int least = MIN(cost[i - 1][k], cost[i][k - 1]) + 1;
            least = MIN(least, cost[i - 1][k - 1] + !same_letter(one[i - 1], other[k - 1]));
            if (i > 1 && k > 1 && same_letter(one[i - 1], other[k - 2]) &&
                same_letter(one[i - 2], other[k - 1]))
                least = MIN(least, cost[i - 2][k - 2] + 1);
            cost[i][k] = (guint8)least;
        }
    }
    return cost[n][m];
}

gboolean nearest_offer(Nearest *nearest, const char *name)
{
    guint distance = edit_distance(nearest->wanted, name);
    if (nearest->name && distance >= nearest->distance)
        return FALSE;
    nearest->name = name;
    nearest->distance = distance;
    return TRUE;
}
