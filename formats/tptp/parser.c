/* Formulas and terms, over the operator-precedence parser. They have one grammar, as in TPTP's
 * extended form; without types, a formula may not stand within a term. */
#include "parser.h"

#include "arithmetic.h"
#include "core/terms/sort.h"

enum {
    PRIORITY_EQUATION = 1,
    PRIORITY_PREFIX,
    PRIORITY_BINARY, /* TPTP has no precedence among these */
    PRIORITY_CLAUSE,
};

enum {
    BRACKET_GROUP = NO_BRACKET + 1,
    BRACKET_ARGUMENTS,
    BRACKET_CHOICE, /* the arguments of `$ite` */
    BRACKET_DEFINITION,
    BRACKET_LET_BODY,
    BRACKET_KIND = 7,
    HOLDS_TERM = 8, /* added to a kind if what stands in the bracket is no formula */
};

/* Where the parser stands */

static gboolean is_equality(const TptpToken *token)
{
    return token->kind == TPTP_UNEQUAL || token->connective == LOGIC_EQUAL;
}

/* Whether the present operand stands within an equation or an application. */
static gboolean within_term(const TptpParser *parser)
{
    const Pending *top = parser->nesting.top;
    if (top->priority)
        return top->priority == PRIORITY_EQUATION;
    if ((top->bracket & BRACKET_KIND) == BRACKET_CHOICE && top->n_args == 1)
        return FALSE;
    return (top->bracket & HOLDS_TERM) != 0;
}

static gboolean allows_formula(const TptpParser *parser)
{
    return tptp_has_types(parser) || !within_term(parser);
}

/* Whether the operand that ends before the current token is a formula, by its place. */
static gboolean ends_atom(const TptpParser *parser)
{
    const TptpToken *next = &parser->lexer.token;
    if (connective_is_binary(next->connective) && parser->nesting.top->priority == 0)
        return allows_formula(parser);
    return !is_equality(next) && !within_term(parser);
}

static gboolean open_bracket(TptpParser *parser, Span name, guint kind, gboolean holds_term)
{
    guint8 bracket = (guint8)(kind | (holds_term ? HOLDS_TERM : 0));
    return parser_open(&parser->nesting, (Pending){.name = name, .n_args = 1, .bracket = bracket});
}

/* Building */

/* TPTP lets a name have several arities, but in an argument that is a slip. */
static gboolean check_arity(const TptpParser *parser, Span name, guint n_args)
{
    const LggStore *store = parser->document->store;
    const Symbol *other = NULL;
    LggSymbol at = store_lookup(store, parser->name->str, parser->name->len);
    for (; at; at = store_symbol(store, at)->homonym) {
        if (store_symbol(store, at)->kind != SYMBOL_FUNCTION)
            continue;
        other = store_symbol(store, at);
        if (other->arity == n_args)
            return TRUE;
    }
    return !other || tptp_fail(parser, name.start, LGG_ERROR_SYNTAX,
                               "%.*s has %u argument%s here, but %u elsewhere", SPAN_SHOWN(name),
                               n_args, n_args == 1 ? "" : "s", other->arity);
}

static LggTerm apply_name(TptpParser *parser, const TptpToken *name, LggTerm *args, guint n_args)
{
    gboolean is_atom = ends_atom(parser);
    const Definition *definition = let_find(parser, n_args);
    if (definition)
        return let_expand(parser, definition, args, name->text);
    if (parser->is_argument && !tptp_has_types(parser) && name->kind < TPTP_VARIABLE &&
        !check_arity(parser, name->text, n_args))
        return LGG_NO_TERM;
    LggTerm term = tptp_apply(parser, name, args, n_args, is_atom);
    if (term && is_atom)
        handles_set(&parser->predicates, term_symbol(parser->document->store, term), TRUE);
    return term;
}

/* Of `=>` and its converse `<=`, the one that is read first stands for both. */
static LggTerm imply(TptpParser *parser, const TptpToken *sign, LggTerm *args)
{
    if (!parser->implication)
        parser->implication = sign->connective;
    LggTerm swapped[] = {args[1], args[0]};
    return tptp_connect(parser, parser->implication, sign->text,
                        parser->implication == sign->connective ? args : swapped, 2);
}

static LggTerm equate(TptpParser *parser, const TptpToken *sign, LggTerm *args)
{
    if (!tptp_has_types(parser) && connective_of(parser->document->store, args[0]) >= LOGIC_NOT)
        return (LggTerm)tptp_fail(parser, sign->text.start, LGG_ERROR_SYNTAX,
                                  "'%.*s' compares terms; for formulas there is '<=>'",
                                  SPAN_SHOWN(sign->text));
    LggTerm equation = tptp_connect(parser, LOGIC_EQUAL, sign->text, args, 2);
    if (equation && sign->kind == TPTP_UNEQUAL)
        return tptp_connect(parser, LOGIC_NOT, sign->text, &equation, 1);
    return equation;
}

static gboolean build(Parser *nesting, const Pending *done)
{
    TptpParser *parser = (TptpParser *)nesting;
    TptpToken head = tptp_token_at(&parser->lexer, done->name.start);
    LggTerm *args = parser_operands(nesting, done->n_args);
    LggTerm term = LGG_NO_TERM;
    if (!done->priority) {
        tptp_token_name(head.text, parser->name);
        term = apply_name(parser, &head, args, done->n_args);
    } else if (is_equality(&head)) {
        term = equate(parser, &head, args);
    } else if (head.connective == LOGIC_IMPLIES || head.connective == LOGIC_IMPLIED) {
        term = imply(parser, &head, args);
    } else {
        term = tptp_connect(parser, head.connective, head.text, args, done->n_args);
    }
    if (connective_is_quantifier(head.connective))
        tptp_unbind(parser, done->n_args - 1);
    parser_replace(nesting, done->n_args, term);
    return term != LGG_NO_TERM;
}

/* Operands */

static LggTerm variable_named(TptpParser *parser, Span name)
{
    LggTerm bare = tptp_bare_variable(parser, name);
    LggTerm bound = scope_get(&parser->variables, bare);
    if (!bound && !parser->free_variable)
        parser->free_variable = name.start;
    return bound ? bound : bare;
}

/* The term for a token that has no arguments, and has been passed. */
static LggTerm leaf(TptpParser *parser, TptpToken token)
{
    gboolean is_value = token.kind == TPTP_VARIABLE || token.kind > TPTP_DEFINED;
    tptp_token_name(token.text, parser->name);
    if (token.kind == TPTP_INTEGER && parser->has_splits && ends_atom(parser)) {
        token.kind = TPTP_WORD;
        g_string_prepend(parser->name, "split_");
    } else if (is_value && ends_atom(parser) && !parser->is_argument && !tptp_has_types(parser)) {
        return tptp_refuse_foreign_sign(parser) &&
               tptp_fail(parser, token.text.start, LGG_ERROR_SYNTAX,
                         "%.*s is a term, not a formula", SPAN_SHOWN(token.text));
    }
    if (tptp_is_number(token.kind) && !number_respell(parser->name))
        return (LggTerm)tptp_fail(parser, token.text.start, LGG_ERROR_SYNTAX,
                                  "the denominator of a rational cannot be zero");
    return token.kind == TPTP_VARIABLE ? variable_named(parser, token.text)
                                       : apply_name(parser, &token, NULL, 0);
}

/* After `name(`. */
static gboolean open_application(TptpParser *parser, const TptpToken *name)
{
    if (name->kind == TPTP_VARIABLE || name->kind > TPTP_DEFINED)
        return tptp_fail(parser, name->text.start, LGG_ERROR_SYNTAX,
                         "%s takes no arguments; quote the name to make it a function",
                         name->kind == TPTP_VARIABLE ? "a variable" : "a number or object");
    if (tptp_has_types(parser) && span_is(name->text, "$let"))
        return open_bracket(parser, name->text, BRACKET_LET_BODY, within_term(parser)) &&
               let_begin(parser) &&
               open_bracket(parser, name->text, BRACKET_DEFINITION, !let_defines_formula(parser));
    if (tptp_has_types(parser) && span_is(name->text, TPTP_ITE))
        return open_bracket(parser, name->text, BRACKET_CHOICE, within_term(parser));
    return open_bracket(parser, name->text, BRACKET_ARGUMENTS, TRUE);
}

/* A negation, or a quantifier, whose variables are its first operands. */
static gboolean open_prefix(TptpParser *parser, const TptpToken *sign)
{
    Parser *nesting = &parser->nesting;
    gboolean covers_clause = parser->is_clause && sign->connective == LOGIC_FORALL;
    Pending prefix = {sign->text, .priority = covers_clause ? PRIORITY_CLAUSE : PRIORITY_PREFIX,
                      .nests_right = TRUE};
    if (!parser_prefix(nesting, prefix))
        return FALSE;
    if (sign->connective == LOGIC_NOT)
        return TRUE;
    if (tptp_has_types(parser) && sign->connective == LOGIC_FORALL)
        tptp_accept(parser, '>'); /* `!>` is for types, but stands in some formulas too */
    g_auto(Handles) variables = {0};
    if (!tptp_parse_variables(parser, &variables))
        return FALSE;
    for (gsize i = 0; i < variables.length; i++)
        parser_replace(nesting, 0, variables.items[i]);
    nesting->top->n_args += (guint32)variables.length;
    return TRUE;
}

/* Opens brackets and prefixes until it can push a constant or variable. */
static gboolean begin_operand(TptpParser *parser)
{
    for (gboolean ok = TRUE; ok && tptp_spend(parser, 1);) {
        TptpToken token = parser->lexer.token;
        gboolean is_name = token.kind >= TPTP_WORD && token.kind <= TPTP_OBJECT;
        gboolean is_prefix =
            token.connective == LOGIC_NOT || connective_is_quantifier(token.connective);
        if (!is_name &&
            !((is_prefix || tptp_at_sign(&parser->lexer, '(')) && allows_formula(parser)))
            return tptp_expected_in_formula(parser, within_term(parser) ? "a term" : "a formula");
        tptp_advance(&parser->lexer);
        if (is_prefix) {
            ok = open_prefix(parser, &token);
        } else if (!is_name) {
            ok = open_bracket(parser, token.text, BRACKET_GROUP, within_term(parser));
        } else if (tptp_accept(parser, '(')) {
            ok = open_application(parser, &token);
        } else {
            LggTerm term = leaf(parser, token);
            parser_replace(&parser->nesting, 0, term);
            return term != LGG_NO_TERM;
        }
    }
    return FALSE;
}

/* What follows an operand */

static gboolean at_infix(const TptpParser *parser)
{
    const TptpToken *token = &parser->lexer.token;
    return (is_equality(token) || connective_is_binary(token->connective)) &&
           (tptp_has_types(parser) || !(parser->nesting.top->bracket & HOLDS_TERM));
}

/* Only `&` and `|` chain, and each only with itself. */
static gboolean take_infix(TptpParser *parser)
{
    Parser *nesting = &parser->nesting;
    TptpToken sign = parser->lexer.token;
    Pending infix = {sign.text,
                     .priority = is_equality(&sign) ? PRIORITY_EQUATION : PRIORITY_BINARY};
    if (!parser_reduce_up_to(nesting, infix.priority - 1U))
        return FALSE;
    gboolean chains = (sign.connective == LOGIC_AND || sign.connective == LOGIC_OR) &&
                      *nesting->top->name.start == *sign.text.start;
    if (!parser_infix(nesting, infix, chains))
        return FALSE;
    tptp_advance(&parser->lexer);
    return begin_operand(parser);
}

static gboolean end_definition(TptpParser *parser)
{
    Parser *nesting = &parser->nesting;
    Span place = nesting->top->name;
    parser_drop(nesting);
    LggTerm body = *postfix_pop(&nesting->postfix, 1);
    gboolean at_body = FALSE;
    return let_define(parser, body, place, &at_body) &&
           (at_body ||
            open_bracket(parser, place, BRACKET_DEFINITION, !let_defines_formula(parser))) &&
           begin_operand(parser);
}

/* Goes on with the innermost bracket, after an operand in it. */
static gboolean resume_bracket(TptpParser *parser)
{
    Parser *nesting = &parser->nesting;
    guint kind = nesting->top->bracket & BRACKET_KIND;
    if (kind == BRACKET_DEFINITION)
        return end_definition(parser);
    gboolean is_application = kind == BRACKET_ARGUMENTS || kind == BRACKET_CHOICE;
    if (is_application && tptp_accept(parser, ',')) {
        nesting->top->n_args++;
        return begin_operand(parser);
    }
    if (!tptp_accept(parser, ')'))
        return tptp_expected_in_formula(parser,
                                        is_application ? "',' or ')'" : "a connective or ')'");
    if (is_application)
        return parser_reduce(nesting);
    if (kind == BRACKET_LET_BODY)
        let_end(parser);
    parser_drop(nesting);
    return TRUE;
}

/* An argument of the command may be a term, and is an individual if it is only a variable. */
static LggTerm check_whole(TptpParser *parser, LggTerm term, Span first)
{
    const LggStore *store = parser->document->store;
    if (!term || !tptp_has_types(parser))
        return term;
    Sort sort = symbol_sort(store, term_symbol(store, term));
    if (parser->is_argument)
        return sort || tptp_fit(parser, &term, parser->types.individual, first) ? term
                                                                                : LGG_NO_TERM;
    if (sort != tptp_sort(parser, parser->types.formula, first.start) &&
        !parser->types.is_inferring)
        return tptp_refuse_foreign_sign(parser) &&
               tptp_fail(parser, first.start, LGG_ERROR_SORT, "%.*s is a term, not a formula",
                         SPAN_SHOWN(first));
    return term;
}

LggTerm tptp_parse_formula(TptpParser *parser)
{
    Parser *nesting = &parser->nesting;
    nesting->scanner = parser->lexer.scanner;
    nesting->scanner.error = parser->error;
    Span first = nesting->bottom->name = parser->lexer.token.text;
    parser->free_variable = NULL;
    parser->lets.definitions.length = parser->lets.parameters.length = 0;
    map_reset(&parser->types.free);

    for (gboolean ok = begin_operand(parser); ok;) {
        if (at_infix(parser))
            ok = take_infix(parser);
        else if (!parser_settle(nesting))
            ok = FALSE;
        else if (nesting->top == nesting->bottom)
            return check_whole(parser, parser_finish(nesting), first);
        else
            ok = resume_bracket(parser);
    }
    return LGG_NO_TERM;
}

void tptp_parser_init(TptpParser *parser, TptpLexer lexer, Document *document, gboolean typed,
                      GError **error)
{
    *parser = (TptpParser){
        .lexer = lexer, .document = document, .error = error, .name = g_string_new(NULL)};
    parser_init(&parser->nesting, lexer.scanner, document->store, build);
    if (typed)
        types_start(&parser->types);
}

void tptp_parser_clear(TptpParser *parser)
{
    parser_clear(&parser->nesting);
    handles_clear(&parser->predicates);
    scope_clear(&parser->variables);
    types_clear(&parser->types);
    vector_clear(&parser->lets.open);
    vector_clear(&parser->lets.definitions);
    handles_clear(&parser->lets.parameters);
    scope_clear(&parser->lets.in_scope);
    map_clear(&parser->lets.made_up);
    g_string_free(parser->name, TRUE);
}
