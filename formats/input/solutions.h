/* Solutions as a document, so that the writer of any format can take them. */
#ifndef LGG_SOLUTIONS_H
#define LGG_SOLUTIONS_H

#include "input.h"

/* A new document with the input's signature and declared laws, and an item for each solution, of
 * the kind and role that the inputs share. */
Document *solutions_document(const LggInput *input, const Handles *solutions);

#endif
