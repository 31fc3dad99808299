/* The parts of the plain reader: read.c parses a term, lines.c a source, layout.c passes over space
 * and comments, resolve.c gives names their meaning, hints.c warns of likely misreadings, and law.c
 * reads declarations. */
#ifndef LGG_PLAIN_READER_H
#define LGG_PLAIN_READER_H

#include "formats/syntax/parser.h"
#include "operators.h"
#include "plain.h"
#include "recent.h"
#include "syntax.h"

typedef struct {
    Span span; /* with any quotes */
    NameKind kind;
} Name;

/* The kinds of warning. A source gets at most one of each. */
typedef enum {
    HINT_ARITY,
    HINT_COMMENT,
    HINT_EQUATION,
    HINT_HYPHEN,
    HINT_NEW_TERM,
    HINT_TWO_SIGNS,
    HINT_UNDERSCORE,
} Hint;

/* What `a **(b,c)` and the like are in this source; see reader_infix(). */
typedef enum {
    DOUBLING_UNKNOWN,
    DOUBLING_IS_ONE_OPERATOR,
    DOUBLING_IS_TWO_SIGNS,
} Doubling;

typedef struct {
    Parser parser;
    LggSymbol known;     /* see plain.h */
    Sort expected;       /* prefer the overloads of a constant that have this sort */
    gboolean is_file;    /* rather than one term */
    guint hints_given;   /* a bit for each Hint */
    guint n_underscores; /* in the term at hand */
    Doubling doubling;
    GString *unquoted; /* or NULL */

    /* Meanings that are kept, unless there is a signature: they then depend on sorts. */
    RecentNames recent;
    LggSymbol infix_symbols[MOST_OPERATORS];
    const char *scout; /* the names up to here have been announced to the store */
} Reader;

void reader_init(Reader *reader, const Source *source, LggStore *store, LggSymbol known,
                 GError **error);
void reader_clear(Reader *reader);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

/* read.c */

/* Reads the name at the cursor; `what` is for the error if there is none. */
gboolean reader_name(Reader *reader, Name *name, const char *what);
/* Reads a term, up to the first thing that cannot continue it. LGG_NO_TERM on error. */
LggTerm reader_term(Reader *reader);

/* layout.c. The skips stop before a comment that is not closed. */

/* Skips blanks, comments and line ends. */
void reader_skip_lines(Reader *reader);
/* Skips what follows an operand, up to the end of the line if that ends the term. */
void reader_skip_after_operand(Reader *reader);
/* Past the parenthesis that opens the arguments of a name that ends at `end`, as in f( or s^9(; or
 * NULL. */
const char *arguments_after(const char *end);
/* The infix operator at `at`, or NULL. */
const PlainOperator *reader_infix(Reader *reader, const char *at);

/* resolve.c */

/* The name without its quotes; valid until the next name is read. */
Span reader_spelling(Reader *reader, const Name *name);
/* The symbol that `name` means over the last `n_args` operands, made if it is new. 0 on error. */
LggSymbol reader_resolve(Reader *reader, const Name *name, guint n_args);
/* The same, and remembers it for the next time. */
LggSymbol reader_learn(Reader *reader, const Name *name, guint n_args);
/* TRUE unless both are sorts, of different kinds. */
gboolean sorts_agree(LggStore *store, Sort one, Sort other);

/* hints.c */

/* Warns at `place`, unless the source has had a warning of this kind. */
#define reader_hint(reader, hint, place, ...)                                                      \
    (reader_takes_hint(reader, hint)                                                               \
         ? source_warn((reader)->parser.scanner.source,                                            \
                       scanner_offset(&(reader)->parser.scanner, place), __VA_ARGS__)              \
         : (void)0)
gboolean reader_takes_hint(Reader *reader, Hint hint);

/* Each warns where that is probably not what was meant: of a comment after an operand, of the infix
 * operator about to be taken, and of a first line that was read as a term. */
void hint_at_comment(Reader *reader, Span marker);
void hint_at_infix(Reader *reader, Span sign, Level level);
void hint_at_title(const Reader *reader, const char *place, const Handles *terms);

#endif
