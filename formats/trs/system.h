/* A document of any origin, made ready for the XTC, ARI or WST writer. */
#ifndef LGG_TRS_SYSTEM_H
#define LGG_TRS_SYSTEM_H

#include "formats/rename.h"
#include "values.h"

/* What a format holds, and how it spells terms. */
typedef struct {
    Spelling spelling;
    gboolean has_equations; /* those of a rewrite system are kept; any others become rules */

    /* Whether the format has a place for an attribute, or for the items of a role. */
    gboolean (*holds)(const Document *document, const char *key, gboolean of_document);

    /* Appends a term without arguments whole, and of any other what comes before them. */
    void (*open_term)(GString *out, const Symbol *head, const char *name);
    const char *before_argument, *after_argument, *close_term;
    const char *between_arguments; /* or NULL */
} SystemFormat;

/* The document has only rules, queries and the equations that the format has, over variables and
 * declared functions at their arities, and its attributes have valid values. */
typedef struct {
    const Document *document;
    const SystemFormat *format;
    const FormatContext *context;
    Names *names;
    gboolean has_theories, has_replacement_maps, has_conditions;
    gboolean has_sorts; /* they are to be written, as `written_sort` maps them */
    Handles written_sort;

    Spelling spelling;
    Document *translated; /* `document`, if the system owns that */
    GPtrArray *openings;  /* symbol -> what open_term() gave */
    Handles path;
} System;

/* Warns of all that `format` cannot hold. NULL on error. Borrows its arguments. */
System *system_new(const Document *document, const SystemFormat *format,
                   const FormatContext *context, GError **error);
void system_free(System *system);

void system_append_term(System *system, GString *out, LggTerm term);

static inline gboolean item_has_role(const Item *item, const char *role)
{
    return g_strcmp0(item->role, role) == 0;
}

/* Steps of system_new(). */

/* Decides whether sorts are written. Fails if a rule would then apply more widely. */
gboolean system_settle_sorts(System *system, GError **error);
/* Fails on an attribute whose value is not valid, and on a role that cannot be left out. */
gboolean system_report_losses(const System *system, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(System, system_free)

#endif
