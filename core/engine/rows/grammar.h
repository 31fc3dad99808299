/* The grammar of a problem, for people to read: a nonterminal for each row, and an alternative for
 * each of its productions. Its language is a complete set of generalizations.
 *
 * For e and f(a,b), with an absorber e of f, it begins N1 -> f(N2,N3) | f(N4,N5), where N2 is the
 * row (e,a), which yields a variable, and N3 is (open,b), which yields b. */
#ifndef LGG_GRAMMAR_H
#define LGG_GRAMMAR_H

#include "nonterminal.h"
#include "problem.h"

/* The Nonterminals, in an array that frees them. NULL with LGG_ERROR_LIMIT if the budget runs out.
 */
GPtrArray *grammar_list(const Problem *problem, GError **error);

#endif
