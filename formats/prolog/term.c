#include "term.h"

#include "formats/plain/plain.h"

enum {
    IN_GROUP = NO_BRACKET + 1,
    IN_ARGUMENTS,
    IN_LIST,
    IN_TAIL, /* of a list, after the bar */
    IN_CURLY,
};

/* What the reader looks for. */
typedef enum {
    NEXT_ERROR,
    NEXT_OPERAND,
    NEXT_OPERATOR, /* or a comma, a closing bracket or the end */
    NEXT_END,
} Next;

static Next next_if(gboolean done, Next next)
{
    return done ? next : NEXT_ERROR;
}

/* Tokens */

static gboolean advance(PrologReader *reader)
{
    PrologToken spare = reader->token;
    reader->token = reader->next;
    reader->next = spare;
    return reader->token.kind <= PROLOG_STOP || prolog_scan(&reader->parser.scanner, &reader->next);
}

static gboolean is_mark(const PrologToken *token, char mark)
{
    return token->kind == PROLOG_MARK && *token->span.start == mark;
}

static gboolean has_arguments(const PrologToken *token)
{
    return *token->span.end == '(';
}

static Next expected(const PrologReader *reader, const char *what)
{
    Scanner scanner = reader->parser.scanner;
    Span found = reader->token.span;
    scanner.at = found.start;
    if (reader->token.kind == PROLOG_NONE)
        scanner_expected(&scanner, what);
    else if (reader->token.kind == PROLOG_STOP)
        scanner_fail(&scanner, found.start, "expected %s, but the clause ends", what);
    else
        scanner_fail(&scanner, found.start, "expected %s, not '%.*s'", what, SPAN_SHOWN(found));
    return NEXT_ERROR;
}

static Next unsupported(const PrologReader *reader, const char *extension)
{
    scanner_error(&reader->parser.scanner, reader->token.span.start, LGG_ERROR_UNSUPPORTED,
                  "SWI-Prolog's %s are not supported", extension);
    return NEXT_ERROR;
}

/* Building */

static gboolean apply(Parser *parser, const char *name, guint n_args)
{
    LggSymbol symbol = plain_intern(parser->store, name, strlen(name), n_args);
    return parser_apply(parser, plain_sugar(parser->store, symbol), n_args);
}

static gboolean apply_quoted(Parser *parser, const char *text, char quote, guint n_args)
{
    g_autoptr(GString) name = g_string_new(NULL);
    prolog_quote(name, text, quote);
    return apply(parser, name->str, n_args);
}

static gboolean apply_atom(Parser *parser, const char *atom, guint n_args)
{
    return prolog_is_spelled_out(atom) ? apply_quoted(parser, atom, '\'', n_args)
                                       : apply(parser, atom, n_args);
}

static gboolean build_list(Parser *parser, guint n_elements, gboolean has_tail)
{
    gboolean done = has_tail || apply(parser, LIST_NIL, 0);
    for (guint i = 0; done && i < n_elements; i++)
        done = apply(parser, LIST_CONS, 2);
    return done;
}

/* The name is read again, since a pending application keeps only its place. */
static gboolean build(Parser *parser, const Pending *done)
{
    PrologReader *reader = (PrologReader *)parser;
    if (!done->priority && done->bracket != IN_ARGUMENTS) {
        gboolean has_tail = done->bracket == IN_TAIL;
        return done->bracket == IN_CURLY
                   ? apply(parser, CURLY, 1)
                   : build_list(parser, done->n_args - (has_tail ? 1 : 0), has_tail);
    }
    if (strchr("[{", *done->name.start))
        return apply(parser, *done->name.start == '[' ? LIST_NIL : CURLY, done->n_args);
    Scanner again = parser->scanner;
    again.at = done->name.start;
    return prolog_scan(&again, &(PrologToken){.text = reader->name}) &&
           apply_atom(parser, reader->name->str, done->n_args);
}

static Pending pending_operator(Span name, PrologOperator op)
{
    return (Pending){.name = name, .priority = op.priority, .nests_right = op.nests_right};
}

static Next open_bracket(PrologReader *reader, Span name, guint8 bracket)
{
    return next_if(parser_open(&reader->parser, (Pending){name, .n_args = 1, .bracket = bracket}),
                   NEXT_OPERAND);
}

/* Operands */

static Next push_constant(PrologReader *reader, const char *name)
{
    return next_if(apply(&reader->parser, name, 0), NEXT_OPERATOR);
}

static Next push_codes(PrologReader *reader)
{
    const GString *text = reader->token.text;
    guint n_codes = 0;
    for (const char *at = text->str; at < text->str + text->len; at = g_utf8_next_char(at)) {
        g_string_printf(reader->name, "%u", g_utf8_get_char(at));
        if (!push_constant(reader, reader->name->str))
            return NEXT_ERROR;
        n_codes++;
    }
    return next_if(build_list(&reader->parser, n_codes, FALSE), NEXT_OPERATOR);
}

static Next push_variable(PrologReader *reader)
{
    LggStore *store = reader->parser.store;
    GString *name = reader->token.text;
    gboolean is_anonymous = g_str_equal(name->str, "_");
    if (is_anonymous)
        g_string_printf(name, "%s%u", reader->anonymous, store_n_symbols(store));
    LggSymbol variable = term_symbol(store, store_variable(store, name->str, name->len, 0));
    store->symbols.items[variable].sugared = is_anonymous;
    return next_if(parser_apply(&reader->parser, variable, 0), NEXT_OPERATOR);
}

/* At the last token of the name. */
static Next open_arguments(PrologReader *reader, Span name)
{
    if (!advance(reader))
        return NEXT_ERROR;
    return is_mark(&reader->next, ')') ? unsupported(reader, "compounds without arguments")
                                       : open_bracket(reader, name, IN_ARGUMENTS);
}

/* Whether the operator at hand has an operand after it, or else is the last thing in one. */
static gboolean operand_follows(const PrologReader *reader)
{
    const PrologToken *next = &reader->next;
    if (next->kind <= PROLOG_MARK)
        return next->kind == PROLOG_MARK && strchr("([{", *next->span.start);
    const Fixities *fixities = next->kind == PROLOG_ATOM && !has_arguments(next)
                                   ? operators_find(reader->operators, next->text->str)
                                   : NULL;
    if (!fixities || fixities->prefix.priority)
        return TRUE;
    /* In `- = x` the `-` is an atom, but in `f(- =)` the `=` is. */
    Scanner ahead = reader->parser.scanner;
    ahead.error = NULL;
    return fixities->infix.priority && scanner_skip(&ahead) && strchr(",)]}|", *ahead.at);
}

static Next read_atom(PrologReader *reader)
{
    const PrologToken *token = &reader->token;
    const char *atom = token->text->str;
    if (has_arguments(token))
        return open_arguments(reader, token->span);
    if (span_is(token->span, "-") && g_ascii_isdigit(*token->span.end)) {
        if (!advance(reader))
            return NEXT_ERROR;
        return push_constant(reader, g_str_equal(token->text->str, "0")
                                         ? "0"
                                         : g_string_prepend_c(token->text, '-')->str);
    }
    const Fixities *fixities = operators_find(reader->operators, atom);
    if (fixities && fixities->prefix.priority && operand_follows(reader))
        return next_if(
            parser_prefix(&reader->parser, pending_operator(token->span, fixities->prefix)),
            NEXT_OPERAND);
    return next_if(apply_atom(&reader->parser, atom, 0), NEXT_OPERATOR);
}

static Next read_opening(PrologReader *reader)
{
    Span mark = reader->token.span;
    if (*mark.start == '(')
        return open_bracket(reader, mark, IN_GROUP);
    if (*mark.start != '[' && *mark.start != '{')
        return expected(reader, "a term");
    if (g_str_has_prefix(mark.start, "{|"))
        return unsupported(reader, "quasi quotations");
    gboolean is_list = *mark.start == '[';
    if (!is_mark(&reader->next, is_list ? ']' : '}'))
        return open_bracket(reader, mark, is_list ? IN_LIST : IN_CURLY);
    if (!advance(reader))
        return NEXT_ERROR;
    return has_arguments(&reader->token) ? open_arguments(reader, mark)
                                         : push_constant(reader, is_list ? LIST_NIL : CURLY);
}

static Next read_operand(PrologReader *reader)
{
    switch (reader->token.kind) {
    case PROLOG_ATOM:
        return read_atom(reader);
    case PROLOG_VARIABLE:
        return push_variable(reader);
    case PROLOG_NUMBER:
        return push_constant(reader, reader->token.text->str);
    case PROLOG_STRING:
        return next_if(apply_quoted(&reader->parser, reader->token.text->str, '"', 0),
                       NEXT_OPERATOR);
    case PROLOG_CODES:
        return push_codes(reader);
    case PROLOG_MARK:
        return read_opening(reader);
    default:
        return expected(reader, "a term");
    }
}

/* After an operand */

static Next read_operator(PrologReader *reader, const Fixities *fixities)
{
    Parser *parser = &reader->parser;
    gboolean is_infix =
        fixities->infix.priority && (!fixities->postfix.priority || operand_follows(reader));
    PrologOperator op = is_infix ? fixities->infix : fixities->postfix;
    if (!parser_infix(parser, pending_operator(reader->token.span, op), op.nests_left))
        return NEXT_ERROR;
    if (is_infix)
        return NEXT_OPERAND;
    parser->top->n_args = 1;
    return next_if(parser_reduce(parser), NEXT_OPERATOR);
}

static Next fail_after_operand(const PrologReader *reader)
{
    static const char *const wanted[] = {
        [NO_BRACKET] = "an operator or the '.' that ends the clause",
        [IN_GROUP] = "an operator or ')'",
        [IN_ARGUMENTS] = "an operator, ',' or ')'",
        [IN_LIST] = "an operator, ',', '|' or ']'",
        [IN_TAIL] = "an operator or ']'",
        [IN_CURLY] = "an operator or '}'",
    };
    const PrologToken *token = &reader->token;
    gboolean is_attached = !g_ascii_isspace(token->span.start[-1]);
    if (is_attached &&
        (is_mark(token, '{') || (token->kind == PROLOG_ATOM && span_is(token->span, "."))))
        return unsupported(reader, "dicts");
    if (is_attached && is_mark(token, '['))
        return unsupported(reader, "block operators, as in a[1],");
    const char *what = wanted[reader->parser.top->bracket];
    if (token->kind <= PROLOG_MARK)
        return expected(reader, what);
    scanner_fail(&reader->parser.scanner, token->span.start,
                 "expected %s, not '%.*s'; operators that another file declares need an op/3 "
                 "directive in this one",
                 what, SPAN_SHOWN(token->span));
    return NEXT_ERROR;
}

static Next read_closing(PrologReader *reader)
{
    Parser *parser = &reader->parser;
    if (!parser_settle(parser))
        return NEXT_ERROR;
    if (parser->top->bracket != IN_GROUP)
        return next_if(parser_reduce(parser), NEXT_OPERATOR);
    parser_drop(parser);
    return NEXT_OPERATOR;
}

static Next read_after_operand(PrologReader *reader)
{
    static const char closing[] = {
        [IN_GROUP] = ')', [IN_ARGUMENTS] = ')', [IN_LIST] = ']', [IN_TAIL] = ']', [IN_CURLY] = '}'};
    const PrologToken *token = &reader->token;
    guint8 bracket = reader->parser.top->bracket;
    if (bracket == NO_BRACKET && token->kind <= PROLOG_STOP)
        return NEXT_END;
    if (is_mark(token, closing[bracket]))
        return read_closing(reader);
    gboolean begins_tail = bracket == IN_LIST && is_mark(token, '|');
    if (begins_tail || (is_mark(token, ',') && (bracket == IN_ARGUMENTS || bracket == IN_LIST))) {
        Pending *open = parser_settle(&reader->parser);
        if (!open)
            return NEXT_ERROR;
        open->n_args++;
        open->bracket = begins_tail ? IN_TAIL : bracket;
        return NEXT_OPERAND;
    }
    gboolean is_name =
        token->kind == PROLOG_ATOM ||
        (token->kind == PROLOG_MARK && bracket != IN_TAIL && strchr(",|", *token->span.start));
    const Fixities *fixities = is_name ? operators_find(reader->operators, token->text->str) : NULL;
    return fixities && (fixities->infix.priority || fixities->postfix.priority)
               ? read_operator(reader, fixities)
               : fail_after_operand(reader);
}

LggTerm prolog_read(PrologReader *reader, gboolean needs_stop)
{
    Next next = next_if(prolog_scan(&reader->parser.scanner, &reader->next), NEXT_OPERAND);
    while (next != NEXT_ERROR && next != NEXT_END)
        next = !advance(reader)       ? NEXT_ERROR
               : next == NEXT_OPERAND ? read_operand(reader)
                                      : read_after_operand(reader);
    if (next == NEXT_END && needs_stop && reader->token.kind != PROLOG_STOP)
        next = fail_after_operand(reader);
    return next == NEXT_END ? parser_finish(&reader->parser) : LGG_NO_TERM;
}

/* _G, or as many more Gs as it takes. */
static char *unused_prefix(const char *text)
{
    gsize most = 0;
    for (const char *at = text; (at = strstr(at, "_G")); at++)
        most = MAX(most, strspn(at + 1, "G"));
    char *prefix = g_strnfill(most + 2, 'G');
    prefix[0] = '_';
    return prefix;
}

void prolog_reader_init(PrologReader *reader, const Source *source, LggStore *store,
                        Operators *operators, GError **error)
{
    static const Comments comments = {"%", "/*", "*/"};
    *reader = (PrologReader){.operators = operators,
                             .token.text = g_string_new(NULL),
                             .next.text = g_string_new(NULL),
                             .name = g_string_new(NULL),
                             .anonymous = unused_prefix(source->text)};
    parser_init(&reader->parser, scanner_start(source, &comments, error), store, build);
}

void prolog_reader_clear(PrologReader *reader)
{
    parser_clear(&reader->parser);
    g_string_free(reader->token.text, TRUE);
    g_string_free(reader->next.text, TRUE);
    g_string_free(reader->name, TRUE);
    g_free(reader->anonymous);
}
