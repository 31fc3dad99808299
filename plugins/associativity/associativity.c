/* Associativity is a shape: the host flattens the arguments, and splits them at every cut. */
#include <lgg-plugin.h>

static const LggLawType law = {
    .name = "assoc",
    .usage = "assoc(f)",
    .summary = "f(f(x,y),z) = f(x,f(y,z))",
    .arity = 2,
    .shape = LGG_SHAPE_FLAT,
    .effect = LGG_EFFECT_SHAPE,
};

static const LggStatement statements[] = {
    {sizeof(LggStatement), "assoc", "f(f(X,Y),Z) = f(X,f(Y,Z))"},
};

const LggPlugin *lgg_plugin_describe(void)
{
    static const LggPlugin plugin = {
        .abi = LGG_PLUGIN_ABI,
        .size = sizeof plugin,
        .name = "associativity",
        .summary = "symbols whose arguments may be regrouped",
        .laws = &law,
        .n_laws = 1,
        .statements = statements,
        .n_statements = G_N_ELEMENTS(statements),
    };
    return &plugin;
}
