/* The format `json`: an answer for scripts, in the shape that docs/exchange.md gives. */
#ifndef LGG_JSON_H
#define LGG_JSON_H

#include "format.h"

extern const Format json_format;

#endif
