/* Memory for many short strings, which never move and are released together. */
#ifndef LGG_ARENA_H
#define LGG_ARENA_H

#include "vector.h"

enum {
    ARENA_SLACK = 16, /* so many bytes may be read past the end of anything in an arena */
};

/* Zeroed, it is empty. */
typedef struct {
    VECTOR(char *) blocks;
    char *next;  /* in the last block */
    gsize left;  /* from there */
    gsize bytes; /* of all blocks */
} Arena;

void arena_grow(Arena *arena, gsize bytes);
/* Empties the arena, and keeps its memory if that is one block. */
void arena_reset(Arena *arena);
void arena_clear(Arena *arena);

static inline char *arena_take(Arena *arena, gsize bytes)
{
    if (G_UNLIKELY(bytes + ARENA_SLACK > arena->left))
        arena_grow(arena, bytes + ARENA_SLACK);
    arena->left -= bytes;
    arena->next += bytes;
    return arena->next - bytes;
}

#endif
