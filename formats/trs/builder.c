#include "builder.h"

#include "formats/detect.h"

enum {
    /* A greater arity must be within the length of the file, as it is if the symbol is used. */
    PLAUSIBLE_ARITY = 1 << 16
};

gboolean builder_refuse(const Builder *builder, gsize offset, const char *feature, const char *sign)
{
    return source_error(builder->source, offset, builder->error, LGG_ERROR_UNSUPPORTED,
                        "%s rewriting is not supported (%s)", feature, sign);
}

gboolean builder_wrong_arity(const Builder *builder, gsize offset, LggSymbol function, gsize n_args)
{
    const Symbol *symbol = store_symbol(builder->document->store, function);
    return builder_fail(builder, offset,
                        "'%s' has arity %u, but is used here with %" G_GSIZE_FORMAT " argument%s",
                        symbol->name, symbol->arity, n_args, n_args == 1 ? "" : "s");
}

void builder_warn(const Builder *builder, gsize offset, const char *name, const char *predicate)
{
    g_autofree char *place = source_place(builder->source, offset);
    format_warn(builder->context, "%s: '%s' %s", place, name, predicate);
}

LggSymbol builder_function(const Builder *builder, const char *name, gsize length)
{
    const LggStore *store = builder->document->store;
    LggSymbol symbol = store_lookup(store, name, length);
    while (symbol && !handles_get(&builder->declared, symbol))
        symbol = store_symbol(store, symbol)->homonym;
    return symbol;
}

gboolean builder_has_declared(const Builder *builder, const Function *function)
{
    const Document *document = builder->document;
    LggSymbol symbol = builder_function(builder, function->name, strlen(function->name));
    if (!symbol)
        return FALSE;
    const Declaration *earlier = &document->declarations.items[builder->declared.items[symbol] - 1];
    const char *map = attributes_get(&earlier->attributes, KEY_REPLACEMENT_MAP);
    return store_symbol(document->store, symbol)->arity == function->arity &&
           axioms_declared(document, symbol) == function->axioms &&
           g_strcmp0(map, function->replacement_map) == 0;
}

static gboolean check_function(const Builder *builder, const Function *function)
{
    const char *name = function->name;
    if (builder_function(builder, name, strlen(name)))
        return builder_fail(builder, function->offset, "'%s' is declared twice", name);
    if (function->arity > MAX(PLAUSIBLE_ARITY, builder->source->length))
        return builder_fail(builder, function->offset, "the arity of '%s' is too large", name);
    if (function->axioms && function->arity != 2)
        return source_error(builder->source, function->offset, builder->error, LGG_ERROR_THEORY,
                            "the theory %s needs a symbol of arity 2, but '%s' has arity %u",
                            axioms_name(function->axioms), name, function->arity);
    const char *map = function->replacement_map;
    if (map && !trs_replacement_map_is_valid(map, function->arity))
        return builder_fail(builder, function->offset,
                            "the replacement map (%s) does not fit '%s', of arity %u; "
                            "arguments count from 1",
                            map, name, function->arity);
    return TRUE;
}

Declaration *builder_declare(Builder *builder, const Function *function)
{
    if (!check_function(builder, function))
        return NULL;
    Document *document = builder->document;
    LggSymbol symbol = lgg_store_symbol(document->store, function->name, function->arity);
    axioms_declare(document, symbol, function->axioms);
    Declaration *declaration = document_declare(document, symbol);
    handles_set(&builder->declared, symbol, (guint32)document->declarations.length);
    if (function->replacement_map)
        attributes_add(&declaration->attributes, KEY_REPLACEMENT_MAP, function->replacement_map);
    return declaration;
}

void builder_detect_laws(const Builder *builder)
{
    guint number = 0;
    for (gsize i = 0; i < builder->document->items.length; i++) {
        const Item *item = &builder->document->items.items[i];
        number += item->kind != ITEM_COMMAND;
        if (item->kind == ITEM_RULE && item->conditions.length == 0)
            detect_rule_laws(builder->document, item->left, item->right, number);
        else if (item->kind == ITEM_EQUATION)
            detect_equation_laws(builder->document, item->left, item->right, number);
    }
}

void builder_clear(Builder *builder)
{
    handles_clear(&builder->declared);
}
