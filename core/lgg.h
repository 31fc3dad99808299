/* lgg: least general generalizations of terms modulo equational theories.
 *
 * A registry holds the plugins, a store holds terms, a theory puts the plugins' laws on the store's
 * symbols, and a search or a match hands out answers one at a time.
 *
 * Ownership: what `_new` returns is the caller's, to be released with the matching `_free`, which
 * accepts NULL. An object borrows what it was made from, and must be freed first. Returned strings
 * belong to the object asked, unless they are `char *`.
 *
 * Threads: a registry that is no longer changed may be shared. A store, with everything made from
 * it, is for one thread at a time. */
#ifndef LGG_H
#define LGG_H

#include <glib.h>

G_BEGIN_DECLS

#define LGG_API __attribute__((visibility("default")))

/* Errors */

#define LGG_ERROR (lgg_error_quark())

typedef enum {
    LGG_ERROR_SYNTAX,      /* malformed input, or one name with two arities */
    LGG_ERROR_THEORY,      /* an unknown, ill-formed or contradictory declaration */
    LGG_ERROR_SORT,        /* terms or declarations that the sorts rule out */
    LGG_ERROR_PLUGIN,      /* a missing or broken plugin */
    LGG_ERROR_USAGE,       /* options that do not fit each other or the problem */
    LGG_ERROR_UNSUPPORTED, /* well-formed, but outside what lgg or the target format can express */
    LGG_ERROR_LIMIT,       /* out of time or memory */
    LGG_ERROR_IO,          /* a file or another program failed */
    LGG_ERROR_UNSOUND,     /* a solution failed its recheck: a bug in lgg or in a plugin */
    LGG_ERROR_TOO_LARGE,   /* input that is refused for its size or nesting */
} LggError;

LGG_API GQuark lgg_error_quark(void);

/* Plugins */

typedef struct LggRegistry LggRegistry;

/* A registry without plugins. */
LGG_API LggRegistry *lgg_registry_new(void);
LGG_API void lgg_registry_free(LggRegistry *registry);

/* Loads the installed plugins, then those in the absolute folders on LGG_PLUGIN_PATH. */
LGG_API gboolean lgg_registry_load(LggRegistry *registry, GError **error);

/* Terms */

typedef struct LggStore LggStore;

/* Handles into one store, valid as long as it is. Equal terms have equal handles. */
typedef guint32 LggSymbol;
typedef guint32 LggTerm;

#define LGG_NO_TERM ((LggTerm)0)
/* Stands where any term will do: the wild card. */
#define LGG_ANY ((LggTerm)1)

LGG_API LggStore *lgg_store_new(void);
LGG_API void lgg_store_free(LggStore *store);

/* The function symbol with this UTF-8 name, which is copied, and arity. */
LGG_API LggSymbol lgg_store_symbol(LggStore *store, const char *name, guint arity);
LGG_API LggTerm lgg_store_variable(LggStore *store, const char *name);

/* The application as written, not normalized. `n_args` is the symbol's arity, or more for an
 * associative symbol. */
LGG_API LggTerm lgg_store_apply(LggStore *store, LggSymbol symbol, const LggTerm *args,
                                guint n_args);

LGG_API const char *lgg_symbol_name(const LggStore *store, LggSymbol symbol);
LGG_API LggSymbol lgg_term_symbol(const LggStore *store, LggTerm term);
LGG_API guint lgg_term_n_args(const LggStore *store, LggTerm term);
LGG_API LggTerm lgg_term_arg(const LggStore *store, LggTerm term, guint index);
LGG_API gboolean lgg_term_is_variable(const LggStore *store, LggTerm term);
/* Symbols and variables in the term written out, or G_MAXUINT32 if there are more. */
LGG_API guint32 lgg_term_size(const LggStore *store, LggTerm term);

/* Sorts. They are optional: what has no sort fits anywhere. Declare all subsorts first, then the
 * symbols, and only then make terms of them. */

typedef guint32 LggSort;

#define LGG_NO_SORT ((LggSort)0)

/* The sort with this name, which is copied. */
LGG_API LggSort lgg_store_sort(LggStore *store, const char *name);
/* Fails if it would close a cycle. */
LGG_API gboolean lgg_store_add_subsort(LggStore *store, LggSort sub, LggSort super, GError **error);
/* The function symbol that takes the `arity` sorts in `args` to `result`. The same name over
 * related sorts is the same symbol, overloaded; over unrelated sorts it is another. */
LGG_API LggSymbol lgg_store_sorted_symbol(LggStore *store, const char *name, const LggSort *args,
                                          guint arity, LggSort result);
LGG_API LggTerm lgg_store_sorted_variable(LggStore *store, const char *name, LggSort sort);

/* The term's least sort, or LGG_NO_SORT. An ill-sorted term has its kind, which is named "[Nat]".
 */
LGG_API LggSort lgg_term_sort(LggStore *store, LggTerm term);
LGG_API const char *lgg_sort_name(const LggStore *store, LggSort sort);

/* Binders */

/* The term in which `binder`, such as "forall" or "lambda", binds the variables in `body`. Its
 * arguments are the variables, then the body. A search takes no account of the names of bound
 * variables, and none of its own variables stands for a term in which one is free. */
LGG_API LggTerm lgg_store_bind(LggStore *store, const char *binder, const LggTerm *variables,
                               guint n_variables, LggTerm body);

/* Plain syntax */

/* Reads one term in plain syntax, such as `f(a, X) * 0`. LGG_NO_TERM on error. */
LGG_API LggTerm lgg_term_parse(LggStore *store, const char *text, GError **error);
/* The term in plain syntax; release it with g_free(). */
LGG_API char *lgg_term_to_string(const LggStore *store, LggTerm term);

/* Theories */

typedef struct LggTheory LggTheory;

/* The empty theory over the store's symbols. */
LGG_API LggTheory *lgg_theory_new(const LggRegistry *registry, LggStore *store);
LGG_API void lgg_theory_free(LggTheory *theory);

/* Adds the law `name` for `symbol`; `operands` are its further arguments, such as the absorbing
 * constant. A refused declaration leaves the theory as it was. Declare all laws before the first
 * search or match, commutativity before idempotency. */
LGG_API gboolean lgg_theory_declare(LggTheory *theory, const char *name, LggSymbol symbol,
                                    const LggTerm *operands, guint n_operands, GError **error);
/* Adds equations as laws: `sides` has the left and the right side of each. They are taken or
 * refused together, and must agree with each other and with the laws so far, so add them last. */
LGG_API gboolean lgg_theory_add_equations(LggTheory *theory, const LggTerm *sides,
                                          guint n_equations, GError **error);
/* Adds laws in plain syntax, such as `absorb(f,e)`, `ac(+)` or `fst(pair(X,Y)) = X`. */
LGG_API gboolean lgg_theory_parse(LggTheory *theory, const char *declaration, GError **error);

/* Terms are equal modulo the theory exactly when their normal forms are the same handle. */
LGG_API LggTerm lgg_theory_normalize(LggTheory *theory, LggTerm term);

/* Generalization */

typedef struct LggSearch LggSearch;

typedef enum {
    LGG_STOP_NONE, /* more may come */
    LGG_STOP_DONE, /* the whole set was listed */
    LGG_STOP_LIMIT,
    LGG_STOP_MAX_SIZE,
    LGG_STOP_TIMEOUT,
    LGG_STOP_MEMORY,
    LGG_STOP_CANCELLED,
} LggStop;

typedef enum {
    LGG_EXTENT_UNKNOWN,
    LGG_EXTENT_FINITE,
    LGG_EXTENT_INFINITE,
} LggExtent;

/* How a search sees the numerals of a successor symbol, such as Maude's 3, which is s s s 0. */
typedef enum {
    LGG_NUMBERS_DEFAULT,    /* atoms for the closest generalization, else successors */
    LGG_NUMBERS_ATOMS,      /* 2 and 3 have nothing in common */
    LGG_NUMBERS_SUCCESSORS, /* 2 and 3 have s s X in common */
} LggNumbers;

/* A search for the generalizations of two or more terms, whose variables are held fixed. */
LGG_API LggSearch *lgg_search_new(LggTheory *theory, const LggTerm *terms, guint n_terms);
LGG_API void lgg_search_free(LggSearch *search);

/* Options, to be set before the first solution. For the bounds, 0 is none and the default. */
LGG_API void lgg_search_set_algorithm(LggSearch *search, const char *name);
LGG_API void lgg_search_set_linear(LggSearch *search, gboolean linear);
LGG_API void lgg_search_set_best(LggSearch *search, gboolean best);
/* Asks for one generalization, of least distance. There is always one: a search that is stopped
 * early gives the closest that it has found. */
LGG_API void lgg_search_set_closest(LggSearch *search, gboolean closest);
/* Scales the work spent on finding the closest. The default is 1; 0 goes on until there is a proof
 * or the search is stopped. */
LGG_API void lgg_search_set_effort(LggSearch *search, guint effort);
LGG_API void lgg_search_set_numbers(LggSearch *search, LggNumbers numbers);
/* Generalizes what stands under the inputs' outermost "forall", whose variables are then held fixed
 * like free ones. A solution gets that prefix back if all inputs have it and no value uses it.
 * It also makes one quantifier of each run of "forall" or of "exists". */
LGG_API void lgg_search_set_open_prefixes(LggSearch *search, gboolean open);
LGG_API void lgg_search_set_verify(LggSearch *search, gboolean verify);
LGG_API void lgg_search_set_limit(LggSearch *search, guint64 solutions);
LGG_API void lgg_search_set_max_size(LggSearch *search, guint32 size);
LGG_API void lgg_search_set_timeout(LggSearch *search, double seconds);
LGG_API void lgg_search_set_max_memory(LggSearch *search, guint64 bytes);
/* Refuses an input that has more subterms than this, once they are told apart by their binders. */
LGG_API void lgg_search_set_max_expanded(LggSearch *search, guint64 size);

/* The next solution, or LGG_NO_TERM when the search has stopped or `error` is set. */
LGG_API LggTerm lgg_search_next(LggSearch *search, GError **error);

/* Makes a running or later lgg_search_next() return promptly. Safe from any thread or a signal
 * handler. */
LGG_API void lgg_search_cancel(LggSearch *search);

/* The last solution's variables, and what each stands for in each input. */
LGG_API guint lgg_search_n_variables(const LggSearch *search);
LGG_API LggTerm lgg_search_variable(const LggSearch *search, guint variable);
LGG_API LggTerm lgg_search_value(const LggSearch *search, guint variable, guint input);
/* The closest generalization's distance from the inputs: the weight of all those values, and of
 * what the laws remove from its instances. */
LGG_API guint64 lgg_search_distance(const LggSearch *search);
/* TRUE only where it is proved that no generalization beats the closest or best one. */
LGG_API gboolean lgg_search_is_optimal(const LggSearch *search);

/* What is known of the whole set, listed or not; final once the search has stopped. */
LGG_API LggStop lgg_search_stopped(const LggSearch *search);
LGG_API LggExtent lgg_search_extent(const LggSearch *search);
/* The number of members in decimal, however large, or NULL if they were not counted. */
LGG_API const char *lgg_search_count(const LggSearch *search);
/* TRUE only where it is guaranteed. */
LGG_API gboolean lgg_search_is_complete(const LggSearch *search);
LGG_API gboolean lgg_search_is_minimal(const LggSearch *search);

/* Matching */

typedef struct LggMatch LggMatch;

/* The ways in which `pattern` is more general than `subject`, whose variables are held fixed. */
LGG_API LggMatch *lgg_match_new(LggTheory *theory, LggTerm pattern, LggTerm subject);
LGG_API void lgg_match_free(LggMatch *match);

/* As for a search, but the time runs from this call. */
LGG_API void lgg_match_set_timeout(LggMatch *match, double seconds);
LGG_API void lgg_match_set_max_memory(LggMatch *match, guint64 bytes);
LGG_API void lgg_match_cancel(LggMatch *match);

/* Moves to the next substitution; none comes twice. FALSE when there are no more. */
LGG_API gboolean lgg_match_next(LggMatch *match);

/* Once that has returned FALSE: LGG_STOP_DONE, or the bound that was reached; and whether it is
 * guaranteed that no substitution is missing, which under some equations it is not. */
LGG_API LggStop lgg_match_stopped(const LggMatch *match);
LGG_API gboolean lgg_match_is_complete(const LggMatch *match);

/* The pattern's variables, and their values in the current substitution: LGG_ANY for a variable
 * that is absorbed. */
LGG_API guint lgg_match_n_variables(const LggMatch *match);
LGG_API LggTerm lgg_match_variable(const LggMatch *match, guint variable);
LGG_API LggTerm lgg_match_value(const LggMatch *match, guint variable);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LggRegistry, lgg_registry_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LggStore, lgg_store_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LggTheory, lgg_theory_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LggSearch, lgg_search_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LggMatch, lgg_match_free)

G_END_DECLS

#endif
