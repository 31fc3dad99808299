/* Files of clauses and directives. */
#include "prolog.h"

#include "formats/plain/format.h"
#include "formats/plain/plain.h"
#include "formats/syntax/export.h"
#include "print.h"
#include "term.h"

static gboolean is_directive(const LggStore *store, LggTerm term)
{
    return term_is(store, term, ":-", 1) || term_is(store, term, "?-", 1);
}

/* Bodies */

static gboolean is_control(const LggStore *store, LggTerm goal)
{
    return term_is(store, goal, ",", 2) || term_is(store, goal, ";", 2) ||
           term_is(store, goal, "->", 2) || term_is(store, goal, "*->", 2) ||
           term_is(store, goal, "\\+", 1);
}

/* The body with `conjunction` for each comma between goals. A comma within a goal, as in
 * X = (a,b), builds data and stays as it is. */
static LggTerm with_conjunction(LggStore *store, LggTerm body, LggSymbol conjunction)
{
    g_auto(Handles) pending = {0};
    g_auto(Handles) parts = {0}; /* backwards, they are in postfix order */
    vector_push(&pending, body);
    while (pending.length > 0) {
        LggTerm part = vector_pop(&pending);
        vector_push(&parts, part);
        if (is_control(store, part))
            handles_append(&pending, term_args(store, part), term_n_args(store, part));
    }
    while (parts.length > 0) {
        LggTerm part = vector_pop(&parts);
        if (is_control(store, part)) {
            guint n_args = term_n_args(store, part);
            pending.length -= n_args;
            part = store_apply(
                store, term_is(store, part, ",", 2) ? conjunction : term_symbol(store, part),
                pending.items + pending.length, n_args);
        }
        vector_push(&pending, part);
    }
    return vector_pop(&pending);
}

/* Gives the goals of a body their laws: any order, and `true` for none. A fact then is a rule. */
static LggTerm as_clause(Document *document, const FormatContext *context, LggTerm term)
{
    LggStore *store = document->store;
    gboolean is_rule = term_is(store, term, ":-", 2);
    if (context->no_detect || !(is_rule || term_is(store, term, "=>", 2)))
        return term;
    LggSymbol neck = term_symbol(store, term);
    LggSymbol conjunction = store_intern(store, SYMBOL_BUILTIN, ",", 1, 2);
    LggTerm truth = store_constant(store, lgg_store_symbol(store, "true", 0));
    document_add_law(document, "assoc", conjunction, LGG_NO_TERM, LAW_BUILTIN);
    document_add_law(document, "comm", conjunction, LGG_NO_TERM, LAW_BUILTIN);
    document_add_law(document, "unit", conjunction, truth, LAW_BUILTIN);
    if (is_rule)
        document_add_law(document, "unit-right", neck, truth, LAW_BUILTIN);
    LggTerm sides[] = {term_arg(store, term, 0),
                       with_conjunction(store, term_arg(store, term, 1), conjunction)};
    return store_apply(store, neck, sides, 2);
}

/* Reading */

/* As in append/3, or digits//1 for a rule of a grammar. */
static char *predicate_of(const LggStore *store, LggTerm clause)
{
    gboolean is_grammar = term_is(store, clause, "-->", 2);
    LggTerm head = is_grammar || term_is(store, clause, ":-", 2) || term_is(store, clause, "=>", 2)
                       ? term_arg(store, clause, 0)
                       : clause;
    if (head != clause && term_is(store, head, ",", 2))
        head = term_arg(store, head, 0);
    while (term_is(store, head, ":", 2))
        head = term_arg(store, head, 1);
    const Symbol *symbol = term_head(store, head);
    return symbol->kind == SYMBOL_VARIABLE
               ? NULL
               : g_strdup_printf("%s%s%u", symbol->name, is_grammar ? "//" : "/", symbol->arity);
}

static gboolean read_clause(PrologReader *reader, const FormatContext *context, Document *document)
{
    const Scanner *scanner = &reader->parser.scanner;
    const char *start = scanner->at;
    LggTerm term = prolog_read(reader, TRUE);
    if (!term)
        return FALSE;
    if (!is_directive(document->store, term)) {
        Item *item = document_add_term(document, as_clause(document, context, term));
        item->name = predicate_of(document->store, term);
        return TRUE;
    }
    document_add_item(document, ITEM_COMMAND, term, LGG_NO_TERM)->role = g_strdup("directive");
    return operators_obey(reader->operators, document->store, term_arg(document->store, term, 0)) ||
           scanner_fail(scanner, start,
                        "op/3 takes a priority up to 1200, a type such as xfy, and atoms other "
                        "than ',' and '[]'");
}

static gboolean read_clauses(const Source *source, const FormatContext *context, Document *document,
                             GError **error)
{
    document->origin = g_strdup(prolog_format.name);
    document->reader = operators_new();
    document->free_reader = (GDestroyNotify)g_hash_table_unref;
    g_auto(PrologReader) reader;
    prolog_reader_init(&reader, source, document->store, document->reader, error);
    Scanner *scanner = &reader.parser.scanner;
    if (scanner_sees(scanner, "#!"))
        scanner->at += strcspn(scanner->at, "\n");
    while (scanner_skip(scanner)) {
        if (!*scanner->at)
            return TRUE;
        if (!read_clause(&reader, context, document))
            return FALSE;
    }
    return FALSE;
}

static LggTerm read_term(const Source *source, const FormatContext *context, Document *document,
                         GError **error)
{
    g_auto(PrologReader) reader;
    prolog_reader_init(&reader, source, document->store, document->reader, error);
    Scanner *scanner = &reader.parser.scanner;
    LggTerm term = prolog_read(&reader, FALSE);
    if (!term || !scanner_skip(scanner) ||
        (*scanner->at && !scanner_expected(scanner, "only one term")))
        return LGG_NO_TERM;
    return as_clause(document, context, term);
}

static gboolean sniff(const Source *source)
{
    return (strstr(source->text, ":-") || strstr(source->text, "-->")) && plain_refuses(source);
}

/* Writing */

static gboolean print_term(const Document *document, const FormatContext *context G_GNUC_UNUSED,
                           LggTerm term, GString *out, GError **error G_GNUC_UNUSED)
{
    prolog_print(out, document->store, document->reader, term);
    return TRUE;
}

static gboolean can_spell(const char *name, NameClass class, gconstpointer data G_GNUC_UNUSED)
{
    return class != NAME_VARIABLE ||
           ((g_ascii_isupper(*name) || (*name == '_' && name[1])) &&
            !name[strspn(name, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "_")]);
}

/* Each clause is printed with the operators that the directives before it leave. */
static gboolean write_clauses(const Document *document, const FormatContext *context, GString *out,
                              GError **error)
{
    static const ExportTarget target = {
        .spelling = {"Prolog", can_spell, .overloads_arity = TRUE, .marks_variables = TRUE}};
    gboolean is_own = g_strcmp0(document->origin, prolog_format.name) == 0;
    g_auto(Export) export = {0};
    if (!export_items(&export, document, &target, is_own, context, error))
        return FALSE;
    g_autoptr(GHashTable) operators = operators_new();
    const LggTerm *clauses = export.terms.items;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        LggTerm term = item->kind != ITEM_COMMAND ? *clauses++ : is_own ? item->left : LGG_NO_TERM;
        if (!term)
            continue;
        if (!plain_check_size(export.store, term, &context->limits, error))
            return FALSE;
        prolog_print(out, export.store, operators, term);
        g_string_append(out, ".\n");
        if (is_directive(export.store, term))
            operators_obey(operators, export.store, term_arg(export.store, term, 0));
    }
    return TRUE;
}

const Format prolog_format = {
    .name = "prolog",
    .summary = "Prolog clauses",
    .extensions = (const char *const[]){"pl", "prolog", NULL},
    .family = FAMILY_NEUTRAL,
    .laws_first = TRUE,
    .sniff = sniff,
    .sniff_guesses = TRUE,
    .read = read_clauses,
    .read_term = read_term,
    .print_term = print_term,
    .write = write_clauses,
};
