/* The parts of the plain reader: read.c parses, resolve.c gives names their meaning, and law.c
 * reads declarations. */
#ifndef LGG_PLAIN_READER_H
#define LGG_PLAIN_READER_H

#include "plain.h"
#include "syntax.h"

enum {
    RECENT_BITS = 9,
    STEPS_PER_CHECK = 256,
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
} Pending;

/* A short name, packed in a word, and what it last meant. */
typedef struct {
    guint64 key;
    guint32 n_args;
    LggSymbol symbol;
} Recent;

/* Set the first five fields and zero the rest. It borrows those, and owns the rest. */
typedef struct {
    const Source *source;
    LggStore *store;
    LggSymbol known; /* see plain.h */
    GError **error;
    const char *at;
    Sort expected; /* prefer the overloads of a constant that have this sort */
    VECTOR(Pending) pending;
    gsize n_open; /* parentheses among the pending */
    gsize steps;
    Handles operands;
    GString *unquoted;
    Recent recent[1 << RECENT_BITS];
} Reader;

void reader_clear(Reader *reader);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

/* Sets a syntax error at `place`, and is FALSE. */
#define reader_fail(reader, place, ...)                                                            \
    source_error((reader)->source, (gsize)((place) - (reader)->source->text), (reader)->error,     \
                 LGG_ERROR_SYNTAX, __VA_ARGS__)

/* Adding up the store's memory costs as much as reading a name, so it is done now and then. */
static inline gboolean reader_within_limits(Reader *reader, const char *place)
{
    gsize depth = reader->pending.length;
    guint64 max_depth = reader->source->limits.max_depth;
    if (G_LIKELY(++reader->steps % STEPS_PER_CHECK != 0 && (depth <= max_depth || !max_depth)))
        return TRUE;
    return source_check_limits(reader->source, (gsize)(place - reader->source->text), depth,
                               reader->store, reader->error);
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
/* The symbol that `name` means over these arguments, made if it is new. 0 on error. */
LggSymbol reader_resolve(Reader *reader, const Name *name, const LggTerm *args, guint n_args);
/* Makes the symbol that a name means where no signature has it. */
LggSymbol plain_intern(LggStore *store, const char *name, gsize length, guint arity);
/* TRUE unless both are sorts, of different kinds. */
gboolean sorts_agree(LggStore *store, Sort one, Sort other);

#endif
