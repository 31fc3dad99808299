/* Laws as a theory keeps them, for the code that declares them and that uses their equations. */
#ifndef LGG_LAW_H
#define LGG_LAW_H

#include "theory.h"

enum {
    MOST_ERASED_ARITY = 32, /* an absorber has a bit for each argument */
};

/* An equation read from left to right. Its sides are arranged by the shapes, and its variables are
 * the open parts numbered from 0. */
typedef struct {
    LggTerm left, right;
    Handles variables;
    guint32 erased;    /* a bit for each argument of `left` that may be LGG_ANY in a split */
    gboolean free;     /* no symbol in it has a shape or is iterated */
    gboolean extended; /* it is another rule, with variables for the rest of a list */
} Rule;

/* Every LggLaw of a theory is the start of one of these. */
typedef struct {
    LggLaw law;
    const LggLawType *declared; /* as the plugin has it */
    LggLawType own_type;        /* takes its place in `law` where lgg supplies the callbacks */

    Handles sides;       /* of its equations as written, over open parts, if they are known */
    VECTOR(Rule) rules;  /* made from them */
    gboolean trusted;    /* a plugin's callbacks, not the rules, give its normal forms */
    gboolean open;       /* its splits may have nested or tied open parts */
    gboolean sorted;     /* its variables have sorts, so it is not about terms with only a kind */
    gboolean met_errors; /* a problem had such terms */
    Sort sort;           /* of the variables of a plugin's law that was declared at one */
    AbelianGroup group;

    guint32 number;     /* in the theory, from 0 */
    LggSymbol trigger;  /* it reduces only if an argument has this head; or 0 */
    guint32 next_alike; /* the law before it in Operator.laws with the same trigger, from 1 */
    LggTerm operands[];
} KeptLaw;

static inline KeptLaw *kept(const LggLaw *law)
{
    return (KeptLaw *)law;
}

/* What a theory needs once some law is used as equations. */
struct Rewriting {
    LggTheory *shapes;     /* has the same shapes, and no laws */
    gboolean of_constants; /* some left side is a constant */
    gsize n_checked;       /* the laws before this one have current rules, which agree */
    guint n_untrusted;     /* the laws that are not `trusted` */

    Tuples open_names;      /* the index and sort of each open part... */
    Handles open_parts;     /* ...and the term that it is */
    HandleMap open_indices; /* by term, from 1 */

    gpointer rewriter, statements; /* of core/equations, released by `clear` */
    void (*clear)(Rewriting *rewriting);
};

/* The theory's, made if there is none. */
Rewriting *theory_rewriting(LggTheory *theory);

/* A law that is not yet in force. Release it with law_free(), unless the theory takes it. */
KeptLaw *law_new(LggTheory *theory, const LggLawType *type, LggSymbol symbol,
                 const LggTerm *operands, guint n_operands);
void law_free(KeptLaw *law);
void law_forget_rules(KeptLaw *law);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(KeptLaw, law_free)

/* Makes `law.type` a copy that may be changed, and returns it. */
LggLawType *law_own_type(KeptLaw *law);

/* Puts the law in force, and takes it. Nothing is checked. */
void theory_push_law(LggTheory *theory, KeptLaw *law);
/* Takes back all laws but the first `n_laws`. */
void theory_retract(LggTheory *theory, gsize n_laws);
/* Learns afresh what the laws of `symbol` do, after one of them was changed. */
void theory_relearn(LggTheory *theory, LggSymbol symbol);

/* As lgg_theory_declare(), for a law that is not an equation. A `sort` that is not 0 is noted in
 * the law. It does not look at the laws' equations. */
gboolean theory_declare(LggTheory *theory, const LggLawType *type, LggSymbol symbol,
                        const LggTerm *operands, guint n_operands, Sort sort, GError **error);
/* Lets the next function see the operands of a law that was put in force. */
void theory_note_operands(LggTheory *theory, const KeptLaw *law);
/* Keeps the operands of other laws normal after `symbol` got a law. */
void theory_renormalize_operands(LggTheory *theory, LggSymbol symbol);
/* Counts steps against the theory's budget, if any. FALSE, with an error, means stop. */
gboolean theory_spend(LggTheory *theory, gsize steps, GError **error);

/* Appends the laws of `op` that might reduce its application to `args`. */
void operator_laws_for(const LggStore *store, const Operator *op, const LggTerm *args, guint n_args,
                       Laws *laws);

/* Fails if the law, which is in force, makes two different terms equal together with the others of
 * its symbol. */
gboolean law_check_consistency(const LggLaw *law, GError **error);

#endif
