/* A model's signature, theory and trees, as lgg holds them. */
#ifndef MODEL_MIRROR_H
#define MODEL_MIRROR_H

#include "core/lgg.h"
#include "tree.h"

typedef struct {
    Model *model;
    LggStore *store;
    LggTheory *theory;
    LggSymbol symbols[MAX_OPERATORS];
    LggTerm variables[MAX_VARIABLES]; /* by their index in trees; LGG_NO_TERM where it is free */
} Mirror;

/* FALSE if lgg refuses a law. The mirror must be cleared either way. */
gboolean mirror_init(Mirror *mirror, Model *model, GError **error);
void mirror_clear(Mirror *mirror);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Mirror, mirror_clear)

/* Both keep the term as written. A variable of lgg's that is new gets the first free index. */
LggTerm mirror_term(Mirror *mirror, const Tree *tree);
const Tree *mirror_tree(Mirror *mirror, LggTerm term);

#endif
