#include "background.h"

#include "core/terms/sort.h"

#define MANY G_MAXUINT
#define BIT_VECTOR "(_ BitVec "

static const BackgroundSymbol symbols[] = {
    {" true false ", 0, 0, TYPE_BOOL, .result = TYPE_BOOL},
    {" not ", 1, 1, TYPE_BOOL, .result = TYPE_BOOL},
    {" and or xor ", 1, MANY, TYPE_BOOL, TYPE_BOOL, .commutes = TRUE, .associates = TRUE},
    {" => ", 2, MANY, TYPE_BOOL, .result = TYPE_BOOL},
    {" = distinct ", 2, MANY, TYPE_ANY, TYPE_BOOL, .commutes = TRUE},
    {" ite ", 3, 3, TYPE_CHOICE, .result = TYPE_SAME},

    {" + * ", 1, MANY, TYPE_NUMBER, TYPE_SAME, .commutes = TRUE, .associates = TRUE},
    {" - ", 1, MANY, TYPE_NUMBER, .result = TYPE_SAME},
    {" / ^ ", 2, MANY, TYPE_NUMBER, .result = TYPE_SAME},
    {" abs ", 1, 1, TYPE_NUMBER, .result = TYPE_SAME},
    {" div mod ", 2, MANY, TYPE_INT, .result = TYPE_INT},
    {" < <= > >= ", 2, MANY, TYPE_NUMBER, .result = TYPE_BOOL},
    {" divisible ", 1, 1, TYPE_INT, TYPE_BOOL, .n_indices = 1},
    {" to_real ", 1, 1, TYPE_INT, .result = TYPE_REAL},
    {" to_int ", 1, 1, TYPE_REAL, .result = TYPE_INT},
    {" is_int ", 1, 1, TYPE_REAL, .result = TYPE_BOOL},

    {" bvnot bvneg ", 1, 1, TYPE_BITS, .result = TYPE_SAME},
    {" bvand bvor bvxor bvadd bvmul ", 2, MANY, TYPE_BITS, TYPE_SAME, .commutes = TRUE,
     .associates = TRUE},
    {" bvnand bvnor bvxnor ", 2, 2, TYPE_BITS, TYPE_SAME, .commutes = TRUE},
    {" bvsub bvudiv bvurem bvsdiv bvsrem bvsmod bvshl bvlshr bvashr ", 2, 2, TYPE_BITS,
     .result = TYPE_SAME},
    {" bvult bvule bvugt bvuge bvslt bvsle bvsgt bvsge ", 2, 2, TYPE_BITS, .result = TYPE_BOOL},
    {" bvcomp ", 2, 2, TYPE_BITS, TYPE_RESIZED, .commutes = TRUE},
    {" concat ", 2, MANY, TYPE_WIDTHS, .result = TYPE_RESIZED},
    {" extract ", 1, 1, TYPE_BITS, TYPE_RESIZED, .n_indices = 2},
    {" zero_extend sign_extend repeat ", 1, 1, TYPE_BITS, TYPE_RESIZED, .n_indices = 1},
    {" rotate_left rotate_right ", 1, 1, TYPE_BITS, TYPE_SAME, .n_indices = 1},
};

const BackgroundSymbol *background_find_symbol(const char *name)
{
    char word[16];
    if (strlen(name) + 3 > sizeof word)
        return NULL;
    g_stpcpy(g_stpcpy(g_stpcpy(word, " "), name), " ");
    for (gsize i = 0; i < G_N_ELEMENTS(symbols); i++)
        if (strstr(symbols[i].names, word))
            return &symbols[i];
    return NULL;
}

guint64 background_width(const char *name, const guint *indices, guint64 total)
{
    guint64 width = total + indices[0];
    if (g_str_equal(name, "bvcomp"))
        width = 1;
    else if (g_str_equal(name, "extract"))
        width = indices[0] < total && indices[1] <= indices[0] ? indices[0] - indices[1] + 1 : 0;
    else if (g_str_equal(name, "repeat"))
        width = total * indices[0];
    return width <= G_MAXINT32 ? width : 0;
}

/* Sorts */

const char *background_numbers(const char *theory)
{
    if (g_str_equal(theory, "Ints") || g_str_equal(theory, "Reals_Ints"))
        return "Int";
    if (g_str_equal(theory, "Reals"))
        return "Real";
    return g_str_equal(theory, "Core") || g_str_equal(theory, "FixedSizeBitVectors") ? "" : NULL;
}

gboolean background_has_sort(const char *name)
{
    return g_str_equal(name, "Bool") || g_str_equal(name, "Int") || g_str_equal(name, "Real") ||
           g_str_has_prefix(name, BIT_VECTOR);
}

Sort background_bit_vector(LggStore *store, guint64 width)
{
    g_autofree char *name = g_strdup_printf(BIT_VECTOR "%" G_GUINT64_FORMAT ")", width);
    return sort_intern(store, name);
}

guint64 background_bit_width(const LggStore *store, Sort sort)
{
    const char *name = sort ? sort_name(store, sort) : "";
    return g_str_has_prefix(name, BIT_VECTOR)
               ? g_ascii_strtoull(name + strlen(BIT_VECTOR), NULL, 10)
               : 0;
}

gboolean background_admits(const LggStore *store, BackgroundType type, Sort sort)
{
    if (type == TYPE_NUMBER)
        return g_str_equal(sort_name(store, sort), "Int") ||
               g_str_equal(sort_name(store, sort), "Real");
    return (type != TYPE_BITS && type != TYPE_WIDTHS) || background_bit_width(store, sort) > 0;
}

/* Symbols */

static gboolean consists_of(const char *text, const char *characters)
{
    return *text && !text[strspn(text, characters)];
}

LiteralKind background_literal(const char *name)
{
    if (g_str_has_prefix(name, "#x"))
        return consists_of(name + 2, G_CSET_DIGITS "abcdefABCDEF") ? LITERAL_BITS : LITERAL_NONE;
    if (g_str_has_prefix(name, "#b"))
        return consists_of(name + 2, "01") ? LITERAL_BITS : LITERAL_NONE;
    const char *digits = name + (*name == '-');
    const char *rest = digits + strspn(digits, G_CSET_DIGITS);
    if (rest == digits)
        return LITERAL_NONE;
    if (*rest == '.' && consists_of(rest + 1, G_CSET_DIGITS))
        return LITERAL_DECIMAL;
    return *rest ? LITERAL_NONE : LITERAL_NUMERAL;
}

LggSymbol background_symbol(LggStore *store, SymbolKind kind, const char *name, const Sort *profile,
                            guint arity)
{
    for (LggSymbol at = store_lookup(store, name, strlen(name)); at;
         at = store_symbol(store, at)->homonym) {
        const Symbol *symbol = store_symbol(store, at);
        if (symbol->kind == kind && symbol->arity == arity && symbol->profile &&
            memcmp(symbol_profile(store, at, 0), profile, (arity + 1) * sizeof *profile) == 0)
            return at;
    }
    LggSymbol symbol = store_overload(store, kind, name, strlen(name), arity);
    symbol_add_profile(store, symbol, profile, profile[arity]);
    return symbol;
}

LggTerm background_constant(LggStore *store, SymbolKind kind, const char *name, const char *sort)
{
    return store_constant(
        store, background_symbol(store, kind, name, (Sort[]){sort_intern(store, sort)}, 0));
}

static LggTerm absorber_of(LggStore *store, LggSymbol symbol)
{
    const char *name = lgg_symbol_name(store, symbol);
    if (g_str_equal(name, "and") || g_str_equal(name, "or"))
        return background_constant(store, SYMBOL_BUILTIN, *name == 'a' ? "false" : "true", "Bool");
    if (g_str_equal(name, "*") && symbol_sort(store, symbol) == sort_lookup(store, "Int"))
        return background_constant(store, SYMBOL_LITERAL, "0", "Int");
    return LGG_NO_TERM;
}

void background_add_laws(Document *document, const BackgroundSymbol *known, LggSymbol symbol)
{
    if (!known->commutes || store_symbol(document->store, symbol)->arity != 2 ||
        document_find_law(document, "comm", symbol, LGG_NO_TERM))
        return;
    if (known->associates)
        document_add_law(document, "assoc", symbol, LGG_NO_TERM, LAW_BUILTIN);
    document_add_law(document, "comm", symbol, LGG_NO_TERM, LAW_BUILTIN);
    LggTerm absorber = absorber_of(document->store, symbol);
    if (absorber)
        document_add_law(document, "absorb", symbol, absorber, LAW_BUILTIN);
}
