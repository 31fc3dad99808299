/* The syntax of types, and what is given one: bound variables and declared symbols. */
#include "arithmetic.h"
#include "parser.h"

#define TYPE_STEM "Type"

/* Variables */

LggTerm tptp_bare_variable(TptpParser *parser, Span name)
{
    return store_variable(parser->document->store, name.start, span_length(name), 0);
}

/* A type variable is named by its depth. Sorts are compared by their text, so this makes formulas
 * alike that differ only in those names. */
static LggTerm type_variable(TptpParser *parser, Sort sort)
{
    g_autofree char *name = g_strdup_printf(TYPE_STEM "%u", ++parser->n_type_variables);
    LggTerm variable = store_variable(parser->document->store, name, strlen(name), sort);
    map_set(&parser->types.denoted, variable, lgg_store_variable(parser->types.table, name));
    return variable;
}

static gboolean may_hide_type_variable(const TptpParser *parser, Span name)
{
    return parser->n_type_variables > 0 && strncmp(name.start, TYPE_STEM, strlen(TYPE_STEM)) == 0 &&
           skip_digits(name.start + strlen(TYPE_STEM)) == name.end;
}

/* Writing a `$let` out moves terms under binders: its definitions into its body, and arguments into
 * its definitions. */
static gboolean may_capture(const TptpParser *parser, LggTerm bare)
{
    const Lets *lets = &parser->lets;
    return lets->open.length > 0 && (lets->n_parameters > 0 || map_get(&lets->made_up, bare) ||
                                     scope_find(&parser->variables, bare));
}

static LggTerm renamed_variable(TptpParser *parser, Span name, Sort sort)
{
    LggStore *store = parser->document->store;
    GString *fresh = parser->name;
    do
        g_string_printf(fresh, "%.*s_%u", SPAN_SHOWN(name), ++parser->n_renamed);
    while (store_lookup(store, fresh->str, fresh->len));
    map_set(&parser->lets.made_up, store_variable(store, fresh->str, fresh->len, 0), TRUE);
    return store_variable(store, fresh->str, fresh->len, sort);
}

LggTerm tptp_bind(TptpParser *parser, Span name, TptpType type)
{
    LggTerm bare = tptp_bare_variable(parser, name);
    LggTerm variable = bare;
    if (type) {
        Sort sort = tptp_sort(parser, type, name.start);
        if (!sort)
            return LGG_NO_TERM;
        if (type == parser->types.type)
            variable = type_variable(parser, sort);
        else if (may_capture(parser, bare) || may_hide_type_variable(parser, name))
            variable = renamed_variable(parser, name, sort);
        else
            variable = store_variable(parser->document->store, name.start, span_length(name), sort);
    }
    scope_bind(&parser->variables, bare, variable);
    return variable;
}

void tptp_unbind(TptpParser *parser, gsize n_variables)
{
    guint32 mark = scope_mark(&parser->variables) - (guint32)n_variables;
    for (gsize i = mark; i < parser->variables.bindings.length; i++)
        if (map_get(&parser->types.denoted, parser->variables.bindings.items[i].value))
            parser->n_type_variables--;
    scope_unwind(&parser->variables, mark);
}

/* Types */

typedef struct {
    Span name; /* of a constructor; empty for a parenthesis */
    gsize base;
} OpenType;

typedef struct {
    VECTOR(OpenType) open;
    Handles parts;
    gsize result; /* the index in `parts` of what follows `>`, or 0 */
} TypeStack;

static void type_stack_clear(TypeStack *stack)
{
    vector_clear(&stack->open);
    handles_clear(&stack->parts);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TypeStack, type_stack_clear)

/* Replaces the last `arity` parts by the constructor over them. As in E, a constant need not have
 * been declared. */
static gboolean push_type(TptpParser *parser, TypeStack *stack, Span name, gsize arity)
{
    Types *types = &parser->types;
    tptp_token_name(name, parser->name);
    if (span_is(name, "$oType") || span_is(name, "$iType"))
        g_string_truncate(parser->name, strlen(TPTP_BOOL));
    LggSymbol constructor = types_constructor(types, parser->name->str, arity);
    if (arity > 0 && *name.start != '$' && !handles_get(&types->signatures, constructor))
        return tptp_fail(parser, name.start, LGG_ERROR_SORT,
                         "no type %.*s with %" G_GSIZE_FORMAT " argument%s is declared",
                         SPAN_SHOWN(name), arity, arity == 1 ? "" : "s");
    stack->parts.length -= arity;
    const TptpType *args = arity > 0 ? stack->parts.items + stack->parts.length : NULL;
    TptpType type = store_apply(types->table, constructor, args, (guint)arity);
    vector_push(&stack->parts, type);
    return TRUE;
}

static gboolean push_type_variable(TptpParser *parser, TypeStack *stack, Span name)
{
    LggTerm variable = scope_get(&parser->variables, tptp_bare_variable(parser, name));
    TptpType type = variable ? map_get(&parser->types.denoted, variable) : 0;
    vector_push(&stack->parts, type);
    return type || tptp_fail(parser, name.start, LGG_ERROR_SORT,
                             "%.*s is not bound as a type variable", SPAN_SHOWN(name));
}

/* Opens parentheses and constructors until it can push a type. */
static gboolean begin_type(TptpParser *parser, TypeStack *stack)
{
    while (tptp_spend(parser, 1)) {
        TptpToken token = parser->lexer.token;
        gboolean is_named = token.kind >= TPTP_WORD && token.kind <= TPTP_DEFINED;
        if (is_named)
            tptp_advance(&parser->lexer);
        if (token.kind == TPTP_VARIABLE)
            return push_type_variable(parser, stack, token.text);
        if (!tptp_accept(parser, '('))
            return is_named ? push_type(parser, stack, token.text, 0)
                            : tptp_expected_in_formula(parser, "a type");
        vector_push(&stack->open,
                    (OpenType){is_named ? token.text : (Span){0}, stack->parts.length});
    }
    return FALSE;
}

static gboolean refuse_function_type(const TptpParser *parser)
{
    return tptp_fail(parser, tptp_place(parser), LGG_ERROR_UNSUPPORTED,
                     "a function as an argument, a result or a variable belongs to higher-order "
                     "THF, which lgg does not read");
}

/* Takes a `*` or `>`, which may stand only outside all constructors, and before the result. */
static gboolean take_type_operator(TptpParser *parser, TypeStack *stack, gboolean is_signature)
{
    gboolean is_arrow = tptp_at_sign(&parser->lexer, '>');
    const OpenType *inner = stack->open.length > 0 ? &vector_last(&stack->open) : NULL;
    if (!is_signature || stack->result ||
        (inner && (inner->name.start || (is_arrow && inner->base))))
        return refuse_function_type(parser);
    stack->result = is_arrow ? stack->parts.length : 0;
    tptp_advance(&parser->lexer);
    return TRUE;
}

/* Reads an atomic type into `stack->parts`; or for a signature, its arguments and its result. */
static gboolean parse_type(TptpParser *parser, TypeStack *stack, gboolean is_signature)
{
    gboolean ok = begin_type(parser, stack);
    while (ok) {
        if (tptp_at_sign(&parser->lexer, '*') || tptp_at_sign(&parser->lexer, '>')) {
            ok = take_type_operator(parser, stack, is_signature) && begin_type(parser, stack);
        } else if (stack->open.length == 0) {
            return stack->parts.length == stack->result + 1 || tptp_expected(parser, "'>'");
        } else if (vector_last(&stack->open).name.start && tptp_accept(parser, ',')) {
            ok = begin_type(parser, stack);
        } else {
            OpenType done = vector_pop(&stack->open);
            ok = tptp_expect(parser, ')') &&
                 (!done.name.start ||
                  push_type(parser, stack, done.name, stack->parts.length - done.base));
        }
    }
    return FALSE;
}

/* After a variable: its type, which is that of individuals if none is given. */
static TptpType parse_variable_type(TptpParser *parser)
{
    g_auto(TypeStack) stack = {0};
    if (!tptp_accept(parser, ':'))
        return parser->types.individual;
    return parse_type(parser, &stack, FALSE) ? stack.parts.items[0] : 0;
}

gboolean tptp_parse_variables(TptpParser *parser, Handles *variables)
{
    if (!tptp_expect(parser, '['))
        return FALSE;
    do {
        TptpToken name = parser->lexer.token;
        if (name.kind != TPTP_VARIABLE)
            return tptp_expected(parser, "a variable");
        tptp_advance(&parser->lexer);
        TptpType type = 0;
        if (tptp_has_types(parser) && !(type = parse_variable_type(parser)))
            return FALSE;
        vector_push(variables, tptp_bind(parser, name.text, type));
        if (!vector_last(variables))
            return FALSE;
    } while (tptp_accept(parser, ','));
    if (tptp_at_sign(&parser->lexer, ':'))
        return tptp_fail(parser, tptp_place(parser), LGG_ERROR_SYNTAX,
                         "a variable has a type only in a problem with tff formulas");
    return tptp_expect(parser, ']') && tptp_expect(parser, ':');
}

/* Declarations */

/* Reads any `!>[A: $tType]:`, and appends the parameters. Counts the `(` before each. */
static gboolean parse_parameters(TptpParser *parser, Handles *parameters, gsize *n_open)
{
    for (;;) {
        TptpLexer ahead = parser->lexer;
        gsize n_parentheses = 0;
        for (; tptp_at_sign(&ahead, '('); tptp_advance(&ahead))
            n_parentheses++;
        if (ahead.token.connective != LOGIC_FORALL)
            return TRUE;
        *n_open += n_parentheses;
        tptp_move(&parser->lexer, ahead.token.text.end);
        gsize first = parameters->length;
        if (!tptp_expect(parser, '>') || !tptp_parse_variables(parser, parameters))
            return FALSE;
        for (gsize i = first; i < parameters->length; i++)
            if (!(parameters->items[i] = map_get(&parser->types.denoted, parameters->items[i])))
                return tptp_fail(parser, ahead.token.text.start, LGG_ERROR_UNSUPPORTED,
                                 "a type that depends on a term is not supported");
    }
}

static gboolean is_predefined(const TptpToken *token, const char *name)
{
    return token->kind > TPTP_DEFINED ||
           (token->kind == TPTP_DEFINED &&
            (arithmetic_named(name) || g_str_equal(name, TPTP_DISTINCT)));
}

TptpType tptp_parse_typing(TptpParser *parser, LggSymbol *name)
{
    Types *types = &parser->types;
    gsize n_open = 0;
    while (tptp_accept(parser, '('))
        n_open++;
    TptpToken token = parser->lexer.token;
    if (token.kind < TPTP_WORD || token.kind > TPTP_OBJECT || token.kind == TPTP_VARIABLE)
        return (TptpType)tptp_expected_in_formula(parser, "the name of a symbol or type");
    tptp_advance(&parser->lexer);
    g_auto(Handles) parts = {0};
    g_auto(TypeStack) stack = {0};
    if (!(tptp_accept(parser, ':') || tptp_expected_in_formula(parser, "':'")) ||
        !parse_parameters(parser, &parts, &n_open) || !parse_type(parser, &stack, TRUE))
        return 0;
    for (; n_open > 0; n_open--)
        if (!tptp_expect(parser, ')'))
            return 0;
    guint n_parameters = (guint)parts.length;
    tptp_unbind(parser, n_parameters);
    handles_append(&parts, stack.parts.items, stack.parts.length);

    tptp_token_name(token.text, parser->name);
    const char *text = parser->name->str;
    if (is_predefined(&token, text))
        *name = 0;
    else if (vector_last(&parts) == types->type)
        *name = types_constructor(types, text, parts.length - 1);
    else
        *name = types_function(types, text, parts.length - 1);
    return types_signature(types, &parts, n_parameters);
}

/* E declares the numbers and the arithmetic that it meets, at types of its own choice. */
gboolean tptp_parse_declaration(TptpParser *parser, gboolean *is_kept)
{
    const char *place = tptp_place(parser);
    LggSymbol name = 0;
    TptpType signature = tptp_parse_typing(parser, &name);
    *is_kept = name != 0;
    if (!signature || !name)
        return signature != 0;
    TptpType earlier = handles_get(&parser->types.signatures, name);
    const Symbol *head = store_symbol(parser->types.table, name);
    gboolean has_other_arity = !earlier && head->kind == SYMBOL_LITERAL &&
                               types_declared_arity(&parser->types, head->name) != G_MAXUINT;
    if (has_other_arity || (earlier && earlier != signature))
        return tptp_fail(parser, place, LGG_ERROR_SORT,
                         "'%s' already has another type, from a declaration or from its use",
                         head->name);
    handles_set(&parser->types.signatures, name, signature);
    return TRUE;
}
