#include "tree.h"

const char *const model_sort_names[] = {"Top", "C", "D", "A", "B"};
const char *const model_law_names[] = {"comm",        "assoc",        "absorb",
                                       "absorb-left", "absorb-right", "unit",
                                       "unit-left",   "unit-right",   "idem"};

static guint hash_tree(gconstpointer key)
{
    const Tree *tree = key;
    guint hash = tree->op ? g_str_hash(tree->op->name) : tree->index * N_SORTS + tree->sort;
    for (guint i = 0; i < tree->n_args; i++)
        hash = hash * 1000003 + tree->args[i]->serial;
    return hash;
}

static gboolean same_tree(gconstpointer one, gconstpointer other)
{
    const Tree *a = one, *b = other;
    return a->op == b->op && a->index == b->index && a->sort == b->sort && a->n_args == b->n_args &&
           memcmp(a->args, b->args, a->n_args * sizeof *a->args) == 0;
}

Model *model_new(void)
{
    Model *model = g_new0(Model, 1);
    model->trees = g_hash_table_new_full(hash_tree, same_tree, g_free, NULL);
    return model;
}

void model_free(Model *model)
{
    for (guint i = 0; i < MAX_OPERATORS; i++)
        g_clear_pointer(&model->splits[i], g_hash_table_unref);
    g_hash_table_unref(model->trees);
    g_free(model);
}

const Operator *model_operator(const Model *model, const char *name)
{
    for (guint i = 0; i < model->n_operators; i++)
        if (g_str_equal(model->operators[i].name, name))
            return &model->operators[i];
    return NULL;
}

gboolean model_sort_leq(TreeSort sub, TreeSort super)
{
    return sub == super || super == SORT_TOP || (sub >= SORT_A && super < SORT_A);
}

guint model_law_kinds(const Model *model, const Operator *op)
{
    guint kinds = 0;
    for (guint i = 0; i < model->n_laws; i++)
        if (!op || model->laws[i].op == op)
            kinds |= 1u << model->laws[i].kind;
    return kinds;
}

/* Takes over `tree`. */
static const Tree *intern(Model *model, Tree *tree)
{
    const Tree *known = g_hash_table_lookup(model->trees, tree);
    if (known) {
        g_free(tree);
        return known;
    }
    tree->serial = g_hash_table_size(model->trees);
    g_hash_table_add(model->trees, tree);
    return tree;
}

const Tree *tree_variable(Model *model, guint index, TreeSort sort)
{
    g_assert_cmpuint(index, <, MAX_VARIABLES);
    Tree *tree = g_new(Tree, 1);
    *tree = (Tree){.index = index, .sort = sort, .size = 1};
    return intern(model, tree);
}

const Tree *tree_make(Model *model, const Operator *op, const Tree *const *args, guint n_args)
{
    Tree *tree = g_malloc(sizeof *tree + n_args * sizeof *args);
    *tree = (Tree){.op = op, .sort = op->narrow, .size = 1, .n_args = n_args};
    for (guint i = 0; i < n_args; i++) {
        tree->args[i] = args[i];
        tree->size += args[i]->size;
        if (!model_sort_leq(args[i]->sort, op->narrow))
            tree->sort = op->sort;
    }
    return intern(model, tree);
}

/* What the law, read from left to right, makes of f(x,y); or NULL. */
static const Tree *rewrite(const TreeLaw *law, const Tree *x, const Tree *y)
{
    guint kind = 1u << law->kind;
    if (x == law->operand && (kind & (LEFT_ABSORBERS | LEFT_UNITS)))
        return kind & ABSORBERS ? x : y;
    if (y == law->operand && (kind & (RIGHT_ABSORBERS | RIGHT_UNITS)))
        return kind & ABSORBERS ? y : x;
    return kind == IDEM && x == y ? x : NULL;
}

/* Rewrites one pair of arguments that can be brought side by side. FALSE if there is none. */
static gboolean rewrite_once(const TreeLaw *law, gboolean comm, const Tree **items, guint *n_items)
{
    for (guint i = 0; i < *n_items; i++) {
        for (guint j = 0; j < *n_items; j++) {
            const Tree *result =
                (comm ? j != i : j == i + 1) ? rewrite(law, items[i], items[j]) : NULL;
            if (result) {
                items[i] = result;
                --*n_items;
                memmove(items + j, items + j + 1, (*n_items - j) * sizeof *items);
                return TRUE;
            }
        }
    }
    return FALSE;
}

/* Variables go last, so that the matcher fails early. */
static int compare_trees(const void *one, const void *other)
{
    const Tree *a = *(const Tree *const *)one, *b = *(const Tree *const *)other;
    if (!a->op != !b->op)
        return a->op ? -1 : 1;
    return (int)a->serial - (int)b->serial;
}

const Tree *tree_apply(Model *model, const Operator *op, const Tree *const *args, guint n_args)
{
    for (guint i = 0; op->strict && i < n_args; i++)
        if ((op->strict >> i & 1) && args[i] == op->absorber)
            return op->absorber;
    guint kinds = model_law_kinds(model, op);
    if (!kinds)
        return tree_make(model, op, args, n_args);

    const Tree *items[MAX_ARGS];
    guint n_items = 0;
    for (guint i = 0; i < n_args; i++) {
        gboolean nested = (kinds & ASSOC) && args[i]->op == op;
        for (guint j = 0; j < (nested ? args[i]->n_args : 1); j++) {
            g_assert_cmpuint(n_items, <, MAX_ARGS);
            items[n_items++] = nested ? args[i]->args[j] : args[i];
        }
    }
    for (guint i = 0; i < model->n_laws;) {
        const TreeLaw *law = &model->laws[i];
        gboolean reduces = law->op == op && !(1u << law->kind & SHAPES);
        i = reduces && rewrite_once(law, (kinds & COMM) != 0, items, &n_items) ? 0 : i + 1;
    }
    if (kinds & COMM)
        qsort(items, n_items, sizeof *items, compare_trees);
    return n_items == 1 ? items[0] : tree_make(model, op, items, n_items);
}

const Tree *tree_substitute(Model *model, const Tree *tree, const Tree *const *values)
{
    if (!tree->op)
        return values && values[tree->index] ? values[tree->index] : tree;
    const Tree *args[MAX_ARGS];
    for (guint i = 0; i < tree->n_args; i++)
        args[i] = tree_substitute(model, tree->args[i], values);
    return tree_apply(model, tree->op, args, tree->n_args);
}

static const Tree *pair(Model *model, const Operator *op, const Tree *x, const Tree *y)
{
    return tree_apply(model, op, (const Tree *[]){x, y}, 2);
}

static gboolean holds(Model *model, const TreeLaw *law, const Tree *x, const Tree *y, const Tree *z)
{
    const Operator *f = law->op;
    if (law->kind == LAW_COMM)
        return pair(model, f, x, y) == pair(model, f, y, x);
    if (law->kind == LAW_ASSOC)
        return pair(model, f, pair(model, f, x, y), z) == pair(model, f, x, pair(model, f, y, z));
    /* Where a two-sided law applies on both sides, they agree. */
    const Tree *result = rewrite(law, x, y);
    return !result || pair(model, f, x, y) == result;
}

gboolean model_is_consistent(Model *model)
{
    const Tree *probes[MAX_LAWS + 2] = {tree_variable(model, 0, SORT_TOP),
                                        tree_variable(model, 1, SORT_TOP)};
    guint n = 2;
    for (guint i = 0; i < model->n_laws; i++)
        if (model->laws[i].operand)
            probes[n++] = model->laws[i].operand;
    for (guint i = 0; i < model->n_laws; i++)
        for (guint k = 0; k < n * n * n; k++)
            if (!holds(model, &model->laws[i], probes[k % n], probes[k / n % n], probes[k / n / n]))
                return FALSE;
    return TRUE;
}

guint tree_variables(const Tree *tree, const Tree *variables[MAX_VARIABLES])
{
    if (!tree->op) {
        variables[tree->index] = tree;
        return 1;
    }
    guint occurrences = 0;
    for (guint i = 0; i < tree->n_args; i++)
        occurrences += tree_variables(tree->args[i], variables);
    return occurrences;
}

guint tree_operators(const Model *model, const Tree *tree)
{
    guint operators = tree->op ? 1u << (tree->op - model->operators) : 0;
    for (guint i = 0; i < tree->n_args; i++)
        operators |= tree_operators(model, tree->args[i]);
    return operators;
}

static void print(const Model *model, const Tree *tree, GString *text)
{
    if (tree->op)
        g_string_append(text, tree->op->name);
    else
        g_string_append_printf(text, "X%u", tree->index + 1);
    if (model->sorted && (!tree->op || g_ascii_isupper(tree->op->name[0])))
        g_string_append_printf(text, ":%s", model_sort_names[tree->sort]);
    for (guint i = 0; i < tree->n_args; i++) {
        g_string_append_c(text, i ? ',' : '(');
        print(model, tree->args[i], text);
    }
    if (tree->n_args)
        g_string_append_c(text, ')');
}

char *tree_to_string(const Model *model, const Tree *tree)
{
    GString *text = g_string_new(NULL);
    print(model, tree, text);
    return g_string_free(text, FALSE);
}
