/* The two halves of the WST reader: read.c takes the sections of a file, and term.c their terms. */
#ifndef LGG_WST_READER_H
#define LGG_WST_READER_H

#include "formats/syntax/parser.h"
#include "formats/trs/builder.h"

/* It borrows what it is given. */
typedef struct {
    Parser parser;
    Builder builder;
    gboolean in_equation; /* `==` ends a name, as `->` always does */
    gboolean in_argument; /* of the command, where an unknown capital begins a variable */
} WstReader;

void wst_reader_init(WstReader *reader, const Source *source, const FormatContext *context,
                     Document *document, GError **error);
void wst_reader_clear(WstReader *reader);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(WstReader, wst_reader_clear)

/* Each skips blanks first. */

/* The name is empty if none stands there. */
Span wst_name(WstReader *reader);
/* Passes `sign` if it stands there. */
gboolean wst_accept(WstReader *reader, const char *sign);
/* LGG_NO_TERM on error. */
LggTerm wst_term(WstReader *reader);

/* The function with this name and arity, declared at its first use; 0 on error. */
LggSymbol wst_function(WstReader *reader, Span name, guint arity);
/* 0 if there is no such variable. */
LggSymbol wst_variable(const WstReader *reader, Span name);

/* The parenthesis that closes one before `at`, or the end of the text. A string may hide
 * parentheses, but a quote without a partner on its line is just a character. */
const char *wst_find_close(const char *at);
/* TRUE if a file can have this name. */
gboolean wst_is_name(const char *name);

#endif
