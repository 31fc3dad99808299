/* What the fuzz targets of XTC, ARI, SMT-LIB and TPTP share. */
#ifndef LGG_TEST_CONVERSIONS_H
#define LGG_TEST_CONVERSIONS_H

#include "formats/format.h"

/* Whatever `format` reads is the same after a trip through the exchange format, and whatever the
 * four formats write of it reads back and comes out the same. `source` may be NULL. */
void fuzz_conversions(const Format *format, const Source *source);

#endif
