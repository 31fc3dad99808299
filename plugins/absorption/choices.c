#include "choices.h"

typedef struct {
    guint taken;
    guint n_options;
} Choice;

void choices_init(Choices *choices)
{
    *choices = (Choices){.made = g_array_new(FALSE, FALSE, sizeof(Choice))};
}

void choices_clear(Choices *choices)
{
    g_array_unref(choices->made);
}

void choices_restart(Choices *choices)
{
    g_array_set_size(choices->made, 0);
    choices->started = FALSE;
}

gboolean choices_advance(Choices *choices)
{
    choices->cursor = 0;
    if (!choices->started) {
        choices->started = TRUE;
        return TRUE;
    }
    while (choices->made->len > 0) {
        Choice *last = &g_array_index(choices->made, Choice, choices->made->len - 1);
        if (++last->taken < last->n_options)
            return TRUE;
        g_array_set_size(choices->made, choices->made->len - 1);
    }
    return FALSE;
}

guint choices_pick(Choices *choices, guint n_options)
{
    if (n_options == 1)
        return 0;
    if (choices->cursor == choices->made->len) {
        Choice first = {0, n_options};
        g_array_append_val(choices->made, first);
    }
    return g_array_index(choices->made, Choice, choices->cursor++).taken;
}
