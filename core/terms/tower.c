#include "tower.h"

#include <gmp.h>

struct Towers {
    Handles bases;         /* by symbol; 0 if it is not iterated */
    Handles numeral_parts; /* by symbol */
};

void towers_free(Towers *towers)
{
    if (!towers)
        return;
    handles_clear(&towers->bases);
    handles_clear(&towers->numeral_parts);
    g_free(towers);
}

static Towers *towers_of(LggStore *store)
{
    if (!store->towers)
        store->towers = g_new0(Towers, 1);
    return store->towers;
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
    Handles *bases = &towers_of(store)->bases;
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

/* Numerals */

void symbol_set_numeral_part(LggStore *store, LggSymbol symbol, NumeralPart part)
{
    handles_set(&towers_of(store)->numeral_parts, symbol, part);
    if (part == NUMERAL_SUCCESSOR)
        tower_symbol(store, symbol, "1");
}

NumeralPart symbol_numeral_part(const LggStore *store, LggSymbol symbol)
{
    if (!store->towers)
        return NUMERAL_NONE;
    return handles_get(&store->towers->numeral_parts, tower_base(store, symbol));
}

static NumeralPart part_at_head(const LggStore *store, LggTerm term)
{
    LggSymbol symbol = term_symbol(store, term);
    if (store->towers->numeral_parts.length)
        return symbol_numeral_part(store, symbol);
    if (symbol_is_iterated(store, symbol))
        return NUMERAL_SUCCESSOR;
    const Symbol *head = store_symbol(store, symbol);
    gboolean is_zero = head->kind != SYMBOL_VARIABLE && g_str_equal(head->name, "0");
    return is_zero && head->arity == 0 ? NUMERAL_ZERO : NUMERAL_NONE;
}

static gboolean is_positive(const LggStore *store, LggTerm term)
{
    return part_at_head(store, term) == NUMERAL_SUCCESSOR &&
           part_at_head(store, term_arg(store, term, 0)) == NUMERAL_ZERO;
}

static gboolean is_nonzero_integer(const LggStore *store, LggTerm term)
{
    gboolean negative = part_at_head(store, term) == NUMERAL_MINUS;
    return is_positive(store, negative ? term_arg(store, term, 0) : term);
}

gboolean term_is_numeral(const LggStore *store, LggTerm term)
{
    if (!store->towers)
        return FALSE;
    NumeralPart part = part_at_head(store, term);
    if (part == NUMERAL_DIVISION)
        return is_nonzero_integer(store, term_arg(store, term, 0)) &&
               is_positive(store, term_arg(store, term, 1));
    return part == NUMERAL_ZERO || is_nonzero_integer(store, term);
}
