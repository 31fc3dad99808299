/* Building the graph of rows (graph.h), from the inputs' row down. To expand a vertex is to add its
 * options, which are the ways to write all entries of its row as one symbol over smaller rows.
 * Those rows are vertices in turn. So (f(a,b), f(c,b)) gets the option f over (a,c) and (b,b). The
 * first of those has no option, and the second that of keeping b.
 *
 * Both functions return FALSE if they stopped early, for the budget or for the bound that they are
 * given. The graph can be solved all the same: a row that was not reached can only be a variable.
 */
#ifndef LGG_EXPAND_H
#define LGG_EXPAND_H

#include "graph.h"

/* For two inputs: splits each row by the symbols at its top, and aligns lists operand by operand.
 * Lists with more than `most_pairs` pairs of operands are divided first. With 0, each operand gets
 * just one partner, and the graph stays about as small as the inputs. */
gboolean graph_expand(Graph *graph, gsize most_pairs);

/* For any number of inputs: splits each row in every way that the laws allow, so that the graph
 * holds every generalization of a distance up to `most_distance`. It refuses at once the lists that
 * would give more than about `most_options` options. */
gboolean graph_expand_all(Graph *graph, guint64 most_distance, double most_options);

#endif
