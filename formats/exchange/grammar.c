#include "grammar.h"

const char *const stop_words[] = {"done",   "limit",     "max-size", "timeout",
                                  "memory", "cancelled", NULL};
const char *const extent_words[] = {"unknown", "finite", "infinite", NULL};
const char *const error_words[] = {"syntax",      "theory", "sort", "plugin",  "usage",
                                   "unsupported", "limit",  "io",   "unsound", NULL};
const char *const origin_words[] = {"declared", "detected", "builtin", NULL};
const char *const numeral_words[] = {"zero", "successor", "minus", "division", NULL};

static const char *const flag_words[] = {"yes", "no", NULL};
/* By LggNumbers, from LGG_NUMBERS_ATOMS. */
static const char *const numbers_words[] = {"atoms", "successors", NULL};
static const char *const claim_words[] = {"yes", "unknown", NULL};

#define IS(text, what) .name = (text), .length = sizeof(text) - 1, .content = CONTENT_##what
#define FIELDS(...) .fields = ((const guint8[]){__VA_ARGS__, TAG_NONE})
#define ENTRY .named = TRUE, .repeats = TRUE
#define SYMBOL                                                                                     \
    ENTRY, FIELDS(TAG_PROFILE, TAG_ARITY, TAG_NAME, TAG_VARIADIC, TAG_ITER, TAG_HIDDEN,            \
                  TAG_THEORY, TAG_IMPLICIT, TAG_ATTRIBUTE, TAG_NUMERAL)
#define ITEM(first)                                                                                \
    .repeats = TRUE, FIELDS(first, TAG_RIGHT, TAG_CONDITION, TAG_NAME, TAG_ROLE, TAG_ATTRIBUTE)

const Production productions[N_TAGS] = {
    [TAG_APP] = {IS("app", TERMS)},
    [TAG_VAR] = {IS("var", TERMS)},
    [TAG_LAW] = {IS("law", TERMS)},
    [TAG_BIND] = {IS("bind", TERMS)},

    [TAG_EXCHANGE] = {IS("exchange", FIELDS),
                      FIELDS(TAG_PROBLEM, TAG_ANSWER, TAG_ERROR, TAG_DOCUMENT, TAG_VERSION)},
    [TAG_VERSION] = {IS("version", NUMBER)},
    [TAG_PROBLEM] = {IS("problem", FIELDS), .least = 1,
                     FIELDS(TAG_TERMS, TAG_ID, TAG_THEORY, TAG_LIMIT, TAG_LINEAR, TAG_BEST,
                            TAG_CLOSEST, TAG_EFFORT, TAG_NUMBERS, TAG_ALGORITHM, TAG_MAX_SIZE,
                            TAG_TIMEOUT, TAG_SIGNATURE, TAG_SHARED, TAG_VERSION)},
    [TAG_ANSWER] = {IS("answer", FIELDS), .least = 4,
                    FIELDS(TAG_COUNT, TAG_STOPPED, TAG_COMPLETE, TAG_MINIMAL, TAG_SOLUTION, TAG_ID,
                           TAG_OPTIMAL, TAG_VERSION)},
    [TAG_ERROR] = {IS("error", FIELDS), .least = 2,
                   FIELDS(TAG_ERROR_KIND, TAG_MESSAGE, TAG_ID, TAG_LINE, TAG_COLUMN, TAG_VERSION)},
    [TAG_DOCUMENT] = {IS("document", FIELDS),
                      FIELDS(TAG_RULE, TAG_FORMULA, TAG_EQUATION, TAG_COMMAND, TAG_ITEM, TAG_THEORY,
                             TAG_LAWS, TAG_ATTRIBUTE, TAG_SIGNATURE, TAG_SHARED, TAG_ORIGIN,
                             TAG_VERSION)},

    [TAG_ID] = {IS("id", TEXT)},
    [TAG_TERMS] = {IS("terms", TERMS)},
    [TAG_THEORY] = {IS("theory", LAWS)},
    [TAG_SHARED] = {IS("shared", FIELDS), FIELDS(TAG_LET)},
    [TAG_LET] = {IS("let", TERMS), ENTRY, .least = 1, .exact = TRUE},
    [TAG_ALGORITHM] = {IS("algorithm", TEXT)},
    [TAG_LINEAR] = {IS("linear", WORD), .words = flag_words},
    [TAG_BEST] = {IS("best", WORD), .words = flag_words},
    [TAG_CLOSEST] = {IS("closest", WORD), .words = flag_words},
    [TAG_EFFORT] = {IS("effort", NUMBER)},
    [TAG_NUMBERS] = {IS("numbers", WORD), .words = numbers_words},
    [TAG_LIMIT] = {IS("limit", NUMBER)},
    [TAG_MAX_SIZE] = {IS("max-size", NUMBER)},
    [TAG_TIMEOUT] = {IS("timeout", SECONDS)},

    [TAG_SIGNATURE] = {IS("signature", FIELDS),
                       FIELDS(TAG_OP, TAG_VARIABLE, TAG_LITERAL, TAG_BUILTIN, TAG_BINDER, TAG_TOWER,
                              TAG_SORTS, TAG_SUBSORT, TAG_REDECLARE)},
    [TAG_SORTS] = {IS("sorts", SORTS), .repeats = TRUE, FIELDS(TAG_SORT)},
    [TAG_SUBSORT] = {IS("subsort", SORTS), .repeats = TRUE, .least = 2, FIELDS(TAG_SORT)},
    [TAG_OP] = {IS("op", FIELDS), SYMBOL},
    [TAG_LITERAL] = {IS("literal", FIELDS), SYMBOL},
    [TAG_BUILTIN] = {IS("builtin", FIELDS), SYMBOL},
    [TAG_BINDER] = {IS("binder", FIELDS), SYMBOL},
    [TAG_VARIABLE] = {IS("variable", FIELDS), ENTRY,
                      FIELDS(TAG_SORT, TAG_KIND, TAG_NAME, TAG_HIDDEN, TAG_IMPLICIT,
                             TAG_ATTRIBUTE)},
    [TAG_TOWER] = {IS("tower", FIELDS), ENTRY, .least = 2, FIELDS(TAG_BASE, TAG_HEIGHT)},
    [TAG_PROFILE] = {IS("profile", SORTS), .repeats = TRUE, .least = 1,
                     FIELDS(TAG_SORT, TAG_KIND, TAG_ANY)},
    [TAG_ARITY] = {IS("arity", NUMBER)},
    [TAG_VARIADIC] = {IS("variadic", WORD), .words = flag_words},
    [TAG_ITER] = {IS("iter", WORD), .words = flag_words},
    [TAG_NUMERAL] = {IS("numeral", WORD), .words = numeral_words},
    [TAG_NAME] = {IS("name", TEXT)},
    [TAG_HIDDEN] = {IS("hidden", WORD), .words = flag_words},
    [TAG_SORT] = {IS("sort", TEXT)},
    [TAG_KIND] = {IS("kind", TEXT)},
    [TAG_ANY] = {IS("any", TERMS), .exact = TRUE},
    [TAG_BASE] = {IS("base", TEXT)},
    [TAG_HEIGHT] = {IS("height", DIGITS)},

    [TAG_SOLUTION] = {IS("solution", FIELDS), .repeats = TRUE, .least = 1,
                      FIELDS(TAG_TERM, TAG_SUBSTITUTION, TAG_VARIABLE, TAG_DISTANCE)},
    [TAG_TERM] = {IS("term", TERMS), .least = 1, .exact = TRUE},
    [TAG_SUBSTITUTION] = {IS("substitution", BINDINGS), .repeats = TRUE},
    [TAG_DISTANCE] = {IS("distance", NUMBER)},
    [TAG_COUNT] = {IS("count", DIGITS), .words = extent_words},
    [TAG_STOPPED] = {IS("stopped", WORD), .words = stop_words},
    [TAG_COMPLETE] = {IS("complete", WORD), .words = claim_words},
    [TAG_MINIMAL] = {IS("minimal", WORD), .words = claim_words},
    [TAG_OPTIMAL] = {IS("optimal", WORD), .words = claim_words},
    [TAG_ERROR_KIND] = {IS("kind", WORD), .words = error_words},
    [TAG_MESSAGE] = {IS("message", TEXT)},
    [TAG_LINE] = {IS("line", NUMBER)},
    [TAG_COLUMN] = {IS("column", NUMBER)},

    [TAG_ORIGIN] = {IS("origin", TEXT)},
    [TAG_ATTRIBUTE] = {IS("attribute", TEXT), ENTRY},
    [TAG_IMPLICIT] = {IS("implicit", WORD), .words = flag_words},
    [TAG_REDECLARE] = {IS("redeclare", FIELDS), ENTRY, FIELDS(TAG_ATTRIBUTE)},
    [TAG_LAWS] = {IS("laws", FIELDS), .repeats = TRUE, .least = 2,
                  FIELDS(TAG_LAW_ORIGIN, TAG_THEORY, TAG_STATED_BY)},
    [TAG_LAW_ORIGIN] = {IS("origin", WORD), .words = origin_words},
    [TAG_STATED_BY] = {IS("stated-by", NUMBER)},
    [TAG_ITEM] = {IS("item", FIELDS), ITEM(TAG_TERM), .least = 1},
    [TAG_RULE] = {IS("rule", FIELDS), ITEM(TAG_LEFT), .least = 2},
    [TAG_EQUATION] = {IS("equation", FIELDS), ITEM(TAG_LEFT), .least = 2},
    [TAG_FORMULA] = {IS("formula", FIELDS), ITEM(TAG_TERM), .least = 1},
    [TAG_COMMAND] = {IS("command", FIELDS), ITEM(TAG_TERM)},
    [TAG_ROLE] = {IS("role", TEXT)},
    [TAG_LEFT] = {IS("left", TERMS), .least = 1, .exact = TRUE},
    [TAG_RIGHT] = {IS("right", TERMS), .least = 1, .exact = TRUE},
    [TAG_CONDITION] = {IS("condition", TERMS), .repeats = TRUE, .least = 2, .exact = TRUE},
};
