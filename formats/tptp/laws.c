/* The laws of a TPTP problem: those of its connectives and arithmetic, and those that its axioms
 * state. */
#include "arithmetic.h"
#include "core/signature.h"
#include "core/terms/sort.h"
#include "formats/detect.h"
#include "parser.h"

static const struct {
    Connective connective;
    Connective operand;
    const char *name;
} builtin_laws[] = {
    {LOGIC_AND, LOGIC_NONE, "assoc"},
    {LOGIC_AND, LOGIC_NONE, "comm"},
    {LOGIC_AND, LOGIC_FALSE, "absorb"},
    {LOGIC_OR, LOGIC_NONE, "assoc"},
    {LOGIC_OR, LOGIC_NONE, "comm"},
    {LOGIC_OR, LOGIC_TRUE, "absorb"},
    {LOGIC_IMPLIES, LOGIC_TRUE, "absorb-right"},
    {LOGIC_IMPLIED, LOGIC_TRUE, "absorb-left"},
    {LOGIC_IFF, LOGIC_NONE, "assoc"},
    {LOGIC_IFF, LOGIC_NONE, "comm"},
    {LOGIC_XOR, LOGIC_NONE, "assoc"},
    {LOGIC_XOR, LOGIC_NONE, "comm"},
    {LOGIC_NOR, LOGIC_NONE, "comm"},
    {LOGIC_NAND, LOGIC_NONE, "comm"},
    {LOGIC_EQUAL, LOGIC_NONE, "comm"},
};

/* A constant of the symbol's sort, if it has one. */
static LggTerm constant_like(LggStore *store, LggSymbol symbol, SymbolKind kind, const char *name)
{
    Sort sort = symbol_sort(store, symbol);
    return store_constant(store, sort ? sorted_symbol(store, kind, name, NULL, 0, sort)
                                      : store_intern(store, kind, name, strlen(name), 0));
}

static void add_connective_laws(Document *document, LggSymbol symbol, Connective connective)
{
    for (gsize i = 0; i < G_N_ELEMENTS(builtin_laws); i++) {
        Connective operand = builtin_laws[i].operand;
        if (builtin_laws[i].connective == connective)
            document_add_law(document, builtin_laws[i].name, symbol,
                             operand ? constant_like(document->store, symbol, SYMBOL_BUILTIN,
                                                     connective_name(operand))
                                     : LGG_NO_TERM,
                             LAW_BUILTIN);
    }
}

static void add_arithmetic_laws(Document *document, LggSymbol symbol)
{
    LggStore *store = document->store;
    Arithmetic operation = arithmetic_of(store, symbol);
    if (operation != ARITHMETIC_SUM && operation != ARITHMETIC_PRODUCT)
        return;
    document_add_law(document, "assoc", symbol, LGG_NO_TERM, LAW_BUILTIN);
    document_add_law(document, "comm", symbol, LGG_NO_TERM, LAW_BUILTIN);
    const char *type = sort_name(store, symbol_sort(store, symbol));
    const char *zero = g_str_equal(type, TPTP_RAT_TYPE) ? "0/1" : "0.0";
    zero = g_str_equal(type, TPTP_INT_TYPE) ? "0" : zero;
    if (operation == ARITHMETIC_PRODUCT)
        document_add_law(document, "absorb", symbol,
                         constant_like(store, symbol, SYMBOL_LITERAL, zero), LAW_BUILTIN);
}

void tptp_add_builtin_laws(Document *document, const Handles *subterms)
{
    const LggStore *store = document->store;
    g_auto(Handles) seen = {0};
    for (gsize i = 0; i < subterms->length; i++) {
        LggSymbol symbol = term_symbol(store, subterms->items[i]);
        if (store_symbol(store, symbol)->kind != SYMBOL_BUILTIN || handles_get(&seen, symbol))
            continue;
        handles_set(&seen, symbol, TRUE);
        add_connective_laws(document, symbol, connective_of(store, subterms->items[i]));
        add_arithmetic_laws(document, symbol);
    }
}

void tptp_detect_laws(Document *document)
{
    const LggStore *store = document->store;
    g_auto(Handles) facts = {0};
    guint number = 0;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        number += item->kind != ITEM_COMMAND;
        if (tptp_stance(item->role) != STANCE_AXIOM)
            continue;
        facts.length = 0;
        logic_operands(store, LOGIC_AND, item->left, &facts);
        for (gsize k = 0; k < facts.length; k++)
            if (connective_of(store, facts.items[k]) == LOGIC_EQUAL)
                detect_equation_laws(document, term_arg(store, facts.items[k], 0),
                                     term_arg(store, facts.items[k], 1), number);
    }
}
