#include "statement.h"

#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "core/theory/open.h"
#include "core/theory/registry.h"

typedef struct {
    const LggLawType *type;
    GStrv usage;   /* the law's name, then the names of its symbol and operands */
    Handles sides; /* in the store of all statements */
    GError *fault;
} Statement;

struct Statements {
    LggStore *store; /* keeps the names in them out of the user's */
    VECTOR(Statement) all;
};

/* Reading */

/* 0 for the law's symbol, from 1 for its operands, and -1 for any other. */
static int parameter_of(const Statement *statement, const Symbol *symbol)
{
    for (int i = 1; statement->usage[i]; i++)
        if (symbol->kind != SYMBOL_VARIABLE && g_str_equal(statement->usage[i], symbol->name))
            return (i == 1 || symbol->arity == 0) ? i - 1 : -1;
    return -1;
}

static gboolean read_equation(LggStore *store, Statement *statement, const char *text)
{
    LggTerm equation = lgg_term_parse(store, text, &statement->fault);
    if (!equation)
        return FALSE;
    if (g_str_equal(term_head(store, equation)->name, "=") && term_n_args(store, equation) == 2) {
        LggTerm left = term_arg(store, equation, 0);
        handles_append(&statement->sides, term_args(store, equation), 2);
        if (parameter_of(statement, term_head(store, left)) == 0 &&
            term_n_args(store, left) == statement->type->arity)
            return TRUE;
    }
    g_set_error(&statement->fault, LGG_ERROR, LGG_ERROR_PLUGIN,
                "'%s' is not LEFT = RIGHT with an application of %s on the left", text,
                statement->usage[1]);
    return FALSE;
}

static void read_statement(Statements *statements, const LggLawType *type, const char *text)
{
    Statement statement = {.type = type, .usage = split_call(type->usage)};
    if (g_strv_length(statement.usage) != 2 + type->n_operands)
        g_set_error(&statement.fault, LGG_ERROR, LGG_ERROR_PLUGIN,
                    "its usage does not name the symbol and each operand");
    g_auto(GStrv) equations = g_strsplit(text, ";", 0);
    for (char **each = equations; *each && !statement.fault; each++)
        if (*g_strstrip(*each))
            read_equation(statements->store, &statement, *each);
    vector_push(&statements->all, statement);
}

Statements *statements_new(const LggRegistry *registry)
{
    Statements *statements = g_new0(Statements, 1);
    statements->store = lgg_store_new();
    for (guint i = 0; i < registry_n_plugins(registry); i++) {
        const LggPlugin *plugin = registry_plugin(registry, i);
        for (guint k = 0; k < plugin->n_laws; k++) {
            const char *text = registry_law_equations(registry, &plugin->laws[k]);
            if (text)
                read_statement(statements, &plugin->laws[k], text);
        }
    }
    return statements;
}

void statements_free(Statements *statements)
{
    if (!statements)
        return;
    for (gsize i = 0; i < statements->all.length; i++) {
        g_strfreev(statements->all.items[i].usage);
        handles_clear(&statements->all.items[i].sides);
        g_clear_error(&statements->all.items[i].fault);
    }
    vector_clear(&statements->all);
    lgg_store_free(statements->store);
    g_free(statements);
}

/* Instantiating */

typedef struct {
    const LggStore *from;
    const Statement *statement;
    const KeptLaw *law;
    Tuples variables;
} Translation;

static LggTerm translate(gpointer data, LggTerm term, const LggTerm *args, guint n_args)
{
    Translation *translation = data;
    const LggLaw *law = &translation->law->law;
    const Symbol *head = term_head(translation->from, term);
    if (head->kind == SYMBOL_VARIABLE)
        return open_part(law->theory, tuples_intern(&translation->variables, &term),
                         translation->law->sort);
    int parameter = parameter_of(translation->statement, head);
    if (parameter > 0)
        return law->operands[parameter - 1];
    LggSymbol symbol =
        parameter == 0 ? law->symbol : lgg_store_symbol(law->store, head->name, n_args);
    return store_apply(law->store, symbol, args, n_args);
}

gboolean statements_instantiate(Statements *statements, KeptLaw *law, GError **error)
{
    const Statement *statement = NULL;
    for (gsize i = 0; i < statements->all.length; i++)
        if (statements->all.items[i].type == law->declared)
            statement = &statements->all.items[i];
    law->sides.length = 0;
    if (!statement)
        return TRUE;
    if (statement->fault) {
        g_set_error(error, LGG_ERROR, LGG_ERROR_PLUGIN, "the equations of %s are faulty: %s",
                    law->declared->name, statement->fault->message);
        return FALSE;
    }
    Translation translation = {statements->store, statement, law, .variables.width = 1};
    for (gsize i = 0; i < statement->sides.length; i++) {
        if (i % 2 == 0)
            tuples_reset(&translation.variables);
        vector_push(&law->sides, term_map(statements->store, statement->sides.items[i], translate,
                                          &translation));
    }
    tuples_clear(&translation.variables);
    return TRUE;
}

/* Recognizing */

gboolean variable_fills(const LggStore *store, LggTerm variable, LggSymbol symbol, guint position)
{
    if (!term_is_variable(store, variable))
        return FALSE;
    Sort sort = symbol_sort(store, term_symbol(store, variable));
    for (guint i = 0; i < symbol_n_profiles(store, symbol); i++)
        if (!sort_leq(store, symbol_profile(store, symbol, i)[position], sort))
            return FALSE;
    return TRUE;
}

/* Compares a stated equation with a user's, which must be the same but for the names. */
typedef struct {
    const LggStore *stated;
    LggStore *store;
    const Statement *statement;
    Spelling spelling;
    HandleMap images, sources; /* the variables, each way */
    Handles pending;           /* pairs of a stated term and a user's */
} Comparison;

static gboolean compare_variables(Comparison *comparison, LggTerm stated, LggTerm term)
{
    if (!term_is_variable(comparison->store, term))
        return FALSE;
    if (!map_get(&comparison->images, stated) && !map_get(&comparison->sources, term)) {
        map_set(&comparison->images, stated, term);
        map_set(&comparison->sources, term, stated);
    }
    Sort sort = term_sort(comparison->store, term);
    if (sort && !sort_is_kind(comparison->store, sort))
        comparison->spelling.sort = sort;
    return map_get(&comparison->images, stated) == term;
}

static gboolean compare_heads(Comparison *comparison, LggTerm stated, LggTerm term)
{
    const LggStore *store = comparison->store;
    Spelling *spelling = &comparison->spelling;
    if (term_is_variable(comparison->stated, stated))
        return compare_variables(comparison, stated, term);
    int parameter = parameter_of(comparison->statement, term_head(comparison->stated, stated));
    if (parameter == 1 && !spelling->operand && !(term_marks(store, term) & MARK_VARIABLE))
        spelling->operand = term;
    if (parameter != 0)
        return parameter == 1 && spelling->operand == term;

    guint n_args = term_n_args(comparison->stated, stated);
    if (term_symbol(store, term) != spelling->symbol || term_n_args(store, term) != n_args)
        return FALSE;
    for (guint i = 0; i < n_args; i++) {
        LggTerm arg = term_arg(store, term, i);
        if (term_is_variable(store, arg) && !variable_fills(store, arg, spelling->symbol, i))
            return FALSE;
        handles_append(&comparison->pending,
                       (LggTerm[]){term_arg(comparison->stated, stated, i), arg}, 2);
    }
    return TRUE;
}

/* What `left = right` spells if it is equation `index` of the statement; else its type is NULL. */
static Spelling compare(const Statements *statements, const Statement *statement, gsize index,
                        LggStore *store, LggTerm left, LggTerm right)
{
    Comparison comparison = {.stated = statements->store,
                             .store = store,
                             .statement = statement,
                             .spelling.symbol = term_symbol(store, left)};
    const LggTerm *sides = statement->sides.items + 2 * index;
    Handles *pending = &comparison.pending;
    handles_append(pending, (LggTerm[]){sides[1], right, sides[0], left}, 4);
    gboolean same = term_head(store, left)->arity == statement->type->arity;
    while (same && pending->length > 0) {
        LggTerm term = vector_pop(pending);
        same = compare_heads(&comparison, vector_pop(pending), term);
    }
    map_clear(&comparison.images);
    map_clear(&comparison.sources);
    handles_clear(pending);
    comparison.spelling.type = same ? statement->type : NULL;
    return comparison.spelling;
}

static Spelling spell(const Statements *statements, const Statement *statement, gsize index,
                      LggStore *store, const Equation *equation)
{
    if (equation->refusal)
        return (Spelling){0};
    Spelling spelling =
        compare(statements, statement, index, store, equation->left, equation->right);
    return spelling.type
               ? spelling
               : compare(statements, statement, index, store, equation->right, equation->left);
}

/* Gives the statement's law to those equations that spell all of it between them. */
static void recognize(const Statements *statements, const Statement *statement, LggStore *store,
                      const Equation *equations, gsize n, Spelling *spellings)
{
    guint32 n_stated = (guint32)statement->sides.length / 2;
    g_auto(Tuples) found = {.width = 4};
    g_autofree Spelling *own = g_new0(Spelling, n);
    for (gsize i = 0; i < n; i++) {
        for (guint32 k = 0; !spellings[i].type && k < n_stated; k++) {
            Spelling each = spell(statements, statement, k, store, &equations[i]);
            if (!each.type)
                continue;
            own[i] = each;
            tuples_add(&found, (guint32[]){each.symbol, each.operand, each.sort, k});
        }
    }
    for (gsize i = 0; i < n; i++) {
        guint32 key[] = {own[i].symbol, own[i].operand, own[i].sort, 0};
        while (own[i].type && key[3] < n_stated && tuples_find(&found, key) < found.count)
            key[3]++;
        if (own[i].type && key[3] == n_stated)
            spellings[i] = own[i];
    }
}

void statements_recognize(Statements *statements, LggStore *store, const Equation *equations,
                          gsize n, Spelling *spellings)
{
    memset(spellings, 0, n * sizeof *spellings);
    /* Laws of several equations go first. */
    for (gboolean single = FALSE; single <= TRUE; single++) {
        for (gsize i = 0; i < statements->all.length; i++) {
            const Statement *statement = &statements->all.items[i];
            if (!statement->fault && statement->type->effect != LGG_EFFECT_GENERAL &&
                statement->type->n_operands <= 1 && (statement->sides.length == 2) == single)
                recognize(statements, statement, store, equations, n, spellings);
        }
    }
}
