#include "formats/xtc/xtc.h"
#include "tests/support/fuzz.h"
#include "tests/support/rewriting.h"

FUZZ_TARGET(data, size)
{
    fuzz_rewriting(&xtc_format, data, size);
}
