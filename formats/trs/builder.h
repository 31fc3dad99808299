/* The steps of filling a document that the XTC, ARI and WST readers share. */
#ifndef LGG_TRS_BUILDER_H
#define LGG_TRS_BUILDER_H

#include "values.h"

/* Set the first four fields and zero the rest. It borrows those. */
typedef struct {
    const Source *source;
    const FormatContext *context;
    Document *document;
    GError **error;
    Handles declared; /* symbol -> the number of its declaration, from 1 */
} Builder;

/* A function symbol as a file declares it. */
typedef struct {
    gsize offset;
    const char *name;
    guint arity;
    Axioms axioms;
    const char *replacement_map; /* or NULL */
} Function;

/* Each sets an error at `offset`, and is FALSE. */
#define builder_fail(builder, offset, ...)                                                         \
    source_error((builder)->source, offset, (builder)->error, LGG_ERROR_SYNTAX, __VA_ARGS__)
/* `feature` is an adjective, and `sign` is what gave it away. */
gboolean builder_refuse(const Builder *builder, gsize offset, const char *feature,
                        const char *sign);
gboolean builder_wrong_arity(const Builder *builder, gsize offset, LggSymbol function,
                             gsize n_args);

/* Warns "place: 'name' predicate". */
void builder_warn(const Builder *builder, gsize offset, const char *name, const char *predicate);

/* The declared function of this name, or 0. */
LggSymbol builder_function(const Builder *builder, const char *name, gsize length);
/* TRUE if an earlier declaration says exactly the same. */
gboolean builder_has_declared(const Builder *builder, const Function *function);
/* NULL on error, as when the name is declared already. */
Declaration *builder_declare(Builder *builder, const Function *function);

/* Adds the laws that the rules state. */
void builder_detect_laws(const Builder *builder);
void builder_clear(Builder *builder);

#endif
