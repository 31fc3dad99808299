#include "order.h"

#include "core/support/table.h"

enum {
    WORD_BITS = 64,
};

void order_clear(Order *order)
{
    for (gsize i = 0; i < order->elements.length; i++) {
        handles_clear(&order->elements.items[i].above);
        handles_clear(&order->elements.items[i].below);
    }
    vector_clear(&order->elements);
    vector_clear(&order->bits);
}

void order_grow(Order *order)
{
    guint32 own = (guint32)order->elements.length;
    vector_push(
        &order->elements,
        (OrderElement){.component = own, .next_member = own, .n_members = 1, .leader = own});
}

/* Adding pairs */

/* Queues the elements directly above `element` that were not `seen` before. */
static void queue_above(const Order *order, guint32 element, HandleMap *seen, Handles *queue)
{
    const Handles *above = &order->elements.items[element].above;
    for (gsize i = 0; i < above->length; i++) {
        if (map_get(seen, above->items[i]))
            continue;
        map_set(seen, above->items[i], TRUE);
        vector_push(queue, above->items[i]);
    }
}

/* As order_leq(), by a search that needs no numbers. */
static gboolean reaches(const Order *order, guint32 low, guint32 high)
{
    if (order->elements.items[high].below.length == 0)
        return low == high;
    g_auto(HandleMap) seen = {0};
    g_auto(Handles) queue = {0};
    vector_push(&queue, low);
    for (gsize i = 0; i < queue.length; i++) {
        if (queue.items[i] == high)
            return TRUE;
        queue_above(order, queue.items[i], &seen, &queue);
    }
    return FALSE;
}

static gboolean are_neighbours(const Order *order, guint32 low, guint32 high)
{
    const Handles *above = &order->elements.items[low].above;
    const Handles *below = &order->elements.items[high].below;
    for (gsize i = 0; i < MIN(above->length, below->length); i++)
        if (above->items[i] == high || below->items[i] == low)
            return TRUE;
    return FALSE;
}

/* The smaller component is renamed, so no element is renamed more than log n times. */
static void merge_components(Order *order, guint32 lower, guint32 upper)
{
    OrderElement *all = order->elements.items;
    gboolean lower_is_smaller = all[lower].n_members <= all[upper].n_members;
    guint32 small = lower_is_smaller ? lower : upper;
    guint32 large = lower_is_smaller ? upper : lower;
    all[large].leader = all[upper].leader;
    for (guint32 at = small; all[at].component == small; at = all[at].next_member)
        all[at].component = large;
    all[large].n_members += all[small].n_members;
    guint32 next = all[large].next_member;
    all[large].next_member = all[small].next_member;
    all[small].next_member = next;
}

gboolean order_relate(Order *order, guint32 low, guint32 high)
{
    OrderElement *all = order->elements.items;
    if (all[low].component != all[high].component)
        merge_components(order, all[low].component, all[high].component);
    else if (are_neighbours(order, low, high))
        return TRUE;
    else if (reaches(order, high, low))
        return FALSE;
    vector_push(&all[low].above, high);
    vector_push(&all[high].below, low);
    order->is_stale = TRUE;
    return TRUE;
}

/* Numbering */

/* Makes the element's words cover the numbers from `first` to `last`. */
static void widen(OrderElement *element, guint32 first, guint32 last)
{
    element->from = element->to ? MIN(element->from, first / WORD_BITS) : first / WORD_BITS;
    element->to = MAX(element->to, last / WORD_BITS + 1);
}

static void set_range(Order *order, const OrderElement *element, guint32 first, guint32 last)
{
    guint64 *words = order->bits.items + element->words;
    for (guint32 word = first / WORD_BITS; word <= last / WORD_BITS; word++) {
        guint64 mask = G_MAXUINT64;
        if (word == first / WORD_BITS)
            mask &= G_MAXUINT64 << first % WORD_BITS;
        if (word == last / WORD_BITS)
            mask &= G_MAXUINT64 >> (WORD_BITS - 1 - last % WORD_BITS);
        words[word - element->from] |= mask;
    }
}

/* Gathers what lies below the element from its lower neighbours, which have their numbers. */
static void gather_bits(Order *order, OrderElement *element)
{
    for (gsize i = 0; i < element->below.length; i++) {
        const OrderElement *low = &order->elements.items[element->below.items[i]];
        if (low->number < element->first)
            widen(element, low->first, low->number);
        if (low->to)
            widen(element, low->from * WORD_BITS, (low->to - 1) * WORD_BITS);
    }
    element->words = order->bits.length;
    for (guint32 word = element->from; word < element->to; word++)
        vector_push(&order->bits, 0);
    for (gsize i = 0; i < element->below.length; i++) {
        const OrderElement *low = &order->elements.items[element->below.items[i]];
        if (low->number < element->first)
            set_range(order, element, low->first, low->number);
        for (guint32 word = low->from; word < low->to; word++)
            order->bits.items[element->words + word - element->from] |=
                order->bits.items[low->words + word - low->from];
    }
}

/* Numbers `top` and what is new below it, from `next` on. Returns the number after those. */
static guint32 number_from(Order *order, guint32 top, guint32 next)
{
    OrderElement *all = order->elements.items;
    g_auto(Handles) path = {0}; /* pairs of an element and its next lower neighbour */
    handles_append(&path, (guint32[]){top, 0}, 2);
    all[top].first = next;
    while (path.length > 0) {
        OrderElement *element = &all[path.items[path.length - 2]];
        guint32 index = vector_last(&path)++;
        if (index == element->below.length) {
            element->number = next++;
            gather_bits(order, element);
            path.length -= 2;
        } else if (!all[element->below.items[index]].first) {
            all[element->below.items[index]].first = next;
            handles_append(&path, (guint32[]){element->below.items[index], 0}, 2);
        }
    }
    return next;
}

/* Each component has a range of numbers, which keeps its sets of bits short. */
static void renumber(Order *order)
{
    OrderElement *all = order->elements.items;
    for (gsize i = 0; i < order->elements.length; i++)
        all[i].first = all[i].from = all[i].to = 0;
    order->bits.length = 0;
    guint32 next = 1;
    g_auto(Handles) maxima = {0};
    for (guint32 at = 0; at < order->elements.length; at++)
        if (all[at].component == at && all[at].n_members > 1)
            order_maxima(order, at, &maxima);
    for (gsize i = 0; i < maxima.length; i++)
        next = number_from(order, maxima.items[i], next);
    order->is_stale = FALSE;
}

/* Questions */

gboolean order_leq(Order *order, guint32 low, guint32 high)
{
    const OrderElement *all = order->elements.items;
    if (low == high || all[low].component != all[high].component)
        return low == high;
    if (G_UNLIKELY(order->is_stale))
        renumber(order);
    guint32 number = all[low].number;
    if (number >= all[high].first)
        return number <= all[high].number;
    guint32 word = number / WORD_BITS;
    return word >= all[high].from && word < all[high].to &&
           order->bits.items[all[high].words + word - all[high].from] >> number % WORD_BITS & 1;
}

static gboolean is_bound(Order *order, guint32 high, const guint32 *lows, gsize n_lows)
{
    for (gsize i = 0; i < n_lows; i++)
        if (!order_leq(order, lows[i], high))
            return FALSE;
    return TRUE;
}

static gboolean is_minimal_bound(Order *order, guint32 bound, const guint32 *lows, gsize n_lows)
{
    const Handles *below = &order->elements.items[bound].below;
    for (gsize i = 0; i < below->length; i++)
        if (is_bound(order, below->items[i], lows, n_lows))
            return FALSE;
    return TRUE;
}

void order_joins(Order *order, const guint32 *lows, gsize n_lows, Handles *joins)
{
    guint32 highest = lows[0];
    for (gsize i = 1; i < n_lows; i++)
        highest = order_leq(order, highest, lows[i]) ? lows[i] : highest;
    if (is_bound(order, highest, lows, n_lows)) {
        vector_push(joins, highest);
        return;
    }
    g_auto(HandleMap) seen = {0};
    g_auto(Handles) queue = {0};
    g_auto(Handles) bounds = {0};
    queue_above(order, highest, &seen, &queue);
    for (gsize i = 0; i < queue.length; i++) {
        if (is_bound(order, queue.items[i], lows, n_lows))
            vector_push(&bounds, queue.items[i]);
        else
            queue_above(order, queue.items[i], &seen, &queue);
    }
    handles_sort(bounds.items, bounds.length);
    for (gsize i = 0; i < bounds.length; i++)
        if (bounds.length == 1 || is_minimal_bound(order, bounds.items[i], lows, n_lows))
            vector_push(joins, bounds.items[i]);
}

gboolean order_upper_set(const Order *order, guint32 low, gsize most, Handles *set)
{
    g_auto(HandleMap) seen = {0};
    gsize start = set->length;
    vector_push(set, low);
    for (gsize i = start; i < set->length; i++) {
        if (set->length - start + order->elements.items[set->items[i]].above.length > most)
            return FALSE;
        queue_above(order, set->items[i], &seen, set);
    }
    return TRUE;
}

void order_maxima(const Order *order, guint32 member, Handles *maxima)
{
    gsize before = maxima->length;
    guint32 at = member;
    do {
        if (order->elements.items[at].above.length == 0)
            vector_push(maxima, at);
        at = order->elements.items[at].next_member;
    } while (at != member);
    handles_sort(maxima->items + before, maxima->length - before);
}
