/* Finding a symbol by its name and sorts. signature.c also has the public functions on sorts and
 * binders. */
#ifndef LGG_SIGNATURE_H
#define LGG_SIGNATURE_H

#include "core/terms/store.h"

/* The symbol of this kind and name that has the profile. One whose sorts are of the same kinds is
 * given the profile; if there is none, it is made. `args` has `arity` sorts. */
LggSymbol sorted_symbol(LggStore *store, SymbolKind kind, const char *name, const Sort *args,
                        guint arity, Sort result);

/* A new variable, which no lookup finds whatever its name. `sort` and `marks` may be 0. */
LggTerm hidden_variable(LggStore *store, const char *name, Sort sort, guint8 marks);

#endif
