#include "grammar.h"

#include "core/terms/sort.h"
#include "productions.h"

typedef struct {
    const Problem *problem;
    char prefix[24];
    Tuples rows; /* each with a kind if it has no filled entry, and else 0 */
    Handles key;
    GPtrArray *nonterminals; /* by row */
    guint32 n_variables;
    Productions productions;
} Grammar;

static void nonterminal_free(gpointer data)
{
    Nonterminal *nonterminal = data;
    handles_clear(&nonterminal->row);
    handles_clear(&nonterminal->alternatives);
    g_free(nonterminal);
}

/* The nonterminal for `row`, as the argument at `index` of `above`. A blank row yields any term
 * of the kind that this argument takes, so it has a nonterminal for each kind. */
static LggTerm name_of(Grammar *grammar, const LggTerm *row, LggSymbol above, guint index)
{
    const Problem *problem = grammar->problem;
    LggStore *store = problem->store;
    gboolean kinded = row_n_open(problem, row) == problem->width &&
                      symbol_n_profiles(store, above) > 0 &&
                      index < store_symbol(store, above)->arity;
    grammar->key.length = 0;
    handles_append(&grammar->key, row, problem->width);
    vector_push(&grammar->key,
                kinded ? sort_kind(store, symbol_profile(store, above, 0)[index]) : 0);
    guint32 number = tuples_intern(&grammar->rows, grammar->key.items);
    if (number == grammar->nonterminals->len) {
        g_autofree char *name = g_strdup_printf("%s%u", grammar->prefix, number + 1);
        LggSymbol symbol =
            store_private_symbol(problem->store, SYMBOL_VARIABLE, name, strlen(name), 0);
        Nonterminal *made = g_new0(Nonterminal, 1);
        made->name = store_constant(problem->store, symbol);
        handles_append(&made->row, row, problem->width);
        g_ptr_array_add(grammar->nonterminals, made);
        budget_charge(problem->budget, 256);
    }
    return ((Nonterminal *)grammar->nonterminals->pdata[number])->name;
}

/* A variable for each tightest sort at which the row is solved. */
static void add_variables(Grammar *grammar, Nonterminal *nonterminal)
{
    const Problem *problem = grammar->problem;
    g_auto(Handles) joins = {0};
    row_joins(problem, nonterminal->row.items, &joins);
    for (gsize i = 0; i < joins.length; i++)
        if (row_is_solved(problem, nonterminal->row.items, joins.items[i]))
            vector_push(&nonterminal->alternatives,
                        problem_variable(problem, grammar->n_variables++, joins.items[i]));
}

static void add_productions(Grammar *grammar, Nonterminal *nonterminal)
{
    const Problem *problem = grammar->problem;
    Productions *productions = &grammar->productions;
    g_auto(Tuples) seen = {.width = 1};
    g_auto(Handles) names = {0};
    /* PRODUCE_WIDE adds blocks with several operands of every list. They serve only a variable
     * whose open entries are filled elsewhere, which a linear pattern has not. */
    productions_start(productions, problem, nonterminal->row.items, 0,
                      problem->linear ? 0 : PRODUCE_WIDE);
    while (productions_next(productions) && budget_charge(problem->budget, 32)) {
        names.length = 0;
        for (guint k = 0; k < productions->arity; k++)
            vector_push(&names, name_of(grammar, productions_child(productions, k),
                                        productions->symbol, k));
        LggTerm term =
            store_apply(problem->store, productions->symbol, names.items, productions->arity);
        if (tuples_add(&seen, &term))
            vector_push(&nonterminal->alternatives, term);
    }
}

/* A row of open entries yields any term of its kind over the signature. */
static void add_signature(Grammar *grammar, Nonterminal *nonterminal, Sort kind)
{
    const Problem *problem = grammar->problem;
    g_auto(Handles) heads = {0};
    g_auto(Handles) names = {0};
    problem_signature(problem, &heads);
    for (gsize i = 0; i < heads.length; i += 2) {
        LggSymbol symbol = heads.items[i];
        Sort sort = symbol_sort(problem->store, symbol);
        if (kind && (!sort || !sort_leq(problem->store, sort, kind)))
            continue;
        names.length = 0;
        for (guint k = 0; k < heads.items[i + 1]; k++)
            vector_push(&names, name_of(grammar, nonterminal->row.items, symbol, k));
        vector_push(&nonterminal->alternatives,
                    store_apply(problem->store, symbol, names.items, heads.items[i + 1]));
    }
}

/* Finds the alternatives of one nonterminal. In a linear pattern, equal entries yield just that
 * term. */
static void expand(Grammar *grammar, guint32 number)
{
    Nonterminal *nonterminal = grammar->nonterminals->pdata[number];
    LggTerm common = row_common_term(grammar->problem, nonterminal->row.items);
    if (common == LGG_ANY) {
        add_signature(grammar, nonterminal,
                      tuples_at(&grammar->rows, number)[grammar->problem->width]);
    } else if (common && grammar->problem->linear) {
        vector_push(&nonterminal->alternatives, common);
    } else {
        add_variables(grammar, nonterminal);
        add_productions(grammar, nonterminal);
    }
}

GPtrArray *grammar_list(const Problem *problem, GError **error)
{
    Grammar grammar = {.problem = problem,
                       .rows.width = problem->width + 1,
                       .nonterminals = g_ptr_array_new_with_free_func(nonterminal_free)};
    store_unused_prefix(problem->store, "NMK", grammar.prefix, sizeof grammar.prefix);
    name_of(&grammar, problem->inputs, 0, 0);
    for (guint i = 0; i < grammar.nonterminals->len && budget_tick(problem->budget); i++)
        expand(&grammar, i);
    tuples_clear(&grammar.rows);
    handles_clear(&grammar.key);
    productions_clear(&grammar.productions);
    if (!problem->budget->stop)
        return grammar.nonterminals;
    g_ptr_array_unref(grammar.nonterminals);
    g_set_error(error, LGG_ERROR, LGG_ERROR_LIMIT, "the grammar is too large for the %s allowed",
                problem->budget->stop == LGG_STOP_MEMORY ? "memory" : "time");
    return NULL;
}
