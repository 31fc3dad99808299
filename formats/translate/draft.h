/* A translation under way: a copy of the source that each step restates in place.
 *
 * Between families the draft holds formulas over the connectives of tptp/logic.h, whose symbols
 * keep their sorts. A step that returns FALSE has set the error. */
#ifndef LGG_TRANSLATE_DRAFT_H
#define LGG_TRANSLATE_DRAFT_H

#include "core/terms/sort.h"
#include "formats/tptp/logic.h"
#include "formats/tptp/tptp.h"
#include "translate.h"

/* Set the first four fields and zero the rest. */
typedef struct {
    const Document *source;
    const char *target; /* for messages */
    const FormatContext *context;
    GError **error;

    LggStore *store;
    Document *document;
    Handles stand_ins;   /* by builtin or literal, the function that replaces it */
    Handles interpreted; /* the symbols that lose their meaning */
    gboolean failed;
} Draft;

/* Copies the source without its detected and builtin laws. Towers are expanded, flattened
 * applications are nested, and every term is small enough to be written out, except that
 * smtlib_to_logic() sees to that for a script. */
gboolean draft_start(Draft *draft);
/* Declares the functions that occur, and hands over the document. */
Document *draft_finish(Draft *draft);
void draft_clear(Draft *draft);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Draft, draft_clear)

static inline gboolean draft_comes_from(const Draft *draft, const char *origin)
{
    return g_strcmp0(draft->source->origin, origin) == 0;
}

/* Whether the source is of SMT-LIB or TPTP. */
static inline gboolean draft_has_logic(const Draft *draft)
{
    return draft_comes_from(draft, TPTP_ORIGIN) || draft_comes_from(draft, "smtlib");
}

/* These fail if the draft's terms, or `what` with so many new ones, are past the limits. */
gboolean draft_check_sizes(const Draft *draft);
gboolean draft_has_room(Draft *draft, guint64 n_terms, const char *what);

/* Keeps the first error. Returns FALSE. */
gboolean draft_fail(Draft *draft, const char *format, ...) G_GNUC_PRINTF(2, 3);
/* "item 3", or "item 3 (name)", for the item at `index`; release it with g_free(). */
char *draft_item_label(const Draft *draft, gsize index);
/* Fails, because the role of that item neither asserts its formula nor asks for a proof. */
gboolean draft_refuse_role(Draft *draft, gsize index);
/* Warns that the names and roles of the items are lost, if any has a name. */
void draft_warn_of_labels(const Draft *draft);

/* Words for one warning, each given once. Zeroed, it is empty. */
typedef struct {
    GString *text;
    GHashTable *seen;
} Listing;

void listing_add(Listing *listing, const char *word);
/* Warns "`heading`: a, b, c" unless the listing is empty, and empties it. */
void draft_warn_listing(const Draft *draft, Listing *listing, const char *heading, ...)
    G_GNUC_PRINTF(3, 4);

/* These remove the commands, or the commands and all attributes, and name them in a warning. */
void draft_drop_commands(Draft *draft);
void draft_drop_extras(Draft *draft);
/* Leaves it to draft_finish() to declare just the functions that occur. */
void draft_forget_declarations(Draft *draft);

/* Appends an axiom; `name` gets a number from its place. */
void draft_add_axiom(Draft *draft, const char *name, LggTerm formula);

/* A new function, which renaming keeps apart from others of its name. */
LggSymbol draft_function(const Draft *draft, const char *name, guint arity);
/* A new function of this sort over the free variables of `term`, to stand for it. Its name is
 * `stem` with the number of the next item. */
LggTerm draft_application(const Draft *draft, const char *stem, LggTerm term, Sort sort);
/* The variable X1, X2, ... of a sort, which may be 0. */
LggTerm draft_variable(const Draft *draft, guint number, Sort sort);
/* The function that replaces a builtin or literal, of which draft_finish() warns. A function or
 * variable stands for itself, and a binder is an error. */
LggSymbol draft_stand_in(Draft *draft, LggSymbol symbol);

/* The sort of a term whose head has one profile. */
static inline Sort head_sort(const LggStore *store, LggTerm term)
{
    return symbol_sort(store, term_symbol(store, term));
}

/* Rebuilding: map.c */

typedef enum {
    AS_TERM,
    AS_FORMULA,
} Position;

/* Marks, by symbol, what the source declares as predicates. */
void draft_predicates(const Draft *draft, Handles *predicates);
/* The position of an item's `left`, given those marks. */
Position draft_position(const Draft *draft, const Handles *predicates, const Item *item);

/* Gives the image of `term` from the images of its arguments. */
typedef LggTerm (*Mapper)(gpointer data, LggTerm term, Position position, const LggTerm *args);

/* Rebuilds the items and laws from the leaves up, with one call for each distinct subterm and each
 * position that it has. It stops at an error. Items that the mapper adds are left as they are. */
gboolean draft_map(Draft *draft, Mapper mapper, gpointer data);
/* The same without regard to positions: every call is AS_TERM. */
gboolean draft_map_terms(Draft *draft, Mapper mapper, gpointer data);
/* `term` with other arguments, and in the second with another head too. */
LggTerm draft_rebuild(const Draft *draft, LggTerm term, const LggTerm *args);
LggTerm draft_reapply(const Draft *draft, LggSymbol head, LggTerm term, const LggTerm *args);
/* The mapper that gives each symbol its stand-in; `data` is the draft. */
LggTerm draft_uninterpreted(gpointer data, LggTerm term, Position position, const LggTerm *args);

/* Steps */

/* Replaces the declared laws by equations; `keep`, if not NULL, names those that stay. */
gboolean laws_to_equations(Draft *draft, const char *const *keep);
/* Turns rules and equations into open formulas. */
void equations_to_formulas(Draft *draft);
/* Makes the draft one of open formulas and terms, from any origin but SMT-LIB and TPTP. */
gboolean rules_to_logic(Draft *draft);

/* What becomes of the terms below the connectives of a script. */
typedef enum {
    TERMS_KEPT,        /* they are left as they are */
    TERMS_FIRST_ORDER, /* they get the same meaning without formulas in them, or it fails */
    TERMS_EXTENDED,    /* they get TPTP's words, and may hold formulas and `$ite` */
} TermStyle;

/* Restates SMT-LIB formulas over the connectives. */
gboolean smtlib_to_logic(Draft *draft, TermStyle style);

/* Whether the draft holds solutions of a generalization, which state nothing. */
gboolean draft_holds_answers(const Draft *draft);

/* Lets the formulas do without sorts: where there are several, predicates take their place. */
void guard_sorts(Draft *draft);

#endif
