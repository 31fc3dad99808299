/* Names for a document's functions, variables and sorts that a target format can spell.
 *
 * A name is kept where the target can spell it and nothing earlier in the document has a claim on
 * it. Any other gets a new name of ASCII letters, digits and the separator, which nothing else has.
 * Literals, builtins and binders are the writer's business, and keep their names. The result
 * depends on the document alone. Quoting and escaping are left to the writer. */
#ifndef LGG_RENAME_H
#define LGG_RENAME_H

#include "format.h"

typedef enum {
    NAME_FUNCTION,
    NAME_VARIABLE,
    NAME_SORT,
} NameClass;

/* The target's rules. Zeroed flags are the strictest. */
typedef struct {
    const char *format; /* for warnings: "ARI" */

    /* Whether the name can be written, quoted if need be; FALSE for reserved words. It must accept
     * almost every "f", "X" or "S", by class, followed by the separator and a number. */
    gboolean (*can_spell)(const char *name, NameClass class, gconstpointer data);
    gconstpointer data;
    char separator; /* joins the parts of a new name; '_' if 0 */

    gboolean overloads_arity;  /* functions of different arities may share a name */
    gboolean overloads_sorts;  /* so may functions of one arity */
    gboolean local_variables;  /* so may variables of different sorts, in different items */
    gboolean scoped_variables; /* and in one item too, where no binder hides another's */
    gboolean marks_variables;  /* a variable may have the name of a function */
    gboolean has_sorts;        /* name the store's sorts too, apart from all symbols */
} Spelling;

typedef struct Names Names;

/* Reports each renaming through `context`. Borrows the document's store and `spelling`. */
Names *names_new(const Document *document, const Spelling *spelling, const FormatContext *context);
void names_free(Names *names);

/* The strings last as long as `names`. A symbol or sort that was not named keeps its own name. */
const char *names_symbol(const Names *names, LggSymbol symbol);
const char *names_sort(const Names *names, Sort sort);

/* A further name like `hint` that nothing else has, for the writer's own use. */
const char *names_fresh(Names *names, const char *hint, NameClass class);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Names, names_free)

#endif
