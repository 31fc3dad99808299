/* Translation across families: a document of any origin, restated in the terms of a writer.
 *
 * A writer calls its function first, then names what it gets (rename.h). The result is a new
 * document over the same store, to be freed by the caller, or NULL with an error where the meaning
 * would change. What is left out is named in a warning. In every result each function that occurs
 * is declared, towers are expanded, and a function has as many arguments as its arity. */
#ifndef LGG_TRANSLATE_H
#define LGG_TRANSLATE_H

#include "formats/format.h"

/* What a format of rewrite systems can hold beside rules. */
typedef struct {
    const char *format;     /* for messages: "ARI" */
    gboolean has_equations; /* and units and idempotency; else they all become rules */
    gboolean has_terms;     /* else a term that is not `l -> r` or `l = r` is an error */
} RuleTarget;

/* For any document but one that the XTC or ARI reader filled, which needs no translation.
 *
 * The result has rules, and what else `target` allows, over functions and variables only. Axioms
 * that are universally closed equations, with or without equations as premises, become equations;
 * so do the declared laws that the target has no theory for. Goals are left out. A target
 * with equations gets those that state commutativity or associativity as declared laws.
 * Sorts are kept, and so are the attributes, roles and commands of a document that is no script or
 * problem of logic: the writer warns of those that it cannot hold. */
Document *translate_to_rules(const Document *document, const RuleTarget *target,
                             const FormatContext *context, GError **error);

/* For a document whose origin is not "smtlib".
 *
 * The result follows the conventions of the SMT-LIB reader, but has no commands: the writer sets
 * the logic, declares the sorts and functions that occur, and ends with check-sat. Every function
 * and variable has one profile. Items are closed ITEM_FORMULA with the role "assert", or ITEM_TERM,
 * which may have free variables and any sort. Declared laws have become assertions. */
Document *translate_to_smtlib(const Document *document, const FormatContext *context,
                              GError **error);

/* For any document. The result has closed formulas and clauses, held as the TPTP reader holds them.
 * It is typed if the source is, or is a script with arithmetic; the writer declares what it lacks.
 */
Document *translate_to_tptp(const Document *document, const FormatContext *context, GError **error);

#endif
