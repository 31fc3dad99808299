/* Expands a declaration into basic laws. An abbreviation is read when it is used, because it may
 * name the laws of a plugin that is loaded after its own. */
#include "registry.h"

GStrv split_call(const char *call)
{
    GStrv words = g_strsplit_set(call, "(,) ", 0);
    guint kept = 0;
    for (char **word = words; *word; word++) {
        if (**word)
            words[kept++] = *word;
        else
            g_free(*word);
    }
    words[kept] = NULL;
    return words;
}

static gboolean find_parameter(GStrv parameters, const char *name, guint *index)
{
    for (*index = 0; parameters[*index]; ++*index)
        if (g_str_equal(parameters[*index], name))
            return TRUE;
    return FALSE;
}

static gboolean add_law(const LggRegistry *registry, GStrv parameters, GStrv call,
                        Expansion *expansion)
{
    const LggLawType *type = registry_law_type(registry, call[0], NULL);
    if (!type || g_strv_length(call) != 2 + type->n_operands ||
        type->n_operands >= MOST_ARGUMENTS || expansion->n_laws == MOST_EXPANDED)
        return FALSE;
    BasicLaw *law = &expansion->laws[expansion->n_laws++];
    law->type = type;
    for (guint i = 0; i <= type->n_operands; i++)
        if (!find_parameter(parameters, call[1 + i], &law->args[i]))
            return FALSE;
    expansion->arities[law->args[0]] = type->arity;
    return TRUE;
}

static gboolean expand_abbreviation(const LggRegistry *registry,
                                    const LggAbbreviation *abbreviation, Expansion *expansion)
{
    g_auto(GStrv) usage = split_call(abbreviation->usage);
    g_auto(GStrv) calls = g_strsplit(abbreviation->laws, ")", 0);
    *expansion = (Expansion){.usage = abbreviation->usage, .n_args = g_strv_length(usage) - 1};
    if (expansion->n_args > MOST_ARGUMENTS)
        return FALSE;
    for (char **text = calls; *text; text++) {
        g_auto(GStrv) call = split_call(*text);
        if (call[0] && !add_law(registry, usage + 1, call, expansion))
            return FALSE;
    }
    return expansion->n_laws > 0;
}

static gboolean expand_law(const LggLawType *type, Expansion *expansion)
{
    /* Only the parts in use are set: a file may hold very many declarations. */
    expansion->usage = type->usage;
    expansion->n_args = 1 + type->n_operands;
    expansion->n_laws = 1;
    expansion->laws[0].type = type;
    for (guint i = 0; i < MIN(expansion->n_args, MOST_ARGUMENTS); i++) {
        expansion->arities[i] = i == 0 ? type->arity : 0;
        expansion->laws[0].args[i] = i;
    }
    return expansion->n_args <= MOST_ARGUMENTS;
}

gboolean registry_expand(const LggRegistry *registry, const char *name, Expansion *expansion,
                         GError **error)
{
    const LggAbbreviation *abbreviation = registry_abbreviation(registry, name);
    if (abbreviation) {
        if (expand_abbreviation(registry, abbreviation, expansion))
            return TRUE;
        g_set_error(error, LGG_ERROR, LGG_ERROR_PLUGIN,
                    "%s stands for %s, which the loaded plugins do not declare in this form",
                    abbreviation->usage, abbreviation->laws);
        return FALSE;
    }
    const LggLawType *type = registry_law_type(registry, name, error);
    if (!type || expand_law(type, expansion))
        return type != NULL;
    g_set_error(error, LGG_ERROR, LGG_ERROR_PLUGIN, "%s has more than %d arguments", type->usage,
                MOST_ARGUMENTS);
    return FALSE;
}
