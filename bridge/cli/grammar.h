/* Prints the grammar of a set of generalizations. */
#ifndef LGG_BRIDGE_GRAMMAR_H
#define LGG_BRIDGE_GRAMMAR_H

#include "input.h"

/* Prints each Nonterminal as a comment on what it generalizes, then a line for each alternative. */
gboolean print_grammar(const Input *input, const GPtrArray *nonterminals, GError **error);

#endif
