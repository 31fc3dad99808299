#include "formats/lisp/lisp.h"
#include "round-trip.h"
#include "tests/support/fuzz.h"

FUZZ_TARGET(data, size)
{
    fuzz_round_trip(&lisp_format, data, size);
}
