/* An edition of a library: some patterns, and the items as they are written with them.
 *
 * The bodies of the patterns are mined along with the items, so a pattern may come to use one that
 * was found later. No pattern uses itself, even through others. */
#ifndef LGG_MINE_EDITION_H
#define LGG_MINE_EDITION_H

#include "uses.h"

/* Zeroed, it is empty. */
typedef struct {
    Handles terms; /* the items, and then the body of each pattern; all normal */
    Handles heads; /* by pattern: its symbol applied to its parameters */
    gint64 size;   /* of all `terms` */
} Edition;

void edition_clear(Edition *edition);
void edition_copy(Edition *edition, const Edition *from);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Edition, edition_clear)

static inline gsize edition_n_items(const Edition *edition)
{
    return edition->terms.length - edition->heads.length;
}

static inline LggTerm edition_body(const Edition *edition, gsize pattern)
{
    return edition->terms.items[edition_n_items(edition) + pattern];
}

/* Appends the numbers of the patterns, each after those that it uses. FALSE if there is a cycle. */
gboolean edition_order(const Edition *edition, const LggStore *store, Handles *order);

/* The normal form of `body` with normal `values`, which do not point into the store, for the
 * parameters in `head`. Unlike theory_substitute(), it does not walk the values. */
LggTerm pattern_instance(LggTheory *theory, LggTerm head, LggTerm body, const LggTerm *values);

/* The tools that change editions. It borrows the corpus and the budget. */
typedef struct {
    Corpus *corpus;
    Budget *budget;
    Matches matches;
    Sketch sketch;
    Uses uses;
    Handles surveyed; /* the terms of the corpus's last survey */
    Handles images;   /* by term */
} Editor;

void editor_init(Editor *editor, Corpus *corpus, Budget *budget);
void editor_clear(Editor *editor);

/* Makes the corpus that of `terms`, unless it is already. */
void editor_survey(Editor *editor, const Handles *terms);

/* Adds the pattern and uses it wherever it can. FALSE, with nothing changed, if that saves nothing.
 */
gboolean editor_add(Editor *editor, Edition *edition, const Steps *steps);

/* Uses one of the edition's patterns where it now matches and did not before. */
void editor_reuse(Editor *editor, Edition *edition, gsize pattern);

/* Removes a pattern, and puts its body in place of its uses. */
void editor_remove(Editor *editor, Edition *edition, gsize pattern);

/* Estimates, for each pattern, by how much the edition would grow without it. */
void editor_estimate_savings(Editor *editor, const Edition *edition, gint64 *savings);

/* The same exactly, at the cost of removing each. It leaves the edition surveyed. */
void editor_count_savings(Editor *editor, const Edition *edition, gint64 *savings);

/* The pattern that saves least, of one or more. Sets `saving`, unless NULL, to its estimate. */
gsize editor_weakest_pattern(Editor *editor, const Edition *edition, gint64 *saving);

#endif
