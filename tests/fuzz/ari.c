#include "formats/ari/ari.h"
#include "tests/support/fuzz.h"
#include "tests/support/rewriting.h"

FUZZ_TARGET(data, size)
{
    fuzz_rewriting(&ari_format, data, size);
}
