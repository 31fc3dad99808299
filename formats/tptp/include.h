/* The stack of files that `include` directives have opened, and the formulas that they select. */
#ifndef LGG_TPTP_INCLUDE_H
#define LGG_TPTP_INCLUDE_H

#include "parser.h"

typedef struct Includes Includes;

/* Borrows the parser, which is at the outermost file. */
Includes *includes_new(TptpParser *parser);
void includes_free(Includes *includes);

/* Reads a directive, and moves the parser to the start of the file that it names. */
gboolean includes_enter(Includes *includes);

/* Whether the parser is in an included file. */
gboolean includes_are_open(const Includes *includes);
/* Moves the parser from the end of an included file to what follows its directive. Fails if a
 * selected formula was not found. */
gboolean includes_leave(Includes *includes);

/* Whether every open directive lets the formula with this name through. */
gboolean includes_select(Includes *includes, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Includes, includes_free)

#endif
