/* Gives up a few symbols for a library that reads better, but only where the library has room to
 * spare, and so is evidently not pressed for every symbol.
 *
 * In `X + a + b + Y` the parameters only take in the neighbours, which saves the `+` of a list of
 * just that length: a reader is better served by `a + b`. And `p1(X) + p1(Y)` only groups the uses
 * of another pattern, whose count it hides. */
#ifndef LGG_MINE_TIDY_H
#define LGG_MINE_TIDY_H

#include "edition.h"

/* Removes the patterns whose uses have gone to others. Any library is better without them. */
void tidy_drop_idle(Editor *editor, Edition *edition);

/* Even a library with as many patterns as it may have has room, if one of them saves little. */
gboolean tidy_has_weak_pattern(Editor *editor, const Edition *edition);

/* Appends the new heads of the patterns that lose parameters. */
void tidy_trim(Editor *editor, Edition *edition, Handles *trimmed);

void tidy_ungroup(Editor *editor, Edition *edition);

#endif
