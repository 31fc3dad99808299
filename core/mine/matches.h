/* The matches of a sketch in a corpus, modulo the theory, and how they grow with the sketch.
 *
 * A match is a chain of links, one for each step, which says what the step took from the corpus.
 * matches_extend() tries every next step on every match of a sketch, and sorts the longer matches
 * into branches, one for each step that fits some. With the sketch `f(` and the corpus f(a,b),
 * f(a,c), f(d,b), the branch of `a` has two matches, that of `d` one, and that of a parameter
 * three.
 *
 * A *site* is the subterm at which a match begins. Under laws a site may have many matches, and
 * only so many are kept. Nothing here changes the store, so each thread can grow its own matches.
 */
#ifndef LGG_MINE_MATCHES_H
#define LGG_MINE_MATCHES_H

#include "sketch.h"

/* Links are named by their index, and 0 is none. A match is named by its last link. */
typedef struct {
    guint32 previous; /* in the match */
    guint32 parent;   /* the link that opened the application */
    guint32 sibling;  /* the link of the operand before */
    guint32 binding;  /* the latest link up to here that gave a parameter its value */
    guint32 from, to; /* the operands taken; see link_operands() */
    LggTerm term;     /* what was taken, or LGG_NO_TERM for several operands or for none */
    guint32 split;    /* if a law makes `term` an application, where in the corpus's splits */

    /* The match up to here: */
    LggTerm site;
    guint32 start;  /* in a list at the root, the first operand taken */
    gint32 gain;    /* the symbols saved if parameters took all the rest */
    gint32 unseen;  /* the size of that rest, and so the most that the gain can grow */
    gint32 beyond;  /* the part of it in further operands of a list at the root */
    guint32 n_laws; /* the steps that needed a law to find their symbol */
    guint32 next;   /* in the branch */
} Link;

/* The matches of a sketch with one more step, in the order of their sites and starts. */
typedef struct {
    Step step;
    guint32 first, last;
    guint32 n_matches;
    guint32 n_at_start;           /* the matches with the site and start of the last */
    gint64 weight;                /* the occurrences of operands that take the step without a law */
    gboolean is_common;           /* those are a fair share of all */
    gint64 bound, bound_if_ended; /* for the caller */
    guint32 key, same_key;        /* for finding it */
} Branch;

typedef struct {
    guint max_arity;
    guint max_run; /* the most operands for a parameter amid an ordered list; 1 offers no RUN */
    guint max_per_start; /* matches kept */
    guint max_laws;      /* in one match */
    gint32 surcharge;    /* taken off the gain of each use, and half of it for each leaf argument */
    gboolean is_trim;    /* no new parameter is an operand of a list at the root */
} MatchLimits;

/* An operand that the next step may take, with the match that it would lengthen. */
typedef struct {
    guint32 match;
    guint32 parent, sibling; /* for the new link */
    guint32 index;
    LggTerm term;
    gint32 skipped; /* the size of the operands before it that a list at the root leaves out */
} Offer;

/* Links and branches are stacks: a caller may shorten them to forget the latest. */
typedef struct {
    const Corpus *corpus;
    MatchLimits limits;
    const Link *base; /* the links below `n_base`, which belong to other Matches */
    guint32 n_base;
    VECTOR(Link) links;
    VECTOR(Branch) branches;
    gboolean skips_root_end; /* a caller sets it where ending the root list cannot pay */
    gint64 work;             /* steps so far */

    /* Scratch */
    VECTOR(Offer) offers;
    Handles branch_by_key, lists, taken, operands, values;
} Matches;

/* It borrows the corpus. */
void matches_init(Matches *matches, const Corpus *corpus);
void matches_clear(Matches *matches);

/* Forgets all links and branches. With a `base`, which has none itself and must stay as it is, the
 * matches in that can be extended here. */
void matches_reset(Matches *matches, const Matches *base, MatchLimits limits);

/* Valid until the next extension. */
static inline const Link *matches_link(const Matches *matches, guint32 index)
{
    return index < matches->n_base ? &matches->base[index]
                                   : &matches->links.items[index - matches->n_base];
}

/* Appends the branches that extend the matches from `first` on, which are those of the unfinished
 * sketch; for an empty sketch `first` is ignored. With `only`, no other step is tried. Without it,
 * steps that cannot lead to the best pattern are left out. A branch may be empty. */
void matches_extend(Matches *matches, const Sketch *sketch, guint32 first, const Step *only);

/* Writes `steps` into the empty sketch, and returns the first of their matches or 0. */
guint32 matches_find(Matches *matches, Sketch *sketch, const Steps *steps);

/* The link that gave this parameter its value in a match with `n_parameters`. */
static inline const Link *matches_binding(const Matches *matches, const Link *match,
                                          guint32 n_parameters, guint32 parameter)
{
    const Link *binding = matches_link(matches, match->binding);
    while (--n_parameters > parameter)
        binding = matches_link(matches, matches_link(matches, binding->previous)->binding);
    return binding;
}

/* For a parameter's link without a term: replaces `operands` by those that it took, and returns
 * their flat symbol. */
LggSymbol link_operands(const Matches *matches, const Link *link, Handles *operands);

#endif
