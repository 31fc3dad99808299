#include "pick.h"

#include "nearest.h"

/* The items by their names, each a chain of numbers. It is made when the first name is asked for.
 */
typedef struct {
    const LggInput *input;
    GHashTable *first; /* by name */
    Handles next;      /* by number */
} Labels;

/* Names */

static guint first_named(Labels *labels, const char *name)
{
    if (!labels->first) {
        labels->first = g_hash_table_new(g_str_hash, g_str_equal);
        for (guint number = (guint)labels->input->numbered.length; number > 0; number--) {
            char *own = input_numbered(labels->input, number)->name;
            if (!own)
                continue;
            handles_set(&labels->next, number,
                        GPOINTER_TO_UINT(g_hash_table_lookup(labels->first, own)));
            g_hash_table_insert(labels->first, own, GUINT_TO_POINTER(number));
        }
    }
    return GPOINTER_TO_UINT(g_hash_table_lookup(labels->first, name));
}

/* A module's own items come first, and hide imported ones of the same name. */
static gboolean pick_named(Labels *labels, const char *name, Handles *numbers)
{
    guint first = first_named(labels, name);
    gboolean imported = first && item_is_imported(input_numbered(labels->input, first));
    for (guint number = first; number; number = labels->next.items[number])
        if (imported || !item_is_imported(input_numbered(labels->input, number)))
            vector_push(numbers, number);
    return first != 0;
}

static const char *holder(const LggInput *input)
{
    return input->files.length > 1    ? "the input"
           : input->files.length == 1 ? input->files.items[0].name
                                      : input->context.module;
}

static gboolean refuse_name(const LggInput *input, const char *option, const char *name,
                            GError **error)
{
    Nearest nearest = {.wanted = name};
    for (guint number = 1; number <= input->numbered.length; number++)
        if (input_numbered(input, number)->name)
            nearest_offer(&nearest, input_numbered(input, number)->name);
    if (!nearest.name)
        return usage_error(error,
                           "%s takes numbers as in 7,10 or 2-5, not '%s': no item of %s has a name",
                           option, name, holder(input));
    return usage_error(error, "no item of %s is named '%s'; the nearest is '%s'; see 'lgg list'",
                       holder(input), name, nearest.name);
}

/* Numbers */

static gboolean parse_range(const char *text, guint64 *first, guint64 *last)
{
    g_auto(GStrv) ends = g_strsplit(text, "-", 2);
    return ends[0] &&
           g_ascii_string_to_unsigned(g_strstrip(ends[0]), 10, 0, G_MAXUINT64, first, NULL) &&
           g_ascii_string_to_unsigned(g_strstrip(ends[ends[1] ? 1 : 0]), 10, *first, G_MAXUINT64,
                                      last, NULL);
}

static gboolean pick_word(Labels *labels, const char *option, const char *word, Handles *numbers,
                          GError **error)
{
    const LggInput *input = labels->input;
    guint64 first = 0;
    guint64 last = 0;
    if (!parse_range(word, &first, &last))
        return pick_named(labels, word, numbers) || refuse_name(input, option, word, error);
    if (first == 0 || last > input->numbered.length)
        return usage_error(error,
                           "there is no item %" G_GUINT64_FORMAT ": %s has %" G_GSIZE_FORMAT
                           ", counted from 1; see 'lgg list'",
                           first ? last : 0, holder(input), input->numbered.length);
    for (guint64 number = first; number <= last; number++)
        vector_push(numbers, (guint32)number);
    return TRUE;
}

gboolean pick_numbers(const LggInput *input, const char *option, const char *list, Handles *numbers,
                      GError **error)
{
    Labels labels = {.input = input};
    g_auto(GStrv) words = g_strsplit(list, ",", -1);
    gboolean found = TRUE;
    for (char **word = words; found && *word; word++)
        found = pick_word(&labels, option, g_strstrip(*word), numbers, error);
    g_clear_pointer(&labels.first, g_hash_table_unref);
    handles_clear(&labels.next);
    return found;
}

gboolean pick_inputs(LggInput *input, GError **error)
{
    number_items(input);
    const char *list = input->options[LGG_INPUT_PICK];
    Handles *picked = &input->picked;
    if (list && !pick_numbers(input, "--pick", list, picked, error))
        return FALSE;
    for (guint number = 1; !list && number <= input->numbered.length; number++)
        if (!item_is_imported(input_numbered(input, number)))
            vector_push(picked, number);
    for (gsize i = 0; i < picked->length; i++)
        picked->items[i] = input->numbered.items[picked->items[i] - 1];
    if (!list && picked->length == 0) /* a module that only gathers others */
        handles_append(picked, input->numbered.items, input->numbered.length);
    return TRUE;
}
