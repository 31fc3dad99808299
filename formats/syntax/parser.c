#include "parser.h"

enum {
    FIRST_DEPTH = 16,
};

static void set_room(Parser *parser, gsize room)
{
    guint64 max_depth = parser->scanner.source->limits.max_depth;
    gsize depth = parser->bottom ? (gsize)(parser->top - parser->bottom) : 0;
    room = max_depth ? MIN(room, max_depth) : room;
    parser->bottom = vector_resized(parser->bottom, room + 1, sizeof(Pending));
    parser->top = parser->bottom + depth;
    parser->ceiling = parser->bottom + room;
}

void parser_init(Parser *parser, Scanner scanner, LggStore *store, ParserBuild build)
{
    *parser = (Parser){.scanner = scanner, .store = store, .build = build};
    postfix_init(&parser->postfix, store);
    set_room(parser, FIRST_DEPTH);
    *parser->bottom = (Pending){.name = {scanner.at, scanner.at}, .bracket = NO_BRACKET};
}

void parser_clear(Parser *parser)
{
    g_clear_pointer(&parser->bottom, g_free);
    postfix_clear(&parser->postfix);
}

static gboolean check_limits(const Parser *parser, const char *place, gsize depth)
{
    const Scanner *scanner = &parser->scanner;
    return source_check_limits(scanner->source, scanner_offset(scanner, place), depth,
                               parser->store, scanner->error);
}

gboolean parser_grow(Parser *parser, const char *place)
{
    gsize depth = (gsize)(parser->top - parser->bottom);
    if (!check_limits(parser, place, depth + 1))
        return FALSE;
    set_room(parser, vector_next_capacity(depth + 1, depth + 2, sizeof(Pending)) - 1);
    return TRUE;
}

gboolean parser_flush(Parser *parser)
{
    postfix_flush(&parser->postfix);
    const Scanner *scanner = &parser->scanner;
    return check_limits(parser, scanner->at, 0) &&
           source_spend(scanner->source, scanner_offset(scanner, scanner->at), POSTFIX_BATCH,
                        scanner->error);
}

gboolean parser_clash(const Parser *parser, Span name)
{
    Span before = parser->top->name;
    if (span_length(before) == span_length(name) &&
        memcmp(before.start, name.start, span_length(name)) == 0)
        return scanner_fail(&parser->scanner, name.start, "a second '%.*s' needs parentheses",
                            SPAN_SHOWN(name));
    return scanner_fail(&parser->scanner, name.start, "'%.*s' after '%.*s' needs parentheses",
                        SPAN_SHOWN(name), SPAN_SHOWN(before));
}

LggTerm *parser_operands(Parser *parser, gsize n)
{
    return postfix_flush(&parser->postfix) - n;
}

void parser_replace(Parser *parser, gsize n, LggTerm term)
{
    postfix_pop(&parser->postfix, n);
    postfix_push(&parser->postfix, term);
}

LggTerm parser_finish(Parser *parser)
{
    if (!parser_settle(parser) || !parser_flush(parser))
        return LGG_NO_TERM;
    return *postfix_pop(&parser->postfix, 1);
}
