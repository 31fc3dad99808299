/* Reads Prolog terms, as read/1 does. */
#ifndef LGG_PROLOG_TERM_H
#define LGG_PROLOG_TERM_H

#include "formats/syntax/parser.h"
#include "operators.h"
#include "token.h"

#define CURLY "{}"

typedef struct {
    Parser parser;
    Operators *operators; /* borrowed */
    PrologToken token;    /* the one at hand... */
    PrologToken next;     /* ...and the one after it, unless that one ends a clause */
    GString *name;
    char *anonymous; /* with a number, the name of each `_`; the source never has it */
} PrologReader;

void prolog_reader_init(PrologReader *reader, const Source *source, LggStore *store,
                        Operators *operators, GError **error);
void prolog_reader_clear(PrologReader *reader);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(PrologReader, prolog_reader_clear)

/* Reads a term and its full stop, which only with `needs_stop` must be there at the end of the
 * input. Each `_` is a new variable, marked as `sugared`. LGG_NO_TERM on error. */
LggTerm prolog_read(PrologReader *reader, gboolean needs_stop);

#endif
