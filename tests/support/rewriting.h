/* What the fuzz targets of XTC and ARI share. */
#ifndef LGG_TEST_REWRITING_H
#define LGG_TEST_REWRITING_H

#include "formats/format.h"

/* Whatever `format` reads, both formats write so that it reads back and comes out the same. */
void fuzz_rewriting(const Format *format, const char *data, gsize size);

#endif
