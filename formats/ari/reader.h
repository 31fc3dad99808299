/* What the parts of the ARI reader share. read.c takes the forms of a file, and term.c their terms.
 * For a logically constrained system, read-constrained.c and phrase.h do so. */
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
    GString *word; /* the text of a token */
    gboolean sorted, constrained;
    const char *numbers; /* the sort of numerals, "" if there is none; NULL before any theory */
    guint n_systems;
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

/* Passes the token if it is this word or keyword. The second fails otherwise. */
gboolean ari_accept(AriReader *reader, const char *word);
gboolean ari_expect(AriReader *reader, const char *word, const char *what);
gboolean ari_take_number(AriReader *reader, guint least, guint most, const char *what,
                         guint *number);
/* Valid until the next call. */
const char *ari_token_text(AriReader *reader);

/* Notes how the token spells its name, which a symbol must have. Valid until the next call. */
AriName *ari_note_name(AriReader *reader, const AriToken *token);

/* Reads two terms of one sort, from the token on, and advances past them. */
gboolean ari_read_sides(AriReader *reader, LggTerm sides[2]);

/* Reads `:cost` and `:index`, if they are there. */
gboolean ari_read_rule_options(AriReader *reader, Item *rule);

/* FALSE for a theory that lgg does not know. */
gboolean ari_import_theory(AriReader *reader, const char *theory);
/* Reads a form, but no `fun`, from its head up to its closing parenthesis. `*owner` becomes what
 * takes its comments, unless that is the document. */
gboolean ari_read_constrained_entry(AriReader *reader, Attributes **owner);
/* Reads a term, or what follows the head of a rule. LGG_NO_TERM on error. */
LggTerm ari_read_constrained_term(AriReader *reader, gboolean is_rule);

#endif
