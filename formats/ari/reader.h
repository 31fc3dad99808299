/* The two halves of the ARI reader: read.c takes the forms of a file, and term.c their terms. */
#ifndef LGG_ARI_READER_H
#define LGG_ARI_READER_H

#include "formats/trs/builder.h"
#include "lexer.h"

/* An application that waits for its arguments. */
typedef struct {
    gsize offset;
    LggSymbol symbol;
    guint32 args; /* where they begin in the reader's `args` */
} AriApplication;

/* What is known of a name; it is found by the first symbol that has the name. */
typedef struct {
    guint32 scope;    /* the last form that used it as a variable, or 0 */
    LggTerm variable; /* what it was there */
    gboolean bare, quoted;
} AriName;

typedef struct {
    Builder builder;
    LggStore *store;
    AriLexer lexer;
    gboolean sorted;
    guint32 scope; /* counts the forms, from 1 */
    VECTOR(AriName) names;
    gboolean warned_of_quotes;
    VECTOR(AriApplication) open;
    Handles args;
} AriReader;

/* The reader borrows its arguments. It stands before the first token. */
AriReader ari_reader(const Source *source, const FormatContext *context, Document *document,
                     GError **error);
void ari_reader_clear(AriReader *reader);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(AriReader, ari_reader_clear)

/* Fails with "expected `what`", and says what the token is instead. */
gboolean ari_expected(const AriReader *reader, const char *what);

/* Notes how the token spells its name, which a symbol must have. Valid until the next call. */
AriName *ari_note_name(AriReader *reader, const AriToken *token);

/* Reads two terms of one sort, from the token on, and advances past them. */
gboolean ari_read_sides(AriReader *reader, LggTerm sides[2]);

#endif
