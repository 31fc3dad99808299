/* The table of types, and inferring those of symbols that have no declarations.
 *
 * E prints typed proofs without declarations, so a prover's output is read twice. The first time,
 * an undeclared function's result and a free variable get unknown types, and each place where two
 * types must agree solves an unknown. */
#include "core/terms/walk.h"
#include "parser.h"

TptpType types_defined(Types *types, const char *name)
{
    return store_constant(types->table, types_constructor(types, name, 0));
}

void types_start(Types *types)
{
    types->table = lgg_store_new();
    types->formula = types_defined(types, TPTP_BOOL);
    types->individual = types_defined(types, TPTP_INDIVIDUAL);
    types->type = types_defined(types, TPTP_TYPE);
}

void types_clear(Types *types)
{
    lgg_store_free(types->table);
    handles_clear(&types->sorts);
    handles_clear(&types->of_sort);
    handles_clear(&types->signatures);
    handles_clear(&types->scratch);
    map_clear(&types->denoted);
    map_clear(&types->instances);
    map_clear(&types->free);
    map_clear(&types->solutions);
}

/* The kinds only keep the names of functions, types and signatures apart. */
LggSymbol types_function(Types *types, const char *name, gsize arity)
{
    return store_intern(types->table, SYMBOL_LITERAL, name, strlen(name), (guint)arity);
}

LggSymbol types_constructor(Types *types, const char *name, gsize arity)
{
    SymbolKind kind =
        name[0] == '$' && tptp_classify(name) == TPTP_DEFINED ? SYMBOL_BUILTIN : SYMBOL_FUNCTION;
    return store_intern(types->table, kind, name, strlen(name), (guint)arity);
}

TptpType types_signature(Types *types, const Handles *parts, guint n_parameters)
{
    LggSymbol head = store_intern(types->table, SYMBOL_BINDER, ">", 1, n_parameters);
    return store_apply(types->table, head, parts->items, (guint)parts->length);
}

/* Inference */

TptpType types_default(Types *types)
{
    if (!types->is_inferring)
        return types->individual;
    g_autofree char *name = g_strdup_printf("$$unknown%u", store_n_terms(types->table));
    TptpType unknown = types_defined(types, name);
    map_set(&types->solutions, unknown, unknown);
    return unknown;
}

TptpType types_solved(Types *types, TptpType type)
{
    for (TptpType next; (next = map_get(&types->solutions, type)) && next != type; type = next)
        if (map_get(&types->solutions, next)) /* halves the path */
            map_set(&types->solutions, type, map_get(&types->solutions, next));
    return type;
}

gboolean types_is_unknown(const Types *types, TptpType type)
{
    return map_get(&types->solutions, type) == type;
}

void types_equate(Types *types, TptpType one, TptpType other)
{
    one = types_solved(types, one);
    other = types_solved(types, other);
    if (types_is_unknown(types, one))
        map_set(&types->solutions, one, other);
    else if (types_is_unknown(types, other))
        map_set(&types->solutions, other, one);
}

static TptpType conclude(gpointer data, TptpType type, const TptpType *args, guint n_args)
{
    Types *types = data;
    if (n_args > 0)
        return store_apply(types->table, term_symbol(types->table, type), args, n_args);
    type = types_solved(types, type);
    return types_is_unknown(types, type) ? types->individual : type;
}

void types_take_inferred(Types *types, Types *inferred)
{
    for (gsize i = 0; i < inferred->signatures.length; i++)
        if (inferred->signatures.items[i])
            handles_set(
                &types->signatures, i,
                term_map(inferred->table, inferred->signatures.items[i], conclude, inferred));
    /* Both tables began alike, so `formula` and the like hold in either. */
    lgg_store_free(types->table);
    types->table = g_steal_pointer(&inferred->table);
}
