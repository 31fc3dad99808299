/* Terms that fit their types.
 *
 * A polymorphic function takes its types as its first arguments, so no type is ever inferred:
 * `cons($int, 1, L)` is the symbol `cons` at the profile ($tType, $int, list($int)). */
#include "arithmetic.h"
#include "core/signature.h"
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "parser.h"
#include "print.h"

/* A sort is named by its text, which each type parameter could double. */
enum {
    MAX_TYPE_SIZE = 4096
};

Sort tptp_sort(TptpParser *parser, TptpType type, const char *place)
{
    Types *types = &parser->types;
    if (handles_get(&types->sorts, type))
        return types->sorts.items[type];
    if (term_size(types->table, type) > MAX_TYPE_SIZE)
        return (Sort)tptp_fail(parser, place, LGG_ERROR_UNSUPPORTED,
                               "a type of more than %d symbols is not supported", MAX_TYPE_SIZE);
    g_autoptr(GString) name = g_string_new(NULL);
    tptp_print(name, types->table, NULL, type, TPTP_FOF);
    Sort sort = sort_intern(parser->document->store, name->str);
    handles_set(&types->sorts, type, sort);
    handles_set(&types->of_sort, sort, type);
    return sort;
}

/* Fitting */

/* 0 for a free variable that has none yet. */
static TptpType type_of(const TptpParser *parser, LggTerm term)
{
    const LggStore *store = parser->document->store;
    LggTerm typed = term_is_variable(store, term) ? map_get(&parser->types.free, term) : 0;
    Sort sort = symbol_sort(store, term_symbol(store, typed ? typed : term));
    return handles_get(&parser->types.of_sort, sort);
}

/* The type of the first of the terms that has one; else the default. */
static TptpType first_type(TptpParser *parser, const LggTerm *terms, guint n_terms)
{
    for (guint i = 0; i < n_terms; i++)
        if (type_of(parser, terms[i]))
            return types_solved(&parser->types, type_of(parser, terms[i]));
    return types_default(&parser->types);
}

gboolean tptp_fit(TptpParser *parser, LggTerm *term, TptpType type, Span owner)
{
    LggStore *store = parser->document->store;
    Sort sort = tptp_sort(parser, type, owner.start);
    if (sort && !type_of(parser, *term)) {
        const Symbol *variable = term_head(store, *term);
        map_set(&parser->types.free, *term,
                store_variable(store, variable->name, variable->length, sort));
    }
    if (term_is_variable(store, *term) && map_get(&parser->types.free, *term))
        *term = map_get(&parser->types.free, *term);
    Sort given = symbol_sort(store, term_symbol(store, *term));
    if (parser->types.is_inferring)
        types_equate(&parser->types, type, type_of(parser, *term));
    if (!sort || given == sort || parser->types.is_inferring)
        return sort != 0;
    return tptp_fail(parser, owner.start, LGG_ERROR_SORT,
                     "%.*s needs the type %s where it has '%s', of the type %s", SPAN_SHOWN(owner),
                     sort_name(store, sort), term_head(store, *term)->name,
                     sort_name(store, given));
}

typedef struct {
    LggStore *table;
    HandleMap values; /* by type parameter */
} Instance;

static TptpType substitute(gpointer data, TptpType type, const TptpType *args, guint n_args)
{
    Instance *instance = data;
    TptpType value = map_get(&instance->values, type);
    return value ? value
                 : store_apply(instance->table, term_symbol(instance->table, type), args, n_args);
}

/* The signature with its parameters replaced by the types that the first arguments are. */
static TptpType instantiate(TptpParser *parser, TptpType signature, LggTerm *args, Span owner)
{
    Types *types = &parser->types;
    Instance instance = {.table = types->table};
    gboolean ok = TRUE;
    for (guint i = 0; ok && i < term_head(types->table, signature)->arity; i++) {
        TptpType value = map_get(&types->denoted, args[i]);
        ok = value || tptp_fail(parser, owner.start, LGG_ERROR_SORT,
                                "%.*s needs a type as argument %u", SPAN_SHOWN(owner), i + 1);
        if (ok)
            map_set(&instance.values, term_arg(types->table, signature, i), value);
    }
    signature = ok ? term_map(types->table, signature, substitute, &instance) : 0;
    map_clear(&instance.values);
    return signature;
}

TptpType tptp_fit_all(TptpParser *parser, TptpType signature, LggTerm *args, Span owner)
{
    const LggStore *table = parser->types.table;
    guint n_parameters = term_head(table, signature)->arity;
    guint arity = term_n_args(table, signature) - 1;
    if (n_parameters > 0 && !(signature = instantiate(parser, signature, args, owner)))
        return 0;
    for (guint i = n_parameters; i < arity; i++)
        if (!tptp_fit(parser, &args[i], term_arg(table, signature, i), owner))
            return 0;
    return term_arg(table, signature, arity);
}

/* Building */

typedef struct {
    SymbolKind kind;
    const char *name;
    Span place;
    LggTerm *args;
    guint n_args;
} Call;

/* Fails unless the arguments from `first` on have this type. */
static gboolean fit_alike(TptpParser *parser, const Call *call, guint first, TptpType type)
{
    for (guint i = first; i < call->n_args; i++)
        if (!tptp_fit(parser, &call->args[i], type, call->place))
            return FALSE;
    return TRUE;
}

/* The arguments must have their types. A `result` of 0 stands for an error that is already set. */
static LggTerm build(TptpParser *parser, const Call *call, TptpType result)
{
    Types *types = &parser->types;
    LggStore *store = parser->document->store;
    if (!result || !tptp_sort(parser, result, call->place.start))
        return LGG_NO_TERM;
    Handles *profile = &types->scratch;
    profile->length = 0;
    for (guint i = 0; i < call->n_args; i++)
        vector_push(profile, type_of(parser, call->args[i]));
    vector_push(profile, result);
    LggSymbol name = store_intern(types->table, call->kind, call->name, strlen(call->name), 0);
    LggTerm key = store_apply(types->table, name, profile->items, (guint)profile->length);
    if (!map_get(&types->instances, key)) {
        for (gsize i = 0; i < profile->length; i++)
            profile->items[i] = types->sorts.items[profile->items[i]];
        map_set(&types->instances, key,
                sorted_symbol(store, call->kind, call->name, profile->items, call->n_args,
                              vector_last(profile)));
    }
    return store_apply(store, map_get(&types->instances, key), call->args, call->n_args);
}

static TptpType refuse_arity(const TptpParser *parser, const Call *call, guint arity)
{
    return (TptpType)tptp_fail(parser, call->place.start, LGG_ERROR_SYNTAX,
                               "%.*s takes %u argument%s, not %u", SPAN_SHOWN(call->place), arity,
                               arity == 1 ? "" : "s", call->n_args);
}

static TptpType fit_arithmetic(TptpParser *parser, const Call *call, Arithmetic operation)
{
    if (call->n_args != arithmetic_arity(operation))
        return refuse_arity(parser, call, arithmetic_arity(operation));
    TptpType operand = first_type(parser, call->args, call->n_args);
    if (!fit_alike(parser, call, 0, operand))
        return 0;
    operand = types_solved(&parser->types, operand);
    const char *given = sort_name(parser->document->store, parser->types.sorts.items[operand]);
    if (types_is_unknown(&parser->types, operand))
        given = TPTP_REAL_TYPE; /* any number will do to tell what the result is */
    const char *result = arithmetic_result(operation, given);
    if (!result)
        return (TptpType)tptp_fail(parser, call->place.start, LGG_ERROR_SORT,
                                   "%s takes $int, $rat or $real, not %s", call->name, given);
    return result == given ? operand : types_defined(&parser->types, result);
}

static TptpType fit_choice(TptpParser *parser, const Call *call)
{
    if (call->n_args != 3)
        return refuse_arity(parser, call, 3);
    TptpType result = first_type(parser, call->args + 1, 2);
    return tptp_fit(parser, &call->args[0], parser->types.formula, call->place) &&
                   fit_alike(parser, call, 1, result)
               ? result
               : 0;
}

static TptpType fit_comparison(TptpParser *parser, const Call *call)
{
    TptpType operand = first_type(parser, call->args, call->n_args);
    return fit_alike(parser, call, 0, operand) ? parser->types.formula : 0;
}

/* The standard gives a function without a declaration individuals as arguments. Like E, this lets
 * it take what it is first given. */
static TptpType declare_by_use(TptpParser *parser, const Call *call, gboolean is_atom)
{
    Types *types = &parser->types;
    g_auto(Handles) parts = {0};
    for (guint i = 0; i < call->n_args; i++)
        vector_push(&parts, first_type(parser, &call->args[i], 1));
    vector_push(&parts, is_atom ? types->formula : types_default(types));
    TptpType signature = types_signature(types, &parts, 0);
    if (call->kind == SYMBOL_FUNCTION) /* a prover's own `$` words may be overloaded */
        handles_set(&types->signatures, types_function(types, call->name, call->n_args), signature);
    return signature;
}

/* A type as the argument of a polymorphic function. */
static LggTerm build_type(TptpParser *parser, const Call *call, LggSymbol constructor)
{
    Types *types = &parser->types;
    g_auto(Handles) args = {0};
    for (guint i = 0; i < call->n_args; i++) {
        vector_push(&args, map_get(&types->denoted, call->args[i]));
        if (!vector_last(&args))
            return (LggTerm)tptp_fail(parser, call->place.start, LGG_ERROR_SORT,
                                      "%.*s needs a type as argument %u", SPAN_SHOWN(call->place),
                                      i + 1);
    }
    LggTerm term = build(parser, call, types->type);
    map_set(&types->denoted, term,
            store_apply(types->table, constructor, args.items, call->n_args));
    return term;
}

guint types_declared_arity(const Types *types, const char *name)
{
    LggSymbol at = store_lookup(types->table, name, strlen(name));
    for (; at; at = store_symbol(types->table, at)->homonym)
        if (store_symbol(types->table, at)->kind == SYMBOL_LITERAL &&
            handles_get(&types->signatures, at))
            return store_symbol(types->table, at)->arity;
    return G_MAXUINT;
}

static LggTerm build_declared(TptpParser *parser, const Call *call, gboolean is_atom)
{
    static const char *const defined_types[] = {TPTP_BOOL,     TPTP_INDIVIDUAL, TPTP_INT_TYPE,
                                                TPTP_RAT_TYPE, TPTP_REAL_TYPE,  NULL};
    Types *types = &parser->types;
    TptpType signature =
        handles_get(&types->signatures, types_function(types, call->name, call->n_args));
    if (!signature) {
        LggSymbol constructor = types_constructor(types, call->name, call->n_args);
        if (handles_get(&types->signatures, constructor) ||
            (call->n_args == 0 && g_strv_contains(defined_types, call->name)))
            return build_type(parser, call, constructor);
        if (types_declared_arity(types, call->name) != G_MAXUINT)
            return refuse_arity(parser, call, types_declared_arity(types, call->name));
        for (guint i = 0; i < call->n_args; i++)
            if (map_get(&types->denoted, call->args[i]))
                return (LggTerm)tptp_fail(
                    parser, call->place.start, LGG_ERROR_SORT,
                    "%.*s takes a type as argument %u, so it must be declared",
                    SPAN_SHOWN(call->place), i + 1);
        signature = declare_by_use(parser, call, is_atom);
    }
    return build(parser, call, tptp_fit_all(parser, signature, call->args, call->place));
}

static LggTerm build_defined(TptpParser *parser, Call *call, gboolean is_atom)
{
    static const char *const choices[] = {TPTP_ITE, "$ite_t", "$ite_f", NULL};
    Arithmetic operation = arithmetic_named(call->name);
    if (operation)
        return build(parser, call, fit_arithmetic(parser, call, operation));
    if (g_strv_contains(choices, call->name)) {
        call->name = TPTP_ITE;
        return build(parser, call, fit_choice(parser, call));
    }
    if (g_str_equal(call->name, TPTP_DISTINCT))
        return build(parser, call, fit_comparison(parser, call));
    if (g_str_equal(call->name, connective_name(LOGIC_TRUE)) ||
        g_str_equal(call->name, connective_name(LOGIC_FALSE)))
        return build(parser, call,
                     call->n_args > 0 ? refuse_arity(parser, call, 0) : parser->types.formula);
    return build_declared(parser, call, is_atom);
}

static LggTerm build_untyped(const TptpParser *parser, const Call *call)
{
    LggStore *store = parser->document->store;
    LggSymbol symbol =
        store_intern(store, call->kind, call->name, strlen(call->name), call->n_args);
    return store_apply(store, symbol, call->args, call->n_args);
}

LggTerm tptp_apply(TptpParser *parser, const TptpToken *name, LggTerm *args, guint n_args,
                   gboolean is_atom)
{
    static const char *const literal_types[] = {[TPTP_INTEGER] = TPTP_INT_TYPE,
                                                [TPTP_RATIONAL] = TPTP_RAT_TYPE,
                                                [TPTP_REAL] = TPTP_REAL_TYPE,
                                                [TPTP_OBJECT] = TPTP_INDIVIDUAL};
    Call call = {SYMBOL_FUNCTION, parser->name->str, name->text, args, n_args};
    if (name->kind >= TPTP_DEFINED)
        call.kind = name->kind == TPTP_DEFINED ? SYMBOL_BUILTIN : SYMBOL_LITERAL;
    if (!tptp_has_types(parser))
        return build_untyped(parser, &call);
    if (call.kind == SYMBOL_LITERAL)
        return build(parser, &call, types_defined(&parser->types, literal_types[name->kind]));
    return call.kind == SYMBOL_BUILTIN ? build_defined(parser, &call, is_atom)
                                       : build_declared(parser, &call, is_atom);
}

LggTerm tptp_connect(TptpParser *parser, Connective connective, Span place, LggTerm *args,
                     guint n_args)
{
    gboolean binds = connective_is_quantifier(connective);
    Call call = {binds ? SYMBOL_BINDER : SYMBOL_BUILTIN, connective_name(connective), place, args,
                 n_args};
    if (!tptp_has_types(parser))
        return build_untyped(parser, &call);
    if (connective == LOGIC_EQUAL)
        return build(parser, &call, fit_comparison(parser, &call));
    TptpType formula = parser->types.formula;
    return build(parser, &call,
                 fit_alike(parser, &call, binds ? n_args - 1 : 0, formula) ? formula : 0);
}
