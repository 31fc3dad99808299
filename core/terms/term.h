/* What the store needs of term.c, beyond the functions of store.h. */
#ifndef LGG_TERM_H
#define LGG_TERM_H

#include "store.h"

/* As store_rewind(), but the sorts still know the terms. */
void terms_rewind(LggStore *store, guint32 mark);

#endif
