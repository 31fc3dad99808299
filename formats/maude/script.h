/* A user's Maude file, made fit to stand before lgg's own commands. */
#ifndef LGG_MAUDE_SCRIPT_H
#define LGG_MAUDE_SCRIPT_H

#include "formats/source.h"

typedef struct {
    char *text; /* up to `quit`, with reductions and searches blanked; lines keep their numbers */
    char *last_module; /* the last that the text itself defines, or NULL */
} Script;

/* Fails on a module, comment or command that never ends, since it would swallow what follows. */
gboolean script_prepare(const Source *source, Script *script, GError **error);
void script_clear(Script *script);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Script, script_clear)

#endif
