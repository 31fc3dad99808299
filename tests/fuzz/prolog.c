#include "formats/prolog/prolog.h"
#include "round-trip.h"
#include "tests/support/fuzz.h"

FUZZ_TARGET(data, size)
{
    fuzz_round_trip(&prolog_format, data, size);
}
