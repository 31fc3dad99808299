/* A solution of small distance (rows/distance.h), without a proof. Two terms are laid out as a
 * graph (graph.h), in which voting (votes.h) finds a pattern. Further inputs come in one at a time,
 * each against the pattern of those before it.
 *
 * In that pattern a symbol weighs once for each earlier input, and a variable as much as all its
 * values. So from f(a,a) and f(b,b) comes f(X,X), and from that and f(c,d) comes f(Y,Z), where Y is
 * a, b and c. */
#ifndef LGG_PAIRWISE_H
#define LGG_PAIRWISE_H

#include "core/engine/rows/stream.h"
#include "votes.h"

typedef struct {
    gboolean keeps_symbols; /* the score of --best, instead of the distance */
    gsize most_pairs;       /* see graph_expand() */
    gint64 graph_steps;     /* for building a graph; if they run out, long lists are divided more */
    Voting voting;
} Pairing;

/* Fills `solution`, taking the inputs in the `order` of these indices, even if the budget has run
 * out. TRUE if there are two inputs, and no linear pattern scores better in their graph, which has
 * every alignment. */
gboolean solve_pairwise(const Problem *problem, const Pairing *pairing, const guint32 *order,
                        Solution *solution);

/* Takes one of three or more inputs out of a tidy solution, and puts it back in last. That undoes
 * what it got wrong when there were fewer others to go by. */
void solve_input_again(const Problem *problem, const Pairing *pairing, guint input,
                       Solution *solution);

#endif
