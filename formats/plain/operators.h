/* The operators of plain syntax. docs/syntax.md shows the same table to users. */
#ifndef LGG_PLAIN_OPERATORS_H
#define LGG_PLAIN_OPERATORS_H

#include <glib.h>
#include <stdbool.h>

/* Priorities for the parser, tightest first. Those from SHIFT to ASSIGNMENT that C has are in its
 * order, and the connectives of logic bind more loosely than `=`. */
typedef enum {
    LEVEL_NONE,
    LEVEL_ACCESS, /* a.b and a[i] */
    LEVEL_POWER,
    LEVEL_PREFIX,
    LEVEL_PRODUCT,
    LEVEL_SUM,
    LEVEL_SHIFT,
    LEVEL_CONS,
    LEVEL_ORDER,
    LEVEL_IDENTITY,
    LEVEL_AND,
    LEVEL_OR,
    LEVEL_AND_THEN,
    LEVEL_OR_ELSE,
    LEVEL_CONDITIONAL, /* c ? a : b */
    LEVEL_EQUATION,
    LEVEL_NOT,
    LEVEL_CONJUNCTION,
    LEVEL_DISJUNCTION,
    LEVEL_IMPLICATION,
    LEVEL_EQUIVALENCE,
    LEVEL_RULE,
    LEVEL_BOTH_WAYS,
    LEVEL_ASSIGNMENT,
} Level;

typedef struct {
    const char *name;
    guint8 length;
    guint8 infix, prefix; /* each a Level */
} PlainOperator;

/* The basic operators come first in the table. They are printed as operators always, and the rest
 * only if they were read so: see `sugared` in store.h. */
enum {
    N_BASIC_OPERATORS = 8,
    MOST_OPERATORS = 80,
};

extern const PlainOperator plain_operators[];
/* For the character of a basic operator, its index in the table plus 1; else 0. */
extern const guint8 plain_basic_signs[256];

/* The symbols of the notations that have no one sign. */
#define MEMBER "."
#define SUBSCRIPT "_[_]"
#define CONDITIONAL "?:"

/* The longest operator that `text` begins with, or NULL. A word must be whole. */
const PlainOperator *operator_at(const char *text);

static inline const PlainOperator *operator_named(const char *name, gsize length)
{
    const PlainOperator *op = operator_at(name);
    return op && op->length == length ? op : NULL;
}

static inline gboolean operator_is_basic(const PlainOperator *op)
{
    return op < plain_operators + N_BASIC_OPERATORS;
}

/* The basic operator with exactly this name, or NULL. */
static inline const PlainOperator *basic_operator_named(const char *name, gsize length)
{
    guint number = length == 1 ? plain_basic_signs[(guchar)*name]
                   : length == 2 && name[0] == '-' && name[1] == '>' ? N_BASIC_OPERATORS
                                                                     : 0;
    return number ? &plain_operators[number - 1] : NULL;
}

/* `->` and `=` make rules and equations, and are builtin symbols. */
static inline gboolean names_statement(const char *name, gsize length)
{
    const PlainOperator *op = basic_operator_named(name, length);
    return op && op->infix >= LEVEL_EQUATION;
}

static inline gboolean level_nests_left(Level level)
{
    const guint32 levels = 1U << LEVEL_ACCESS | 1U << LEVEL_PRODUCT | 1U << LEVEL_SUM |
                           1U << LEVEL_SHIFT | 1U << LEVEL_AND | 1U << LEVEL_OR |
                           1U << LEVEL_AND_THEN | 1U << LEVEL_OR_ELSE | 1U << LEVEL_CONJUNCTION |
                           1U << LEVEL_DISJUNCTION | 1U << LEVEL_EQUIVALENCE;
    return (levels >> level & 1) != 0;
}

static inline gboolean level_nests_right(Level level)
{
    const guint32 levels = 1U << LEVEL_POWER | 1U << LEVEL_CONS | 1U << LEVEL_CONDITIONAL |
                           1U << LEVEL_IMPLICATION | 1U << LEVEL_RULE | 1U << LEVEL_ASSIGNMENT;
    return (levels >> level & 1) != 0;
}

/* Logic and algebra rank these against `=` in opposite ways. */
static inline gboolean level_is_doubtful_beside_equation(Level level)
{
    return level >= LEVEL_AND && level <= LEVEL_OR_ELSE;
}

#endif
