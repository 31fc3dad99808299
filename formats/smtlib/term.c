/* Terms, read with a stack of frames in place of recursion. */
#include "reader.h"

typedef enum {
    FRAME_APPLICATION,
    FRAME_LET_VALUES, /* its values are pairs of a name and a term */
    FRAME_LET_BODY,
    FRAME_BINDER,
    FRAME_MATCH,
    FRAME_ANNOTATION,
    FRAME_ATTRIBUTE_TERM,
    FRAME_ATTRIBUTE_LIST,
} FrameKind;

typedef struct {
    Identifier head;
    FrameKind kind;
    guint32 base; /* where its values start */
    guint32 mark; /* for a `let`, of the locals; for a binder, the number of its variables */
} Frame;

typedef struct {
    Reader *reader;
    Lexer *lexer;
    VECTOR(Frame) frames;
    Handles values;
    guint32 n_let_values; /* frames of that kind */
} Parser;

/* Variables */

static LggTerm make_variable(Reader *reader, Name name, Type type)
{
    return smt_build(reader, SYMBOL_VARIABLE, name, NULL, 0, type);
}

/* A variable is renamed where it could capture an outer one that a `let` carries in, and where its
 * binder, whose locals start at `mark`, repeats its name. */
static void bind_variable(Reader *reader, Name name, Type type, guint32 mark, Handles *variables)
{
    LggTerm variable = make_variable(reader, name, type);
    guint32 outer = scope_get(&reader->variables, term_symbol(reader->store, variable));
    if ((outer && reader->n_lets >= outer) || scope_bound_since(&reader->locals, name, mark)) {
        variable = make_variable(reader, smt_fresh_name(reader, name), type);
        outer = 0;
    }
    scope_bind(&reader->variables, term_symbol(reader->store, variable),
               outer ? outer : reader->n_lets + 1);
    scope_bind(&reader->locals, name, variable);
    vector_push(variables, variable);
}

void smt_read_variables(Reader *reader, Handles *variables)
{
    guint32 mark = scope_mark(&reader->locals);
    lexer_expect(&reader->lexer, TOKEN_OPEN);
    while (lexer_more(&reader->lexer)) {
        lexer_expect(&reader->lexer, TOKEN_OPEN);
        Name name = smt_read_name(reader);
        bind_variable(reader, name, smt_read_type(reader), mark, variables);
        lexer_expect(&reader->lexer, TOKEN_CLOSE);
    }
}

void smt_unbind_variables(Reader *reader, gsize n_variables)
{
    scope_unwind(&reader->locals, scope_mark(&reader->locals) - (guint32)n_variables);
    scope_unwind(&reader->variables, scope_mark(&reader->variables) - (guint32)n_variables);
}

/* Identifiers */

static Identifier read_simple(Reader *reader)
{
    gsize offset = reader->lexer.token.offset;
    Name name = smt_read_name(reader);
    return (Identifier){.name = name, .text = name, .offset = offset};
}

static void append_name(const Reader *reader, Name name, GString *out)
{
    smt_append_type(reader, store_constant(reader->table, name), out);
}

/* After `(_`. */
static Identifier read_indexed(Reader *reader)
{
    Identifier identifier = read_simple(reader);
    identifier.indices = smt_read_indices(reader);
    identifier.text = smt_identifier_text(reader, identifier.name, identifier.indices);
    return identifier;
}

/* After `(as`. */
static Identifier read_qualified(Reader *reader)
{
    gboolean indexed = lexer_take(&reader->lexer, TOKEN_OPEN);
    if (indexed && !lexer_take_word(&reader->lexer, "_"))
        lexer_expected(&reader->lexer, "'_'");
    Identifier identifier = indexed ? read_indexed(reader) : read_simple(reader);
    identifier.result = smt_read_type(reader);
    lexer_expect(&reader->lexer, TOKEN_CLOSE);
    Name bare = smt_identifier_text(reader, identifier.name, identifier.indices);
    GString *text =
        g_string_append(g_string_assign(reader->spelling, "(as "), smt_name(reader, bare));
    smt_append_type(reader, identifier.result, g_string_append_c(text, ' '));
    identifier.text = smt_intern(reader, g_string_append_c(text, ')')->str);
    return identifier;
}

/* After `(`: reads an indexed or qualified identifier, if there is one. */
static gboolean take_compound(Reader *reader, Identifier *identifier)
{
    if (lexer_take_word(&reader->lexer, "_"))
        *identifier = read_indexed(reader);
    else if (lexer_take_word(&reader->lexer, "as"))
        *identifier = read_qualified(reader);
    else
        return FALSE;
    return TRUE;
}

static LggTerm identifier_term(Reader *reader, const Identifier *identifier)
{
    LggTerm term = identifier->indices ? 0 : scope_get(&reader->locals, identifier->name);
    if (term && identifier->result)
        return smt_expect_type(reader, term, identifier->result, identifier->offset, "this name");
    if (!term)
        term = smt_identifier_literal(reader, identifier);
    return term ? term : smt_apply(reader, identifier, NULL, 0);
}

/* Frames */

static void push_value(Parser *parser, LggTerm term)
{
    vector_push(&parser->values, term);
}

static void open_frame(Parser *parser, FrameKind kind, Identifier head)
{
    vector_push(&parser->frames,
                (Frame){.head = head, .kind = kind, .base = (guint32)parser->values.length});
    lexer_check_limits(parser->lexer, parser->frames.length - parser->reader->n_lets,
                       parser->reader->store);
}

static LggTerm *values_of(const Parser *parser, const Frame *frame)
{
    return parser->values.items + frame->base;
}

static guint n_values(const Parser *parser, const Frame *frame)
{
    return (guint)parser->values.length - frame->base;
}

/* Replaces the top frame by its term. Returns FALSE, as it wants no subterm. */
static gboolean close_frame(Parser *parser, LggTerm term)
{
    parser->values.length = vector_pop(&parser->frames).base;
    push_value(parser, term);
    return FALSE;
}

static LggTerm build(Parser *parser, const Frame *frame, SymbolKind kind, Type result)
{
    return smt_build(parser->reader, kind, frame->head.name, values_of(parser, frame),
                     n_values(parser, frame), result);
}

/* The start of a term */

static void begin_application(Parser *parser)
{
    Reader *reader = parser->reader;
    Identifier head = {0};
    if (!lexer_take(parser->lexer, TOKEN_OPEN))
        head = read_simple(reader);
    else if (lexer_at(parser->lexer, "lambda"))
        smt_refuse_higher_order(reader, parser->lexer->token.offset, "the operator", "lambda");
    else if (!take_compound(reader, &head))
        lexer_expected(parser->lexer, "'_' or 'as'");
    const char *name = smt_name(reader, head.name);
    if (parser->lexer->token.kind == TOKEN_CLOSE)
        lexer_fail(parser->lexer, head.offset, LGG_ERROR_SYNTAX,
                   "'%s' is applied to nothing; write it without parentheses", name);
    /* This cannot wait, as what follows may be no term. */
    if (!handles_get(&reader->first_order, head.name) &&
        !scope_find(&reader->functions, head.name)) {
        if (smt_is_higher_order(name))
            smt_refuse_higher_order(reader, head.offset, "the operator", name);
        handles_set(&reader->first_order, head.name, TRUE);
    }
    open_frame(parser, FRAME_APPLICATION, head);
}

static void begin_compound(Parser *parser)
{
    Reader *reader = parser->reader;
    Lexer *lexer = parser->lexer;
    Identifier identifier = {0};
    if (take_compound(reader, &identifier)) {
        push_value(parser, identifier_term(reader, &identifier));
    } else if (lexer_at(lexer, "let")) {
        open_frame(parser, FRAME_LET_VALUES, read_simple(reader));
        lexer_expect(lexer, TOKEN_OPEN);
        parser->n_let_values++;
    } else if (lexer_at(lexer, "forall") || lexer_at(lexer, "exists")) {
        open_frame(parser, FRAME_BINDER, read_simple(reader));
        smt_read_variables(reader, &parser->values);
        vector_last(&parser->frames).mark = n_values(parser, &vector_last(&parser->frames));
    } else if (lexer_at(lexer, SMTLIB_ANNOTATION)) {
        open_frame(parser, FRAME_ANNOTATION, read_simple(reader));
    } else if (lexer_at(lexer, SMTLIB_MATCH) &&
               !scope_find(&reader->functions, smt_intern(reader, SMTLIB_MATCH))) {
        open_frame(parser, FRAME_MATCH, read_simple(reader));
    } else {
        begin_application(parser);
    }
}

/* Pushes a value or a frame. */
static void begin_term(Parser *parser)
{
    TokenKind kind = parser->lexer->token.kind;
    if (lexer_take(parser->lexer, TOKEN_OPEN)) {
        begin_compound(parser);
    } else if (kind == TOKEN_SYMBOL) {
        Identifier identifier = read_simple(parser->reader);
        push_value(parser, identifier_term(parser->reader, &identifier));
    } else if (kind == TOKEN_END || kind == TOKEN_CLOSE || kind == TOKEN_KEYWORD) {
        lexer_expected(parser->lexer, "a term");
    } else {
        push_value(parser, smt_read_literal(parser->reader));
    }
}

/* The rest of a term: each function goes on with the top frame, and says if a subterm is next */

static gboolean resume_application(Parser *parser, Frame *frame)
{
    if (lexer_more(parser->lexer))
        return TRUE;
    return close_frame(parser, smt_apply(parser->reader, &frame->head, values_of(parser, frame),
                                         n_values(parser, frame)));
}

/* The names are bound only after all the values, which makes `let` parallel. */
static gboolean resume_let_values(Parser *parser, Frame *frame)
{
    Reader *reader = parser->reader;
    if (n_values(parser, frame) > 0)
        lexer_expect(parser->lexer, TOKEN_CLOSE);
    if (lexer_more(parser->lexer)) {
        lexer_expect(parser->lexer, TOKEN_OPEN);
        push_value(parser, smt_read_name(reader));
        return TRUE;
    }
    frame->mark = scope_mark(&reader->locals);
    for (guint i = 0; i < n_values(parser, frame); i += 2) {
        const guint32 *pair = values_of(parser, frame) + i;
        if (scope_bound_since(&reader->locals, pair[0], frame->mark) &&
            scope_get(&reader->locals, pair[0]) != pair[1])
            lexer_fail(parser->lexer, frame->head.offset, LGG_ERROR_SYNTAX,
                       "this let binds '%s' twice", smt_name(reader, pair[0]));
        scope_bind(&reader->locals, pair[0], pair[1]);
    }
    parser->values.length = frame->base;
    frame->kind = FRAME_LET_BODY;
    parser->n_let_values--;
    reader->n_lets++;
    return TRUE;
}

static gboolean resume_let_body(Parser *parser, Frame *frame)
{
    lexer_expect(parser->lexer, TOKEN_CLOSE);
    scope_unwind(&parser->reader->locals, frame->mark);
    parser->reader->n_lets--;
    return close_frame(parser, vector_last(&parser->values));
}

static gboolean resume_binder(Parser *parser, Frame *frame)
{
    Reader *reader = parser->reader;
    if (n_values(parser, frame) == frame->mark)
        return TRUE;
    lexer_expect(parser->lexer, TOKEN_CLOSE);
    smt_unbind_variables(reader, frame->mark);
    LggTerm body = vector_last(&parser->values);
    if (g_str_has_prefix(smt_name(reader, frame->head.name), SMTLIB_CASE))
        return close_frame(parser, build(parser, frame, SYMBOL_BINDER, smt_type_of(reader, body)));
    smt_expect_type(reader, body, reader->boolean, frame->head.offset,
                    "the body of this quantifier");
    return close_frame(parser,
                       frame->mark ? build(parser, frame, SYMBOL_BINDER, reader->boolean) : body);
}

/* The constructor of this name that makes the type, with the values of its parameters; or 0. */
static Type find_constructor(Reader *reader, Name name, Type type, Handles *bindings)
{
    const Binding *binding = scope_find(&reader->functions, name);
    for (; binding; binding = scope_older(&reader->functions, binding)) {
        const Function *function = &reader->declared.items[binding->value];
        bindings->length = 0;
        if (function->kind == FUNCTION_CONSTRUCTOR &&
            smt_fit(reader, smt_result(reader, function->signature), type, bindings))
            return function->signature;
    }
    return 0;
}

/* Reads a pattern for a term of this type, and opens the binder of its case. */
static void begin_case(Parser *parser, Type type)
{
    Reader *reader = parser->reader;
    gboolean compound = lexer_take(parser->lexer, TOKEN_OPEN);
    Identifier head = read_simple(reader);
    Name name = head.name;
    g_auto(Handles) bindings = {0};
    Type signature = find_constructor(reader, name, type, &bindings);
    guint arity = signature ? term_n_args(reader->table, signature) - 1 : 1;
    gboolean is_variable = !compound && arity > 0;
    GString *text = g_string_assign(reader->spelling, SMTLIB_CASE);
    if (!is_variable)
        append_name(reader, name, g_string_append_c(text, ' '));
    head.name = smt_intern(reader, text->str);
    open_frame(parser, FRAME_BINDER, head);
    vector_last(&parser->frames).mark = is_variable ? 1 : arity;

    guint32 mark = scope_mark(&reader->locals);
    if (is_variable)
        bind_variable(reader, name, type, mark, &parser->values);
    else if (!signature)
        lexer_fail(parser->lexer, head.offset, LGG_ERROR_SORT, "'%s' is no constructor of %s",
                   smt_name(reader, name), smt_type_name(reader, type));
    for (guint i = 0; compound && signature && i < arity; i++) {
        Type field = smt_instantiate(reader, term_arg(reader->table, signature, i), &bindings);
        bind_variable(reader, smt_read_name(reader), field, mark, &parser->values);
    }
    if (compound)
        lexer_expect(parser->lexer, TOKEN_CLOSE);
}

static gboolean resume_match(Parser *parser, Frame *frame)
{
    Reader *reader = parser->reader;
    guint n_parts = n_values(parser, frame);
    if (n_parts == 0)
        return TRUE;
    if (n_parts == 1)
        lexer_expect(parser->lexer, TOKEN_OPEN);
    if (n_parts == 1 || lexer_more(parser->lexer)) {
        lexer_expect(parser->lexer, TOKEN_OPEN);
        begin_case(parser, smt_type_of(reader, values_of(parser, frame)[0]));
        return FALSE;
    }
    lexer_expect(parser->lexer, TOKEN_CLOSE);
    Type result = reader->unknown;
    for (guint i = 1; i < n_parts; i++) {
        LggTerm each = values_of(parser, frame)[i];
        smt_expect_type(reader, each, result, frame->head.offset, "a case of this match");
        if (result == reader->unknown || smt_type_of(reader, each) == reader->real)
            result = smt_type_of(reader, each);
    }
    return close_frame(parser, build(parser, frame, SYMBOL_BUILTIN, result));
}

/* After `:named`. Returns FALSE if a definition has taken the attribute's place: the value of a
 * `let` may be used twice or never, but its name must be defined once. */
static gboolean read_label(Parser *parser, LggTerm term, GString *text)
{
    Reader *reader = parser->reader;
    Identifier label = read_simple(reader);
    append_name(reader, label.name, g_string_append_c(text, ' '));
    Type signature = smt_list(reader, (Type[]){smt_type_of(reader, term)}, 1);
    LggSymbol symbol = smt_declare(reader, label.name, (Function){signature, FUNCTION_LABEL}, 0);
    if (parser->n_let_values == 0 || scope_mark(&reader->variables) > 0 || parser->lexer->echo ||
        reader->replaying)
        return TRUE;
    smt_add_definition(reader, "define-fun", symbol, &(Handles){0}, term);
    return FALSE;
}

static void begin_attribute(Parser *parser, LggTerm term)
{
    Reader *reader = parser->reader;
    Lexer *lexer = parser->lexer;
    Token keyword = lexer->token;
    g_autoptr(GString) text = g_string_new_len(keyword.text, (gssize)keyword.length);
    gboolean is_list = smtlib_has_term_list(text->str);
    lexer_expect(lexer, TOKEN_KEYWORD);
    if (is_list || g_str_equal(text->str, SMTLIB_NO_PATTERN)) {
        if (is_list)
            lexer_expect(lexer, TOKEN_OPEN);
        open_frame(parser, is_list ? FRAME_ATTRIBUTE_LIST : FRAME_ATTRIBUTE_TERM,
                   (Identifier){.name = smt_intern(reader, text->str)});
        return;
    }
    if (g_str_equal(text->str, ":named")) {
        if (!read_label(parser, term, text))
            return;
    } else if (lexer->token.kind != TOKEN_KEYWORD && lexer->token.kind != TOKEN_CLOSE) {
        g_autofree char *value = lexer_skip_text(lexer);
        g_string_append_printf(text, " %s", value);
    }
    push_value(parser, smt_build(reader, SYMBOL_BUILTIN, smt_intern(reader, text->str), NULL, 0,
                                 reader->boolean));
}

static gboolean resume_annotation(Parser *parser, Frame *frame)
{
    if (n_values(parser, frame) == 0)
        return TRUE;
    LggTerm term = values_of(parser, frame)[0];
    if (lexer_more(parser->lexer)) {
        begin_attribute(parser, term);
        return FALSE;
    }
    if (n_values(parser, frame) > 1)
        term = build(parser, frame, SYMBOL_BUILTIN, smt_type_of(parser->reader, term));
    if (term && !parser->reader->first_label && smtlib_label(parser->reader->store, term))
        parser->reader->first_label = term;
    return close_frame(parser, term);
}

static gboolean resume_attribute(Parser *parser, Frame *frame)
{
    if (frame->kind == FRAME_ATTRIBUTE_LIST ? lexer_more(parser->lexer)
                                            : n_values(parser, frame) == 0)
        return TRUE;
    return close_frame(parser, build(parser, frame, SYMBOL_BUILTIN, parser->reader->boolean));
}

LggTerm smt_read_term(Reader *reader)
{
    static gboolean (*const resume[])(Parser *, Frame *) = {
        [FRAME_APPLICATION] = resume_application,
        [FRAME_LET_VALUES] = resume_let_values,
        [FRAME_LET_BODY] = resume_let_body,
        [FRAME_BINDER] = resume_binder,
        [FRAME_MATCH] = resume_match,
        [FRAME_ANNOTATION] = resume_annotation,
        [FRAME_ATTRIBUTE_TERM] = resume_attribute,
        [FRAME_ATTRIBUTE_LIST] = resume_attribute,
    };
    Parser parser = {.reader = reader, .lexer = &reader->lexer};
    vector_reserve(&parser.values, 1);
    reader->first_label = 0;
    begin_term(&parser);
    while (parser.frames.length > 0 && !reader->lexer.error) {
        Frame *top = &vector_last(&parser.frames);
        if (resume[top->kind](&parser, top))
            begin_term(&parser);
    }
    LggTerm term = reader->lexer.error ? 0 : handles_get(&parser.values, 0);
    vector_clear(&parser.frames);
    handles_clear(&parser.values);
    return term;
}
