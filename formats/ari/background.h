/* The sorts and symbols of the background theories that a logically constrained system may import:
 * Core, Ints, Reals, Reals_Ints and FixedSizeBitVectors. Each is named by its text, such as
 * `(_ BitVec 8)` or `(_ extract 3 0)`. */
#ifndef LGG_ARI_BACKGROUND_H
#define LGG_ARI_BACKGROUND_H

#include "formats/document.h"

/* What an argument or a result may be. */
typedef enum {
    TYPE_BOOL,
    TYPE_INT,
    TYPE_REAL,
    TYPE_ANY,     /* all arguments have one sort, as with the next two */
    TYPE_NUMBER,  /* Int or Real */
    TYPE_BITS,    /* a bit vector */
    TYPE_WIDTHS,  /* bit vectors, each of any width */
    TYPE_CHOICE,  /* a Bool, and then two of one sort */
    TYPE_SAME,    /* of a result: that of the last argument */
    TYPE_RESIZED, /* of a result: a bit vector, whose width background_width() gives */
} BackgroundType;

typedef struct {
    const char *names; /* with a space on both sides of each */
    guint min_args, max_args;
    BackgroundType args, result;
    gboolean commutes;
    gboolean associates; /* it then has arity 2, and its applications may have more arguments */
    guint n_indices;
} BackgroundSymbol;

/* NULL if no theory has the name. */
const BackgroundSymbol *background_find_symbol(const char *name);
/* The width of a result of TYPE_RESIZED, from the indices and the sum of the arguments' widths; 0
 * if they do not fit. */
guint64 background_width(const char *name, const guint *indices, guint64 total);

/* "Int" or "Real" for a theory that has numerals, "" for any other, and NULL for an unknown one. */
const char *background_numbers(const char *theory);
gboolean background_has_sort(const char *name);
Sort background_bit_vector(LggStore *store, guint64 width);
/* 0 unless the sort is a bit vector's. */
guint64 background_bit_width(const LggStore *store, Sort sort);
/* Whether the sort is of TYPE_NUMBER, TYPE_BITS or TYPE_WIDTHS; TRUE for other types. */
gboolean background_admits(const LggStore *store, BackgroundType type, Sort sort);

typedef enum {
    LITERAL_NONE,
    LITERAL_NUMERAL, /* 7, or -7 as the Termination Problem Database writes it */
    LITERAL_DECIMAL,
    LITERAL_BITS,
} LiteralKind;

LiteralKind background_literal(const char *name);

/* The one symbol with this kind, name and profile, which has `arity` sorts and then the result. */
LggSymbol background_symbol(LggStore *store, SymbolKind kind, const char *name, const Sort *profile,
                            guint arity);
LggTerm background_constant(LggStore *store, SymbolKind kind, const char *name, const char *sort);
/* Adds the laws of `symbol`, which is an instance of `known`. */
void background_add_laws(Document *document, const BackgroundSymbol *known, LggSymbol symbol);

#endif
