/* Scripts: the commands, in order, and the scopes that they open and close. */
#include "preamble.h"
#include "reader.h"

static void reader_init(Reader *reader, Document *document)
{
    *reader = (Reader){.document = document,
                       .store = document->store,
                       .table = lgg_store_new(),
                       .operator_sorts = g_hash_table_new(NULL, NULL),
                       .spelling = g_string_new(NULL)};
    reader->boolean = store_constant(reader->table, smt_intern(reader, "Bool"));
    reader->integer = store_constant(reader->table, smt_intern(reader, "Int"));
    reader->real = store_constant(reader->table, smt_intern(reader, "Real"));
    reader->string = store_constant(reader->table, smt_intern(reader, "String"));
    reader->unknown = smt_atom(reader, SMTLIB_UNKNOWN_SORT);
    for (guint kind = 0; kind < G_N_ELEMENTS(reader->kinds); kind++)
        reader->kinds[kind] = smt_number(reader, kind);
    vector_push(&reader->declared, (Function){0});
}

/* Returns FALSE, and hands over the error, if the reader failed. */
static gboolean reader_finish(Reader *reader, GError **error)
{
    gboolean read = !reader->lexer.error;
    if (read)
        smt_add_laws(reader);
    else
        g_propagate_error(error, reader->lexer.error);
    Handles *tables[] = {&reader->sorts,       &reader->types,       &reader->instances,
                         &reader->symbols,     &reader->literals,    &reader->spellings,
                         &reader->arg_types,   &reader->first_order, &reader->as_real,
                         &reader->taken_sorts, &reader->new_sorts};
    for (gsize i = 0; i < G_N_ELEMENTS(tables); i++)
        handles_clear(tables[i]);
    scope_clear(&reader->locals);
    scope_clear(&reader->variables);
    scope_clear(&reader->functions);
    scope_clear(&reader->signatures);
    scope_clear(&reader->domains);
    scope_clear(&reader->sort_names);
    scope_clear(&reader->renamed_sorts);
    map_clear(&reader->sorts_declared);
    vector_clear(&reader->words);
    vector_clear(&reader->declared);
    vector_clear(&reader->levels);
    vector_clear(&reader->governed);
    g_hash_table_unref(reader->operator_sorts);
    g_string_free(reader->spelling, TRUE);
    lgg_store_free(reader->table);
    return read;
}

/* Formulas */

static LggTerm read_formula(Reader *reader)
{
    gsize offset = reader->lexer.token.offset;
    return smt_expect_type(reader, smt_read_term(reader), reader->boolean, offset, "this formula");
}

static Item *add_formula(Reader *reader, const char *role, LggTerm formula)
{
    Item *item = document_add_item(reader->document, ITEM_FORMULA, formula, LGG_NO_TERM);
    const char *label = formula ? smtlib_label(reader->store, formula) : NULL;
    item->role = g_strdup(role);
    item->name = label ? smtlib_first_symbol(label) : NULL;
    return item;
}

static void read_assert(Reader *reader)
{
    add_formula(reader, "assert", read_formula(reader));
}

/* Without assumptions it stays a command. Their definitions, if any, must come before them all. */
static void read_assumptions(Reader *reader)
{
    Lexer *lexer = &reader->lexer;
    g_auto(Handles) formulas = {0};
    lexer_expect(lexer, TOKEN_OPEN);
    while (lexer_more(lexer)) {
        lexer->echo = NULL;
        vector_push(&formulas, read_formula(reader));
    }
    for (gsize i = 0; i < formulas.length; i++) {
        Item *item = add_formula(reader, "check-sat-assuming", formulas.items[i]);
        if (i > 0)
            attributes_add(&item->attributes, SMTLIB_CONTINUES, "yes");
    }
}

/* Options and scopes */

static void set_logic(Reader *reader, const char *logic)
{
    reader->higher_order = g_str_has_prefix(logic, "HO_");
    reader->reals_only =
        strstr(logic, "LRA") || strstr(logic, "NRA") || strstr(logic, "RDL") != NULL;
    reader->spellings.length = 0;
}

static void read_logic(Reader *reader)
{
    set_logic(reader, smt_name(reader, smt_read_name(reader)));
}

static void read_attribute(Reader *reader)
{
    lexer_expect(&reader->lexer, TOKEN_KEYWORD);
    if (reader->lexer.token.kind != TOKEN_CLOSE)
        lexer_skip(&reader->lexer);
}

static void read_option(Reader *reader)
{
    Lexer *lexer = &reader->lexer;
    if (lexer_take_word(lexer, ":global-declarations") || lexer_take_word(lexer, ":global-decls")) {
        reader->global_declarations = lexer_at(lexer, "true");
        lexer_skip(lexer);
    } else {
        read_attribute(reader);
    }
}

static void read_push(Reader *reader)
{
    Level level = {smt_read_optional_count(reader, 1), scope_mark(&reader->functions),
                   scope_mark(&reader->sort_names), scope_mark(&reader->renamed_sorts)};
    if (level.count > 0)
        vector_push(&reader->levels, level);
}

/* Returns the number of levels that were missing. */
static guint64 pop(Reader *reader, guint64 count)
{
    while (count > 0 && reader->levels.length > 0) {
        Level *level = &vector_last(&reader->levels);
        if (!reader->global_declarations) {
            smt_forget_functions(reader, level->functions);
            scope_unwind(&reader->sort_names, level->sorts);
            scope_unwind(&reader->renamed_sorts, level->renamed_sorts);
        }
        guint64 popped = MIN(count, level->count);
        count -= popped;
        level->count -= popped;
        if (level->count == 0)
            reader->levels.length--;
    }
    return count;
}

static void read_pop(Reader *reader)
{
    gsize offset = reader->lexer.token.offset;
    if (pop(reader, smt_read_optional_count(reader, 1)) > 0)
        lexer_fail(&reader->lexer, offset, LGG_ERROR_SYNTAX,
                   "this pops more levels than were pushed");
}

/* Solvers differ on whether the outermost declarations last, so they may be used or repeated. */
static void read_reset_assertions(Reader *reader)
{
    pop(reader, G_MAXUINT64);
    reader->replaceable = (guint32)reader->declared.length;
}

static void read_reset(Reader *reader)
{
    reader->levels.length = 0;
    smt_forget_functions(reader, 0);
    scope_unwind(&reader->sort_names, 0);
    scope_unwind(&reader->renamed_sorts, 0);
    reader->global_declarations = FALSE;
    set_logic(reader, "ALL");
}

/* Other commands */

static gboolean at_function(Reader *reader)
{
    return reader->lexer.token.kind == TOKEN_SYMBOL &&
           scope_find(&reader->functions, smt_token_name(reader));
}

/* Solvers also give the value of a function, which is no term. */
static void read_terms(Reader *reader)
{
    lexer_expect(&reader->lexer, TOKEN_OPEN);
    while (lexer_more(&reader->lexer)) {
        if (at_function(reader))
            lexer_advance(&reader->lexer);
        else
            smt_read_term(reader);
    }
}

static void skip_arguments(Reader *reader)
{
    while (reader->lexer.token.kind != TOKEN_CLOSE && !reader->lexer.error)
        lexer_skip(&reader->lexer);
}

/* Solvers read no further, so what follows may be anything, and states nothing. */
static void read_exit(Reader *reader)
{
    if (reader->lexer.token.kind == TOKEN_CLOSE)
        reader->past_exit = lexer_cut(&reader->lexer);
}

typedef enum {
    KEEP_FORMULAS,
    KEEP_TEXT,
    KEEP_SIGNATURE, /* as text that declarations depend on */
} Keeping;

typedef struct {
    const char *names;            /* separated by spaces */
    void (*read)(Reader *reader); /* its arguments; NULL if it is not supported */
    Keeping keeping;
} Command;

static const Command commands[] = {
    {"assert", read_assert, KEEP_FORMULAS},
    {"declare-fun", smt_declare_fun, KEEP_TEXT},
    {"declare-const declare-var", smt_declare_const, KEEP_TEXT},
    {"define-fun", smt_define_fun, KEEP_FORMULAS},
    {"define-const", smt_define_const, KEEP_FORMULAS},
    {"define-fun-rec", smt_define_fun_rec, KEEP_FORMULAS},
    {"define-funs-rec", smt_define_funs_rec, KEEP_FORMULAS},
    {"declare-sort", smt_declare_sort, KEEP_SIGNATURE},
    {"define-sort", smt_define_sort, KEEP_SIGNATURE},
    {"declare-datatype declare-codatatype", smt_declare_datatype, KEEP_SIGNATURE},
    {"declare-datatypes declare-codatatypes", smt_declare_datatypes, KEEP_SIGNATURE},
    {"declare-pool", smt_declare_pool, KEEP_TEXT},
    {"check-sat-assuming", read_assumptions, KEEP_TEXT},
    {"push", read_push, KEEP_TEXT},
    {"pop", read_pop, KEEP_TEXT},
    {"reset", read_reset, KEEP_TEXT},
    {"reset-assertions", read_reset_assertions, KEEP_TEXT},
    {"set-logic", read_logic, KEEP_SIGNATURE},
    {"set-option", read_option, KEEP_TEXT},
    {"set-info meta-info", read_attribute, KEEP_TEXT},
    {"get-value block-model-values", read_terms, KEEP_TEXT},
    {"exit", read_exit, KEEP_TEXT},
    {"check-sat echo get-assertions get-assignment get-info get-model get-option get-proof "
     "get-unsat-assumptions get-unsat-core "
     /* cvc5 */
     "block-model declare-heap find-synth find-synth-next get-abduct get-abduct-next "
     "get-difficulty get-interpolant get-interpolant-next get-learned-literals "
     "get-model-domain-elements get-qe get-qe-disjunct get-timeout-core get-timeout-core-assuming "
     "get-unsat-core-lemmas simplify "
     /* z3 */
     "apply assert-soft check-sat-using display eval get-consequences get-objectives help labels "
     "maximize minimize",
     skip_arguments, KEEP_TEXT},
    {"benchmark declare-sort-parameter declare-oracle-fun declare-rel include synth-fun synth-inv",
     NULL, KEEP_TEXT},
};

static const Command *find_command(const Token *token)
{
    for (gsize i = 0; i < G_N_ELEMENTS(commands) && token->kind == TOKEN_SYMBOL; i++)
        if (smt_is_among(commands[i].names, token->text, token->length))
            return &commands[i];
    return NULL;
}

static void add_command(Reader *reader, const Command *command, const char *name, const char *text)
{
    Item *item = document_add_item(reader->document, ITEM_COMMAND, LGG_NO_TERM, LGG_NO_TERM);
    item->role = g_strdup(name);
    attributes_add(&item->attributes, SMTLIB_TEXT, text);
    if (command->keeping != KEEP_SIGNATURE)
        return;
    attributes_add(&item->attributes, KEY_SIGNATURE, "yes");
    for (gsize i = 0; i < reader->new_sorts.length; i++)
        attributes_add(&item->attributes, SMTLIB_SORT,
                       smt_name(reader, reader->new_sorts.items[i]));
}

static void read_command(Reader *reader, GString *text)
{
    Lexer *lexer = &reader->lexer;
    if (!lexer_take(lexer, TOKEN_OPEN) || lexer->token.kind != TOKEN_SYMBOL) {
        lexer_expected(lexer, "a command");
        return;
    }
    const Command *command = find_command(&lexer->token);
    g_autofree char *name = g_strndup(lexer->token.text, lexer->token.length);
    if (!command || !command->read) {
        lexer_fail(lexer, lexer->token.offset, command ? LGG_ERROR_UNSUPPORTED : LGG_ERROR_SYNTAX,
                   "the command '%s' is %s", name, command ? "not supported" : "unknown");
        return;
    }
    lexer->token.quoted = FALSE;
    if (command->keeping == KEEP_SIGNATURE)
        smt_begin_sort_command(reader);
    lexer->echo = command->keeping == KEEP_FORMULAS ? NULL : g_string_assign(text, "(");
    lexer_advance(lexer);
    command->read(reader);
    lexer_expect(lexer, TOKEN_CLOSE);
    if (lexer->echo && !reader->replaying)
        add_command(reader, command, name, text->str);
    lexer->echo = NULL;
    lexer_check_limits(lexer, 0, reader->table);
}

static void read_commands(Reader *reader, const Source *source, gboolean backslash_escapes)
{
    g_autoptr(GString) text = g_string_new(NULL);
    reader->lexer = lexer_start(source, backslash_escapes);
    while (reader->lexer.token.kind != TOKEN_END)
        read_command(reader, text);
}

/* The entry points */

gboolean smt_sniff(const Source *source)
{
    Lexer lexer = lexer_start(source, FALSE);
    gboolean found = lexer_take(&lexer, TOKEN_OPEN) && find_command(&lexer.token) &&
                     (memchr(lexer.token.text, '-', lexer.token.length) ||
                      smt_is_among("assert push echo", lexer.token.text, lexer.token.length));
    g_clear_error(&lexer.error);
    return found;
}

/* Leaves the document as it was on failure. */
static gboolean read_script(const Source *source, const FormatContext *context,
                            gboolean backslash_escapes, Document *document, GError **error)
{
    g_autoptr(Document) script = document_new(document->store);
    Reader reader;
    reader_init(&reader, script);
    read_commands(&reader, source, backslash_escapes);
    if (!reader_finish(&reader, error))
        return FALSE;
    if (reader.past_exit) {
        g_autofree char *place = source_place(source, reader.past_exit);
        format_warn(context, "%s: left out what follows (exit), as solvers do", place);
    }
    Document empty = *document;
    *document = *script;
    *script = empty;
    document->origin = g_strdup(smtlib_format.name);
    attributes_add(&document->attributes, SMTLIB_SCRIPT, "yes");
    return TRUE;
}

gboolean smt_read(const Source *source, const FormatContext *context, Document *document,
                  GError **error)
{
    if (read_script(source, context, FALSE, document, error))
        return TRUE;
    if (!strstr(source->text, "\\\"") || !read_script(source, context, TRUE, document, NULL))
        return FALSE;
    g_clear_error(error);
    format_warn(context, "%s: read \\\" in strings as a quote, as SMT-LIB did before version 2.5",
                source->name);
    return TRUE;
}

/* Takes up the spellings of the literals that the store already has. */
static void adopt_literals(Reader *reader)
{
    Lexer outer = reader->lexer;
    guint32 n_symbols = store_n_symbols(reader->store);
    for (LggSymbol at = 1; at < n_symbols; at++) {
        const Symbol *symbol = store_symbol(reader->store, at);
        if (symbol->kind != SYMBOL_LITERAL)
            continue;
        Source source = {.name = "", .text = (char *)symbol->name, .length = symbol->length};
        reader->lexer = lexer_start(&source, FALSE);
        smt_read_term(reader);
        g_clear_error(&reader->lexer.error);
    }
    reader->lexer = outer;
}

/* The document alone must do, as it may have come through the exchange format. So the reader learns
 * the signature from the commands that would declare it. */
LggTerm smt_read_argument(const Source *source, const FormatContext *context G_GNUC_UNUSED,
                          Document *document, GError **error)
{
    g_autoptr(GString) text = g_string_new(NULL);
    if (!smt_write_signature(document, text, error))
        return LGG_NO_TERM;
    Source signature = {.name = "<signature>", .text = text->str, .length = text->len};
    Reader reader;
    reader_init(&reader, document);
    reader.replaying = TRUE;
    read_commands(&reader, &signature, FALSE);
    LggTerm term = LGG_NO_TERM;
    if (!reader.lexer.error) {
        adopt_literals(&reader);
        reader.lexer = lexer_start(source, FALSE);
        term = smt_read_term(&reader);
        lexer_expect(&reader.lexer, TOKEN_END);
    }
    return reader_finish(&reader, error) ? term : LGG_NO_TERM;
}
