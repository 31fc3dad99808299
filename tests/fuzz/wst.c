#include "formats/wst/wst.h"
#include "tests/support/conversions.h"
#include "tests/support/fuzz.h"

FUZZ_TARGET(data, size)
{
    g_autoptr(Source) source = source_new("input", data, size, NULL, NULL);
    fuzz_conversions(&wst_format, source);
}
