#include <lgg.h>

int main(void)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(LggRegistry) registry = lgg_registry_new();
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(registry, store);

    if (lgg_registry_load(registry, &error) && lgg_theory_parse(theory, "absorb(f,e)", &error)) {
        LggTerm terms[] = {lgg_term_parse(store, "e", NULL), lgg_term_parse(store, "f(a,b)", NULL)};
        g_autoptr(LggSearch) search = lgg_search_new(theory, terms, G_N_ELEMENTS(terms));

        for (LggTerm solution; (solution = lgg_search_next(search, &error)) != LGG_NO_TERM;) {
            g_autofree char *text = lgg_term_to_string(store, solution);
            g_print("%s\n", text);
        }
    }
    if (error)
        g_printerr("%s\n", error->message);
    return error != NULL;
}
