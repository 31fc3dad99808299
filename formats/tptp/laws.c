/* The laws of a TPTP problem: those of its connectives, and those that its axioms state. */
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

void tptp_add_builtin_laws(Document *document, const Handles *subterms)
{
    LggStore *store = document->store;
    LggSymbol symbols[LOGIC_END] = {0};
    for (gsize i = 0; i < subterms->length; i++)
        symbols[connective_of(store, subterms->items[i])] = term_symbol(store, subterms->items[i]);
    for (gsize i = 0; i < G_N_ELEMENTS(builtin_laws); i++) {
        LggSymbol symbol = symbols[builtin_laws[i].connective];
        Connective operand = builtin_laws[i].operand;
        if (symbol)
            document_add_law(document, builtin_laws[i].name, symbol,
                             operand ? logic_apply(store, operand, NULL, 0) : LGG_NO_TERM,
                             LAW_BUILTIN);
    }
}

void tptp_detect_laws(Document *document)
{
    const LggStore *store = document->store;
    g_auto(Handles) facts = {0};
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        if (tptp_stance(item->role) != STANCE_AXIOM)
            continue;
        facts.length = 0;
        logic_operands(store, LOGIC_AND, item->left, &facts);
        for (gsize k = 0; k < facts.length; k++)
            if (connective_of(store, facts.items[k]) == LOGIC_EQUAL)
                detect_equation_laws(document, term_arg(store, facts.items[k], 0),
                                     term_arg(store, facts.items[k], 1), (guint)i + 1);
    }
}
