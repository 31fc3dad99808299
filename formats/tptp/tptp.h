/* TPTP's first-order languages, and how a problem is held in a document of origin "tptp".
 *
 * Each annotated formula is an ITEM_FORMULA with its name and role; included ones stand in place of
 * their directive. Free variables are universal.
 *   FUNCTION  a function or predicate, without quotes; each is declared
 *   LITERAL   a number in the spelling of arithmetic.h, or a distinct object with its quotes
 *   BUILTIN   a connective of logic.h, or a word that starts with `$`
 *   BINDER    a quantifier of logic.h
 *
 * In an untyped problem nothing has a sort, and only its position tells a formula from a term.
 *
 * A problem with any formula of TFF or TCF is typed throughout. Every symbol then has one profile,
 * so `=`, `$sum` and a polymorphic function have a symbol for each list of types. Sorts are named
 * by their text: `$o`, `'A b'`, `map($int,Type1)`. A type that is an argument is a term of the sort
 * `$tType`. Each type declaration is an ITEM_COMMAND with the role "type". */
#ifndef LGG_TPTP_H
#define LGG_TPTP_H

#include "formats/format.h"

#define TPTP_ORIGIN "tptp"

#define TPTP_BOOL "$o"
#define TPTP_INDIVIDUAL "$i"
#define TPTP_INT_TYPE "$int"
#define TPTP_RAT_TYPE "$rat"
#define TPTP_REAL_TYPE "$real"
#define TPTP_TYPE "$tType"

#define TPTP_ITE "$ite"
#define TPTP_DISTINCT "$distinct"

/* Attribute key of a document: "yes" on a whole typed problem, as opposed to an answer. */
#define TPTP_TYPED "typed"

/* Attribute keys of an item */
#define TPTP_LANGUAGE "language"       /* cnf, fof, tcf or tff */
#define TPTP_TYPING "typing"           /* the text of a declaration, such as `f: $i > $o` */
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

/* Whether the symbols of a document that follows these conventions have types. */
gboolean tptp_is_typed(const Document *document);

extern const Format tptp_format;

#endif
