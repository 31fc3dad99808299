/* Reads one S-expression. */
#include "form.h"

#include "formats/plain/plain.h"

enum {
    IN_PARENTHESES = NO_BRACKET + 1,
    IN_SQUARE_BRACKETS,
    IN_QUOTATION, /* 'x and the like, which ends with its one operand */
};

/* Atoms */

const char *lisp_string_end(const char *text)
{
    const char *at = text + 1;
    while (*at && *at != '"')
        at += at[0] == '\\' && at[1] ? 2 : 1;
    return *at ? at + 1 : NULL;
}

static gboolean ends_atom(const char *at)
{
    return blank_length(at) || strchr(ATOM_STOPS, *at);
}

/* The end of a name between bars, or NULL: `|` and `||` are operators in many rules. */
static const char *bars_end(const char *text)
{
    if (*text != '|' || text[1] == '|' ||
        (ends_atom(text + 1) && strncmp(text + 1, BARE_LIST "|", strlen(BARE_LIST "|")) != 0))
        return NULL;
    const char *at = text + 1;
    while (*at && *at != '\n' && *at != '|')
        at += at[0] == '\\' && at[1] ? 2 : 1;
    return *at == '|' && ends_atom(at + 1) ? at + 1 : NULL;
}

static gboolean is_variable(Span atom)
{
    return *atom.start == '?' && span_length(atom) > 1;
}

/* The atom at the cursor; it is empty if there is none. */
static Span scan_atom(Scanner *scanner)
{
    const char *start = scanner->at;
    const char *end = *start == '"' ? lisp_string_end(start) : bars_end(start);
    if (end) {
        scanner->at = end;
        return (Span){start, end};
    }
    if (scanner_accept(scanner, "#\\") && *scanner->at)
        scanner->at = g_utf8_next_char(scanner->at);
    return (Span){start, scanner_word(scanner, ATOM_STOPS).end};
}

static Span name_of(LispReader *reader, Span atom)
{
    if (bars_end(atom.start) != atom.end)
        return atom;
    GString *name = g_string_truncate(reader->name, 0);
    for (const char *at = atom.start + 1; at < atom.end - 1; at++) {
        gboolean is_escaped = *at == '\\';
        at += is_escaped;
        g_string_append_c(name, is_escaped && *at == 'n' ? '\n' : *at);
    }
    return (Span){name->str, name->str + name->len};
}

static LggSymbol symbol_of(LispReader *reader, Span atom, guint n_args)
{
    LggStore *store = reader->parser.store;
    if (is_variable(atom))
        return term_symbol(store, store_variable(store, atom.start + 1, span_length(atom) - 1, 0));
    Span name = name_of(reader, atom);
    return plain_symbol(store, name.start, span_length(name), n_args);
}

/* Lists */

static gboolean build_list(Parser *parser, const Pending *list)
{
    LispReader *reader = (LispReader *)parser;
    guint n_args = list->n_args;
    if (!strchr("([", *list->name.start)) {
        if (n_args > 0)
            return parser_apply(parser, symbol_of(reader, list->name, n_args), n_args);
        if (!parser_apply(parser, symbol_of(reader, list->name, 0), 0))
            return FALSE;
        n_args = 1;
    }
    return parser_apply(parser, plain_symbol(parser->store, BARE_LIST, strlen(BARE_LIST), n_args),
                        n_args);
}

static gboolean open_list(Parser *parser)
{
    Scanner *scanner = &parser->scanner;
    Pending list = {.name = {scanner->at, scanner->at + 1},
                    .bracket = *scanner->at == '(' ? IN_PARENTHESES : IN_SQUARE_BRACKETS};
    scanner->at++;
    if (!scanner_skip(scanner))
        return FALSE;
    Scanner ahead = *scanner;
    Span head = scan_atom(&ahead);
    if (span_length(head) > 0 && !is_variable(head) && !strchr("'`\"", *head.start)) {
        list.name = head;
        *scanner = ahead;
    }
    return parser_open(parser, list);
}

static gboolean open_quotation(Parser *parser)
{
    Scanner *scanner = &parser->scanner;
    const char *start = scanner->at;
    const char *name = scanner_accept(scanner, "'")    ? "quote"
                       : scanner_accept(scanner, "`")  ? "quasiquote"
                       : scanner_accept(scanner, ",@") ? "unquote-splicing"
                                                       : "unquote";
    scanner->at += scanner->at == start;
    if (*start == ',' && (blank_length(scanner->at) ||
                          (start > scanner->source->text && g_ascii_isalnum(start[-1]))))
        return scanner_fail(scanner, start, "S-expressions take no commas between their parts");
    return parser_open(parser, (Pending){.name = {start, scanner->at},
                                         .symbol = lgg_store_symbol(parser->store, name, 1),
                                         .arity = 1,
                                         .n_args = 1,
                                         .bracket = IN_QUOTATION});
}

/* Reads an atom, or the end of a list. */
static gboolean read_operand(LispReader *reader)
{
    Parser *parser = &reader->parser;
    Scanner *scanner = &parser->scanner;
    guint8 bracket = parser->top->bracket;
    gboolean in_list = bracket == IN_PARENTHESES || bracket == IN_SQUARE_BRACKETS;
    if (in_list && scanner_accept(scanner, bracket == IN_PARENTHESES ? ")" : "]"))
        return parser_reduce(parser);
    Span atom = scan_atom(scanner);
    if (span_length(atom) > 0)
        return parser_apply(parser, symbol_of(reader, atom, 0), 0);
    if (*scanner->at == '"')
        return scanner_fail(scanner, scanner->at, "this quote is not closed");
    if (in_list && !*scanner->at)
        return scanner_fail(scanner, parser->top->name.start, "this list is not closed");
    return scanner_expected(scanner, !in_list                    ? "a term"
                                     : bracket == IN_PARENTHESES ? "')'"
                                                                 : "']'");
}

static gboolean read_token(LispReader *reader)
{
    Parser *parser = &reader->parser;
    if (!scanner_skip(&parser->scanner))
        return FALSE;
    char first = *parser->scanner.at;
    if (first == '(' || first == '[')
        return open_list(parser);
    if (first == '\'' || first == '`' || first == ',')
        return open_quotation(parser);
    if (!read_operand(reader))
        return FALSE;
    while (parser->top->bracket == IN_QUOTATION)
        if (!parser_reduce(parser))
            return FALSE;
    parser->top->n_args++;
    return TRUE;
}

LggTerm lisp_read_form(LispReader *reader)
{
    Parser *parser = &reader->parser;
    do {
        if (!read_token(reader))
            return LGG_NO_TERM;
    } while (parser->top > parser->bottom);
    return parser_finish(parser);
}

void lisp_reader_init(LispReader *reader, const Source *source, LggStore *store, GError **error)
{
    static const Comments comments = {";", "#|", "|#"};
    parser_init(&reader->parser, scanner_start(source, &comments, error), store, build_list);
    reader->name = g_string_new(NULL);
}

void lisp_reader_clear(LispReader *reader)
{
    parser_clear(&reader->parser);
    g_string_free(reader->name, TRUE);
}
