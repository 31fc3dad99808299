/* For the conformance kit: a law declared on a symbol `f` of one shape, with terms to try it on. */
#ifndef LGG_SPECIMEN_H
#define LGG_SPECIMEN_H

#include "core/theory/law.h"
#include "isolation.h"

/* What to declare. */
typedef struct {
    const LggRegistry *registry;
    const LggLawType *type;
    LggShape shape;
    const char *equations; /* for the law of equations: an example, in which `f` has... */
    guint arity;           /* ...so many arguments */
} Trial;

typedef struct {
    const LggLawType *type;
    guint arity;
    LggStore *store;
    LggTheory *theory;
    const KeptLaw *law; /* the last law of `f` */
    LggSymbol symbol;
    LggTerm variable; /* occurs in samples */
    LggTerm stranger; /* occurs in none */
    Handles operands;
    Handles samples; /* distinct normal terms, the smallest first */
    Tuples cases;    /* distinct arguments for `f`, the smallest first */
    GRand *random;
    Isolation *isolation;
    char *fault; /* or NULL */
} Specimen;

/* A law that gives just this one shape, or NULL. */
const LggLawType *shape_law(const LggRegistry *registry, LggShape shape);

/* FALSE if the declaration is refused. The specimen must be cleared either way. */
gboolean specimen_init(Specimen *specimen, const Trial *trial, Isolation *isolation,
                       GError **error);
void specimen_clear(Specimen *specimen);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Specimen, specimen_clear)

/* Makes the samples and the cases. */
void specimen_draw(Specimen *specimen);
/* A random sample. Early ones, which are small, are likelier. */
LggTerm specimen_pick(Specimen *specimen);

/* `f` applied to `args`: as written, by its shape alone, and by the law. */
LggTerm specimen_written(const Specimen *specimen, const LggTerm *args);
LggTerm specimen_shaped(const Specimen *specimen, const LggTerm *args);
LggTerm specimen_applied(const Specimen *specimen, const LggTerm *args);
/* The normal form of `term` with `values` for `variables`. */
LggTerm specimen_instance(const Specimen *specimen, LggTerm term, const Handles *variables,
                          const LggTerm *values);
/* Appends the splits of `term`, each once, with an open part of its own for each LGG_ANY. FALSE,
 * with a fault, if they do not end. */
gboolean specimen_splits(Specimen *specimen, LggTerm term, Handles *splits);

static inline gboolean specimen_is_flat(const Specimen *specimen)
{
    return (theory_shape(specimen->theory, specimen->symbol) & LGG_SHAPE_FLAT) != 0;
}

/* Records the first fault. Each % in `message` stands for the next of `terms`. Returns FALSE. */
gboolean specimen_fail(Specimen *specimen, const char *message, const LggTerm *terms);

#endif
