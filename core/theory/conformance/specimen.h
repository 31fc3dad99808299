/* For the conformance kit: a law declared on a symbol `f` of one shape, with terms to try it on. */
#ifndef LGG_SPECIMEN_H
#define LGG_SPECIMEN_H

#include "core/theory/theory.h"

typedef struct {
    const LggLawType *type;
    LggStore *store;
    LggTheory *theory;
    LggTheory *bare; /* gives `f` its shape, and nothing else */
    LggSymbol symbol;
    LggTerm variable; /* occurs in samples */
    LggTerm stranger; /* occurs in none */
    Handles operands;
    Handles samples; /* distinct small terms as the law normalizes them, the atoms first */
    GRand *random;
    char *fault; /* or NULL */
} Specimen;

/* A law that gives just this one shape, or NULL. */
const LggLawType *shape_law(const LggRegistry *registry, LggShape shape);

/* FALSE if the declaration is refused. The specimen must be cleared either way. */
gboolean specimen_init(Specimen *specimen, const LggRegistry *registry, const LggLawType *type,
                       LggShape shape, GError **error);
void specimen_clear(Specimen *specimen);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Specimen, specimen_clear)

/* A random sample. Early ones, which are small, are likelier. */
LggTerm specimen_pick(Specimen *specimen);
/* Fills in random arguments for `f`, which are often equal. */
void specimen_pick_arguments(Specimen *specimen, LggTerm *args);

/* Records a fault. Each % in `message` stands for the next of `terms`. Returns FALSE. */
gboolean specimen_fail(Specimen *specimen, const char *message, const LggTerm *terms);

#endif
