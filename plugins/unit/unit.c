/* Units: an operand that vanishes beside another argument, as 1 does in a product. */
#include <lgg-plugin.h>

typedef enum {
    LEFT = 1 << 0,  /* f(u,x) = x */
    RIGHT = 1 << 1, /* f(x,u) = x */
    BOTH = LEFT | RIGHT,
} Sides;

/* Where order does not count, neither does the side. */
static Sides sides_in_force(const LggLaw *law, Sides declared)
{
    return law->shape & LGG_SHAPE_UNORDERED ? BOTH : declared;
}

static gboolean is_list(const LggLaw *law, LggTerm term)
{
    return (law->shape & LGG_SHAPE_FLAT) && lgg_term_symbol(law->store, term) == law->symbol;
}

static gboolean check(const LggLaw *law, GError **error)
{
    if (is_list(law, law->operands[0])) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY,
                    "the unit of the associative symbol '%s' cannot be an application of it",
                    lgg_symbol_name(law->store, law->symbol));
        return FALSE;
    }
    return TRUE;
}

/* A left unit stays only at the end of the arguments, a right unit only at their start. */
static LggTerm reduce(const LggLaw *law, Sides declared, LggTerm *args, guint *n_args)
{
    Sides sides = sides_in_force(law, declared);
    guint kept = 0;
    for (guint i = 0; i < *n_args; i++) {
        gboolean stays = (sides == LEFT && i == *n_args - 1) || (sides == RIGHT && i == 0);
        if (args[i] != law->operands[0] || stays)
            args[kept++] = args[i];
    }
    if (kept == 0)
        return law->operands[0];
    *n_args = kept;
    return LGG_NO_TERM;
}

/* A one-sided unit can hide at every cut of a list: f(a,b) = f(f(a,u),b) for a left unit. */
static void split_list(const LggLaw *law, Sides side, LggTerm list, LggSplits *splits)
{
    guint length = lgg_term_n_args(law->store, list);
    g_autofree LggTerm *items = g_new(LggTerm, length + 1);
    items[0] = law->operands[0];
    for (guint i = 0; i < length; i++)
        items[i + 1] = lgg_term_arg(law->store, list, i);

    for (guint cut = 1; cut < length; cut++) {
        items[cut - 1] = items[cut];
        items[cut] = law->operands[0];
        guint n_left = side == LEFT ? cut + 1 : cut;
        LggTerm parts[] = {
            lgg_theory_apply(law->theory, law->symbol, items, n_left),
            lgg_theory_apply(law->theory, law->symbol, items + n_left, length + 1 - n_left),
        };
        if (!lgg_splits_add(splits, parts))
            return;
    }
}

static void split(const LggLaw *law, Sides declared, LggTerm term, LggSplits *splits)
{
    Sides sides = sides_in_force(law, declared);
    if (sides & RIGHT)
        lgg_splits_add(splits, (LggTerm[]){term, law->operands[0]});
    if (sides & LEFT)
        lgg_splits_add(splits, (LggTerm[]){law->operands[0], term});
    if (sides != BOTH && is_list(law, term))
        split_list(law, sides, term, splits);
}

static LggTerm reduce_both(const LggLaw *law, LggTerm *args, guint *n_args)
{
    return reduce(law, BOTH, args, n_args);
}

static LggTerm reduce_left(const LggLaw *law, LggTerm *args, guint *n_args)
{
    return reduce(law, LEFT, args, n_args);
}

static LggTerm reduce_right(const LggLaw *law, LggTerm *args, guint *n_args)
{
    return reduce(law, RIGHT, args, n_args);
}

static void split_both(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    split(law, BOTH, term, splits);
}

static void split_left(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    split(law, LEFT, term, splits);
}

static void split_right(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    split(law, RIGHT, term, splits);
}

#define UNIT(NAME, SUMMARY, SIDE)                                                                  \
    {                                                                                              \
        .name = NAME, .usage = NAME "(f,u)", .summary = (SUMMARY), .arity = 2, .n_operands = 1,    \
        .effect = LGG_EFFECT_VANISH, .check = check, .reduce = reduce_##SIDE,                      \
        .split = split_##SIDE,                                                                     \
    }

static const LggLawType laws[] = {
    UNIT("unit", "f(u,x) = f(x,u) = x", both),
    UNIT("unit-left", "f(u,x) = x", left),
    UNIT("unit-right", "f(x,u) = x", right),
};

static const LggStatement statements[] = {
    {sizeof(LggStatement), "unit", "f(u,X) = X; f(X,u) = X"},
    {sizeof(LggStatement), "unit-left", "f(u,X) = X"},
    {sizeof(LggStatement), "unit-right", "f(X,u) = X"},
};

const LggPlugin *lgg_plugin_describe(void)
{
    static const LggPlugin plugin = {
        .abi = LGG_PLUGIN_ABI,
        .size = sizeof plugin,
        .name = "unit",
        .summary = "operands that vanish beside another argument",
        .laws = laws,
        .n_laws = G_N_ELEMENTS(laws),
        .statements = statements,
        .n_statements = G_N_ELEMENTS(statements),
    };
    return &plugin;
}
