/* What the parts of the SMT-LIB reader share.
 *
 * The reader has a store of its own, `table`. Its symbols are the names that the script uses, and
 * its terms are sorts with their structure, here called types: a parameter is a variable there, and
 * `(_ BitVec 8)` is `_` over two constants. Errors go to the lexer, and 0 is returned.
 *
 * Each section below is one file, which calls only those above it. */
#ifndef LGG_SMTLIB_READER_H
#define LGG_SMTLIB_READER_H

#include "core/support/table.h"
#include "core/terms/sort.h"
#include "formats/scope.h"
#include "lexer.h"
#include "operators.h"
#include "smtlib.h"

#define SMT_TESTER_PREFIX "is-"

typedef LggSymbol Name;
typedef LggTerm Type;

typedef enum {
    FUNCTION_PLAIN,
    FUNCTION_LABEL, /* from `:named` */
    FUNCTION_CONSTRUCTOR,
    FUNCTION_SELECTOR,
    FUNCTION_TESTER,
} FunctionKind;

/* A function that the script declares, perhaps with sort parameters. */
typedef struct {
    Type signature; /* a list: the arguments, then the result */
    FunctionKind kind;
} Function;

/* `f`, `(_ f 1 2)` or `(as f S)`. */
typedef struct {
    Name name;
    Name text;    /* of the whole identifier; `name` if that is all */
    Type indices; /* a list, or 0 */
    Type result;  /* what `as` says, or 0 */
    gsize offset;
} Identifier;

/* What the tables of operators.h say of a name. */
typedef struct {
    Name standard; /* 0 until it is looked up */
    guint flags;
    const char *converse;
} Word;

/* A symbol that has the laws of its operator. */
typedef struct {
    LggSymbol symbol;
    const Operator *known;
} Governed;

/* What a `push` saves. */
typedef struct {
    guint64 count;
    guint32 functions, sorts, renamed_sorts;
} Level;

typedef struct {
    Lexer lexer;
    Document *document;
    LggStore *store, *table;

    Type boolean, integer, real, string, unknown;
    Type kinds[SYMBOL_BINDER + 1]; /* one for each SymbolKind, for use in keys */
    Handles sorts;                 /* by type */
    Handles types;                 /* by symbol of `store`: its result */

    Scope locals;    /* name -> term, from `let` and binders */
    Scope variables; /* bound variable -> 1 + the lets open at its outermost binder */
    guint32 n_lets, n_renamed;
    Scope functions;  /* name -> index in `declared` */
    Scope signatures; /* the same by the name over its signature */
    Scope domains;    /* the same by the name over its argument types */
    Scope sort_names; /* name -> a list: the parameters, then what it stands for */
    VECTOR(Function) declared;
    const Handles *implied; /* the parameters of datatypes in the old syntax, while it is read */
    VECTOR(Level) levels;
    guint32 replaceable; /* functions below this index may be declared again */

    Scope renamed_sorts;      /* name -> the name that the sort has been given */
    HandleMap sorts_declared; /* the same by the name over its command, whatever the scope */
    Handles taken_sorts;      /* by name: TRUE once a sort has been given it */
    Name sort_command;        /* the text of the present command, if it declares sorts */
    Handles new_sorts;        /* the names that it has declared */

    /* By an identifier applied to argument types, a pair: the symbol that it means, and the newest
     * declaration of its name at that time. */
    Handles instances;
    GHashTable *operator_sorts; /* Operator -> its list of types */
    Handles symbols;            /* of `store`, by kind, name and signature */
    Handles literals;           /* terms of `store`, by value */
    Handles spellings;          /* the same by name, under the present logic */
    gsize longest_literal;
    GString *spelling;   /* scratch */
    Handles first_order; /* by name: TRUE once it is known to be no higher-order operator */
    Handles arg_types;   /* scratch */
    VECTOR(Governed) governed;
    VECTOR(Word) words;  /* by name */
    Handles as_real;     /* by term of the sort Int: the same among reals, once it is asked for */
    LggTerm first_label; /* the first term with `:named` in the present command, or 0 */

    gsize past_exit; /* the offset of what follows `exit`, or 0 */

    gboolean reals_only;          /* in this logic a numeral is a real */
    gboolean higher_order;        /* so the logic says */
    gboolean global_declarations; /* `pop` leaves them */
    gboolean replaying;           /* reading the document's own signature again */
    gboolean in_operator;         /* reading the sorts of an Operator */
} Reader;

/* Names: names.c */

/* Fails, naming `what` and `name` as the higher-order part. */
guint32 smt_refuse_higher_order(Reader *reader, gsize offset, const char *what, const char *name);

Name smt_intern(Reader *reader, const char *text);
const char *smt_name(const Reader *reader, Name name);
/* The name that the token spells. The second passes it, and fails unless it is a symbol. */
Name smt_token_name(Reader *reader);
Name smt_read_name(Reader *reader);
/* `name!1`, or with another number if the script has used that. */
Name smt_fresh_name(Reader *reader, Name name);
/* Passes a numeral; a larger one is G_MAXUINT64. */
guint64 smt_read_count(Reader *reader);
/* The same at the end of a command, where z3 lets it be left out. The text then gains it. */
guint64 smt_read_optional_count(Reader *reader, guint implied);

/* Sorts that are declared again: redeclared.c */

/* At the name of a command that declares sorts. */
void smt_begin_sort_command(Reader *reader);
/* Passes the name of a sort that it declares, and returns the name that the sort is given. */
Name smt_read_new_sort(Reader *reader);
/* Respells the token if it names a sort that was given another name. */
void smt_rename_sort(Reader *reader);

/* Types: types.c */

Type smt_atom(Reader *reader, const char *text);
Type smt_parameter(Reader *reader, Name name);
Type smt_list(Reader *reader, const Type *types, gsize n_types);
/* `(_ name i...)`. */
Type smt_indexed(Reader *reader, const char *name, const Type *indices, guint n_indices);
Type smt_number(Reader *reader, guint64 number);
/* The number that an index is, or G_MAXUINT64. */
guint64 smt_number_value(const Reader *reader, Type index);
/* The width of a bit vector sort; 0 for any other. */
guint64 smt_width(const Reader *reader, Type type);

Type smt_read_type(Reader *reader);
/* Reads the indices of `(_ name`, and the `)`, as a list. */
Type smt_read_indices(Reader *reader);
/* The list of an operator's sorts. */
Type smt_operator_signature(Reader *reader, const Operator *known);

/* Extends `bindings`, pairs of a parameter and its value, so that `pattern` fits `type`. Int and
 * Real fit each other, and the unknown sort fits all. */
gboolean smt_fit(Reader *reader, Type pattern, Type type, Handles *bindings);
/* Unknown if a parameter has no value. */
Type smt_instantiate(Reader *reader, Type pattern, const Handles *bindings);

void smt_append_type(const Reader *reader, Type type, GString *out);
/* `name` as it is written, or `(_ name i...)` unless `indices` is 0. */
Name smt_identifier_text(Reader *reader, Name name, Type indices);
/* Names the type in the document's store, or fails if it is very large. */
Sort smt_sort(Reader *reader, Type type);
/* Valid as long as the store. */
const char *smt_type_name(Reader *reader, Type type);

static inline Type smt_result(const Reader *reader, Type signature)
{
    return term_arg(reader->table, signature, term_n_args(reader->table, signature) - 1);
}

static inline Type smt_type_of(const Reader *reader, LggTerm term)
{
    return handles_get(&reader->types, term_symbol(reader->store, term));
}

/* Symbols and declarations: symbols.c */

/* The one symbol with this kind, name and list of types. `made` may be NULL. */
LggSymbol smt_symbol(Reader *reader, SymbolKind kind, Name name, Type signature, gboolean *made);
/* Applies a builtin or binder that takes whatever sorts it gets. */
LggTerm smt_build(Reader *reader, SymbolKind kind, Name name, const LggTerm *args, guint n_args,
                  Type result);
/* Binds the name. Returns its symbol if it is a plain function. */
LggSymbol smt_declare(Reader *reader, Name name, Function function, gsize offset);
/* Ends the scope of the functions that were declared since scope_mark() of `functions`. */
void smt_forget_functions(Reader *reader, guint32 mark);

/* Literals: literals.c */

typedef enum {
    BITS_UNKNOWN, /* the term is no literal of a bit vector sort */
    BITS_ZEROS,
    BITS_ONES,
    BITS_MIXED,
} BitPattern;

/* Passes the token. */
LggTerm smt_read_literal(Reader *reader);
/* `(_ bv5 8)`, `(_ char #x41)`, or `-5`, which some solvers allow; 0 for any other identifier. */
LggTerm smt_identifier_literal(Reader *reader, const Identifier *identifier);
/* `spelling` is a numeral or a decimal. */
LggTerm smt_real_literal(Reader *reader, const char *spelling);
/* Of Int, Real or a bit vector sort. */
LggTerm smt_zero(Reader *reader, Type type);
/* 0 for a very wide sort of which the script writes out no value. */
LggTerm smt_all_ones(Reader *reader, Type type);
BitPattern smt_bit_pattern(const Reader *reader, LggTerm term);

/* Overloading: resolve.c */

/* The script's own function that the identifier means over these arguments; 0, without an error,
 * if there is none. */
LggSymbol smt_resolve_function(Reader *reader, const Identifier *identifier, const LggTerm *args,
                               guint n_args);
/* The same for a theory's operator, but with an error. */
LggSymbol smt_resolve_operator(Reader *reader, const Identifier *identifier, const LggTerm *args,
                               guint n_args);

/* Applications: apply.c. Where `args` is not constant, an Int among them may be made a Real. */

Identifier smt_operator_identifier(Reader *reader, const char *name);
LggTerm smt_to_real(Reader *reader, LggTerm integer);
LggTerm smt_apply_symbol(Reader *reader, LggSymbol symbol, LggTerm *args, guint n_args);
/* These two apply a theory's operator as it stands, whatever the script has declared. */
LggTerm smt_apply_theory(Reader *reader, const Identifier *identifier, LggTerm *args, guint n_args);
LggTerm smt_apply_operator(Reader *reader, const char *name, LggTerm *args, guint n_args);
/* The term as one of this type, or an error at `offset` about `what`. */
LggTerm smt_expect_type(Reader *reader, LggTerm term, Type type, gsize offset, const char *what);
/* Adds the item that defines `function`, as `role` does. */
Item *smt_add_definition(Reader *reader, const char *role, LggSymbol function,
                         const Handles *parameters, LggTerm body);

/* Laws: laws.c */

/* Adds the laws of all the theory symbols that were read. */
void smt_add_laws(Reader *reader);

/* Abbreviations: abbreviations.c */

/* The term that the script means by the identifier over these arguments, which it may overwrite. */
LggTerm smt_apply(Reader *reader, const Identifier *identifier, LggTerm *args, guint n_args);

/* Terms: term.c */

LggTerm smt_read_term(Reader *reader);
/* Reads `((x S)...)`, binds the variables and appends them. */
void smt_read_variables(Reader *reader, Handles *variables);
/* Ends the scope of the last variables that were bound. */
void smt_unbind_variables(Reader *reader, gsize n_variables);

/* Commands that declare: declare.c */

/* Each reads the arguments of its command. */
void smt_declare_sort(Reader *reader);
void smt_define_sort(Reader *reader);
void smt_declare_const(Reader *reader);
void smt_declare_fun(Reader *reader);
void smt_declare_pool(Reader *reader);
void smt_define_const(Reader *reader);
void smt_define_fun(Reader *reader);
void smt_define_fun_rec(Reader *reader);
void smt_define_funs_rec(Reader *reader);
void smt_declare_datatype(Reader *reader);
void smt_declare_datatypes(Reader *reader);

/* Scripts: read.c */

gboolean smt_sniff(const Source *source);
gboolean smt_read(const Source *source, const FormatContext *context, Document *document,
                  GError **error);
LggTerm smt_read_argument(const Source *source, const FormatContext *context, Document *document,
                          GError **error);

#endif
