/* Commands that declare or define sorts, functions and datatypes. */
#include "reader.h"

enum {
    MAX_SORT_ARITY = 1024
};

/* The name that a command introduces. Its text gets bars if it is a reserved word. */
static Name read_new_name(Reader *reader)
{
    reader->lexer.token.quoted = reader->lexer.token.kind == TOKEN_SYMBOL;
    return smt_read_name(reader);
}

static void push_type(Reader *reader, Handles *types)
{
    Type type = smt_read_type(reader);
    vector_push(types, type);
}

/* Sorts */

static void bind_sort(Reader *reader, Name name, Handles *parameters, Type body)
{
    vector_push(parameters, body);
    scope_bind(&reader->sort_names, name, smt_list(reader, parameters->items, parameters->length));
    parameters->length--;
}

static void bind_new_sort(Reader *reader, Name name, guint64 arity, gsize offset)
{
    g_auto(Handles) parameters = {0};
    if (arity > MAX_SORT_ARITY) {
        lexer_fail(&reader->lexer, offset, LGG_ERROR_UNSUPPORTED,
                   "a sort with more than %d parameters is not supported", MAX_SORT_ARITY);
        return;
    }
    for (guint i = 0; i < arity; i++) {
        Type parameter = smt_parameter(reader, term_symbol(reader->table, smt_number(reader, i)));
        vector_push(&parameters, parameter);
    }
    bind_sort(reader, name, &parameters,
              store_apply(reader->table, name, parameters.items, (guint)arity));
}

/* Reads `(A B...)`, binds the names and appends the parameters. */
static void read_parameters(Reader *reader, Handles *parameters)
{
    g_auto(Handles) none = {0};
    while (lexer_more(&reader->lexer)) {
        smt_rename_sort(reader);
        Name name = smt_read_name(reader);
        Type parameter = smt_parameter(reader, name);
        vector_push(parameters, parameter);
        bind_sort(reader, name, &none, parameter);
    }
}

void smt_declare_sort(Reader *reader)
{
    gsize offset = reader->lexer.token.offset;
    Name name = smt_read_new_sort(reader);
    bind_new_sort(reader, name, smt_read_optional_count(reader, 0), offset);
}

void smt_define_sort(Reader *reader)
{
    Name name = smt_read_new_sort(reader);
    guint32 mark = scope_mark(&reader->sort_names);
    g_auto(Handles) parameters = {0};
    lexer_expect(&reader->lexer, TOKEN_OPEN);
    read_parameters(reader, &parameters);
    Type body = smt_read_type(reader);
    scope_unwind(&reader->sort_names, mark);
    bind_sort(reader, name, &parameters, body);
}

/* Functions */

/* Reads the result sort, which it appends to the argument `types`. */
static Function read_result(Reader *reader, Handles *types)
{
    push_type(reader, types);
    return (Function){smt_list(reader, types->items, types->length), FUNCTION_PLAIN};
}

static void declare_function(Reader *reader, gboolean has_arguments)
{
    gsize offset = reader->lexer.token.offset;
    Name name = read_new_name(reader);
    g_auto(Handles) types = {0};
    if (has_arguments) {
        lexer_expect(&reader->lexer, TOKEN_OPEN);
        while (lexer_more(&reader->lexer))
            push_type(reader, &types);
    }
    smt_declare(reader, name, read_result(reader, &types), offset);
}

void smt_declare_const(Reader *reader)
{
    declare_function(reader, FALSE);
}

void smt_declare_fun(Reader *reader)
{
    declare_function(reader, TRUE);
}

void smt_declare_pool(Reader *reader)
{
    gsize offset = reader->lexer.token.offset;
    Name name = read_new_name(reader);
    Type element = smt_read_type(reader);
    Type pool = store_apply(reader->table, smt_intern(reader, "Set"), &element, 1);
    smt_declare(reader, name, (Function){smt_list(reader, &pool, 1), FUNCTION_PLAIN}, offset);
    lexer_skip(&reader->lexer);
}

/* Definitions */

/* `f ((x S)...) S`, whose parameters are in scope until its body has been read. */
typedef struct {
    Name name;
    gsize offset;
    Handles parameters;
    Function function;
} Header;

static Header read_header(Reader *reader, gboolean has_parameters)
{
    Header header = {.offset = reader->lexer.token.offset};
    header.name = smt_read_name(reader);
    if (has_parameters)
        smt_read_variables(reader, &header.parameters);
    g_auto(Handles) types = {0};
    for (gsize i = 0; i < header.parameters.length; i++)
        vector_push(&types, smt_type_of(reader, header.parameters.items[i]));
    header.function = read_result(reader, &types);
    return header;
}

static LggSymbol declare_header(Reader *reader, const Header *header)
{
    return smt_declare(reader, header->name, header->function, header->offset);
}

/* `symbol` is 0 for a function that its body may not use, and that is yet to be declared. */
static Item *read_body(Reader *reader, const char *role, Header *header, LggSymbol symbol)
{
    gsize offset = reader->lexer.token.offset;
    LggTerm body = smt_read_term(reader);
    body = smt_expect_type(reader, body, smt_result(reader, header->function.signature), offset,
                           "this body");
    if (!reader->lexer.error)
        smt_unbind_variables(reader, header->parameters.length);
    if (!symbol)
        symbol = declare_header(reader, header);
    Item *item = smt_add_definition(reader, role, symbol, &header->parameters, body);
    handles_clear(&header->parameters);
    return item;
}

void smt_define_const(Reader *reader)
{
    Header header = read_header(reader, FALSE);
    read_body(reader, "define-fun", &header, 0);
}

void smt_define_fun(Reader *reader)
{
    Header header = read_header(reader, TRUE);
    read_body(reader, "define-fun", &header, 0);
}

void smt_define_fun_rec(Reader *reader)
{
    Header header = read_header(reader, TRUE);
    read_body(reader, "define-fun-rec", &header, declare_header(reader, &header));
}

/* All the functions are declared first. Each header is then read again, just before its body. */
void smt_define_funs_rec(Reader *reader)
{
    Lexer *lexer = &reader->lexer;
    VECTOR(Lexer) headers = {0};
    g_auto(Handles) symbols = {0};
    lexer_expect(lexer, TOKEN_OPEN);
    do {
        lexer_expect(lexer, TOKEN_OPEN);
        vector_push(&headers, *lexer);
        Header header = read_header(reader, TRUE);
        smt_unbind_variables(reader, header.parameters.length);
        vector_push(&symbols, declare_header(reader, &header));
        handles_clear(&header.parameters);
        lexer_expect(lexer, TOKEN_CLOSE);
    } while (lexer_more(lexer));

    lexer_expect(lexer, TOKEN_OPEN);
    for (gsize i = 0; i < headers.length && !lexer->error; i++) {
        Lexer at_body = *lexer;
        *lexer = headers.items[i];
        Header header = read_header(reader, TRUE);
        *lexer = at_body;
        Item *item = read_body(reader, "define-funs-rec", &header, symbols.items[i]);
        if (i > 0)
            attributes_add(&item->attributes, SMTLIB_CONTINUES, "yes");
    }
    lexer_expect(lexer, TOKEN_CLOSE);
    vector_clear(&headers);
}

/* Datatypes */

static void declare_member(Reader *reader, Name name, FunctionKind kind, const Type *types,
                           gsize n_types)
{
    smt_declare(reader, name, (Function){smt_list(reader, types, n_types), kind}, 0);
}

/* `(c (selector S)...)`, or a bare `c` as z3 allows. */
static void read_constructor(Reader *reader, Type datatype)
{
    gboolean compound = lexer_take(&reader->lexer, TOKEN_OPEN);
    Name name = read_new_name(reader);
    g_auto(Handles) types = {0};
    while (compound && lexer_more(&reader->lexer)) {
        lexer_expect(&reader->lexer, TOKEN_OPEN);
        Name selector = read_new_name(reader);
        push_type(reader, &types);
        declare_member(reader, selector, FUNCTION_SELECTOR, (Type[]){datatype, vector_last(&types)},
                       2);
        lexer_expect(&reader->lexer, TOKEN_CLOSE);
    }
    vector_push(&types, datatype);
    declare_member(reader, name, FUNCTION_CONSTRUCTOR, types.items, types.length);
    g_autofree char *tester = g_strconcat(SMT_TESTER_PREFIX, smt_name(reader, name), NULL);
    declare_member(reader, smt_intern(reader, tester), FUNCTION_TESTER,
                   (Type[]){datatype, reader->boolean}, 2);
}

static void read_constructors(Reader *reader, Name name, const Handles *parameters)
{
    Type datatype = store_apply(reader->table, name, parameters->items, (guint)parameters->length);
    do
        read_constructor(reader, datatype);
    while (lexer_more(&reader->lexer));
}

/* `(constructor...)` or `(par (A...) (constructor...))`. Returns the number of parameters. */
static gsize read_datatype(Reader *reader, Name name)
{
    Lexer *lexer = &reader->lexer;
    guint32 mark = scope_mark(&reader->sort_names);
    g_auto(Handles) parameters = {0};
    lexer_expect(lexer, TOKEN_OPEN);
    gboolean parametric = lexer_take_word(lexer, "par");
    if (parametric) {
        lexer_expect(lexer, TOKEN_OPEN);
        read_parameters(reader, &parameters);
        lexer_expect(lexer, TOKEN_OPEN);
    }
    read_constructors(reader, name, &parameters);
    if (parametric)
        lexer_expect(lexer, TOKEN_CLOSE);
    scope_unwind(&reader->sort_names, mark);
    return parameters.length;
}

void smt_declare_datatype(Reader *reader)
{
    gsize offset = reader->lexer.token.offset;
    Name name = smt_read_new_sort(reader);
    g_auto(Handles) none = {0};
    bind_sort(reader, name, &none, reader->unknown);
    bind_new_sort(reader, name, read_datatype(reader, name), offset);
}

/* Before version 2.6: `(A...) ((name constructor...)...)`, here after the first `(`. Within it a
 * datatype's bare name stands for it over the parameters. */
static void read_old_datatypes(Reader *reader)
{
    Lexer *lexer = &reader->lexer;
    guint32 mark = scope_mark(&reader->sort_names);
    g_auto(Handles) parameters = {0};
    read_parameters(reader, &parameters);
    lexer_expect(lexer, TOKEN_OPEN);

    Lexer start = *lexer;
    g_auto(Handles) names = {0};
    g_auto(Handles) none = {0};
    lexer->echo = NULL;
    while (lexer_more(lexer)) {
        lexer_expect(lexer, TOKEN_OPEN);
        Name name = smt_read_new_sort(reader);
        vector_push(&names, name);
        bind_sort(reader, name, &none, reader->unknown);
        while (lexer_more(lexer))
            lexer_skip(lexer);
    }
    if (!lexer->error)
        *lexer = start;

    reader->implied = &parameters;
    while (lexer_more(lexer)) {
        lexer_expect(lexer, TOKEN_OPEN);
        smt_rename_sort(reader);
        read_constructors(reader, read_new_name(reader), &parameters);
    }
    reader->implied = NULL;
    scope_unwind(&reader->sort_names, mark);
    for (gsize i = 0; i < names.length; i++)
        bind_new_sort(reader, names.items[i], parameters.length, start.token.offset);
}

void smt_declare_datatypes(Reader *reader)
{
    Lexer *lexer = &reader->lexer;
    lexer_expect(lexer, TOKEN_OPEN);
    if (lexer->token.kind != TOKEN_OPEN) {
        read_old_datatypes(reader);
        return;
    }
    g_auto(Handles) names = {0};
    while (lexer_more(lexer)) {
        lexer_expect(lexer, TOKEN_OPEN);
        gsize offset = lexer->token.offset;
        Name name = smt_read_new_sort(reader);
        vector_push(&names, name);
        bind_new_sort(reader, name, smt_read_count(reader), offset);
        lexer_expect(lexer, TOKEN_CLOSE);
    }
    lexer_expect(lexer, TOKEN_OPEN);
    for (gsize i = 0; i < names.length; i++) {
        gsize offset = lexer->token.offset;
        Type definition = scope_get(&reader->sort_names, names.items[i]);
        if (read_datatype(reader, names.items[i]) + 1 != term_n_args(reader->table, definition))
            lexer_fail(lexer, offset, LGG_ERROR_SORT, "'%s' was declared with another arity",
                       smt_name(reader, names.items[i]));
    }
    lexer_expect(lexer, TOKEN_CLOSE);
}
