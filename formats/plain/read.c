/* Parses the terms of plain syntax. Recent names and the basic operators, which make up most of any
 * large input, are taken by inline functions. */
#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "reader.h"

enum {
    IN_GROUP = NO_BRACKET + 1,
    IN_ARGUMENTS,
    IN_LIST,
    IN_TAIL, /* of a list, after the bar */
    IN_SUBSCRIPT,
    IN_CONDITIONAL, /* between ? and : */
};

/* What the reader looks for. */
typedef enum {
    NEXT_ERROR,
    NEXT_OPERAND,
    NEXT_OPERATOR, /* or a comma, a closing bracket or the end */
    NEXT_END,
} Next;

static inline Next next_if(gboolean done, Next next)
{
    return G_LIKELY(done) ? next : NEXT_ERROR;
}

/* Names */

gboolean reader_name(Reader *reader, Name *name, const char *what)
{
    Scanner *scanner = &reader->parser.scanner;
    name->span.start = scanner->at;
    name->kind = scan_name(scanner->at, &name->span.end);
    if (G_LIKELY(name->kind)) {
        scanner->at = name->span.end;
        return TRUE;
    }
    if (*scanner->at == '"')
        return scanner_fail(scanner, scanner->at, "this quote is not closed");
    if (*scanner->at != '\'')
        return scanner_expected(scanner, what);
    if (!reader->unquoted)
        reader->unquoted = g_string_new(NULL);
    gboolean done = scanner_quoted(scanner, &plain_quoting, reader->unquoted);
    *name = (Name){{name->span.start, scanner->at}, NAME_QUOTED};
    return done;
}

static Name applied_name(Span span)
{
    const char *end = NULL;
    NameKind kind = *span.start == '\'' ? NAME_QUOTED : scan_name(span.start, &end);
    return (Name){span, kind == NAME_CAPITAL ? NAME_CONSTRUCTOR : kind};
}

/* Applications */

static gboolean apply_notation(Reader *reader, const char *name, guint n_args)
{
    LggSymbol symbol = lgg_store_symbol(reader->parser.store, name, n_args);
    return parser_apply(&reader->parser, plain_sugar(reader->parser.store, symbol), n_args);
}

static gboolean build_list(Reader *reader, guint n_elements, gboolean has_tail)
{
    gboolean done = has_tail || apply_notation(reader, LIST_NIL, 0);
    for (guint i = 0; done && i < n_elements; i++)
        done = apply_notation(reader, LIST_CONS, 2);
    return done;
}

static LggSymbol resolve_tower(Reader *reader, const Name *name, guint n_args)
{
    const char *digits = name->span.end + 1;
    g_autofree char *height = g_strndup(digits, (gsize)(skip_digits(digits) - digits));
    if (n_args != 1 || strspn(height, "0") == strlen(height)) {
        scanner_fail(&reader->parser.scanner, name->span.end,
                     "a tower has a positive height and one argument");
        return 0;
    }
    LggSymbol base = reader_resolve(reader, name, 1);
    return base ? tower_symbol(reader->parser.store, base, height) : 0;
}

static gboolean begins_member(const char *at)
{
    return at[0] == '.' && continues_word(at + 1) && !g_ascii_isdigit(at[1]);
}

/* Whether what follows at `at` binds more tightly than a prefix operator. */
static gboolean is_tight(Reader *reader, const char *at)
{
    if (*at == '[' || begins_member(at))
        return TRUE;
    at += strspn(at, " ");
    const PlainOperator *op = *at == '^' || *at == '*' ? reader_infix(reader, at) : NULL;
    return op && op->infix == LEVEL_POWER;
}

static gboolean push_prefix(Reader *reader, Span sign, Level level)
{
    return parser_prefix(&reader->parser,
                         (Pending){sign, .priority = (guint16)level, .nests_right = TRUE});
}

static gboolean build_application(Reader *reader, Span span, guint n_args)
{
    const Recent *recent = *span.end == '(' && recent_covers(&reader->recent, span.start)
                               ? recent_find(&reader->recent, recent_key(span.start))
                               : NULL;
    if (recent && recent->arity == n_args && recent->length == span_length(span))
        return parser_apply(&reader->parser, recent->symbol, n_args);
    Name name = applied_name(span);
    if (*span.end == '^')
        return parser_apply(&reader->parser, resolve_tower(reader, &name, n_args), n_args);
    /* In -(a + b)^2 the parentheses only group. */
    const PlainOperator *op = n_args == 1 && !plain_letters[(guchar)*span.start]
                                  ? operator_named(span.start, span_length(span))
                                  : NULL;
    if (op && op->prefix && is_tight(reader, reader->parser.scanner.at))
        return push_prefix(reader, span, op->prefix);
    return parser_apply(&reader->parser, reader_learn(reader, &name, n_args), n_args);
}

static gboolean build_operation(Reader *reader, Span sign, guint n_args)
{
    const PlainOperator *op = operator_named(sign.start, span_length(sign));
    op = op ? op : basic_operator_named(sign.start, 1);
    LggSymbol symbol = reader_resolve(reader, &(Name){sign, NAME_OPERATOR}, n_args);
    if (n_args == 2 && !reader->known)
        reader->infix_symbols[op - plain_operators] = symbol;
    return parser_apply(&reader->parser, symbol, n_args);
}

static gboolean build(Parser *parser, const Pending *done)
{
    Reader *reader = (Reader *)parser;
    if (done->priority == LEVEL_ACCESS)
        return apply_notation(reader, MEMBER, 2);
    if (done->priority == LEVEL_CONDITIONAL)
        return apply_notation(reader, CONDITIONAL, 3);
    if (done->priority)
        return build_operation(reader, done->name, done->n_args);
    if (done->bracket == IN_ARGUMENTS)
        return build_application(reader, done->name, done->n_args);
    if (done->bracket == IN_SUBSCRIPT)
        return apply_notation(reader, SUBSCRIPT, 2);
    return done->bracket == IN_TAIL ? build_list(reader, done->n_args - 1, TRUE)
                                    : build_list(reader, done->n_args, FALSE);
}

/* Operands */

static inline Next open_bracket(Reader *reader, guint8 bracket, guint32 n_args)
{
    const char *at = reader->parser.scanner.at++;
    return next_if(
        parser_open(&reader->parser, (Pending){{at, at + 1}, .n_args = n_args, .bracket = bracket}),
        NEXT_OPERAND);
}

static Next open_list(Reader *reader)
{
    if (!open_bracket(reader, IN_LIST, 1))
        return NEXT_ERROR;
    reader_skip_lines(reader);
    if (!scanner_accept(&reader->parser.scanner, "]"))
        return NEXT_OPERAND;
    reader->parser.top->n_args = 0;
    return next_if(parser_reduce(&reader->parser), NEXT_OPERATOR);
}

/* As in X:Nat, but not in X::Xs, X:=a or c ? X: Y. */
static gboolean begins_sort(const char *at)
{
    const char *end = NULL;
    if (at[0] != ':' || at[1] == '=')
        return at[0] == ':' && strchr(",).%\n*/+-&|=", at[2 + strspn(at + 2, " \t")]);
    NameKind kind = scan_name(at + 1, &end);
    return at[1] == '\'' || (kind == NAME_OPERATOR ? plain_basic_signs[(guchar)at[1]] : kind);
}

static LggSymbol read_sorted_variable(Reader *reader, Span name)
{
    Parser *parser = &reader->parser;
    Name sort_name;
    parser->scanner.at++;
    if (!reader_name(reader, &sort_name, "a sort"))
        return 0;
    /* X:==a is an equation. */
    if (sort_name.kind == NAME_OPERATOR && !span_is(sort_name.span, "->"))
        parser->scanner.at = sort_name.span.end = sort_name.span.start + 1;
    Span spelling = reader_spelling(reader, &sort_name);
    g_autofree char *sort = g_strndup(spelling.start, span_length(spelling));
    if (reader->known && !sort_lookup(parser->store, sort)) {
        scanner_fail(&parser->scanner, sort_name.span.start, "the file has no sort %s", sort);
        return 0;
    }
    parser_operands(parser, 0); /* terms are made in the order of the text */
    return term_symbol(parser->store, store_variable(parser->store, name.start, span_length(name),
                                                     sort_intern(parser->store, sort)));
}

static Next push_leaf(Reader *reader, const Name *name)
{
    if (name->kind == NAME_CAPITAL && span_is(name->span, "_") && ++reader->n_underscores == 2)
        reader_hint(reader, HINT_UNDERSCORE, name->span.start,
                    "each '_' is the same variable here; name them apart, or give --from prolog");
    LggSymbol symbol = name->kind == NAME_CAPITAL && begins_sort(name->span.end)
                           ? read_sorted_variable(reader, name->span)
                           : reader_learn(reader, name, 0);
    return next_if(parser_apply(&reader->parser, symbol, 0), NEXT_OPERATOR);
}

/* f() is the constant f. */
static Next open_arguments(Reader *reader, const Name *name, const char *inside)
{
    Parser *parser = &reader->parser;
    const char *next = inside + (*inside == ' ' ? strspn(inside, " ") : 0);
    if (*next != ')' || *name->span.end == '^' || name->kind == NAME_OPERATOR) {
        parser->scanner.at = inside;
        return next_if(
            parser_open(parser, (Pending){name->span, .n_args = 1, .bracket = IN_ARGUMENTS}),
            NEXT_OPERAND);
    }
    Name constant = applied_name(name->span);
    parser->scanner.at = next + 1;
    return next_if(parser_apply(parser, reader_resolve(reader, &constant, 0), 0), NEXT_OPERATOR);
}

/* The level of a name that is a prefix operator here. Without an operand, `not` is a constant. */
static Level prefix_level(const Name *name)
{
    const char *start = name->span.start;
    const PlainOperator *op = *start == 'n' || !plain_letters[(guchar)*start]
                                  ? operator_named(start, span_length(name->span))
                                  : NULL;
    if (!op || !op->prefix || name->kind == NAME_OPERATOR)
        return op ? op->prefix : LEVEL_NONE;
    const char *next = name->span.end + strspn(name->span.end, " \t");
    const PlainOperator *following = operator_at(next);
    const char *end = NULL;
    return (following ? !following->infix : *next == '\'' || scan_name(next, &end)) ? op->prefix
                                                                                    : LEVEL_NONE;
}

G_GNUC_NO_INLINE static Next read_rare_operand(Reader *reader)
{
    Scanner *scanner = &reader->parser.scanner;
    if (!plain_letters[(guchar)*scanner->at])
        reader_skip_lines(reader);
    if (*scanner->at == '(')
        return open_bracket(reader, IN_GROUP, 1);
    if (*scanner->at == '[')
        return open_list(reader);
    if (scanner_sees(scanner, "/*"))
        return next_if(scanner_fail(scanner, scanner->at, "this comment is not closed"), NEXT_END);
    Name name;
    if (!reader_name(reader, &name, "a term"))
        return NEXT_ERROR;
    const char *start = name.span.start;
    const char *inside = arguments_after(name.span.end);
    if (inside)
        return open_arguments(reader, &name, inside);
    /* -2^2 is -(2^2). */
    if (*start == '-' && name.kind != NAME_OPERATOR && is_tight(reader, name.span.end))
        name = (Name){{start, scanner->at = start + 1}, NAME_OPERATOR};
    Level level = prefix_level(&name);
    if (level)
        return next_if(push_prefix(reader, name.span, level), NEXT_OPERAND);
    if (name.kind != NAME_OPERATOR)
        return push_leaf(reader, &name);
    scanner->at = start;
    return next_if(scanner_expected(scanner, "a term"), NEXT_END);
}

static ALWAYS_INLINE Next read_operand(Reader *reader, const char **at)
{
    Parser *parser = &reader->parser;
    const char *start = *at;
    while (*start == ' ')
        start++;
    if (G_UNLIKELY(*start == '(')) {
        *at = start + 1;
        return next_if(parser_open(parser, (Pending){{start, *at}, .bracket = IN_GROUP}),
                       NEXT_OPERAND);
    }
    if (G_LIKELY(recent_covers(&reader->recent, start))) {
        /* What follows the name is asked first: the processor often guesses that wrong, and need
         * not wait for the table to learn so. */
        RecentKey key = recent_key(start);
        const char *end = key.span.end;
        const Recent *recent = NULL;
        if (key.stop != '(') {
            recent = recent_find(&reader->recent, key);
            if (G_LIKELY(recent && (key.stop != ' ' || ends_leaf(end)))) {
                *at = end;
                return next_if(parser_apply(parser, recent->symbol, 0), NEXT_OPERATOR);
            }
        } else if (G_LIKELY((recent = recent_find(&reader->recent, key)) && end[1] != ')' &&
                            end[1] != ' ')) {
            Pending call = {key.span, recent->symbol, recent->arity, 1, .bracket = IN_ARGUMENTS};
            *at = end + 1;
            return next_if(parser_open(parser, call), NEXT_OPERAND);
        }
    }
    parser->scanner.at = start;
    Next next = read_rare_operand(reader);
    *at = parser->scanner.at;
    return next;
}

/* After an operand */

static ALWAYS_INLINE Next push_infix(Reader *reader, Span sign, Level level, LggSymbol symbol)
{
    Pending op = {sign, symbol, 2, .priority = (guint16)level,
                  .nests_right = level_nests_right(level)};
    return next_if(parser_infix(&reader->parser, op, level_nests_left(level)), NEXT_OPERAND);
}

static ALWAYS_INLINE Next read_comma(Parser *parser)
{
    Pending *open = parser_settle(parser);
    if (open)
        open->n_args++;
    return next_if(open != NULL, NEXT_OPERAND);
}

static ALWAYS_INLINE Next read_closing(Parser *parser)
{
    if (!parser_settle(parser))
        return NEXT_ERROR;
    if (parser->top->bracket != IN_GROUP)
        return next_if(parser_reduce(parser), NEXT_OPERATOR);
    parser_drop(parser);
    return NEXT_OPERATOR;
}

/* The `:` of c ? a : b turns the bracket into an operator that lacks only its last operand. */
static Next read_alternative(Reader *reader)
{
    Parser *parser = &reader->parser;
    if (!parser_settle(parser))
        return NEXT_ERROR;
    Span sign = parser->top->name;
    parser_drop(parser);
    if (!push_prefix(reader, sign, LEVEL_CONDITIONAL))
        return NEXT_ERROR;
    parser->top->n_args = 3;
    return NEXT_OPERAND;
}

/* `last` is the end of the last operand. */
static Next fail_after_operand(Reader *reader, const char *last)
{
    static const char *const wanted[] = {
        [IN_GROUP] = "')'", [IN_ARGUMENTS] = "',' or ')'", [IN_LIST] = "',', '|' or ']'",
        [IN_TAIL] = "']'",  [IN_SUBSCRIPT] = "']'",        [IN_CONDITIONAL] = "':'",
    };
    Scanner *scanner = &reader->parser.scanner;
    const char *line_end = memchr(last, '\n', (gsize)(scanner->at - last));
    scanner->at = line_end ? line_end : scanner->at;
    scanner_expected(scanner, wanted[reader->parser.top->bracket]);
    return NEXT_ERROR;
}

/* Reads a mark that belongs to the innermost bracket. NEXT_END if there is none. */
static Next read_mark(Reader *reader, const PlainOperator *op)
{
    Parser *parser = &reader->parser;
    Scanner *scanner = &parser->scanner;
    guint8 bracket = parser->top->bracket;
    if (bracket == IN_LIST && op && op->infix == LEVEL_OR && scanner_accept(scanner, "|")) {
        Next next = read_comma(parser);
        parser->top->bracket = IN_TAIL;
        return next;
    }
    if ((bracket == IN_ARGUMENTS || bracket == IN_LIST) && scanner_accept(scanner, ","))
        return read_comma(parser);
    if (bracket == IN_CONDITIONAL)
        return !op && scanner_accept(scanner, ":") ? read_alternative(reader) : NEXT_END;
    if (bracket != NO_BRACKET && scanner_accept(scanner, bracket <= IN_ARGUMENTS ? ")" : "]"))
        return read_closing(parser);
    return NEXT_END;
}

G_GNUC_NO_INLINE static Next read_rare_operator(Reader *reader)
{
    Parser *parser = &reader->parser;
    Scanner *scanner = &parser->scanner;
    const char *last = scanner->at;
    if (*last == '[')
        return parser_reduce_up_to(parser, LEVEL_ACCESS) ? open_bracket(reader, IN_SUBSCRIPT, 2)
                                                         : NEXT_ERROR;
    if (begins_member(last))
        return push_infix(reader, (Span){last, ++scanner->at}, LEVEL_ACCESS, 0);
    if (g_ascii_isdigit(last[-1]) && g_ascii_isalpha(*last) && !operator_at(last))
        return next_if(
            scanner_fail(scanner, last, "expected an operator after the number, as in 2*x"),
            NEXT_END);
    reader_skip_after_operand(reader);
    const char *at = scanner->at;
    if (scanner_sees(scanner, "/*") && !arguments_after(at + 2))
        return next_if(scanner_fail(scanner, at, "this comment is not closed"), NEXT_END);
    const PlainOperator *op = strchr(",)]\n", *at) ? NULL : reader_infix(reader, at);
    Next next = read_mark(reader, op);
    if (next != NEXT_END)
        return next;
    if (op) {
        Span sign = {at, scanner->at += op->length};
        hint_at_infix(reader, sign, op->infix);
        return push_infix(reader, sign, op->infix, reader->infix_symbols[op - plain_operators]);
    }
    if (*at == '?')
        return parser_reduce_up_to(parser, LEVEL_CONDITIONAL - 1)
                   ? open_bracket(reader, IN_CONDITIONAL, 2)
                   : NEXT_ERROR;
    return parser->top->bracket == NO_BRACKET ? NEXT_END : fail_after_operand(reader, last);
}

static ALWAYS_INLINE Next read_after_operand(Reader *reader, const char **at)
{
    Parser *parser = &reader->parser;
    const char *mark = *at;
    guint8 bracket = parser->top->bracket;
    if (*mark == ',' && G_LIKELY(bracket == IN_ARGUMENTS)) {
        *at = mark + 1;
        return read_comma(parser);
    }
    if (G_LIKELY(*mark == ')' && (bracket == IN_ARGUMENTS || bracket == IN_GROUP))) {
        parser->scanner.at = *at = mark + 1;
        return read_closing(parser);
    }
    mark += *mark == ' ';
    /* No comment or longer operator begins so, and these need no warning. */
    if ((*mark == '+' || *mark == '*' || (*mark == '-' && mark[1] == ' ')) && mark[1] != *mark) {
        guint index = plain_basic_signs[(guchar)*mark] - 1U;
        parser->scanner.at = *at = mark + 1;
        return push_infix(reader, (Span){mark, *at}, plain_operators[index].infix,
                          reader->infix_symbols[index]);
    }
    parser->scanner.at = *at;
    Next next = read_rare_operator(reader);
    *at = parser->scanner.at;
    return next;
}

LggTerm reader_term(Reader *reader)
{
    /* The cursor is kept in a register, and is handed to the scanner for the rare steps. */
    const char *at = reader->parser.scanner.at;
    reader->n_underscores = 0;
    Next next = NEXT_OPERAND;
    while (next == NEXT_OPERAND) {
        do
            next = read_operand(reader, &at);
        while (next == NEXT_OPERAND);
        while (next == NEXT_OPERATOR)
            next = read_after_operand(reader, &at);
    }
    return next == NEXT_END ? parser_finish(&reader->parser) : LGG_NO_TERM;
}

void reader_init(Reader *reader, const Source *source, LggStore *store, LggSymbol known,
                 GError **error)
{
    enum {
        BYTES_PER_RECENT = 64,
        LEAST_BITS = 2,
    };
    *reader = (Reader){.known = known, .scout = source->text};
    parser_init(&reader->parser, scanner_start(source, NULL, error), store, build);
    if (known || source->length <= LONGEST_RECENT + CHUNK_BYTES)
        return;
    guint bits =
        CLAMP(g_bit_storage(source->length / BYTES_PER_RECENT), LEAST_BITS, MOST_RECENT_BITS);
    reader->recent = (RecentNames){g_new0(Recent, (gsize)1 << bits), ((gsize)1 << bits) - 1,
                                   source->text + source->length - LONGEST_RECENT};
}

void reader_clear(Reader *reader)
{
    parser_clear(&reader->parser);
    g_free(reader->recent.items);
    if (reader->unquoted)
        g_string_free(reader->unquoted, TRUE);
}
