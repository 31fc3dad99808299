/* The state that expand.c shares with the two files that add options to a vertex.
 *
 * A vertex of the graph (graph.h) is a row, and an option is one symbol over child rows. Its
 * `removed` is the weight (rows/distance.h) that the laws take from that application to leave the
 * row's entries. With a unit u, the row (f(a,b), a) has the option f over (a,a) and (b,u), which
 * removes one f.
 *
 * An exhaustive graph has every split of every row, for a proof. Any other is for a guess: it has
 * two inputs, and only the options that are likely to matter. */
#ifndef LGG_EXPANDER_H
#define LGG_EXPANDER_H

#include "graph.h"

typedef struct {
    Graph *graph;
    const Problem *problem;
    gsize most_pairs;
    double most_removed, most_options;
    gboolean refused; /* some lists have too many splits */

    guint32 vertex; /* that is being expanded */
    Handles row;    /* a copy of its row */
    Handles heads;  /* the symbols that have split it */
    Splitter splitter;
    Handles splits;   /* of all entries, one entry after the other */
    Handles starts;   /* in `splits`, by entry, and then its length */
    Handles chosen;   /* in `splits`, by entry */
    Handles children; /* rows, for one option */
    Handles operands[2];
    Handles right_heads; /* by operand of the right list; see lists.c */
    Handles hints;       /* for the open parts of one entry's splits */
} Expander;

/* In splits.c */

/* An option without children yet. */
Option expander_new_option(const Expander *expander, OptionKind kind, LggSymbol symbol);
/* Adds `option` over the rows in `children`. */
void expander_add_application(Expander *expander, Option option);
/* Adds the head of `model` over the arguments as they stand, if all filled entries have that head.
 */
void expander_add_arguments(Expander *expander, LggTerm model);
/* Adds an option for each way to take one split by `symbol` from every entry. */
void expander_add_splits(Expander *expander, LggSymbol symbol, guint arity, SplitFlags flags);

/* In lists.c */

/* Adds the options of a row of two filled entries as lists of the flat `op`. */
void expander_add_alignments(Expander *expander, const Operator *op);

#endif
