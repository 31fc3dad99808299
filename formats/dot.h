/* The format `dot`: each solution drawn beside the inputs, for Graphviz. A variable, and what it
 * stands for in each input, have one colour. */
#ifndef LGG_DOT_H
#define LGG_DOT_H

#include "format.h"

extern const Format dot_format;

#endif
