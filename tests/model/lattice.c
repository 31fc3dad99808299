#include "lattice.h"

#include "matcher.h"

enum {
    MAX_DESCENT = 40
};

gboolean lattice_generalizes(Trial *trial, const Tree *tree)
{
    for (guint i = 0; i < trial->n_inputs; i++)
        if (!model_subsumes(trial->model, tree, trial->inputs[i]))
            return FALSE;
    return TRUE;
}

static void number_variables(Model *model, const Tree *tree, const Tree **values, guint *count)
{
    if (!tree->op && !values[tree->index])
        values[tree->index] = tree_variable(model, (*count)++, tree->sort);
    for (guint i = 0; i < tree->n_args; i++)
        number_variables(model, tree->args[i], values, count);
}

/* Renumbers the result's variables from the left, so that most renamings of it are one tree. */
static const Tree *bind(Model *model, const Tree *tree, const Tree *variable, const Tree *value)
{
    const Tree *values[MAX_VARIABLES] = {NULL};
    values[variable->index] = value;
    tree = tree_substitute(model, tree, values);
    values[variable->index] = NULL;
    number_variables(model, tree, values, &(guint){0});
    return tree_substitute(model, tree, values);
}

static const Tree *over_new_variables(Model *model, const Operator *op, TreeSort sort)
{
    const Tree *args[MAX_ARGS];
    for (guint i = 0; i < op->arity; i++)
        args[i] = tree_variable(model, MAX_VARIABLES - 1 - i, sort);
    return tree_apply(model, op, args, op->arity);
}

typedef struct {
    const Tree *variable;
    const Tree *value;
} Step;

static void add_step(GArray *steps, const Tree *variable, const Tree *value)
{
    Step step = {variable, value};
    if (value != variable && model_sort_leq(value->sort, variable->sort))
        g_array_append_val(steps, step);
}

static void add_steps(Trial *trial, const Tree *const *variables, const Tree *variable,
                      GArray *steps)
{
    Model *model = trial->model;
    for (guint i = 0; i < model->n_operators; i++) {
        const Operator *op = &model->operators[i];
        if (trial->signature >> i & 1) {
            TreeSort sort = model_sort_leq(op->sort, variable->sort) ? SORT_TOP : op->narrow;
            add_step(steps, variable, over_new_variables(model, op, sort));
        }
    }
    for (TreeSort sort = 0; model->sorted && sort < N_SORTS; sort++)
        add_step(steps, variable, tree_variable(model, variable->index, sort));
    for (guint i = 0; !trial->linear && i < variable->index; i++)
        if (variables[i] && variables[i]->sort == variable->sort)
            add_step(steps, variable, variables[i]);
}

static GArray *possible_steps(Trial *trial, const Tree *tree)
{
    GArray *steps = g_array_new(FALSE, FALSE, sizeof(Step));
    const Tree *variables[MAX_VARIABLES] = {NULL};
    tree_variables(tree, variables);
    for (guint i = 0; i < MAX_VARIABLES; i++)
        if (variables[i])
            add_steps(trial, variables, variables[i], steps);
    return steps;
}

static const Tree *take_step(Trial *trial, const Tree *tree, const GArray *steps, guint index)
{
    Step step = g_array_index(steps, Step, index);
    return bind(trial->model, tree, step.variable, step.value);
}

GPtrArray *lattice_steps(Trial *trial, const Tree *tree)
{
    GPtrArray *found = g_ptr_array_new();
    g_autoptr(GArray) steps = possible_steps(trial, tree);
    for (guint i = 0; i < steps->len; i++) {
        const Tree *next = take_step(trial, tree, steps, i);
        if (lattice_generalizes(trial, next))
            g_ptr_array_add(found, (gpointer)next);
    }
    return found;
}

GPtrArray *lattice_small(Trial *trial, guint max_size, guint max_count)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    GPtrArray *found = g_ptr_array_new();
    g_ptr_array_add(found, (gpointer)tree_variable(trial->model, 0, SORT_TOP));
    for (guint done = 0; done < found->len && found->len < max_count; done++) {
        const Tree *tree = g_ptr_array_index(found, done);
        g_autoptr(GArray) steps = possible_steps(trial, tree);
        for (guint i = 0; i < steps->len; i++) {
            const Tree *next = take_step(trial, tree, steps, i);
            if (next->size <= max_size && g_hash_table_add(seen, (gpointer)next) &&
                lattice_generalizes(trial, next))
                g_ptr_array_add(found, (gpointer)next);
        }
    }
    return found;
}

/* A random generalization one step from `tree`, or NULL. */
static const Tree *random_step(Trial *trial, const Tree *tree, guint max_size, gboolean *last)
{
    g_autoptr(GArray) steps = possible_steps(trial, tree);
    *last = TRUE;
    while (steps->len > 0) {
        guint index = trial_below(trial, steps->len);
        const Tree *next = take_step(trial, tree, steps, index);
        g_array_remove_index_fast(steps, index);
        if (lattice_generalizes(trial, next)) {
            *last = FALSE;
            if (next->size <= max_size)
                return next;
        }
    }
    return NULL;
}

const Tree *lattice_descend(Trial *trial, guint max_size, gboolean *last)
{
    const Tree *tree = tree_variable(trial->model, 0, SORT_TOP);
    for (guint i = 0; i < MAX_DESCENT; i++) {
        const Tree *next = random_step(trial, tree, max_size, last);
        if (!next)
            break;
        tree = next;
    }
    return tree;
}
