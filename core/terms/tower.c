#include "tower.h"

#include <gmp.h>

struct Towers {
    Handles bases; /* by symbol; 0 if it is not iterated */
};

void towers_free(Towers *towers)
{
    if (towers)
        handles_clear(&towers->bases);
    g_free(towers);
}

gboolean symbol_is_iterated(const LggStore *store, LggSymbol symbol)
{
    return store->towers && handles_get(&store->towers->bases, symbol);
}

LggSymbol tower_base(const LggStore *store, LggSymbol symbol)
{
    return symbol_is_iterated(store, symbol) ? store->towers->bases.items[symbol] : symbol;
}

const char *tower_height(const LggStore *store, LggSymbol symbol)
{
    LggSymbol base = tower_base(store, symbol);
    if (base == symbol)
        return "1";
    return store_symbol(store, symbol)->name + store_symbol(store, base)->length + 1;
}

LggSymbol tower_symbol(LggStore *store, LggSymbol base, const char *height)
{
    if (!store->towers)
        store->towers = g_new0(Towers, 1);
    Handles *bases = &store->towers->bases;
    handles_set(bases, base, base);
    height += strspn(height, "0");
    if (g_str_equal(height, "1"))
        return base;
    g_autofree char *name = g_strconcat(store_symbol(store, base)->name, "^", height, NULL);
    LggSymbol tower = store_lookup(store, name, strlen(name));
    while (tower && handles_get(bases, tower) != base)
        tower = store_symbol(store, tower)->homonym;
    if (!tower) {
        tower = store_overload(store, store_symbol(store, base)->kind, name, strlen(name), 1);
        handles_set(bases, tower, base);
    }
    return tower;
}

int tower_compare(const LggStore *store, LggSymbol one, LggSymbol other)
{
    const char *left = tower_height(store, one);
    const char *right = tower_height(store, other);
    if (strlen(left) != strlen(right))
        return strlen(left) < strlen(right) ? -1 : 1;
    return strcmp(left, right);
}

/* The tower at the top of `term`, its height changed by that of `symbol`. */
static LggTerm resized(LggStore *store, LggTerm term, LggSymbol symbol,
                       void (*combine)(mpz_ptr, mpz_srcptr, mpz_srcptr))
{
    mpz_t height;
    mpz_t change;
    mpz_init_set_str(height, tower_height(store, term_symbol(store, term)), 10);
    mpz_init_set_str(change, tower_height(store, symbol), 10);
    combine(height, height, change);
    g_autofree char *digits = g_malloc(mpz_sizeinbase(height, 10) + 2);
    mpz_get_str(digits, 10, height);
    mpz_clears(height, change, NULL);
    LggTerm below = term_arg(store, term, 0);
    return store_apply(store, tower_symbol(store, tower_base(store, symbol), digits), &below, 1);
}

LggTerm tower_push(LggStore *store, LggSymbol symbol, LggTerm arg)
{
    if (tower_base(store, term_symbol(store, arg)) != tower_base(store, symbol))
        return store_apply(store, symbol, &arg, 1);
    return resized(store, arg, symbol, mpz_add);
}

LggTerm tower_pop(LggStore *store, LggSymbol symbol, LggTerm term)
{
    LggSymbol top = term_symbol(store, term);
    if (top == symbol)
        return term_arg(store, term, 0);
    if (tower_base(store, top) != tower_base(store, symbol) ||
        tower_compare(store, top, symbol) < 0)
        return LGG_NO_TERM;
    return resized(store, term, symbol, mpz_sub);
}

guint tower_height_in_cycle(const LggStore *store, LggSymbol symbol, guint start, guint end)
{
    mpz_t height;
    mpz_init_set_str(height, tower_height(store, symbol), 10);
    if (mpz_cmp_ui(height, end) >= 0) {
        mpz_sub_ui(height, height, start);
        mpz_set_ui(height, start + mpz_fdiv_ui(height, end - start));
    }
    guint index = (guint)mpz_get_ui(height);
    mpz_clear(height);
    return index;
}
