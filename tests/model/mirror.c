#include "mirror.h"

#include "core/terms/sort.h"
#include "tests/support/build-tree.h"

static Sort sort_in_store(const Mirror *mirror, TreeSort sort)
{
    return mirror->model->sorted ? sort_intern(mirror->store, model_sort_names[sort]) : 0;
}

static LggTerm named_variable(const Mirror *mirror, const char *name, TreeSort sort)
{
    return store_variable(mirror->store, name, strlen(name), sort_in_store(mirror, sort));
}

static void add_subsorts(const Mirror *mirror)
{
    for (TreeSort sub = 0; sub < N_SORTS; sub++)
        for (TreeSort super = 0; super < sub; super++)
            if (model_sort_leq(sub, super))
                g_assert_true(sort_add_subsort(mirror->store, sort_in_store(mirror, sub),
                                               sort_in_store(mirror, super), NULL));
}

static void add_profile(const Mirror *mirror, LggSymbol symbol, TreeSort arg, TreeSort result)
{
    Sort sort = sort_in_store(mirror, arg);
    symbol_add_profile(mirror->store, symbol, (Sort[]){sort, sort, sort},
                       sort_in_store(mirror, result));
}

static LggSymbol add_symbol(const Mirror *mirror, const Operator *op)
{
    if (g_ascii_isupper(op->name[0]))
        return term_symbol(mirror->store, named_variable(mirror, op->name, op->sort));
    LggSymbol symbol = lgg_store_symbol(mirror->store, op->name, op->arity);
    if (mirror->model->sorted)
        add_profile(mirror, symbol, SORT_TOP, op->sort);
    if (op->narrow != op->sort)
        add_profile(mirror, symbol, op->narrow, op->narrow);
    return symbol;
}

/* An equation such as s(X,e,Z) = e for each strict argument. */
static gboolean add_strictness(Mirror *mirror, GError **error)
{
    const Model *model = mirror->model;
    g_auto(Handles) sides = {0};
    for (const Operator *op = model->operators; op < model->operators + model->n_operators; op++) {
        for (guint i = 0; i < op->arity; i++) {
            if (!(op->strict >> i & 1))
                continue;
            LggTerm args[] = {named_variable(mirror, "P", SORT_TOP),
                              named_variable(mirror, "Q", SORT_TOP),
                              named_variable(mirror, "R", SORT_TOP)};
            args[i] = mirror_term(mirror, op->absorber);
            vector_push(&sides, store_apply(mirror->store, mirror->symbols[op - model->operators],
                                            args, op->arity));
            vector_push(&sides, args[i]);
        }
    }
    return sides.length == 0 ||
           lgg_theory_add_equations(mirror->theory, sides.items, (guint)sides.length / 2, error);
}

gboolean mirror_init(Mirror *mirror, Model *model, GError **error)
{
    *mirror = (Mirror){.model = model, .store = lgg_store_new()};
    if (model->sorted)
        add_subsorts(mirror);
    for (guint i = 0; i < model->n_operators; i++)
        mirror->symbols[i] = add_symbol(mirror, &model->operators[i]);

    mirror->theory = lgg_theory_new(test_registry(), mirror->store);
    for (const TreeLaw *law = model->laws; law < model->laws + model->n_laws; law++) {
        LggTerm operand = law->operand ? mirror_term(mirror, law->operand) : LGG_NO_TERM;
        if (!lgg_theory_declare(mirror->theory, model_law_names[law->kind],
                                mirror->symbols[law->op - model->operators], &operand,
                                law->operand != NULL, error))
            return FALSE;
    }
    return add_strictness(mirror, error);
}

void mirror_clear(Mirror *mirror)
{
    lgg_theory_free(mirror->theory);
    lgg_store_free(mirror->store);
}

LggTerm mirror_term(Mirror *mirror, const Tree *tree)
{
    if (!tree->op) {
        g_autofree char *name = g_strdup_printf("X%u", tree->index + 1);
        return mirror->variables[tree->index] = named_variable(mirror, name, tree->sort);
    }
    LggTerm args[MAX_ARGS];
    for (guint i = 0; i < tree->n_args; i++)
        args[i] = mirror_term(mirror, tree->args[i]);
    return store_apply(mirror->store, mirror->symbols[tree->op - mirror->model->operators], args,
                       tree->n_args);
}

static const Tree *variable_tree(Mirror *mirror, LggTerm variable)
{
    g_assert_true(term_is_variable(mirror->store, variable));
    guint index = 0;
    while (index < MAX_VARIABLES && mirror->variables[index] != variable)
        index++;
    if (index == MAX_VARIABLES)
        for (index = 0; index < MAX_VARIABLES - 1 && mirror->variables[index];)
            index++;
    mirror->variables[index] = variable;

    TreeSort sort = N_SORTS - 1;
    while (sort > SORT_TOP && (!mirror->model->sorted ||
                               sort_in_store(mirror, sort) != term_sort(mirror->store, variable)))
        sort--;
    return tree_variable(mirror->model, index, sort);
}

const Tree *mirror_tree(Mirror *mirror, LggTerm term)
{
    Model *model = mirror->model;
    guint op = 0;
    while (op < model->n_operators && mirror->symbols[op] != term_symbol(mirror->store, term))
        op++;
    if (op == model->n_operators)
        return variable_tree(mirror, term);

    const Tree *args[MAX_ARGS];
    guint n_args = term_n_args(mirror->store, term);
    g_assert_cmpuint(n_args, <=, MAX_ARGS);
    for (guint i = 0; i < n_args; i++)
        args[i] = mirror_tree(mirror, term_arg(mirror->store, term, i));
    return tree_make(model, &model->operators[op], args, n_args);
}
