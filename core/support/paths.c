#include "paths.h"

#include <dlfcn.h>
#include <glib.h>
#include <string.h>

static const char prefix[] = LGG_PREFIX;
static const char plugins[] = LGG_PLUGIN_DIR;

/* The folder `below_prefix` of the installation whose bin/ or lib/ holds `file`, if it exists. */
static char *beside(const char *file, const char *below_prefix)
{
    if (!file || !g_path_is_absolute(file))
        return NULL;
    g_autofree char *path = g_build_filename(file, "..", "..", below_prefix, NULL);
    g_autofree char *folder = g_canonicalize_filename(path, NULL);
    return g_file_test(folder, G_FILE_TEST_IS_DIR) ? g_steal_pointer(&folder) : NULL;
}

/* The file that this code was loaded from: the command, or the shared library. */
static char *own_file(void)
{
    Dl_info module;

    if (dladdr(prefix, &module) && module.dli_fname && strstr(module.dli_fname, "/liblgg."))
        return g_strdup(module.dli_fname);
    return g_file_read_link("/proc/self/exe", NULL);
}

char *paths_plugins(void)
{
    g_autofree char *file = own_file();
    char *folder = NULL;

    if (g_str_has_prefix(plugins, prefix))
        folder = beside(file, plugins + strlen(prefix));
    return folder ? folder : g_strdup(plugins);
}
