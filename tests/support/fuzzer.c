/* Gives libFuzzer the target that LGG_FUZZ_TARGET names. */
#include "tests/support/fuzz.h"

#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static FuzzFunc chosen;

void fuzz_register(const char *file, FuzzFunc target)
{
    g_autofree char *wanted = g_strconcat("/", g_getenv("LGG_FUZZ_TARGET"), ".c", NULL);

    if (g_str_has_suffix(file, wanted))
        chosen = target;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (!chosen)
        g_error("LGG_FUZZ_TARGET names no file of tests/fuzz");
    chosen((const char *)data, size);
    return 0;
}
