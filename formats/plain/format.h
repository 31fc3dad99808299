/* The format `term`: a file of terms in plain syntax, one to a line. */
#ifndef LGG_PLAIN_FORMAT_H
#define LGG_PLAIN_FORMAT_H

#include "formats/format.h"

extern const Format term_format;

#endif
