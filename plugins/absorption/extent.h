/* How many generalizations AUnif computes, found without listing its configurations. */
#ifndef AUNIF_EXTENT_H
#define AUNIF_EXTENT_H

#include "problem.h"

/* Tells the task the extent of the set, and what is guaranteed of it. */
void extent_claim(const Problem *problem);

#endif
