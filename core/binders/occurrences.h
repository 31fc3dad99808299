/* A term with each variable tied to its binder, and as much of its sharing as that leaves.
 *
 * One term `p(x)` of the store means two things under two binders of x. Here it is two occurrences,
 * while a subterm is one occurrence wherever its variables have the same binders. */
#ifndef LGG_OCCURRENCES_H
#define LGG_OCCURRENCES_H

#include "core/support/table.h"
#include "core/terms/store.h"

typedef struct {
    LggTerm term;
    guint32 args; /* the index in `args` of the first of its arguments */
    /* The innermost scope that binds one of its variables, or the root's if none does. Among more
     * than 64 nested binders it may be one further in. */
    guint32 scope;
    guint32 inner; /* for a binder, the scope that it opens; else 0 */
    /* Bit i: it uses the scope i levels out from `scope`. The last stands for all the rest. */
    guint64 levels;
} Occurrence;

typedef struct {
    guint32 level;  /* the number of binders around it, its own included */
    guint32 binder; /* an occurrence; 0 for the scope of a root */
} BinderScope;

/* Zeroed, it is empty. Nothing has the index 0, and an occurrence comes after its arguments. */
typedef struct {
    VECTOR(Occurrence) list;
    VECTOR(BinderScope) scopes;
    Handles args;
    HandleMap latest; /* by term: the occurrence that may be used again */
} Occurrences;

/* Adds those of `root`, with a new scope for it and apart from all earlier ones, and returns its
 * own. Returns 0 if they would be more than `limit`, unless that is 0. */
guint32 occurrences_add(Occurrences *occurrences, const LggStore *store, LggTerm root,
                        guint64 limit);

/* Empties it, and keeps its memory. */
void occurrences_reset(Occurrences *occurrences);
void occurrences_clear(Occurrences *occurrences);

static inline guint32 occurrence_arg(const Occurrences *occurrences, guint32 occurrence,
                                     guint index)
{
    return occurrences->args.items[occurrences->list.items[occurrence].args + index];
}

/* TRUE for a variable that no binder of its root binds. */
static inline gboolean occurrence_is_free(const Occurrences *occurrences, const LggStore *store,
                                          guint32 index)
{
    const Occurrence *occurrence = &occurrences->list.items[index];
    return term_is_variable(store, occurrence->term) &&
           occurrences->scopes.items[occurrence->scope].level == 0;
}

/* TRUE for a binder over variables and then a body. */
gboolean term_is_binder(const LggStore *store, LggTerm term);

static inline LggTerm binder_body(const LggStore *store, LggTerm binder)
{
    return term_arg(store, binder, term_n_args(store, binder) - 1);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Occurrences, occurrences_clear)

#endif
