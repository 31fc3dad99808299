/* Prolog's table of operators, and the directives that change it. */
#ifndef LGG_PROLOG_OPERATORS_H
#define LGG_PROLOG_OPERATORS_H

#include "core/terms/store.h"

enum {
    ARGUMENT_PRIORITY = 999,
    COMMA_PRIORITY = 1000,
    CLAUSE_PRIORITY = 1200,
};

typedef struct {
    guint16 priority;             /* 0 if the atom is no such operator */
    bool nests_left, nests_right; /* a `y` on that side of its type */
} PrologOperator;

typedef struct {
    PrologOperator prefix, infix, postfix;
} Fixities;

typedef GHashTable Operators;

/* The table that a file begins with. Release it with g_hash_table_unref(). */
Operators *operators_new(void);

/* NULL if the atom is no operator. */
const Fixities *operators_find(Operators *operators, const char *atom);

/* Obeys op/3 in the goal of a directive, in the exports of module/2, and in use_module/1,2 of the
 * libraries that are known. FALSE if a declaration is malformed. */
gboolean operators_obey(Operators *operators, const LggStore *store, LggTerm goal);

#endif
