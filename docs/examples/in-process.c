/* Registers a plugin that is linked into the program. Build it together with involution.c. */
#include <lgg-plugin.h>

static char *normal_form(LggRegistry *registry, const char *text, GError **error)
{
    if (!lgg_registry_add(registry, lgg_plugin_describe(), error))
        return NULL;
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(registry, store);
    if (!lgg_theory_parse(theory, "involution(not)", error))
        return NULL;
    LggTerm term = lgg_term_parse(store, text, error);
    return term ? lgg_term_to_string(store, lgg_theory_normalize(theory, term)) : NULL;
}

int main(void)
{
    g_autoptr(LggRegistry) registry = lgg_registry_new();
    g_autoptr(GError) error = NULL;
    g_autofree char *normal = normal_form(registry, "not(not(not(p)))", &error);
    if (!normal) {
        g_printerr("%s\n", error->message);
        return 1;
    }
    g_print("%s\n", normal);
    return 0;
}
