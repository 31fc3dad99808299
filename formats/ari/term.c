/* Reads the terms of ARI. A name that is not declared is a variable, and takes its sort from its
 * place. */
#include "ari.h"

#include "core/terms/sort.h"
#include "formats/plain/plain.h"
#include "reader.h"

AriName *ari_note_name(AriReader *reader, const AriToken *token)
{
    LggSymbol first = store_lookup(reader->store, token->text, token->length);
    while (reader->names.length <= first)
        vector_push(&reader->names, (AriName){0});
    AriName *name = &reader->names.items[first];
    *(token->quoted ? &name->quoted : &name->bare) = TRUE;
    if (name->quoted && name->bare && !reader->warned_of_quotes) {
        reader->warned_of_quotes = TRUE;
        builder_warn(&reader->builder, token->offset, lgg_symbol_name(reader->store, first),
                     "is written both with and without bars; they are read as one name");
    }
    return name;
}

/* The declared function that the token names, or 0. */
static LggSymbol function_of(const AriReader *reader, const AriToken *token)
{
    return builder_function(&reader->builder, token->text, token->length);
}

static gboolean check_sort(const AriReader *reader, gsize offset, LggSymbol symbol, Sort expected)
{
    Sort sort = symbol_sort(reader->store, symbol);
    return !expected || sort == expected ||
           source_error(reader->builder.source, offset, reader->builder.error, LGG_ERROR_SORT,
                        "expected the sort %s, but '%s' has the sort %s",
                        sort_name(reader->store, expected), lgg_symbol_name(reader->store, symbol),
                        sort_name(reader->store, sort));
}

static gboolean check_function(AriReader *reader, const AriToken *token, LggSymbol function,
                               Sort expected)
{
    ari_note_name(reader, token);
    return check_sort(reader, token->offset, function, expected);
}

/* Within a form, a variable keeps the sort of its first place. */
static LggTerm variable_of(AriReader *reader, const AriToken *token, Sort expected)
{
    if (reader->sorted && !expected) {
        source_error(reader->builder.source, token->offset, reader->builder.error, LGG_ERROR_SORT,
                     "cannot tell the sort of the variable '%.*s'", (int)token->length,
                     token->text);
        return LGG_NO_TERM;
    }
    LggTerm variable = store_variable(reader->store, token->text, token->length, expected);
    AriName *name = ari_note_name(reader, token);
    if (name->scope != reader->scope) {
        name->scope = reader->scope;
        name->variable = variable;
    }
    LggSymbol symbol = term_symbol(reader->store, name->variable);
    return check_sort(reader, token->offset, symbol, expected) ? variable : LGG_NO_TERM;
}

static LggTerm leaf_of(AriReader *reader, const AriToken *token, Sort expected)
{
    LggSymbol function = function_of(reader, token);
    if (!function)
        return variable_of(reader, token, expected);
    if (store_symbol(reader->store, function)->arity > 0)
        builder_wrong_arity(&reader->builder, token->offset, function, 0);
    else if (check_function(reader, token, function, expected))
        return store_constant(reader->store, function);
    return LGG_NO_TERM;
}

/* Leaves the reader at the head. */
static gboolean open_application(AriReader *reader, Sort expected)
{
    const Builder *builder = &reader->builder;
    const AriToken *head = &reader->lexer.token;
    ari_advance(&reader->lexer);
    if (head->kind != ARI_NAME)
        return ari_expected(reader, "a function symbol");
    LggSymbol function = function_of(reader, head);
    if (!function && ari_token_is(head, "lambda"))
        return builder_refuse(builder, head->offset, "higher-order", "lambda");
    if (!function)
        return builder_fail(builder, head->offset,
                            "'%.*s' is not declared with fun; applying a variable would be "
                            "higher-order",
                            (int)head->length, head->text);
    vector_push(&reader->open,
                (AriApplication){head->offset, function, (guint32)reader->args.length});
    return check_function(reader, head, function, expected) &&
           source_check_limits(builder->source, head->offset, reader->open.length, reader->store,
                               builder->error);
}

static LggTerm close_application(AriReader *reader)
{
    AriApplication application = vector_pop(&reader->open);
    guint n_args = (guint)reader->args.length - application.args;
    reader->args.length = application.args;
    if (n_args == store_symbol(reader->store, application.symbol)->arity)
        return store_apply(reader->store, application.symbol,
                           n_args ? reader->args.items + application.args : NULL, n_args);
    builder_wrong_arity(&reader->builder, application.offset, application.symbol, n_args);
    return LGG_NO_TERM;
}

/* The sort of the next argument. */
static Sort argument_sort(const AriReader *reader)
{
    if (!reader->sorted)
        return 0;
    const AriApplication *application = &vector_last(&reader->open);
    gsize position = reader->args.length - application->args;
    return symbol_profile(reader->store, application->symbol, 0)[position];
}

/* FALSE, with an error, if the open application has all its arguments already. */
static gboolean has_room(const AriReader *reader)
{
    const AriApplication *application = &vector_last(&reader->open);
    gsize n_args = reader->args.length - application->args;
    const Symbol *head = store_symbol(reader->store, application->symbol);
    return n_args < head->arity ||
           builder_fail(&reader->builder, reader->lexer.token.offset,
                        "expected ')', since '%s' has arity %u", head->name, head->arity);
}

/* Reads a term of the sort, or of any for 0, and advances past it. */
static LggTerm read_term(AriReader *reader, Sort sort)
{
    const AriToken *token = &reader->lexer.token;
    for (;; ari_advance(&reader->lexer)) {
        gboolean nested = reader->open.length > 0;
        LggTerm term = LGG_NO_TERM;
        if (token->kind == ARI_CLOSE && nested) {
            term = close_application(reader);
        } else if (token->kind != ARI_OPEN && token->kind != ARI_NAME) {
            ari_expected(reader, nested ? "a term or ')'" : "a term");
        } else if (!nested || has_room(reader)) {
            Sort expected = nested ? argument_sort(reader) : sort;
            if (token->kind == ARI_NAME)
                term = leaf_of(reader, token, expected);
            else if (open_application(reader, expected))
                continue;
        }
        if (!term || reader->open.length == 0) {
            ari_advance(&reader->lexer);
            return term;
        }
        vector_push(&reader->args, term);
    }
}

gboolean ari_read_sides(AriReader *reader, LggTerm sides[2])
{
    AriToken first = reader->lexer.token;
    if (reader->sorted && first.kind == ARI_NAME && !function_of(reader, &first)) {
        /* A variable on the left has the sort of the right side. */
        ari_advance(&reader->lexer);
        sides[1] = read_term(reader, store_n_sorts(reader->store) == 2 ? 1 : 0);
        sides[0] = sides[1] ? variable_of(reader, &first, term_sort(reader->store, sides[1]))
                            : LGG_NO_TERM;
    } else {
        sides[0] = read_term(reader, 0);
        sides[1] = sides[0] ? read_term(reader, term_sort(reader->store, sides[0])) : LGG_NO_TERM;
    }
    return sides[0] && sides[1];
}

/* Terms on the command line */

static LggTerm read_rule(AriReader *reader)
{
    LggTerm sides[2];
    if (!ari_read_sides(reader, sides))
        return LGG_NO_TERM;
    Item rule = {.kind = ITEM_RULE, .left = sides[0], .right = sides[1]};
    return document_item_term(reader->builder.document, &rule);
}

static LggTerm read_rule_or_term(AriReader *reader)
{
    AriLexer ahead = reader->lexer;
    ari_advance(&ahead);
    if (reader->lexer.token.kind != ARI_OPEN || !ari_token_is(&ahead.token, "rule") ||
        function_of(reader, &ahead.token))
        return reader->constrained ? ari_read_constrained_term(reader, FALSE)
                                   : read_term(reader, 0);
    reader->lexer = ahead;
    ari_advance(&reader->lexer);
    LggTerm rule =
        reader->constrained ? ari_read_constrained_term(reader, TRUE) : read_rule(reader);
    return rule && ari_expect(reader, ")", "')'") ? rule : LGG_NO_TERM;
}

/* Takes up the signature of a document that was read before. */
static void resume(AriReader *reader)
{
    const Document *document = reader->builder.document;
    for (gsize i = 0; i < document->declarations.length; i++) {
        LggSymbol function = document->declarations.items[i].symbol;
        handles_set(&reader->builder.declared, function, (guint32)i + 1);
        reader->sorted = symbol_sort(document->store, function) != 0;
    }
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        const char *text = attributes_get(&item->attributes, KEY_SIGNATURE);
        if (text && g_strcmp0(item->role, ROLE_THEORY) == 0)
            reader->constrained |= ari_import_theory(reader, text);
    }
}

/* One token is plain syntax if it is like `x*0`: neither quoted, nor known, nor a word. */
static gboolean is_one_name(const AriReader *reader)
{
    const AriToken *token = &reader->lexer.token;
    AriLexer ahead = reader->lexer;
    ari_advance(&ahead);
    return ahead.token.kind == ARI_END &&
           (token->quoted || store_lookup(reader->store, token->text, token->length) ||
            strcspn(token->text, "*/+-&|=") >= token->length) &&
           token->text[0] != '\'';
}

/* The term may be in plain syntax too, which is how `lgg list` shows the file. */
LggTerm ari_read_term(const Source *source, const FormatContext *context, Document *document,
                      GError **error)
{
    g_autoptr(GError) own_error = NULL;
    g_auto(AriReader) reader = ari_reader(source, context, document, &own_error);
    LggSymbol known = store_n_symbols(document->store);
    resume(&reader);
    ari_advance(&reader.lexer);
    if (reader.lexer.token.kind != ARI_OPEN && !is_one_name(&reader))
        return plain_read_term(source, document->store, known, error);
    LggTerm term = read_rule_or_term(&reader);
    if (term &&
        (reader.lexer.token.kind == ARI_END || ari_expected(&reader, "the end of the term")))
        return term;
    term = plain_read_term(source, document->store, known, NULL);
    if (!term)
        g_propagate_error(error, g_steal_pointer(&own_error));
    return term;
}
