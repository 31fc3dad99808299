/* Reads the annotated formulas of a problem and of the files that it includes. */
#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "formats/inventory.h"
#include "include.h"
#include "output.h"
#include "write.h"

typedef struct {
    TptpParser *parser;
    Includes *includes;
    const FormatContext *context;
    gboolean is_output; /* of a prover */
    ProverOutput output;
    gboolean warned_of_clause, warned_of_variable; /* once is enough */
} Reader;

/* The parts of an annotated formula. */
typedef struct {
    const char *language;
    gboolean has_quoted_name;
    char *name, *role, *subrole, *annotations;
    char *typing;      /* the text of a declaration, unless it is of TPTP's own symbols */
    const char *place; /* of the formula */
    LggTerm formula;
} Annotated;

static void annotated_clear(Annotated *annotated)
{
    g_free(annotated->name);
    g_free(annotated->role);
    g_free(annotated->subrole);
    g_free(annotated->annotations);
    g_free(annotated->typing);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Annotated, annotated_clear)

/* If the sign is there, reads the annotations after it. */
static gboolean parse_annotations(TptpParser *parser, char sign, char **annotations)
{
    if (!tptp_accept(parser, sign))
        return TRUE;
    GString *text = g_string_new(NULL);
    const char *expected = tptp_scan_annotations(&parser->lexer, sign == '-', text);
    *annotations = g_string_free(text, FALSE);
    return !expected || tptp_expected(parser, expected);
}

static gboolean parse_declaration(TptpParser *parser, Annotated *annotated)
{
    TptpLexer start = parser->lexer;
    gboolean is_kept = FALSE;
    if (!tptp_parse_declaration(parser, &is_kept))
        return FALSE;
    if (is_kept) {
        GString *text = g_string_new(NULL);
        tptp_scan_annotations(&start, TRUE, text);
        annotated->typing = g_string_free(text, FALSE);
    }
    return TRUE;
}

static gboolean parse_content(TptpParser *parser, Annotated *annotated)
{
    annotated->place = tptp_place(parser);
    if (g_str_equal(annotated->role, "logic"))
        return tptp_fail(parser, annotated->place, LGG_ERROR_UNSUPPORTED,
                         "non-classical logic is not supported");
    if (g_str_equal(annotated->role, "type") && annotated->language[0] == 't')
        return parse_declaration(parser, annotated);
    parser->is_clause = g_str_equal(annotated->language, "tcf");
    annotated->formula = tptp_parse_formula(parser);
    return annotated->formula != LGG_NO_TERM;
}

static gboolean parse_annotated(TptpParser *parser, Annotated *annotated)
{
    if (!tptp_parse_start(parser))
        return FALSE;
    annotated->has_quoted_name = parser->lexer.token.kind == TPTP_QUOTED;
    annotated->name =
        tptp_parse_name(parser, "the formula's name: a lower-case or quoted word, or an integer");
    if (!annotated->name || !tptp_expect(parser, ','))
        return FALSE;
    if (parser->lexer.token.kind != TPTP_WORD)
        return tptp_expected(parser, "a role, such as axiom");
    annotated->role = tptp_parse_name(parser, "a role");
    if (!parse_annotations(parser, '-', &annotated->subrole) || !tptp_expect(parser, ','))
        return FALSE;
    return parse_content(parser, annotated) && tptp_refuse_foreign_sign(parser) &&
           parse_annotations(parser, ',', &annotated->annotations) && tptp_parse_end(parser);
}

static void warn_once(const Reader *reader, gboolean *warned, const char *at, const char *message)
{
    if (*warned)
        return;
    const Source *source = reader->parser->lexer.scanner.source;
    g_autofree char *place = source_place(source, (gsize)(at - source->text));
    format_warn(reader->context, "%s: %s", place, message);
    *warned = TRUE;
}

/* Two departures from TPTP are common, and have only one reading. */
static void warn_of_dialect(Reader *reader, const Annotated *annotated)
{
    const TptpParser *parser = reader->parser;
    gboolean is_cnf = g_str_equal(annotated->language, "cnf");
    if (is_cnf && !logic_is_clause(parser->document->store, annotated->formula))
        warn_once(reader, &reader->warned_of_clause, annotated->place,
                  "this is no clause; such formulas are read as universally closed FOF");
    if (!is_cnf && parser->free_variable)
        warn_once(reader, &reader->warned_of_variable, parser->free_variable,
                  "no quantifier binds this variable; free variables are read as universal");
}

static void add_item(Document *document, Annotated *annotated)
{
    Item *item = document_add_item(document, annotated->typing ? ITEM_COMMAND : ITEM_FORMULA,
                                   annotated->formula, LGG_NO_TERM);
    item->name = g_steal_pointer(&annotated->name);
    item->role = g_steal_pointer(&annotated->role);
    attributes_add(&item->attributes, TPTP_LANGUAGE, annotated->language);
    if (annotated->typing) {
        attributes_add(&item->attributes, TPTP_TYPING, annotated->typing);
        attributes_add(&item->attributes, KEY_SIGNATURE, "yes");
    }
    if (annotated->has_quoted_name && tptp_classify(item->name) == TPTP_INTEGER)
        attributes_add(&item->attributes, TPTP_QUOTED_NAME, "yes");
    if (annotated->subrole)
        attributes_add(&item->attributes, TPTP_SUBROLE, annotated->subrole);
    if (annotated->annotations)
        attributes_add(&item->attributes, TPTP_ANNOTATIONS, annotated->annotations);
}

/* A declaration is kept even if it is not selected, since the formulas that are may need it. */
static gboolean read_annotated(Reader *reader, const char *language)
{
    g_auto(Annotated) annotated = {.language = language};
    if (!parse_annotated(reader->parser, &annotated))
        return FALSE;
    gboolean is_selected = includes_select(reader->includes, annotated.name) && annotated.formula;
    if (is_selected)
        warn_of_dialect(reader, &annotated);
    if (is_selected || annotated.typing)
        add_item(reader->parser->document, &annotated);
    return TRUE;
}

/* The word that begins an annotated formula or a directive. */
typedef struct {
    const char *word;
    const char *refused; /* the name of a language that is not read */
} Keyword;

/* The one at the token, before a `(`; or NULL. */
static const Keyword *keyword_at(const TptpLexer *lexer)
{
    static const Keyword keywords[] = {
        {"cnf", NULL},
        {"fof", NULL},
        {"tff", NULL},
        {"tcf", NULL},
        {"include", NULL},
        {"thf", "higher-order THF"},
        {"tpi", "the process language TPI"},
        {"input_clause", "the old input_clause syntax"},
        {"input_formula", "the old input_formula syntax"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(keywords); i++)
        if (tptp_at_word(lexer, keywords[i].word))
            return *tptp_token_at(lexer, lexer->token.text.end).text.start == '(' ? &keywords[i]
                                                                                  : NULL;
    return NULL;
}

static gboolean has_next(const Reader *reader)
{
    return reader->parser->lexer.token.kind != TPTP_END || includes_are_open(reader->includes);
}

static gboolean read_next(Reader *reader)
{
    TptpParser *parser = reader->parser;
    const Keyword *keyword = keyword_at(&parser->lexer);
    if (parser->lexer.token.kind == TPTP_END)
        return includes_leave(reader->includes);
    if (!keyword && reader->is_output && !includes_are_open(reader->includes))
        return prover_output_read_line(&reader->output, parser);
    if (!keyword)
        return tptp_expected(parser, "cnf(, fof(, tff(, tcf( or include(");
    if (keyword->refused)
        return tptp_fail(parser, tptp_place(parser), LGG_ERROR_UNSUPPORTED,
                         "%s is not supported, only first-order CNF, FOF, TFF and TCF",
                         keyword->refused);
    return g_str_equal(keyword->word, "include") ? includes_enter(reader->includes)
                                                 : read_annotated(reader, keyword->word);
}

/* Whether there are types */

/* Moves to the next formula or directive, if there is one: past a full stop, or a line of faults.
 */
static void skip_statement(TptpLexer *lexer, gboolean is_formula)
{
    lexer->between_formulas = !is_formula;
    while (is_formula && lexer->token.kind > TPTP_BAD && !tptp_at_sign(lexer, '.'))
        tptp_advance(lexer);
    const char *at = lexer->token.text.start;
    lexer->between_formulas = TRUE;
    tptp_move(lexer, at + (tptp_at_sign(lexer, '.') ? 1 : strcspn(at, "\n")));
}

/* Terms are built as they are read, so this must be known before the first formula. A fault ends
 * the search, and is reported when the problem is read. */
static gboolean has_typed_formula(const Source *source, Document *document)
{
    if (has_typed_step(source))
        return TRUE;
    if (!strstr(source->text, "tff") && !strstr(source->text, "tcf") &&
        !strstr(source->text, "include"))
        return FALSE;
    g_auto(TptpParser) parser;
    tptp_parser_init(&parser, tptp_lexer(source, TRUE), document, FALSE, NULL);
    g_autoptr(Includes) includes = includes_new(&parser);
    Reader reader = {.parser = &parser, .includes = includes};
    for (gboolean ok = TRUE; ok && has_next(&reader) && tptp_spend(&parser, 16);) {
        const Keyword *keyword = keyword_at(&parser.lexer);
        if (keyword && !keyword->refused && keyword->word[0] == 't')
            return TRUE;
        if (parser.lexer.token.kind == TPTP_END)
            includes_leave(includes);
        else if (keyword && g_str_equal(keyword->word, "include"))
            ok = includes_enter(includes);
        else
            skip_statement(&parser.lexer, keyword != NULL);
    }
    return FALSE;
}

/* The entry points */

/* Only now is it known which symbols are in the formulas that were selected. */
static void complete_document(const TptpParser *parser)
{
    Document *document = parser->document;
    g_auto(Handles) subterms = {0};
    inventory_subterms(document, &subterms);
    g_auto(Handles) declared = {0};
    for (gsize i = 0; i < subterms.length; i++) {
        LggSymbol symbol = term_symbol(document->store, subterms.items[i]);
        if (store_symbol(document->store, symbol)->kind != SYMBOL_FUNCTION ||
            handles_get(&declared, symbol))
            continue;
        handles_set(&declared, symbol, TRUE);
        Declaration *declaration = document_declare(document, symbol);
        Sort sort = symbol_sort(document->store, symbol);
        if (sort ? sort == sort_lookup(document->store, TPTP_BOOL)
                 : handles_get(&parser->predicates, symbol) != 0)
            attributes_add(&declaration->attributes, TPTP_PREDICATE, "yes");
    }
    tptp_detect_laws(document);
    tptp_add_builtin_laws(document, &subterms);
}

static gboolean read_all(TptpParser *parser, const FormatContext *context)
{
    const Source *source = parser->lexer.scanner.source;
    g_autoptr(Includes) includes = includes_new(parser);
    Reader reader = {parser, includes, context, is_prover_output(source),
                     .output = prover_output_start(source)};
    while (has_next(&reader))
        if (!read_next(&reader))
            return FALSE;
    prover_output_finish(&reader.output, source, context);
    return TRUE;
}

/* A fault ends it, and is reported when the problem is read. */
static void infer_types(TptpParser *parser)
{
    static const FormatContext quiet;
    g_autoptr(LggStore) store = lgg_store_new();
    g_autoptr(Document) document = document_new(store);
    g_auto(TptpParser) trial;
    tptp_parser_init(&trial, parser->lexer, document, TRUE, NULL);
    trial.types.is_inferring = TRUE;
    read_all(&trial, &quiet);
    types_take_inferred(&parser->types, &trial.types);
}

gboolean tptp_read(const Source *source, const FormatContext *context, Document *document,
                   GError **error)
{
    gboolean typed = has_typed_formula(source, document);
    g_auto(TptpParser) parser;
    tptp_parser_init(&parser, tptp_lexer(source, TRUE), document, typed, error);
    if (typed && is_prover_output(source))
        infer_types(&parser);
    if (!read_all(&parser, context))
        return FALSE;
    document->origin = g_strdup(TPTP_ORIGIN);
    if (typed)
        attributes_add(&document->attributes, TPTP_TYPED, "yes");
    complete_document(&parser);
    return TRUE;
}

/* The document alone must do, as it may have come through the exchange format. So the parser learns
 * the types from the formulas that would declare them. */
static gboolean learn_types(TptpParser *parser, const FormatContext *context)
{
    g_autoptr(GString) text = g_string_new(NULL);
    if (!tptp_write_signature(parser->document, text, parser->error))
        return FALSE;
    Source signature = tptp_text(text->str);
    g_autoptr(Document) declarations = document_new(parser->document->store);
    Document *document = parser->document;
    TptpLexer lexer = parser->lexer;
    parser->document = declarations;
    parser->lexer = tptp_lexer(&signature, TRUE);
    gboolean ok = read_all(parser, context);
    parser->document = document;
    parser->lexer = lexer;
    return ok;
}

/* The one that the file or an earlier argument has, which brought a law. */
static Connective implication_in(const Document *document)
{
    for (gsize i = 0; i < document->laws.length; i++) {
        const Symbol *symbol = store_symbol(document->store, document->laws.items[i].symbol);
        const char *name = symbol->kind == SYMBOL_BUILTIN ? symbol->name : "";
        for (Connective each = LOGIC_IMPLIES; each <= LOGIC_IMPLIED; each++)
            if (g_str_equal(name, connective_name(each)))
                return each;
    }
    return LOGIC_NONE;
}

LggTerm tptp_read_term(const Source *source, const FormatContext *context, Document *document,
                       GError **error)
{
    g_auto(TptpParser) parser;
    tptp_parser_init(&parser, tptp_lexer(source, FALSE), document, tptp_is_typed(document), error);
    if (tptp_has_types(&parser) && !learn_types(&parser, context))
        return LGG_NO_TERM;
    parser.is_argument = TRUE;
    parser.implication = implication_in(document);
    LggTerm term = tptp_parse_formula(&parser);
    if (!term || (parser.lexer.token.kind != TPTP_END &&
                  !tptp_expected_in_formula(&parser, "the end of the term")))
        return LGG_NO_TERM;
    g_auto(Handles) subterms = {0};
    term_subterms(document->store, &term, 1, &subterms);
    tptp_add_builtin_laws(document, &subterms);
    return term;
}

gboolean tptp_sniff(const Source *source)
{
    if (has_derivation(source))
        return TRUE;
    TptpLexer lexer = tptp_lexer(source, TRUE);
    gboolean includes = tptp_at_word(&lexer, "include");
    if (!keyword_at(&lexer))
        return FALSE;
    tptp_advance(&lexer);
    tptp_advance(&lexer);
    if (includes)
        return lexer.token.kind == TPTP_QUOTED;
    tptp_advance(&lexer);
    return tptp_at_sign(&lexer, ',');
}
