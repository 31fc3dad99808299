/* Absorption: an operand that erases the argument beside it, as 0 does in a product. */
#include "aunif.h"

static gboolean check(const LggLaw *law, GError **error)
{
    if (!(law->shape & LGG_SHAPE_FLAT) ||
        lgg_term_symbol(law->store, law->operands[0]) != law->symbol)
        return TRUE;
    g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY,
                "the absorber of the associative symbol '%s' cannot be an application of it",
                lgg_symbol_name(law->store, law->symbol));
    return FALSE;
}

static LggTerm reduce_both(const LggLaw *law, LggTerm *args, guint *n_args)
{
    for (guint i = 0; i < *n_args; i++)
        if (args[i] == law->operands[0])
            return args[i];
    return LGG_NO_TERM;
}

/* The first absorber erases all that follows it. */
static LggTerm reduce_left(const LggLaw *law, LggTerm *args, guint *n_args)
{
    if (law->shape & LGG_SHAPE_UNORDERED)
        return reduce_both(law, args, n_args);
    for (guint i = 0; i < *n_args; i++)
        if (args[i] == law->operands[0])
            *n_args = i + 1;
    return LGG_NO_TERM;
}

/* The last absorber erases all that precedes it. */
static LggTerm reduce_right(const LggLaw *law, LggTerm *args, guint *n_args)
{
    if (law->shape & LGG_SHAPE_UNORDERED)
        return reduce_both(law, args, n_args);
    guint first = *n_args - 1;
    while (first > 0 && args[first] != law->operands[0])
        first--;
    *n_args -= first;
    memmove(args, args + first, *n_args * sizeof *args);
    return LGG_NO_TERM;
}

static void split_both(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    if (term != law->operands[0])
        return;
    lgg_splits_add(splits, (LggTerm[]){term, LGG_ANY});
    lgg_splits_add(splits, (LggTerm[]){LGG_ANY, term});
}

static gboolean is_list(const LggLaw *law, LggTerm term)
{
    return (law->shape & LGG_SHAPE_FLAT) && lgg_term_symbol(law->store, term) == law->symbol;
}

/* A list that ends in the absorber absorbs too: f(a,e) = f(f(a,e),x). */
static void split_left(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    LggTerm last = term;
    if (is_list(law, term))
        last = lgg_term_arg(law->store, term, lgg_term_n_args(law->store, term) - 1);

    if (law->shape & LGG_SHAPE_UNORDERED)
        split_both(law, term, splits);
    else if (last == law->operands[0])
        lgg_splits_add(splits, (LggTerm[]){term, LGG_ANY});
}

static void split_right(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    LggTerm first = is_list(law, term) ? lgg_term_arg(law->store, term, 0) : term;

    if (law->shape & LGG_SHAPE_UNORDERED)
        split_both(law, term, splits);
    else if (first == law->operands[0])
        lgg_splits_add(splits, (LggTerm[]){LGG_ANY, term});
}

#define ABSORPTION(NAME, SUMMARY, SIDE)                                                            \
    {                                                                                              \
        .name = NAME, .usage = NAME "(f,e)", .summary = (SUMMARY), .arity = 2, .n_operands = 1,    \
        .effect = LGG_EFFECT_ERASE, .check = check, .reduce = reduce_##SIDE,                       \
        .split = split_##SIDE,                                                                     \
    }

static const LggLawType laws[] = {
    ABSORPTION("absorb", "f(e,x) = f(x,e) = e", both),
    ABSORPTION("absorb-left", "f(e,x) = e", left),
    ABSORPTION("absorb-right", "f(x,e) = e", right),
};

static const LggStatement statements[] = {
    {sizeof(LggStatement), "absorb", "f(e,X) = e; f(X,e) = e"},
    {sizeof(LggStatement), "absorb-left", "f(e,X) = e"},
    {sizeof(LggStatement), "absorb-right", "f(X,e) = e"},
};

const LggPlugin *lgg_plugin_describe(void)
{
    static const LggPlugin plugin = {
        .abi = LGG_PLUGIN_ABI,
        .size = sizeof plugin,
        .name = "absorption",
        .summary = "operands that erase the argument beside them",
        .laws = laws,
        .n_laws = G_N_ELEMENTS(laws),
        .algorithms = &aunif_algorithm,
        .n_algorithms = 1,
        .statements = statements,
        .n_statements = G_N_ELEMENTS(statements),
    };
    return &plugin;
}
