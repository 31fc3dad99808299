/* Theories given by equations, with normal forms that are written out here by hand, so that they
 * owe nothing to lgg but its term store. */
#ifndef TEST_ALGEBRA_H
#define TEST_ALGEBRA_H

#include "core/support/table.h"
#include "core/terms/store.h"

typedef struct {
    const char *name;
    const char *laws;
    const char *signature; /* a term that has each symbol */
} Presentation;

enum {
    N_PRESENTATIONS = 7
};

extern const Presentation presentations[N_PRESENTATIONS];

typedef struct {
    const Presentation *presentation;
    LggStore *store;
    LggTheory *theory;
    Handles constants, functions; /* terms; symbols */
    LggTerm variables[2];
    Handles weights; /* by term */
    GRand *random;
    guint n_rounds;
} Algebra;

/* LGG_MODEL_SEED and LGG_MODEL_ROUNDS take the place of the seed and of `n_rounds`. */
void algebra_init(Algebra *algebra, const Presentation *presentation, guint n_rounds);
void algebra_clear(Algebra *algebra);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Algebra, algebra_clear)

/* The normal form of `symbol` over normal arguments. A sum takes two. */
LggTerm algebra_apply(Algebra *algebra, LggSymbol symbol, const LggTerm *args);
/* The normal form of `term`, with `values` for the `n` leaves in `variables`. */
LggTerm algebra_instance(Algebra *algebra, LggTerm term, const LggTerm *variables,
                         const LggTerm *values, gsize n);
/* As the distance counts: a unit weighs nothing, and a list of n operands has n - 1 symbols. */
guint algebra_weight(Algebra *algebra, LggTerm term);

/* The `most` lightest normal terms over the constants and `n_variables` variables. Each comes after
 * its arguments; for a sum those are two parts of it. */
typedef struct {
    LggTerm term;
    LggSymbol symbol; /* 0 for a leaf */
    guint args[3];    /* places in the same list */
} Entry;

typedef VECTOR(Entry) Entries;

void algebra_list(Algebra *algebra, guint n_variables, gsize most, Entries *entries);

/* A random normal term from about `n_symbols` applications. */
LggTerm algebra_random(Algebra *algebra, guint n_variables, guint n_symbols);

/* Release it with g_free(). */
char *algebra_command(const Algebra *algebra, const char *command, LggTerm one, LggTerm other);

#endif
