/* The top level of a Maude file, cut into the pieces that bear on what its modules mean.
 *
 * All else is passed over: reductions, searches, settings, shell commands, and what follows `quit`.
 * Full Maude's parentheses are dropped, since most of its modules are Core Maude without them. */
#ifndef LGG_MAUDE_PIECE_H
#define LGG_MAUDE_PIECE_H

#include "formats/syntax/scanner.h"

typedef enum {
    PIECE_END, /* of the file */
    PIECE_MODULE,
    PIECE_VIEW,
    PIECE_EXTENSION, /* a module in a tool's own language, such as `(tomod ... endtom)` */
    PIECE_IMPORT,    /* `set include BOOL off .` and the like */
    PIECE_LOAD,      /* `load`, `sload` or `in` */
    PIECE_FOLDER,    /* `cd`, `pushd` or `popd` */
} PieceKind;

typedef VECTOR(Span) Spans;

/* It borrows the source, and owns `uses`. */
typedef struct {
    PieceKind kind;
    const Source *source;
    Span text;
    Span keyword; /* its first token */
    Span name;    /* of the module, view, file or folder */
    Spans uses;   /* the tokens among which are the names of all modules and views that it needs */
} Piece;

/* Reads the next piece from the scanner's place on. Fails on a module or comment that never ends.
 * Clear the piece either way. */
gboolean piece_read(Scanner *scanner, Piece *piece);
void piece_clear(Piece *piece);

/* Appends the tokens of a module expression such as `LIST{Nat} * (op __ to _;_)`. FALSE if the
 * text could be more than that: if it could end a statement or a module, or hide what follows. */
gboolean piece_split_expression(const char *text, Spans *tokens);

#endif
