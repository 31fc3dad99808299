/* The parts of the format `lisp`: form.c reads one S-expression, read.c a file of them and of
 * rules, and write.c prints both. */
#ifndef LGG_LISP_FORM_H
#define LGG_LISP_FORM_H

#include "formats/syntax/parser.h"
#include "lisp.h"

/* The symbol of a list that has no atom to apply: (), (f), (?f a) or ((f a) b). */
#define BARE_LIST "()"
/* What ends an atom, beside white space. */
#define ATOM_STOPS "()[]\";,"

typedef struct {
    Parser parser;
    GString *name; /* of the last atom between bars */
} LispReader;

void lisp_reader_init(LispReader *reader, const Source *source, LggStore *store, GError **error);
void lisp_reader_clear(LispReader *reader);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(LispReader, lisp_reader_clear)

/* Reads the next S-expression. LGG_NO_TERM on error. */
LggTerm lisp_read_form(LispReader *reader);

/* The end of the string that `text` begins with, or NULL. */
const char *lisp_string_end(const char *text);

/* How a rule or an equation is written: (word l r), or l word r. */
typedef struct {
    const char *word;
    ItemKind kind;
    gboolean is_infix;
} RuleStyle;

/* A document's `reader`. An answer is printed as the first rule and the first equation were. */
typedef struct {
    const RuleStyle *rule, *equation; /* or NULL */
} RuleStyles;

/* The callbacks of the format. */
gboolean lisp_read(const Source *source, const FormatContext *context, Document *document,
                   GError **error);
LggTerm lisp_read_term(const Source *source, const FormatContext *context, Document *document,
                       GError **error);
gboolean lisp_print_term(const Document *document, const FormatContext *context, LggTerm term,
                         GString *out, GError **error);
gboolean lisp_write(const Document *document, const FormatContext *context, GString *out,
                    GError **error);

#endif
