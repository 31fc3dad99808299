/* Reads JSON with Jansson, and turns its values into terms.
 *
 * Jansson keeps neither places nor the digits of a number. So a cursor follows in the text, from
 * each bracket or number to the next: the values come in the same order. */
#include "core/terms/run.h"
#include "core/terms/sort.h"
#include "formats/syntax/parser.h"
#include "values.h"

#include <jansson.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC(json_t, json_decref)

/* The symbols and the sort that a Container names. */
typedef struct {
    LggSymbol whole, join, none;
    Sort sort;
} Symbols;

/* An object or array whose members are being read. */
typedef struct {
    json_t *value;
    gsize index;   /* of the next element */
    void *field;   /* the next one, or NULL */
    LggSymbol key; /* under which it stands, if any */
} Frame;

typedef struct {
    Parser parser;
    Sort value_sort;
    Symbols object, array;
    VECTOR(Frame) frames;
    GString *name;
} Reader;

/* The signature */

static LggSymbol sorted_symbol(LggStore *store, SymbolKind kind, const char *name, guint arity,
                               Sort argument, Sort result)
{
    LggSymbol symbol = store_intern(store, kind, name, strlen(name), arity);
    if (!store_symbol(store, symbol)->profile)
        symbol_add_profile(store, symbol, (Sort[]){argument, argument}, result);
    return symbol;
}

static Symbols declare(Document *document, const Container *names, Sort value_sort)
{
    LggStore *store = document->store;
    Sort sort = sort_intern(store, names->sort);
    Symbols made = {sorted_symbol(store, SYMBOL_BUILTIN, names->whole, 1, sort, value_sort),
                    sorted_symbol(store, SYMBOL_BUILTIN, names->join, 2, sort, sort),
                    sorted_symbol(store, SYMBOL_BUILTIN, names->none, 0, 0, sort), sort};
    store->symbols.items[made.join].flat = TRUE;
    document_add_law(document, "assoc", made.join, LGG_NO_TERM, LAW_DECLARED);
    document_add_law(document, "unit", made.join, store_constant(store, made.none), LAW_DECLARED);
    return made;
}

static gboolean build(Parser *parser, const Pending *done)
{
    const Reader *reader = (Reader *)parser;
    const Symbols *symbols = *done->name.start == '{' ? &reader->object : &reader->array;
    return (done->n_args == 1 ||
            parser_apply(parser, done->n_args ? symbols->join : symbols->none, done->n_args)) &&
           parser_apply(parser, symbols->whole, 1);
}

static void reader_init(Reader *reader, const Source *source, Document *document, GError **error)
{
    LggStore *store = document->store;
    gboolean is_first = !sort_lookup(store, SORT_OF_VALUES);
    *reader =
        (Reader){.value_sort = sort_intern(store, SORT_OF_VALUES), .name = g_string_new(NULL)};
    if (is_first)
        sort_add_subsort(store, reader->value_sort, sort_intern(store, array_names.sort), NULL);
    reader->object = declare(document, &object_names, reader->value_sort);
    reader->array = declare(document, &array_names, reader->value_sort);
    document_add_law(document, "comm", reader->object.join, LGG_NO_TERM, LAW_DECLARED);
    parser_init(&reader->parser, scanner_start(source, NULL, error), store, build);
}

static void reader_clear(Reader *reader)
{
    parser_clear(&reader->parser);
    vector_clear(&reader->frames);
    g_string_free(reader->name, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

/* From values to terms */

/* Moves the cursor past the next opening bracket or number of the text, which is valid. */
static Span follow(Scanner *scanner)
{
    const char *at = scanner->at;
    while (*(at += strcspn(at, "\"[{-" G_CSET_DIGITS)) == '"') {
        for (at++; *at != '"';)
            at += *at == '\\' ? 2 : 1;
        at++;
    }
    scanner->at = at + MAX(strspn(at, "+-.eE" G_CSET_DIGITS), 1);
    return (Span){at, scanner->at};
}

/* The length of X1 if the value is the string "?X1" and then `suffix`; else 0. */
static gsize variable_length(const json_t *value, const char *suffix)
{
    const char *text = json_string_value(value);
    if (!text || text[0] != '?' || !g_ascii_isupper(text[1]))
        return 0;
    gsize length = strspn(text + 1, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "_");
    return json_string_length(value) == 1 + length + strlen(suffix) &&
                   g_str_equal(text + 1 + length, suffix)
               ? length
               : 0;
}

static gboolean push_variable(Reader *reader, const json_t *value, const char *suffix, Sort sort)
{
    LggStore *store = reader->parser.store;
    LggTerm variable =
        store_variable(store, json_string_value(value) + 1, variable_length(value, suffix), sort);
    return parser_apply(&reader->parser, term_symbol(store, variable), 0);
}

static gboolean push_scalar(Reader *reader, const json_t *value, gboolean is_element)
{
    if (variable_length(value, ""))
        return push_variable(reader, value, "", reader->value_sort);
    if (is_element && variable_length(value, RUN_DOTS))
        return push_variable(reader, value, RUN_DOTS, reader->array.sort);
    GString *name = g_string_truncate(reader->name, 0);
    if (json_is_string(value)) {
        json_put_string(name, json_string_value(value), json_string_length(value));
    } else if (json_is_number(value)) {
        json_put_number(name, follow(&reader->parser.scanner).start);
    } else {
        g_string_append(name, json_is_null(value)   ? "null"
                              : json_is_true(value) ? "true"
                                                    : "false");
    }
    return parser_apply(
        &reader->parser,
        sorted_symbol(reader->parser.store, SYMBOL_LITERAL, name->str, 0, 0, reader->value_sort),
        0);
}

static gboolean end_member(Reader *reader, LggSymbol key)
{
    reader->parser.top->n_args++;
    return !key || parser_apply(&reader->parser, key, 1);
}

static gboolean begin_member(Reader *reader, json_t *value, LggSymbol key)
{
    if (!json_is_object(value) && !json_is_array(value))
        return push_scalar(reader, value, !key && reader->frames.length > 0) &&
               end_member(reader, key);
    vector_push(&reader->frames, (Frame){value, 0, json_object_iter(value), key});
    return parser_open(&reader->parser, (Pending){.name = follow(&reader->parser.scanner)});
}

/* A variable, or an array of two or more. */
static gboolean are_rest_variables(const json_t *value)
{
    gsize n_variables = 0;
    while (variable_length(json_array_get(value, n_variables), ""))
        n_variables++;
    return variable_length(value, "") || (n_variables > 1 && n_variables == json_array_size(value));
}

/* The variables for further fields come last, as they are printed. */
static gboolean end_container(Reader *reader)
{
    Frame done = vector_pop(&reader->frames);
    const json_t *rest = json_object_get(done.value, KEY_OF_REST);
    gsize n_variables = are_rest_variables(rest) ? MAX(json_array_size(rest), 1) : 0;
    for (gsize i = 0; i < n_variables; i++)
        if (!push_variable(reader, json_is_array(rest) ? json_array_get(rest, i) : rest, "",
                           reader->object.sort) ||
            !end_member(reader, 0))
            return FALSE;
    return parser_reduce(&reader->parser) && end_member(reader, done.key);
}

/* Reads the next member of the innermost object or array, or ends that. */
static gboolean step(Reader *reader)
{
    Frame *frame = &vector_last(&reader->frames);
    if (frame->index < json_array_size(frame->value))
        return begin_member(reader, json_array_get(frame->value, frame->index++), 0);
    if (!frame->field)
        return end_container(reader);
    const char *key = json_object_iter_key(frame->field);
    json_t *value = json_object_iter_value(frame->field);
    frame->field = json_object_iter_next(frame->value, frame->field);
    if (!g_str_equal(key, KEY_OF_REST) || !are_rest_variables(value))
        return begin_member(reader, value,
                            sorted_symbol(reader->parser.store, SYMBOL_FUNCTION, key, 1,
                                          reader->value_sort, reader->object.sort));
    if (json_is_array(value))
        follow(&reader->parser.scanner);
    return TRUE;
}

static LggTerm to_term(Reader *reader, json_t *value)
{
    gboolean going = begin_member(reader, value, 0);
    while (going && reader->frames.length > 0)
        going = step(reader);
    return going ? parser_finish(&reader->parser) : LGG_NO_TERM;
}

/* From text to values */

/* Jansson takes the text in pieces, so that it stops at the limits of time and memory. */
typedef struct {
    Scanner scanner;
    guint64 bytes; /* roughly, that Jansson holds */
    gboolean failed;
} Feeder;

static size_t feed(void *buffer, size_t room, void *data)
{
    enum {
        BYTES_PER_MEMBER = 128,
    };
    Feeder *feeder = data;
    Scanner *scanner = &feeder->scanner;
    gsize offset = scanner_offset(scanner, scanner->at);
    gsize length = MIN(room, scanner->source->length - offset);
    for (const char *at = scanner->at; at < scanner->at + length; at++)
        feeder->bytes +=
            *at == ',' || *at == ':' || *at == '[' || *at == '{' ? BYTES_PER_MEMBER : 1;
    feeder->failed = feeder->failed ||
                     !source_check_memory(scanner->source, offset, feeder->bytes, scanner->error) ||
                     !source_spend(scanner->source, offset, length, scanner->error);
    memcpy(buffer, scanner->at, length);
    scanner->at += length;
    return feeder->failed ? (size_t)-1 : length;
}

/* `last` is the last character of the token at fault. Some slips have a better message. */
static void report(const Scanner *scanner, const char *last, const json_error_t *fault)
{
    const char *before = last;
    while (before > scanner->at && g_ascii_isspace(before[-1]))
        before--;
    if (json_error_code(fault) == json_error_stack_overflow)
        scanner_error(scanner, last, LGG_ERROR_TOO_LARGE, "JSON is read to a depth of %d levels",
                      JSON_PARSER_MAX_DEPTH);
    else if (json_error_code(fault) != json_error_invalid_syntax || strstr(fault->text, "near '\""))
        scanner_fail(scanner, last, "%s", fault->text);
    else if ((*last == ']' || *last == '}') && before > scanner->at && before[-1] == ',')
        scanner_fail(scanner, before - 1, "JSON allows no comma before '%c'", *last);
    else
        scanner_fail(scanner, last, "%s%s", fault->text,
                     *last == '/' || *last == '#' ? "; JSON has no comments" : "");
}

/* The value at the cursor, which stays; `rest` is set to what follows it. NULL on error. */
static json_t *load(const Scanner *scanner, Scanner *rest)
{
    json_error_t fault;
    Feeder feeder = {.scanner = *scanner};
    g_autoptr(json_t) value =
        json_load_callback(feed, &feeder,
                           JSON_DECODE_ANY | JSON_DISABLE_EOF_CHECK | JSON_ALLOW_NUL |
                               JSON_REJECT_DUPLICATES | JSON_DECODE_INT_AS_REAL,
                           &fault);
    *rest = *scanner;
    rest->at += MAX(fault.position, 0);
    if (!value && !feeder.failed)
        report(scanner, rest->at - (rest->at > scanner->at), &fault);
    return value && !feeder.failed && scanner_skip(rest) ? g_steal_pointer(&value) : NULL;
}

static gboolean add_item(Reader *reader, json_t *value, Document *document)
{
    LggTerm term = to_term(reader, value);
    if (term)
        document_add_item(document, ITEM_TERM, term, LGG_NO_TERM);
    return term != LGG_NO_TERM;
}

static gboolean add_members(Reader *reader, const json_t *array, Document *document)
{
    Scanner *scanner = &reader->parser.scanner;
    gsize start = scanner_offset(scanner, follow(scanner).start);
    gboolean are_programs = json_array_size(array) > 0;
    for (gsize i = 0; i < json_array_size(array); i++) {
        const char *text = json_string_value(json_array_get(array, i));
        are_programs = are_programs && text && *text == '(';
        if (!add_item(reader, json_array_get(array, i), document))
            return FALSE;
    }
    if (are_programs)
        source_warn(scanner->source, start,
                    "each string is one constant; to read them as S-expressions, give --from lisp");
    return TRUE;
}

gboolean json_read(const Source *source, const FormatContext *context G_GNUC_UNUSED,
                   Document *document, GError **error)
{
    g_auto(Reader) reader;
    reader_init(&reader, source, document, error);
    document->origin = g_strdup(json_format.name);
    Scanner *scanner = &reader.parser.scanner;
    gboolean has_lines = FALSE;
    scanner_skip(scanner);
    for (Scanner rest; *scanner->at; *scanner = rest) {
        g_autoptr(json_t) value = load(scanner, &rest);
        if (!value)
            return FALSE;
        has_lines = has_lines || *rest.at;
        if (json_is_array(value) && !has_lines ? !add_members(&reader, value, document)
                                               : !add_item(&reader, value, document))
            return FALSE;
    }
    return TRUE;
}

LggTerm json_read_term(const Source *source, const FormatContext *context G_GNUC_UNUSED,
                       Document *document, GError **error)
{
    g_auto(Reader) reader;
    reader_init(&reader, source, document, error);
    Scanner rest;
    g_autoptr(json_t) value = load(&reader.parser.scanner, &rest);
    if (!value || (*rest.at && !scanner_expected(&rest, "only one value")))
        return LGG_NO_TERM;
    return to_term(&reader, value);
}

gboolean json_sniff(const Source *source)
{
    const char *at = source->text + strspn(source->text, "[ \t\n");
    return *at == '{' && strchr("\"}", at[1 + strspn(at + 1, " \t\n")]);
}
