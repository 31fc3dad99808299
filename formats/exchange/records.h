/* Whole files of records, for the formats in exchange.c. */
#ifndef LGG_EXCHANGE_RECORDS_H
#define LGG_EXCHANGE_RECORDS_H

#include "form.h"
#include "formats/format.h"

/* By SymbolKind, and by ItemKind. */
extern const Tag symbol_tags[SYMBOL_BINDER + 1];
extern const Tag item_tags[ITEM_COMMAND + 1];

/* Each takes forms whose records have been checked. */
gboolean records_read_document(Forms *forms, const FormatContext *context, Document *document,
                               GError **error);
gboolean records_respell(Forms *forms, ExchangeSpelling spelling, GString *out, GError **error);

void records_write_document(const Document *document, ExchangeSpelling spelling, GString *out);

#endif
