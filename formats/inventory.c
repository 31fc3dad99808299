#include "inventory.h"

#include "core/terms/tower.h"

void inventory_item_terms(const Item *item, Handles *terms)
{
    if (item->left)
        vector_push(terms, item->left);
    if (item->right)
        vector_push(terms, item->right);
    handles_append(terms, item->conditions.items, item->conditions.length);
}

/* A document covers most of its store, so marks beat the hashing of term_subterms(). */
void inventory_subterms(const Document *document, Handles *subterms)
{
    const LggStore *store = document->store;
    g_auto(Handles) roots = {0};
    for (gsize i = 0; i < document->items.length; i++)
        inventory_item_terms(&document->items.items[i], &roots);
    for (gsize i = 0; i < document->laws.length; i++) {
        const Handles *operands = &document->laws.items[i].operands;
        handles_append(&roots, operands->items, operands->length);
    }

    g_autofree guint8 *seen = g_new0(guint8, store_n_terms(store));
    g_auto(Handles) path = {0}; /* pairs of a term and its next argument */
    for (gsize i = 0; i < roots.length; i++) {
        if (!seen[roots.items[i]])
            handles_append(&path, (guint32[]){roots.items[i], 0}, 2);
        while (path.length > 0) {
            LggTerm term = path.items[path.length - 2];
            guint next = vector_last(&path)++;
            if (next == term_n_args(store, term)) {
                path.length -= 2;
                seen[term] = TRUE;
                vector_push(subterms, term);
            } else if (!seen[term_arg(store, term, next)]) {
                handles_append(&path, (guint32[]){term_arg(store, term, next), 0}, 2);
            }
        }
    }
}

void inventory_symbols(const Document *document, Handles *symbols)
{
    const LggStore *store = document->store;
    g_auto(Handles) uses = {0};
    for (gsize i = 0; i < document->declarations.length; i++)
        vector_push(&uses, document->declarations.items[i].symbol);
    inventory_subterms(document, &uses);
    for (gsize i = document->declarations.length; i < uses.length; i++)
        uses.items[i] = term_symbol(store, uses.items[i]);
    for (gsize i = 0; i < document->laws.length; i++)
        vector_push(&uses, document->laws.items[i].symbol);

    g_autofree guint8 *seen = g_new0(guint8, store_n_symbols(store));
    for (gsize i = 0; i < uses.length; i++) {
        LggSymbol symbol = tower_base(store, uses.items[i]);
        if (!seen[symbol])
            vector_push(symbols, symbol);
        seen[symbol] = TRUE;
    }
}
