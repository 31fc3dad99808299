#include "arithmetic.h"

#include "tptp.h"

#include <gmp.h>

/* A real that needs more zeros than this beside its digits keeps an exponent. */
enum {
    MAX_ZEROS = 20
};

static const struct {
    const char *name;
    const char *result; /* NULL for the type of the operands */
} operations[ARITHMETIC_END] = {
    [ARITHMETIC_LESS] = {"$less", TPTP_BOOL},
    [ARITHMETIC_LESSEQ] = {"$lesseq", TPTP_BOOL},
    [ARITHMETIC_GREATER] = {"$greater", TPTP_BOOL},
    [ARITHMETIC_GREATEREQ] = {"$greatereq", TPTP_BOOL},
    [ARITHMETIC_SUM] = {"$sum", NULL},
    [ARITHMETIC_DIFFERENCE] = {"$difference", NULL},
    [ARITHMETIC_PRODUCT] = {"$product", NULL},
    [ARITHMETIC_QUOTIENT] = {"$quotient", NULL},
    [ARITHMETIC_QUOTIENT_E] = {"$quotient_e", NULL},
    [ARITHMETIC_QUOTIENT_T] = {"$quotient_t", NULL},
    [ARITHMETIC_QUOTIENT_F] = {"$quotient_f", NULL},
    [ARITHMETIC_REMAINDER_E] = {"$remainder_e", NULL},
    [ARITHMETIC_REMAINDER_T] = {"$remainder_t", NULL},
    [ARITHMETIC_REMAINDER_F] = {"$remainder_f", NULL},
    [ARITHMETIC_UMINUS] = {"$uminus", NULL},
    [ARITHMETIC_ABS] = {"$abs", NULL},
    [ARITHMETIC_FLOOR] = {"$floor", NULL},
    [ARITHMETIC_CEILING] = {"$ceiling", NULL},
    [ARITHMETIC_TRUNCATE] = {"$truncate", NULL},
    [ARITHMETIC_ROUND] = {"$round", NULL},
    [ARITHMETIC_IS_INT] = {"$is_int", TPTP_BOOL},
    [ARITHMETIC_IS_RAT] = {"$is_rat", TPTP_BOOL},
    [ARITHMETIC_TO_INT] = {"$to_int", TPTP_INT_TYPE},
    [ARITHMETIC_TO_RAT] = {"$to_rat", TPTP_RAT_TYPE},
    [ARITHMETIC_TO_REAL] = {"$to_real", TPTP_REAL_TYPE},
};

const char *arithmetic_name(Arithmetic operation)
{
    return operations[operation].name;
}

Arithmetic arithmetic_named(const char *name)
{
    for (Arithmetic each = ARITHMETIC_LESS; name[0] == '$' && each < ARITHMETIC_END; each++)
        if (g_str_equal(name, operations[each].name))
            return each;
    return ARITHMETIC_NONE;
}

Arithmetic arithmetic_of(const LggStore *store, LggSymbol symbol)
{
    const Symbol *head = store_symbol(store, symbol);
    Arithmetic operation = head->kind == SYMBOL_BUILTIN && head->profile
                               ? arithmetic_named(head->name)
                               : ARITHMETIC_NONE;
    return head->arity == arithmetic_arity(operation) ? operation : ARITHMETIC_NONE;
}

const char *arithmetic_result(Arithmetic operation, const char *operand)
{
    static const char *const numbers[] = {TPTP_INT_TYPE, TPTP_RAT_TYPE, TPTP_REAL_TYPE, NULL};
    if (!g_strv_contains(numbers, operand))
        return NULL;
    if (operation == ARITHMETIC_QUOTIENT && g_str_equal(operand, TPTP_INT_TYPE))
        return TPTP_RAT_TYPE;
    return operations[operation].result ? operations[operation].result : operand;
}

/* Numbers. The functions below take them without a sign. */

static void append_integer(GString *out, const mpz_t number)
{
    g_autofree char *digits = g_malloc(mpz_sizeinbase(number, 10) + 2);
    g_string_append(out, mpz_get_str(digits, 10, number));
}

static gboolean respell_rational(GString *number)
{
    mpq_t value;
    mpq_init(value);
    mpq_set_str(value, number->str, 10);
    gboolean is_number = mpz_sgn(mpq_denref(value)) != 0;
    if (is_number) {
        mpq_canonicalize(value);
        append_integer(g_string_truncate(number, 0), mpq_numref(value));
        append_integer(g_string_append_c(number, '/'), mpq_denref(value));
    }
    mpq_clear(value);
    return is_number;
}

void number_place_point(GString *digits, glong n_whole)
{
    g_autofree char *zeros = g_strnfill(n_whole < 1 ? (gsize)(1 - n_whole) : 0, '0');
    g_string_prepend(digits, zeros);
    n_whole = MAX(n_whole, 1);
    while (digits->len <= (gsize)n_whole)
        g_string_append_c(digits, '0');
    g_string_insert_c(digits, n_whole, '.');
}

static void respell_real(GString *number)
{
    gsize end = strcspn(number->str, "eE");
    gsize point = strcspn(number->str, ".eE");
    const char *exponent = number->str[end] ? number->str + end + 1 : "0";
    mpz_t n_whole; /* how many of the significant digits stand before the point */
    mpz_init_set_str(n_whole, exponent + (*exponent == '+'), 10);
    g_string_erase(g_string_truncate(number, end), (gssize)point, point < end);
    gsize n_zeros = strspn(number->str, "0");
    g_string_erase(number, 0, (gssize)n_zeros);
    mpz_add_ui(n_whole, n_whole, point);
    mpz_sub_ui(n_whole, n_whole, n_zeros);
    while (number->len > 0 && number->str[number->len - 1] == '0')
        g_string_truncate(number, number->len - 1);

    if (number->len == 0) {
        number_place_point(number, 1);
    } else if (mpz_cmp_si(n_whole, -MAX_ZEROS) >= 0 &&
               mpz_cmp_ui(n_whole, number->len + MAX_ZEROS) <= 0) {
        number_place_point(number, mpz_get_si(n_whole));
    } else {
        number_place_point(number, 1);
        mpz_sub_ui(n_whole, n_whole, 1);
        append_integer(g_string_append_c(number, 'E'), n_whole);
    }
    mpz_clear(n_whole);
}

gboolean number_respell(GString *number)
{
    gboolean is_negative = number->str[0] == '-';
    g_string_erase(number, 0, !g_ascii_isdigit(number->str[0]));
    if (strpbrk(number->str, ".eE"))
        respell_real(number);
    else if (!strchr(number->str, '/'))
        g_string_erase(number, 0, (gssize)MIN(strspn(number->str, "0"), number->len - 1));
    else if (!respell_rational(number))
        return FALSE;
    char first_significant = number->str[strspn(number->str, "0.")];
    if (is_negative && g_ascii_isdigit(first_significant))
        g_string_prepend_c(number, '-');
    return TRUE;
}
