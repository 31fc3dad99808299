/* A user's own equations. The law's two operands are the sides, and the host derives how terms
 * reduce and split, as it does for any law that states its equations and has no callbacks. */
#include <lgg-plugin.h>

static const LggLawType law = {
    .name = "equation",
    .usage = "LEFT = RIGHT",
    .summary = "the right side is a part of the left side, or has no variables",
    .n_operands = 2,
    .effect = LGG_EFFECT_GENERAL,
};

const LggPlugin *lgg_plugin_describe(void)
{
    static const LggPlugin plugin = {
        .abi = LGG_PLUGIN_ABI,
        .size = sizeof plugin,
        .name = "equations",
        .summary = "any subterm equations, such as fst(pair(X,Y)) = X",
        .laws = &law,
        .n_laws = 1,
    };
    return &plugin;
}
