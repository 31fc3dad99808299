/* Formulas and terms, read with an explicit stack. */
#include "parser.h"

void tptp_parser_clear(TptpParser *parser)
{
    handles_clear(&parser->predicates);
    handles_clear(&parser->binders);
    handles_clear(&parser->operands);
    vector_clear(&parser->frames);
    if (parser->name)
        g_string_free(parser->name, TRUE);
}

/* Errors */

gboolean tptp_fail(const TptpParser *parser, const char *at, LggError code, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *message = g_strdup_vprintf(format, args);
    va_end(args);
    return source_error(parser->source, (gsize)(at - parser->source->text), parser->error, code,
                        "%s", message);
}

static int token_length(const TptpLexer *token)
{
    return (int)MIN(token->end - token->start, G_MAXINT);
}

gboolean tptp_expected(const TptpParser *parser, const char *what)
{
    const TptpLexer *token = &parser->lexer;
    if (token->kind == TPTP_BAD)
        return tptp_fail(parser, token->start, LGG_ERROR_SYNTAX, "%s", token->problem);
    if (token->kind == TPTP_END)
        return tptp_fail(parser, token->start, LGG_ERROR_SYNTAX, "expected %s, but the text ends",
                         what);
    return tptp_fail(parser, token->start, LGG_ERROR_SYNTAX, "expected %s", what);
}

/* Within a formula, a sign that FOF does not have belongs to another language. */
static gboolean refuse_foreign_sign(const TptpParser *parser)
{
    const TptpLexer *token = &parser->lexer;
    gunichar sign = g_utf8_get_char(token->start);
    if (token->kind != TPTP_SIGN || strchr("(),.:[]", *token->start) || !g_unichar_isgraph(sign))
        return TRUE;
    if (sign == '_')
        return tptp_fail(parser, token->start, LGG_ERROR_SYNTAX,
                         "a name starts with a letter, unless it is quoted");
    if (sign == '@' || sign == '^')
        return tptp_fail(parser, token->start, LGG_ERROR_UNSUPPORTED,
                         "'%c' belongs to higher-order THF or a prover's own dialect; only CNF and "
                         "FOF are supported",
                         *token->start);
    return tptp_fail(parser, token->start, LGG_ERROR_UNSUPPORTED,
                     "the operator '%.*s' belongs to a prover's own dialect; TPTP has no infix, "
                     "prefix or postfix functions, and writes them as in '+'(X,Y)",
                     token_length(token), token->start);
}

static gboolean expected_in_formula(const TptpParser *parser, const char *what)
{
    return refuse_foreign_sign(parser) && tptp_expected(parser, what);
}

/* Punctuation and names */

gboolean tptp_accept(TptpParser *parser, char sign)
{
    if (!tptp_at_sign(&parser->lexer, sign))
        return FALSE;
    tptp_advance(&parser->lexer);
    return TRUE;
}

gboolean tptp_expect(TptpParser *parser, char sign)
{
    return tptp_accept(parser, sign) || tptp_expected(parser, (char[]){'\'', sign, '\'', '\0'});
}

gboolean tptp_parse_start(TptpParser *parser)
{
    parser->lexer.between_formulas = FALSE;
    tptp_advance(&parser->lexer);
    return tptp_expect(parser, '(');
}

gboolean tptp_parse_end(TptpParser *parser)
{
    if (!tptp_expect(parser, ')'))
        return FALSE;
    parser->lexer.between_formulas = TRUE;
    return tptp_expect(parser, '.');
}

char *tptp_parse_name(TptpParser *parser, const char *what)
{
    TptpTokenKind kind = parser->lexer.kind;
    if (kind != TPTP_WORD && kind != TPTP_QUOTED && kind != TPTP_INTEGER) {
        tptp_expected(parser, what);
        return NULL;
    }
    GString *name = g_string_new(NULL);
    tptp_token_name(&parser->lexer, name);
    tptp_advance(&parser->lexer);
    return g_string_free(name, FALSE);
}

/* Frames */

static gboolean open_frame(TptpParser *parser, const TptpLexer *opener)
{
    vector_push(&parser->frames, (TptpFrame){*opener, parser->operands.length, LOGIC_NONE});
    return source_check_limits(parser->source, (gsize)(opener->start - parser->source->text),
                               parser->frames.length - 1, parser->document->store, parser->error);
}

/* Replaces the top frame and its operands by the term made of them. */
static void close_frame(TptpParser *parser, LggTerm term)
{
    parser->operands.length = vector_pop(&parser->frames).base;
    vector_push(&parser->operands, term);
}

/* Terms */

/* TPTP lets a name have several arities, but in an argument that is a slip. */
static gboolean check_arity(const TptpParser *parser, const TptpLexer *token, guint n_args)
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
    return !other || tptp_fail(parser, token->start, LGG_ERROR_SYNTAX,
                               "%.*s has %u argument%s here, but %u elsewhere", token_length(token),
                               token->start, n_args, n_args == 1 ? "" : "s", other->arity);
}

static SymbolKind kind_of(const TptpLexer *token)
{
    if (token->kind == TPTP_WORD || token->kind == TPTP_QUOTED)
        return SYMBOL_FUNCTION;
    return token->kind == TPTP_DEFINED ? SYMBOL_BUILTIN : SYMBOL_LITERAL;
}

/* The name in `token` over the operands from `base` on. */
static LggTerm apply_name(TptpParser *parser, const TptpLexer *token, gsize base)
{
    LggStore *store = parser->document->store;
    guint n_args = (guint)(parser->operands.length - base);
    tptp_token_name(token, parser->name);
    if (token->kind == TPTP_VARIABLE)
        return store_variable(store, parser->name->str, parser->name->len, 0);
    if (parser->is_argument && kind_of(token) == SYMBOL_FUNCTION &&
        !check_arity(parser, token, n_args))
        return LGG_NO_TERM;
    LggSymbol symbol =
        store_intern(store, kind_of(token), parser->name->str, parser->name->len, n_args);
    return store_apply(store, symbol, n_args > 0 ? parser->operands.items + base : NULL, n_args);
}

/* Opens applications until it can push a constant or variable. */
static gboolean descend_term(TptpParser *parser, const char *what)
{
    for (;; what = "a term") {
        TptpLexer name = parser->lexer;
        if (name.kind < TPTP_WORD || name.kind > TPTP_OBJECT)
            return expected_in_formula(parser, what);
        tptp_advance(&parser->lexer);
        if (!tptp_accept(parser, '(')) {
            LggTerm leaf = apply_name(parser, &name, parser->operands.length);
            if (name.kind == TPTP_VARIABLE && !parser->free_variable &&
                !handles_get(&parser->binders, leaf))
                parser->free_variable = name.start;
            vector_push(&parser->operands, leaf);
            return leaf != LGG_NO_TERM;
        }
        if (kind_of(&name) == SYMBOL_LITERAL)
            return tptp_fail(parser, name.start, LGG_ERROR_SYNTAX,
                             "%s takes no arguments; quote the name to make it a function",
                             name.kind == TPTP_VARIABLE ? "a variable" : "a number or object");
        if (!open_frame(parser, &name))
            return FALSE;
    }
}

/* Pushes a term. */
static gboolean parse_term(TptpParser *parser, const char *what)
{
    gsize outer = parser->frames.length;
    if (!descend_term(parser, what))
        return FALSE;
    while (parser->frames.length > outer) {
        if (tptp_accept(parser, ',')) {
            if (!descend_term(parser, "a term"))
                return FALSE;
            continue;
        }
        if (!tptp_accept(parser, ')'))
            return expected_in_formula(parser, "',' or ')'");
        const TptpFrame *frame = &vector_last(&parser->frames);
        LggTerm term = apply_name(parser, &frame->opener, frame->base);
        if (!term)
            return FALSE;
        close_frame(parser, term);
    }
    return TRUE;
}

/* Formulas */

/* Pushes an atom, an equation or an inequation. */
static gboolean parse_atom(TptpParser *parser)
{
    LggStore *store = parser->document->store;
    TptpLexer first = parser->lexer;
    if (tptp_at_sign(&first, '['))
        return tptp_fail(parser, first.start, LGG_ERROR_UNSUPPORTED,
                         "sequents and tuples are not supported");
    if (!parse_term(parser, "a formula"))
        return FALSE;

    gboolean negated = parser->lexer.kind == TPTP_UNEQUAL;
    if (!negated && parser->lexer.connective != LOGIC_EQUAL) {
        handles_set(&parser->predicates, term_symbol(store, vector_last(&parser->operands)), TRUE);
        return parser->is_argument || kind_of(&first) != SYMBOL_LITERAL ||
               (refuse_foreign_sign(parser) &&
                tptp_fail(parser, first.start, LGG_ERROR_SYNTAX, "%.*s is a term, not a formula",
                          token_length(&first), first.start));
    }
    tptp_advance(&parser->lexer);
    if (!parse_term(parser, "a term"))
        return FALSE;
    LggTerm right = vector_pop(&parser->operands);
    LggTerm equation = logic_join(store, LOGIC_EQUAL, vector_last(&parser->operands), right);
    vector_last(&parser->operands) = negated ? logic_not(store, equation) : equation;
    return TRUE;
}

/* Pushes the variables of `[X,Y]:`. */
static gboolean parse_variables(TptpParser *parser)
{
    if (!tptp_expect(parser, '['))
        return FALSE;
    do {
        if (parser->lexer.kind != TPTP_VARIABLE)
            return tptp_expected(parser, "a variable");
        LggTerm variable = apply_name(parser, &parser->lexer, parser->operands.length);
        vector_push(&parser->operands, variable);
        handles_set(&parser->binders, variable, handles_get(&parser->binders, variable) + 1);
        tptp_advance(&parser->lexer);
    } while (tptp_accept(parser, ','));
    if (tptp_at_sign(&parser->lexer, ':'))
        return tptp_fail(parser, parser->lexer.start, LGG_ERROR_UNSUPPORTED,
                         "typed variables belong to TFF; only CNF and FOF are supported");
    return tptp_expect(parser, ']') && tptp_expect(parser, ':');
}

/* Opens parentheses, negations and quantifiers until it can push an atom. */
static gboolean descend_formula(TptpParser *parser)
{
    for (;;) {
        Connective prefix = parser->lexer.connective;
        gboolean binds = connective_is_quantifier(prefix);
        if (!binds && prefix != LOGIC_NOT && !tptp_at_sign(&parser->lexer, '('))
            return parse_atom(parser);
        if (!open_frame(parser, &parser->lexer))
            return FALSE;
        tptp_advance(&parser->lexer);
        if (binds && !parse_variables(parser))
            return FALSE;
    }
}

static void close_with(TptpParser *parser, Connective connective)
{
    gsize base = vector_last(&parser->frames).base;
    const LggTerm *operands = parser->operands.items + base;
    gsize n_operands = parser->operands.length - base;
    for (gsize i = 0; connective_is_quantifier(connective) && i + 1 < n_operands; i++)
        parser->binders.items[operands[i]]--;
    close_frame(parser, connective
                            ? logic_apply(parser->document->store, connective, operands, n_operands)
                            : operands[0]);
}

/* TPTP has no precedence, and only `&` and `|` chain. */
static gboolean take_connective(TptpParser *parser)
{
    Connective last = vector_last(&parser->frames).connective;
    Connective next = parser->lexer.connective;
    if (last && (last != next || (next != LOGIC_AND && next != LOGIC_OR)))
        return tptp_fail(parser, parser->lexer.start, LGG_ERROR_SYNTAX,
                         "'%s' after '%s' needs parentheses: TPTP's connectives have no precedence",
                         connective_name(next), connective_name(last));
    vector_last(&parser->frames).connective = next;
    tptp_advance(&parser->lexer);
    return TRUE;
}

LggTerm tptp_parse_formula(TptpParser *parser)
{
    if (!parser->name)
        parser->name = g_string_new(NULL);
    parser->free_variable = NULL;
    /* The whole formula is like one in parentheses. */
    gboolean ok =
        open_frame(parser, &(TptpLexer){.start = parser->lexer.start}) && descend_formula(parser);
    while (ok && parser->frames.length > 0) {
        const TptpFrame *frame = &vector_last(&parser->frames);
        if (frame->opener.connective)
            close_with(parser, frame->opener.connective);
        else if (connective_is_binary(parser->lexer.connective))
            ok = take_connective(parser) && descend_formula(parser);
        else if (parser->frames.length == 1 || tptp_accept(parser, ')'))
            close_with(parser, frame->connective);
        else
            ok = expected_in_formula(parser, "a connective or ')'");
    }
    return ok && refuse_foreign_sign(parser) ? vector_pop(&parser->operands) : LGG_NO_TERM;
}
