/* `$let(f: $i > $i, f(X) := g(X,X), p(f(a)))` is read as `p(g(a,a))`. The definitions of one `$let`
 * do not see each other. */
#include "core/terms/walk.h"
#include "parser.h"

static Let *innermost(const TptpParser *parser)
{
    return &vector_last(&parser->lets.open);
}

static Definition *current(const TptpParser *parser)
{
    return &parser->lets.definitions.items[innermost(parser)->current];
}

static guint arity_of(const TptpParser *parser, const Definition *definition)
{
    return term_n_args(parser->types.table, definition->signature) - 1;
}

static TptpType result_of(const TptpParser *parser, const Definition *definition)
{
    return term_arg(parser->types.table, definition->signature, arity_of(parser, definition));
}

/* Reading */

static gboolean parse_typings(TptpParser *parser)
{
    gboolean is_list = tptp_accept(parser, '[');
    do {
        const char *place = tptp_place(parser);
        Definition definition = {0};
        if (!(definition.signature = tptp_parse_typing(parser, &definition.name)))
            return FALSE;
        if (!definition.name || term_head(parser->types.table, definition.signature)->arity > 0 ||
            result_of(parser, &definition) == parser->types.type)
            return tptp_fail(parser, place, LGG_ERROR_UNSUPPORTED,
                             "$let may define only a function without type parameters");
        vector_push(&parser->lets.definitions, definition);
    } while (is_list && tptp_accept(parser, ','));
    innermost(parser)->end = (guint32)parser->lets.definitions.length;
    return (!is_list || tptp_expect(parser, ']')) && tptp_expect(parser, ',');
}

/* Makes the definition of the token's name the current one. They mostly come in order. */
static gboolean find_typing(TptpParser *parser)
{
    Let *let = innermost(parser);
    if (parser->lexer.token.kind == TPTP_BAD)
        return tptp_expected(parser, "a name");
    tptp_token_name(parser->lexer.token.text, parser->name);
    for (guint32 n_left = let->end - let->first; n_left > 0; n_left--) {
        const Definition *definition = current(parser);
        if (!definition->body &&
            g_str_equal(store_symbol(parser->types.table, definition->name)->name,
                        parser->name->str))
            return TRUE;
        let->current = let->current + 1 < let->end ? let->current + 1 : let->first;
    }
    return tptp_expected_in_formula(parser, "a symbol that this $let has given a type");
}

/* `f(X,Y) :=` */
static gboolean parse_left_side(TptpParser *parser)
{
    if (!find_typing(parser))
        return FALSE;
    tptp_advance(&parser->lexer);
    Definition *definition = current(parser);
    guint arity = arity_of(parser, definition);
    definition->parameters = parser->lets.parameters.length;
    parser->lets.n_parameters += arity;
    for (guint i = 0; i < arity; i++) {
        if (!tptp_expect(parser, i == 0 ? '(' : ','))
            return FALSE;
        if (parser->lexer.token.kind != TPTP_VARIABLE)
            return tptp_expected(parser, "a variable");
        LggTerm parameter = tptp_bind(parser, parser->lexer.token.text,
                                      term_arg(parser->types.table, definition->signature, i));
        if (!parameter)
            return FALSE;
        vector_push(&parser->lets.parameters, parameter);
        tptp_advance(&parser->lexer);
    }
    if (arity > 0 && !tptp_expect(parser, ')'))
        return FALSE;
    if (strncmp(tptp_place(parser), ":=", 2) != 0)
        return tptp_expected(parser, "':='");
    tptp_move(&parser->lexer, tptp_place(parser) + 2);
    return TRUE;
}

gboolean let_begin(TptpParser *parser)
{
    Lets *lets = &parser->lets;
    guint32 first = (guint32)lets->definitions.length;
    vector_push(&lets->open,
                (Let){.first = first, .current = first, .outer = scope_mark(&lets->in_scope)});
    if (!parse_typings(parser))
        return FALSE;
    innermost(parser)->is_list = tptp_accept(parser, '[');
    return parse_left_side(parser);
}

static gboolean begin_body(TptpParser *parser)
{
    const Let *let = innermost(parser);
    for (guint32 i = let->first; i < let->end; i++) {
        const Definition *definition = &parser->lets.definitions.items[i];
        if (!definition->body)
            return tptp_fail(parser, tptp_place(parser), LGG_ERROR_SYNTAX,
                             "this $let does not define '%s'",
                             store_symbol(parser->types.table, definition->name)->name);
        scope_bind(&parser->lets.in_scope, definition->name, i + 1);
    }
    return (!let->is_list || tptp_expect(parser, ']')) && tptp_expect(parser, ',');
}

gboolean let_define(TptpParser *parser, LggTerm body, Span place, gboolean *at_body)
{
    Definition *definition = current(parser);
    if (!tptp_fit(parser, &body, result_of(parser, definition), place))
        return FALSE;
    definition->body = body;
    tptp_unbind(parser, arity_of(parser, definition));
    parser->lets.n_parameters -= arity_of(parser, definition);
    *at_body = !innermost(parser)->is_list || !tptp_accept(parser, ',');
    return *at_body ? begin_body(parser) : parse_left_side(parser);
}

gboolean let_defines_formula(const TptpParser *parser)
{
    return result_of(parser, current(parser)) == parser->types.formula;
}

void let_end(TptpParser *parser)
{
    scope_unwind(&parser->lets.in_scope, vector_pop(&parser->lets.open).outer);
}

/* Writing out */

const Definition *let_find(TptpParser *parser, guint n_args)
{
    if (parser->lets.open.length == 0)
        return NULL;
    LggSymbol name = types_function(&parser->types, parser->name->str, n_args);
    guint32 number = scope_get(&parser->lets.in_scope, name);
    return number ? &parser->lets.definitions.items[number - 1] : NULL;
}

typedef struct {
    LggStore *store;
    HandleMap values; /* by parameter */
    gsize n_steps;
} Substitution;

static LggTerm substitute(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    Substitution *substitution = data;
    substitution->n_steps++;
    LggTerm value = map_get(&substitution->values, term);
    return value ? value
                 : store_apply(substitution->store, term_symbol(substitution->store, term), args,
                               n_args);
}

LggTerm let_expand(TptpParser *parser, const Definition *definition, LggTerm *args, Span name)
{
    guint arity = arity_of(parser, definition);
    if (arity == 0)
        return definition->body;
    if (!tptp_fit_all(parser, definition->signature, args, name))
        return LGG_NO_TERM;
    Substitution substitution = {.store = parser->document->store};
    for (guint i = 0; i < arity; i++)
        map_set(&substitution.values, parser->lets.parameters.items[definition->parameters + i],
                args[i]);
    LggTerm term = term_map(substitution.store, definition->body, substitute, &substitution);
    map_clear(&substitution.values);
    const Scanner *scanner = &parser->lexer.scanner;
    return tptp_spend(parser, substitution.n_steps) &&
                   source_check_limits(scanner->source, scanner_offset(scanner, name.start), 0,
                                       substitution.store, parser->error)
               ? term
               : LGG_NO_TERM;
}
