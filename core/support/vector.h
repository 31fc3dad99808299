/* Typed growable arrays for inner loops, where GArray's call per element shows in profiles.
 *
 * A zeroed vector is empty and owns no memory. Growing moves `items`, so do not push a value that
 * is read from the same vector, and keep indices rather than pointers. Arguments are evaluated
 * more than once. */
#ifndef LGG_VECTOR_H
#define LGG_VECTOR_H

#include <glib.h>
#include <string.h>

/* For a function that its callers specialize, by passing a constant. */
#define ALWAYS_INLINE inline __attribute__((always_inline))

#define VECTOR(type)                                                                               \
    struct {                                                                                       \
        type *items; /* NOLINT(bugprone-macro-parentheses) */                                      \
        gsize length, capacity;                                                                    \
    }

/* Handles and indices of every sort: terms, symbols, rows. */
typedef VECTOR(guint32) Handles;

/* The two steps of growing. They take no pointer to the vector, so a local one stays in registers.
 */
gsize vector_next_capacity(gsize capacity, gsize needed, gsize item_size);
gpointer vector_resized(gpointer items, gsize capacity, gsize item_size);

/* The page faults of a large block would cost more than filling it. These give the size to allocate
 * for at least `bytes`, and then ask for huge pages behind the block. */
gsize block_size(gsize bytes);
void block_prepare(gpointer block, gsize bytes);
/* Both steps, for at least `bytes` zeros. Release it with g_free(). */
gpointer block_new(gsize bytes);

/* Makes room for `extra` more items. */
#define vector_reserve(v, extra)                                                                   \
    (G_UNLIKELY((v)->length + (extra) > (v)->capacity)                                             \
         ? (void)((v)->capacity = vector_next_capacity((v)->capacity, (v)->length + (extra),       \
                                                       sizeof *(v)->items),                        \
                  (v)->items = vector_resized((v)->items, (v)->capacity, sizeof *(v)->items))      \
         : (void)0)

#define vector_push(v, ...) (vector_reserve(v, 1), (void)((v)->items[(v)->length++] = __VA_ARGS__))
#define vector_pop(v) ((v)->items[--(v)->length])
#define vector_last(v) ((v)->items[(v)->length - 1])
#define vector_bytes(v) ((v)->capacity * sizeof *(v)->items)
/* Most vectors of a small problem stay empty, and are spared the call. */
#define vector_clear(v)                                                                            \
    ((v)->items ? g_free((v)->items) : (void)0, (v)->items = NULL, (v)->length = (v)->capacity = 0)

static inline void handles_append(Handles *handles, const guint32 *items, gsize n)
{
    vector_reserve(handles, n);
    for (gsize i = 0; i < n; i++)
        handles->items[handles->length + i] = items[i];
    handles->length += n;
}

/* Lengthens `handles` with zeros to at least `length`. */
static inline void handles_pad(Handles *handles, gsize length)
{
    if (length <= handles->length)
        return;
    vector_reserve(handles, length - handles->length);
    memset(handles->items + handles->length, 0, (length - handles->length) * sizeof(guint32));
    handles->length = length;
}

/* The item at `index`, reading 0 past the end: a map from handles that starts empty. */
static inline guint32 handles_get(const Handles *handles, gsize index)
{
    return index < handles->length ? handles->items[index] : 0;
}

static inline void handles_set(Handles *handles, gsize index, guint32 value)
{
    handles_pad(handles, index + 1);
    handles->items[index] = value;
}

/* `n` is not 0. */
static inline guint32 handles_max(const guint32 *items, gsize n)
{
    guint32 max = items[0];
#pragma GCC unroll 4
    for (gsize i = 1; i < n; i++)
        max = MAX(max, items[i]);
    return max;
}

void handles_sort(guint32 *items, gsize n);

static inline void handles_clear(Handles *handles)
{
    vector_clear(handles);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Handles, handles_clear)

#endif
