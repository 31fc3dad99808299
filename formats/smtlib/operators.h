/* The function symbols of the standard theories and of the extensions in cvc5 and z3. */
#ifndef LGG_SMTLIB_OPERATORS_H
#define LGG_SMTLIB_OPERATORS_H

#include <glib.h>

typedef enum {
    OPERATOR_VARIADIC = 1 << 0, /* the last argument may repeat; of two, it may be missing */
    OPERATOR_ASSOC = 1 << 1,    /* this and the next hold for two arguments of one sort */
    OPERATOR_COMM = 1 << 2,
    OPERATOR_INDEXED = 1 << 3,   /* written `(_ name i j)` */
    OPERATOR_EXTENSION = 1 << 4, /* solvers differ on it: a misfit has an unknown sort */
    /* The standard's attributes, which say what more than two arguments mean. */
    OPERATOR_LEFT_ASSOC = 1 << 5,
    OPERATOR_RIGHT_ASSOC = 1 << 6,
    OPERATOR_CHAINABLE = 1 << 7,
    OPERATOR_PAIRWISE = 1 << 8,
    OPERATOR_ABBREVIATES = 1 << 9, /* some of its applications have a simpler spelling */
} OperatorFlags;

/* Result sorts that no pattern gives. */
typedef enum {
    RESULT_PATTERN,
    RESULT_CONCAT,
    RESULT_EXTRACT,
    RESULT_EXTEND,
    RESULT_REPEAT,
    RESULT_FLOAT,
    RESULT_TUPLE,
    RESULT_COMPONENT,
    RESULT_LAST,
} ResultRule;

typedef enum {
    ABSORBER_NONE,
    ABSORBER_FALSE,
    ABSORBER_TRUE,
    ABSORBER_ZERO,
    ABSORBER_ONES,
} Absorber;

typedef struct {
    const char *names; /* separated by spaces */
    /* Argument sorts, then the result. A single letter is a parameter: N is Int or Real, and i and
     * j are the indices. */
    const char *sorts;
    guint flags;
    Absorber absorber;
    ResultRule rule;
} Operator;

/* The next operator of this name past `after`, or the first if that is NULL; NULL at the end. */
const Operator *smt_next_operator(const char *name, const Operator *after);

/* The name that is kept of those that an operator has; for most, `name` itself. */
const char *smt_standard_name(const char *name);
/* The operator that the standard defines as this one with its arguments swapped, or NULL. */
const char *smt_converse(const char *name);

/* TRUE for a name that belongs to a solver's extension, whether or not it has an Operator. */
gboolean smt_is_extension(const char *name);
/* TRUE for an operator that takes or makes a function. */
gboolean smt_is_higher_order(const char *name);
/* TRUE for the name of a theory's sort. */
gboolean smt_is_theory_sort(const char *name);

#endif
