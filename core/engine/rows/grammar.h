/* The grammar of a problem, for people to read. */
#ifndef LGG_GRAMMAR_H
#define LGG_GRAMMAR_H

#include "problem.h"

/* See search_grammar(). */
GPtrArray *grammar_list(const Problem *problem, GError **error);

#endif
