/* A program that calls every function of version 1.0's lgg.h, and prints what it gets. */
#include <lgg.h>

static void show(const LggStore *store, const char *lead, LggTerm term)
{
    g_autofree char *text = lgg_term_to_string(store, term);
    g_print("%s%s\n", lead, text);
}

static void show_error(GError **error)
{
    g_print("error %d in %s\n", (*error)->code, (*error)->domain == LGG_ERROR ? "lgg" : "another");
    g_clear_error(error);
}

static LggTerm build_terms(LggStore *store)
{
    LggTerm args[] = {lgg_store_apply(store, lgg_store_symbol(store, "a", 0), NULL, 0),
                      lgg_store_variable(store, "V")};
    LggTerm term = lgg_store_apply(store, lgg_store_symbol(store, "f", 2), args, 2);
    show(store, "built ", term);
    g_print("%s has %u arguments and size %u; the second is a variable: %d\n",
            lgg_symbol_name(store, lgg_term_symbol(store, term)), lgg_term_n_args(store, term),
            lgg_term_size(store, term), lgg_term_is_variable(store, lgg_term_arg(store, term, 1)));
    return term;
}

static LggSearch *new_search(LggTheory *theory, LggStore *store, const char *one, const char *other)
{
    g_print("generalize %s and %s\n", one, other);
    LggTerm terms[2];
    terms[0] = lgg_term_parse(store, one, NULL);
    terms[1] = lgg_term_parse(store, other, NULL);
    LggSearch *search = lgg_search_new(theory, terms, 2);
    lgg_search_set_verify(search, TRUE);
    lgg_search_set_timeout(search, 60);
    lgg_search_set_max_memory(search, 1 << 30);
    return search;
}

static void show_facts(const LggSearch *search)
{
    const char *count = lgg_search_count(search);
    g_print("  stopped %d, extent %d, count %s, complete %d, minimal %d\n",
            lgg_search_stopped(search), lgg_search_extent(search), count ? count : "none",
            lgg_search_is_complete(search), lgg_search_is_minimal(search));
}

/* Frees the search. The order of solutions is not promised, so only a lone one is shown. */
static void run(LggStore *store, LggSearch *search, gboolean shown)
{
    guint n_solutions = 0;
    for (LggTerm term; (term = lgg_search_next(search, NULL)) != LGG_NO_TERM; n_solutions++) {
        if (shown)
            show(store, "  solution ", term);
        for (guint v = 0; shown && v < lgg_search_n_variables(search); v++) {
            show(store, "    variable ", lgg_search_variable(search, v));
            show(store, "      is ", lgg_search_value(search, v, 0));
            show(store, "      or ", lgg_search_value(search, v, 1));
        }
    }
    g_print("  %u listed\n", n_solutions);
    show_facts(search);
    lgg_search_free(search);
}

static void generalize(LggTheory *theory, LggStore *store)
{
    run(store, new_search(theory, store, "h(a,a)", "h(b,b)"), TRUE);
    run(store, new_search(theory, store, "e", "f(a,b)"), FALSE);

    LggSearch *search = new_search(theory, store, "h(a,a)", "h(b,b)");
    lgg_search_set_linear(search, TRUE);
    run(store, search, TRUE);

    search = new_search(theory, store, "g(e,e,a)", "g(e,b,e)");
    lgg_search_set_limit(search, 7);
    run(store, search, FALSE);

    search = new_search(theory, store, "g(e,e,a)", "g(e,b,e)");
    lgg_search_set_max_size(search, 6);
    run(store, search, FALSE);

    search = new_search(theory, store, "e", "f(a,b)");
    lgg_search_set_algorithm(search, "exact");
    run(store, search, FALSE);

    search = new_search(theory, store, "l(a,b,c,d)", "l(k,b,c,m,n)");
    lgg_search_set_best(search, TRUE);
    show(store, "  best ", lgg_search_next(search, NULL));
    lgg_search_free(search);

    search = new_search(theory, store, "g(e,e,a)", "g(e,b,e)");
    lgg_search_cancel(search);
    while (lgg_search_next(search, NULL) != LGG_NO_TERM)
        continue;
    g_print("  stopped %d\n", lgg_search_stopped(search));
    lgg_search_free(search);
}

static void match(LggTheory *theory, LggStore *store, LggTerm pattern)
{
    LggMatch *match = lgg_match_new(theory, pattern, lgg_term_parse(store, "f(a,h(b,c))", NULL));
    while (lgg_match_next(match)) {
        for (guint v = 0; v < lgg_match_n_variables(match); v++) {
            show(store, "match ", lgg_match_variable(match, v));
            show(store, "  is ", lgg_match_value(match, v));
        }
    }
    lgg_match_free(match);
}

int main(void)
{
    GError *error = NULL;
    g_autoptr(LggRegistry) registry = lgg_registry_new();
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(LggTheory) theory = lgg_theory_new(registry, store);
    LggTerm pattern = build_terms(store);
    LggTerm absorber = lgg_term_parse(store, "e", NULL);
    if (!lgg_registry_load(registry, &error) || !lgg_theory_parse(theory, "assoc(l)", &error) ||
        !lgg_theory_declare(theory, "absorb", lgg_term_symbol(store, pattern), &absorber, 1,
                            &error)) {
        show_error(&error);
        return 1;
    }
    if (!lgg_theory_parse(theory, "absorb(f,a)", &error))
        show_error(&error);
    if (!lgg_term_parse(store, "f(a", &error))
        show_error(&error);
    show(store, "normal ", lgg_theory_normalize(theory, lgg_term_parse(store, "f(b,e)", NULL)));
    generalize(theory, store);
    match(theory, store, pattern);
    return 0;
}
