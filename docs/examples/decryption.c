/* A plugin with callbacks: decrypts(d) declares d(enc(m,k),k) = m. */
#include <lgg-plugin.h>

static LggSymbol enc(const LggLaw *law)
{
    return lgg_store_symbol(law->store, "enc", 2);
}

static gboolean check(const LggLaw *law, GError **error)
{
    if (law->shape == LGG_SHAPE_FREE)
        return TRUE;
    g_set_error_literal(error, LGG_ERROR, LGG_ERROR_THEORY, "decrypts needs a free symbol");
    return FALSE;
}

static LggTerm reduce(const LggLaw *law, LggTerm *args, G_GNUC_UNUSED guint *n_args)
{
    if (lgg_term_symbol(law->store, args[0]) == enc(law) &&
        lgg_term_arg(law->store, args[0], 1) == args[1])
        return lgg_term_arg(law->store, args[0], 0);
    return LGG_NO_TERM;
}

/* Every term t is d(enc(t,k),k), for any key k, which is the same in both places. */
static void split(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    LggTerm key = lgg_splits_open(splits, 0);
    LggTerm cipher = lgg_theory_apply(law->theory, enc(law), (LggTerm[]){term, key}, 2);
    lgg_splits_add(splits, (LggTerm[]){cipher, key});
}

static const LggLawType decrypts = {
    .name = "decrypts",
    .usage = "decrypts(d)",
    .summary = "d(enc(m,k),k) = m",
    .arity = 2,
    .effect = LGG_EFFECT_GENERAL,
    .check = check,
    .reduce = reduce,
    .split = split,
};

static const LggStatement statement = {
    .size = sizeof statement,
    .law = "decrypts",
    .equations = "d(enc(M,K),K) = M",
};

const LggPlugin *lgg_plugin_describe(void)
{
    static const LggPlugin plugin = {
        .abi = LGG_PLUGIN_ABI,
        .size = sizeof plugin,
        .name = "decryption",
        .summary = "symbols that undo enc",
        .laws = &decrypts,
        .n_laws = 1,
        .statements = &statement,
        .n_statements = 1,
    };
    return &plugin;
}
