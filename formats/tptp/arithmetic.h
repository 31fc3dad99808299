/* TPTP's numbers, and the `$` words that work on them. */
#ifndef LGG_TPTP_ARITHMETIC_H
#define LGG_TPTP_ARITHMETIC_H

#include "core/terms/store.h"

typedef enum {
    ARITHMETIC_NONE,
    ARITHMETIC_LESS, /* from here they take two arguments of one type */
    ARITHMETIC_LESSEQ,
    ARITHMETIC_GREATER,
    ARITHMETIC_GREATEREQ,
    ARITHMETIC_SUM,
    ARITHMETIC_DIFFERENCE,
    ARITHMETIC_PRODUCT,
    ARITHMETIC_QUOTIENT, /* from here the second is a divisor */
    ARITHMETIC_QUOTIENT_E,
    ARITHMETIC_QUOTIENT_T,
    ARITHMETIC_QUOTIENT_F,
    ARITHMETIC_REMAINDER_E,
    ARITHMETIC_REMAINDER_T,
    ARITHMETIC_REMAINDER_F,
    ARITHMETIC_UMINUS, /* from here they take one */
    ARITHMETIC_ABS,
    ARITHMETIC_FLOOR,
    ARITHMETIC_CEILING,
    ARITHMETIC_TRUNCATE,
    ARITHMETIC_ROUND,
    ARITHMETIC_IS_INT,
    ARITHMETIC_IS_RAT,
    ARITHMETIC_TO_INT,
    ARITHMETIC_TO_RAT,
    ARITHMETIC_TO_REAL,
    ARITHMETIC_END,
} Arithmetic;

const char *arithmetic_name(Arithmetic operation);
Arithmetic arithmetic_named(const char *name);
/* The operation that a symbol of a typed problem is. */
Arithmetic arithmetic_of(const LggStore *store, LggSymbol symbol);

static inline guint arithmetic_arity(Arithmetic operation)
{
    return operation < ARITHMETIC_UMINUS ? 2 : 1;
}

/* The name of the type that it gives for operands of the type `operand`, which may be `operand`
 * itself; or NULL unless that is a type of numbers. */
const char *arithmetic_result(Arithmetic operation, const char *operand);

/* Replaces the text of a number by the one spelling that lgg has for its value and type: `+1`,
 * `2/4` and `10.0e-1` become `1`, `1/2` and `1.0`. FALSE if it divides by zero. */
gboolean number_respell(GString *number);
/* Puts a point after `n_whole` of the digits, with zeros as needed on both its sides. */
void number_place_point(GString *digits, glong n_whole);

#endif
