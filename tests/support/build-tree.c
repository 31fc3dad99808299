#include "tests/support/build-tree.h"

static char *path_under(const char *variable, const char *relative)
{
    const char *top = g_getenv(variable);

    return g_build_filename(top ? top : ".", relative, NULL);
}

char *test_source_path(const char *relative)
{
    return path_under("LGG_SRCDIR", relative);
}

char *test_build_path(const char *relative)
{
    return path_under("LGG_BUILDDIR", relative);
}
