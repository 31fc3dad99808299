/* The loaded plugins, for the rest of lgg. The registry owns the modules; descriptors are valid
 * until it is freed. */
#ifndef LGG_REGISTRY_H
#define LGG_REGISTRY_H

#include "core/lgg-plugin.h"

/* As lgg_registry_load(), with the shipped plugins in `folder`, as they are in a build tree. */
gboolean registry_load_from(LggRegistry *registry, const char *folder, GError **error);

guint registry_n_plugins(const LggRegistry *registry);
const LggPlugin *registry_plugin(const LggRegistry *registry, guint index);
/* The file that it came from, or NULL if it was registered in process. */
const char *registry_plugin_path(const LggRegistry *registry, guint index);

/* NULL, with an error that lists the known names, if no plugin has it. */
const LggLawType *registry_law_type(const LggRegistry *registry, const char *name, GError **error);
const LggAlgorithm *registry_algorithm(const LggRegistry *registry, const char *name,
                                       GError **error);

/* The entries of LGG_PLUGIN_PATH; release them with g_strfreev(). */
GStrv registry_search_path(void);

#endif
