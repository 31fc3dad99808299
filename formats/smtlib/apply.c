/* What an identifier means over given arguments: overloading, sort inference and its errors. */
#include "reader.h"

/* An application that is being resolved. */
typedef struct {
    Reader *reader;
    const Identifier *identifier;
    const Type *given;
    guint n_args;
    Handles bindings;
    Handles types; /* once it fits: the arguments, with numerals settled, then the result */
} Call;

guint32 smt_refuse_higher_order(Reader *reader, gsize offset, const char *what, const char *name)
{
    return lexer_fail(&reader->lexer, offset, LGG_ERROR_UNSUPPORTED,
                      "higher-order input is not supported: %s '%s'", what, name);
}

/* Symbols */

/* A store that is older than the reader may have the symbol already. */
static LggSymbol find_in_store(const LggStore *store, SymbolKind kind, const char *name,
                               const Handles *sorts)
{
    LggSymbol at = store_lookup(store, name, strlen(name));
    for (; at; at = store_symbol(store, at)->homonym) {
        const Symbol *symbol = store_symbol(store, at);
        if (symbol->kind == kind && symbol->arity + 1 == sorts->length && symbol->profile &&
            !memcmp(symbol_profile(store, at, 0), sorts->items, sorts->length * sizeof(Sort)))
            return at;
    }
    return 0;
}

LggSymbol smt_symbol(Reader *reader, SymbolKind kind, Name name, Type signature, gboolean *made)
{
    LggTerm key = store_apply(reader->table, name, (Type[]){signature, reader->kinds[kind]}, 2);
    LggSymbol symbol = handles_get(&reader->symbols, key);
    if (made)
        *made = !symbol;
    if (symbol)
        return symbol;
    guint arity = term_n_args(reader->table, signature) - 1;
    g_auto(Handles) sorts = {0};
    handles_pad(&sorts, arity + 1);
    for (guint i = 0; i <= arity; i++)
        sorts.items[i] = smt_sort(reader, term_arg(reader->table, signature, i));
    const char *text = smt_name(reader, name);
    symbol = find_in_store(reader->store, kind, text, &sorts);
    if (!symbol) {
        symbol = store_overload(reader->store, kind, text, strlen(text), arity);
        symbol_add_profile(reader->store, symbol, sorts.items, sorts.items[arity]);
    }
    handles_set(&reader->symbols, key, symbol);
    handles_set(&reader->types, symbol, term_arg(reader->table, signature, arity));
    return symbol;
}

LggTerm smt_build(Reader *reader, SymbolKind kind, Name name, const LggTerm *args, guint n_args,
                  Type result)
{
    if (reader->lexer.error)
        return 0;
    Handles *types = &reader->arg_types;
    types->length = 0;
    for (guint i = 0; i < n_args; i++)
        vector_push(types, smt_type_of(reader, args[i]));
    vector_push(types, result);
    Type signature = smt_list(reader, types->items, types->length);
    return store_apply(reader->store, smt_symbol(reader, kind, name, signature, NULL), args,
                       n_args);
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
        if (type == reader->numeral) {
            gboolean real = signature && smt_instantiate(reader, pattern_at(call, signature, i),
                                                         &call->bindings) == reader->real;
            type = real ? reader->real : reader->integer;
        }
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

/* The whole identifier, as it is to be written. */
static Name spelled(Call *call)
{
    const Identifier *identifier = call->identifier;
    if (identifier->text != identifier->name)
        return identifier->text;
    g_autoptr(GString) text = g_string_new(NULL);
    const char *name = smt_name(call->reader, identifier->name);
    smt_append_symbol(text, name, strlen(name));
    return smt_intern(call->reader, text->str);
}

/* The script's own functions */

static gboolean has_parameters(Reader *reader, Type signature)
{
    return smt_instantiate(reader, signature, &(Handles){0}) == reader->unknown;
}

/* Int and Real fit each other, so an exact fit must come first among overloads. */
static gboolean fits_exactly(const Call *call, Type signature)
{
    Reader *reader = call->reader;
    for (guint i = 0; i < call->n_args; i++) {
        Type given = call->given[i] == reader->numeral ? reader->integer : call->given[i];
        if (smt_instantiate(reader, pattern_at(call, signature, i), &call->bindings) != given)
            return FALSE;
    }
    return smt_instantiate(reader, smt_result(reader, signature), &call->bindings) ==
           vector_last(&call->types);
}

static const Function *choose_function(Call *call, gboolean exactly)
{
    const Scope *scope = &call->reader->functions;
    const Binding *binding = scope_find(scope, call->identifier->name);
    for (; binding; binding = scope_older(scope, binding)) {
        const Function *function = &call->reader->declared.items[binding->value];
        call->bindings.length = 0;
        if (fit_signature(call, function->signature, FALSE, FALSE) &&
            (!exactly || fits_exactly(call, function->signature)))
            return function;
    }
    return NULL;
}

static LggSymbol resolve_function(Call *call)
{
    Reader *reader = call->reader;
    const Identifier *identifier = call->identifier;
    const Binding *newest = scope_find(&reader->functions, identifier->name);
    if (!newest || identifier->indices)
        return 0;
    const Function *function = newest->older ? choose_function(call, TRUE) : NULL;
    if (!function)
        function = choose_function(call, FALSE);
    if (!function)
        return 0;
    /* An `as` stays only where a solver needs it. */
    if (function->kind == FUNCTION_TESTER ||
        (identifier->result && (newest->older || has_parameters(reader, function->signature))))
        return fitted_symbol(call, SYMBOL_BUILTIN, spelled(call), NULL);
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

static LggSymbol operator_symbol(Call *call, const Operator *known)
{
    Type *types = call->types.items;
    gboolean uniform = call->n_args >= 2 && types[0] != call->reader->unknown;
    for (guint i = 1; i < call->n_args; i++)
        uniform = uniform && types[i] == types[0];
    if (uniform && (known->flags & OPERATOR_ASSOC)) {
        types[2] = vector_last(&call->types);
        call->types.length = 3;
    }
    gboolean made = FALSE;
    LggSymbol symbol = fitted_symbol(call, SYMBOL_BUILTIN, spelled(call), &made);
    if (made && uniform && call->types.length == 3)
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
    return fitted_symbol(call, SYMBOL_BUILTIN, spelled(call), NULL);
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

/* Applications */

static LggSymbol resolve(Reader *reader, const Identifier *identifier, gboolean builtin)
{
    Call call = {.reader = reader,
                 .identifier = identifier,
                 .given = reader->arg_types.items,
                 .n_args = (guint)reader->arg_types.length};
    LggSymbol symbol = builtin ? 0 : resolve_function(&call);
    if (!symbol)
        symbol = resolve_operator(&call);
    if (!symbol)
        report_misfit(&call);
    handles_clear(&call.bindings);
    handles_clear(&call.types);
    return symbol;
}

static void settle_numerals(Reader *reader, LggSymbol symbol, LggTerm *args, guint n_args)
{
    guint last = store_symbol(reader->store, symbol)->arity - 1;
    Sort real = handles_get(&reader->sorts, reader->real);
    for (guint i = 0; i < n_args; i++)
        if (symbol_profile(reader->store, symbol, 0)[MIN(i, last)] == real &&
            smt_is_numeral(reader, args[i]))
            args[i] = smt_numeral_to_real(reader, args[i]);
}

static LggTerm apply(Reader *reader, const Identifier *identifier, gboolean builtin, LggTerm *args,
                     guint n_args)
{
    if (reader->lexer.error)
        return 0;
    Handles *types = &reader->arg_types;
    gboolean has_numeral = FALSE;
    types->length = 0;
    for (guint i = 0; i < n_args; i++) {
        gboolean numeral = smt_is_numeral(reader, args[i]);
        vector_push(types, numeral ? reader->numeral : smt_type_of(reader, args[i]));
        has_numeral = has_numeral || numeral;
    }
    /* A quoted name may look like an indexed identifier, but it has a declaration. */
    guint32 function = builtin ? 0 : scope_get(&reader->functions, identifier->name);
    LggTerm key = store_apply(reader->table, identifier->text, types->items, n_args);
    LggSymbol symbol = handles_get(&reader->instances, 2 * (gsize)key);
    if (!symbol || handles_get(&reader->instances, 2 * (gsize)key + 1) != function) {
        symbol = resolve(reader, identifier, builtin);
        handles_set(&reader->instances, 2 * (gsize)key + 1, function);
        handles_set(&reader->instances, 2 * (gsize)key, symbol);
    }
    if (symbol && has_numeral)
        settle_numerals(reader, symbol, args, n_args);
    return symbol ? store_apply(reader->store, symbol, args, n_args) : 0;
}

LggTerm smt_apply(Reader *reader, const Identifier *identifier, LggTerm *args, guint n_args)
{
    return apply(reader, identifier, FALSE, args, n_args);
}

LggTerm smt_apply_operator(Reader *reader, const char *name, LggTerm *args, guint n_args)
{
    Name text = smt_intern(reader, name);
    Identifier identifier = {.name = text, .text = text, .offset = reader->lexer.token.offset};
    return apply(reader, &identifier, TRUE, args, n_args);
}

LggTerm smt_expect_type(Reader *reader, LggTerm term, Type type, gsize offset, const char *what)
{
    g_auto(Handles) bindings = {0};
    if (reader->lexer.error)
        return 0;
    if (!smt_fit(reader, type, smt_type_of(reader, term), &bindings))
        return lexer_fail(&reader->lexer, offset, LGG_ERROR_SORT, "%s has the sort %s, not %s",
                          what, smt_type_name(reader, smt_type_of(reader, term)),
                          smt_type_name(reader, type));
    return type == reader->real && smt_is_numeral(reader, term) ? smt_numeral_to_real(reader, term)
                                                                : term;
}
