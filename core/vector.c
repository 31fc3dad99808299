#include "vector.h"

#include <stdlib.h>
#include <sys/mman.h>

void block_prepare(gpointer block, gsize bytes)
{
#ifdef MADV_HUGEPAGE
    const gsize page = 4096;
    if (bytes < (gsize)2 << 20)
        return;
    /* Whole pages around it: advice on only a part would split the mapping and defeat mremap. */
    gsize slack = (guintptr)block % page;
    (void)madvise((char *)block - slack, bytes + slack, MADV_HUGEPAGE);
#endif
}

gpointer vector_grown(gpointer items, gsize *capacity, gsize needed, gsize item_size)
{
    *capacity = MAX(MAX(needed, 16), *capacity * 2);
    items = g_realloc_n(items, *capacity, item_size);
    block_prepare(items, *capacity * item_size);
    return items;
}

static int compare_handles(const void *one, const void *other)
{
    guint32 left = *(const guint32 *)one;
    guint32 right = *(const guint32 *)other;
    return (left > right) - (left < right);
}

void handles_sort(guint32 *items, gsize n)
{
    /* Most lists are short or nearly sorted, where insertion wins; it gives up when it does not. */
    gsize moves_left = 4 * n + 64;
    for (gsize i = 1; i < n; i++) {
        guint32 item = items[i];
        gsize at = i;
        for (; at > 0 && items[at - 1] > item; at--)
            items[at] = items[at - 1];
        items[at] = item;
        if (i - at > moves_left) {
            qsort(items, n, sizeof *items, compare_handles);
            return;
        }
        moves_left -= i - at;
    }
}
