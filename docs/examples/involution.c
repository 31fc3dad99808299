/* A plugin for involutions, such as negation: involution(n) declares n(n(x)) = x. */
#include <lgg-plugin.h>

static LggTerm reduce(const LggLaw *law, LggTerm *args, G_GNUC_UNUSED guint *n_args)
{
    if (lgg_term_symbol(law->store, args[0]) == law->symbol)
        return lgg_term_arg(law->store, args[0], 0);
    return LGG_NO_TERM;
}

/* Every term t is n(n(t)). */
static void split(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    LggTerm inverse = lgg_theory_apply(law->theory, law->symbol, &term, 1);
    lgg_splits_add(splits, &inverse);
}

static const LggLawType involution = {
    .name = "involution",
    .usage = "involution(n)",
    .summary = "n(n(x)) = x",
    .arity = 1,
    .effect = LGG_EFFECT_GENERAL,
    .reduce = reduce,
    .split = split,
};

const LggPlugin *lgg_plugin_describe(void)
{
    static const LggPlugin plugin = {
        .abi = LGG_PLUGIN_ABI,
        .size = sizeof plugin,
        .name = "involution",
        .summary = "symbols that undo themselves",
        .laws = &involution,
        .n_laws = 1,
    };
    return &plugin;
}
