/* The connectives of first-order logic, as TPTP spells them. Translation among families passes
 * through formulas over these. `a != b` is held as `~(a = b)`. */
#ifndef LGG_TPTP_LOGIC_H
#define LGG_TPTP_LOGIC_H

#include "core/terms/store.h"

typedef enum {
    LOGIC_NONE,
    LOGIC_TRUE,
    LOGIC_FALSE,
    LOGIC_NOT,
    LOGIC_AND, /* from here to LOGIC_EQUAL they are binary */
    LOGIC_OR,
    LOGIC_IMPLIES,
    LOGIC_IMPLIED,
    LOGIC_IFF,
    LOGIC_XOR,
    LOGIC_NOR,
    LOGIC_NAND,
    LOGIC_EQUAL,
    LOGIC_FORALL, /* over the variables and then the body */
    LOGIC_EXISTS,
    LOGIC_END,
} Connective;

/* Whether it joins two formulas. */
static inline gboolean connective_is_binary(Connective connective)
{
    return connective >= LOGIC_AND && connective < LOGIC_EQUAL;
}

static inline gboolean connective_is_quantifier(Connective connective)
{
    return connective == LOGIC_FORALL || connective == LOGIC_EXISTS;
}

/* Whether a binary symbol has more arguments, as an associative one may. */
static inline gboolean term_is_flattened(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    return head->arity == 2 && head->kind != SYMBOL_BINDER && term_n_args(store, term) > 2;
}

const char *connective_name(Connective connective);
/* The connective at the head of the term, if it is applied as it should be. */
Connective connective_of(const LggStore *store, LggTerm term);

/* A binary connective nests to the left over any number of arguments from one; a conjunction of
 * none is true. A quantifier without variables gives its body. */
LggTerm logic_apply(LggStore *store, Connective connective, const LggTerm *args, gsize n_args);
LggTerm logic_not(LggStore *store, LggTerm formula);
LggTerm logic_join(LggStore *store, Connective connective, LggTerm left, LggTerm right);
/* `premises => conclusion`, or the conclusion alone if there are none. */
LggTerm logic_imply(LggStore *store, const Handles *premises, LggTerm conclusion);

/* The last argument: what a quantifier governs. */
static inline LggTerm logic_body(const LggStore *store, LggTerm quantified)
{
    return term_arg(store, quantified, term_n_args(store, quantified) - 1);
}

/* Appends the free variables, in the order in which they first occur. */
void logic_free_variables(const LggStore *store, LggTerm term, Handles *variables);
/* The formula with its free variables universally quantified. */
LggTerm logic_close(LggStore *store, LggTerm formula);

/* Appends the operands of nested `&` or `|`, from left to right; those of a repeated nest
 * come once. Among conjuncts it also looks inside universal quantifiers, whose variables thus
 * become free. */
void logic_operands(const LggStore *store, Connective connective, LggTerm formula,
                    Handles *operands);

/* Whether the formula is a disjunction of literals. */
gboolean logic_is_clause(const LggStore *store, LggTerm formula);

#endif
