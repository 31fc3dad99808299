/* What Maude prints under `set print mixfix off`, read into a store of its own.
 *
 * Every operator becomes a symbol named by its token, backquotes included. Most replies are terms
 * of META-LEVEL, whose leaves are quoted identifiers. */
#ifndef LGG_MAUDE_REPLY_H
#define LGG_MAUDE_REPLY_H

#include "core/terms/store.h"

/* Reads the term at `*text` and moves past it. Sort qualifications, as in `(t).S`, are dropped.
 * LGG_NO_TERM if it is malformed. */
LggTerm reply_read(LggStore *replies, const char **text);

static inline const char *reply_name(const LggStore *replies, LggTerm term)
{
    return term_head(replies, term)->name;
}

/* TRUE if the term has this operator over this many arguments. */
gboolean reply_is(const LggStore *replies, LggTerm term, const char *name, guint n_args);

/* Appends the members of a list or set of META-LEVEL, which may be empty or a lone member. */
void reply_members(const LggStore *replies, LggTerm collection, Handles *members);

/* A quoted identifier without its quote. */
const char *reply_identifier(const LggStore *replies, LggTerm term);

/* The value of a natural number, printed as a tower; it saturates. */
guint reply_number(const LggStore *replies, LggTerm term);

/* Sets an error about a part of a reply, and returns FALSE. */
gboolean reply_unexpected(const char *what, const char *name, GError **error);

#endif
