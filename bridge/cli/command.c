#include "command.h"

#include <stdio.h>

/* The plugins of the build tree that this program lies in; NULL if it is installed. */
static char *uninstalled_plugins(void)
{
    g_autofree char *program = g_file_read_link("/proc/self/exe", NULL);
    if (!program)
        return NULL;
    g_autofree char *tree = g_path_get_dirname(program);
    g_autofree char *marker = g_build_filename(tree, "config.status", NULL);
    if (!g_file_test(marker, G_FILE_TEST_IS_REGULAR))
        return NULL;
    g_autofree char *folder = g_build_filename(tree, "plugins", ".libs", NULL);
    return g_file_test(folder, G_FILE_TEST_IS_DIR) ? g_steal_pointer(&folder) : NULL;
}

/* The library passes over these without a word. */
static void warn_of_ignored_folders(void)
{
    g_auto(GStrv) folders = registry_search_path();
    for (char **folder = folders; *folder; folder++)
        if (**folder && (!g_path_is_absolute(*folder) || !g_file_test(*folder, G_FILE_TEST_IS_DIR)))
            fprintf(stderr,
                    "lgg: warning: ignored '%s' on LGG_PLUGIN_PATH: not an absolute folder\n",
                    *folder);
}

const LggRegistry *invocation_registry(Invocation *run, GError **error)
{
    if (run->registry)
        return run->registry;
    warn_of_ignored_folders();
    g_autoptr(LggRegistry) registry = lgg_registry_new();
    g_autofree char *folder = uninstalled_plugins();
    if (folder ? registry_load_from(registry, folder, error) : lgg_registry_load(registry, error))
        run->registry = g_steal_pointer(&registry);
    return run->registry;
}

void invocation_warn(Invocation *run)
{
    g_auto(GStrv) warnings = run->input ? lgg_input_take_warnings(run->input) : NULL;
    for (char **warning = warnings; warning && *warning; warning++)
        fprintf(stderr, "lgg: warning: %s\n", *warning);
}

void invocation_note(Invocation *run, const char *format, ...)
{
    invocation_warn(run);
    if (run->options->quiet)
        return;
    va_list args;
    va_start(args, format);
    g_autofree char *line = g_strdup_vprintf(format, args);
    va_end(args);
    fprintf(stderr, "lgg: %s\n", line);
}
