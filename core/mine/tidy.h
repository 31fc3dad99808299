/* Gives up a few symbols for a library that reads better, but only where the library has room to
 * spare, and so is evidently not pressed for every symbol.
 *
 * In `X + a + b + Y` the parameters only take in the neighbours, which saves the `+` of a list of
 * just that length: a reader is better served by `a + b`. And `p1(X) + p1(Y)` only groups the uses
 * of another pattern, whose count it hides. */
#ifndef LGG_MINE_TIDY_H
#define LGG_MINE_TIDY_H

#include "edition.h"

/* `is_full` says that the edition has as many patterns as it may. */
void tidy_patterns(Editor *editor, Edition *edition, gboolean is_full);

#endif
