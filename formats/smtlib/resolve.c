/* What an identifier means over given arguments: overloading, sort inference and its errors. */
#include "reader.h"

/* An application that is being resolved. */
typedef struct {
    Reader *reader;
    const Identifier *identifier;
    const Type *given;
    guint n_args;
    Handles bindings;
    Handles
        types; /* once it fits: the arguments, with Int made Real where need be, then the result */
} Call;

static void call_clear(Call *call)
{
    handles_clear(&call->bindings);
    handles_clear(&call->types);
}

/* Fitting a signature */

static Type pattern_at(const Call *call, Type signature, guint index)
{
    const LggStore *table = call->reader->table;
    return term_arg(table, signature, MIN(index, term_n_args(table, signature) - 2));
}

static void settle_arguments(Call *call, Type signature)
{
    Reader *reader = call->reader;
    call->types.length = 0;
    for (guint i = 0; i < call->n_args; i++) {
        Type type = call->given[i];
        if (type == reader->integer && signature &&
            smt_instantiate(reader, pattern_at(call, signature, i), &call->bindings) ==
                reader->real)
            type = reader->real;
        vector_push(&call->types, type);
    }
}

static gboolean fit_signature(Call *call, Type signature, gboolean variadic, gboolean any_sorts)
{
    Reader *reader = call->reader;
    guint arity = term_n_args(reader->table, signature) - 1;
    if (variadic ? call->n_args == 0 : call->n_args != arity)
        return FALSE;
    Type stated = call->identifier->result;
    if (stated && !smt_fit(reader, smt_result(reader, signature), stated, &call->bindings))
        return FALSE;
    for (guint i = 0; i < call->n_args && !any_sorts; i++)
        if (!smt_fit(reader, pattern_at(call, signature, i), call->given[i], &call->bindings))
            return FALSE;
    settle_arguments(call, signature);
    Type result =
        stated ? stated : smt_instantiate(reader, smt_result(reader, signature), &call->bindings);
    vector_push(&call->types, result);
    return TRUE;
}

static LggSymbol fitted_symbol(Call *call, SymbolKind kind, Name name, gboolean *made)
{
    Type signature = smt_list(call->reader, call->types.items, call->types.length);
    return smt_symbol(call->reader, kind, name, signature, made);
}

/* The identifier as it is to be written, with its `as` or without. */
static Name spelled(Call *call, gboolean qualified)
{
    const Identifier *identifier = call->identifier;
    if (identifier->result && qualified)
        return identifier->text;
    return smt_identifier_text(call->reader, identifier->name, identifier->indices);
}

/* The script's own functions */

/* Int and Real fit each other, so an exact fit must come first among overloads. */
static gboolean fits_exactly(const Call *call, Type signature)
{
    for (guint i = 0; i < call->n_args; i++)
        if (smt_instantiate(call->reader, pattern_at(call, signature, i), &call->bindings) !=
            call->given[i])
            return FALSE;
    return smt_instantiate(call->reader, smt_result(call->reader, signature), &call->bindings) ==
           vector_last(&call->types);
}

static const Function *fit_function(Call *call, const Binding *binding, gboolean exactly)
{
    const Function *function = &call->reader->declared.items[binding->value];
    call->bindings.length = 0;
    gboolean fits = fit_signature(call, function->signature, FALSE, FALSE) &&
                    (!exactly || fits_exactly(call, function->signature));
    return fits ? function : NULL;
}

static const Function *first_that_fits(Call *call, gboolean exactly)
{
    const Scope *scope = &call->reader->functions;
    const Function *function = NULL;
    for (const Binding *binding = scope_find(scope, call->identifier->name); binding && !function;
         binding = scope_older(scope, binding))
        function = fit_function(call, binding, exactly);
    return function;
}

/* The declaration over exactly the given sorts, and with the result that `as` states; or NULL. */
static const Binding *find_exact(const Call *call)
{
    Reader *reader = call->reader;
    Name name = call->identifier->name;
    if (!call->identifier->result)
        return scope_find(&reader->domains,
                          store_apply(reader->table, name, call->given, call->n_args));
    g_auto(Handles) types = {0};
    handles_append(&types, call->given, call->n_args);
    vector_push(&types, call->identifier->result);
    Type signature = smt_list(reader, types.items, types.length);
    return scope_find(&reader->signatures, store_apply(reader->table, name, &signature, 1));
}

/* Only sort parameters, and an Int given for a Real, need a search through the overloads. */
static const Function *choose_function(Call *call)
{
    const Binding *exact = find_exact(call);
    const Function *function =
        exact ? fit_function(call, exact, TRUE) : first_that_fits(call, TRUE);
    return function ? function : first_that_fits(call, FALSE);
}

/* Whether the arguments alone would leave the result of the chosen function open. */
static gboolean needs_qualifier(const Call *call, const Function *function)
{
    Reader *reader = call->reader;
    LggTerm domain = store_apply(reader->table, call->identifier->name, call->given, call->n_args);
    const Binding *alike = scope_find(&reader->domains, domain);
    if (alike && alike->older)
        return TRUE;
    g_auto(Handles) bindings = {0};
    for (guint i = 0; i < call->n_args; i++)
        smt_fit(reader, pattern_at(call, function->signature, i), call->given[i], &bindings);
    return smt_instantiate(reader, smt_result(reader, function->signature), &bindings) !=
           call->identifier->result;
}

/* z3's `is-c` is the standard's `(_ is c)`. */
static Name tester_text(Reader *reader, Name tester)
{
    Name name = smt_intern(reader, smt_name(reader, tester) + strlen(SMT_TESTER_PREFIX));
    Type constructor = store_constant(reader->table, name);
    return smt_identifier_text(reader, smt_intern(reader, "is"), smt_list(reader, &constructor, 1));
}

static LggSymbol resolve_function(Call *call)
{
    Reader *reader = call->reader;
    const Identifier *identifier = call->identifier;
    const Function *function = choose_function(call);
    if (!function)
        return 0;
    if (function->kind == FUNCTION_TESTER)
        return fitted_symbol(call, SYMBOL_BUILTIN, tester_text(reader, identifier->name), NULL);
    if (identifier->result && needs_qualifier(call, function))
        return fitted_symbol(call, SYMBOL_BUILTIN, spelled(call, TRUE), NULL);
    gboolean made = FALSE;
    LggSymbol symbol = fitted_symbol(call, SYMBOL_FUNCTION, identifier->name, &made);
    if (made && function->kind != FUNCTION_PLAIN && !reader->replaying)
        attributes_add(&document_declare(reader->document, symbol)->attributes, SMTLIB_DATATYPE,
                       "yes");
    return symbol;
}

/* The theories' operators */

static guint64 index_at(const Call *call, guint index)
{
    const Reader *reader = call->reader;
    Type indices = call->identifier->indices;
    if (index >= term_n_args(reader->table, indices))
        return G_MAXUINT64;
    return smt_number_value(reader, term_arg(reader->table, indices, index));
}

/* The width of the result, or 0 if the arguments or indices are wrong. */
static guint64 computed_width(const Call *call, ResultRule rule)
{
    guint64 width = 0;
    for (guint i = 0; i < call->n_args; i++) {
        if (!smt_width(call->reader, call->given[i]))
            return 0;
        width += smt_width(call->reader, call->given[i]);
    }
    if (rule == RESULT_CONCAT)
        return width;
    guint64 first = index_at(call, 0);
    if (first > G_MAXUINT32)
        return 0;
    if (rule == RESULT_EXTRACT)
        return first < width && index_at(call, 1) <= first ? first - index_at(call, 1) + 1 : 0;
    return rule == RESULT_EXTEND ? width + first : width * first;
}

/* 0 if the arguments or indices are wrong. */
static Type computed_result(Call *call, ResultRule rule)
{
    Reader *reader = call->reader;
    const Type *args = call->types.items;
    for (guint i = 0; i < call->n_args; i++)
        if (args[i] == reader->unknown)
            return reader->unknown;
    if (rule == RESULT_LAST)
        return args[call->n_args - 1];
    if (rule == RESULT_TUPLE)
        return store_apply(reader->table, smt_intern(reader, "Tuple"), args, call->n_args);
    if (rule == RESULT_COMPONENT)
        return index_at(call, 0) < term_n_args(reader->table, args[0])
                   ? term_arg(reader->table, args[0], (guint)index_at(call, 0))
                   : reader->unknown;
    if (rule == RESULT_FLOAT)
        return smt_indexed(reader, "FloatingPoint",
                           (Type[]){smt_number(reader, smt_width(reader, args[1])),
                                    smt_number(reader, smt_width(reader, args[2]) + 1)},
                           2);
    guint64 width = computed_width(call, rule);
    return width ? smt_indexed(reader, "BitVec", (Type[]){smt_number(reader, width)}, 1) : 0;
}

static gboolean fit_operator(Call *call, const Operator *known)
{
    Reader *reader = call->reader;
    Type indices = call->identifier->indices;
    if (!indices != !(known->flags & OPERATOR_INDEXED))
        return FALSE;
    call->bindings.length = 0;
    for (guint i = 0; i < MIN(term_n_args(reader->table, indices), 2); i++) {
        Type parameter = smt_parameter(reader, smt_intern(reader, i == 0 ? "i" : "j"));
        handles_append(&call->bindings, (Type[]){parameter, term_arg(reader->table, indices, i)},
                       2);
    }
    gboolean variadic = (known->flags & OPERATOR_VARIADIC) != 0;
    if (!fit_signature(call, smt_operator_signature(reader, known), variadic,
                       variadic && known->rule != RESULT_PATTERN))
        return FALSE;
    if (known->rule != RESULT_PATTERN)
        vector_last(&call->types) = computed_result(call, known->rule);
    Type number =
        smt_instantiate(reader, smt_parameter(reader, smt_intern(reader, "N")), &call->bindings);
    return vector_last(&call->types) &&
           (number == reader->unknown || number == reader->integer || number == reader->real);
}

/* Whether an operator's arguments alone would leave its result open, as with `const`. */
static gboolean operator_needs_qualifier(const Call *call, const Operator *known)
{
    Identifier bare = *call->identifier;
    bare.result = 0;
    Call trial = {call->reader, &bare, call->given, .n_args = call->n_args};
    gboolean is_settled = !(known->flags & OPERATOR_EXTENSION) && fit_operator(&trial, known) &&
                          vector_last(&trial.types) == call->identifier->result;
    call_clear(&trial);
    return !is_settled;
}

static LggSymbol operator_symbol(Call *call, const Operator *known)
{
    gboolean qualified = call->identifier->result && operator_needs_qualifier(call, known);
    gboolean made = FALSE;
    LggSymbol symbol = fitted_symbol(call, SYMBOL_BUILTIN, spelled(call, qualified), &made);
    const Type *types = call->types.items;
    if (made && call->n_args == 2 && types[0] == types[1] && types[0] != call->reader->unknown)
        vector_push(&call->reader->governed, (Governed){symbol, known});
    return symbol;
}

static LggSymbol resolve_operator(Call *call)
{
    const Identifier *identifier = call->identifier;
    const char *name = smt_name(call->reader, identifier->name);
    const Operator *known = smt_next_operator(name, NULL);
    gboolean lenient = !known && smt_is_extension(name);
    for (; known; known = smt_next_operator(name, known)) {
        if (fit_operator(call, known))
            return operator_symbol(call, known);
        lenient = lenient || (known->flags & OPERATOR_EXTENSION);
    }
    if (!lenient || smt_is_higher_order(name) ||
        scope_find(&call->reader->functions, identifier->name))
        return 0;
    settle_arguments(call, 0);
    vector_push(&call->types, identifier->result ? identifier->result : call->reader->unknown);
    return fitted_symbol(call, SYMBOL_BUILTIN, spelled(call, TRUE), NULL);
}

/* Errors */

static void append_types(Reader *reader, const Type *types, guint n_types, GString *out)
{
    enum {
        SHOWN = 8
    };
    g_string_append_c(out, '(');
    for (guint i = 0; i < MIN(n_types, SHOWN); i++)
        g_string_append_printf(out, "%s%s", i > 0 ? " " : "", smt_type_name(reader, types[i]));
    g_string_append(out, n_types > SHOWN ? " ...)" : ")");
}

static guint32 report_misfit(const Call *call)
{
    Reader *reader = call->reader;
    const Identifier *identifier = call->identifier;
    const char *name = smt_name(reader, identifier->name);
    guint32 declared = identifier->indices ? 0 : scope_get(&reader->functions, identifier->name);
    Type signature = reader->declared.items[declared].signature;
    guint arity = declared ? term_n_args(reader->table, signature) - 1 : 0;
    if (!declared && smt_is_higher_order(name))
        return smt_refuse_higher_order(reader, identifier->offset, "the operator", name);
    if (reader->higher_order && call->n_args < arity)
        return smt_refuse_higher_order(reader, identifier->offset, "a partial application of",
                                       name);
    if (!declared && !smt_next_operator(name, NULL))
        return lexer_fail(&reader->lexer, identifier->offset, LGG_ERROR_SYNTAX,
                          "'%s' is not declared", name);
    if (declared && call->n_args != arity)
        return lexer_fail(&reader->lexer, identifier->offset, LGG_ERROR_SYNTAX,
                          "'%s' takes %u argument%s, not %u", name, arity, arity == 1 ? "" : "s",
                          call->n_args);
    g_autoptr(GString) sorts = g_string_new(NULL);
    append_types(reader, call->given, call->n_args, sorts);
    if (declared) {
        g_string_append(sorts, "; it takes ");
        append_types(reader, term_args(reader->table, signature), arity, sorts);
    }
    return lexer_fail(&reader->lexer, identifier->offset, LGG_ERROR_SORT,
                      "'%s' does not apply to the sorts %s", smt_name(reader, identifier->text),
                      sorts->str);
}

/* Resolving */

/* `declaration` is the newest of the name, or 0 to look among the operators. */
static LggSymbol resolve(Reader *reader, const Identifier *identifier, guint32 declaration,
                         const LggTerm *args, guint n_args)
{
    if (reader->lexer.error)
        return 0;
    Handles *types = &reader->arg_types;
    types->length = 0;
    for (guint i = 0; i < n_args; i++)
        vector_push(types, smt_type_of(reader, args[i]));
    gsize slot = 2 * (gsize)store_apply(reader->table, identifier->text, types->items, n_args);
    LggSymbol symbol = handles_get(&reader->instances, slot);
    if (symbol && handles_get(&reader->instances, slot + 1) == declaration)
        return symbol;

    Call call = {reader, identifier, types->items, .n_args = n_args};
    symbol = declaration ? resolve_function(&call) : resolve_operator(&call);
    if (!symbol && !declaration)
        report_misfit(&call);
    call_clear(&call);
    handles_set(&reader->instances, slot + 1, declaration);
    handles_set(&reader->instances, slot, symbol);
    return symbol;
}

LggSymbol smt_resolve_function(Reader *reader, const Identifier *identifier, const LggTerm *args,
                               guint n_args)
{
    guint32 declaration = identifier->indices ? 0 : scope_get(&reader->functions, identifier->name);
    return declaration ? resolve(reader, identifier, declaration, args, n_args) : 0;
}

LggSymbol smt_resolve_operator(Reader *reader, const Identifier *identifier, const LggTerm *args,
                               guint n_args)
{
    return resolve(reader, identifier, 0, args, n_args);
}
