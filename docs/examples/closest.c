/* usage: closest FILE ITEM,ITEM */
#include <lgg-formats.h>

static gboolean print_closest(const LggInput *input, GError **error)
{
    g_autoptr(LggSearch) search = lgg_input_new_search(input);
    lgg_search_set_closest(search, TRUE);
    LggTerm pattern = lgg_search_next(search, error);
    g_autoptr(GString) text = g_string_new(NULL);
    if (!pattern || !lgg_input_print(input, pattern, text, error))
        return FALSE;
    g_print("%s\nat distance %" G_GUINT64_FORMAT "%s\n", text->str, lgg_search_distance(search),
            lgg_search_is_optimal(search) ? ", optimal" : "");
    return TRUE;
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return 2;
    g_autoptr(GError) error = NULL;
    g_autoptr(LggRegistry) registry = lgg_registry_new();
    g_autoptr(LggInput) input = lgg_input_new(registry);
    lgg_input_add_file(input, argv[1]);
    lgg_input_set_option(input, LGG_INPUT_PICK, argv[2]);
    if (lgg_registry_load(registry, &error) && lgg_input_read(input, &error) &&
        print_closest(input, &error))
        return 0;
    g_printerr("%s\n", error->message);
    return 1;
}
