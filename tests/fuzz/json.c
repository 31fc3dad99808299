#include "formats/json.h"
#include "round-trip.h"
#include "tests/support/fuzz.h"

FUZZ_TARGET(data, size)
{
    fuzz_round_trip(&json_format, data, size);
}
