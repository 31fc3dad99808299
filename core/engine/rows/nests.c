#include "nests.h"

#include "core/terms/sort.h"
#include "core/terms/walk.h"

/* A nest is huge if it has more operands than the first, and the second times as many as the whole
 * term has arguments with its sharing. */
enum {
    MANY_OPERANDS = 4096,
    GROWTH = 8,
};

typedef struct {
    Nests *nests;
    LggStore *store;
    HandleMap lengths; /* by nest, its operands once it is flattened; it saturates */
    HandleMap uses;    /* by nest, how often it stands right within another of its symbol */
    HandleMap huge;    /* by symbol, TRUE if one of its nests is */
} Lengths;

/* The symbol is associative, and its lists keep equal operands. Where they merge or cancel,
 * normalizing keeps a nest small. */
static gboolean keeps_repeats(const Operator *op)
{
    return operator_is_flat(op) && !op->merges && !(op->group.sum && !op->group.inverse);
}

/* The argument at `index` has the same head as `term`. */
static gboolean continues_nest(const LggStore *store, LggTerm term, guint index)
{
    return term_symbol(store, term_arg(store, term, index)) == term_symbol(store, term);
}

/* Notes and returns the number of operands that `nest` has once it is flattened. */
static guint32 measure(Lengths *found, LggTerm nest)
{
    guint64 length = 0;
    for (guint i = 0; i < term_n_args(found->store, nest); i++) {
        LggTerm arg = term_arg(found->store, nest, i);
        if (continues_nest(found->store, nest, i))
            map_set(&found->uses, arg, map_get(&found->uses, arg) + 1);
        length += continues_nest(found->store, nest, i) ? map_get(&found->lengths, arg) : 1;
    }
    map_set(&found->lengths, nest, (guint32)CLAMP(length, 1, G_MAXUINT32));
    return map_get(&found->lengths, nest);
}

/* FALSE if no nest is huge. */
static gboolean find_huge(Lengths *found, const LggTheory *theory, LggTerm term)
{
    g_auto(Handles) subterms = {0};
    term_subterms(found->store, &term, 1, &subterms);
    guint64 n_arguments = 0;
    for (gsize i = 0; i < subterms.length; i++)
        n_arguments += term_n_args(found->store, subterms.items[i]);
    guint64 most = MAX(MANY_OPERANDS, MIN(GROWTH * n_arguments, G_MAXINT32));
    gboolean any = FALSE;
    for (gsize i = 0; i < subterms.length; i++) {
        LggSymbol symbol = term_symbol(found->store, subterms.items[i]);
        if (keeps_repeats(theory_operator(theory, symbol)) &&
            measure(found, subterms.items[i]) > most) {
            map_set(&found->huge, symbol, TRUE);
            any = TRUE;
        }
    }
    return any;
}

/* A copy of `symbol` with the same name and sorts, and no laws. */
static LggSymbol free_symbol(Nests *nests, LggSymbol symbol)
{
    LggStore *store = nests->store;
    if (map_get(&nests->free, symbol))
        return map_get(&nests->free, symbol);
    Symbol model = *store_symbol(store, symbol);
    LggSymbol made = store_private_symbol(store, model.kind, model.name, model.length, 2);
    for (guint i = 0; i < symbol_n_profiles(store, symbol); i++) {
        const Sort *profile = symbol_profile(store, symbol, i);
        symbol_add_profile(store, made, (Sort[]){profile[0], profile[1]}, profile[2]);
    }
    map_set(&nests->free, symbol, made);
    map_set(&nests->originals, made, symbol);
    return made;
}

/* Puts that copy in each application that has a repeated nest for an argument. */
static LggTerm replace(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    Lengths *found = data;
    LggStore *store = found->store;
    LggSymbol symbol = term_symbol(store, term);
    gboolean repeats = FALSE;
    for (guint i = 0; i < n_args && map_get(&found->huge, symbol); i++)
        repeats |=
            continues_nest(store, term, i) && map_get(&found->uses, term_arg(store, term, i)) > 1;
    if (!repeats)
        return store_apply(store, symbol, args, n_args);
    LggTerm nest = args[0];
    for (guint i = 1; i < n_args; i++)
        nest = store_apply(store, free_symbol(found->nests, symbol), (LggTerm[]){nest, args[i]}, 2);
    return nest;
}

static gboolean may_have_huge_nest(const LggTheory *theory)
{
    for (gsize i = 0; i < theory->operators.length; i++)
        if (keeps_repeats(&theory->operators.items[i]))
            return TRUE;
    return FALSE;
}

LggTerm nests_replace(Nests *nests, const LggTheory *theory, LggTerm term)
{
    if (term_size(theory->store, term) <= MANY_OPERANDS || !may_have_huge_nest(theory))
        return term;
    Lengths found = {.nests = nests, .store = theory->store};
    if (find_huge(&found, theory, term)) {
        nests->store = theory->store;
        term = term_map(theory->store, term, replace, &found);
    }
    map_clear(&found.lengths);
    map_clear(&found.uses);
    map_clear(&found.huge);
    return term;
}

static LggTerm restore(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    const Nests *nests = data;
    LggSymbol symbol = term_symbol(nests->store, term);
    LggSymbol original = map_get(&nests->originals, symbol);
    return store_apply(nests->store, original ? original : symbol, args, n_args);
}

LggTerm nests_restore_replaced(const Nests *nests, LggTerm term)
{
    return term_map(nests->store, term, restore, (gpointer)nests);
}

void nests_clear(Nests *nests)
{
    map_clear(&nests->free);
    map_clear(&nests->originals);
}
