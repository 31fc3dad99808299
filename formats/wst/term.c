/* Reads the terms of WST. A name is a variable if a VAR section lists it. */
#include "wst.h"

#include "reader.h"

#define STOPS "(),\""

enum {
    BRACKET_ARGUMENTS = NO_BRACKET + 1,
    BRACKET_GROUP,
    INFIX_PRIORITY = 1,
};

/* Names */

/* People leave out the blanks around an arrow, so none is part of a name. */
static Span scan_name(Scanner *scanner, gboolean in_equation)
{
    const char *start = scanner->at;
    while (*scanner->at && !blank_length(scanner->at) && !strchr(STOPS, *scanner->at) &&
           !scanner_sees(scanner, "->") &&
           !(in_equation && scanner->at > start && scanner_sees(scanner, "==")))
        scanner->at++;
    return (Span){start, scanner->at};
}

Span wst_name(WstReader *reader)
{
    scanner_skip(&reader->parser.scanner);
    return scan_name(&reader->parser.scanner, reader->in_equation);
}

gboolean wst_accept(WstReader *reader, const char *sign)
{
    Scanner *scanner = &reader->parser.scanner;
    return scanner_skip(scanner) && scanner_accept(scanner, sign);
}

gboolean wst_is_name(const char *name)
{
    static const char *const keywords[] = {"CONTEXTSENSITIVE", "EQUATIONS", "INNERMOST", "RULES",
                                           "STRATEGY",         "THEORY",    "VAR",       NULL};
    Scanner scanner = {.at = name};
    return *name && !*scan_name(&scanner, TRUE).end && *name != '|' && !g_str_equal(name, ":") &&
           !g_str_has_prefix(name, "==") && !g_strv_contains(keywords, name);
}

LggSymbol wst_variable(const WstReader *reader, Span name)
{
    const LggStore *store = reader->parser.store;
    LggSymbol symbol = store_lookup(store, name.start, span_length(name));
    while (symbol && store_symbol(store, symbol)->kind != SYMBOL_VARIABLE)
        symbol = store_symbol(store, symbol)->homonym;
    return symbol;
}

LggSymbol wst_function(WstReader *reader, Span name, guint arity)
{
    Builder *builder = &reader->builder;
    LggStore *store = reader->parser.store;
    gsize offset = scanner_offset(&reader->parser.scanner, name.start);
    LggSymbol symbol = store_intern(store, SYMBOL_FUNCTION, name.start, span_length(name), arity);
    if (handles_get(&builder->declared, symbol))
        return symbol;
    LggSymbol other = builder_function(builder, name.start, span_length(name));
    if (other && reader->in_argument)
        return (LggSymbol)builder_wrong_arity(builder, offset, other, arity);
    if (other)
        builder_warn(builder, offset, lgg_symbol_name(store, symbol),
                     "had another number of arguments before, so this is another function");
    document_declare(builder->document, symbol);
    handles_set(&builder->declared, symbol, (guint32)builder->document->declarations.length);
    return symbol;
}

/* Terms */

static gboolean apply(WstReader *reader, Span name, guint n_args)
{
    Parser *parser = &reader->parser;
    LggSymbol variable = wst_variable(reader, name);
    if (variable && n_args > 0)
        return builder_refuse(&reader->builder, scanner_offset(&parser->scanner, name.start),
                              "higher-order", "a variable is applied");
    if (!variable && n_args == 0 && reader->in_argument && g_ascii_isupper(*name.start) &&
        !builder_function(&reader->builder, name.start, span_length(name)))
        variable = store_intern(parser->store, SYMBOL_VARIABLE, name.start, span_length(name), 0);
    return parser_apply(parser, variable ? variable : wst_function(reader, name, n_args), n_args);
}

static gboolean build(Parser *parser, const Pending *done)
{
    return apply((WstReader *)parser, done->name, done->n_args);
}

/* Opens brackets down to a leaf, and reads that. */
static gboolean read_operand(WstReader *reader)
{
    Parser *parser = &reader->parser;
    for (;;) {
        Pending bracket = {.name = wst_name(reader), .n_args = 1, .bracket = BRACKET_ARGUMENTS};
        gboolean has_name = span_length(bracket.name) > 0;
        if (!wst_accept(reader, "("))
            return has_name ? apply(reader, bracket.name, 0)
                            : scanner_expected(&parser->scanner, "a term");
        if (has_name && wst_accept(reader, ")"))
            return apply(reader, bracket.name, 0);
        bracket.bracket = has_name ? BRACKET_ARGUMENTS : BRACKET_GROUP;
        if (!parser_open(parser, bracket))
            return FALSE;
    }
}

/* Some tools also take `x + y`. Nothing separates rules, so outside brackets a sign is infix only
 * between blanks on one line, and if what follows could not be its arguments or its arrow. */
static Span read_infix(WstReader *reader)
{
    Scanner *scanner = &reader->parser.scanner;
    Scanner ahead = *scanner;
    gboolean is_nested = reader->parser.top->bracket != NO_BRACKET;
    const char *before = ahead.at;
    while (before > scanner->source->text && (before[-1] == ' ' || before[-1] == '\t'))
        before--;
    gboolean starts_line = before == scanner->source->text || before[-1] == '\n';
    Span sign = scan_name(&ahead, FALSE);
    gboolean is_sign = span_length(sign) > 0 && !span_is(sign, "|") && *sign.end == ' ' &&
                       !g_str_has_prefix(sign.start, "==") && (is_nested || !starts_line);
    for (const char *at = sign.start; is_sign && at < sign.end; at++)
        is_sign = g_ascii_ispunct(*at);
    scanner_skip(&ahead);
    if (!is_sign || scanner_sees(&ahead, "->") || scanner_sees(&ahead, "=="))
        return (Span){sign.start, sign.start};
    *scanner = ahead;
    return sign;
}

/* Reads on to where the next operand begins, or sets `*ended` at the end of the term. */
static gboolean read_between(WstReader *reader, gboolean *ended)
{
    Parser *parser = &reader->parser;
    for (;;) {
        scanner_skip(&parser->scanner);
        Span sign = read_infix(reader);
        if (span_length(sign) > 0)
            return parser_infix(parser, (Pending){.name = sign, .priority = INFIX_PRIORITY}, FALSE);
        Pending *bracket = parser_settle(parser);
        *ended = bracket && bracket->bracket == NO_BRACKET;
        if (!bracket || *ended)
            return *ended;
        gboolean is_group = bracket->bracket == BRACKET_GROUP;
        if (!is_group && scanner_accept(&parser->scanner, ",")) {
            bracket->n_args++;
            return TRUE;
        }
        if (!scanner_accept(&parser->scanner, ")"))
            return scanner_expected(&parser->scanner, is_group ? "')'" : "',' or ')'");
        if (is_group)
            parser_drop(parser);
        else if (!parser_reduce(parser))
            return FALSE;
    }
}

LggTerm wst_term(WstReader *reader)
{
    for (gboolean ended = FALSE; !ended;)
        if (!read_operand(reader) || !read_between(reader, &ended))
            return LGG_NO_TERM;
    return parser_finish(&reader->parser);
}

void wst_reader_init(WstReader *reader, const Source *source, const FormatContext *context,
                     Document *document, GError **error)
{
    *reader = (WstReader){
        .builder = {.source = source, .context = context, .document = document, .error = error}};
    parser_init(&reader->parser, scanner_start(source, NULL, error), document->store, build);
    for (gsize i = 0; i < document->declarations.length; i++)
        handles_set(&reader->builder.declared, document->declarations.items[i].symbol,
                    (guint32)i + 1);
}

void wst_reader_clear(WstReader *reader)
{
    parser_clear(&reader->parser);
    builder_clear(&reader->builder);
}

LggTerm wst_read_term(const Source *source, const FormatContext *context, Document *document,
                      GError **error)
{
    g_auto(WstReader) reader = {0};
    wst_reader_init(&reader, source, context, document, error);
    reader.in_argument = reader.in_equation = TRUE;
    Item item = {.kind = ITEM_TERM, .left = wst_term(&reader)};
    if (item.left && wst_accept(&reader, "->"))
        item.kind = ITEM_RULE;
    else if (item.left && wst_accept(&reader, "=="))
        item.kind = ITEM_EQUATION;
    if (!item.left || (item.kind != ITEM_TERM && !(item.right = wst_term(&reader))))
        return LGG_NO_TERM;
    if (*reader.parser.scanner.at)
        return (LggTerm)scanner_expected(&reader.parser.scanner, "the end of the term");
    return document_item_term(document, &item);
}
