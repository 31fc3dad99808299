/* The format `term`: a file of terms in plain syntax, one to a line. */
#ifndef LGG_PLAIN_FORMAT_H
#define LGG_PLAIN_FORMAT_H

#include "formats/format.h"

extern const Format term_format;

/* Appends `l -> r` as a rule, `l = r` as an equation, and any other term as a term: the inverse of
 * document_item_term(). */
Item *document_add_term(Document *document, LggTerm term);

#endif
