/* A task within the scope of the paper: two terms, and absorption symbols that each have their own
 * constant, which absorbs on both sides. */
#ifndef AUNIF_PROBLEM_H
#define AUNIF_PROBLEM_H

#include <lgg-plugin.h>

enum {
    LEFT,
    RIGHT,
    N_SIDES,
};

/* The paper's rules, but for Mer, which works on the store. */
typedef enum {
    RULE_DECOMPOSE,
    RULE_SOLVE,
    RULE_EXPAND_LEFT,  /* the absorption constant is on the left */
    RULE_EXPAND_RIGHT, /* it is on the right */
} Rule;

typedef struct {
    LggSymbol symbol;
    guint arity;
} Head;

typedef struct {
    const LggTask *task;
    LggStore *store;
    GHashTable *absorbed; /* an absorption constant's term to its symbol */
    GArray *signature;    /* the Heads of the inputs and of the theory */
} Problem;

/* NULL with an error for a task outside the scope. The task must outlive the problem. */
Problem *problem_new(const LggTask *task, GError **error);
void problem_free(Problem *problem);

/* The symbol that `term` absorbs, or 0. */
LggSymbol problem_absorbed(const Problem *problem, LggTerm term);
/* The rule for an equation between these terms, neither of which is the wild card. */
Rule problem_rule(const Problem *problem, const LggTerm sides[N_SIDES]);

Head head_of(const LggStore *store, LggTerm term);
/* Appends the subterms of `term`, written out, in prefix order. */
void append_subterms(const LggStore *store, LggTerm term, GArray *subterms);

#endif
