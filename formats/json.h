/* The format `json`: an answer for scripts, in the shape that docs/exchange.md gives; and any JSON
 * value as a term, which json/values.h describes. */
#ifndef LGG_JSON_H
#define LGG_JSON_H

#include "format.h"

extern const Format json_format;

/* Appends UTF-8 text as a JSON string. */
void json_append_string(GString *out, const char *text);
/* Appends the term's nodes in prefix order, with commas between them: a flat list, because JSON
 * parsers give up on deep nesting. */
void json_append_nodes(GString *out, const LggStore *store, LggTerm root);

#endif
