/* A generalization problem: what every method is given.
 *
 * A row holds one normal term for each input, or LGG_ANY where the input erases that part. A
 * pattern is a term over placeholders, which are the variables of generalizations. The variables of
 * the inputs are constants here. */
#ifndef LGG_PROBLEM_H
#define LGG_PROBLEM_H

#include "core/binders/binders.h"
#include "core/match/matcher.h"
#include "core/theory/effects.h"

/* The leaves that a search and all its subproblems have made. Zero it, and set `prefix`. */
typedef struct {
    char prefix[24];   /* of the variables' names */
    Handles variables; /* the unsorted ones, by index */
    Tuples keys;       /* of all other leaves: mark, number and sort */
    Handles leaves;    /* by key */
    Matcher *matcher;  /* binds them; made on demand */
} Placeholders;

/* Releases all but `variables`. */
void placeholders_clear_leaves(Placeholders *placeholders);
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

    /* What is asked */
    guint32 max_size;        /* of a solution, or G_MAXUINT32 */
    guint effort;            /* times the default work of the closest search; 0 for no bound */
    gboolean linear;         /* no variable may occur twice */
    gboolean whole_numerals; /* the closest search takes no row of numerals apart */
    gboolean any_order;      /* a set need not begin with its closest member */
    gboolean has_huge_nests; /* which nests.h has kept from being flattened */

    /* Facts, which only facts.c sets */
    gboolean has_subsorts;          /* a kind of the inputs has several sorts */
    gboolean collapsing;            /* a law makes patterns of different sizes equivalent */
    gboolean has_unknown_laws;      /* such a law is no unit, so nothing is guaranteed */
    gboolean has_unbounded_repeats; /* such laws let any variable occur any number of times */
    gboolean has_absorbing_lists;   /* effects_lists_absorb(), and an erased list may matter */
    gboolean has_absorber;          /* some input holds one */
    gboolean absorbs_everywhere;    /* every input holds an absorber; else a collapse-free set is
                                       finite */
    gboolean absorbers_may_clash;   /* rival absorbers may meet in a row, and then no generalization
                                       need be least general */
} Problem;

/* The variable of solutions with this index, from 0, and sort. */
LggTerm problem_variable(const Problem *problem, guint32 index, Sort sort);

/* A leaf that methods use for a while, and no solution has. By its `mark` it is
 *   MARK_WILDCARD  a variable of which every occurrence is a different one,
 *   MARK_SHARED    a variable that is held fixed in matching, or
 *   MARK_BLURRED   a constant that stands for some term which matches nothing else. */
LggTerm problem_leaf(const Problem *problem, guint32 mark, guint32 number, Sort sort);

/* One matcher for all, which binds wildcards and the variables of solutions. */
Matcher *problem_matcher(const Problem *problem);

/* Appends what solutions are built from, as pairs of a symbol and its number of arguments: the
 * symbols of the inputs and of the theory. */
void problem_signature(const Problem *problem, Handles *heads);

/* `term` is a list or a tower, so it may be a part of another without being a subterm: f(a,b) is
 * part of f(a,b,c). Its first argument then is a subterm. */
gboolean problem_may_be_piece(const Problem *problem, LggTerm term);

typedef gboolean (*TermTest)(const LggTheory *theory, LggTerm term);

/* Puts in `holders` the subterms of the inputs that hold a term which passes `test`. */
void problem_find_holders(const Problem *problem, TermTest test, HandleMap *holders);
/* `term` is among those holders, or is a piece of a list or of a tower that would be. */
gboolean problem_is_holder(const Problem *problem, TermTest test, const HandleMap *holders,
                           LggTerm term);

/* The pattern may be a solution: it has a sort, or else the inputs have none in common. */
gboolean problem_admits(const Problem *problem, LggTerm pattern);
/* All inputs are instances of the pattern. FALSE if the budget runs out. */
gboolean problem_generalizes(const Problem *problem, LggTerm pattern);

#endif
