/* TPTP's arithmetic in SMT-LIB's, which has fewer operations and no rationals.
 *
 * A rational becomes a Real of which script_is_rational() holds. Both languages leave the result of
 * a division by zero open. Where an operation is made of others, a new function gives that result,
 * so that it stays independent of theirs. */
#include "core/terms/sort.h"
#include "formats/tptp/arithmetic.h"
#include "formats/tptp/lexer.h"
#include "script.h"

/* SMT-LIB has no exponents. */
enum {
    MAX_EXPONENT = 10000
};

/* Building */

static LggTerm unary(LggStore *store, const char *name, LggTerm operand, const char *result)
{
    return script_apply(store, SYMBOL_BUILTIN, name, &operand, 1, sort_intern(store, result));
}

static LggTerm binary(LggStore *store, const char *name, LggTerm left, LggTerm right)
{
    return script_apply(store, SYMBOL_BUILTIN, name, (LggTerm[]){left, right}, 2,
                        head_sort(store, left));
}

static LggTerm compare(LggStore *store, const char *name, LggTerm left, LggTerm right)
{
    return script_apply(store, SYMBOL_BUILTIN, name, (LggTerm[]){left, right}, 2,
                        sort_intern(store, "Bool"));
}

static LggTerm choose(LggStore *store, LggTerm condition, LggTerm then, LggTerm otherwise)
{
    return script_apply(store, SYMBOL_BUILTIN, "ite", (LggTerm[]){condition, then, otherwise}, 3,
                        head_sort(store, then));
}

static LggTerm minus(LggStore *store, LggTerm operand)
{
    return script_apply(store, SYMBOL_BUILTIN, "-", &operand, 1, head_sort(store, operand));
}

static LggTerm literal(LggStore *store, const char *text)
{
    return script_apply(store, SYMBOL_LITERAL, text, NULL, 0,
                        sort_intern(store, strchr(text, '.') ? "Real" : "Int"));
}

static gboolean is_integer(LggStore *store, LggTerm term)
{
    return head_sort(store, term) == sort_intern(store, "Int");
}

static LggTerm zero_like(LggStore *store, LggTerm term)
{
    return literal(store, is_integer(store, term) ? "0" : "0.0");
}

static LggTerm to_real(LggStore *store, LggTerm term)
{
    return is_integer(store, term) ? unary(store, "to_real", term, "Real") : term;
}

LggTerm script_is_rational(LggStore *store, LggTerm real)
{
    /* No variable of TPTP has this name. */
    LggTerm factor = store_variable(store, "n", 1, sort_intern(store, "Int"));
    LggTerm is_whole =
        unary(store, "is_int", binary(store, "*", to_real(store, factor), real), "Bool");
    LggTerm body = binary(store, "and", compare(store, ">", factor, literal(store, "0")), is_whole);
    return script_apply(store, SYMBOL_BINDER, "exists", (LggTerm[]){factor, body}, 2,
                        head_sort(store, body));
}

void script_state_rational(Draft *draft, LggSymbol function)
{
    LggStore *store = draft->store;
    guint arity = store_symbol(store, function)->arity;
    g_auto(Handles) variables = {0};
    for (guint i = 0; i < arity; i++)
        vector_push(&variables,
                    draft_variable(draft, i + 1, symbol_profile(store, function, 0)[i]));
    draft_add_axiom(
        draft, "rational",
        script_is_rational(store, store_apply(store, function, variables.items, arity)));
}

/* Numbers, given without a sign */

static LggTerm rational(LggStore *store, const char *text)
{
    g_auto(GStrv) parts = g_strsplit(text, "/", 2);
    g_autofree char *above = g_strconcat(parts[0], ".0", NULL);
    g_autofree char *below = g_strconcat(parts[1], ".0", NULL);
    if (g_str_equal(parts[1], "1"))
        return literal(store, above);
    return binary(store, "/", literal(store, above), literal(store, below));
}

static LggTerm real(Draft *draft, const char *text)
{
    g_autoptr(GString) digits = g_string_new_len(text, (gssize)strcspn(text, "E"));
    gint64 exponent = 0;
    if (text[digits->len] && !g_ascii_string_to_signed(text + digits->len + 1, 10, -MAX_EXPONENT,
                                                       MAX_EXPONENT, &exponent, NULL))
        draft_fail(draft, "SMT-LIB has no exponents, and %s is too long without one", text);
    gsize point = strcspn(digits->str, ".");
    number_place_point(g_string_erase(digits, (gssize)point, 1), (glong)point + exponent);
    return literal(draft->store, digits->str);
}

LggTerm script_number(Draft *draft, const char *text)
{
    g_autoptr(GString) number = g_string_new(text);
    if (!number_respell(number))
        draft_fail(draft, "%s is no number", text);
    const char *size = number->str + (number->str[0] == '-');
    LggTerm term = 0;
    if (strchr(size, '/'))
        term = rational(draft->store, size);
    else
        term = strchr(size, '.') ? real(draft, size) : literal(draft->store, size);
    return size == number->str ? term : minus(draft->store, term);
}

/* Rounding, which keeps the sort */

static LggTerm round_down(LggStore *store, LggTerm number)
{
    return to_real(store, unary(store, "to_int", number, "Int"));
}

static LggTerm round_up(LggStore *store, LggTerm number)
{
    return minus(store, round_down(store, minus(store, number)));
}

/* A half goes to the even neighbour. */
static LggTerm round_to_nearest(LggStore *store, LggTerm number)
{
    LggTerm raised = binary(store, "+", number, literal(store, "0.5"));
    LggTerm above = unary(store, "to_int", raised, "Int");
    LggTerm one = literal(store, "1");
    LggTerm is_odd = compare(store, "=", binary(store, "mod", above, literal(store, "2")), one);
    LggTerm goes_down = binary(store, "and", unary(store, "is_int", raised, "Bool"), is_odd);
    return to_real(store, choose(store, goes_down, binary(store, "-", above, one), above));
}

static LggTerm rounded(LggStore *store, Arithmetic operation, LggTerm number)
{
    if (is_integer(store, number))
        return number;
    if (operation == ARITHMETIC_FLOOR)
        return round_down(store, number);
    if (operation == ARITHMETIC_CEILING)
        return round_up(store, number);
    if (operation == ARITHMETIC_ROUND)
        return round_to_nearest(store, number);
    return choose(store, compare(store, ">=", number, zero_like(store, number)),
                  round_down(store, number), round_up(store, number));
}

/* Division */

/* `operation` is one of the three integral quotients. */
static LggTerm whole_quotient(LggStore *store, Arithmetic operation, LggTerm above, LggTerm below)
{
    LggTerm zero = zero_like(store, above);
    LggTerm by_positive = compare(store, ">", below, zero);
    if (!is_integer(store, above)) {
        LggTerm exact = binary(store, "/", above, below);
        if (operation == ARITHMETIC_QUOTIENT_E)
            return choose(store, by_positive, round_down(store, exact), round_up(store, exact));
        return rounded(store,
                       operation == ARITHMETIC_QUOTIENT_F ? ARITHMETIC_FLOOR : ARITHMETIC_TRUNCATE,
                       exact);
    }
    LggTerm euclidean = binary(store, "div", above, below);
    if (operation == ARITHMETIC_QUOTIENT_F)
        return choose(store, by_positive, euclidean,
                      binary(store, "div", minus(store, above), minus(store, below)));
    return choose(store, compare(store, ">=", above, zero), euclidean,
                  minus(store, binary(store, "div", minus(store, above), below)));
}

static LggTerm divide(LggStore *store, Arithmetic operation, LggTerm above, LggTerm below)
{
    if (operation == ARITHMETIC_QUOTIENT)
        return binary(store, "/", to_real(store, above), to_real(store, below));
    if (operation < ARITHMETIC_REMAINDER_E)
        return whole_quotient(store, operation, above, below);
    Arithmetic quotient = operation - ARITHMETIC_REMAINDER_E + ARITHMETIC_QUOTIENT_E;
    return binary(store, "-", above,
                  binary(store, "*", below, whole_quotient(store, quotient, above, below)));
}

/* `value` where the operation is defined, and elsewhere a new function of its first operand. */
static LggTerm where_defined(Draft *draft, LggSymbol symbol, LggTerm operand, LggTerm is_defined,
                             LggTerm value)
{
    LggStore *store = draft->store;
    if (!handles_get(&draft->stand_ins, symbol)) {
        g_autofree char *name =
            g_strconcat("undefined_", store_symbol(store, symbol)->name + 1, NULL);
        LggSymbol function = draft_function(draft, name, 1);
        symbol_add_profile(store, function, (Sort[]){head_sort(store, operand)},
                           head_sort(store, value));
        if (symbol_sort(store, symbol) == sort_lookup(store, TPTP_RAT_TYPE))
            script_state_rational(draft, function);
        handles_set(&draft->stand_ins, symbol, function);
    }
    return choose(store, is_defined, value,
                  store_apply(store, draft->stand_ins.items[symbol], &operand, 1));
}

static LggTerm division(Draft *draft, Arithmetic operation, LggTerm term, const LggTerm *args)
{
    LggStore *store = draft->store;
    if (is_integer(store, args[0]) &&
        (operation == ARITHMETIC_QUOTIENT_E || operation == ARITHMETIC_REMAINDER_E))
        return binary(store, operation == ARITHMETIC_QUOTIENT_E ? "div" : "mod", args[0], args[1]);
    LggTerm value = divide(store, operation, args[0], args[1]);
    const Symbol *divisor = term_head(store, term_arg(store, term, 1));
    char first_significant = divisor->name[strspn(divisor->name, "-0.")];
    if ((divisor->kind == SYMBOL_LITERAL && g_ascii_isdigit(first_significant)) ||
        (operation == ARITHMETIC_QUOTIENT &&
         head_sort(store, term) == sort_lookup(store, TPTP_REAL_TYPE)))
        return value;
    return where_defined(draft, term_symbol(store, term), args[0],
                         compare(store, "distinct", args[1], zero_like(store, args[1])), value);
}

/* Conversions */

static LggTerm convert(Draft *draft, Arithmetic operation, LggTerm term, LggTerm number)
{
    LggStore *store = draft->store;
    LggTerm operand = term_arg(store, term, 0);
    gboolean is_rational = head_sort(store, operand) != sort_lookup(store, TPTP_REAL_TYPE) ||
                           term_head(store, operand)->kind == SYMBOL_LITERAL;
    LggTerm truth =
        script_apply(store, SYMBOL_BUILTIN, "true", NULL, 0, sort_intern(store, "Bool"));
    if (operation == ARITHMETIC_IS_INT)
        return is_integer(store, number) ? truth : unary(store, "is_int", number, "Bool");
    if (operation == ARITHMETIC_IS_RAT)
        return is_rational ? truth : script_is_rational(store, number);
    if (operation == ARITHMETIC_TO_INT)
        return is_integer(store, number) ? number : unary(store, "to_int", number, "Int");
    if (operation == ARITHMETIC_TO_REAL || is_rational)
        return to_real(store, number);
    return where_defined(draft, term_symbol(store, term), number, script_is_rational(store, number),
                         number);
}

LggTerm script_arithmetic(Draft *draft, LggTerm term, const LggTerm *args)
{
    static const char *const names[] = {
        [ARITHMETIC_LESS] = "<",       [ARITHMETIC_LESSEQ] = "<=", [ARITHMETIC_GREATER] = ">",
        [ARITHMETIC_GREATEREQ] = ">=", [ARITHMETIC_SUM] = "+",     [ARITHMETIC_DIFFERENCE] = "-",
        [ARITHMETIC_PRODUCT] = "*"};
    LggStore *store = draft->store;
    Arithmetic operation = arithmetic_of(store, term_symbol(store, term));
    if (operation < ARITHMETIC_SUM)
        return compare(store, names[operation], args[0], args[1]);
    if (operation < ARITHMETIC_QUOTIENT)
        return binary(store, names[operation], args[0], args[1]);
    if (operation < ARITHMETIC_UMINUS)
        return division(draft, operation, term, args);
    if (operation == ARITHMETIC_UMINUS)
        return minus(store, args[0]);
    if (operation == ARITHMETIC_ABS)
        return choose(store, compare(store, ">=", args[0], zero_like(store, args[0])), args[0],
                      minus(store, args[0]));
    return operation < ARITHMETIC_IS_INT ? rounded(store, operation, args[0])
                                         : convert(draft, operation, term, args[0]);
}
