#include "operators.h"

#include "formats/plain/plain.h"

typedef struct {
    const char *library; /* that declares them, or NULL for those that are always there */
    guint16 priority;
    const char *type;
    const char *atoms;
} Declared;

static const Declared declared[] = {
    /* ISO */
    {NULL, 1200, "xfx", ":- -->"},
    {NULL, 1200, "fx", ":- ?-"},
    {NULL, 1105, "xfy", "|"},
    {NULL, 1100, "xfy", ";"},
    {NULL, 1050, "xfy", "->"},
    {NULL, 1000, "xfy", ","},
    {NULL, 900, "fy", "\\+"},
    {NULL, 700, "xfx", "= \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >="},
    {NULL, 500, "yfx", "+ - /\\ \\/"},
    {NULL, 400, "yfx", "* / // rem mod div << >>"},
    {NULL, 200, "xfx", "**"},
    {NULL, 200, "xfy", "^"},
    {NULL, 200, "fy", "- + \\"},
    /* SWI-Prolog */
    {NULL, 1200, "xfx", "=>"},
    {NULL, 1150, "fx",
     "dynamic discontiguous initialization meta_predicate module_transparent multifile public "
     "volatile thread_local thread_initialization table"},
    {NULL, 1050, "xfy", "*->"},
    {NULL, 800, "xfx", ":="},
    {NULL, 700, "xfx", "=@= \\=@= as >:< :<"},
    {NULL, 600, "xfy", ":"},
    {NULL, 400, "yfx", "rdiv xor"},
    {NULL, 1, "fx", "$"},
    /* Its libraries */
    {"clpfd", 760, "yfx", "#<==>"},
    {"clpfd", 750, "xfy", "#==>"},
    {"clpfd", 750, "yfx", "#<=="},
    {"clpfd", 740, "yfx", "#\\/"},
    {"clpfd", 730, "yfx", "#\\"},
    {"clpfd", 720, "yfx", "#/\\"},
    {"clpfd", 710, "fy", "#\\"},
    {"clpfd", 700, "xfx", "#> #< #>= #=< #= #\\= in ins in_set"},
    {"clpfd", 450, "xfx", ".."},
    {"clpb", 500, "yfx", "#"},
    {"clpb", 300, "fy", "~"},
    {"chr", 1200, "xfx", "@"},
    {"chr", 1190, "xfx", "pragma"},
    {"chr", 1180, "xfx", "==> <=>"},
    {"chr", 1150, "fx",
     "constraints chr_constraint chr_preprocessor handler rules chr_type chr_declaration ?"},
    {"chr", 1130, "xfx", "--->"},
    {"chr", 1100, "xfx", "\\"},
    {"chr", 500, "yfx", "#"},
    {"xpath", 400, "fx", "/ //"},
    {"xpath", 200, "fy", "@"},
    {"html_write", 1150, "fx", "html_meta"},
    {"rdf_db", 1150, "fx", "rdf_meta"},
    {"rdf_prefixes", 1150, "fx", "rdf_meta"},
    {"rdf11", 1150, "fx", "rdf_meta"},
    {"rdf11", 650, "xfx", "^^"},
    {"rdf11", 110, "xfx", "@"},
    {"record", 1150, "fx", "record"},
    {"persistency", 1150, "fx", "persistent"},
};

static void define(Operators *operators, const char *atom, guint16 priority, const char *type)
{
    Fixities *fixities = g_hash_table_lookup(operators, atom);
    if (!fixities)
        g_hash_table_insert(operators, g_strdup(atom), fixities = g_new0(Fixities, 1));
    PrologOperator *op = type[0] == 'f' ? &fixities->prefix
                         : type[2]      ? &fixities->infix
                                        : &fixities->postfix;
    *op = (PrologOperator){priority, type[0] == 'y', g_str_has_suffix(type, "y")};
    if (!fixities->prefix.priority && !fixities->infix.priority && !fixities->postfix.priority)
        g_hash_table_remove(operators, atom);
}

static void define_library(Operators *operators, const char *library)
{
    for (const Declared *row = declared; row < declared + G_N_ELEMENTS(declared); row++) {
        if (g_strcmp0(row->library, library) != 0)
            continue;
        g_auto(GStrv) atoms = g_strsplit(row->atoms, " ", -1);
        for (char **atom = atoms; *atom; atom++)
            define(operators, *atom, row->priority, row->type);
    }
}

Operators *operators_new(void)
{
    Operators *operators = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    define_library(operators, NULL);
    return operators;
}

const Fixities *operators_find(Operators *operators, const char *atom)
{
    return g_hash_table_lookup(operators, atom);
}

/* Directives */

/* What follows the last `:` of m:name, or the last `/` of a/b/name. */
static const char *last_name(const LggStore *store, LggTerm term)
{
    while (term_is(store, term, ":", 2) || term_is(store, term, "/", 2))
        term = term_arg(store, term, 1);
    return term_head(store, term)->name;
}

static gboolean obey_op(Operators *operators, const LggStore *store, LggTerm op)
{
    static const char *const types[] = {"xfx", "xfy", "yfx", "fy", "fx", "xf", "yf", NULL};
    LggTerm atoms = term_arg(store, op, 2);
    /* Such a goal is known only when it runs. */
    if (term_marks(store, op) & MARK_VARIABLE)
        return TRUE;
    guint64 priority = 0;
    const char *type = term_head(store, term_arg(store, op, 1))->name;
    if (!g_ascii_string_to_unsigned(term_head(store, term_arg(store, op, 0))->name, 10, 0,
                                    CLAUSE_PRIORITY, &priority, NULL) ||
        !g_strv_contains(types, type))
        return FALSE;
    while (term_is(store, atoms, ":", 2))
        atoms = term_arg(store, atoms, 1);
    for (gboolean more = TRUE; more && !term_is(store, atoms, LIST_NIL, 0);) {
        more = term_is(store, atoms, LIST_CONS, 2);
        const char *atom = last_name(store, more ? term_arg(store, atoms, 0) : atoms);
        if (g_str_equal(atom, ",") || g_str_equal(atom, LIST_NIL))
            return FALSE;
        if (!g_str_equal(atom, "|") || (type[2] && (priority == 0 || priority > COMMA_PRIORITY)))
            define(operators, atom, (guint16)priority, type);
        atoms = more ? term_arg(store, atoms, 1) : atoms;
    }
    return TRUE;
}

gboolean operators_obey(Operators *operators, const LggStore *store, LggTerm goal)
{
    g_auto(Handles) pending = {0};
    vector_push(&pending, goal);
    while (pending.length > 0) {
        LggTerm term = vector_pop(&pending);
        const char *name = term_head(store, term)->name;
        if (term_is(store, term, "op", 3) && !obey_op(operators, store, term))
            return FALSE;
        if (term_is(store, term, "library", 1))
            define_library(operators, last_name(store, term_arg(store, term, 0)));
        if (g_strv_contains((const char *const[]){",", LIST_CONS, "module", "use_module",
                                                  "ensure_loaded", "reexport", NULL},
                            name))
            for (guint i = term_n_args(store, term); i-- > 0;)
                vector_push(&pending, term_arg(store, term, i));
    }
    return TRUE;
}
