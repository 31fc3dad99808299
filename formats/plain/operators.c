#include "operators.h"

#include "letters.h"

#include <string.h>

#define INFIX(name, level)                                                                         \
    {                                                                                              \
        name, sizeof(name) - 1, level, LEVEL_NONE                                                  \
    }
#define PREFIX(name, level)                                                                        \
    {                                                                                              \
        name, sizeof(name) - 1, LEVEL_NONE, level                                                  \
    }

/* clang-format off */
const PlainOperator plain_operators[] = {
    INFIX("*", LEVEL_PRODUCT), INFIX("/", LEVEL_PRODUCT),
    INFIX("+", LEVEL_SUM), {"-", 1, LEVEL_SUM, LEVEL_PREFIX},
    INFIX("&", LEVEL_AND), INFIX("|", LEVEL_OR),
    INFIX("=", LEVEL_EQUATION), INFIX("->", LEVEL_RULE),

    INFIX("^", LEVEL_POWER), INFIX("**", LEVEL_POWER),
    PREFIX("!", LEVEL_PREFIX), PREFIX("~", LEVEL_PREFIX), PREFIX("¬", LEVEL_PREFIX),
    INFIX("mod", LEVEL_PRODUCT), INFIX("div", LEVEL_PRODUCT), INFIX("×", LEVEL_PRODUCT),
    INFIX("·", LEVEL_PRODUCT), INFIX("∘", LEVEL_PRODUCT), INFIX("∩", LEVEL_PRODUCT),
    INFIX("++", LEVEL_SUM), INFIX("⊕", LEVEL_SUM), INFIX("∪", LEVEL_SUM),
    INFIX("<<", LEVEL_SHIFT), INFIX(">>", LEVEL_SHIFT),
    INFIX("::", LEVEL_CONS),
    INFIX("<", LEVEL_ORDER), INFIX("<=", LEVEL_ORDER), INFIX("=<", LEVEL_ORDER),
    INFIX(">", LEVEL_ORDER), INFIX(">=", LEVEL_ORDER), INFIX("≤", LEVEL_ORDER),
    INFIX("≥", LEVEL_ORDER), INFIX("in", LEVEL_ORDER), INFIX("∈", LEVEL_ORDER),
    INFIX("⊆", LEVEL_ORDER),
    INFIX("==", LEVEL_IDENTITY), INFIX("!=", LEVEL_IDENTITY), INFIX("===", LEVEL_IDENTITY),
    INFIX("!==", LEVEL_IDENTITY), INFIX("<>", LEVEL_IDENTITY), INFIX("=/=", LEVEL_IDENTITY),
    INFIX("\\=", LEVEL_IDENTITY), INFIX("≠", LEVEL_IDENTITY),
    INFIX("&&", LEVEL_AND_THEN),
    INFIX("||", LEVEL_OR_ELSE),
    PREFIX("not", LEVEL_NOT),
    INFIX("and", LEVEL_CONJUNCTION), INFIX("/\\", LEVEL_CONJUNCTION), INFIX("∧", LEVEL_CONJUNCTION),
    INFIX("or", LEVEL_DISJUNCTION), INFIX("\\/", LEVEL_DISJUNCTION), INFIX("∨", LEVEL_DISJUNCTION),
    INFIX("xor", LEVEL_DISJUNCTION),
    INFIX("=>", LEVEL_IMPLICATION), INFIX("==>", LEVEL_IMPLICATION), INFIX("⇒", LEVEL_IMPLICATION),
    INFIX("→", LEVEL_IMPLICATION),
    INFIX("<=>", LEVEL_EQUIVALENCE), INFIX("⇔", LEVEL_EQUIVALENCE), INFIX("↔", LEVEL_EQUIVALENCE),
    INFIX("<->", LEVEL_BOTH_WAYS),
    INFIX(":=", LEVEL_ASSIGNMENT),
};
/* clang-format on */

G_STATIC_ASSERT(G_N_ELEMENTS(plain_operators) <= MOST_OPERATORS);

const guint8 plain_basic_signs[256] = {
    ['*'] = 1, ['/'] = 2, ['+'] = 3, ['-'] = 4, ['&'] = 5, ['|'] = 6, ['='] = 7};

const PlainOperator *operator_at(const char *text)
{
    const PlainOperator *longest = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(plain_operators); i++) {
        const PlainOperator *op = &plain_operators[i];
        if (*op->name == *text && strncmp(op->name, text, op->length) == 0 &&
            (!longest || op->length > longest->length) &&
            !(g_ascii_isalpha(*text) && continues_word(text + op->length)))
            longest = op;
    }
    return longest;
}
