/* lgg theories */
#include "command.h"
#include "core/theory/conformance/conformance.h"
#include "core/theory/registry.h"

static void print_plugin(Invocation *run, const LggPlugin *plugin, const char *path)
{
    GString *out = run->output->text;
    g_string_append_printf(out, "%s: %s\n", plugin->name, plugin->summary);
    for (const LggLawType *law = plugin->laws; law < plugin->laws + plugin->n_laws; law++) {
        g_string_append_printf(out, "  %-20s %s\n", law->usage, law->summary);
        if (run->options->verify && !conformance_verify(run->registry, law, out))
            run->status = STATUS_NO;
    }
    for (guint i = 0; i < plugin->n_abbreviations; i++) {
        const LggAbbreviation *abbreviation = plugin_abbreviation(plugin, i);
        g_string_append_printf(out, "  %-20s %s\n", abbreviation->usage, abbreviation->laws);
    }
    for (guint i = 0; i < plugin->n_algorithms; i++)
        g_string_append_printf(out, "  --algorithm %-8s %s\n", plugin->algorithms[i].name,
                               plugin->algorithms[i].summary);
    if (path)
        g_string_append_printf(out, "  from %s\n", path);
}

static gboolean is_on_plugin_path(const char *path)
{
    g_auto(GStrv) folders = registry_search_path();
    for (char **folder = folders; path && *folder; folder++)
        if (**folder && g_str_has_prefix(path, *folder))
            return TRUE;
    return FALSE;
}

gboolean command_theories(Invocation *run, GError **error)
{
    if (run->options->arguments->len > 0)
        return usage_error(error, "theories takes no arguments");
    const LggRegistry *registry = invocation_registry(run, error);
    if (!registry)
        return FALSE;
    for (guint i = 0; i < registry_n_plugins(registry); i++) {
        const char *path = registry_plugin_path(registry, i);
        print_plugin(run, registry_plugin(registry, i), is_on_plugin_path(path) ? path : NULL);
    }
    return TRUE;
}
