/* What a document uses, in an order that depends on the document alone and not on its store. */
#ifndef LGG_INVENTORY_H
#define LGG_INVENTORY_H

#include "document.h"

/* Appends the item's terms: its sides, then those of its conditions. */
void inventory_item_terms(const Item *item, Handles *terms);

/* Appends the distinct subterms of the items and then of the laws, each after its arguments. */
void inventory_subterms(const Document *document, Handles *subterms);

/* Appends the distinct symbols, variables included: the declared ones first, then those of
 * inventory_subterms(), then those that have laws. A tower counts as its base. */
void inventory_symbols(const Document *document, Handles *symbols);

#endif
