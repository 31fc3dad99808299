/* The values that the attributes and theories of a rewrite system may take. */
#ifndef LGG_TRS_VALUES_H
#define LGG_TRS_VALUES_H

#include "formats/rewriting.h"

/* The theories that XTC and ARI declare, as a set of laws. */
typedef enum {
    AXIOMS_NONE,
    AXIOMS_A,
    AXIOMS_C,
    AXIOMS_AC = AXIOMS_A | AXIOMS_C,
} Axioms;

/* "A", "C" or "AC"; AXIOMS_NONE for any other text. */
Axioms axioms_parse(const char *text);
/* NULL for AXIOMS_NONE. */
const char *axioms_name(Axioms axioms);
/* TRUE if the law is A or C, of a binary symbol. */
gboolean axioms_include(const Document *document, const Law *law);
/* Those that the document declares for the symbol. */
Axioms axioms_declared(const Document *document, LggSymbol symbol);
void axioms_declare(Document *document, LggSymbol symbol, Axioms axioms);

/* Reads a natural number of at most 31 bits. */
gboolean trs_parse_number(const char *text, guint *number);
void trs_add_number(Attributes *attributes, const char *key, guint number);

/* FALSE if rewriting.h rules the value out for the key. Any value will do for an unknown key. */
gboolean trs_value_is_valid(const char *key, const char *value);
gboolean trs_replacement_map_is_valid(const char *map, guint arity);

#endif
