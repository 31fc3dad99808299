/* Finds the sorts in a phrase, by merging the groups of nodes that must have the same one. */
#include "phrase.h"

#include "core/terms/sort.h"

guint32 phrase_new_group(Phrase *phrase, Sort sort)
{
    guint32 group = (guint32)phrase->parents.length;
    vector_push(&phrase->parents, group);
    vector_push(&phrase->sorts, sort);
    return group;
}

static guint32 leader_of(Phrase *phrase, const PhraseNode *node)
{
    guint32 *parents = phrase->parents.items;
    guint32 group = node->group;
    for (; parents[group] != group; group = parents[group])
        parents[group] = parents[parents[group]];
    return group;
}

static Sort sort_of(Phrase *phrase, const PhraseNode *node)
{
    return phrase->sorts.items[leader_of(phrase, node)];
}

static gboolean wrong_sort(Phrase *phrase, const PhraseNode *node, const char *expected)
{
    const Builder *builder = &phrase->reader->builder;
    return source_error(builder->source, node->offset, builder->error, LGG_ERROR_SORT,
                        "expected %s, but '%s' has the sort %s", expected, node->name,
                        sort_name(phrase->reader->store, sort_of(phrase, node)));
}

gboolean phrase_demand(Phrase *phrase, const PhraseNode *node, Sort sort)
{
    Sort *known = &phrase->sorts.items[leader_of(phrase, node)];
    *known = *known ? *known : sort;
    if (*known == sort)
        return TRUE;
    g_autofree char *expected =
        g_strconcat("the sort ", sort_name(phrase->reader->store, sort), NULL);
    return wrong_sort(phrase, node, expected);
}

static gboolean demand_named(Phrase *phrase, const PhraseNode *node, const char *sort)
{
    return phrase_demand(phrase, node, sort_intern(phrase->reader->store, sort));
}

/* Fails at `node` if it cannot have the sort of `model`. */
static gboolean merge(Phrase *phrase, const PhraseNode *node, const PhraseNode *model)
{
    if (sort_of(phrase, model) && !phrase_demand(phrase, node, sort_of(phrase, model)))
        return FALSE;
    phrase->parents.items[leader_of(phrase, model)] = leader_of(phrase, node);
    return TRUE;
}

static gboolean unknown_sort(const Phrase *phrase, const PhraseNode *node)
{
    const Builder *builder = &phrase->reader->builder;
    return source_error(builder->source, node->offset, builder->error, LGG_ERROR_SORT,
                        "cannot tell the sort of '%s'; declare the rule's variables with :var",
                        node->name);
}

/* What each node demands. `args` are the indices of its arguments' nodes. */

static const char *const sort_names[] = {
    [TYPE_BOOL] = "Bool", [TYPE_INT] = "Int", [TYPE_REAL] = "Real"};

/* A numeral may be an integer or a real. */
static gboolean infer_literal(Phrase *phrase, const PhraseNode *node)
{
    LiteralKind kind = background_literal(node->name);
    if (kind == LITERAL_NUMERAL)
        return TRUE;
    if (kind == LITERAL_DECIMAL)
        return demand_named(phrase, node, "Real");
    guint64 width = kind == LITERAL_BITS ? strlen(node->name + 2) * (node->name[1] == 'x' ? 4 : 1)
                                         : node->indices[0];
    return phrase_demand(phrase, node, background_bit_vector(phrase->reader->store, width));
}

static gboolean infer_function(Phrase *phrase, const PhraseNode *node, const guint32 *args)
{
    const Sort *profile = symbol_profile(phrase->reader->store, node->function, 0);
    for (guint i = 0; i < node->n_args; i++)
        if (!phrase_demand(phrase, &phrase->nodes.items[args[i]], profile[i]))
            return FALSE;
    return phrase_demand(phrase, node, profile[node->n_args]);
}

static gboolean infer_width(Phrase *phrase, const PhraseNode *node, const guint32 *args)
{
    LggStore *store = phrase->reader->store;
    guint64 total = 0;
    for (guint i = 0; i < node->n_args; i++) {
        const PhraseNode *arg = &phrase->nodes.items[args[i]];
        if (!sort_of(phrase, arg))
            return unknown_sort(phrase, arg);
        if (!background_admits(store, TYPE_BITS, sort_of(phrase, arg)))
            return wrong_sort(phrase, arg, "a bit vector");
        total += background_bit_width(store, sort_of(phrase, arg));
    }
    guint64 width = background_width(node->stem, node->indices, total);
    if (width == 0)
        return builder_fail(&phrase->reader->builder, node->offset,
                            "'%s' does not fit the width of its arguments", node->name);
    return phrase_demand(phrase, node, background_bit_vector(store, width));
}

static gboolean infer_builtin(Phrase *phrase, const PhraseNode *node, const guint32 *args)
{
    const PhraseNode *nodes = phrase->nodes.items;
    BackgroundType type = node->known->args;
    guint first = type == TYPE_CHOICE ? 1 : 0;
    if (first && !demand_named(phrase, &nodes[args[0]], "Bool"))
        return FALSE;
    for (guint i = first; i < node->n_args && type != TYPE_WIDTHS; i++)
        if (type <= TYPE_REAL ? !demand_named(phrase, &nodes[args[i]], sort_names[type])
                              : !merge(phrase, &nodes[args[i]], &nodes[args[first]]))
            return FALSE;
    if (node->known->result == TYPE_SAME)
        return merge(phrase, node, &nodes[args[first]]);
    if (node->known->result == TYPE_RESIZED)
        return infer_width(phrase, node, args);
    return demand_named(phrase, node, sort_names[node->known->result]);
}

static gboolean infer(Phrase *phrase, const PhraseNode *node, const guint32 *args)
{
    switch (node->kind) {
    case SYMBOL_LITERAL:
        return infer_literal(phrase, node);
    case SYMBOL_FUNCTION:
        return infer_function(phrase, node, args);
    case SYMBOL_BUILTIN:
        return infer_builtin(phrase, node, args);
    case SYMBOL_BINDER:
        return demand_named(phrase, &phrase->nodes.items[args[node->n_args - 1]], "Bool") &&
               demand_named(phrase, node, "Bool");
    default:
        return TRUE;
    }
}

static gboolean infer_all(Phrase *phrase)
{
    g_auto(Handles) done = {0};
    for (guint32 i = 0; i < phrase->nodes.length; i++) {
        const PhraseNode *node = &phrase->nodes.items[i];
        vector_push(&done, i);
        gsize first = done.length - 1 - node->n_args;
        if (!infer(phrase, node, done.items + first))
            return FALSE;
        done.length = first;
        vector_push(&done, i);
    }
    return TRUE;
}

/* Building */

/* Where nothing tells a sort, real files mean that of the theory's numerals. */
static gboolean settle_sort(Phrase *phrase, const PhraseNode *node)
{
    const char *numbers = phrase->reader->numbers;
    if (!sort_of(phrase, node))
        return *numbers ? demand_named(phrase, node, numbers) : unknown_sort(phrase, node);
    return node->kind != SYMBOL_LITERAL || background_literal(node->name) != LITERAL_NUMERAL ||
           background_admits(phrase->reader->store, TYPE_NUMBER, sort_of(phrase, node)) ||
           wrong_sort(phrase, node, "a number");
}

/* A theory's symbol has an instance for each list of argument sorts. 0 on error. */
static LggSymbol instance_of(Phrase *phrase, const PhraseNode *node, const LggTerm *args)
{
    AriReader *reader = phrase->reader;
    const BackgroundSymbol *known = node->kind == SYMBOL_BUILTIN ? node->known : NULL;
    guint arity = known && known->associates ? MIN(node->n_args, 2) : node->n_args;
    g_auto(Handles) profile = {0};
    for (guint i = 0; i < arity; i++)
        vector_push(&profile, symbol_sort(reader->store, term_symbol(reader->store, args[i])));
    vector_push(&profile, sort_of(phrase, node));
    if (known && !background_admits(reader->store, known->args, profile.items[0]))
        return (LggSymbol)source_error(reader->builder.source, node->offset, reader->builder.error,
                                       LGG_ERROR_SORT, "'%s' does not take the sort %s", node->name,
                                       sort_name(reader->store, profile.items[0]));
    LggSymbol symbol =
        background_symbol(reader->store, node->kind, node->name, profile.items, arity);
    if (known)
        background_add_laws(reader->builder.document, known, symbol);
    return symbol;
}

static LggTerm build(Phrase *phrase, const PhraseNode *node, const LggTerm *args)
{
    LggStore *store = phrase->reader->store;
    if (!settle_sort(phrase, node))
        return LGG_NO_TERM;
    if (node->kind == SYMBOL_VARIABLE)
        return store_variable(store, node->name, strlen(node->name), sort_of(phrase, node));
    LggSymbol symbol =
        node->kind == SYMBOL_FUNCTION ? node->function : instance_of(phrase, node, args);
    return symbol ? store_apply(store, symbol, args, node->n_args) : LGG_NO_TERM;
}

gboolean phrase_finish(Phrase *phrase, gboolean is_rule, Handles *terms)
{
    const PhraseNode *nodes = phrase->nodes.items;
    const guint32 *roots = phrase->roots.items;
    if (!infer_all(phrase) || (is_rule && !merge(phrase, &nodes[roots[1]], &nodes[roots[0]])))
        return FALSE;
    for (gsize i = 0; i < phrase->nodes.length; i++) {
        vector_push(terms, LGG_NO_TERM);
        gsize first = terms->length - 1 - nodes[i].n_args;
        LggTerm term = build(phrase, &nodes[i], terms->items + first);
        if (!term)
            return FALSE;
        terms->length = first;
        vector_push(terms, term);
    }
    return TRUE;
}
