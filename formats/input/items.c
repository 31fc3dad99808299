/* The numbers of an input's items, and the files that they come from. */
#include "formats/rewriting.h"
#include "input.h"

gboolean item_is_imported(const Item *item)
{
    return attributes_get(&item->attributes, KEY_IMPORTED) != NULL;
}

void number_items(LggInput *input)
{
    input->numbered.length = 0;
    for (guint32 i = 0; i < input->document->items.length; i++)
        if (input->document->items.items[i].kind != ITEM_COMMAND)
            vector_push(&input->numbered, i);
}

/* How many of the rising `values` are less than `bound`. */
static guint count_below(const Handles *values, guint32 bound)
{
    gsize low = 0;
    for (gsize high = values->length; low < high;) {
        gsize middle = low + (high - low) / 2;
        if (values->items[middle] < bound)
            low = middle + 1;
        else
            high = middle;
    }
    return (guint)low;
}

guint input_file_of(const LggInput *input, guint32 item)
{
    return count_below(&input->file_starts, item + 1) - 1;
}

const char *input_locate(const LggInput *input, guint32 item, guint *number)
{
    guint file = input_file_of(input, item);
    *number = count_below(&input->numbered, item + 1) -
              count_below(&input->numbered, input->file_starts.items[file]);
    return input->files.length > 0 ? input->files.items[file].name : input->context.module;
}
