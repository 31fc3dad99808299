#include "variadic.h"

#include "core/terms/run.h"
#include "core/terms/walk.h"

gboolean theory_has_variadic(const LggTheory *theory)
{
    for (gsize i = 0; i < theory->operators.length; i++)
        if (theory->operators.items[i].shape & LGG_SHAPE_VARIADIC)
            return TRUE;
    return FALSE;
}

/* The first symbol of the same name and kind that has laws, and is variadic or is not. */
static LggSymbol governed_namesake(const LggTheory *theory, LggSymbol symbol, gboolean is_variadic)
{
    const LggStore *store = theory->store;
    const Symbol *own = store_symbol(store, symbol);
    LggSymbol at = own->hidden ? 0 : store_lookup(store, own->name, own->length);
    for (; at; at = store_symbol(store, at)->homonym)
        if (store_symbol(store, at)->kind == own->kind && theory_operator(theory, at) &&
            !(theory_shape(theory, at) & LGG_SHAPE_VARIADIC) == !is_variadic)
            return at;
    return 0;
}

LggSymbol theory_variadic_constant(const LggTheory *theory, LggSymbol symbol)
{
    return governed_namesake(theory, symbol, TRUE);
}

gboolean theory_check_variadic(const LggTheory *theory, const LggLawType *type, LggSymbol symbol,
                               GError **error)
{
    const LggStore *store = theory->store;
    gboolean is_variadic = (type->shape & LGG_SHAPE_VARIADIC) != 0;
    if (store->sorts || store->towers) {
        if (is_variadic)
            g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY,
                        "%s is for terms without sorts; give a list an associative symbol instead",
                        type->usage);
        return !is_variadic;
    }
    if (!governed_namesake(theory, symbol, !is_variadic))
        return TRUE;
    const char *name = lgg_symbol_name(store, symbol);
    g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY,
                "a variadic symbol takes no other law, but %s has one; for any number of operands "
                "in any order, declare acu(%s,UNIT) alone",
                name, name);
    return FALSE;
}

static LggTerm splice_node(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    LggTheory *theory = data;
    LggSymbol symbol = term_symbol(theory->store, term);
    return (theory_variadic_constant(theory, symbol) ? store_splice : store_apply)(
        theory->store, symbol, args, n_args);
}

LggTerm theory_splice_runs(LggTheory *theory, LggTerm instance)
{
    if (!store_lookup(theory->store, RUN_DOTS, strlen(RUN_DOTS)) || !theory_has_variadic(theory))
        return instance;
    return lgg_theory_normalize(theory, term_map(theory->store, instance, splice_node, theory));
}
