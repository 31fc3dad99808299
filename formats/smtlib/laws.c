/* The laws of the theory symbols that were read. */
#include "reader.h"

static LggTerm absorber_of(Reader *reader, Absorber absorber, Type type)
{
    switch (absorber) {
    case ABSORBER_FALSE:
        return smt_apply_operator(reader, "false", NULL, 0);
    case ABSORBER_TRUE:
        return smt_apply_operator(reader, "true", NULL, 0);
    case ABSORBER_ONES:
        return smt_all_ones(reader, type);
    case ABSORBER_ZERO:
        return smt_zero(reader, type);
    default:
        return 0;
    }
}

void smt_add_laws(Reader *reader)
{
    Document *document = reader->document;
    for (gsize i = 0; i < reader->governed.length; i++) {
        LggSymbol symbol = reader->governed.items[i].symbol;
        const Operator *known = reader->governed.items[i].known;
        if (known->flags & OPERATOR_ASSOC)
            document_add_law(document, "assoc", symbol, LGG_NO_TERM, LAW_BUILTIN);
        if (known->flags & OPERATOR_COMM)
            document_add_law(document, "comm", symbol, LGG_NO_TERM, LAW_BUILTIN);
        LggTerm absorber = absorber_of(reader, known->absorber, reader->types.items[symbol]);
        if (absorber)
            document_add_law(document, "absorb", symbol, absorber, LAW_BUILTIN);
    }
}
