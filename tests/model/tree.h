/* The model's terms and theories. The model works from the definitions and shares no code with lgg.
 * Its terms are small, so it recurses freely. */
#ifndef MODEL_TREE_H
#define MODEL_TREE_H

#include <glib.h>

enum {
    MAX_ARGS = 64,
    MAX_VARIABLES = 64,
    MAX_OPERATORS = 24,
    MAX_LAWS = 24,
};

/* A and B lie below both C and D, which lie below Top. Without sorts, all is Top. */
typedef enum {
    SORT_TOP,
    SORT_C,
    SORT_D,
    SORT_A,
    SORT_B,
    N_SORTS,
} TreeSort;

typedef struct Tree Tree;

typedef struct {
    const char *name; /* with a capital, a variable of the inputs, which is held fixed */
    guint arity;
    TreeSort sort;   /* of its applications, */
    TreeSort narrow; /* but this, which is no larger, if all arguments have it */
    /* Apart from all laws, a symbol of any arity may be strict in some arguments, a bit for each.
     */
    guint strict;
    const Tree *absorber; /* there */
} Operator;

/* Equal trees are one pointer, which the model owns. */
struct Tree {
    const Operator *op; /* NULL for a variable */
    guint index;        /* of a variable */
    TreeSort sort;
    guint serial;
    guint size;
    guint n_args;
    const Tree *args[];
};

typedef enum {
    LAW_COMM,
    LAW_ASSOC,
    LAW_ABSORB,
    LAW_ABSORB_LEFT,
    LAW_ABSORB_RIGHT,
    LAW_UNIT,
    LAW_UNIT_LEFT,
    LAW_UNIT_RIGHT,
    LAW_IDEM,
    N_LAW_KINDS,
} LawKind;

/* Sets of kinds. */
enum {
    COMM = 1 << LAW_COMM,
    ASSOC = 1 << LAW_ASSOC,
    IDEM = 1 << LAW_IDEM,
    SHAPES = COMM | ASSOC,
    LEFT_ABSORBERS = 1 << LAW_ABSORB | 1 << LAW_ABSORB_LEFT,
    RIGHT_ABSORBERS = 1 << LAW_ABSORB | 1 << LAW_ABSORB_RIGHT,
    ABSORBERS = LEFT_ABSORBERS | RIGHT_ABSORBERS,
    LEFT_UNITS = 1 << LAW_UNIT | 1 << LAW_UNIT_LEFT,
    RIGHT_UNITS = 1 << LAW_UNIT | 1 << LAW_UNIT_RIGHT,
    UNITS = LEFT_UNITS | RIGHT_UNITS,
    ALL_LAWS = SHAPES | ABSORBERS | UNITS | IDEM,
};

typedef struct {
    LawKind kind;
    const Operator *op;
    const Tree *operand; /* or NULL */
} TreeLaw;

typedef struct {
    gboolean sorted;
    Operator operators[MAX_OPERATORS];
    guint n_operators;
    TreeLaw laws[MAX_LAWS];
    guint n_laws;
    GHashTable *trees;
    GHashTable *splits[MAX_OPERATORS]; /* the matcher's memory; the laws must not change after */
} Model;

extern const char *const model_sort_names[N_SORTS];
extern const char *const model_law_names[N_LAW_KINDS];

Model *model_new(void);
void model_free(Model *model);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Model, model_free)

/* NULL if there is none. */
const Operator *model_operator(const Model *model, const char *name);
gboolean model_sort_leq(TreeSort sub, TreeSort super);
/* The kinds of the laws of `op`, or of all laws for NULL. */
guint model_law_kinds(const Model *model, const Operator *op);
/* Whether the normal forms satisfy every law. They do not if laws contradict each other. */
gboolean model_is_consistent(Model *model);

const Tree *tree_variable(Model *model, guint index, TreeSort sort);
/* As written. */
const Tree *tree_make(Model *model, const Operator *op, const Tree *const *args, guint n_args);
/* The normal form, for normal arguments. */
const Tree *tree_apply(Model *model, const Operator *op, const Tree *const *args, guint n_args);
/* The normal form with `values[i]` for the variable i, where `values` and that are not NULL. */
const Tree *tree_substitute(Model *model, const Tree *tree, const Tree *const *values);

/* Puts each variable of the tree at its index, and returns the number of their occurrences. */
guint tree_variables(const Tree *tree, const Tree *variables[MAX_VARIABLES]);
/* The operators of the tree, as bits by their place in the model. */
guint tree_operators(const Model *model, const Tree *tree);

/* In plain syntax, or Maude's if there are sorts. Release it with g_free(). */
char *tree_to_string(const Model *model, const Tree *tree);

#endif
