#include "core/theory/registry.h"
#include "tests/support/build-tree.h"

const LggRegistry *test_registry(void)
{
    static LggRegistry *registry;

    if (!registry) {
        g_autoptr(GError) error = NULL;
        g_autofree char *folder = test_build_path("plugins/.libs");

        registry = lgg_registry_new();
        if (!registry_load_from(registry, folder, &error))
            g_error("%s", error->message);
    }
    return registry;
}
