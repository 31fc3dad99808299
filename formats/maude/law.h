/* Declarations of -t in a Maude user's terms: `absorb(_*_, 0)`, `unit(+, "")`, `comm(_,_)`. */
#ifndef LGG_MAUDE_LAW_H
#define LGG_MAUDE_LAW_H

#include "module.h"

/* As plain_read_law(). An operator may be named without its underscores, and must exist. */
const LggLawType *module_read_law(Module *module, const Source *source, const LggRegistry *registry,
                                  Handles *laws, GError **error);

#endif
