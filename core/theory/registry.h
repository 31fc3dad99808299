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

/* The law whose two operands are the sides of an equation, about a symbol of any arity. */
static inline gboolean law_type_is_equation(const LggLawType *type)
{
    return type->arity == 0 && type->n_operands == 2 && !type->shape;
}

/* NULL if there is none, or a law has the name. */
const LggAbbreviation *registry_abbreviation(const LggRegistry *registry, const char *name);
/* Steps through the array by the size that the plugin was built with. */
const LggAbbreviation *plugin_abbreviation(const LggPlugin *plugin, guint index);

const LggStatement *plugin_statement(const LggPlugin *plugin, guint index);

/* The law comes from a plugin that was built when lgg_splits_open() existed. */
gboolean registry_law_may_open(const LggRegistry *registry, const LggLawType *type);
/* The text of the equations that the law states, or NULL. */
const char *registry_law_equations(const LggRegistry *registry, const LggLawType *type);

/* The name and then the arguments of a call such as "unit(f,u)". Release it with g_strfreev(). */
GStrv split_call(const char *call);

enum {
    MOST_ARGUMENTS = 16, /* of a declaration */
    MOST_EXPANDED = 16,  /* laws of an abbreviation */
};

/* One law of a declaration. Its symbol, and then each of its operands, is an argument of the
 * declaration, given by its index. */
typedef struct {
    const LggLawType *type;
    guint args[MOST_ARGUMENTS];
} BasicLaw;

/* What a declaration such as acu(f,u) or absorb(f,e) takes, and the laws that it stands for. */
typedef struct {
    const char *usage;
    guint n_args;
    guint arities[MOST_ARGUMENTS]; /* of the symbol that an argument names; 0 if it is a term */
    guint n_laws;
    BasicLaw laws[MOST_EXPANDED]; /* in the order to declare them */
} Expansion;

/* Describes the law or abbreviation `name`. Fails as registry_law_type() does. */
gboolean registry_expand(const LggRegistry *registry, const char *name, Expansion *expansion,
                         GError **error);

/* The entries of LGG_PLUGIN_PATH; release them with g_strfreev(). */
GStrv registry_search_path(void);

#endif
