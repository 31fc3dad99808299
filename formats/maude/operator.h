/* One operator declaration of META-LEVEL, and what its attributes mean for a symbol. */
#ifndef LGG_MAUDE_OPERATOR_H
#define LGG_MAUDE_OPERATOR_H

#include "signature.h"

/* As signature_term(), which in turn declares the polymorphs that it meets. */
typedef LggTerm (*TermReader)(Signature *signature, const LggStore *replies, LggTerm meta,
                              GError **error);

/* Its parts are terms of the signature's replies. */
typedef struct {
    const LggStore *replies;
    TermReader read_term; /* for the terms in its attributes */
    const char *name;
    Handles types; /* of the arguments, then of the result */
    Handles attributes;
} Operator;

/* Fills a zeroed operator. FALSE if the term is no declaration. */
gboolean operator_read(Operator *op, const LggStore *replies, LggTerm declaration,
                       TermReader read_term);
void operator_clear(Operator *op);

static inline guint operator_arity(const Operator *op)
{
    return (guint)op->types.length - 1;
}

/* The attribute with this name, or LGG_NO_TERM. */
LggTerm operator_attribute(const Operator *op, const char *name);
/* TRUE if Maude implements it by this class, such as "BranchSymbol". */
gboolean operator_is_special(const Operator *op, const char *class_name);

/* Declares the symbol in the document, with the operator's notation, attributes and laws. All
 * operators must have their profiles, and the successor must come before the product. */
gboolean operator_declare(const Operator *op, Signature *signature, LggSymbol symbol,
                          GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Operator, operator_clear)

#endif
