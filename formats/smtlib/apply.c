/* Symbols applied to terms, among which an Int becomes a Real where a Real is needed.
 *
 * The logics that have both say that `(+ i r)` abbreviates `(+ (to_real i) r)`. A term made of
 * numerals needs no `to_real`: `(< (- 1) r)` is `(< (- 1.0) r)`. */
#include "reader.h"

/* In `as_real`, for a term that is not made of numerals. */
#define NOT_NUMERALS G_MAXUINT32

Identifier smt_operator_identifier(Reader *reader, const char *name)
{
    Name text = smt_intern(reader, name);
    return (Identifier){.name = text, .text = text, .offset = reader->lexer.token.offset};
}

/* The arguments must have just the sorts that the operator takes. */
static LggTerm apply_exactly(Reader *reader, const char *name, const LggTerm *args, guint n_args)
{
    Identifier identifier = smt_operator_identifier(reader, name);
    LggSymbol symbol = smt_resolve_operator(reader, &identifier, args, n_args);
    return symbol ? store_apply(reader->store, symbol, args, n_args) : 0;
}

/* Numerals */

/* The arguments from this index on give the term its value. It is past the last for a symbol that
 * does not mean the same over the reals. */
static guint first_operand(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    if (head->kind != SYMBOL_BUILTIN || !smt_is_among("+ - * ite", head->name, head->length))
        return term_n_args(store, term);
    return g_str_equal(head->name, "ite") ? 1 : 0;
}

/* The entry of `as_real` for a term whose operands have theirs. */
static LggTerm numerals_as_real(Reader *reader, LggTerm term)
{
    const LggStore *store = reader->store;
    const char *name = term_head(store, term)->name;
    if (smt_type_of(reader, term) != reader->integer)
        return NOT_NUMERALS;
    if (term_head(store, term)->kind == SYMBOL_LITERAL)
        return smt_real_literal(reader, name);
    guint n_args = term_n_args(store, term);
    guint first = first_operand(store, term);
    LggTerm args[3] = {0};
    if (first == n_args || n_args > G_N_ELEMENTS(args))
        return NOT_NUMERALS;
    for (guint i = 0; i < n_args; i++) {
        LggTerm arg = term_arg(store, term, i);
        args[i] = i < first ? arg : handles_get(&reader->as_real, arg);
        if (args[i] == NOT_NUMERALS)
            return NOT_NUMERALS;
    }
    return apply_exactly(reader, name, args, n_args);
}

LggTerm smt_to_real(Reader *reader, LggTerm integer)
{
    const LggStore *store = reader->store;
    g_auto(Handles) pending = {0};
    vector_push(&pending, integer);
    while (pending.length > 0 && !reader->lexer.error) {
        LggTerm term = vector_last(&pending);
        gsize height = pending.length;
        for (guint i = first_operand(store, term); i < term_n_args(store, term); i++)
            if (!handles_get(&reader->as_real, term_arg(store, term, i)))
                vector_push(&pending, term_arg(store, term, i));
        if (pending.length == height) {
            handles_set(&reader->as_real, term, numerals_as_real(reader, term));
            pending.length--;
        }
    }
    LggTerm real = handles_get(&reader->as_real, integer);
    return real == NOT_NUMERALS ? apply_exactly(reader, "to_real", &integer, 1) : real;
}

/* Applying */

LggTerm smt_apply_symbol(Reader *reader, LggSymbol symbol, LggTerm *args, guint n_args)
{
    Sort real = handles_get(&reader->sorts, reader->real);
    for (guint i = 0; symbol && real && i < n_args; i++)
        if (symbol_profile(reader->store, symbol, 0)[i] == real &&
            smt_type_of(reader, args[i]) == reader->integer)
            args[i] = smt_to_real(reader, args[i]);
    return reader->lexer.error ? 0 : store_apply(reader->store, symbol, args, n_args);
}

LggTerm smt_apply_theory(Reader *reader, const Identifier *identifier, LggTerm *args, guint n_args)
{
    LggSymbol symbol = smt_resolve_operator(reader, identifier, args, n_args);
    return smt_apply_symbol(reader, symbol, args, n_args);
}

LggTerm smt_apply_operator(Reader *reader, const char *name, LggTerm *args, guint n_args)
{
    Identifier identifier = smt_operator_identifier(reader, name);
    return smt_apply_theory(reader, &identifier, args, n_args);
}

LggTerm smt_expect_type(Reader *reader, LggTerm term, Type type, gsize offset, const char *what)
{
    g_auto(Handles) bindings = {0};
    if (reader->lexer.error)
        return 0;
    Type given = smt_type_of(reader, term);
    if (!smt_fit(reader, type, given, &bindings))
        return lexer_fail(&reader->lexer, offset, LGG_ERROR_SORT, "%s has the sort %s, not %s",
                          what, smt_type_name(reader, given), smt_type_name(reader, type));
    return type == reader->real && given == reader->integer ? smt_to_real(reader, term) : term;
}

Item *smt_add_definition(Reader *reader, const char *role, LggSymbol function,
                         const Handles *parameters, LggTerm body)
{
    guint arity = (guint)parameters->length;
    LggTerm formula = 0;
    if (!reader->lexer.error) {
        LggTerm head = store_apply(reader->store, function, parameters->items, arity);
        formula = smt_apply_operator(reader, "=", (LggTerm[]){head, body}, 2);
    }
    if (arity > 0) {
        g_auto(Handles) parts = {0};
        handles_append(&parts, parameters->items, arity);
        vector_push(&parts, formula);
        formula = smt_build(reader, SYMBOL_BINDER, smt_intern(reader, "forall"), parts.items,
                            arity + 1, reader->boolean);
    }
    Item *item = document_add_item(reader->document, ITEM_FORMULA, formula, LGG_NO_TERM);
    item->role = g_strdup(role);
    item->name = g_strdup(store_symbol(reader->store, function)->name);
    return item;
}
