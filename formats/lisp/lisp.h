/* The format `lisp`: bare S-expressions with ?x variables, and rules as egg and Ruler write them.
 *
 * There is no signature. A list that begins with an atom applies that atom to the rest. Numbers and
 * strings are constants named as they are spelled, as in plain syntax. */
#ifndef LGG_LISP_H
#define LGG_LISP_H

#include "formats/format.h"

extern const Format lisp_format;

#endif
