/* Sorts, subsorts, kinds and the least sort of a term.
 *
 * A kind is a connected set of sorts. It has a handle like a sort, above all its members, and is
 * the "sort" of a term that is well-formed but ill-sorted. Declare subsorts before asking for kinds
 * and profiles before asking for the sort of a term.
 *
 * A symbol's profiles are its subsort overloads, all in the same kinds. The same name in other
 * kinds is another symbol (store_overload). The store owns everything here. */
#ifndef LGG_SORT_H
#define LGG_SORT_H

#include "store.h"

/* The sort with this name, made if there is none. A compound sort is named by its text. */
Sort sort_intern(LggStore *store, const char *name);
/* 0 if there is none. */
Sort sort_lookup(const LggStore *store, const char *name);
/* A kind is named by its maximal sorts: "[A,B]". */
const char *sort_name(const LggStore *store, Sort sort);
/* One past the last handle; kinds that were asked for are among them. */
guint32 store_n_sorts(const LggStore *store);

/* The order of a kind that is no tree may take a bit for each pair of its sorts. */
#define MOST_SORTS_IN_KIND 100000

/* Fails on a cycle, or past that limit. The first comparison after it updates the order, which
 * takes as long as the order is large and is not safe among threads: add all subsorts first. */
gboolean sort_add_subsort(LggStore *store, Sort sub, Sort super, GError **error);
/* The supersorts declared for `sort`, in order. */
const Handles *sort_declared_supersorts(const LggStore *store, Sort sort);
/* Appends the subsorts declared for `sort`, or the maximal sorts of a kind. Whatever lies below it
 * is at most one of these. */
void sort_lower_neighbours(const LggStore *store, Sort sort, Handles *sorts);
gboolean store_has_subsorts(const LggStore *store);
/* Its kind has no other sort. */
gboolean sort_is_alone(const LggStore *store, Sort sort);

/* No sort (0) is below and above everything. */
gboolean sort_leq(const LggStore *store, Sort sub, Sort super);
Sort sort_kind(LggStore *store, Sort sort);
gboolean sort_is_kind(const LggStore *store, Sort sort);
/* For a kind, one of its sorts; for a sort, itself. */
Sort sort_member(const LggStore *store, Sort sort);

/* Appends the minimal sorts above all of `sorts`, or their kind if there is none, or nothing if
 * they lie in different kinds. */
void sort_joins(LggStore *store, const Sort *sorts, guint n_sorts, Handles *joins);

/* `args` has the symbol's arity. A repeated profile is ignored. */
void symbol_add_profile(LggStore *store, LggSymbol symbol, const Sort *args, Sort result);
/* The first symbol of this kind, name and arity whose first profile lies in the kinds of these
 * sorts, or the variable of this very sort; 0 if there is none. It takes constant time, however
 * many symbols share the name. */
LggSymbol store_find_overload(LggStore *store, SymbolKind kind, const char *name, gsize length,
                              const Sort *args, guint arity, Sort result);
guint symbol_n_profiles(const LggStore *store, LggSymbol symbol);
/* The argument sorts, then the result. Valid until the next profile is added. */
const Sort *symbol_profile(const LggStore *store, LggSymbol symbol, guint index);
/* The result of the first profile, which is the sort of a variable; 0 if it has none. */
Sort symbol_sort(const LggStore *store, LggSymbol symbol);
/* Says that the symbol's two arguments may also fit a profile the other way round. */
void symbol_set_commutes(LggStore *store, LggSymbol symbol);

/* The least sort of `symbol` over arguments of these sorts. A binary symbol over more arguments
 * nests to the left; any other mismatch in number, as with a binder, gives symbol_sort(). */
Sort sort_of_application(LggStore *store, LggSymbol symbol, const Sort *args, guint n_args);
/* The least sort; the kind if the term is ill-sorted; 0 if its head is unsorted. */
Sort term_sort(LggStore *store, LggTerm term);

/* For the store. Both accept NULL. */
void sorts_free(Sorts *sorts);
void sorts_forget_terms(Sorts *sorts, guint32 n_terms);

#endif
