/* What each effect of a law lets the engine assume.
 *
 * The engine takes terms apart by their splits, and needs nothing else to be sound. To be complete,
 * and quick, it relies on the statements below. It asks the functions here, and never looks at a
 * law itself.
 *
 * SHAPE (commutativity, associativity). Equal terms have the same symbols, equally often.
 *
 * ERASE (absorption, as in f(e,x) = e). The absorber e, at certain arguments of f, erases all the
 * others. So an instance lacks a symbol of its pattern only if it holds an absorber.
 *
 *   Laws of these two effects are collapse-free: no application equals one of its arguments
 * whatever that is. Equivalent patterns then differ only in the names of their variables, so one
 * pattern can be tested for being least general without looking at any other.
 *
 * VANISH (a unit, as in f(x,u) = x). Every term t is also f(t,u), so any two terms can be split
 * together, and equivalent patterns may differ in size. With one unit that is a constant and no
 * absorber, a row of units yields only the unit, and every other split has lighter parts.
 *
 * Any other effect (idempotency, equations, GENERAL). Splits are sound, and that is all.
 *
 * An Operator sums up its laws in flags that the engine may read; theory.h defines them. All
 * methods read `collapses`, `general`, and `neutral`, which is the empty list of a flat symbol.
 * `merges`, `unknown`, `open` and `group` tell kinds of `general` apart. */
#ifndef LGG_EFFECTS_H
#define LGG_EFFECTS_H

#include "split.h"

/* Any effect */

/* Beyond its shape, some law reduces or splits by `op`, which may be NULL. */
static inline gboolean operator_has_laws(const Operator *op)
{
    return op && op->laws.length > 0;
}

/* `term` is an absorber, or its head has a shape or laws. Any other term has just one split. */
gboolean effects_govern(const LggTheory *theory, LggTerm term);
/* An argument's position is the same in all equal terms, unless a constant erases it. */
gboolean effects_keep_positions(const LggTheory *theory);
/* Some symbol other than `except`, which may be NULL, collapses into terms of `kind`. */
gboolean effects_may_collapse(const LggTheory *theory, Sort kind, const Operator *except);
/* Appends the subterms of the units, absorbers and other ground operands of the laws. */
void effects_operand_subterms(const LggTheory *theory, Handles *subterms);

/* Erasing. The sides of an absorber are the arguments at which it erases, a bit for each. */

static inline gboolean effects_may_erase(const LggTheory *theory)
{
    return theory->erasing_marks != 0;
}

static inline gboolean effects_is_absorber(const LggTheory *theory, LggTerm term)
{
    return theory_is_operand(theory, term, LGG_EFFECT_ERASE);
}

/* In constant time, erring towards TRUE. */
static inline gboolean effects_may_hold_absorber(const LggTheory *theory, LggTerm term)
{
    return (term_marks(theory->store, term) & theory->erasing_marks) != 0;
}

gboolean effects_hold_absorber(const LggTheory *theory, LggTerm term);

static inline gboolean operator_erases(const Operator *op)
{
    return op && op->absorbers.length > 0;
}

/* Two absorbers of one symbol are rivals. Both erase from the same one side, or they would be
 * equal. With f(a,x) = a and f(b,x) = b, the terms a and b have the endless chain of
 * generalizations X, f(X,a), f(f(X,a),a), ..., and no least general one. */
static inline gboolean operator_has_rivals(const Operator *op)
{
    gsize n_absorbers = op ? op->absorbers.length / 2 : 0; /* each comes with its sides */
    return n_absorbers > 1;
}

gboolean effects_has_rival(const LggTheory *theory, LggTerm term);
/* Apart from LGG_ANY, the `terms` are absorbers of one symbol, and not all the same. */
gboolean effects_are_rivals(const LggTheory *theory, const LggTerm *terms, guint n_terms);

/* Then f(X,Y) is the absorber in two inputs, though X is that in only one and Y in the other. */
gboolean effects_erases_from_several_sides(const LggTheory *theory, LggTerm absorber);

/* Some ordered list has an absorber e of one side. It erases what follows it, or what precedes it,
 * so that f(X,e) and f(X,a,e) are equivalent: the one exception to renaming. */
gboolean effects_lists_absorb(const LggTheory *theory);
/* Appends f(term,e) or f(e,term) for each such absorber. */
void effects_close_list(LggTheory *theory, LggTerm term, Handles *lists);

/* `op` over `term` at the first of `sides`, and over `factor` at all other arguments. Where `term`
 * is an absorber with these sides, so is the result. */
LggTerm effects_multiply(LggTheory *theory, const Operator *op, guint sides, LggTerm term,
                         LggTerm factor);

/* Vanishing */

static inline gboolean effects_is_unit(const LggTheory *theory, LggTerm term)
{
    return theory_is_operand(theory, term, LGG_EFFECT_VANISH);
}

/* Appends the subterms of all units. */
void effects_unit_subterms(const LggTheory *theory, Handles *subterms);
/* The unit is a constant and no absorber, so it has no splits but those that units give. */
gboolean effects_unit_is_atomic(const LggTheory *theory, LggTerm unit);
/* The laws of `op` let a variable occur any number of times, however few subterms the inputs have:
 * their effect is unknown, or a unit of theirs splits into more than itself. */
gboolean effects_repeat_without_bound(const LggTheory *theory, const Operator *op);

/* A measure in which the parts of a split are lighter than the whole, unless one is the whole
 * itself or the law's effect is unknown. */
guint64 effects_weight(const LggTheory *theory, LggTerm term);

/* Laws that bear on a problem
 *
 * A symbol is idle if no generalization of the inputs can hold it. Its laws then change neither the
 * set of solutions nor any distance. docs/algorithm.md has the argument. */

/* Appends the indices of the laws that are not idle for these terms, normal or not. */
void effects_bearing_laws(LggTheory *theory, const LggTerm *terms, guint n_terms, Handles *indices);

/* The theory without its idle symbols, or NULL if none is. It borrows the laws, and takes no
 * declarations. Release it with effects_free_view(), which accepts NULL. */
LggTheory *effects_view(LggTheory *theory, const LggTerm *terms, guint n_terms);
void effects_free_view(LggTheory *view);

#endif
