/* The parser of one TPTP text, and the parts of the format that its table entry names. */
#ifndef LGG_TPTP_PARSER_H
#define LGG_TPTP_PARSER_H

#include "lexer.h"
#include "tptp.h"

/* An application, parenthesis, negation or quantifier that is still open. */
typedef struct {
    TptpLexer opener;
    gsize base;            /* where its operands start */
    Connective connective; /* between the operands of a parenthesis, once one is seen */
} TptpFrame;

/* Set the first four fields and zero the rest. It can move from text to text. */
typedef struct {
    const Source *source;
    TptpLexer lexer;
    Document *document;
    GError **error;

    gboolean is_argument;      /* of the command: it may be a term, and must fit the signature */
    const char *free_variable; /* the first in the last formula, or NULL */
    Handles predicates;        /* by symbol, TRUE if it has headed an atom */
    Handles binders;           /* by variable, how many open quantifiers bind it */
    Handles operands;
    VECTOR(TptpFrame) frames;
    GString *name;
} TptpParser;

void tptp_parser_clear(TptpParser *parser);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TptpParser, tptp_parser_clear)

/* These two set an error and return FALSE; the second is at the current token. */
gboolean tptp_fail(const TptpParser *parser, const char *at, LggError code, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
gboolean tptp_expected(const TptpParser *parser, const char *what);

/* Passes over the sign if it is there. */
gboolean tptp_accept(TptpParser *parser, char sign);
/* The same, with an error if it is not. */
gboolean tptp_expect(TptpParser *parser, char sign);

/* These pass over the first word and `(` of a formula or directive, and over its final `).`. */
gboolean tptp_parse_start(TptpParser *parser);
gboolean tptp_parse_end(TptpParser *parser);
/* Reads a word or integer, to be released with g_free(). NULL, if it finds none, expects `what`. */
char *tptp_parse_name(TptpParser *parser, const char *what);

/* Reads a formula of FOF, of which clauses are a part. LGG_NO_TERM on error. */
LggTerm tptp_parse_formula(TptpParser *parser);

/* Adds the laws of the connectives among `subterms`. */
void tptp_add_builtin_laws(Document *document, const Handles *subterms);
/* Adds the laws that the axioms state. */
void tptp_detect_laws(Document *document);

gboolean tptp_sniff(const Source *source);
gboolean tptp_read(const Source *source, const FormatContext *context, Document *document,
                   GError **error);
LggTerm tptp_read_term(const Source *source, const FormatContext *context, Document *document,
                       GError **error);
gboolean tptp_write(const Document *document, const FormatContext *context, GString *out,
                    GError **error);

#endif
