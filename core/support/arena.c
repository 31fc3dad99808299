#include "arena.h"

enum {
    FIRST_BLOCK = 4096,
};

void arena_grow(Arena *arena, gsize bytes)
{
    arena->left = block_size(MAX(bytes, MAX(arena->bytes, FIRST_BLOCK)));
    arena->next = block_new(arena->left);
    arena->bytes += arena->left;
    vector_push(&arena->blocks, arena->next);
}

void arena_reset(Arena *arena)
{
    if (arena->blocks.length != 1) {
        arena_clear(arena);
        return;
    }
    arena->next = arena->blocks.items[0];
    arena->left = arena->bytes;
}

void arena_clear(Arena *arena)
{
    for (gsize i = 0; i < arena->blocks.length; i++)
        g_free(arena->blocks.items[i]);
    vector_clear(&arena->blocks);
    *arena = (Arena){0};
}
