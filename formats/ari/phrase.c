#include "phrase.h"

#include "core/terms/sort.h"

Phrase phrase_start(AriReader *reader)
{
    Phrase phrase = {.reader = reader,
                     .variables = g_hash_table_new(g_str_hash, g_str_equal),
                     .names = g_string_chunk_new(1024)};
    phrase_new_group(&phrase, 0); /* so that they count from 1 */
    return phrase;
}

void phrase_clear(Phrase *phrase)
{
    vector_clear(&phrase->nodes);
    vector_clear(&phrase->open);
    vector_clear(&phrase->shadowed);
    handles_clear(&phrase->parents);
    handles_clear(&phrase->sorts);
    handles_clear(&phrase->roots);
    g_hash_table_unref(phrase->variables);
    g_string_chunk_free(phrase->names);
}

Sort ari_read_sort(AriReader *reader)
{
    const Builder *builder = &reader->builder;
    gsize offset = reader->lexer.token.offset;
    guint width = 0;
    if (ari_accept(reader, "(")) {
        if (ari_token_is(&reader->lexer.token, "->"))
            return (Sort)builder_refuse(builder, offset, "higher-order", "a sort of functions");
        gboolean read = ari_expect(reader, "_", "(_ BitVec WIDTH)") &&
                        ari_expect(reader, "BitVec", "BitVec") &&
                        ari_take_number(reader, 1, G_MAXUINT, "a width", &width) &&
                        ari_expect(reader, ")", "')'");
        return read ? background_bit_vector(reader->store, width) : 0;
    }
    if (reader->lexer.token.kind != ARI_NAME)
        return (Sort)ari_expected(reader, "a sort");
    const char *name = ari_token_text(reader);
    Sort sort = reader->numbers && background_has_sort(name) ? sort_intern(reader->store, name)
                                                             : sort_lookup(reader->store, name);
    if (!sort)
        source_error(builder->source, offset, builder->error, LGG_ERROR_SORT,
                     "the sort '%s' is not declared", name);
    ari_advance(&reader->lexer);
    return sort;
}

/* A node for the current token, which it passes. */
static PhraseNode take_name(Phrase *phrase, SymbolKind kind)
{
    const AriToken *token = &phrase->reader->lexer.token;
    PhraseNode node = {
        .kind = kind,
        .name = g_string_chunk_insert_len(phrase->names, token->text, (gssize)token->length),
        .offset = token->offset};
    ari_advance(&phrase->reader->lexer);
    return node;
}

/* Variables */

static guint32 group_of(const Phrase *phrase, const char *variable)
{
    return GPOINTER_TO_UINT(g_hash_table_lookup(phrase->variables, variable));
}

static void set_group(Phrase *phrase, const char *variable, guint32 group)
{
    g_hash_table_insert(phrase->variables, (char *)variable, GUINT_TO_POINTER(group));
}

static void find_variable(Phrase *phrase, PhraseNode *node)
{
    if (!group_of(phrase, node->name))
        set_group(phrase, node->name, phrase_new_group(phrase, 0));
    node->group = group_of(phrase, node->name);
}

/* `(x S)`, of which the parenthesis has been read. Returns the sort, or 0. */
static Sort read_sorted_variable(Phrase *phrase, PhraseNode *variable)
{
    AriReader *reader = phrase->reader;
    if (reader->lexer.token.kind != ARI_NAME)
        return (Sort)ari_expected(reader, "a variable");
    *variable = take_name(phrase, SYMBOL_VARIABLE);
    Sort sort = ari_read_sort(reader);
    return sort && ari_expect(reader, ")", "')'") ? sort : 0;
}

gboolean phrase_read_variables(Phrase *phrase, Handles *sorts)
{
    if (!ari_expect(phrase->reader, "(", "a list of variables with their sorts"))
        return FALSE;
    while (ari_accept(phrase->reader, "(")) {
        PhraseNode variable = {0};
        Sort sort = read_sorted_variable(phrase, &variable);
        if (!sort)
            return FALSE;
        find_variable(phrase, &variable);
        vector_push(sorts, sort);
        if (!phrase_demand(phrase, &variable, sort))
            return FALSE;
    }
    return ari_expect(phrase->reader, ")", "'(' or ')'");
}

/* The variables become the binder's first arguments. */
static gboolean bind_variables(Phrase *phrase, PhraseNode *binder)
{
    if (!ari_expect(phrase->reader, "(", "a list of variables with their sorts"))
        return FALSE;
    do {
        PhraseNode variable = {0};
        Sort sort = ari_expect(phrase->reader, "(", "a variable with its sort")
                        ? read_sorted_variable(phrase, &variable)
                        : 0;
        if (!sort)
            return FALSE;
        vector_push(&phrase->shadowed, (Shadowed){variable.name, group_of(phrase, variable.name)});
        variable.group = phrase_new_group(phrase, sort);
        set_group(phrase, variable.name, variable.group);
        vector_push(&phrase->nodes, variable);
        binder->n_args++;
    } while (!ari_accept(phrase->reader, ")"));
    binder->indices[0] = binder->n_args;
    return TRUE;
}

/* Terms */

/* `stem i j)`, after `(_`: an operator with indices, or a literal such as `(_ bv5 8)`. */
static gboolean read_indexed(Phrase *phrase, PhraseNode *node)
{
    AriReader *reader = phrase->reader;
    if (reader->lexer.token.kind != ARI_NAME)
        return ari_expected(reader, "the name of an indexed symbol");
    *node = take_name(phrase, SYMBOL_BUILTIN);
    node->stem = node->name;
    node->known = background_find_symbol(node->stem);
    if (g_str_has_prefix(node->stem, "bv") && g_ascii_isdigit(node->stem[2]) &&
        background_literal(node->stem + 2) == LITERAL_NUMERAL)
        node->kind = SYMBOL_LITERAL;
    else if (!node->known || node->known->n_indices == 0)
        return builder_fail(&reader->builder, node->offset, "no theory has an indexed symbol '%s'",
                            node->stem);
    g_autoptr(GString) name = g_string_new("(_ ");
    g_string_append(name, node->stem);
    for (guint i = 0; i < (node->known ? node->known->n_indices : 1); i++) {
        if (!ari_take_number(reader, node->known ? 0 : 1, G_MAXUINT, "an index", &node->indices[i]))
            return FALSE;
        g_string_append_printf(name, " %u", node->indices[i]);
    }
    node->name = g_string_chunk_insert(phrase->names, g_string_append_c(name, ')')->str);
    return ari_expect(reader, ")", "')'");
}

/* A declared function hides a theory's symbol of its name, as `div` does in real files. */
static void resolve(const Phrase *phrase, PhraseNode *node)
{
    node->function = builder_function(&phrase->reader->builder, node->name, strlen(node->name));
    node->known = node->function ? NULL : background_find_symbol(node->name);
    node->stem = node->name;
    if (node->function)
        node->kind = SYMBOL_FUNCTION;
    else if (node->known && node->known->n_indices == 0)
        node->kind = SYMBOL_BUILTIN;
}

/* A name that would need arguments is a variable, and so is any that is bound. */
static PhraseNode read_leaf(Phrase *phrase)
{
    gboolean quoted = phrase->reader->lexer.token.quoted;
    PhraseNode node = take_name(phrase, SYMBOL_VARIABLE);
    if (!quoted && background_literal(node.name))
        node.kind = SYMBOL_LITERAL;
    else if (!group_of(phrase, node.name))
        resolve(phrase, &node);
    if ((node.kind == SYMBOL_FUNCTION &&
         store_symbol(phrase->reader->store, node.function)->arity > 0) ||
        (node.kind == SYMBOL_BUILTIN && (quoted || node.known->min_args > 0)))
        node.kind = SYMBOL_VARIABLE;
    if (node.kind == SYMBOL_VARIABLE)
        find_variable(phrase, &node);
    return node;
}

/* What follows the parenthesis that opens an application. */
static gboolean read_head(Phrase *phrase, PhraseNode *node)
{
    AriReader *reader = phrase->reader;
    if (ari_accept(reader, "("))
        return ari_expect(reader, "_", "an indexed symbol") && read_indexed(phrase, node) &&
               (node->known ||
                builder_fail(&reader->builder, node->offset, "a literal is applied"));
    if (reader->lexer.token.kind != ARI_NAME)
        return ari_expected(reader, "a function symbol");
    *node = take_name(phrase, SYMBOL_VARIABLE);
    resolve(phrase, node);
    if (node->kind != SYMBOL_VARIABLE)
        return TRUE;
    if (g_str_equal(node->name, "exists") || g_str_equal(node->name, "forall")) {
        node->kind = SYMBOL_BINDER;
        return bind_variables(phrase, node);
    }
    if (g_str_equal(node->name, "lambda"))
        return builder_refuse(&reader->builder, node->offset, "higher-order", "lambda");
    return builder_fail(&reader->builder, node->offset,
                        "'%s' is neither declared with fun nor a symbol of a theory", node->name);
}

static gboolean check_arguments(const Phrase *phrase, const PhraseNode *node)
{
    const Builder *builder = &phrase->reader->builder;
    if (node->kind == SYMBOL_FUNCTION)
        return node->n_args == store_symbol(phrase->reader->store, node->function)->arity ||
               builder_wrong_arity(builder, node->offset, node->function, node->n_args);
    if (node->kind == SYMBOL_BINDER)
        return node->n_args == node->indices[0] + 1 ||
               builder_fail(builder, node->offset, "'%s' takes one formula", node->name);
    return !node->known ||
           (node->n_args >= node->known->min_args && node->n_args <= node->known->max_args) ||
           builder_fail(builder, node->offset, "'%s' cannot take %u argument%s", node->name,
                        node->n_args, node->n_args == 1 ? "" : "s");
}

static gboolean close_application(Phrase *phrase, PhraseNode *node)
{
    *node = vector_pop(&phrase->open);
    for (guint i = 0; node->kind == SYMBOL_BINDER && i < node->indices[0]; i++) {
        Shadowed outer = vector_pop(&phrase->shadowed);
        set_group(phrase, outer.name, outer.group);
    }
    return check_arguments(phrase, node);
}

/* Reads up to the end of the next subterm, which it gives. */
static gboolean read_next(Phrase *phrase, PhraseNode *node)
{
    AriReader *reader = phrase->reader;
    const Builder *builder = &reader->builder;
    while (ari_accept(reader, "(")) {
        if (!builder_function(builder, "_", 1) && ari_accept(reader, "_"))
            return read_indexed(phrase, node) && check_arguments(phrase, node);
        if (!read_head(phrase, node))
            return FALSE;
        vector_push(&phrase->open, *node);
        if (!source_check_limits(builder->source, node->offset, phrase->open.length, reader->store,
                                 builder->error))
            return FALSE;
    }
    if (phrase->open.length > 0 && ari_accept(reader, ")"))
        return close_application(phrase, node);
    if (reader->lexer.token.kind != ARI_NAME)
        return ari_expected(reader, phrase->open.length > 0 ? "a term or ')'" : "a term");
    *node = read_leaf(phrase);
    return TRUE;
}

gboolean phrase_read_term(Phrase *phrase, Sort sort)
{
    PhraseNode node = {0};
    do {
        if (!read_next(phrase, &node))
            return FALSE;
        node.group = node.group ? node.group : phrase_new_group(phrase, 0);
        vector_push(&phrase->nodes, node);
        if (phrase->open.length > 0)
            vector_last(&phrase->open).n_args++;
    } while (phrase->open.length > 0);
    vector_push(&phrase->roots, (guint32)phrase->nodes.length - 1);
    return !sort || phrase_demand(phrase, &node, sort);
}
