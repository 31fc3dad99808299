/* Rebuilds all the terms of a draft, knowing which of them stand for formulas. */
#include "draft.h"
#include "formats/inventory.h"

typedef struct {
    Draft *draft;
    gboolean by_position;
    Handles predicates; /* by symbol, TRUE if it was declared as one */
    Handles images[2];  /* by position and term; LGG_ANY while an image is only wanted */
} Map;

void draft_predicates(const Draft *draft, Handles *predicates)
{
    const Document *source = draft->source;
    for (gsize i = 0; i < source->declarations.length; i++)
        if (attributes_get(&source->declarations.items[i].attributes, TPTP_PREDICATE))
            handles_set(predicates, source->declarations.items[i].symbol, TRUE);
}

Position draft_position(const Draft *draft, const Handles *predicates, const Item *item)
{
    if (item->kind != ITEM_TERM || !draft_has_logic(draft))
        return item->kind == ITEM_FORMULA ? AS_FORMULA : AS_TERM;
    gboolean is_formula = connective_of(draft->store, item->left) ||
                          handles_get(predicates, term_symbol(draft->store, item->left));
    return is_formula ? AS_FORMULA : AS_TERM;
}

/* The arguments of a term are terms up to this index, and formulas from there on. */
static guint first_formula(const LggStore *store, LggTerm term, Position position)
{
    Connective connective = position == AS_FORMULA ? connective_of(store, term) : LOGIC_NONE;
    if (connective == LOGIC_NONE || connective == LOGIC_EQUAL)
        return term_n_args(store, term);
    return connective_is_quantifier(connective) ? term_n_args(store, term) - 1 : 0;
}

/* Calls `visit` with each place that holds a whole term. */
static void visit_roots(Map *map, gsize n_items, void (*visit)(Handles *images, LggTerm *root))
{
    Document *document = map->draft->document;
    for (gsize i = 0; i < n_items; i++) {
        Item *item = &document->items.items[i];
        Position position =
            map->by_position ? draft_position(map->draft, &map->predicates, item) : AS_TERM;
        if (item->left)
            visit(&map->images[position], &item->left);
        if (item->right)
            visit(&map->images[AS_TERM], &item->right);
        for (gsize k = 0; k < item->conditions.length; k++)
            visit(&map->images[AS_TERM], &item->conditions.items[k]);
    }
    for (gsize i = 0; i < document->laws.length; i++) {
        Handles *operands = &document->laws.items[i].operands;
        for (gsize k = 0; k < operands->length; k++)
            visit(&map->images[AS_TERM], &operands->items[k]);
    }
}

static gboolean is_law(const Law *law G_GNUC_UNUSED, gpointer data G_GNUC_UNUSED)
{
    return TRUE;
}

static void want_root(Handles *images, LggTerm *root)
{
    images->items[*root] = LGG_ANY;
}

static void replace_root(Handles *images, LggTerm *root)
{
    *root = images->items[*root];
}

static void want_arguments(Map *map, LggTerm term, Position position)
{
    const LggStore *store = map->draft->store;
    guint formulas = first_formula(store, term, position);
    for (guint k = 0; k < term_n_args(store, term); k++)
        map->images[k < formulas ? AS_TERM : AS_FORMULA].items[term_arg(store, term, k)] = LGG_ANY;
}

static void gather_arguments(const Map *map, LggTerm term, Position position, Handles *args)
{
    const LggStore *store = map->draft->store;
    guint formulas = first_formula(store, term, position);
    args->length = 0;
    for (guint k = 0; k < term_n_args(store, term); k++)
        vector_push(
            args, map->images[k < formulas ? AS_TERM : AS_FORMULA].items[term_arg(store, term, k)]);
}

static gboolean run(Map *map, Mapper mapper, gpointer data)
{
    Draft *draft = map->draft;
    gsize n_items = draft->document->items.length;
    g_auto(Handles) subterms = {0};
    inventory_subterms(draft->document, &subterms);
    for (Position at = AS_TERM; at <= AS_FORMULA; at++)
        handles_pad(&map->images[at], store_n_terms(draft->store));

    visit_roots(map, n_items, want_root);
    for (gsize i = subterms.length; i-- > 0;)
        for (Position at = AS_TERM; at <= AS_FORMULA; at++)
            if (map->images[at].items[subterms.items[i]])
                want_arguments(map, subterms.items[i], at);

    g_auto(Handles) args = {0};
    for (gsize i = 0; i < subterms.length && !draft->failed; i++) {
        LggTerm term = subterms.items[i];
        for (Position at = AS_TERM; at <= AS_FORMULA; at++) {
            if (!map->images[at].items[term])
                continue;
            gather_arguments(map, term, at, &args);
            map->images[at].items[term] = mapper(data, term, at, args.items);
        }
        if (!draft->failed)
            draft->failed = !format_spend(draft->context, 1 + args.length, draft->error);
    }
    if (!draft->failed)
        visit_roots(map, n_items, replace_root);
    document_filter_laws(draft->document, is_law, NULL); /* indexes them anew */
    handles_clear(&map->predicates);
    for (Position at = AS_TERM; at <= AS_FORMULA; at++)
        handles_clear(&map->images[at]);
    return !draft->failed;
}

gboolean draft_map(Draft *draft, Mapper mapper, gpointer data)
{
    Map map = {.draft = draft, .by_position = TRUE};
    draft_predicates(draft, &map.predicates);
    return run(&map, mapper, data);
}

gboolean draft_map_terms(Draft *draft, Mapper mapper, gpointer data)
{
    return run(&(Map){.draft = draft}, mapper, data);
}

LggTerm draft_reapply(const Draft *draft, LggSymbol head, LggTerm term, const LggTerm *args)
{
    /* Most steps change little, and comparing costs less than hashing. */
    guint n_args = term_n_args(draft->store, term);
    gboolean same = head == term_symbol(draft->store, term);
    for (guint i = 0; same && i < n_args; i++)
        same = args[i] == term_arg(draft->store, term, i);
    return same ? term : store_apply(draft->store, head, args, n_args);
}

LggTerm draft_rebuild(const Draft *draft, LggTerm term, const LggTerm *args)
{
    return draft_reapply(draft, term_symbol(draft->store, term), term, args);
}
