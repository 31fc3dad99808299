/* Idempotency: equal arguments count once. With associativity and commutativity, terms are sets. */
#include <lgg-plugin.h>

/* Associativity alone gives free bands, where f(a,b,a,b) = f(a,b): dropping repeated arguments is
 * not enough to decide equality there. */
static gboolean check(const LggLaw *law, GError **error)
{
    if (law->shape != LGG_SHAPE_FLAT)
        return TRUE;
    const char *name = lgg_symbol_name(law->store, law->symbol);
    g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY,
                "idem(%s) with assoc(%s) is supported only together with comm(%s)", name, name,
                name);
    return FALSE;
}

/* Equal arguments are neighbours: there are two, or they are sorted. */
static LggTerm reduce(G_GNUC_UNUSED const LggLaw *law, LggTerm *args, guint *n_args)
{
    guint kept = 1;
    for (guint i = 1; i < *n_args; i++)
        if (args[i] != args[kept - 1])
            args[kept++] = args[i];
    *n_args = kept;
    return LGG_NO_TERM;
}

/* The parts of a split that an element of a set goes to. */
typedef enum {
    IN_BOTH,
    IN_LEFT,
    IN_RIGHT,
} Place;

/* Counts through all placements. FALSE after the last. */
static gboolean next_placement(Place *places, guint n_elements)
{
    for (guint i = 0; i < n_elements; i++) {
        if (places[i] != IN_RIGHT) {
            places[i]++;
            return TRUE;
        }
        places[i] = IN_BOTH;
    }
    return FALSE;
}

/* The set without the elements placed in `other` alone, or LGG_NO_TERM if none is left. */
static LggTerm subset(const LggLaw *law, LggTerm set, const Place *places, Place other)
{
    guint n_elements = lgg_term_n_args(law->store, set);
    g_autofree LggTerm *elements = g_new(LggTerm, n_elements);
    guint kept = 0;
    for (guint i = 0; i < n_elements; i++)
        if (places[i] != other)
            elements[kept++] = lgg_term_arg(law->store, set, i);
    return kept ? lgg_theory_apply(law->theory, law->symbol, elements, kept) : LGG_NO_TERM;
}

/* The parts of a set may overlap: f(a,b,c) = f(f(a,b),f(b,c)). */
static void split_set(const LggLaw *law, LggTerm set, LggSplits *splits)
{
    guint n_elements = lgg_term_n_args(law->store, set);
    g_autofree Place *places = g_new0(Place, n_elements);
    do {
        LggTerm parts[] = {subset(law, set, places, IN_RIGHT), subset(law, set, places, IN_LEFT)};
        if (parts[0] && parts[1] && !lgg_splits_add(splits, parts))
            return;
    } while (next_placement(places, n_elements));
}

static void split(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    if ((law->shape & LGG_SHAPE_FLAT) && lgg_term_symbol(law->store, term) == law->symbol)
        split_set(law, term, splits);
    else
        lgg_splits_add(splits, (LggTerm[]){term, term});
}

static const LggLawType idempotency = {
    .name = "idem",
    .usage = "idem(f)",
    .summary = "f(x,x) = x",
    .arity = 2,
    .effect = LGG_EFFECT_MERGE,
    .check = check,
    .reduce = reduce,
    .split = split,
};

static const LggStatement statements[] = {
    {sizeof(LggStatement), "idem", "f(X,X) = X"},
};

const LggPlugin *lgg_plugin_describe(void)
{
    static const LggPlugin plugin = {
        .abi = LGG_PLUGIN_ABI,
        .size = sizeof plugin,
        .name = "idempotency",
        .summary = "symbols whose equal arguments count once",
        .laws = &idempotency,
        .n_laws = 1,
        .statements = statements,
        .n_statements = G_N_ELEMENTS(statements),
    };
    return &plugin;
}
