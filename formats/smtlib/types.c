/* Sorts with their structure. */
#include "core/terms/walk.h"
#include "reader.h"

/* A sort is named by its text, which aliases could double at every step. */
enum {
    MAX_TYPE_SIZE = 4096
};

/* Making types. What is not a name is a builtin of the table, and is written as it stands. */

static LggSymbol verbatim(Reader *reader, const char *text)
{
    return store_intern(reader->table, SYMBOL_BUILTIN, text, strlen(text), 0);
}

static gboolean has_head(const Reader *reader, Type type, const char *name)
{
    return g_str_equal(term_head(reader->table, type)->name, name);
}

Type smt_atom(Reader *reader, const char *text)
{
    return store_constant(reader->table, verbatim(reader, text));
}

Type smt_parameter(Reader *reader, Name name)
{
    return lgg_store_variable(reader->table, smt_name(reader, name));
}

Type smt_list(Reader *reader, const Type *types, gsize n_types)
{
    return store_apply(reader->table, verbatim(reader, ""), types, (guint)n_types);
}

Type smt_indexed(Reader *reader, const char *name, const Type *indices, guint n_indices)
{
    g_auto(Handles) parts = {0};
    handles_pad(&parts, 1);
    handles_append(&parts, indices, n_indices); /* first, as they may lie in the table */
    parts.items[0] = store_constant(reader->table, smt_intern(reader, name));
    return store_apply(reader->table, verbatim(reader, "_"), parts.items, n_indices + 1);
}

Type smt_number(Reader *reader, guint64 number)
{
    char digits[24];
    g_snprintf(digits, sizeof digits, "%" G_GUINT64_FORMAT, number);
    return smt_atom(reader, digits);
}

guint64 smt_number_value(const Reader *reader, Type index)
{
    const Symbol *head = term_head(reader->table, index);
    gboolean is_number = head->kind == SYMBOL_BUILTIN && g_ascii_isdigit(head->name[0]);
    return is_number ? g_ascii_strtoull(head->name, NULL, 10) : G_MAXUINT64;
}

guint64 smt_width(const Reader *reader, Type type)
{
    if (term_n_args(reader->table, type) != 2 || !has_head(reader, type, "_") ||
        !has_head(reader, term_arg(reader->table, type, 0), "BitVec"))
        return 0;
    guint64 width = smt_number_value(reader, term_arg(reader->table, type, 1));
    return width <= G_MAXUINT32 ? width : 0;
}

/* Matching */

static Type *find_binding(const Handles *bindings, Type parameter)
{
    for (gsize i = 0; i < bindings->length; i += 2)
        if (bindings->items[i] == parameter)
            return &bindings->items[i + 1];
    return NULL;
}

static gboolean is_number(const Reader *reader, Type type)
{
    return type == reader->integer || type == reader->real;
}

static gboolean bind_parameter(const Reader *reader, Type parameter, Type type, Handles *bindings)
{
    Type *value = find_binding(bindings, parameter);
    if (!value) {
        handles_append(bindings, (Type[]){parameter, type}, 2);
        return TRUE;
    }
    if (!is_number(reader, *value) || !is_number(reader, type))
        return *value == type;
    if (type == reader->real)
        *value = type;
    return TRUE;
}

gboolean smt_fit(Reader *reader, Type pattern, Type type, Handles *bindings)
{
    const LggStore *table = reader->table;
    g_auto(Handles) pending = {0};
    for (;;) {
        if (type == reader->unknown || pattern == reader->unknown || pattern == type ||
            (is_number(reader, pattern) && is_number(reader, type))) {
            /* It fits, and says nothing of the parameters. */
        } else if (term_is_variable(table, pattern)) {
            if (!bind_parameter(reader, pattern, type, bindings))
                return FALSE;
        } else if (term_symbol(table, pattern) != term_symbol(table, type) ||
                   term_n_args(table, pattern) != term_n_args(table, type) ||
                   term_size(table, pattern) > MAX_TYPE_SIZE) {
            return FALSE;
        } else {
            for (guint i = 0; i < term_n_args(table, type); i++)
                handles_append(&pending,
                               (Type[]){term_arg(table, type, i), term_arg(table, pattern, i)}, 2);
        }
        if (pending.length == 0)
            return TRUE;
        pattern = vector_pop(&pending);
        type = vector_pop(&pending);
    }
}

typedef struct {
    Reader *reader;
    const Handles *bindings;
} Substitution;

static Type substitute(gpointer data, Type type, const Type *args, guint n_args)
{
    const Substitution *substitution = data;
    Reader *reader = substitution->reader;
    if (term_is_variable(reader->table, type)) {
        const Type *value = find_binding(substitution->bindings, type);
        return value ? *value : reader->unknown;
    }
    for (guint i = 0; i < n_args; i++)
        if (args[i] == reader->unknown)
            return reader->unknown;
    return store_apply(reader->table, term_symbol(reader->table, type), args, n_args);
}

Type smt_instantiate(Reader *reader, Type pattern, const Handles *bindings)
{
    Substitution substitution = {reader, bindings};
    if (term_n_args(reader->table, pattern) == 0)
        return substitute(&substitution, pattern, NULL, 0);
    return term_map(reader->table, pattern, substitute, &substitution);
}

/* Reading */

static Type check_size(Reader *reader, Type type)
{
    if (term_size(reader->table, type) <= MAX_TYPE_SIZE)
        return type;
    return lexer_fail(&reader->lexer, reader->lexer.token.offset, LGG_ERROR_UNSUPPORTED,
                      "a sort of more than %d symbols is not supported", MAX_TYPE_SIZE);
}

static Type read_index(Reader *reader)
{
    Lexer *lexer = &reader->lexer;
    if (lexer->token.kind == TOKEN_SYMBOL) {
        Name name = smt_read_name(reader);
        return reader->in_operator && !smt_name(reader, name)[1]
                   ? smt_parameter(reader, name)
                   : store_constant(reader->table, name);
    }
    if (lexer->token.kind == TOKEN_NUMERAL && lexer->token.length < 20)
        return smt_number(reader, smt_read_count(reader));
    g_autofree char *text = lexer_skip_text(lexer);
    return smt_atom(reader, text);
}

Type smt_read_indices(Reader *reader)
{
    g_auto(Handles) indices = {0};
    do {
        Type index = read_index(reader);
        vector_push(&indices, index);
    } while (lexer_more(&reader->lexer));
    return smt_list(reader, indices.items, indices.length);
}

static Type read_indexed_type(Reader *reader)
{
    gsize offset = reader->lexer.token.offset;
    const char *name = smt_name(reader, smt_read_name(reader));
    Type indices = smt_read_indices(reader);
    guint n_indices = term_n_args(reader->table, indices);
    Type type = smt_indexed(reader, name, term_args(reader->table, indices), n_indices);
    if (!smt_is_theory_sort(name))
        return lexer_fail(&reader->lexer, offset, LGG_ERROR_SORT, "unknown sort '%s'", name);
    if (g_str_equal(name, "BitVec") && !smt_width(reader, type) && !reader->in_operator)
        return lexer_fail(&reader->lexer, offset, LGG_ERROR_SORT,
                          "BitVec takes one width, from 1 to %u", G_MAXUINT32);
    return type;
}

/* Some sorts of the theories abbreviate others. */
static Type theory_type(Reader *reader, Name name, const Type *args, guint n_args)
{
    static const struct {
        const char *name;
        guint exponent, significand;
    } floats[] = {
        {"Float16", 5, 11}, {"Float32", 8, 24}, {"Float64", 11, 53}, {"Float128", 15, 113}};
    const char *text = smt_name(reader, name);
    for (gsize i = 0; i < G_N_ELEMENTS(floats) && n_args == 0; i++)
        if (g_str_equal(text, floats[i].name))
            return smt_indexed(reader, "FloatingPoint",
                               (Type[]){smt_number(reader, floats[i].exponent),
                                        smt_number(reader, floats[i].significand)},
                               2);
    if (g_str_equal(text, "RegEx") && n_args == 1 && args[0] == reader->string)
        return store_constant(reader->table, smt_intern(reader, "RegLan"));
    gboolean is_relation = g_str_equal(text, "Relation");
    if (n_args == 0 || (!is_relation && !g_str_equal(text, "Table")))
        return store_apply(reader->table, name, args, n_args);
    Type row = store_apply(reader->table, smt_intern(reader, "Tuple"), args, n_args);
    return store_apply(reader->table, smt_intern(reader, is_relation ? "Set" : "Bag"), &row, 1);
}

static Type declared_type(Reader *reader, Name name, const Type *args, guint n_args, gsize offset)
{
    Type definition = scope_get(&reader->sort_names, name);
    guint arity = term_n_args(reader->table, definition) - 1;
    Type body = term_arg(reader->table, definition, arity);
    if (body == reader->unknown) /* a datatype within its declaration, which gives no arity */
        return n_args == 0 && reader->implied
                   ? store_apply(reader->table, name, reader->implied->items,
                                 (guint)reader->implied->length)
                   : store_apply(reader->table, name, args, n_args);
    if (n_args != arity)
        return lexer_fail(&reader->lexer, offset, LGG_ERROR_SORT,
                          "the sort '%s' takes %u argument%s, not %u", smt_name(reader, name),
                          arity, arity == 1 ? "" : "s", n_args);
    if (arity == 0)
        return body;
    g_auto(Handles) bindings = {0};
    for (guint i = 0; i < arity; i++)
        handles_append(&bindings, (Type[]){term_arg(reader->table, definition, i), args[i]}, 2);
    return smt_instantiate(reader, body, &bindings);
}

static gboolean fits_theory_sort(const char *name, guint n_args)
{
    gsize length = strlen(name);
    if (smt_is_among("Tuple Relation Table", name, length))
        return TRUE;
    if (smt_is_among("Seq Set Bag Nullable List RegEx", name, length))
        return n_args == 1;
    if (g_str_equal(name, "Array"))
        return n_args >= 2;
    return n_args == 0 && !smt_is_among("BitVec FloatingPoint FiniteField", name, length);
}

static Type apply_type(Reader *reader, Name name, const Type *args, guint n_args, gsize offset)
{
    const char *text = smt_name(reader, name);
    if (reader->in_operator && !text[1])
        return smt_parameter(reader, name);
    if (!reader->in_operator && scope_get(&reader->sort_names, name))
        return check_size(reader, declared_type(reader, name, args, n_args, offset));
    if (smt_is_theory_sort(text) && !fits_theory_sort(text, n_args))
        return lexer_fail(&reader->lexer, offset, LGG_ERROR_SORT,
                          "the sort '%s' does not take %u argument%s", text, n_args,
                          n_args == 1 ? "" : "s");
    if (smt_is_theory_sort(text))
        return check_size(reader, theory_type(reader, name, args, n_args));
    if (g_str_equal(text, "->"))
        return smt_refuse_higher_order(reader, offset, "the function sort", text);
    return lexer_fail(&reader->lexer, offset, LGG_ERROR_SORT, "unknown sort '%s'", text);
}

typedef struct {
    Name name;
    gsize offset, base;
} OpenType;

Type smt_read_type(Reader *reader)
{
    Lexer *lexer = &reader->lexer;
    VECTOR(OpenType) open = {0};
    g_auto(Handles) args = {0};
    Type type = 0;
    do {
        gboolean compound = lexer_take(lexer, TOKEN_OPEN);
        gsize offset = lexer->token.offset;
        smt_rename_sort(reader);
        if (lexer->token.kind != TOKEN_SYMBOL) {
            type = lexer_expected(lexer, "a sort");
        } else if (!compound) {
            type = apply_type(reader, smt_read_name(reader), NULL, 0, offset);
        } else if (lexer_take_word(lexer, "_")) {
            type = read_indexed_type(reader);
        } else {
            vector_push(&open, (OpenType){smt_read_name(reader), offset, args.length});
            continue;
        }
        while (open.length > 0) {
            vector_push(&args, type);
            if (lexer_more(lexer))
                break;
            OpenType outer = vector_pop(&open);
            type = apply_type(reader, outer.name, args.items + outer.base,
                              (guint)(args.length - outer.base), outer.offset);
            args.length = outer.base;
        }
    } while (open.length > 0);
    vector_clear(&open);
    return lexer->error ? reader->unknown : type;
}

Type smt_operator_signature(Reader *reader, const Operator *known)
{
    Type signature = GPOINTER_TO_UINT(g_hash_table_lookup(reader->operator_sorts, known));
    if (signature)
        return signature;
    Source source = {.name = "", .text = (char *)known->sorts, .length = strlen(known->sorts)};
    Lexer outer = reader->lexer;
    reader->lexer = lexer_start(&source, FALSE);
    reader->in_operator = TRUE;
    g_auto(Handles) types = {0};
    while (reader->lexer.token.kind != TOKEN_END) {
        Type type = smt_read_type(reader);
        vector_push(&types, type);
    }
    reader->in_operator = FALSE;
    reader->lexer = outer;
    signature = smt_list(reader, types.items, types.length);
    g_hash_table_insert(reader->operator_sorts, (gpointer)known, GUINT_TO_POINTER(signature));
    return signature;
}

/* Naming */

void smt_append_type(const Reader *reader, Type type, GString *out)
{
    g_auto(Handles) pending = {0}; /* 0 stands for a `)` */
    vector_push(&pending, type);
    for (gboolean first = TRUE; pending.length > 0; first = FALSE) {
        type = vector_pop(&pending);
        if (!first)
            g_string_append_c(out, type ? ' ' : ')');
        guint n_args = term_n_args(reader->table, type);
        if (n_args > 0) {
            g_string_append_c(out, '(');
            vector_push(&pending, 0);
        }
        const Symbol *head = term_head(reader->table, type);
        if (type && head->kind != SYMBOL_BUILTIN)
            smt_append_symbol(out, head->name, head->length);
        else
            g_string_append(out, head->name);
        while (n_args > 0)
            vector_push(&pending, term_arg(reader->table, type, --n_args));
    }
}

Name smt_identifier_text(Reader *reader, Name name, Type indices)
{
    GString *text = g_string_assign(reader->spelling, indices ? "(_ " : "");
    if (!indices) {
        smt_append_type(reader, store_constant(reader->table, name), text);
        return smt_intern(reader, text->str);
    }
    g_string_append(text, smt_name(reader, name));
    for (guint i = 0; i < term_n_args(reader->table, indices); i++)
        smt_append_type(reader, term_arg(reader->table, indices, i), g_string_append_c(text, ' '));
    return smt_intern(reader, g_string_append_c(text, ')')->str);
}

Sort smt_sort(Reader *reader, Type type)
{
    if (!handles_get(&reader->sorts, type)) {
        g_autoptr(GString) name = g_string_new(NULL);
        smt_append_type(reader, check_size(reader, type), name);
        handles_set(&reader->sorts, type, sort_intern(reader->store, name->str));
    }
    return reader->sorts.items[type];
}

const char *smt_type_name(Reader *reader, Type type)
{
    return sort_name(reader->store, smt_sort(reader, type));
}
