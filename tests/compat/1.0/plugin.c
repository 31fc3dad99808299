/* A plugin for ABI 1 as version 1.0 had it. It has several laws and algorithms, so that their
 * arrays are misread if the structures have changed in size. */
#include <lgg-plugin.h>

/* twice(n): n(n(x)) = x */

static LggTerm reduce_twice(const LggLaw *law, LggTerm *args, G_GNUC_UNUSED guint *n_args)
{
    if (lgg_term_symbol(law->store, args[0]) == law->symbol)
        return lgg_term_arg(law->store, args[0], 0);
    return LGG_NO_TERM;
}

static void split_twice(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    LggTerm inverse = lgg_theory_apply(law->theory, law->symbol, &term, 1);
    lgg_splits_add(splits, &inverse);
}

/* blocks(f,e): f(e,x) = e */

static gboolean check_blocks(const LggLaw *law, GError **error)
{
    if (law->shape != LGG_SHAPE_FREE)
        g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY, "blocks needs a free symbol");
    return law->shape == LGG_SHAPE_FREE;
}

static LggTerm reduce_blocks(const LggLaw *law, LggTerm *args, G_GNUC_UNUSED guint *n_args)
{
    return args[0] == law->operands[0] ? args[0] : LGG_NO_TERM;
}

static void split_blocks(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    if (term == law->operands[0])
        lgg_splits_add(splits, (LggTerm[]){term, LGG_ANY});
}

/* An algorithm whose one solution is a variable. */

typedef struct {
    const LggTask *task;
    gboolean done;
} State;

static gpointer start(const LggTask *task, G_GNUC_UNUSED GError **error)
{
    lgg_task_claim(task, LGG_EXTENT_FINITE, "1", FALSE, TRUE);
    return g_memdup2(&(State){task, FALSE}, sizeof(State));
}

static gboolean next(gpointer data)
{
    State *state = data;
    const LggTask *task = state->task;
    if (state->done || !lgg_task_tick(task, 0))
        return FALSE;
    state->done = TRUE;
    if (task->max_size < 1)
        lgg_task_skip_large(task);
    for (guint i = 0; task->tracing && i < lgg_theory_n_laws(task->theory); i++)
        lgg_task_trace(task, lgg_theory_law(task->theory, i)->type->usage);
    return lgg_task_offer(task, lgg_task_variable(task, 0), task->inputs, 1);
}

const LggPlugin *lgg_plugin_describe(void)
{
    static const LggLawType laws[] = {
        {"twice", "twice(n)", "n(n(x)) = x", 1, 0, LGG_SHAPE_FREE, LGG_EFFECT_GENERAL, NULL,
         reduce_twice, split_twice},
        {"blocks", "blocks(f,e)", "f(e,x) = e", 2, 1, LGG_SHAPE_FREE, LGG_EFFECT_ERASE,
         check_blocks, reduce_blocks, split_blocks},
        {"swaps", "swaps(f)", "f(x,y) = f(y,x)", 2, 0, LGG_SHAPE_UNORDERED, LGG_EFFECT_SHAPE, NULL,
         NULL, NULL},
    };
    static const LggAlgorithm algorithms[] = {{"top", "a variable", start, next, g_free},
                                              {"summit", "the same", start, next, g_free}};
    static const LggPlugin plugin = {
        LGG_PLUGIN_ABI, sizeof plugin,      "old",      "built for version 1.0",
        laws,           G_N_ELEMENTS(laws), algorithms, G_N_ELEMENTS(algorithms)};
    return &plugin;
}
