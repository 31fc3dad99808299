/* Commutativity is a shape: the host sorts the arguments, and splits them in either order. */
#include <lgg-plugin.h>

static const LggLawType law = {
    .name = "comm",
    .usage = "comm(f)",
    .summary = "f(x,y) = f(y,x)",
    .arity = 2,
    .shape = LGG_SHAPE_UNORDERED,
    .effect = LGG_EFFECT_SHAPE,
};

static const LggStatement statements[] = {
    {sizeof(LggStatement), "comm", "f(X,Y) = f(Y,X)"},
};

const LggPlugin *lgg_plugin_describe(void)
{
    static const LggPlugin plugin = {
        .abi = LGG_PLUGIN_ABI,
        .size = sizeof plugin,
        .name = "commutativity",
        .summary = "symbols whose arguments may be swapped",
        .laws = &law,
        .n_laws = 1,
        .statements = statements,
        .n_statements = G_N_ELEMENTS(statements),
    };
    return &plugin;
}
