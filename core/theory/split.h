/* The splits of a term: the ways to write it as a symbol applied to normal arguments.
 *
 * A list has exponentially many, so they come one at a time: those of the shape first, then those
 * that the laws add. LGG_ANY splits into LGG_ANYs.
 *
 * A law's split may have open parts that are nested or tied: `a` is fst(pair(a,*)), and 0 is
 * xor(*1,*1). They come filled, once with a lightest term and once with each hint, so a caller sees
 * only whole arguments that are LGG_ANY. Such splits are sound, but they are not all there are, and
 * their parts may be larger than the term. */
#ifndef LGG_SPLIT_H
#define LGG_SPLIT_H

#include "theory.h"

/* Which splits are wanted, by their first part. */
typedef enum {
    SPLIT_SINGLE = 1 << 0,  /* it is one operand of a flat symbol; any part of another symbol is */
    SPLIT_SEVERAL = 1 << 1, /* it is a list of operands */
    SPLIT_ALL = SPLIT_SINGLE | SPLIT_SEVERAL,
    SPLIT_PIVOT = 1 << 2, /* of a split and its mirror image under an unordered symbol, only one */
    SPLIT_OPEN = 1 << 3,  /* open parts stay, as leaves with MARK_OPEN */
} SplitFlags;

/* Zeroed, it is ready to start, and it may be started again. */
typedef struct {
    LggTheory *theory;
    Budget *budget;
    const Operator *op;
    LggSymbol symbol;
    guint arity;
    LggTerm term;
    SplitFlags flags;
    /* Set these after starting to pass over shape splits of a list whose first part... */
    guint most;   /* ...has more operands than this, or */
    guint copies; /* ...does not fit this many times into an unordered list. */
    /* Set these after starting to fill open parts with these terms and with their arguments. */
    const LggTerm *hints; /* borrowed; LGG_ANY is passed over */
    guint n_hints;
    /* If set after starting, equations give no application newer than this a part larger than
     * itself. The parts of parts are then finitely many. */
    LggTerm newest;

    guint stage;
    gsize position;
    Handles scratch; /* a selection from a list, then the laws' splits */
} Splitter;

/* `arity` is the number of parts: 2 for a flat symbol. */
void splitter_start(Splitter *splitter, LggTheory *theory, Budget *budget, LggSymbol symbol,
                    guint arity, LggTerm term, SplitFlags flags);
/* FALSE at the end. A split may come twice. Work is charged to the budget, which the caller checks.
 */
gboolean splitter_next(Splitter *splitter, LggTerm *parts);
void splitter_clear(Splitter *splitter);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Splitter, splitter_clear)

/* The number of arguments that a split by the head of `term` has. */
guint split_arity(const LggTheory *theory, LggTerm term);

/* A bit for each argument at which the whole of `term` can stand, erasing the other. */
guint split_erasing_sides(const LggTheory *theory, const Operator *op, LggTerm term);

/* The splits of `term` by the flat `op` are just the divisions of its operands, where the neutral
 * term, if there is one, stands for none. */
gboolean split_is_division(const LggTheory *theory, const Operator *op, LggTerm term);

/* Replaces `operands` by those of `term` under the flat `op`: none for its neutral term. */
void list_operands(const LggStore *store, const Operator *op, LggTerm term, Handles *operands);
/* The inverse, for a part of a normal list. LGG_NO_TERM if nothing stands for an empty one. */
LggTerm list_of(LggTheory *theory, const Operator *op, const LggTerm *operands, gsize n);

#endif
