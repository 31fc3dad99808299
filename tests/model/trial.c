#include "trial.h"

/* The constants start with those that laws like to take. V is a variable of the inputs. */
static const char *const constants[] = {"e", "z", "u", "v", "a", "b", "c", "d", "i", "j", "m", "V"};

enum {
    FIRST_UNIT = 2,
    FIRST_PLAIN = 4,
    N_CONSTANTS = G_N_ELEMENTS(constants),
    OP_F = N_CONSTANTS,
    OP_G,
    OP_H,
    OP_K,
    OP_P,
    OP_S,
    OP_T,
};

guint trial_below(Trial *trial, guint bound)
{
    return (guint)g_rand_int_range(trial->random, 0, (gint32)bound);
}

static gboolean one_in(Trial *trial, guint n)
{
    return trial_below(trial, n) == 0;
}

static TreeSort random_sort(Trial *trial, TreeSort bound)
{
    TreeSort sort = trial->model->sorted ? trial_below(trial, N_SORTS) : SORT_TOP;
    return model_sort_leq(sort, bound) ? sort : bound;
}

/* Symbols that may have laws range over Top, which keeps every law from raising a sort. */
static void add_operator(Trial *trial, const char *name, guint arity, gboolean governed)
{
    TreeSort sort = governed ? SORT_TOP : random_sort(trial, SORT_TOP);
    trial->model->operators[trial->model->n_operators++] =
        (Operator){name, arity, sort, .narrow = arity ? random_sort(trial, sort) : sort};
}

static const Tree *make(Trial *trial, guint op, const Tree *const *args, guint n_args)
{
    return tree_make(trial->model, &trial->model->operators[op], args, n_args);
}

static const Tree *constant(Trial *trial, guint index)
{
    return make(trial, index, NULL, 0);
}

static const Tree *random_operand(Trial *trial, LawKind kind, guint op)
{
    if (1u << kind & (SHAPES | IDEM))
        return NULL;
    guint first = 1u << kind & UNITS ? FIRST_UNIT : 0;
    if (trial->family->algorithm)
        return constant(trial, op - OP_F);
    if (trial->family->crossed)
        return constant(trial, trial_below(trial, 2));
    if (one_in(trial, 25))
        return make(trial, OP_H, (const Tree *[]){constant(trial, FIRST_PLAIN)}, 1);
    if (one_in(trial, 8))
        return constant(trial, trial_below(trial, FIRST_PLAIN));
    return constant(trial, first + (guint)one_in(trial, 3));
}

static void add_laws(Trial *trial, guint op)
{
    Model *model = trial->model;
    for (LawKind kind = 0; kind < N_LAW_KINDS; kind++) {
        guint odds = 1u << kind & SHAPES || trial->family->algorithm ? 2 : 5;
        for (guint i = 0; i < 2 && (1u << kind & trial->family->laws) && one_in(trial, odds); i++) {
            const Tree *operand = random_operand(trial, kind, op);
            model->laws[model->n_laws] = (TreeLaw){kind, &model->operators[op], operand};
            model->n_laws += model->n_laws + 1 < MAX_LAWS;
            if (!operand || one_in(trial, 2))
                break;
        }
    }
}

/* Any order will do, but idempotency must follow commutativity. */
static void shuffle_laws(Trial *trial)
{
    TreeLaw *laws = trial->model->laws;
    for (guint i = 1; i < trial->model->n_laws; i++) {
        guint j = trial_below(trial, i + 1);
        TreeLaw law = laws[i];
        if (law.kind != LAW_IDEM && law.kind != LAW_COMM && laws[j].kind != LAW_IDEM &&
            laws[j].kind != LAW_COMM) {
            laws[i] = laws[j];
            laws[j] = law;
        }
    }
}

static gboolean theory_fits(Trial *trial)
{
    Model *model = trial->model;
    const Family *family = trial->family;
    for (guint op = OP_F; op <= OP_G; op++)
        if ((model_law_kinds(model, &model->operators[op]) & (SHAPES | IDEM)) == (ASSOC | IDEM))
            return FALSE;
    if (family->required && !(model_law_kinds(model, &model->operators[OP_F]) & family->required))
        return FALSE;
    return family->any_laws || model_is_consistent(model);
}

static void draw_theory(Trial *trial)
{
    do {
        trial->model->n_laws = 0;
        add_laws(trial, OP_F);
        if (trial->family->crossed || (!trial->family->one_symbol && one_in(trial, 2)))
            add_laws(trial, OP_G);
        shuffle_laws(trial);
    } while (!theory_fits(trial));
}

static const Tree *random_leaf(Trial *trial)
{
    const Model *model = trial->model;
    if (trial->family->strict && one_in(trial, 3))
        return model->operators[OP_S + (guint)one_in(trial, 4)].absorber;
    const Tree *operand =
        model->n_laws ? model->laws[trial_below(trial, model->n_laws)].operand : NULL;
    if (operand && one_in(trial, 2))
        return operand;
    return constant(trial,
                    one_in(trial, 20) ? N_CONSTANTS - 1 : FIRST_PLAIN + trial_below(trial, 3));
}

static const Tree *random_tree(Trial *trial, guint size);

static const Tree *strict_tree(Trial *trial, guint op, guint size)
{
    const Tree *args[3];
    guint arity = trial->model->operators[op].arity;
    guint large = trial_below(trial, arity);
    for (guint i = 0; i < arity; i++)
        args[i] = random_tree(trial, i == large && size > arity ? size - arity : 1);
    return make(trial, op, args, arity);
}

static const Tree *random_tree(Trial *trial, guint size)
{
    static const guint heads[] = {OP_F, OP_F, OP_F, OP_F, OP_G, OP_G, OP_H, OP_K};
    if (size <= 1)
        return random_leaf(trial);
    if (trial->family->strict && one_in(trial, 2))
        return strict_tree(trial, size < 3 ? OP_T : OP_S, size);
    guint op = size == 2 ? OP_H : heads[trial_below(trial, G_N_ELEMENTS(heads))];
    if (op == OP_H)
        return make(trial, op, (const Tree *[]){random_tree(trial, size - 1)}, 1);
    guint left = 1 + trial_below(trial, size - 2);
    const Tree *args[2];
    args[0] = random_tree(trial, left);
    args[1] = random_tree(trial, size - 1 - left);
    return make(trial, op, args, 2);
}

/* Mostly one that the laws leave whole, since absorption makes most random trees trivial. */
static const Tree *lasting_tree(Trial *trial, guint size)
{
    const Tree *tree = random_tree(trial, size);
    while (tree_substitute(trial->model, tree, NULL)->size < size - size / 3 && !one_in(trial, 8))
        tree = random_tree(trial, size);
    return tree;
}

/* Laws matter where an operand faces its symbol. NULL if `tree` is neither. */
static const Tree *counterpart(Trial *trial, const Tree *tree)
{
    const Model *model = trial->model;
    if (tree->op->strict)
        return tree->op->absorber;
    if (trial->family->strict && tree == model->operators[OP_S].absorber && one_in(trial, 2))
        return strict_tree(trial, OP_S + (guint)one_in(trial, 4), 3);
    for (guint i = 0; i < model->n_laws; i++) {
        const TreeLaw *law = &model->laws[trial_below(trial, model->n_laws)];
        if (law->operand && law->op == tree->op)
            return law->operand;
        if (law->operand != tree)
            continue;
        const Tree *args[2];
        for (guint k = 0; k < 2; k++) {
            args[k] = lasting_tree(trial, one_in(trial, 3) ? 2 + trial_below(trial, 2) : 1);
            args[k] = args[k] == tree ? constant(trial, FIRST_PLAIN + k) : args[k];
        }
        return tree_make(trial->model, law->op, args, 2);
    }
    return NULL;
}

static const Tree *mutate(Trial *trial, const Tree *tree)
{
    const Tree *facing = one_in(trial, 3) ? NULL : counterpart(trial, tree);
    if (facing)
        return facing;
    if (one_in(trial, tree->n_args ? 6 : 2))
        return random_tree(trial, one_in(trial, 3) ? 3 : 1);
    const Tree *args[MAX_ARGS];
    for (guint i = 0; i < tree->n_args; i++)
        args[i] = mutate(trial, tree->args[i]);
    return tree_make(trial->model, tree->op, args, tree->n_args);
}

/* Operands repeat if they come from few constants, and are mostly unique if from many. */
static const Tree *random_list(Trial *trial, guint n_constants)
{
    const Tree *args[2] = {NULL};
    for (guint length = 2 + trial_below(trial, trial->n_inputs > 2 ? 3 : 4); length > 0; length--) {
        args[1] = constant(trial, FIRST_PLAIN + trial_below(trial, n_constants));
        if (one_in(trial, 4))
            args[1] = make(trial, OP_H, args + 1, 1);
        else if (one_in(trial, 10))
            args[1] = random_tree(trial, 3);
        args[0] = args[0] ? make(trial, OP_F, args, 2) : args[1];
    }
    return args[0];
}

/* The inputs often share a free head, so that variables can link their parts. */
static void draw_inputs(Trial *trial)
{
    guint n_parts = 1 + trial_below(trial, trial->family->wide ? 2 : 3);
    guint n_constants = 2 + trial_below(trial, N_CONSTANTS - FIRST_PLAIN - 1);
    const Tree *parts[MAX_INPUTS][3];
    for (guint i = 0; i < trial->n_inputs; i++) {
        for (guint part = 0; part < n_parts; part++) {
            guint size = 1 + 2 * trial_below(trial, 5 - n_parts) + (guint)one_in(trial, 3);
            if (trial->family->wide && part == 0 && !one_in(trial, 10))
                parts[i][part] = random_list(trial, n_constants);
            else if (i > 0 && !one_in(trial, 4))
                parts[i][part] = mutate(trial, parts[trial_below(trial, i)][part]);
            else
                parts[i][part] = lasting_tree(trial, trial->family->wide ? size / 2 : size);
        }
        trial->written[i] =
            n_parts == 1 ? parts[i][0] : make(trial, n_parts == 2 ? OP_K : OP_P, parts[i], n_parts);
        trial->inputs[i] = tree_substitute(trial->model, trial->written[i], NULL);
    }
}

static void find_signature(Trial *trial)
{
    const Model *model = trial->model;
    for (guint i = 0; i < trial->n_inputs; i++)
        trial->signature |= tree_operators(model, trial->inputs[i]);
    for (guint op = OP_S; trial->family->strict && op <= OP_T; op++)
        trial->signature |= 1u << op | tree_operators(model, model->operators[op].absorber);
    for (guint i = 0; i < model->n_laws; i++) {
        trial->signature |= 1u << (model->laws[i].op - model->operators);
        if (model->laws[i].operand)
            trial->signature |= tree_operators(model, model->laws[i].operand);
    }
}

static void add_strict_operator(Trial *trial, const char *name, guint arity, guint absorber)
{
    add_operator(trial, name, arity, TRUE);
    Operator *op = &trial->model->operators[trial->model->n_operators - 1];
    op->strict = 1 + trial_below(trial, (1u << arity) - 1);
    op->absorber = constant(trial, absorber);
}

void trial_init(Trial *trial, const Family *family, guint32 seed)
{
    *trial = (Trial){
        .family = family,
        .random = g_rand_new_with_seed(seed ^ g_str_hash(family->name)),
        .model = model_new(),
        .fault = g_string_new(NULL),
    };
    trial->model->sorted = family->sorted;
    for (guint i = 0; i < N_CONSTANTS; i++)
        add_operator(trial, constants[i], 0, FALSE);
    add_operator(trial, "f", 2, TRUE);
    add_operator(trial, "g", 2, TRUE);
    add_operator(trial, "h", 1, FALSE);
    add_operator(trial, "k", 2, FALSE);
    add_operator(trial, "p", 3, FALSE);
    if (family->strict) {
        add_strict_operator(trial, "s", 3, 0);
        add_strict_operator(trial, "t", 1, (guint)one_in(trial, 4));
    }

    draw_theory(trial);
    trial->n_inputs = !family->algorithm && one_in(trial, 4) ? 3 : 2;
    trial->linear = one_in(trial, 3);
    draw_inputs(trial);
    find_signature(trial);
}

void trial_clear(Trial *trial)
{
    g_rand_free(trial->random);
    model_free(trial->model);
    g_string_free(trial->fault, TRUE);
}
