/* The leaves that stand in a chart for variables that may occur twice, each named after its row.
 *
 * A cell is a row with its most specific patterns, and the root is that of the inputs. Names are
 * held fixed in matching, so patterns that differ in one cannot be compared, and cells grow large.
 * Yet where the inputs are much alike, nearly all names come from aligning equal parts crosswise,
 * and lose in the end: f(a,b) against itself gives f(a,b), but also f(N1,N2) for (a,b) and (b,a).
 *
 * So a name is at first tentative: patterns are compared by their images, in which it is replaced
 * by one of its entries. Then f(N1,N2) is f(a,b), and goes. This is safe if the root ends up
 * without tentative names. For any generalization is more general than its image, which is more
 * general than the image of some pattern at the root, which is that pattern itself. Otherwise the
 * names that reached the root are confirmed, and the chart is filled again. */
#ifndef LGG_NAMES_H
#define LGG_NAMES_H

#include "core/engine/rows/antichain.h"

/* Set `problem` and `tentative`, and zero the rest. */
typedef struct {
    const Problem *problem;
    gboolean tentative; /* new names are */

    Tuples rows;           /* by name: two entries and a serial number */
    Tuples pairs;          /* of those entries, each with a status: */
    Handles statuses;      /* the input whose entry is the image, or 2 once it is confirmed */
    HandleMap numbers;     /* tentative leaf -> its row, from 1 */
    HandleMap revised[2];  /* by input: the subterms that hold an entry whose status has changed */
    Comparison comparison; /* a pattern's penalty is its number of tentative names */
    guint n_revisions;
} Names;

void names_clear(Names *names);

/* The leaf for a row. Names that are only told apart within one list have a `serial`. */
LggTerm names_leaf(Names *names, LggTerm left, LggTerm right, guint32 serial, Sort sort);

/* For the row (t,u) or (u,t) of a constant and a unit of f: the product f(N,M) of the names of
 * these two rows is dropped in this filling for the pattern t. That is so while they are tentative.
 * They share one status, so both are replaced by the entry of the same input, and the image is
 * f(t,u) or f(u,t), which is t. Of two patterns with one image, that with fewer tentative names
 * stays. */
gboolean names_lose_to_pair(Names *names, LggTerm left, LggTerm right);

/* How to compare `pattern` with earlier ones, or NULL for as they are. */
const Comparison *names_comparison(Names *names, LggTerm pattern);

/* The row in which both entries are `term` needs no other pattern than `term`. That is so while all
 * names in it stand for their left entries, for then `term` is an instance of every image. */
gboolean names_keep_whole(const Names *names, LggTerm term);

/* Changes the status of the tentative names in `patterns`. FALSE if there are none. */
gboolean names_revise(Names *names, const Handles *patterns);

#endif
