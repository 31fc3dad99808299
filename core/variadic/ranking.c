#include "ranking.h"

#include "core/equations/equations.h"
#include "core/terms/run.h"
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "core/theory/law.h"
#include "core/theory/open.h"
#include "core/theory/registry.h"
#include "core/theory/variadic.h"

/* The laws of the symbol that joins lists. */
#define LIST_LAWS "monoid"

struct Ranking {
    LggTheory *given;
    LggStore *store;
    LggTheory *theory;
    Sort term_sort, list_sort;
    LggSymbol join, single;
    LggTerm nil;
    HandleMap ranked;   /* by symbol; all symbols of a variadic name have the same */
    HandleMap original; /* by ranked symbol; of a variadic name, the constant */
    HandleMap confined; /* the run variables that also stand where only one term can */
    Handles args;
};

gboolean ranking_is_needed(const LggTheory *theory, const LggTerm *terms, gsize n_terms)
{
    if (!theory_has_variadic(theory))
        return FALSE;
    g_auto(Handles) roots = {0};
    g_auto(Handles) subterms = {0};
    handles_append(&roots, terms, n_terms);
    for (gsize i = 0; i < theory->laws.length; i++) {
        const KeptLaw *law = kept(theory->laws.items[i]);
        handles_append(&roots, law->operands, law->law.type->n_operands);
        handles_append(&roots, law->sides.items, law->sides.length);
    }
    term_subterms(theory->store, roots.items, roots.length, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        if (theory_variadic_constant(theory, term_symbol(theory->store, subterms.items[i])))
            return TRUE;
    return FALSE;
}

/* Symbols */

static LggSymbol add_symbol(Ranking *ranking, SymbolKind kind, const char *name, guint arity,
                            Sort of_args, Sort result)
{
    LggSymbol symbol = store_private_symbol(ranking->store, kind, name, strlen(name), arity);
    g_auto(Handles) args = {0};
    while (args.length < arity)
        vector_push(&args, of_args);
    symbol_add_profile(ranking->store, symbol, args.items, result);
    return symbol;
}

/* Binders have been dealt with before, so they and the builtins become functions. */
static LggSymbol copy_symbol(Ranking *ranking, LggSymbol symbol, gboolean is_variadic)
{
    const Symbol *old = store_symbol(ranking->given->store, symbol);
    gboolean is_list = symbol_is_run_variable(old) && !map_get(&ranking->confined, symbol);
    SymbolKind kind = old->kind == SYMBOL_VARIABLE ? SYMBOL_VARIABLE : SYMBOL_FUNCTION;
    LggSymbol made = add_symbol(ranking, kind, old->name, is_variadic ? 1 : old->arity,
                                is_variadic ? ranking->list_sort : ranking->term_sort,
                                is_list ? ranking->list_sort : ranking->term_sort);
    map_set(&ranking->ranked, symbol, made);
    map_set(&ranking->original, made, symbol);
    return made;
}

static LggSymbol rank_symbol(Ranking *ranking, LggSymbol symbol)
{
    if (!map_get(&ranking->ranked, symbol)) {
        LggSymbol constant = theory_variadic_constant(ranking->given, symbol);
        LggSymbol shared = constant ? map_get(&ranking->ranked, constant) : 0;
        map_set(&ranking->ranked, symbol,
                shared ? shared
                       : copy_symbol(ranking, constant ? constant : symbol, constant != 0));
    }
    return map_get(&ranking->ranked, symbol);
}

static gboolean takes_list(const Ranking *ranking, LggSymbol ranked)
{
    return symbol_n_profiles(ranking->store, ranked) > 0 &&
           store_symbol(ranking->store, ranked)->arity == 1 &&
           symbol_profile(ranking->store, ranked, 0)[0] == ranking->list_sort;
}

gboolean ranking_is_list(const Ranking *ranking, LggTerm ranked)
{
    return symbol_sort(ranking->store, term_symbol(ranking->store, ranked)) == ranking->list_sort;
}

/* Ranking terms */

/* Confines the variables of a term that stand outside every list of arguments, or `all` of them. */
static void confine(Ranking *ranking, LggTerm root, gboolean all)
{
    const LggStore *store = ranking->given->store;
    if (!(term_marks(store, root) & MARK_VARIABLE))
        return;
    g_auto(Handles) subterms = {0};
    term_subterms(store, &root, 1, &subterms);
    map_set(&ranking->confined, term_symbol(store, root), TRUE);
    for (gsize i = 0; i < subterms.length; i++) {
        LggTerm term = subterms.items[i];
        if (all || !theory_variadic_constant(ranking->given, term_symbol(store, term)))
            for (guint k = 0; k < term_n_args(store, term); k++)
                map_set(&ranking->confined, term_symbol(store, term_arg(store, term, k)), TRUE);
    }
}

static LggTerm rank_node(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    Ranking *ranking = data;
    LggStore *store = ranking->store;
    LggSymbol symbol = rank_symbol(ranking, term_symbol(ranking->given->store, term));
    if (!takes_list(ranking, symbol))
        return store_apply(store, symbol, args, n_args);
    Handles *parts = &ranking->args;
    parts->length = 0;
    for (guint i = 0; i < n_args; i++)
        vector_push(parts, ranking_is_list(ranking, args[i])
                               ? args[i]
                               : store_apply(store, ranking->single, &args[i], 1));
    LggTerm list = n_args == 0   ? ranking->nil
                   : n_args == 1 ? parts->items[0]
                                 : store_apply(store, ranking->join, parts->items, n_args);
    return store_apply(store, symbol, &list, 1);
}

static LggTerm rank(Ranking *ranking, LggTerm term)
{
    return term_map(ranking->given->store, term, rank_node, ranking);
}

LggTerm ranking_variable(const Ranking *ranking, LggTerm variable)
{
    return store_constant(ranking->store,
                          map_get(&ranking->ranked, term_symbol(ranking->given->store, variable)));
}

/* Ranking the theory */

static gboolean declare_lists(Ranking *ranking, GError **error)
{
    Expansion laws;
    if (!registry_expand(ranking->given->registry, LIST_LAWS, &laws, error))
        return FALSE;
    for (guint i = 0; i < laws.n_laws; i++)
        if (!lgg_theory_declare(ranking->theory, laws.laws[i].type->name, ranking->join,
                                &ranking->nil, laws.laws[i].type->n_operands, error))
            return FALSE;
    return TRUE;
}

static void rank_all(Ranking *ranking, const LggTerm *terms, gsize n_terms, Handles *ranked)
{
    for (gsize i = 0; i < n_terms; i++) {
        confine(ranking, terms[i], TRUE);
        LggTerm term = rank(ranking, terms[i]);
        vector_push(ranked, term);
    }
}

static gboolean declare_laws(Ranking *ranking, GError **error)
{
    const LggTheory *given = ranking->given;
    g_auto(Handles) sides = {0};
    g_auto(Handles) operands = {0};
    for (gsize i = 0; i < given->laws.length; i++) {
        const KeptLaw *law = kept(given->laws.items[i]);
        const LggLawType *type = law->declared;
        if (law_type_is_equation(type)) {
            rank_all(ranking, law->sides.items, law->sides.length, &sides);
        } else if (!(type->shape & LGG_SHAPE_VARIADIC)) {
            operands.length = 0;
            rank_all(ranking, law->operands, type->n_operands, &operands);
            if (!lgg_theory_declare(ranking->theory, type->name,
                                    rank_symbol(ranking, law->law.symbol), operands.items,
                                    type->n_operands, error))
                return FALSE;
        }
    }
    g_autofree Equation *equations = g_new(Equation, sides.length / 2);
    for (gsize i = 0; i < sides.length / 2; i++)
        equations[i] = (Equation){.left = sides.items[2 * i], .right = sides.items[2 * i + 1]};
    return theory_add_equations(ranking->theory, equations, sides.length / 2, error);
}

Ranking *ranking_new(LggTheory *theory, const LggTerm *terms, gsize n_terms, LggTerm *ranked,
                     Budget *budget, GError **error)
{
    g_autoptr(Ranking) ranking = g_new0(Ranking, 1);
    LggStore *store = ranking->store = lgg_store_new();
    ranking->given = theory;
    ranking->theory = lgg_theory_new(theory->registry, store);
    Sort term = ranking->term_sort = sort_intern(store, "Term");
    Sort list = ranking->list_sort = sort_intern(store, "List");
    ranking->join = add_symbol(ranking, SYMBOL_FUNCTION, ";", 2, list, list);
    ranking->single = add_symbol(ranking, SYMBOL_FUNCTION, "[]", 1, term, list);
    ranking->nil = store_constant(store, add_symbol(ranking, SYMBOL_FUNCTION, "nil", 0, 0, list));

    for (gsize i = 0; i < n_terms; i++)
        confine(ranking, terms[i], FALSE);
    ranking->theory->budget = budget;
    if (!declare_lists(ranking, error) || !declare_laws(ranking, error))
        return NULL;
    ranking->theory->budget = NULL;
    for (gsize i = 0; i < n_terms; i++)
        ranked[i] = rank(ranking, terms[i]);
    return g_steal_pointer(&ranking);
}

void ranking_free(Ranking *ranking)
{
    if (!ranking)
        return;
    lgg_theory_free(ranking->theory);
    lgg_store_free(ranking->store);
    map_clear(&ranking->ranked);
    map_clear(&ranking->original);
    map_clear(&ranking->confined);
    handles_clear(&ranking->args);
    g_free(ranking);
}

LggTheory *ranking_theory(const Ranking *ranking)
{
    return ranking->theory;
}

/* Restoring terms */

void ranking_name_variable(Ranking *ranking, LggTerm ranked, LggTerm variable)
{
    map_set(&ranking->original, term_symbol(ranking->store, ranked),
            term_symbol(ranking->given->store, variable));
}

/* A list of one is restored as its term. What has no original is an open part of a match. */
static LggTerm restore_node(gpointer data, LggTerm ranked, const LggTerm *args, guint n_args)
{
    Ranking *ranking = data;
    LggStore *store = ranking->given->store;
    LggSymbol symbol = term_symbol(ranking->store, ranked);
    if (symbol == ranking->single)
        return args[0];
    if (symbol == ranking->join || ranked == ranking->nil)
        return store_run(store, args, n_args);
    LggSymbol original = map_get(&ranking->original, symbol);
    if (!original)
        return ranked == LGG_ANY ? LGG_ANY : open_part(ranking->given, symbol, 0);
    return takes_list(ranking, symbol) ? store_splice(store, original, args, n_args)
                                       : store_apply(store, original, args, n_args);
}

LggTerm ranking_restore(Ranking *ranking, LggTerm ranked)
{
    LggStore *store = ranking->given->store;
    LggTerm term = term_map(ranking->store, ranked, restore_node, ranking);
    if (term == LGG_ANY || !ranking_is_list(ranking, ranked) ||
        symbol_is_run(term_head(store, term)))
        return term;
    return store_run(store, &term, 1);
}
