/* The fields of the exchange format and what each may hold, whatever the spelling. The tables are
 * static; lgg-exchange.rng says the same for XML. */
#ifndef LGG_EXCHANGE_GRAMMAR_H
#define LGG_EXCHANGE_GRAMMAR_H

#include <glib.h>

#define EXCHANGE_VERSION "1"

typedef enum {
    SPELLING_SEXP,
    SPELLING_XML,
} ExchangeSpelling;

/* clang-format off */
typedef enum {
    TAG_NONE,
    /* Only XML spells these out: in an S-expression the name comes first. */
    TAG_APP, TAG_VAR, TAG_LAW, TAG_BIND,
    /* Records, and what holds them */
    TAG_EXCHANGE, TAG_VERSION, TAG_PROBLEM, TAG_ANSWER, TAG_ERROR, TAG_DOCUMENT,
    /* Problems */
    TAG_ID, TAG_TERMS, TAG_THEORY, TAG_SHARED, TAG_LET,
    /* The options of a problem, from the first to the last */
    TAG_ALGORITHM, TAG_LINEAR, TAG_BEST, TAG_CLOSEST, TAG_EFFORT, TAG_NUMBERS, TAG_LIMIT,
    TAG_MAX_SIZE, TAG_TIMEOUT,
    /* Signatures */
    TAG_SIGNATURE, TAG_SORTS, TAG_SUBSORT, TAG_OP, TAG_LITERAL, TAG_BUILTIN, TAG_BINDER,
    TAG_VARIABLE, TAG_TOWER, TAG_PROFILE, TAG_ARITY, TAG_VARIADIC, TAG_ITER, TAG_NAME, TAG_HIDDEN,
    TAG_SORT, TAG_KIND, TAG_ANY, TAG_BASE, TAG_HEIGHT, TAG_NUMERAL,
    /* Answers and errors */
    TAG_SOLUTION, TAG_TERM, TAG_SUBSTITUTION, TAG_DISTANCE, TAG_COUNT, TAG_STOPPED, TAG_COMPLETE,
    TAG_MINIMAL, TAG_OPTIMAL, TAG_ERROR_KIND, TAG_MESSAGE, TAG_LINE, TAG_COLUMN,
    /* Documents */
    TAG_ORIGIN, TAG_ATTRIBUTE, TAG_IMPLICIT, TAG_REDECLARE, TAG_LAWS,
    TAG_LAW_ORIGIN, TAG_STATED_BY, TAG_ITEM, TAG_RULE, TAG_EQUATION, TAG_FORMULA, TAG_COMMAND,
    TAG_ROLE, TAG_LEFT, TAG_RIGHT, TAG_CONDITION,
    N_TAGS,
} Tag;
/* clang-format on */

typedef enum {
    CONTENT_FIELDS,
    CONTENT_SORTS, /* fields, where a bare name is short for (sort NAME) */
    CONTENT_TERMS,
    CONTENT_LAWS,
    CONTENT_BINDINGS,
    /* The rest are one value. */
    CONTENT_TEXT,
    CONTENT_WORD,
    CONTENT_NUMBER, /* fits 64 bits */
    CONTENT_DIGITS, /* any natural number, or one of the words */
    CONTENT_SECONDS,
} Content;

typedef struct {
    char name[16];
    guint8 length; /* of the name */
    guint8 content;
    guint8 named;         /* a name comes before the content */
    guint8 repeats;       /* it may occur many times in one place */
    guint8 least;         /* of terms or sorts, so many are needed; of fields, the first so many */
    guint8 exact;         /* no more terms than `least` */
    const guint8 *fields; /* the Tags allowed inside; TAG_NONE ends them */
    const char *const *words; /* NULL ends them */
} Production;

extern const Production productions[N_TAGS];

/* Words, by LggStop from LGG_STOP_DONE, by LggExtent, by LggError and by LawOrigin. */
extern const char *const stop_words[];
extern const char *const extent_words[];
extern const char *const error_words[];
extern const char *const origin_words[];
/* By NumeralPart, from NUMERAL_ZERO. */
extern const char *const numeral_words[];

#endif
