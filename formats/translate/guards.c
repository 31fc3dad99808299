/* Sorts become predicates, called guards: `is_S(X)` restricts each quantifier over the sort S, and
 * axioms say which terms have which sorts. Merely dropping the sorts would let an axiom about one
 * of them speak of all. */
#include "core/terms/sort.h"
#include "draft.h"

typedef struct {
    Draft *draft;
    Handles functions, seen; /* those that head terms, and a mark for each */
    Handles sorts, guards;   /* those in use, and for each its predicate */
    gboolean has_variables, has_kinds;
} Guarding;

static LggSymbol guard_of(Guarding *guarding, Sort sort)
{
    if (!handles_get(&guarding->guards, sort)) {
        g_autofree char *name = g_strconcat("is_", sort_name(guarding->draft->store, sort), NULL);
        handles_set(&guarding->guards, sort, draft_function(guarding->draft, name, 1));
        vector_push(&guarding->sorts, sort);
    }
    return guarding->guards.items[sort];
}

static LggTerm has_sort(Guarding *guarding, LggTerm term, Sort sort)
{
    return store_apply(guarding->draft->store, guard_of(guarding, sort), &term, 1);
}

static LggTerm survey(gpointer data, LggTerm term, Position position,
                      const LggTerm *args G_GNUC_UNUSED)
{
    Guarding *guarding = data;
    const LggStore *store = guarding->draft->store;
    LggSymbol symbol = term_symbol(store, term);
    if (position != AS_TERM || !symbol_sort(store, symbol) || handles_get(&guarding->seen, symbol))
        return term;
    handles_set(&guarding->seen, symbol, TRUE);
    for (guint i = 0; i < symbol_n_profiles(store, symbol); i++)
        guard_of(guarding, symbol_profile(store, symbol, i)[store_symbol(store, symbol)->arity]);
    if (term_is_variable(store, term)) {
        guarding->has_variables = TRUE;
        guarding->has_kinds |= sort_is_kind(store, symbol_sort(store, symbol));
    } else {
        vector_push(&guarding->functions, symbol);
    }
    return term;
}

static LggTerm restrict_quantifier(gpointer data, LggTerm term, Position position,
                                   const LggTerm *args)
{
    Guarding *guarding = data;
    LggStore *store = guarding->draft->store;
    Connective quantifier = connective_of(store, term);
    if (position != AS_FORMULA || !connective_is_quantifier(quantifier))
        return draft_rebuild(guarding->draft, term, args);

    g_auto(Handles) parts = {0};
    g_auto(Handles) guards = {0};
    handles_append(&parts, args, term_n_args(store, term));
    for (gsize i = 0; i + 1 < parts.length; i++)
        if (term_sort(store, args[i]))
            vector_push(&guards, has_sort(guarding, args[i], term_sort(store, args[i])));
    if (quantifier == LOGIC_FORALL) {
        vector_last(&parts) = logic_imply(store, &guards, vector_last(&parts));
    } else {
        vector_push(&guards, vector_last(&parts));
        vector_last(&parts) = logic_apply(store, LOGIC_AND, guards.items, guards.length);
    }
    return draft_rebuild(guarding->draft, term, parts.items);
}

/* States the function's profile, or the same over kinds. */
static void state_profile(Guarding *guarding, LggSymbol function, guint index, gboolean over_kinds)
{
    Draft *draft = guarding->draft;
    guint arity = store_symbol(draft->store, function)->arity;
    g_auto(Handles) sorts = {0};
    handles_append(&sorts, symbol_profile(draft->store, function, index), arity + 1);
    for (guint i = 0; over_kinds && i <= arity; i++)
        sorts.items[i] = sort_kind(draft->store, sorts.items[i]);
    g_auto(Handles) variables = {0};
    g_auto(Handles) premises = {0};
    for (guint i = 0; i < arity; i++) {
        vector_push(&variables, draft_variable(draft, i + 1, 0));
        vector_push(&premises, has_sort(guarding, variables.items[i], sorts.items[i]));
    }
    LggTerm term = store_apply(draft->store, function, variables.items, arity);
    draft_add_axiom(
        draft, "sort",
        logic_imply(draft->store, &premises, has_sort(guarding, term, sorts.items[arity])));
}

static void state_subsorts(Guarding *guarding)
{
    Draft *draft = guarding->draft;
    LggTerm variable = draft_variable(draft, 1, 0);
    const Handles *sorts = &guarding->sorts;
    gboolean may_nest = store_has_subsorts(draft->store) || guarding->has_kinds;
    for (gsize i = 0; i < sorts->length && may_nest; i++)
        for (gsize k = 0; k < sorts->length; k++)
            if (i != k && sort_leq(draft->store, sorts->items[i], sorts->items[k]))
                draft_add_axiom(draft, "subsort",
                                logic_join(draft->store, LOGIC_IMPLIES,
                                           has_sort(guarding, variable, sorts->items[i]),
                                           has_sort(guarding, variable, sorts->items[k])));
}

/* SMT-LIB has no empty sorts. */
static void state_inhabitants(Guarding *guarding)
{
    Draft *draft = guarding->draft;
    LggTerm variable = draft_variable(draft, 1, 0);
    for (gsize i = 0; i < guarding->sorts.length; i++)
        draft_add_axiom(draft, "inhabited",
                        logic_join(draft->store, LOGIC_EXISTS, variable,
                                   has_sort(guarding, variable, guarding->sorts.items[i])));
}

static void add_guards(Guarding *guarding)
{
    Draft *draft = guarding->draft;
    draft_map(draft, restrict_quantifier, guarding);
    for (gsize i = 0; i < guarding->functions.length; i++) {
        LggSymbol function = guarding->functions.items[i];
        for (guint k = 0; k < symbol_n_profiles(draft->store, function); k++)
            state_profile(guarding, function, k, FALSE);
        if (guarding->has_kinds)
            state_profile(guarding, function, 0, TRUE);
    }
    state_subsorts(guarding);
    if (draft_comes_from(draft, "smtlib"))
        state_inhabitants(guarding);

    Listing listing = {0};
    for (gsize i = 0; i < guarding->sorts.length; i++)
        listing_add(&listing, sort_name(draft->store, guarding->sorts.items[i]));
    draft_warn_listing(draft, &listing,
                       "in %s these sorts are predicates, with axioms of their own", draft->target);
}

void guard_sorts(Draft *draft)
{
    Guarding guarding = {.draft = draft};
    draft_map(draft, survey, &guarding);
    if (guarding.has_variables && guarding.sorts.length > 1) {
        for (gsize i = 0; i < draft->document->items.length; i++) {
            Item *item = &draft->document->items.items[i];
            item->left = logic_close(draft->store, item->left);
        }
        add_guards(&guarding);
    }
    handles_clear(&guarding.functions);
    handles_clear(&guarding.seen);
    handles_clear(&guarding.sorts);
    handles_clear(&guarding.guards);
}
