/* What a document of the rewriting family (XTC, ARI, WST) holds beyond rules and laws.
 *
 * Items are ITEM_RULE, with their conditions as pairs of sides. Declared theories are the laws
 * `assoc` and `comm`. Every function symbol has a declaration, and is a SYMBOL_FUNCTION whatever
 * its name. In a many-sorted system each function and variable has one profile. An attribute that
 * would only state the default is absent. */
#ifndef LGG_REWRITING_H
#define LGG_REWRITING_H

#include "format.h"

static inline gboolean document_comes_from_rules(const Document *document)
{
    static const char *const origins[] = {"xtc", "ari", "wst", NULL};
    return document->origin && g_strv_contains(origins, document->origin);
}

/* Roles of items. */
#define ROLE_RELATIVE "relative"     /* a rule whose steps are not counted */
#define ROLE_OTHERWISE "owise"       /* of Maude: it applies only where no other does */
#define ROLE_INFEASIBLE "infeasible" /* an ITEM_COMMAND without sides: can its conditions hold? */

/* Attributes of the document. */
#define KEY_CONDITION_TYPE "condition-type" /* oriented, join, semi-equational, other */
#define KEY_PROBLEM "problem"               /* complexity, infeasibility; by default termination */
#define KEY_STRATEGY "strategy"             /* innermost, outermost; by default full */
#define KEY_START_TERMS "start-terms"       /* constructor-based, full, automaton */
#define KEY_AUTOMATON "automaton"           /* the text that describes the start terms */
#define KEY_STATUS "status"                 /* yes, no, maybe */
#define KEY_LOWER_BOUND "lower-bound"       /* ?, POLY, O(1), O(n^2), ... */
#define KEY_UPPER_BOUND "upper-bound"
#define KEY_SYSTEMS "systems" /* how many systems share the signature; by default 1 */
#define KEY_COMMENT "comment" /* free text; may repeat, and is on declarations and items too */
#define KEY_METADATA '@'      /* starts the key of metadata, such as "@author"; may repeat */

/* The metadata that XTC has a place for. It has two comments, each with an author and a date: that
 * on the system is KEY_COMMENT, and that on the problem is KEY_NOTE. */
#define KEY_ORIGINAL_FILE "@origtpdbfilename"
#define KEY_AUTHOR "@author"
#define KEY_DATE "@date"
#define KEY_COMMENT_AUTHOR "@comment-author"
#define KEY_COMMENT_DATE "@comment-date"
#define KEY_NOTE "@note"
#define KEY_NOTE_AUTHOR "@note-author"
#define KEY_NOTE_DATE "@note-date"

/* Attribute of a declaration: the arguments that may be rewritten, as in "1 3"; "" is none. */
#define KEY_REPLACEMENT_MAP "replacement-map"

/* Attribute of a declaration: those in Maude that are no laws, as in "prec 31 special (...)". */
#define KEY_OPERATOR "operator-attributes"

/* Attribute of an item, "yes": its module only imports it, so it is no input unless it is picked.
 */
#define KEY_IMPORTED "imported"

/* A logically constrained system begins with a command of ROLE_THEORY. That, `sort` and
 * `define-fun` keep their arguments as text, in the attribute KEY_SIGNATURE. Numbers are
 * SYMBOL_LITERAL, the theories' other symbols SYMBOL_BUILTIN, and quantifiers SYMBOL_BINDER, as
 * in formats/smtlib/smtlib.h. A guard g is the one condition (g, true). */
#define ROLE_THEORY "theory"
#define CONDITION_GUARD "guard"             /* the condition type, if any rule has a guard */
#define GUARD_SIGN "|"                      /* as one term, a rule is then `l -> r | g` */
#define KEY_SMTLIB_VERSION "smtlib-version" /* of the document */
#define KEY_ENTRY_POINT "entry-point"       /* of the document: the name of a function */
#define KEY_DEFINED "defined"               /* of a declaration that a `define-fun` makes */
#define KEY_DECLARES_VARIABLES "declares-variables" /* of a rule that has `:var` */

static inline gboolean document_is_constrained(const Document *document)
{
    const Item *first = document->items.items;
    return document->items.length > 0 && first->kind == ITEM_COMMAND &&
           g_strcmp0(first->role, ROLE_THEORY) == 0;
}

/* Guards are part of what is generalized, unlike other conditions. */
static inline gboolean document_has_guards(const Document *document)
{
    return document_is_constrained(document) &&
           g_strcmp0(attributes_get(&document->attributes, KEY_CONDITION_TYPE), CONDITION_GUARD) ==
               0;
}

/* The role of an ITEM_EQUATION that WST has in its THEORY, to rewrite modulo. */
#define ROLE_MODULO "modulo"

/* Attributes of a rule. */
#define KEY_SYSTEM "system" /* its system, from 1, where there are several */
#define KEY_COST "cost"     /* of a step, if above 1; a rule of cost 0 is relative */

#endif
