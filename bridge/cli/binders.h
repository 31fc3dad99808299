/* For the server, until it has been moved: the search itself now takes care of binders. */
#include "formats/source.h"

typedef struct {
    gboolean linear;
    const Limits *limits;
} BinderOptions;
typedef GString Binders;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Binders, g_free)
#define binders_prepare(theory, terms, options, binders, error) ((void)(options), TRUE)
#define binders_next(binders, search, error) ((void)(binders), lgg_search_next(search, error))
