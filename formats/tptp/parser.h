/* What the parts of the TPTP reader share. Each section below is one file, which calls only those
 * above it. A function that returns FALSE, NULL or 0 has set the error, unless it says otherwise.
 */
#ifndef LGG_TPTP_PARSER_H
#define LGG_TPTP_PARSER_H

#include "core/support/table.h"
#include "formats/scope.h"
#include "formats/syntax/parser.h"
#include "lexer.h"
#include "tptp.h"

/* A type with its structure: a term of the parser's own store, `Types.table`. */
typedef LggTerm TptpType;

/* What a typed problem has declared. Without `table` the problem is untyped. */
typedef struct {
    LggStore *table;
    TptpType formula, individual, type; /* $o, $i and $tType */
    Handles sorts;                      /* by type */
    Handles of_sort;                    /* by sort, its type */
    HandleMap denoted;                  /* by term of the sort $tType, the type that it is */
    /* By the table's symbol for a name and an arity, the signature: a term over the type
     * parameters, the arguments and the result, whose head has the parameters' number as arity. */
    Handles signatures;
    HandleMap instances; /* the symbol of the document, by a name over the types of its profile */
    HandleMap free;      /* by variable without a sort, what it has become in this formula */
    gboolean is_inferring;
    HandleMap solutions; /* by unknown type, another type; or itself while it is unsolved */
    Handles scratch;
} Types;

/* A symbol of `$let`. */
typedef struct {
    LggSymbol name; /* in the table of types */
    TptpType signature;
    gsize parameters; /* where they start in `Lets.parameters` */
    LggTerm body;
} Definition;

typedef struct {
    guint32 first, end, current; /* of its definitions */
    guint32 outer;               /* the mark of `Lets.in_scope` */
    gboolean is_list;
} Let;

typedef struct {
    VECTOR(Let) open;
    VECTOR(Definition) definitions; /* in this formula */
    Handles parameters;
    Scope in_scope;       /* name -> 1 + the index of its definition */
    guint32 n_parameters; /* of the definitions that are being read */
    HandleMap made_up;    /* the new names of variables */
} Lets;

/* It can move from text to text. */
typedef struct {
    Parser nesting;
    TptpLexer lexer;
    Document *document;
    GError **error;

    gboolean is_argument; /* of the command: it may be a term, and must fit the signature */
    gboolean is_clause;   /* of TCF, where a quantifier covers all that follows */
    gboolean has_splits;  /* a number may be an atom, as in Vampire's proofs */

    const char *free_variable; /* the first in the last formula, or NULL */
    Connective implication;    /* `=>` or `<=`, whichever was read first */
    Handles predicates;        /* by symbol, TRUE if it has headed an atom */
    Scope variables;           /* the variable without a sort -> the one that is bound */
    guint32 n_type_variables, n_renamed;
    Types types;
    Lets lets;
    GString *name; /* scratch */
} TptpParser;

/* Tokens and errors: tokens.c */

#define tptp_fail(parser, place, code, ...)                                                        \
    source_error((parser)->lexer.scanner.source, scanner_offset(&(parser)->lexer.scanner, place),  \
                 (parser)->error, code, __VA_ARGS__)

static inline const char *tptp_place(const TptpParser *parser)
{
    return parser->lexer.token.text.start;
}

/* These fail at the current token. The second names the language of a sign that is foreign. */
gboolean tptp_expected(const TptpParser *parser, const char *what);
gboolean tptp_expected_in_formula(const TptpParser *parser, const char *what);
/* Fails only at such a sign. */
gboolean tptp_refuse_foreign_sign(const TptpParser *parser);
/* Counts steps of work against the budget. */
gboolean tptp_spend(const TptpParser *parser, gsize steps);

/* Passes over the sign if it is there. No error is set. */
gboolean tptp_accept(TptpParser *parser, char sign);
/* The same, with an error if it is not. */
gboolean tptp_expect(TptpParser *parser, char sign);

/* These pass over the first word and `(` of a formula or directive, and over its final `).`. */
gboolean tptp_parse_start(TptpParser *parser);
gboolean tptp_parse_end(TptpParser *parser);
/* Reads a word or integer, to be released with g_free(). If it finds none, it expects `what`. */
char *tptp_parse_name(TptpParser *parser, const char *what);

/* The table of types: table.c */

static inline gboolean tptp_has_types(const TptpParser *parser)
{
    return parser->types.table != NULL;
}

void types_start(Types *types);
void types_clear(Types *types);

/* A type such as `$int`. */
TptpType types_defined(Types *types, const char *name);
/* The key in `signatures` of a function, or of a type's constructor. */
LggSymbol types_function(Types *types, const char *name, gsize arity);
LggSymbol types_constructor(Types *types, const char *name, gsize arity);
/* The arity of a function with this name that has been declared or used, or G_MAXUINT. */
guint types_declared_arity(const Types *types, const char *name);
/* `parts` has the type parameters, the arguments and the result. */
TptpType types_signature(Types *types, const Handles *parts, guint n_parameters);

/* The type of what has no other: that of individuals, or while inferring, a new unknown. */
TptpType types_default(Types *types);
/* What an unknown has turned out to be so far; any other type is itself. */
TptpType types_solved(Types *types, TptpType type);
gboolean types_is_unknown(const Types *types, TptpType type);
/* Solves one of the two, if either is unknown. */
void types_equate(Types *types, TptpType one, TptpType other);
/* Gives types that have just been started the signatures that others have inferred. */
void types_take_inferred(Types *types, Types *inferred);

/* Building terms that fit their types: types.c */

/* Names the type in the document's store; it fails if the type is very large. */
Sort tptp_sort(TptpParser *parser, TptpType type, const char *place);
/* Fails unless `*term` has the type. A free variable that has none yet is given this one. */
gboolean tptp_fit(TptpParser *parser, LggTerm *term, TptpType type, Span owner);
/* The same for each argument of a signature. Returns the type of the result. */
TptpType tptp_fit_all(TptpParser *parser, TptpType signature, LggTerm *args, Span owner);

/* These two build an application, whether or not there are types. The name is in `parser->name`,
 * and `is_atom` gives the result of a function that has no declaration. */
LggTerm tptp_apply(TptpParser *parser, const TptpToken *name, LggTerm *args, guint n_args,
                   gboolean is_atom);
LggTerm tptp_connect(TptpParser *parser, Connective connective, Span place, LggTerm *args,
                     guint n_args);

/* Variables and declarations: declare.c */

/* The variable with the token's name and no sort. */
LggTerm tptp_bare_variable(TptpParser *parser, Span name);
/* Brings a variable into scope with this type, which is 0 without types. */
LggTerm tptp_bind(TptpParser *parser, Span name, TptpType type);
/* Reads `[X: t, Y]:`, and binds and appends the variables. */
gboolean tptp_parse_variables(TptpParser *parser, Handles *variables);
/* Ends the scope of the last variables that were bound. */
void tptp_unbind(TptpParser *parser, gsize n_variables);

/* Reads `f: (a * b) > c`. Sets `name` to the key of `f`, or to 0 if TPTP itself gives it a type. */
TptpType tptp_parse_typing(TptpParser *parser, LggSymbol *name);
/* Reads one, and declares its symbol. `is_kept` says if it was not TPTP's own. */
gboolean tptp_parse_declaration(TptpParser *parser, gboolean *is_kept);

/* `$let`, which is written out: let.c */

/* After `$let(`: reads up to the right side of its first definition. */
gboolean let_begin(TptpParser *parser);
/* Takes that right side, and reads up to the next one or to the body, as `at_body` says. */
gboolean let_define(TptpParser *parser, LggTerm body, Span place, gboolean *at_body);
/* Whether the right side that is being read is a formula. */
gboolean let_defines_formula(const TptpParser *parser);
/* After the body. */
void let_end(TptpParser *parser);
/* The definition in scope for the name in `parser->name`; or NULL, without an error. */
const Definition *let_find(TptpParser *parser, guint n_args);
LggTerm let_expand(TptpParser *parser, const Definition *definition, LggTerm *args, Span name);

/* Formulas: parser.c */

void tptp_parser_init(TptpParser *parser, TptpLexer lexer, Document *document, gboolean typed,
                      GError **error);
void tptp_parser_clear(TptpParser *parser);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(TptpParser, tptp_parser_clear)

/* Reads a formula, up to the first token that cannot go on with it. */
LggTerm tptp_parse_formula(TptpParser *parser);

/* Laws: laws.c */

/* Adds the laws of the connectives and of the arithmetic among `subterms`. */
void tptp_add_builtin_laws(Document *document, const Handles *subterms);
/* Adds the laws that the axioms state. */
void tptp_detect_laws(Document *document);

/* Problems: read.c */

gboolean tptp_sniff(const Source *source);
gboolean tptp_read(const Source *source, const FormatContext *context, Document *document,
                   GError **error);
LggTerm tptp_read_term(const Source *source, const FormatContext *context, Document *document,
                       GError **error);

#endif
