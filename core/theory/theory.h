/* A theory: the shapes and laws of a store's symbols, and the normal forms that they give.
 *
 * Nothing here knows a law by name. What the engine needs beyond a law's callbacks, such as which
 * term erases on which side, is learnt by trying the law on fresh constants. */
#ifndef LGG_THEORY_H
#define LGG_THEORY_H

#include "core/lgg-plugin.h"
#include "core/support/budget.h"
#include "core/support/table.h"

typedef VECTOR(LggLaw *) Laws;

/* The symbols of an abelian group. Where every term is its own inverse, `inverse` is 0. */
typedef struct {
    LggSymbol sum, inverse;
} AbelianGroup;

/* A symbol with a shape or laws. */
typedef struct {
    LggSymbol symbol;
    LggShape shape;
    Laws laws;          /* those that reduce or split */
    Handles absorbers;  /* pairs: an erasing term, and a bit for each argument where it erases */
    LggTerm neutral;    /* the term that vanishes on both sides, if any */
    gboolean collapses; /* an application may equal one of its arguments, whatever that is */
    gboolean merges;    /* equal arguments count once */
    gboolean unknown;   /* some law has no known effect */
    gboolean general;   /* one of those two */
    gboolean open;      /* some split may have nested or tied open parts; see split.h */
    AbelianGroup group; /* of which it is the sum or the inverse, or zeros */

    /* These keep the cost of a declaration or a reduction apart from the number of laws. */
    Laws declared;            /* all, those that give only a shape too */
    Laws examples;            /* a few that behave like all the others; see consistency.c */
    Laws untriggered;         /* those that may reduce whatever the arguments are */
    HandleMap triggered;      /* by the head of an argument: the last such in `laws`, from 1 */
    HandleMap absorber_sides; /* by term: its place in `absorbers`, from 1 */
} Operator;

typedef struct Rewriting Rewriting; /* see law.h */

struct LggTheory {
    const LggRegistry *registry;
    LggStore *store;
    Budget *budget; /* if set, it bounds declarations, and long matches of equations */
    Laws laws;
    VECTOR(Operator) operators;
    HandleMap operator_numbers; /* by symbol, from 1 */
    HandleMap operand_effects;  /* by term: a bit for each LggEffect with which it is an operand */
    guint32 erasing_marks;      /* of all absorbers */
    guint32 vanishing_marks;    /* of all that may vanish from an instance of a term */
    LggTerm probes[3];          /* constants that occur nowhere else, made on demand */

    Slots law_index;           /* finds a repeated declaration */
    HandleMap operand_symbols; /* those applied within an operand */
    Rewriting *rewriting;      /* NULL until some law is needed as equations */
};

/* For a theory that is a variable: set `registry` and `store`, zero the rest, and clear it at the
 * end. */
void theory_clear(LggTheory *theory);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LggTheory, theory_clear)

static inline LggStore *theory_store(const LggTheory *theory)
{
    return theory->store;
}

static inline const LggRegistry *theory_registry(const LggTheory *theory)
{
    return theory->registry;
}

/* NULL for a free symbol. Valid until the next declaration. */
static inline const Operator *theory_operator(const LggTheory *theory, LggSymbol symbol)
{
    guint32 number = map_get(&theory->operator_numbers, symbol);
    return number ? &theory->operators.items[number - 1] : NULL;
}

static inline LggShape theory_shape(const LggTheory *theory, LggSymbol symbol)
{
    const Operator *op = theory_operator(theory, symbol);
    return op ? op->shape : LGG_SHAPE_FREE;
}

static inline gboolean theory_is_operand(const LggTheory *theory, LggTerm term, LggEffect effect)
{
    return (map_get(&theory->operand_effects, term) >> effect & 1) != 0;
}

static inline gboolean operator_is_flat(const Operator *op)
{
    return op && (op->shape & LGG_SHAPE_FLAT);
}

static inline gboolean operator_is_unordered(const Operator *op)
{
    return op && (op->shape & LGG_SHAPE_UNORDERED);
}

/* A bit for each argument at which `term` erases the others; 0 if it is no absorber of `op`. */
static inline guint operator_erasing_sides(const Operator *op, LggTerm term)
{
    if (!op || op->absorbers.length == 0)
        return 0;
    if (op->absorbers.length == 2)
        return op->absorbers.items[0] == term ? op->absorbers.items[1] : 0;
    guint32 place = map_get(&op->absorber_sides, term);
    return place ? op->absorbers.items[place] : 0;
}

/* To be called with the terms of a problem before its operators are looked at. A law that holds
 * only at a sort loses its known effect once some term has only a kind. */
void theory_meet_terms(LggTheory *theory, const LggTerm *terms, gsize n_terms);

LggTerm theory_probe(LggTheory *theory, guint index);

/* As lgg_theory_apply(), by the shape alone. */
LggTerm theory_arrange(LggTheory *theory, LggSymbol symbol, const LggTerm *args, guint n_args);

/* The normal form of `term` with `values[i]` for `variables[i]`. */
LggTerm theory_substitute(LggTheory *theory, LggTerm term, const LggTerm *variables,
                          const LggTerm *values, guint n_variables);

/* The same for normal `term` and `values`, and quicker. All `variables` have one of the `marks`. */
LggTerm theory_instantiate(LggTheory *theory, LggTerm term, guint32 marks, const LggTerm *variables,
                           const LggTerm *values, guint n_variables);

/* Appends every split of the normal `term` by `symbol`, each as `arity` handles, without repeats.
 * FALSE if the budget ran out. */
gboolean theory_splits(LggTheory *theory, LggSymbol symbol, LggTerm term, Budget *budget,
                       Handles *splits);

#endif
