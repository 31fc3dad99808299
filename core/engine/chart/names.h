/* The leaves that stand in a chart for variables that may occur twice.
 *
 * Where the inputs are much alike, nearly all such variables come from aligning equal parts
 * crosswise, and vanish in the end. So a name is at first presumed idle: patterns are compared as
 * if it were one of its entries. If no presumed name is left at the root, then every generalization
 * has an instance there. Otherwise those names are woken, and the chart is filled again. */
#ifndef LGG_NAMES_H
#define LGG_NAMES_H

#include "core/engine/rows/antichain.h"

/* Set `problem` and `presuming`, and zero the rest. */
typedef struct {
    const Problem *problem;
    gboolean presuming;

    Tuples rows;          /* two entries and a serial number */
    Tuples stances;       /* those two entries, in the order that shares a stance... */
    Handles sides;        /* ...and the entry that they are taken for, or 2 once woken */
    HandleMap numbers;    /* presumed leaf -> its row, from 1 */
    HandleMap stirred[2]; /* by input: the subterms that hold an entry of a name that has moved */
    Lens lens;
    guint n_revisions;
} Names;

void names_clear(Names *names);

/* The leaf for a row. Names that are only told apart within one list have a `serial`. */
LggTerm names_leaf(Names *names, LggTerm left, LggTerm right, guint32 serial, Sort sort);
gboolean names_are_presumed(Names *names, LggTerm left, LggTerm right);

/* How to compare `pattern` with earlier ones, or NULL for as they are. */
const Lens *names_lens(Names *names, LggTerm pattern);

/* The row in which both entries are `term` has no pattern that `term` does not outdo. */
gboolean names_leave_alone(const Names *names, LggTerm term);

/* Moves the presumed names in `patterns` on. FALSE if there are none. */
gboolean names_revise(Names *names, const Handles *patterns);

#endif
