#include "capture.h"

#include "core/signature.h"
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "core/theory/theory.h"
#include "quantifier.h"

typedef struct {
    Alpha *alpha;
    LggTheory *theory;
    LggStore *store;
    gboolean linear;
    gsize n_inputs;
    /* The stand-ins for the new variables, to and from the `list` of their normal values. */
    HandleMap by_values, values_of;
    LggSymbol list;
    /* By subterm of the solution: 1 + the index in `instances` of what it is in each input. */
    HandleMap places;
    Handles instances;
} Repair;

void generalization_set(Generalization *solution, LggTerm term, const Handles *variables,
                        const Handles *values)
{
    solution->term = term;
    solution->variables.length = solution->values.length = 0;
    handles_append(&solution->variables, variables->items, variables->length);
    handles_append(&solution->values, values->items, values->length);
}

void generalization_clear(Generalization *solution)
{
    handles_clear(&solution->variables);
    handles_clear(&solution->values);
}

gboolean can_be_values(Alpha *alpha, const LggTerm *terms, gsize n_terms)
{
    for (gsize i = 0; i < n_terms; i++)
        if (alpha_lowest_free(alpha, terms[i]) != ALPHA_CLOSED ||
            term_is_case(alpha->store, terms[i]))
            return FALSE;
    return TRUE;
}

gboolean generalization_captures(const Generalization *solution, Alpha *alpha)
{
    return !can_be_values(alpha, solution->values.items, solution->values.length);
}

/* Repair */

static const LggTerm *instances_of(const Repair *repair, LggTerm term)
{
    guint place = map_get(&repair->places, term);
    return place ? repair->instances.items + place - 1 : NULL;
}

static void begin_instances(Repair *repair, LggTerm term)
{
    map_set(&repair->places, term, (guint32)repair->instances.length + 1);
}

static void add_instances(Repair *repair, LggTerm term)
{
    g_auto(Handles) args = {0};
    begin_instances(repair, term);
    for (gsize input = 0; input < repair->n_inputs; input++) {
        args.length = 0;
        for (guint i = 0; i < term_n_args(repair->store, term); i++)
            vector_push(&args, instances_of(repair, term_arg(repair->store, term, i))[input]);
        LggTerm instance = store_apply(repair->store, term_symbol(repair->store, term), args.items,
                                       (guint)args.length);
        vector_push(&repair->instances, instance);
    }
}

/* The variable for these values, which is new unless an earlier one has them. */
static LggTerm variable_for(Repair *repair, const LggTerm *values, Sort sort)
{
    g_auto(Handles) normal = {0};
    for (gsize i = 0; i < repair->n_inputs; i++)
        vector_push(&normal, lgg_theory_normalize(repair->theory, values[i]));
    LggTerm key = store_apply(repair->store, repair->list, normal.items, (guint)normal.length);
    LggTerm variable = map_get(&repair->by_values, key);
    if (variable && !repair->linear && term_sort(repair->store, variable) == sort)
        return variable;
    variable = hidden_variable(repair->store, "", sort, 0);
    map_set(&repair->by_values, key, variable);
    map_set(&repair->values_of, variable, key);
    return variable;
}

/* LGG_NO_TERM stands for a subterm that still captures. */
static LggTerm cover(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    Repair *repair = data;
    gboolean needs_variable = instances_of(repair, term) != NULL; /* it is one of the engine's */
    if (!needs_variable)
        add_instances(repair, term);
    for (guint i = 0; i < n_args; i++)
        needs_variable = needs_variable || !args[i];
    if (!needs_variable)
        return store_apply(repair->store, term_symbol(repair->store, term), args, n_args);
    const LggTerm *values = instances_of(repair, term);
    return can_be_values(repair->alpha, values, repair->n_inputs)
               ? variable_for(repair, values, term_sort(repair->store, term))
               : LGG_NO_TERM;
}

/* The variable that is named as `model` is, but for its number. Like the engine's it is a
 * placeholder, so that a later search in the store may use the same names. */
static LggTerm numbered_variable(Alpha *alpha, const char *model, guint32 number, Sort sort)
{
    guint32 key = tuples_intern(&alpha->repair_keys, (guint32[]){number, sort});
    if (key == alpha->repair_variables.length) {
        int stem = (int)strlen(model);
        while (stem > 0 && g_ascii_isdigit(model[stem - 1]))
            stem--;
        g_autofree char *name = g_strdup_printf("%.*s%u", stem, model, number);
        LggTerm variable = hidden_variable(alpha->store, name, sort, MARK_PLACEHOLDER);
        vector_push(&alpha->repair_variables, variable);
    }
    return alpha->repair_variables.items[key];
}

/* Numbers the variables of `term` from 1. */
static void adopt(const Repair *repair, LggTerm term, Generalization *solution)
{
    LggStore *store = repair->store;
    const char *model = term_head(store, solution->variables.items[0])->name;
    g_auto(Handles) found = {0};
    g_auto(Handles) stand_ins = {0};
    term_variables(store, term, &found);
    solution->variables.length = solution->values.length = 0;
    for (gsize i = 0; i < found.length; i++) {
        LggTerm values = map_get(&repair->values_of, found.items[i]);
        if (!values)
            continue;
        vector_push(&stand_ins, found.items[i]);
        LggTerm variable = numbered_variable(repair->alpha, model, (guint32)stand_ins.length,
                                             term_sort(store, found.items[i]));
        vector_push(&solution->variables, variable);
        handles_append(&solution->values, term_args(store, values), repair->n_inputs);
    }
    solution->term = theory_substitute(repair->theory, term, stand_ins.items,
                                       solution->variables.items, (guint)stand_ins.length);
}

void generalization_repair(Generalization *solution, Alpha *alpha, LggTheory *theory,
                           gboolean linear)
{
    Repair repair = {.alpha = alpha,
                     .theory = theory,
                     .store = alpha->store,
                     .linear = linear,
                     .n_inputs = alpha->bodies.length,
                     .list = store_private_symbol(alpha->store, SYMBOL_BUILTIN, "", 0, 2)};
    for (gsize v = 0; v < solution->variables.length; v++) {
        begin_instances(&repair, solution->variables.items[v]);
        handles_append(&repair.instances, solution->values.items + v * repair.n_inputs,
                       repair.n_inputs);
    }
    LggTerm term = term_map(repair.store, solution->term, cover, &repair);
    if (!term) /* an absorbed part mentions a bound variable outside its binder */
        term = variable_for(&repair, alpha->bodies.items, term_sort(repair.store, solution->term));
    adopt(&repair, term, solution);
    map_clear(&repair.by_values);
    map_clear(&repair.values_of);
    map_clear(&repair.places);
    handles_clear(&repair.instances);
}
