/* Being variadic is a shape: the host treats the arguments as a list, of which a variable may stand
 * for any part. */
#include <lgg-plugin.h>

static const LggLawType law = {
    .name = "variadic",
    .usage = "variadic(f)",
    .summary = "f takes any number of arguments, and X... stands for a run of them",
    .shape = LGG_SHAPE_VARIADIC,
    .effect = LGG_EFFECT_SHAPE,
};

const LggPlugin *lgg_plugin_describe(void)
{
    static const LggPlugin plugin = {
        .abi = LGG_PLUGIN_ABI,
        .size = sizeof plugin,
        .name = "variadic",
        .summary = "symbols with any number of arguments",
        .laws = &law,
        .n_laws = 1,
    };
    return &plugin;
}
