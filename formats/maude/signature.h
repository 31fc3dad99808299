/* From META-LEVEL's declarations and terms to those of a document.
 *
 * There is one symbol for each name, arity and kinds, with a profile for each subsort overload. A
 * polymorph gets a symbol for each kind at which it is used. */
#ifndef LGG_MAUDE_SIGNATURE_H
#define LGG_MAUDE_SIGNATURE_H

#include "print.h"

/* Set the first two fields, which it borrows, and zero the rest. */
typedef struct {
    Document *document;
    const LggStore *replies; /* holds the declarations */
    Notations notations;
    Handles polymorphs; /* their declarations */
    Handles zeros;      /* of the built-in numbers, of which renaming can make several */
    /* Maude reorders the multisets in a statement. If this is set, their variables come last, as
     * people write them: `balance: N, Rest`. */
    gboolean puts_variables_last;
    guint32 deepest; /* the greatest depth of the terms read; a list counts as one level */
} Signature;

void signature_clear(Signature *signature);

/* Adds sorts, subsorts and operators, with the laws of their attributes. Later calls may not link
 * sorts of earlier ones. */
gboolean signature_add(Signature *signature, const Handles *sorts, const Handles *subsorts,
                       const Handles *operators, GError **error);

/* The sort or kind that a token of META-LEVEL names. */
Sort signature_type(Signature *signature, const char *token);

/* The term that `meta`, of `replies`, stands for; LGG_NO_TERM if it is not over the signature. */
LggTerm signature_term(Signature *signature, const LggStore *replies, LggTerm meta, GError **error);

#endif
