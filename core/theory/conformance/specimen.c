#include "specimen.h"

#include "core/equations/settle.h"
#include "core/theory/open.h"
#include "core/theory/registry.h"
#include "core/theory/split.h"

enum {
    SEED = 1970,
    MOST_SPLITS = 1 << 16,
};

const LggLawType *shape_law(const LggRegistry *registry, LggShape shape)
{
    for (guint i = 0; i < registry_n_plugins(registry); i++) {
        const LggPlugin *plugin = registry_plugin(registry, i);
        for (guint j = 0; j < plugin->n_laws; j++) {
            const LggLawType *type = &plugin->laws[j];
            if (type->shape == shape && type->n_operands == 0 && !type->reduce && !type->split)
                return type;
        }
    }
    return NULL;
}

static gboolean declare_shape(LggTheory *theory, LggSymbol symbol, LggShape shape, GError **error)
{
    for (LggShape bit = LGG_SHAPE_UNORDERED; bit <= LGG_SHAPE_FLAT; bit <<= 1) {
        const LggLawType *type = shape & bit ? shape_law(theory_registry(theory), bit) : NULL;
        if (type && !lgg_theory_declare(theory, type->name, symbol, NULL, 0, error))
            return FALSE;
    }
    return TRUE;
}

static gboolean declare(Specimen *specimen, const Trial *trial, GError **error)
{
    if (trial->equations)
        return lgg_theory_parse(specimen->theory, trial->equations, error);
    return lgg_theory_declare(specimen->theory, trial->type->name, specimen->symbol,
                              specimen->operands.items, trial->type->n_operands, error);
}

gboolean specimen_init(Specimen *specimen, const Trial *trial, Isolation *isolation, GError **error)
{
    LggStore *store = lgg_store_new();
    *specimen = (Specimen){
        .type = trial->type,
        .arity = trial->arity,
        .store = store,
        .theory = lgg_theory_new(trial->registry, store),
        .symbol = lgg_store_symbol(store, "f", trial->arity),
        .variable = lgg_store_variable(store, "X"),
        .stranger = lgg_store_variable(store, "Y"),
        .cases.width = trial->arity,
        .random = g_rand_new_with_seed(SEED),
        .isolation = isolation,
    };
    for (guint i = 0; !trial->equations && i < trial->type->n_operands; i++) {
        g_autofree char *name = i ? g_strdup_printf("e%u", i + 1) : g_strdup("e");
        vector_push(&specimen->operands, store_constant(store, lgg_store_symbol(store, name, 0)));
    }
    /* From here on every law gets the equations that it states. */
    theory_statements(specimen->theory);
    if (!declare_shape(specimen->theory, specimen->symbol, trial->shape, error) ||
        !declare(specimen, trial, error))
        return FALSE;
    const Operator *op = theory_operator(specimen->theory, specimen->symbol);
    specimen->law = kept(vector_last(&op->declared));
    return TRUE;
}

void specimen_clear(Specimen *specimen)
{
    g_free(specimen->fault);
    g_rand_free(specimen->random);
    tuples_clear(&specimen->cases);
    handles_clear(&specimen->samples);
    handles_clear(&specimen->operands);
    lgg_theory_free(specimen->theory);
    lgg_store_free(specimen->store);
}

LggTerm specimen_pick(Specimen *specimen)
{
    double place = g_rand_double(specimen->random);
    double length = (double)specimen->samples.length;
    return specimen->samples.items[(gsize)(place * place * place * length)];
}

LggTerm specimen_written(const Specimen *specimen, const LggTerm *args)
{
    return store_apply(specimen->store, specimen->symbol, args, specimen->arity);
}

LggTerm specimen_shaped(const Specimen *specimen, const LggTerm *args)
{
    return theory_arrange(specimen->theory, specimen->symbol, args, specimen->arity);
}

LggTerm specimen_applied(const Specimen *specimen, const LggTerm *args)
{
    isolation_step(specimen->isolation, "reducing", specimen->store,
                   specimen_written(specimen, args));
    return lgg_theory_apply(specimen->theory, specimen->symbol, args, specimen->arity);
}

LggTerm specimen_instance(const Specimen *specimen, LggTerm term, const Handles *variables,
                          const LggTerm *values)
{
    guint n = (guint)variables->length;
    LggTerm shaped =
        theory_substitute(specimen->theory->rewriting->shapes, term, variables->items, values, n);
    isolation_step(specimen->isolation, "reducing", specimen->store, shaped);
    return theory_substitute(specimen->theory, shaped, NULL, NULL, 0);
}

gboolean specimen_splits(Specimen *specimen, LggTerm term, Handles *splits)
{
    isolation_step(specimen->isolation, "splitting", specimen->store, term);
    Budget budget = {0};
    budget_ration(&budget, 32 * (gint64)MOST_SPLITS);
    g_auto(Tuples) found = {.width = specimen->arity};
    g_auto(Splitter) splitter = {0};
    g_autofree LggTerm *parts = g_new0(LggTerm, specimen->arity);
    splitter_start(&splitter, specimen->theory, &budget, specimen->symbol, specimen->arity, term,
                   SPLIT_ALL | SPLIT_OPEN);
    while (splitter_next(&splitter, parts) && budget_tick(&budget)) {
        for (guint32 i = 0; i < specimen->arity; i++)
            if (parts[i] == LGG_ANY)
                parts[i] = open_part(specimen->theory, FIRST_UNKNOWN + i, 0);
        tuples_add(&found, parts);
    }
    handles_append(splits, found.entries.items, found.entries.length);
    return !budget.stop || specimen_fail(specimen, "the splits of % do not end", &term);
}

gboolean specimen_fail(Specimen *specimen, const char *message, const LggTerm *terms)
{
    if (specimen->fault)
        return FALSE;
    GString *text = g_string_new(NULL);
    for (const char *at = message; *at; at++) {
        g_autofree char *term = *at == '%' ? lgg_term_to_string(specimen->store, *terms++) : NULL;
        g_string_append_len(text, term ? term : at, term ? -1 : 1);
    }
    specimen->fault = g_string_free(text, FALSE);
    return FALSE;
}
