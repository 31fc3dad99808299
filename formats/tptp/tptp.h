/* TPTP's CNF and FOF, and how a problem is held in a document of origin "tptp".
 *
 * Each annotated formula is an ITEM_FORMULA with its name and role; included ones stand in place of
 * their directive. Free variables are universal. Nothing has a sort: only its position tells a
 * formula from a term.
 *   FUNCTION  a function or predicate, without quotes; each is declared
 *   LITERAL   a number, or a distinct object with its quotes
 *   BUILTIN   a connective of logic.h, or a word that starts with `$`
 *   BINDER    a quantifier of logic.h */
#ifndef LGG_TPTP_H
#define LGG_TPTP_H

#include "formats/format.h"

#define TPTP_ORIGIN "tptp"

/* Attribute keys of an item */
#define TPTP_LANGUAGE "language"       /* cnf or fof */
#define TPTP_QUOTED_NAME "quoted-name" /* "yes" if the name looks like an integer but is a word */
#define TPTP_SUBROLE "subrole"         /* the text after the `-` of a role */
#define TPTP_ANNOTATIONS "annotations" /* the text of the source and the useful information */

/* Attribute key of a declaration: "yes" if the symbol heads an atom. */
#define TPTP_PREDICATE "predicate"

/* What a role says of its formula. */
typedef enum {
    STANCE_OTHER,   /* nothing about its truth: type, fi_domain, ... */
    STANCE_AXIOM,   /* it is given: axiom, hypothesis, definition, lemma, ... */
    STANCE_DERIVED, /* it is assumed, but may come from a goal: plain, unknown */
    STANCE_DENIAL,  /* it is assumed, to be refuted: negated_conjecture */
    STANCE_GOAL,    /* it is to be proved: conjecture, question */
} Stance;

/* `role` may be NULL, which is an axiom. */
Stance tptp_stance(const char *role);

extern const Format tptp_format;

#endif
