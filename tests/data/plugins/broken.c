/* A plugin whose laws each have one fault, for `lgg theories --verify` to find. The macros give it
 * faults that the loader must find. */
#include <lgg-plugin.h>

#ifndef ABI
#define ABI LGG_PLUGIN_ABI
#endif
#ifndef PLUGIN_NAME
#define PLUGIN_NAME "broken"
#endif
#ifndef FIRST_LAW
#define FIRST_LAW "no-splits"
#endif

/* A left unit, which is correct only for a symbol without a shape. */
static LggTerm drop_first(const LggLaw *law, LggTerm *args, guint *n_args)
{
    return *n_args == 2 && args[0] == law->operands[0] ? args[1] : LGG_NO_TERM;
}

static void put_first_back(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    lgg_splits_add(splits, (LggTerm[]){law->operands[0], term});
}

static void put_either_back(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    put_first_back(law, term, splits);
    lgg_splits_add(splits, (LggTerm[]){term, law->operands[0]});
}

/* f(f(x)) = f(f(f(x))), the wrong way round and not normalized. */
static LggTerm grow(const LggLaw *law, LggTerm *args, G_GNUC_UNUSED guint *n_args)
{
    if (lgg_term_symbol(law->store, args[0]) != law->symbol)
        return LGG_NO_TERM;
    LggTerm twice = lgg_store_apply(law->store, law->symbol, args, 1);
    return lgg_store_apply(law->store, law->symbol, &twice, 1);
}

/* No equation can tell a variable from its instances. */
static LggTerm drop_on_variable(const LggLaw *law, LggTerm *args, G_GNUC_UNUSED guint *n_args)
{
    return lgg_term_is_variable(law->store, args[0]) ? args[0] : LGG_NO_TERM;
}

static gboolean refuse(G_GNUC_UNUSED const LggLaw *law, GError **error)
{
    g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY, "never");
    return FALSE;
}

#define NAMED(NAME) .name = NAME, .usage = NAME, .summary = "wrong"
#define UNIT_LIKE .arity = 2, .n_operands = 1, .reduce = drop_first

static const LggLawType laws[] = {
    {NAMED(FIRST_LAW), UNIT_LIKE},
    {NAMED("wrong-split"), UNIT_LIKE, .split = put_either_back},
    {NAMED("blind-to-shapes"), UNIT_LIKE, .split = put_first_back, .effect = LGG_EFFECT_VANISH},
    {NAMED("not-erasing"), UNIT_LIKE, .split = put_first_back, .effect = LGG_EFFECT_ERASE},
    {NAMED("not-a-shape"), UNIT_LIKE, .split = put_first_back, .effect = LGG_EFFECT_SHAPE},
    {NAMED("not-normal"), .arity = 1, .reduce = grow},
    {NAMED("not-equational"), .arity = 1, .reduce = drop_on_variable},
    {NAMED("never-accepted"), .arity = 1, .check = refuse},
};

const LggPlugin *lgg_plugin_describe(void)
{
    static const LggPlugin plugin = {
        .abi = ABI,
        .size = sizeof plugin,
        .name = PLUGIN_NAME,
        .summary = "laws with faults",
        .laws = laws,
        .n_laws = G_N_ELEMENTS(laws),
    };
    return &plugin;
}
