#include "specimen.h"

#include "core/theory/registry.h"

enum {
    SEED = 1970,
    N_DRAWS = 600,
    MAX_SAMPLE_SIZE = 6, /* beyond the arity; splits may be exponential in it */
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

static LggTerm constant(Specimen *specimen, const char *name)
{
    return store_constant(specimen->store, lgg_store_symbol(specimen->store, name, 0));
}

static void add_sample(Specimen *specimen, LggTerm term)
{
    if (term_size(specimen->store, term) > MAX_SAMPLE_SIZE + specimen->type->arity)
        return;
    for (gsize i = 0; i < specimen->samples.length; i++)
        if (specimen->samples.items[i] == term)
            return;
    vector_push(&specimen->samples, term);
}

static void draw_samples(Specimen *specimen)
{
    for (gsize i = 0; i < specimen->operands.length; i++)
        add_sample(specimen, specimen->operands.items[i]);
    add_sample(specimen, specimen->variable);
    add_sample(specimen, constant(specimen, "a"));
    add_sample(specimen, constant(specimen, "b"));

    guint arity = specimen->type->arity;
    LggSymbol unary = lgg_store_symbol(specimen->store, "h", 1);
    LggSymbol binary = lgg_store_symbol(specimen->store, "g", 2);
    g_autofree LggTerm *args = g_new(LggTerm, MAX(arity, 2));
    for (guint draw = 1; draw <= N_DRAWS; draw++) {
        specimen_pick_arguments(specimen, args);
        add_sample(specimen, lgg_theory_apply(specimen->theory, specimen->symbol, args, arity));
        if (draw % 8 > 0)
            continue;
        args[0] = specimen_pick(specimen);
        args[1] = specimen_pick(specimen);
        add_sample(specimen, draw % 16 ? store_apply(specimen->store, unary, args, 1)
                                       : store_apply(specimen->store, binary, args, 2));
    }
}

gboolean specimen_init(Specimen *specimen, const LggRegistry *registry, const LggLawType *type,
                       LggShape shape, GError **error)
{
    LggStore *store = lgg_store_new();
    *specimen = (Specimen){
        .type = type,
        .store = store,
        .theory = lgg_theory_new(registry, store),
        .bare = lgg_theory_new(registry, store),
        .symbol = lgg_store_symbol(store, "f", type->arity),
        .variable = lgg_store_variable(store, "X"),
        .stranger = lgg_store_variable(store, "Y"),
        .random = g_rand_new_with_seed(SEED),
    };
    for (guint i = 0; i < type->n_operands; i++) {
        g_autofree char *name = i ? g_strdup_printf("e%u", i + 1) : g_strdup("e");
        vector_push(&specimen->operands, constant(specimen, name));
    }
    if (!declare_shape(specimen->bare, specimen->symbol, shape | type->shape, error) ||
        !declare_shape(specimen->theory, specimen->symbol, shape, error) ||
        !lgg_theory_declare(specimen->theory, type->name, specimen->symbol,
                            specimen->operands.items, type->n_operands, error))
        return FALSE;
    draw_samples(specimen);
    return TRUE;
}

void specimen_clear(Specimen *specimen)
{
    g_free(specimen->fault);
    g_rand_free(specimen->random);
    handles_clear(&specimen->samples);
    handles_clear(&specimen->operands);
    lgg_theory_free(specimen->bare);
    lgg_theory_free(specimen->theory);
    lgg_store_free(specimen->store);
}

LggTerm specimen_pick(Specimen *specimen)
{
    double place = g_rand_double(specimen->random);
    double length = (double)specimen->samples.length;
    return specimen->samples.items[(gsize)(place * place * place * length)];
}

void specimen_pick_arguments(Specimen *specimen, LggTerm *args)
{
    for (guint i = 0; i < specimen->type->arity; i++) {
        gboolean repeat = i > 0 && g_rand_int_range(specimen->random, 0, 6) == 0;
        args[i] = repeat ? args[g_rand_int_range(specimen->random, 0, (gint32)i)]
                         : specimen_pick(specimen);
    }
}

gboolean specimen_fail(Specimen *specimen, const char *message, const LggTerm *terms)
{
    GString *text = g_string_new(NULL);
    for (const char *at = message; *at; at++) {
        g_autofree char *term = *at == '%' ? lgg_term_to_string(specimen->store, *terms++) : NULL;
        g_string_append_len(text, term ? term : at, term ? -1 : 1);
    }
    g_free(specimen->fault);
    specimen->fault = g_string_free(text, FALSE);
    return FALSE;
}
