/* Reads the annotated formulas of a problem and of the files that it includes. */
#include "core/terms/walk.h"
#include "formats/inventory.h"
#include "include.h"

typedef struct {
    TptpParser *parser;
    Includes *includes;
    const FormatContext *context;
    gboolean warned_of_clause, warned_of_variable; /* once is enough */
} Reader;

/* The parts of an annotated formula. */
typedef struct {
    gboolean is_cnf, has_quoted_name;
    char *name, *role, *subrole, *annotations;
    const char *place; /* of the formula */
    LggTerm formula;
} Annotated;

static void annotated_clear(Annotated *annotated)
{
    g_free(annotated->name);
    g_free(annotated->role);
    g_free(annotated->subrole);
    g_free(annotated->annotations);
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

static gboolean parse_annotated(TptpParser *parser, Annotated *annotated)
{
    annotated->is_cnf = tptp_at_word(&parser->lexer, "cnf");
    if (!tptp_parse_start(parser))
        return FALSE;
    annotated->has_quoted_name = parser->lexer.kind == TPTP_QUOTED;
    annotated->name =
        tptp_parse_name(parser, "the formula's name: a lower-case or quoted word, or an integer");
    if (!annotated->name || !tptp_expect(parser, ','))
        return FALSE;
    if (parser->lexer.kind != TPTP_WORD)
        return tptp_expected(parser, "a role, such as axiom");
    annotated->role = tptp_parse_name(parser, "a role");
    if (!parse_annotations(parser, '-', &annotated->subrole) || !tptp_expect(parser, ','))
        return FALSE;
    annotated->place = parser->lexer.start;
    annotated->formula = tptp_parse_formula(parser);
    return annotated->formula && parse_annotations(parser, ',', &annotated->annotations) &&
           tptp_parse_end(parser);
}

static void warn_once(const Reader *reader, gboolean *warned, const char *at, const char *message)
{
    if (*warned)
        return;
    const Source *source = reader->parser->source;
    g_autofree char *place = source_place(source, (gsize)(at - source->text));
    format_warn(reader->context, "%s: %s", place, message);
    *warned = TRUE;
}

/* Two departures from TPTP are common, and have only one reading. */
static void warn_of_dialect(Reader *reader, const Annotated *annotated)
{
    const TptpParser *parser = reader->parser;
    if (annotated->is_cnf && !logic_is_clause(parser->document->store, annotated->formula))
        warn_once(reader, &reader->warned_of_clause, annotated->place,
                  "this is no clause; such formulas are read as universally closed FOF");
    if (!annotated->is_cnf && parser->free_variable)
        warn_once(reader, &reader->warned_of_variable, parser->free_variable,
                  "no quantifier binds this variable; free variables are read as universal");
}

static void add_item(Document *document, Annotated *annotated)
{
    Item *item = document_add_item(document, ITEM_FORMULA, annotated->formula, LGG_NO_TERM);
    item->name = g_steal_pointer(&annotated->name);
    item->role = g_steal_pointer(&annotated->role);
    attributes_add(&item->attributes, TPTP_LANGUAGE, annotated->is_cnf ? "cnf" : "fof");
    if (annotated->has_quoted_name && tptp_classify(item->name) == TPTP_INTEGER)
        attributes_add(&item->attributes, TPTP_QUOTED_NAME, "yes");
    if (annotated->subrole)
        attributes_add(&item->attributes, TPTP_SUBROLE, annotated->subrole);
    if (annotated->annotations)
        attributes_add(&item->attributes, TPTP_ANNOTATIONS, annotated->annotations);
}

static gboolean read_annotated(Reader *reader)
{
    g_auto(Annotated) annotated = {0};
    if (!parse_annotated(reader->parser, &annotated))
        return FALSE;
    if (includes_select(reader->includes, annotated.name)) {
        warn_of_dialect(reader, &annotated);
        add_item(reader->parser->document, &annotated);
    }
    return TRUE;
}

/* The name of the language, beyond CNF and FOF, whose formulas start with this token; or NULL. */
static const char *other_language(const TptpLexer *lexer)
{
    static const char *const languages[][2] = {
        {"thf", "higher-order THF"},
        {"tff", "typed TFF"},
        {"tcf", "typed TCF"},
        {"tpi", "the process language TPI"},
        {"input_clause", "the old input_clause syntax"},
        {"input_formula", "the old input_formula syntax"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(languages); i++)
        if (tptp_at_word(lexer, languages[i][0]))
            return languages[i][1];
    return NULL;
}

static gboolean at_formula(const TptpLexer *lexer)
{
    return tptp_at_word(lexer, "cnf") || tptp_at_word(lexer, "fof");
}

static gboolean read_next(Reader *reader)
{
    const TptpLexer *lexer = &reader->parser->lexer;
    if (at_formula(lexer))
        return read_annotated(reader);
    if (tptp_at_word(lexer, "include"))
        return includes_enter(reader->includes);
    if (lexer->kind == TPTP_END)
        return includes_leave(reader->includes);
    if (other_language(lexer))
        return tptp_fail(reader->parser, lexer->start, LGG_ERROR_UNSUPPORTED,
                         "%s is not supported, only CNF and FOF", other_language(lexer));
    return tptp_expected(reader->parser, "cnf, fof or include");
}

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
        if (handles_get(&parser->predicates, symbol))
            attributes_add(&declaration->attributes, TPTP_PREDICATE, "yes");
    }
    tptp_detect_laws(document);
    tptp_add_builtin_laws(document, &subterms);
}

gboolean tptp_read(const Source *source, const FormatContext *context, Document *document,
                   GError **error)
{
    g_auto(TptpParser) parser = {.source = source,
                                 .lexer = tptp_lexer(source->text, TRUE),
                                 .document = document,
                                 .error = error};
    g_autoptr(Includes) includes = includes_new(&parser);
    Reader reader = {.parser = &parser, .includes = includes, .context = context};
    while (parser.lexer.kind != TPTP_END || includes_are_open(includes))
        if (!read_next(&reader))
            return FALSE;
    document->origin = g_strdup(TPTP_ORIGIN);
    complete_document(&parser);
    return TRUE;
}

LggTerm tptp_read_term(const Source *source, const FormatContext *context G_GNUC_UNUSED,
                       Document *document, GError **error)
{
    g_auto(TptpParser) parser = {.source = source,
                                 .lexer = tptp_lexer(source->text, FALSE),
                                 .document = document,
                                 .error = error,
                                 .is_argument = TRUE};
    LggTerm term = tptp_parse_formula(&parser);
    if (!term || (parser.lexer.kind != TPTP_END && !tptp_expected(&parser, "the end of the term")))
        return LGG_NO_TERM;
    g_auto(Handles) subterms = {0};
    term_subterms(document->store, &term, 1, &subterms);
    tptp_add_builtin_laws(document, &subterms);
    return term;
}

gboolean tptp_sniff(const Source *source)
{
    TptpLexer lexer = tptp_lexer(source->text, TRUE);
    gboolean includes = tptp_at_word(&lexer, "include");
    if (!includes && !at_formula(&lexer) && !other_language(&lexer))
        return FALSE;
    tptp_advance(&lexer);
    if (!tptp_at_sign(&lexer, '('))
        return FALSE;
    tptp_advance(&lexer);
    if (includes)
        return lexer.kind == TPTP_QUOTED;
    tptp_advance(&lexer);
    return tptp_at_sign(&lexer, ',');
}
