/* A plugin for involutions, such as negation: involution(n) declares n(n(x)) = x. */
#include <lgg-plugin.h>

static const LggLawType involution = {
    .name = "involution",
    .usage = "involution(n)",
    .summary = "n(n(x)) = x",
    .arity = 1,
};

static const LggStatement statement = {
    .size = sizeof statement,
    .law = "involution",
    .equations = "n(n(X)) = X",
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
        .statements = &statement,
        .n_statements = 1,
    };
    return &plugin;
}
