#include "registry.h"

#include "core/support/paths.h"
#include "core/support/vector.h"

#include <dlfcn.h>
#include <gmodule.h>

typedef struct {
    LggPlugin *plugin; /* a copy, with zeros for the fields that are newer than the plugin */
    GModule *module;   /* NULL, like the path, for a plugin registered in process */
    char *path;
} Entry;

struct LggRegistry {
    VECTOR(Entry) entries;
};

LggRegistry *lgg_registry_new(void)
{
    return g_new0(LggRegistry, 1);
}

void lgg_registry_free(LggRegistry *registry)
{
    if (!registry)
        return;
    for (gsize i = 0; i < registry->entries.length; i++) {
        g_clear_pointer(&registry->entries.items[i].module, g_module_close);
        g_free(registry->entries.items[i].path);
        g_free(registry->entries.items[i].plugin);
    }
    vector_clear(&registry->entries);
    g_free(registry);
}

guint registry_n_plugins(const LggRegistry *registry)
{
    return (guint)registry->entries.length;
}

const LggPlugin *registry_plugin(const LggRegistry *registry, guint index)
{
    return registry->entries.items[index].plugin;
}

const char *registry_plugin_path(const LggRegistry *registry, guint index)
{
    return registry->entries.items[index].path;
}

/* Names */

typedef enum {
    LAWS,
    ABBREVIATIONS,
    ALGORITHMS,
} Section;

static const char builtin_algorithm[] = "exact";

const LggAbbreviation *plugin_abbreviation(const LggPlugin *plugin, guint index)
{
    return G_STRUCT_MEMBER_P(plugin->abbreviations, (gsize)index * plugin->abbreviations->size);
}

const LggStatement *plugin_statement(const LggPlugin *plugin, guint index)
{
    return G_STRUCT_MEMBER_P(plugin->statements, (gsize)index * plugin->statements->size);
}

static guint n_names(const LggPlugin *plugin, Section section)
{
    if (section == ABBREVIATIONS)
        return plugin->n_abbreviations;
    return section == LAWS ? plugin->n_laws : plugin->n_algorithms;
}

static const char *name_at(const LggPlugin *plugin, Section section, guint index)
{
    if (section == ABBREVIATIONS)
        return plugin_abbreviation(plugin, index)->name;
    return section == LAWS ? plugin->laws[index].name : plugin->algorithms[index].name;
}

static const LggPlugin *find(const LggRegistry *registry, Section section, const char *name,
                             guint *index)
{
    for (guint p = 0; p < registry_n_plugins(registry); p++) {
        const LggPlugin *plugin = registry_plugin(registry, p);
        for (*index = 0; *index < n_names(plugin, section); ++*index)
            if (g_str_equal(name_at(plugin, section, *index), name))
                return plugin;
    }
    return NULL;
}

static char *known_names(const LggRegistry *registry, Section section)
{
    GString *names = g_string_new(section == ALGORITHMS ? builtin_algorithm : "");
    for (guint p = 0; p < registry_n_plugins(registry); p++) {
        const LggPlugin *plugin = registry_plugin(registry, p);
        for (guint i = 0; i < n_names(plugin, section); i++)
            g_string_append_printf(names, "%s%s", names->len ? ", " : "",
                                   name_at(plugin, section, i));
    }
    return g_string_free(names, FALSE);
}

const LggLawType *registry_law_type(const LggRegistry *registry, const char *name, GError **error)
{
    guint index = 0;
    const LggPlugin *plugin = find(registry, LAWS, name, &index);
    if (plugin)
        return &plugin->laws[index];
    g_autofree char *known = known_names(registry, LAWS);
    g_autofree char *more = known_names(registry, ABBREVIATIONS);
    g_set_error(error, LGG_ERROR, LGG_ERROR_THEORY, "unknown theory '%s'; %s%s%s%s", name,
                *known ? "the loaded plugins declare " : "no plugin was found: see LGG_PLUGIN_PATH",
                known, *more ? ", " : "", more);
    return NULL;
}

gboolean registry_law_may_open(const LggRegistry *registry, const LggLawType *type)
{
    guint index = 0;
    return find(registry, LAWS, type->name, &index)->size > offsetof(LggPlugin, statements);
}

const char *registry_law_equations(const LggRegistry *registry, const LggLawType *type)
{
    guint index = 0;
    const LggPlugin *plugin = find(registry, LAWS, type->name, &index);
    for (guint i = 0; i < plugin->n_statements; i++)
        if (g_str_equal(plugin_statement(plugin, i)->law, type->name))
            return plugin_statement(plugin, i)->equations;
    return NULL;
}

const LggAbbreviation *registry_abbreviation(const LggRegistry *registry, const char *name)
{
    guint index = 0;
    if (find(registry, LAWS, name, &index))
        return NULL;
    const LggPlugin *plugin = find(registry, ABBREVIATIONS, name, &index);
    return plugin ? plugin_abbreviation(plugin, index) : NULL;
}

const LggAlgorithm *registry_algorithm(const LggRegistry *registry, const char *name,
                                       GError **error)
{
    guint index = 0;
    const LggPlugin *plugin = find(registry, ALGORITHMS, name, &index);
    if (plugin)
        return &plugin->algorithms[index];
    g_autofree char *known = known_names(registry, ALGORITHMS);
    g_set_error(error, LGG_ERROR, LGG_ERROR_USAGE, "unknown algorithm '%s'; choose from %s", name,
                known);
    return NULL;
}

/* Registering */

static G_GNUC_PRINTF(2, 3) gboolean refuse(GError **error, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_propagate_error(error, g_error_new_valist(LGG_ERROR, LGG_ERROR_PLUGIN, format, args));
    va_end(args);
    return FALSE;
}

static gboolean check_names(const LggRegistry *registry, const LggPlugin *plugin, Section section,
                            GError **error)
{
    const char *noun = section == ALGORITHMS ? "algorithm" : "theory";
    for (guint i = 0; i < n_names(plugin, section); i++) {
        const char *name = name_at(plugin, section, i);
        if (!name || !*name)
            return refuse(error, "plugin '%s' has a nameless %s", plugin->name, noun);
        guint index = 0;
        const LggPlugin *owner = find(registry, section, name, &index);
        for (guint j = 0; j < i; j++)
            if (g_str_equal(name_at(plugin, section, j), name))
                owner = plugin;
        if (owner || (section == ALGORITHMS && g_str_equal(name, builtin_algorithm)))
            return refuse(error, "plugin '%s' declares the %s '%s', a duplicate of that of '%s'",
                          plugin->name, noun, name, owner ? owner->name : "lgg");
    }
    return TRUE;
}

static gboolean check_parts(const LggPlugin *plugin, GError **error)
{
    for (guint i = 0; i < plugin->n_laws; i++) {
        const LggLawType *law = &plugin->laws[i];
        gboolean has_operand = law->effect == LGG_EFFECT_ERASE || law->effect == LGG_EFFECT_VANISH;
        gboolean binary = law->shape || has_operand || law->effect == LGG_EFFECT_MERGE;
        gboolean arity_fits = binary ? law->arity == 2 : law->arity > 0;
        if (law->shape == LGG_SHAPE_VARIADIC)
            arity_fits = law->arity == 0 && !law->reduce && !law->split;
        if (!law->usage || !law->summary || !(arity_fits || law_type_is_equation(law)) ||
            (has_operand && law->n_operands != 1))
            return refuse(error,
                          "plugin '%s': '%s' lacks a usage or summary, or its arity or "
                          "operands do not fit its shape or effect",
                          plugin->name, law->name);
    }
    for (guint i = 0; i < plugin->n_abbreviations; i++) {
        const LggAbbreviation *abbreviation = plugin_abbreviation(plugin, i);
        if (!abbreviation->usage || !abbreviation->laws)
            return refuse(error, "plugin '%s': '%s' lacks a usage or its laws", plugin->name,
                          abbreviation->name);
    }
    for (guint i = 0; i < plugin->n_algorithms; i++) {
        const LggAlgorithm *algorithm = &plugin->algorithms[i];
        if (!algorithm->summary || !algorithm->start || !algorithm->next || !algorithm->free)
            return refuse(error, "plugin '%s': the algorithm '%s' lacks a summary or a callback",
                          plugin->name, algorithm->name);
    }
    return TRUE;
}

static gboolean check_statements(const LggPlugin *plugin, GError **error)
{
    if (plugin->n_statements &&
        (!plugin->statements || plugin->statements->size < sizeof(LggStatement)))
        return refuse(error, "plugin '%s': its statements lack their size", plugin->name);
    for (guint i = 0; i < plugin->n_statements; i++) {
        const LggStatement *statement = plugin_statement(plugin, i);
        gboolean known = FALSE;
        for (guint k = 0; statement->law && k < plugin->n_laws; k++)
            known |= g_str_equal(plugin->laws[k].name, statement->law);
        if (!known || !statement->equations)
            return refuse(error,
                          "plugin '%s': a statement lacks its equations or names none of the laws",
                          plugin->name);
    }
    return TRUE;
}

static gboolean check_plugin(const LggRegistry *registry, const LggPlugin *plugin, GError **error)
{
    if (plugin->size < offsetof(LggPlugin, abbreviations) || !plugin->name || !plugin->summary ||
        (plugin->n_laws && !plugin->laws) || (plugin->n_algorithms && !plugin->algorithms))
        return refuse(error,
                      "the plugin's descriptor lacks its size, name, summary, laws or algorithms");
    if (plugin->n_abbreviations &&
        (!plugin->abbreviations || plugin->abbreviations->size < sizeof(LggAbbreviation)))
        return refuse(error, "plugin '%s': its abbreviations lack their size", plugin->name);
    for (guint i = 0; i < registry_n_plugins(registry); i++)
        if (g_str_equal(registry_plugin(registry, i)->name, plugin->name))
            return refuse(error, "duplicate plugin name '%s': one is already loaded", plugin->name);
    return check_names(registry, plugin, LAWS, error) &&
           check_names(registry, plugin, ABBREVIATIONS, error) &&
           check_names(registry, plugin, ALGORITHMS, error) && check_parts(plugin, error) &&
           check_statements(plugin, error);
}

gboolean lgg_registry_add(LggRegistry *registry, const LggPlugin *plugin, GError **error)
{
    if (!plugin)
        return refuse(error, "the plugin has no descriptor");
    if (plugin->abi != LGG_PLUGIN_ABI)
        return refuse(error, "the plugin has ABI version %u, and this lgg needs version %u",
                      plugin->abi, LGG_PLUGIN_ABI);
    g_autofree LggPlugin *copy = g_new0(LggPlugin, 1);
    memcpy(copy, plugin, MIN(plugin->size, sizeof *copy));
    if (!check_plugin(registry, copy, error))
        return FALSE;
    vector_push(&registry->entries, (Entry){.plugin = g_steal_pointer(&copy)});
    return TRUE;
}

/* Loading */

static gboolean adopt(LggRegistry *registry, GModule *module, const char *path, GError **error)
{
    const LggPlugin *(*describe)(void) = NULL;
    if (!g_module_symbol(module, "lgg_plugin_describe", (gpointer *)&describe))
        return refuse(error, "no entry point: it does not define lgg_plugin_describe()");
    if (!lgg_registry_add(registry, describe(), error))
        return FALSE;
    vector_last(&registry->entries).module = module;
    vector_last(&registry->entries).path = g_strdup(path);
    return TRUE;
}

static gboolean load_file(LggRegistry *registry, const char *path, GError **error)
{
    GModule *module = g_module_open(path, G_MODULE_BIND_LOCAL);
    if (!module)
        return refuse(error, "cannot load plugin %s: %s", path, g_module_error());
    /* The same file, reached by a second path, is no duplicate. */
    gboolean known = FALSE;
    for (gsize i = 0; i < registry->entries.length; i++)
        known |= registry->entries.items[i].module == module;
    if (!known && adopt(registry, module, path, error))
        return TRUE;
    g_module_close(module);
    if (!known)
        g_prefix_error(error, "cannot load plugin %s: ", path);
    return known;
}

static gint compare_paths(gconstpointer one, gconstpointer other)
{
    return strcmp(*(const char *const *)one, *(const char *const *)other);
}

/* A relative folder is skipped, since it would run code from wherever lgg happens to start. */
static gboolean load_folder(LggRegistry *registry, const char *folder, GError **error)
{
    g_autoptr(GDir) dir = g_path_is_absolute(folder) ? g_dir_open(folder, 0, NULL) : NULL;
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    for (const char *name = NULL; dir && (name = g_dir_read_name(dir));)
        if (g_str_has_suffix(name, ".so"))
            g_ptr_array_add(paths, g_build_filename(folder, name, NULL));
    g_ptr_array_sort(paths, compare_paths);
    for (guint i = 0; i < paths->len; i++)
        if (!load_file(registry, paths->pdata[i], error))
            return FALSE;
    return TRUE;
}

/* Plugins take lgg's functions from their host, which may have opened the library privately. */
static void publish_own_symbols(void)
{
    Dl_info self;
    if (!dladdr(builtin_algorithm, &self) || !strstr(self.dli_fname, "/liblgg."))
        return;
    void *handle = dlopen(self.dli_fname, RTLD_NOW | RTLD_NOLOAD | RTLD_GLOBAL);
    if (handle)
        dlclose(handle);
}

GStrv registry_search_path(void)
{
    const char *path = g_getenv("LGG_PLUGIN_PATH");
    return g_strsplit(path ? path : "", G_SEARCHPATH_SEPARATOR_S, 0);
}

gboolean registry_load_from(LggRegistry *registry, const char *folder, GError **error)
{
    publish_own_symbols();
    g_auto(GStrv) folders = registry_search_path();
    gboolean loaded = load_folder(registry, folder, error);
    for (guint i = 0; loaded && folders[i]; i++)
        loaded = load_folder(registry, folders[i], error);
    return loaded;
}

gboolean lgg_registry_load(LggRegistry *registry, GError **error)
{
    g_autofree char *folder = paths_plugins();
    return registry_load_from(registry, folder, error);
}
