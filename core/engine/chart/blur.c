#include "blur.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"

typedef struct {
    const Problem *problem;
    guint number;
    HandleMap counts;
    HandleMap heads; /* that something in the other input, or a law, may bring */
} Blur;

/* A subterm stays if something could match its head, or a law could take it apart (its head has
 * an operator), or its variable could recur. That takes a subterm that occurs twice, and a
 * problem that is not linear. */
static LggTerm blur_subterm(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    const Blur *blur = data;
    const Problem *problem = blur->problem;
    LggStore *store = problem->store;
    LggSymbol symbol = term_symbol(store, term);
    if (!map_get(&blur->heads, tower_base(store, symbol)) &&
        !theory_operator(problem->theory, symbol) &&
        (problem->linear || map_get(&blur->counts, term) == 1))
        return problem_leaf(problem, MARK_BLURRED, blur->number, term_sort(store, term));
    return n_args ? lgg_theory_apply(problem->theory, symbol, args, n_args) : term;
}

LggTerm blur_input(const Problem *problem, LggTerm input, LggTerm other, guint number)
{
    LggStore *store = problem->store;
    Blur blur = {.problem = problem, .number = number};
    g_auto(Handles) subterms = {0};
    term_subterms(store, &input, 1, &subterms);
    term_count_occurrences(store, &subterms, &blur.counts);
    subterms.length = 0;
    term_subterms(store, &other, 1, &subterms);
    effects_operand_subterms(problem->theory, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        map_set(&blur.heads, tower_base(store, term_symbol(store, subterms.items[i])), TRUE);
    budget_spend(problem->budget, 16 + 8 * subterms.length);

    LggTerm blurred = term_map(store, input, blur_subterm, &blur);
    map_clear(&blur.counts);
    map_clear(&blur.heads);
    return blurred;
}
