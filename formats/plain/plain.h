/* Plain syntax, as in `f(a, X) * 0`: its reader and its printer. */
#ifndef LGG_PLAIN_H
#define LGG_PLAIN_H

#include "core/lgg-plugin.h"
#include "core/terms/store.h"
#include "core/theory/registry.h"
#include "formats/source.h"

/* The list [a|T] is '[|]'(a,T), as in SWI-Prolog. */
#define LIST_CONS "[|]"
#define LIST_NIL "[]"

/* The term applies a symbol of this name to so many arguments. */
static inline gboolean term_is(const LggStore *store, LggTerm term, const char *name, guint n_args)
{
    return term_n_args(store, term) == n_args && !term_is_variable(store, term) &&
           g_str_equal(term_head(store, term)->name, name);
}

/* Reading.
 *
 * The symbols with handles below `known` are the signature of a file in another format. A name
 * means the one of them that fits, whatever its spelling: there `x` may be a variable and `F` a
 * constant. With `known` 0, the spelling alone decides. */

/* The one term that `source` holds, or LGG_NO_TERM with an error. */
LggTerm plain_read_term(const Source *source, LggStore *store, LggSymbol known, GError **error);

/* Appends the terms of a file, one to a line. */
gboolean plain_read_lines(const Source *source, LggStore *store, Handles *terms, GError **error);

/* For guessing a format: the source is not in plain syntax. */
gboolean plain_refuses(const Source *source);

/* Makes these names, which NULL ends, variables in what is read later. Accepts NULL. */
void plain_declare_variables(LggStore *store, const char *const *names);

/* What a name over `n_args` arguments means where there is no signature: a declared variable, or a
 * symbol, which is made if it is new. Formats that use this agree with plain_read_laws(). */
LggSymbol plain_symbol(LggStore *store, const char *name, gsize length, guint n_args);
/* The same for the symbol of exactly this arity. */
LggSymbol plain_intern(LggStore *store, const char *name, gsize length, guint arity);

/* Lets the symbol be printed in any notation that suits its name, as in `a < b`, `[a,b]` and
 * `Cons(a,b)`, rather than quoted. Returns it; accepts 0. */
LggSymbol plain_sugar(LggStore *store, LggSymbol symbol);

/* The arguments for lgg_theory_declare(). */
typedef struct {
    const char *name; /* lasts as long as the registry */
    LggSymbol symbol;
    guint n_operands;
    LggTerm operands[MOST_ARGUMENTS];
} ParsedLaw;

typedef VECTOR(ParsedLaw) ParsedLaws;

static inline void parsed_laws_clear(ParsedLaws *laws)
{
    vector_clear(laws);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(ParsedLaws, parsed_laws_clear)

/* Reads declarations that commas join, such as `absorb(*,0), ac(+), not(not(X)) = X`. Appends each
 * law that they stand for, once for each overload that it fits. An equation is the law `equation`
 * of its left side's head, over both sides. */
gboolean plain_read_laws(const Source *source, const LggRegistry *registry, LggStore *store,
                         LggSymbol known, ParsedLaws *laws, GError **error);

/* Printing */

/* Appends the term written out; first check term_size() with plain_check_size(). */
void plain_print(GString *out, const LggStore *store, LggTerm term);

/* Appends a declaration, such as `absorb(*,0)`. */
void plain_print_law(GString *out, const LggStore *store, const char *name, LggSymbol symbol,
                     const LggTerm *operands, gsize n_operands);

/* FALSE, with an error, if the term written out is past the limits. */
gboolean plain_check_size(const LggStore *store, LggTerm term, const Limits *limits,
                          GError **error);

#endif
