/* Which formulas of a script hold together, by its commands `push`, `pop` and `reset`. */
#include "smtlib.h"

/* The levels that one `push` opens. Only the innermost has formulas. */
typedef struct {
    guint64 count;
    gsize start;   /* the index of the command that began the innermost */
    gsize n_outer; /* how many formulas stand outside it */
} Level;

typedef struct {
    VECTOR(Level) levels;
    Handles formulas;  /* that stand */
    gsize first, last; /* of the picked items */
    Handles *standing;
} Scopes;

/* Ends the innermost level at this index. */
static void end_level(Scopes *scopes, gsize end)
{
    Level *level = &vector_last(&scopes->levels);
    while (scopes->formulas.length > level->n_outer)
        handles_set(scopes->standing, vector_pop(&scopes->formulas),
                    level->start <= scopes->first && scopes->last < end);
    level->start = end;
}

static void pop(Scopes *scopes, guint64 count, gsize index)
{
    while (count > 0 && scopes->levels.length > 1) {
        end_level(scopes, index);
        Level *level = &vector_last(&scopes->levels);
        guint64 popped = MIN(count, level->count);
        count -= popped;
        level->count -= popped;
        scopes->levels.length -= level->count == 0;
    }
}

static void reset(Scopes *scopes, gsize index)
{
    for (; scopes->levels.length > 1; scopes->levels.length--)
        end_level(scopes, index);
    end_level(scopes, index);
}

static void run_command(Scopes *scopes, const Item *command, gsize index)
{
    const char *text = attributes_get(&command->attributes, SMTLIB_TEXT);
    if (!text || !command->role)
        return;
    guint64 count = g_ascii_strtoull(text + strcspn(text, " "), NULL, 10);
    if (g_str_equal(command->role, "push") && count > 0)
        vector_push(&scopes->levels, (Level){count, index, scopes->formulas.length});
    else if (g_str_equal(command->role, "pop"))
        pop(scopes, count, index);
    else if (g_str_has_prefix(command->role, "reset"))
        reset(scopes, index);
}

void smtlib_find_standing(const Document *document, const Handles *picked, Handles *standing)
{
    gsize end = document->items.length;
    Scopes scopes = {.first = end, .last = picked->length > 0 ? 0 : end, .standing = standing};
    for (gsize i = 0; i < picked->length; i++) {
        scopes.first = MIN(scopes.first, picked->items[i]);
        scopes.last = MAX(scopes.last, picked->items[i]);
    }
    vector_push(&scopes.levels, (Level){0});
    for (gsize i = 0; i < end; i++) {
        if (document->items.items[i].kind == ITEM_COMMAND)
            run_command(&scopes, &document->items.items[i], i);
        else
            vector_push(&scopes.formulas, (guint32)i);
    }
    reset(&scopes, end + 1);
    vector_clear(&scopes.levels);
    handles_clear(&scopes.formulas);
}
