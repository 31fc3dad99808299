#include "vector.h"

#include <stdlib.h>
#include <sys/mman.h>
#ifdef __linux__
#include <linux/mman.h>
#endif

enum {
    PAGE = 4096,
    HUGE_PAGE = 2 << 20,
    LARGE_BLOCK = HUGE_PAGE / 4,
    ALLOCATOR_SHARE = 64, /* of a mapping, for its own header */
};

/* Linux aligns a mapping to huge pages if it is a whole number of them. */
gsize block_size(gsize bytes)
{
    if (bytes < LARGE_BLOCK || bytes > G_MAXSSIZE)
        return bytes;
    return (bytes + ALLOCATOR_SHARE + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE - ALLOCATOR_SHARE;
}

void block_prepare(gpointer block, gsize bytes)
{
    if (bytes < LARGE_BLOCK)
        return;
#ifdef MADV_COLLAPSE
    /* Whole pages around it: advice on only a part would split the mapping and defeat mremap. */
    char *start = (char *)block - (guintptr)block % PAGE;
    (void)madvise(start, (gsize)((char *)block - start) + bytes, MADV_HUGEPAGE);
    /* The allocator has touched the first page, which by itself would therefore stay small. */
    if ((guintptr)start % HUGE_PAGE == 0 && bytes >= HUGE_PAGE - PAGE)
        (void)madvise(start, HUGE_PAGE, MADV_COLLAPSE);
#endif
}

gpointer block_new(gsize bytes)
{
    bytes = block_size(bytes);
    gpointer block = g_malloc0(bytes);
    block_prepare(block, bytes);
    return block;
}

gsize vector_next_capacity(gsize capacity, gsize needed, gsize item_size)
{
    gsize wanted = MAX(MAX(needed, 16), capacity * 2);
    return wanted * item_size < LARGE_BLOCK ? wanted : block_size(wanted * item_size) / item_size;
}

gpointer vector_resized(gpointer items, gsize capacity, gsize item_size)
{
    items = g_realloc_n(items, capacity, item_size);
    block_prepare(items, capacity * item_size);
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
