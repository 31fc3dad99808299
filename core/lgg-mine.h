/* Mining: the library of patterns that makes a corpus of terms smallest, modulo a theory.
 *
 * A pattern is a definition such as `p1(X1) = f(X1, g(X1))`, and may use earlier patterns. Size
 * counts symbols and variables, and a list under an associative symbol has that symbol once. The
 * search is bounded: it gives a good library, the same in every run, and not always the best.
 *
 * Ownership and threads are as in lgg.h. */
#ifndef LGG_MINE_H
#define LGG_MINE_H

#include "lgg.h"

G_BEGIN_DECLS

typedef struct LggLibrary LggLibrary;

/* An empty library for these items. Their free variables never become part of a pattern. */
LGG_API LggLibrary *lgg_library_new(LggTheory *theory, const LggTerm *items, guint n_items);
LGG_API void lgg_library_free(LggLibrary *library);

/* Options, to be set before mining. */

/* The most patterns; 20 by default, and 0 for no limit. */
LGG_API void lgg_library_set_limit(LggLibrary *library, guint patterns);
/* The most parameters of a pattern; 3 by default. */
LGG_API void lgg_library_set_max_arity(LggLibrary *library, guint parameters);
/* By default numerals are atoms. */
LGG_API void lgg_library_set_numbers(LggLibrary *library, LggNumbers numbers);
/* 1 by default, and 0 for one per processor. The result is the same for any number. */
LGG_API void lgg_library_set_threads(LggLibrary *library, guint threads);
/* For both bounds, 0 is none and the default. */
LGG_API void lgg_library_set_timeout(LggLibrary *library, double seconds);
LGG_API void lgg_library_set_max_memory(LggLibrary *library, guint64 bytes);

/* Finds the patterns; call it once. Being stopped is no error, and keeps the patterns so far. */
LGG_API gboolean lgg_library_mine(LggLibrary *library, GError **error);

/* Makes a running or later lgg_library_mine() return promptly. Safe from any thread or a signal
 * handler. */
LGG_API void lgg_library_cancel(LggLibrary *library);

/* The result, once mining has succeeded. */

/* LGG_STOP_DONE, or the bound that cut the search short. */
LGG_API LggStop lgg_library_stopped(const LggLibrary *library);

LGG_API guint lgg_library_n_patterns(const LggLibrary *library);
/* The pattern's name applied to its parameters, and the term that this stands for. */
LGG_API LggTerm lgg_library_head(const LggLibrary *library, guint pattern);
LGG_API LggTerm lgg_library_body(const LggLibrary *library, guint pattern);
/* How often its name occurs in the rewritten items and in the bodies. */
LGG_API guint64 lgg_library_uses(const LggLibrary *library, guint pattern);
/* By how much the size after mining would grow without this pattern. */
LGG_API guint64 lgg_library_saving(const LggLibrary *library, guint pattern);

/* Expanded, it equals the item modulo the theory and the names of bound variables. */
LGG_API LggTerm lgg_library_rewritten(const LggLibrary *library, guint item);

/* The size of the items' normal forms, and that of the rewritten items with the bodies. */
LGG_API guint64 lgg_library_size_before(const LggLibrary *library);
LGG_API guint64 lgg_library_size_after(const LggLibrary *library);

/* The normal form of `term` with each pattern replaced by its body. */
LGG_API LggTerm lgg_library_expand(LggLibrary *library, LggTerm term);

/* Expands every rewritten item, and fails with LGG_ERROR_UNSOUND if one differs from its original.
 */
LGG_API gboolean lgg_library_verify(LggLibrary *library, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LggLibrary, lgg_library_free)

G_END_DECLS

#endif
