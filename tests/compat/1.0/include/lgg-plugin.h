/* The interface for plugins, which add laws and algorithms to lgg.
 *
 * A symbol has one shape, which owns the order and nesting of its arguments, and any number of
 * laws. A law says how an application reduces and how else a term splits; matching and
 * generalization follow from that, in every combination.
 *
 * Ownership: a plugin's descriptor and all it points to must outlive the registry. Callbacks borrow
 * their arguments for the call. They may run in several threads at once, on different stores, so
 * they keep no state of their own. */
#ifndef LGG_PLUGIN_H
#define LGG_PLUGIN_H

#include "lgg.h"

G_BEGIN_DECLS

#define LGG_PLUGIN_ABI 1

/* Laws */

typedef enum {
    LGG_SHAPE_FREE = 0,
    LGG_SHAPE_UNORDERED = 1 << 0, /* arguments are kept sorted by handle */
    LGG_SHAPE_FLAT = 1 << 1,      /* nested applications are one list of arguments */
} LggShape;

/* What a law does to terms. The engine's guarantees rest on it, so when in doubt say GENERAL. */
typedef enum {
    /* Anything. Solutions are sound, and nothing more is claimed. */
    LGG_EFFECT_GENERAL,
    /* Nothing beyond its shape. */
    LGG_EFFECT_SHAPE,
    /* Its one operand erases the argument beside it, and it adds only splits with LGG_ANY. */
    LGG_EFFECT_ERASE,
    /* Its one operand vanishes beside another argument, and it adds only splits that put it back.
     */
    LGG_EFFECT_VANISH,
} LggEffect;

typedef struct LggLawType LggLawType;
typedef struct LggSplits LggSplits;

/* A declaration in force, such as absorb(f,e). The theory owns it. */
typedef struct {
    const LggLawType *type;
    LggTheory *theory;
    LggStore *store;
    LggSymbol symbol;
    LggShape shape;          /* the symbol's, from all its declarations */
    const LggTerm *operands; /* type->n_operands normal terms */
} LggLaw;

/* A kind of declaration. Any callback may be NULL. */
struct LggLawType {
    const char *name;    /* "absorb" */
    const char *usage;   /* "absorb(f,e)" */
    const char *summary; /* "f(e,x) = f(x,e) = e" */
    guint arity;         /* of the symbol that it governs */
    guint n_operands;    /* the terms that follow the symbol in a declaration */
    LggShape shape;      /* what it adds to the symbol's shape */
    LggEffect effect;

    /* Refuses, with an error, a shape that the law cannot work with. */
    gboolean (*check)(const LggLaw *law, GError **error);

    /* Reduces the symbol's application to `args`, which are normal and arranged by the shape.
     * Returns the normal term that it equals. Or returns LGG_NO_TERM, after dropping any arguments
     * that do not matter from `args` and `*n_args`, keeping their order; if that leaves a binary
     * symbol one argument, the application equals it. */
    LggTerm (*reduce)(const LggLaw *law, LggTerm *args, guint *n_args);

    /* Adds the ways, beyond those of the shape, to write the normal `term` as the symbol applied
     * to `arity` normal arguments. */
    void (*split)(const LggLaw *law, LggTerm term, LggSplits *splits);
};

/* Adds one split; an argument may be LGG_ANY. Repeats are harmless. FALSE asks a law with very many
 * splits to stop, because time or memory has run out. */
LGG_API gboolean lgg_splits_add(LggSplits *splits, const LggTerm *args);

/* The normal form of `symbol` applied to normal `args`. A flat symbol takes any number from one. */
LGG_API LggTerm lgg_theory_apply(LggTheory *theory, LggSymbol symbol, const LggTerm *args,
                                 guint n_args);

/* The theory's laws, in the order declared. */
LGG_API guint lgg_theory_n_laws(const LggTheory *theory);
LGG_API const LggLaw *lgg_theory_law(const LggTheory *theory, guint index);

/* Algorithms */

/* A problem, as an algorithm sees it. The search owns it. */
typedef struct {
    LggTheory *theory;
    LggStore *store;
    const LggTerm *inputs; /* normal */
    guint n_inputs;
    gboolean linear;
    guint32 max_size; /* G_MAXUINT32 if there is no bound */
    gboolean tracing; /* someone reads lgg_task_trace() */
} LggTask;

/* Another way to generalize, chosen by lgg_search_set_algorithm(). */
typedef struct {
    const char *name;
    const char *summary;
    /* Returns the algorithm's state, or NULL with an error for a task outside its scope. */
    gpointer (*start)(const LggTask *task, GError **error);
    /* Works until lgg_task_offer() takes a solution, and returns TRUE. Returns FALSE when there are
     * no more within the size bound, or lgg_task_tick() said to stop. */
    gboolean (*next)(gpointer state);
    void (*free)(gpointer state);
} LggAlgorithm;

/* The variable with this index, from 0, for use in solutions. It differs from all in the inputs. */
LGG_API LggTerm lgg_task_variable(const LggTask *task, guint index);

/* Offers a normal generalization. Variable v stands for `rows[v * n_inputs + i]` in input i, and
 * need not occur. FALSE if it is too large or equivalent to an earlier solution. */
LGG_API gboolean lgg_task_offer(const LggTask *task, LggTerm term, const LggTerm *rows,
                                guint n_variables);

/* Says that members larger than `max_size` exist or may exist, and were passed over. */
LGG_API void lgg_task_skip_large(const LggTask *task);

/* Says what is known of the whole set. `count` is decimal, and is copied, or NULL. */
LGG_API void lgg_task_claim(const LggTask *task, LggExtent extent, const char *count,
                            gboolean complete, gboolean minimal);

/* Counts a small step of work, in which `bytes` were allocated for keeps. FALSE means stop. */
LGG_API gboolean lgg_task_tick(const LggTask *task, gsize bytes);

/* Adds a line to the trace. */
LGG_API void lgg_task_trace(const LggTask *task, const char *line);

/* Descriptors */

typedef struct {
    guint abi;  /* LGG_PLUGIN_ABI */
    guint size; /* sizeof(LggPlugin), so that later releases can add fields */
    const char *name;
    const char *summary;
    const LggLawType *laws;
    guint n_laws;
    const LggAlgorithm *algorithms;
    guint n_algorithms;
} LggPlugin;

/* The entry point: a loadable plugin defines this function. */
LGG_API const LggPlugin *lgg_plugin_describe(void);

/* Registers a plugin that is part of the program. Fails on a wrong ABI or a name already taken. */
LGG_API gboolean lgg_registry_add(LggRegistry *registry, const LggPlugin *plugin, GError **error);

G_END_DECLS

#endif
