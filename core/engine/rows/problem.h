/* A generalization problem, its solutions, and the streams that produce them.
 *
 * A row holds one normal term, or LGG_ANY, for each input. A pattern is a term over placeholders:
 * the variables of generalizations, as opposed to those of the inputs, which are constants here. */
#ifndef LGG_PROBLEM_H
#define LGG_PROBLEM_H

#include "core/binders/binders.h"
#include "core/match/matcher.h"

/* What a search and all its subproblems share. Zero it, and set `prefix`. */
typedef struct {
    char prefix[24];   /* of the variables' names */
    Handles variables; /* the unsorted ones, by index */
    Tuples keys;       /* of all other placeholders: marks, number and sort */
    Handles leaves;    /* by key */
    Matcher *matcher;
} Placeholders;

void placeholders_clear(Placeholders *placeholders);

/* It borrows all that it points to. A subproblem is a copy with other inputs. */
typedef struct {
    LggTheory *theory;
    LggStore *store;
    Budget *budget;
    Placeholders *placeholders;
    Binders *binders;       /* NULL unless a solution could capture a bound variable */
    const LggTerm *inputs;  /* in normal form */
    const LggTerm *written; /* the inputs as they were given; NULL in a subproblem */
    guint width;            /* the number of inputs */
    guint32 max_size;
    guint effort; /* times the default work of the closest search; 0 for no bound */
    gboolean linear;
    gboolean whole_numerals; /* a numeral is a constant, and not a tower of successors */
    union {
        gboolean has_subsorts, ordered; /* subsorts bear on it; the second name is to go */
    };
    gboolean collapsing;     /* a law that bears on it makes terms of different sizes equivalent */
    gboolean has_unknown_laws;      /* such a law has no known effect */
    gboolean has_unbounded_repeats; /* such laws can bring any variable in again and again */
    /* A list ends in an absorber e of one side, so f(X,e) is equivalent to f(X,a,e). */
    gboolean has_absorbing_lists;
} Problem;

typedef struct Solution Solution;

/* Sets the last five fields from the inputs. */
void problem_classify(Problem *problem);

/* The variable of solutions with this index and sort. */
LggTerm problem_variable(const Problem *problem, guint32 index, Sort sort);
/* A leaf of the engine's own: `mark` is MARK_WILDCARD, MARK_SHARED or MARK_BLURRED. */
LggTerm problem_leaf(const Problem *problem, guint32 mark, guint32 number, Sort sort);
/* One matcher for all, which binds variables of solutions and wildcards. */
Matcher *problem_matcher(const Problem *problem);

/* Appends the subterms of the laws' operands; with `vanishing`, only those of units. */
void problem_law_subterms(const Problem *problem, gboolean vanishing, Handles *subterms);
/* Appends what solutions are built from, as pairs of a symbol and its number of arguments: the
 * symbols of the inputs and of the theory. */
void problem_signature(const Problem *problem, Handles *heads);

gboolean problem_is_absorber(const Problem *problem, LggTerm term);
/* It is an absorber, or its head has a shape or laws. */
gboolean problem_is_governed(const Problem *problem, LggTerm term);
/* It is a list or a tower, so it may be a part of another without being a subterm. Its first
 * argument is one. */
gboolean problem_may_be_piece(const Problem *problem, LggTerm term);

typedef gboolean (*TermTest)(const Problem *problem, LggTerm term);

/* Puts in `holders` the subterms of the inputs in which `test` holds of some subterm. */
void problem_find(const Problem *problem, TermTest test, HandleMap *holders);
/* `term`, which may also be a part of a list or of a tower, belongs among those holders. */
gboolean problem_has_holder(const Problem *problem, TermTest test, const HandleMap *holders,
                            LggTerm term);

gboolean problem_holds_absorber(const Problem *problem, guint input);
/* Every input holds an absorber; unless that is so, a set without collapsing laws is finite. */
gboolean problem_absorbs_everywhere(const Problem *problem);
/* Different absorbers of one symbol may meet in a row, which has no least general member. */
gboolean problem_absorbers_may_clash(const Problem *problem);
/* Some sort of the inputs' kinds has no term over the signature, so only a variable can have it. */
gboolean problem_has_empty_sort(const Problem *problem);
/* The pattern has a sort, or the inputs have none in common. */
gboolean problem_admits(const Problem *problem, LggTerm pattern);
/* All inputs are instances of the pattern. FALSE if the budget runs out. */
gboolean problem_generalizes(const Problem *problem, LggTerm pattern);

#endif
