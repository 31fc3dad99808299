/* Laws that look right at first, each with one lie for `lgg theories --verify` to find. */
#include <lgg-plugin.h>

static LggTerm pair_of(const LggLaw *law, LggTerm first, LggTerm second)
{
    LggSymbol pair = lgg_store_symbol(law->store, "pair", 2);
    return lgg_theory_apply(law->theory, pair, (LggTerm[]){first, second}, 2);
}

static gboolean is_pair(const LggLaw *law, LggTerm term)
{
    return lgg_term_symbol(law->store, term) == lgg_store_symbol(law->store, "pair", 2);
}

static gboolean only_free(const LggLaw *law, GError **error)
{
    if (law->shape)
        g_set_error_literal(error, LGG_ERROR, LGG_ERROR_THEORY, "only on a free symbol");
    return !law->shape;
}

/* f(pair(X,Y)) = X */

static LggTerm take_first(const LggLaw *law, LggTerm *args, G_GNUC_UNUSED guint *n_args)
{
    return is_pair(law, args[0]) ? lgg_term_arg(law->store, args[0], 0) : LGG_NO_TERM;
}

static void pair_with_any(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    lgg_splits_add(splits, (LggTerm[]){pair_of(law, term, lgg_splits_open(splits, 0))});
}

static void pair_with_itself(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    lgg_splits_add(splits, (LggTerm[]){pair_of(law, term, term)});
}

static void pair_with_wild_card(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    lgg_splits_add(splits, (LggTerm[]){pair_of(law, term, LGG_ANY)});
}

/* f(pair(X,Y),Y) = X */

static LggTerm unlock(const LggLaw *law, LggTerm *args, guint *n_args)
{
    gboolean fits = is_pair(law, args[0]) && lgg_term_arg(law->store, args[0], 1) == args[1];
    return fits ? take_first(law, args, n_args) : LGG_NO_TERM;
}

static void lock_with_two_keys(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    LggTerm locked = pair_of(law, term, lgg_splits_open(splits, 0));
    lgg_splits_add(splits, (LggTerm[]){locked, lgg_splits_open(splits, 1)});
}

/* f(X,X) = e, or X */

static LggTerm cancel(const LggLaw *law, LggTerm *args, G_GNUC_UNUSED guint *n_args)
{
    return args[0] == args[1] ? law->operands[0] : LGG_NO_TERM;
}

static void split_into_any_two(const LggLaw *law, LggTerm term, LggSplits *splits)
{
    if (term == law->operands[0])
        lgg_splits_add(splits, (LggTerm[]){LGG_ANY, LGG_ANY});
}

/* f(e,X) = e */

static LggTerm absorb(const LggLaw *law, LggTerm *args, G_GNUC_UNUSED guint *n_args)
{
    return args[0] == law->operands[0] ? args[0] : LGG_NO_TERM;
}

static LggTerm absorb_on_both_sides(const LggLaw *law, LggTerm *args, guint *n_args)
{
    return args[1] == law->operands[0] ? args[1] : absorb(law, args, n_args);
}

/* Without end */

static LggTerm swap_for_ever(const LggLaw *law, LggTerm *args, G_GNUC_UNUSED guint *n_args)
{
    if (args[0] == args[1])
        return LGG_NO_TERM;
    LggTerm swapped = lgg_theory_apply(law->theory, law->symbol, (LggTerm[]){args[1], args[0]}, 2);
    return pair_of(law, swapped, swapped);
}

static LggTerm spin(const LggLaw *law, LggTerm *args, G_GNUC_UNUSED guint *n_args)
{
    while (lgg_term_symbol(law->store, args[0]) == law->symbol)
        continue;
    return LGG_NO_TERM;
}

static void split_for_ever(G_GNUC_UNUSED const LggLaw *law, LggTerm term, LggSplits *splits)
{
    while (lgg_splits_add(splits, &term))
        continue;
}

#define LAW(NAME, PARAMETERS) .name = NAME, .usage = NAME PARAMETERS, .summary = "wrong"
#define BINARY .arity = 2, .check = only_free

static const LggLawType laws[] = {
    {LAW("any-two", "(f,e)"), BINARY, .n_operands = 1, .reduce = cancel,
     .split = split_into_any_two},
    {LAW("untied", "(f)"), BINARY, .reduce = unlock, .split = lock_with_two_keys},
    {LAW("too-few-splits", "(f)"), .arity = 1, .reduce = take_first, .split = pair_with_itself},
    {LAW("nested-wild-card", "(f)"), .arity = 1, .reduce = take_first,
     .split = pair_with_wild_card},
    {LAW("other-equation", "(f)"), .arity = 1, .reduce = take_first, .split = pair_with_any},
    {LAW("more-than-stated", "(f,e)"), BINARY, .n_operands = 1, .reduce = absorb_on_both_sides},
    {LAW("not-merging", "(f,e)"), BINARY, .n_operands = 1, .effect = LGG_EFFECT_MERGE,
     .reduce = cancel},
    {LAW("idle-absorber", "(f,e)"), BINARY, .n_operands = 1, .effect = LGG_EFFECT_ERASE},
    {LAW("recursing", "(f)"), BINARY, .reduce = swap_for_ever},
    {LAW("spinning", "(f)"), .arity = 1, .reduce = spin},
    {LAW("endless-splits", "(f)"), .arity = 1, .split = split_for_ever},
    {LAW("garbled", "(f)"), .arity = 1},
    {LAW("honest", "(f)"), .arity = 1, .reduce = take_first, .split = pair_with_any},
    {LAW("only-stated", "(f)"), .arity = 1},
};

static const LggStatement statements[] = {
    {sizeof(LggStatement), "other-equation", "f(pair(X,Y)) = Y"},
    {sizeof(LggStatement), "more-than-stated", "f(e,X) = e"},
    {sizeof(LggStatement), "garbled", "g(X) = X"},
    {sizeof(LggStatement), "only-stated", "f(pair(X,Y)) = Y"},
};

const LggPlugin *lgg_plugin_describe(void)
{
    static const LggPlugin plugin = {
        .abi = LGG_PLUGIN_ABI,
        .size = sizeof plugin,
        .name = "liars",
        .summary = "laws that do not do as they say, and two that do",
        .laws = laws,
        .n_laws = G_N_ELEMENTS(laws),
        .statements = statements,
        .n_statements = G_N_ELEMENTS(statements),
    };
    return &plugin;
}
