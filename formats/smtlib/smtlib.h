/* SMT-LIB 2.6, and how a script is held in a document of origin "smtlib".
 *
 * Sorts are named by their text, with aliases expanded: `Int`, `|a b|`, `(Array Int (_ BitVec 8))`.
 * Every symbol has one profile, so a name has a symbol for each list of argument sorts.
 *
 * Terms, in which `let` has become sharing:
 *   FUNCTION  a name that the script declares or defines, without bars
 *   VARIABLE  a bound variable, without bars; a script has no free ones
 *   LITERAL   its text: `7`, `0.5`, `#x0f`, `(_ bv0 4)`, `"a""b"`; one spelling for each value
 *   BUILTIN   its text: `true`, `not`, `=>`, `=`, `ite`, `(_ extract 3 0)`, `(as nil (List Int))`
 *   BINDER    `forall` or `exists` over the variables and then the body
 * The reader writes abbreviations out, so `and`, `-`, `=` and the like have two arguments. Only
 * `distinct` keeps more than SMTLIB_MAX_PAIRWISE. The writer also takes any of them over more, with
 * SMT-LIB's meaning: a theory flattens terms, and documents of version 1.0 hold such terms.
 *
 * `(! t :named n :pattern (u v))` is the builtin `!` over t and one builtin for each attribute: the
 * constant `:named n`, and `:pattern` over u and v. Later uses of n are a FUNCTION.
 * `(match t ((nil a) ((cons x y) b) (z c)))` is the builtin `match` over t and the binders
 * `case nil` over a, `case cons` over x, y and b, and `case` over z and c.
 *
 * Items are in the order of the script, and the role of each is the name of its command:
 *   FORMULA  `assert`, or one assumption of `check-sat-assuming`, with the name that `:named` gives
 *   FORMULA  `define-fun`, `define-fun-rec`, or one function of `define-funs-rec`, with its name,
 *            as `(forall (x y) (= (f x y) body))`, or `(= c body)` without parameters
 *   COMMAND  any other, whole in the attribute "text": `declare-fun`, `push`, `set-logic`, ...
 * The declarations are the FUNCTION symbols, whether or not a `pop` has ended their scope.
 *
 * The writer also takes formulas and terms that are no script, such as an answer. It then declares
 * their sorts, functions and free variables itself. */
#ifndef LGG_SMTLIB_H
#define LGG_SMTLIB_H

#include "formats/format.h"

/* The sort of a term from a solver's extension whose sort lgg cannot tell. */
#define SMTLIB_UNKNOWN_SORT "(unknown)"

/* Up to so many arguments, `distinct` is read as the conjunction of its pairs. Their number grows
 * with the square. */
enum {
    SMTLIB_MAX_PAIRWISE = 16
};

#define SMTLIB_ANNOTATION "!"
#define SMTLIB_NAMED ":named "
#define SMTLIB_NO_PATTERN ":no-pattern"
#define SMTLIB_MATCH "match"
#define SMTLIB_CASE "case"

/* Attribute keys */
#define SMTLIB_SCRIPT "script"       /* on a document that has all its commands */
#define SMTLIB_TEXT "text"           /* of a command */
#define SMTLIB_SORT "sort"           /* on a command, for each sort that it declares */
#define SMTLIB_CONTINUES "continues" /* on a formula of the same command as the one before */
#define SMTLIB_DATATYPE "datatype"   /* on the declaration of a constructor or selector */

extern const Format smtlib_format;

static inline gboolean smtlib_is_annotation(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    return head->kind == SYMBOL_BUILTIN && head->length == 1 &&
           head->name[0] == SMTLIB_ANNOTATION[0] && term_n_args(store, term) > 1;
}

static inline gboolean smtlib_is_attribute(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    return head->kind == SYMBOL_BUILTIN && head->name[0] == ':';
}

static inline gboolean smtlib_is_case(const LggStore *store, LggTerm term)
{
    const Symbol *head = term_head(store, term);
    return head->kind == SYMBOL_BINDER && g_str_has_prefix(head->name, SMTLIB_CASE);
}

/* TRUE for an attribute whose value is a list of terms, such as ":pattern". */
gboolean smtlib_has_term_list(const char *keyword);

/* The name that `:named` gives the term, with its bars if it has any; or NULL. */
const char *smtlib_label(const LggStore *store, LggTerm term);

/* The symbol that `text` starts with, past any `(`, without its bars; release it with g_free(). */
char *smtlib_first_symbol(const char *text);

/* A text that all literals of this value and sort have, and no others; release it with g_free(). */
char *smtlib_literal_value(const char *spelling, const char *sort);

/* The names of the sorts that the commands of this role declare, or those of any role for NULL. */
GHashTable *smtlib_declared_sorts(const Document *document, const char *role);

/* Marks, by index, the items that no `pop` or `reset` takes back while the `picked` ones stand:
 * those of a scope that holds them all. Without any, it marks what stands at the end of the script.
 */
void smtlib_find_standing(const Document *document, const Handles *picked, Handles *standing);

/* TRUE if a script may declare this name, bare or between bars: it holds no `|` or `\`, starts with
 * no `.` or `@`, and is no symbol of a theory. */
gboolean smtlib_can_declare(const char *name);
/* The same for the name of a sort, without bars. */
gboolean smtlib_can_declare_sort(const char *name);

#endif
