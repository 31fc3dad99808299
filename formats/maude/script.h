/* What Maude must be told of a user's file for one of its modules.
 *
 * lgg follows `load` itself, so that no file's commands run. Only the files of Maude's own library
 * are left to Maude. Maude then gets just the modules and views that the wanted module needs, so a
 * fault in any other does no harm, and whatever Maude objects to bears on the wanted one. */
#ifndef LGG_MAUDE_SCRIPT_H
#define LGG_MAUDE_SCRIPT_H

#include "formats/format.h"
#include "piece.h"

/* Zero it first. It borrows the first source, and owns the rest. */
typedef struct {
    VECTOR(Piece) pieces; /* in the order in which Maude would meet them */
    GPtrArray *loaded;    /* the sources of the other files */
    Handles chosen;       /* the indices of the pieces that script_compose() wrote */
    Handles lines;        /* for each of those, the number of lines before it */
} Script;

/* `folder` is where `load` looks first. If it is NULL, no other file is opened. */
gboolean script_read(Script *script, const Source *source, const char *folder,
                     const FormatContext *context, GError **error);
void script_clear(Script *script);

/* The last module of `source` itself, or else of any file, or NULL. */
const Piece *script_last_module(const Script *script, const Source *source);
/* The names of all modules, with commas between. Release it with g_free(). */
char *script_list_modules(const Script *script);

/* Appends the pieces that are needed for the modules and views with these names. */
void script_compose(Script *script, const Spans *names, GString *out);
/* The piece that has this line, from 0, of the composed text, or NULL. `*offset` becomes the place
 * of that line in the piece's source. */
const Piece *script_locate(const Script *script, guint64 line, gsize *offset);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Script, script_clear)

#endif
