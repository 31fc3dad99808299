/* A partial order on the numbers from 0, which grows by one pair at a time: the subsort relation.
 *
 * It answers "is a below b?" in constant time without storing every pair. The elements are numbered
 * by a walk down from the maximal ones, each after those below it. What the walk first reached
 * through b is then a range of numbers that ends at b, and only the rest of what lies below b needs
 * a bit each. So a chain or a tree takes linear time and space. (The idea is from Agrawal, Borgida
 * and Jagadish, "Efficient Management of Transitive Relationships in Large Data and Knowledge
 * Bases".)
 *
 * The first question after a change numbers the elements anew, so add all pairs first. */
#ifndef LGG_ORDER_H
#define LGG_ORDER_H

#include "core/support/vector.h"

typedef struct {
    Handles above, below; /* its neighbours, as they were added */
    guint32 component;    /* the same element for all that are connected */
    guint32 next_member;  /* a ring through the component */
    /* These two are kept on the component's element. The leader is that of the upper part, each
     * time two parts are joined. */
    guint32 n_members, leader;
    guint32 first, number;
    /* A bit for each number under `first` that lies below it: words `from` up to `to` of that set,
     * which lie at `words` in the order's bits. */
    guint32 from, to;
    gsize words;
} OrderElement;

/* Zeroed, it is empty. */
typedef struct {
    VECTOR(OrderElement) elements;
    VECTOR(guint64) bits;
    gboolean is_stale; /* the numbers are out of date */
} Order;

void order_clear(Order *order);
/* Adds an element that is related to none. */
void order_grow(Order *order);

/* Puts `low` below `high`. FALSE, with nothing changed, if that would make a cycle. */
gboolean order_relate(Order *order, guint32 low, guint32 high);
gboolean order_leq(Order *order, guint32 low, guint32 high);

/* Both append in ascending order: the minimal elements above all of `lows`, of which there is at
 * least one; and the maximal elements of the component of `member`. */
void order_joins(Order *order, const guint32 *lows, gsize n_lows, Handles *joins);
void order_maxima(const Order *order, guint32 member, Handles *maxima);

/* Appends `low` and all above it. FALSE, having appended only some, if they are more than `most`.
 */
gboolean order_upper_set(const Order *order, guint32 low, gsize most, Handles *set);

static inline guint32 order_component(const Order *order, guint32 member)
{
    return order->elements.items[member].component;
}

static inline guint32 order_leader(const Order *order, guint32 member)
{
    return order->elements.items[order_component(order, member)].leader;
}

static inline guint32 order_component_size(const Order *order, guint32 member)
{
    return order->elements.items[order_component(order, member)].n_members;
}

#endif
