/* The format `maude`. Reading runs Maude, and with it the file; writing needs no Maude. */
#ifndef LGG_MAUDE_H
#define LGG_MAUDE_H

#include "formats/format.h"

extern const Format maude_format;

#endif
