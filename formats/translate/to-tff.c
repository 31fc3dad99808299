/* A script with integers or reals becomes a typed problem: its arithmetic gets TPTP's words, and
 * later its sorts get TPTP's names. */
#include "core/signature.h"
#include "core/terms/sort.h"
#include "formats/inventory.h"
#include "formats/smtlib/smtlib.h"
#include "formats/tptp/arithmetic.h"
#include "formats/tptp/lexer.h"
#include "script.h"

#define DIVISIBLE "(_ divisible "

/* Arithmetic */

static gboolean is_number_sort(const LggStore *store, Sort sort)
{
    return sort && (sort == sort_lookup(store, "Int") || sort == sort_lookup(store, "Real"));
}

/* The operation that an application of SMT-LIB is, if it is over numbers. */
static Arithmetic operation_of(const LggStore *store, LggTerm term)
{
    static const struct {
        const char *name;
        guint n_args;
        Arithmetic operation;
        const char *operand; /* NULL if it may be either sort */
    } operators[] = {
        {"<", 2, ARITHMETIC_LESS, NULL},
        {"<=", 2, ARITHMETIC_LESSEQ, NULL},
        {">", 2, ARITHMETIC_GREATER, NULL},
        {">=", 2, ARITHMETIC_GREATEREQ, NULL},
        {"+", 2, ARITHMETIC_SUM, NULL},
        {"*", 2, ARITHMETIC_PRODUCT, NULL},
        {"-", 2, ARITHMETIC_DIFFERENCE, NULL},
        {"-", 1, ARITHMETIC_UMINUS, NULL},
        {"/", 2, ARITHMETIC_QUOTIENT, "Real"},
        {"div", 2, ARITHMETIC_QUOTIENT_E, "Int"},
        {"mod", 2, ARITHMETIC_REMAINDER_E, "Int"},
        {"abs", 1, ARITHMETIC_ABS, NULL},
        {"to_real", 1, ARITHMETIC_TO_REAL, NULL},
        {"to_int", 1, ARITHMETIC_TO_INT, NULL},
        {"is_int", 1, ARITHMETIC_IS_INT, NULL},
    };
    const Symbol *head = term_head(store, term);
    guint n_args = term_n_args(store, term);
    Sort sort = n_args > 0 ? head_sort(store, term_arg(store, term, 0)) : 0;
    if (head->kind != SYMBOL_BUILTIN || !is_number_sort(store, sort) ||
        sort != head_sort(store, term_arg(store, term, n_args - 1)))
        return ARITHMETIC_NONE;
    for (gsize i = 0; i < G_N_ELEMENTS(operators); i++)
        if (operators[i].n_args == n_args && g_str_equal(operators[i].name, head->name) &&
            (!operators[i].operand || sort == sort_lookup(store, operators[i].operand)))
            return operators[i].operation;
    return ARITHMETIC_NONE;
}

static gboolean is_number(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    return head->kind == SYMBOL_LITERAL && is_number_sort(store, head_sort(store, term)) &&
           tptp_is_number(tptp_classify(head->name));
}

static LggTerm number(LggStore *store, const char *sign, const char *digits, Sort sort)
{
    g_autoptr(GString) text = g_string_append(g_string_new(sign), digits);
    if (sort == sort_lookup(store, "Real") && !strchr(digits, '.'))
        g_string_append(text, ".0");
    number_respell(text);
    return script_apply(store, SYMBOL_LITERAL, text->str, NULL, 0, sort);
}

static LggTerm operate(LggStore *store, Arithmetic operation, const LggTerm *args, Sort result)
{
    return script_apply(store, SYMBOL_BUILTIN, arithmetic_name(operation), args,
                        arithmetic_arity(operation), result);
}

/* Few provers know `$abs`. */
static LggTerm absolute(LggStore *store, LggTerm operand)
{
    Sort sort = head_sort(store, operand);
    LggTerm sides[] = {operand, number(store, "", "0", sort)};
    LggTerm parts[] = {operate(store, ARITHMETIC_GREATEREQ, sides, sort_intern(store, "Bool")),
                       operand, operate(store, ARITHMETIC_UMINUS, &operand, sort)};
    return script_apply(store, SYMBOL_BUILTIN, "ite", parts, 3, sort);
}

/* The digits of n in `((_ divisible n) x)`, to be released with g_free(); or NULL. */
static char *divisor_of(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    if (head->kind != SYMBOL_BUILTIN || term_n_args(store, term) != 1 ||
        !g_str_has_prefix(head->name, DIVISIBLE) ||
        head_sort(store, term_arg(store, term, 0)) != sort_lookup(store, "Int"))
        return NULL;
    const char *digits = head->name + strlen(DIVISIBLE);
    return *skip_digits(digits) == ')' && *digits != ')' ? g_strndup(digits, strlen(digits) - 1)
                                                         : NULL;
}

static LggTerm divisible(LggStore *store, LggTerm operand, const char *divisor)
{
    Sort sort = head_sort(store, operand);
    LggTerm operands[] = {operand, number(store, "", divisor, sort)};
    LggTerm sides[] = {operate(store, ARITHMETIC_REMAINDER_E, operands, sort),
                       number(store, "", "0", sort)};
    return script_apply(store, SYMBOL_BUILTIN, "=", sides, 2, sort_intern(store, "Bool"));
}

static LggTerm respell(gpointer data, LggTerm term, Position position G_GNUC_UNUSED,
                       const LggTerm *args)
{
    const Draft *draft = data;
    LggStore *store = draft->store;
    Sort sort = head_sort(store, term);
    if (is_number(store, term))
        return number(store, "", term_head(store, term)->name, sort);
    g_autofree char *divisor = divisor_of(store, term);
    if (divisor)
        return divisible(store, args[0], divisor);
    Arithmetic operation = operation_of(store, term);
    if (operation == ARITHMETIC_UMINUS && is_number(store, args[0]) &&
        term_head(store, args[0])->name[0] != '-')
        return number(store, "-", term_head(store, args[0])->name, sort);
    if (operation == ARITHMETIC_ABS)
        return absolute(store, args[0]);
    return operation ? operate(store, operation, args, sort) : draft_rebuild(draft, term, args);
}

gboolean script_respell_arithmetic(Draft *draft)
{
    return draft_map_terms(draft, respell, draft);
}

gboolean script_is_tptp_arithmetic(const LggStore *store, LggTerm term)
{
    return is_number(store, term) || arithmetic_of(store, term_symbol(store, term));
}

/* Whether TPTP has a way to say what the term's head does. */
static gboolean is_expressible(const LggStore *store, LggTerm term)
{
    static const char *const core[] = {"true", "false",  "not",    "and", "or",
                                       "=>",   "xor",    "=",      "ite", "distinct",
                                       "!",    "forall", "exists", NULL};
    const Symbol *head = term_head(store, term);
    g_autofree char *divisor = divisor_of(store, term);
    return head->kind == SYMBOL_FUNCTION || head->kind == SYMBOL_VARIABLE ||
           g_strv_contains(core, head->name) || smtlib_is_attribute(store, term) ||
           is_number(store, term) || operation_of(store, term) || divisor;
}

gboolean script_needs_types(const Draft *draft)
{
    g_auto(Handles) subterms = {0};
    inventory_subterms(draft->document, &subterms);
    gboolean has_numbers = FALSE;
    gboolean all_expressible = TRUE;
    for (gsize i = 0; i < subterms.length; i++) {
        has_numbers |= is_number_sort(draft->store, head_sort(draft->store, subterms.items[i]));
        all_expressible = all_expressible && is_expressible(draft->store, subterms.items[i]);
    }
    return has_numbers && (all_expressible || !draft_holds_answers(draft));
}

/* Types */

typedef struct {
    Draft *draft;
    gboolean has_formulas_in_terms; /* else Bool is a type like any other */
    Handles types;                  /* by sort */
    Handles symbols[2];             /* by position and symbol */
} Typing;

/* A word like the sort's name that nothing has yet: types and functions share their names. */
static Sort new_type(LggStore *store, const char *name)
{
    name += strspn(name, "(|");
    g_autofree char *stem = g_strcanon(g_strndup(name, strcspn(name, ")|")),
                                       G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS, '_');
    stem[0] = g_ascii_tolower(stem[0]);
    const char *initial = g_ascii_isalpha(stem[0]) ? "" : "t";
    g_autoptr(GString) word = g_string_append(g_string_new(initial), stem);
    for (guint n = 1; store_lookup(store, word->str, word->len); n++)
        g_string_printf(word, "%s%s_type%u", initial, stem, n);
    store_intern(store, SYMBOL_FUNCTION, word->str, word->len, 0); /* now it is taken */
    return sort_intern(store, word->str);
}

static Sort type_for(Typing *typing, Sort sort)
{
    LggStore *store = typing->draft->store;
    if (!sort)
        return sort_intern(store, TPTP_INDIVIDUAL);
    if (!handles_get(&typing->types, sort)) {
        const char *name = sort_name(store, sort);
        Sort type = 0;
        if (is_number_sort(store, sort))
            type = sort_intern(store, g_str_equal(name, "Int") ? TPTP_INT_TYPE : TPTP_REAL_TYPE);
        else if (typing->has_formulas_in_terms && g_str_equal(name, "Bool"))
            type = sort_intern(store, TPTP_BOOL);
        else
            type = new_type(store, name);
        handles_set(&typing->types, sort, type);
    }
    return typing->types.items[sort];
}

static LggSymbol typed_symbol(Typing *typing, LggSymbol symbol, Position position)
{
    LggStore *store = typing->draft->store;
    Symbol old = *store_symbol(store, symbol);
    g_auto(Handles) profile = {0};
    for (guint i = 0; i <= old.arity; i++) {
        Sort sort = old.profile ? symbol_profile(store, symbol, 0)[i] : 0;
        vector_push(&profile, i == old.arity && position == AS_FORMULA
                                  ? sort_intern(store, TPTP_BOOL)
                                  : type_for(typing, sort));
    }
    if (old.kind != SYMBOL_FUNCTION)
        return sorted_symbol(store, old.kind, old.name, profile.items, old.arity,
                             vector_last(&profile));
    LggSymbol function = draft_function(typing->draft, old.name, old.arity);
    symbol_add_profile(store, function, profile.items, vector_last(&profile));
    return function;
}

/* Solvers let a Real stand where an Int is declared. */
static void check_numbers(Draft *draft, LggTerm term)
{
    const LggStore *store = draft->store;
    const Symbol *head = term_head(store, term);
    for (guint i = 0; head->profile && i < MIN(head->arity, term_n_args(store, term)); i++) {
        Sort given = head_sort(store, term_arg(store, term, i));
        if (is_number_sort(store, given) &&
            given != symbol_profile(store, term_symbol(store, term), 0)[i])
            draft_fail(draft, "TPTP cannot mix integers and reals, as under '%s'", head->name);
    }
}

static LggTerm give_type(gpointer data, LggTerm term, Position position, const LggTerm *args)
{
    Typing *typing = data;
    Draft *draft = typing->draft;
    if (connective_of(draft->store, term))
        return draft_rebuild(draft, term, args);
    check_numbers(draft, term);
    position = typing->has_formulas_in_terms ? AS_TERM : position;
    LggSymbol symbol = term_symbol(draft->store, term);
    if (!handles_get(&typing->symbols[position], symbol))
        handles_set(&typing->symbols[position], symbol, typed_symbol(typing, symbol, position));
    return draft_reapply(draft, typing->symbols[position].items[symbol], term, args);
}

gboolean script_give_types(Draft *draft)
{
    Typing typing = {.draft = draft, .has_formulas_in_terms = draft_holds_answers(draft)};
    gboolean ok = draft_map(draft, give_type, &typing);
    handles_clear(&typing.types);
    handles_clear(&typing.symbols[AS_TERM]);
    handles_clear(&typing.symbols[AS_FORMULA]);
    attributes_add(&draft->document->attributes, TPTP_TYPED, "yes");
    return ok;
}
