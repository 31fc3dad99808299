/* What a fuzz target includes. A source file is one target, and registers itself: libFuzzer drives
 * it under `make fuzz`, and `make check` replays the files in tests/fuzz/inputs/NAME/. */
#ifndef LGG_FUZZ_H
#define LGG_FUZZ_H

#include <glib.h>

/* `data` is not NUL-terminated. A target reports a fault with g_assert_true() or g_error(). */
typedef void (*FuzzFunc)(const char *data, gsize size);

void fuzz_register(const char *file, FuzzFunc target);

/* Opens the function that takes one input. */
#define FUZZ_TARGET(data, size)                                                                    \
    static void fuzz_target(const char *(data), gsize(size));                                      \
    __attribute__((constructor)) static void register_target(void)                                 \
    {                                                                                              \
        fuzz_register(__FILE__, fuzz_target);                                                      \
    }                                                                                              \
    static void fuzz_target(const char *(data), gsize(size))

#endif
