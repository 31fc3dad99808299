/* The equations that plugins state for their laws: putting a law's symbol and operands into them,
 * and telling which law a user's equation spells. */
#ifndef LGG_STATEMENT_H
#define LGG_STATEMENT_H

#include "equations.h"

#include "core/theory/law.h"

typedef struct Statements Statements;

/* Reads those of all the registry's laws. */
Statements *statements_new(const LggRegistry *registry);
void statements_free(Statements *statements);

/* Replaces the `sides` of a plugin's law by its equations; by none if it states none. Fails if
 * their text is faulty. */
gboolean statements_instantiate(Statements *statements, KeptLaw *law, GError **error);

/* A law of a known effect. */
typedef struct {
    const LggLawType *type; /* NULL if the equation spells none */
    LggSymbol symbol;
    LggTerm operand; /* if the type has one */
    Sort sort;       /* of a variable that leaves out the terms with only a kind, or 0 */
} Spelling;

/* Fills in the law that each equation spells, in either direction. Equations that spell one law
 * together, such as the two sides of an absorber, all get that. Refused ones get none. */
void statements_recognize(Statements *statements, LggStore *store, const Equation *equations,
                          gsize n, Spelling *spellings);

/* `variable` stands for every term with a sort that `symbol` takes at `position`. */
gboolean variable_fills(const LggStore *store, LggTerm variable, LggSymbol symbol, guint position);

#endif
