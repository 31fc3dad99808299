/* The symbols of the document, and the declarations that bring functions into scope. */
#include "core/signature.h"
#include "reader.h"

LggSymbol smt_symbol(Reader *reader, SymbolKind kind, Name name, Type signature, gboolean *made)
{
    LggTerm key = store_apply(reader->table, name, (Type[]){signature, reader->kinds[kind]}, 2);
    LggSymbol symbol = handles_get(&reader->symbols, key);
    if (made)
        *made = !symbol;
    if (symbol)
        return symbol;
    guint arity = term_n_args(reader->table, signature) - 1;
    g_auto(Handles) sorts = {0};
    handles_pad(&sorts, arity + 1);
    for (guint i = 0; i <= arity; i++)
        sorts.items[i] = smt_sort(reader, term_arg(reader->table, signature, i));
    symbol = sorted_symbol(reader->store, kind, smt_name(reader, name), sorts.items, arity,
                           sorts.items[arity]);
    handles_set(&reader->symbols, key, symbol);
    handles_set(&reader->types, symbol, term_arg(reader->table, signature, arity));
    return symbol;
}

LggTerm smt_build(Reader *reader, SymbolKind kind, Name name, const LggTerm *args, guint n_args,
                  Type result)
{
    if (reader->lexer.error)
        return 0;
    Handles *types = &reader->arg_types;
    types->length = 0;
    for (guint i = 0; i < n_args; i++)
        vector_push(types, smt_type_of(reader, args[i]));
    vector_push(types, result);
    Type signature = smt_list(reader, types->items, types->length);
    return store_apply(reader->store, smt_symbol(reader, kind, name, signature, NULL), args,
                       n_args);
}

/* A declaration is known by its name over its signature. */
static LggTerm declaration_key(Reader *reader, Name name, Type signature)
{
    return store_apply(reader->table, name, &signature, 1);
}

LggSymbol smt_declare(Reader *reader, Name name, Function function, gsize offset)
{
    LggTerm key = declaration_key(reader, name, function.signature);
    guint32 earlier = scope_get(&reader->signatures, key);
    if (function.kind == FUNCTION_PLAIN && !reader->replaying && earlier &&
        earlier >= reader->replaceable && reader->declared.items[earlier].kind == FUNCTION_PLAIN)
        lexer_fail(&reader->lexer, offset, LGG_ERROR_SYNTAX, "'%s' is already declared",
                   smt_name(reader, name));
    if (reader->lexer.error)
        return 0;
    guint32 index = (guint32)reader->declared.length;
    vector_push(&reader->declared, function);
    scope_bind(&reader->functions, name, index);
    scope_bind(&reader->signatures, key, index);
    guint arity = term_n_args(reader->table, function.signature) - 1;
    g_auto(Handles) domain = {0};
    handles_append(&domain, term_args(reader->table, function.signature), arity);
    scope_bind(&reader->domains, store_apply(reader->table, name, domain.items, arity), index);
    if (function.kind != FUNCTION_PLAIN && function.kind != FUNCTION_LABEL)
        return 0;
    gboolean made = FALSE;
    LggSymbol symbol = smt_symbol(reader, SYMBOL_FUNCTION, name, function.signature, &made);
    if (made && !reader->replaying)
        document_declare(reader->document, symbol);
    return symbol;
}

void smt_forget_functions(Reader *reader, guint32 mark)
{
    scope_unwind(&reader->functions, mark);
    scope_unwind(&reader->signatures, mark);
    scope_unwind(&reader->domains, mark);
}
