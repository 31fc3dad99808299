/* The parts of the plain reader: read.c parses, resolve.c gives names their meaning, recent.c is
 * the fast path of both, and law.c reads declarations. */
#ifndef LGG_PLAIN_READER_H
#define LGG_PLAIN_READER_H

#include "plain.h"
#include "syntax.h"

enum {
    RECENT_BITS = 9,
};

typedef struct {
    const char *start, *end; /* in the source, with any quotes */
    NameKind kind;
} Name;

/* A parenthesis or an operator that waits for the rest of its arguments. */
typedef struct {
    const char *start; /* of its name, or the parenthesis if it only groups */
    guint32 base;      /* where its arguments begin among the operands */
    Level level;       /* LEVEL_NONE for a parenthesis */
    LggSymbol likely;  /* if set, what the name before a parenthesis means... */
    guint32 arity;     /* ...over so many arguments */
} Pending;

/* A name of less than two words, filled up with the byte 0xff, which UTF-8 never has. */
typedef struct {
    guint64 head;
    guint64 tail; /* 0 if the name ends within the head */
} NameKey;

/* What a name last meant. */
typedef struct {
    NameKey key;
    LggSymbol symbol;
    guint32 arity;
} Recent;

/* What the reader looks for. */
typedef enum {
    NEXT_OPERAND,
    NEXT_OPERATOR, /* or a comma, a closing parenthesis or the end */
    NEXT_END,
    NEXT_ERROR,
} Next;

/* Set the first five fields and zero the rest. It borrows those, and owns the rest. */
typedef struct {
    const Source *source;
    LggStore *store;
    LggSymbol known; /* see plain.h */
    GError **error;
    const char *at;
    Sort expected; /* prefer the overloads of a constant that have this sort */
    VECTOR(Pending) pending;
    gsize n_open;       /* parentheses among the pending */
    guint32 n_operands; /* complete terms that wait to be arguments */
    Handles operands;   /* those terms, once the postponed nodes are built */
    Postfix postponed[POSTFIX_BATCH];
    guint n_postponed;
    guint n_steps;
    const char *scout; /* the names up to here have been announced to the store */
    GString *unquoted;
    Recent recent[1 << RECENT_BITS];
} Reader;

void reader_clear(Reader *reader);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

/* Sets a syntax error at `place`, and is FALSE. */
#define reader_fail(reader, place, ...)                                                            \
    source_error((reader)->source, (gsize)((place) - (reader)->source->text), (reader)->error,     \
                 LGG_ERROR_SYNTAX, __VA_ARGS__)

/* Builds the postponed nodes, and returns the last `n` operands. */
static inline const LggTerm *reader_operands(Reader *reader, gsize n)
{
    store_build(reader->store, reader->postponed, reader->n_postponed, &reader->operands);
    reader->n_postponed = 0;
    return reader->operands.items + reader->operands.length - n;
}

/* Fails with "expected `what`", and says what stands there instead. */
gboolean reader_expected(Reader *reader, const char *what);
/* Skips blanks, comments and line ends. */
void reader_skip_lines(Reader *reader);
/* Reads the name at `at`; `what` is for the error if there is none. */
gboolean reader_name(Reader *reader, Name *name, const char *what);
/* Reads a term, up to the first thing that cannot continue it. LGG_NO_TERM on error. */
LggTerm reader_term(Reader *reader);

/* The name without its quotes, not NUL-terminated; valid until the next name is read. */
const char *reader_spelling(Reader *reader, const Name *name, gsize *length);
/* The symbol that `name` means over the last `n_args` operands, made if it is new. 0 on error. */
LggSymbol reader_resolve(Reader *reader, const Name *name, guint n_args);
/* The same, quicker for a recent name. */
LggSymbol reader_recall(Reader *reader, const Name *name, guint n_args);
/* Reads on for as long as there are only recent names in prefix form, and says what is next. */
Next reader_run(Reader *reader, Next next);
/* TRUE unless both are sorts, of different kinds. */
gboolean sorts_agree(LggStore *store, Sort one, Sort other);

#endif
