/* Reads a file of S-expressions and rules. */
#include "form.h"
#include "formats/detect.h"
#include "formats/plain/plain.h"

static const RuleStyle styles[] = {
    {"=>", ITEM_RULE, TRUE},
    {"==>", ITEM_RULE, TRUE},
    {"->", ITEM_RULE, TRUE},
    {"<=>", ITEM_EQUATION, TRUE},
    {"rewrite", ITEM_RULE, FALSE},
    {"->", ITEM_RULE, FALSE},
    {"birewrite", ITEM_EQUATION, FALSE},
    {"=", ITEM_EQUATION, FALSE},
};

static const RuleStyle *style_named(Span word, gboolean is_infix)
{
    for (gsize i = 0; i < G_N_ELEMENTS(styles); i++)
        if (styles[i].is_infix == is_infix && span_is(word, styles[i].word))
            return &styles[i];
    return NULL;
}

static Item *add_rule(Document *document, const RuleStyle *style, LggTerm left, LggTerm right)
{
    RuleStyles *seen = document->reader;
    const RuleStyle **first = style->kind == ITEM_RULE ? &seen->rule : &seen->equation;
    *first = *first ? *first : style;
    return document_add_item(document, style->kind, left, right);
}

static const char *head_name(const LggStore *store, LggTerm term)
{
    return term_is_variable(store, term) ? "" : term_head(store, term)->name;
}

static void add_condition(LggStore *store, Item *rule, LggTerm condition)
{
    if (term_is(store, condition, "=", 2)) {
        handles_append(&rule->conditions, term_args(store, condition), 2);
    } else {
        vector_push(&rule->conditions, condition);
        vector_push(&rule->conditions, store_constant(store, lgg_store_symbol(store, "true", 0)));
    }
}

/* (rewrite l r), or (rewrite l r :when (c ...)). NULL if the form is neither. */
static Item *add_prefix_rule(Document *document, LggTerm form)
{
    LggStore *store = document->store;
    const char *word = head_name(store, form);
    const RuleStyle *style = style_named((Span){word, word + strlen(word)}, FALSE);
    guint n_args = term_n_args(store, form);
    gboolean has_conditions = n_args == 4 && term_is(store, term_arg(store, form, 2), ":when", 0);
    if (!style || (n_args != 2 && !has_conditions))
        return NULL;
    Item *rule = add_rule(document, style, term_arg(store, form, 0), term_arg(store, form, 1));
    LggTerm when = has_conditions ? term_arg(store, form, 3) : LGG_NO_TERM;
    if (when && !g_str_equal(head_name(store, when), BARE_LIST))
        add_condition(store, rule, when);
    else
        for (guint i = 0; when && i < term_n_args(store, when); i++)
            add_condition(store, rule, term_arg(store, when, i));
    return rule;
}

static Span peek_word(const Scanner *scanner)
{
    Scanner ahead = *scanner;
    ahead.error = NULL;
    return scanner_skip(&ahead) ? scanner_word(&ahead, ATOM_STOPS) : (Span){ahead.at, ahead.at};
}

/* A form, or `l => r` with any number of `if c`. NULL on error. */
static Item *read_statement(LispReader *reader, Document *document)
{
    Scanner *scanner = &reader->parser.scanner;
    LggTerm left = lisp_read_form(reader);
    if (!left)
        return NULL;
    Span word = peek_word(scanner);
    const RuleStyle *style = style_named(word, TRUE);
    if (!style) {
        Item *rule = add_prefix_rule(document, left);
        return rule ? rule : document_add_item(document, ITEM_TERM, left, LGG_NO_TERM);
    }
    scanner->at = word.end;
    LggTerm right = lisp_read_form(reader);
    if (!right)
        return NULL;
    Item *rule = add_rule(document, style, left, right);
    while (span_is(word = peek_word(scanner), "if")) {
        scanner->at = word.end;
        LggTerm condition = lisp_read_form(reader);
        if (!condition)
            return NULL;
        add_condition(document->store, rule, condition);
    }
    return rule;
}

/* A form in a string of Rust or JSON. */
static LggTerm read_quoted_form(LispReader *reader)
{
    Scanner *scanner = &reader->parser.scanner;
    if (!scanner_expect(scanner, "\""))
        return LGG_NO_TERM;
    const char *stop = scanner->at + strcspn(scanner->at, "\"\\");
    if (*stop == '\\') {
        scanner_fail(scanner, stop, "an S-expression in a string may hold no escape");
        return LGG_NO_TERM;
    }
    LggTerm form = lisp_read_form(reader);
    return form && scanner_expect(scanner, "\"") ? form : LGG_NO_TERM;
}

/* A condition in Rust is kept as one constant. */
static gboolean read_rust_condition(Scanner *scanner, LggStore *store, Item *rule)
{
    const char *start = scanner->at;
    for (gssize depth = 0; *scanner->at && (depth > 0 || *scanner->at != ')'); scanner->at++)
        depth += (*scanner->at == '(') - (*scanner->at == ')');
    g_autofree char *text = g_strstrip(g_strndup(start, (gsize)(scanner->at - start)));
    if (!*text)
        return scanner_expected(scanner, "a condition");
    add_condition(store, rule, store_constant(store, lgg_store_symbol(store, text, 0)));
    return TRUE;
}

/* What follows rewrite!( in egg: "name"; "l" => "r" if c). NULL on error. */
static Item *read_macro(LispReader *reader, Document *document)
{
    Scanner *scanner = &reader->parser.scanner;
    if (!scanner_expect(scanner, "\""))
        return NULL;
    Span name = {scanner->at, scanner->at + strcspn(scanner->at, "\"\n")};
    Scanner in_rust = {scanner->source, NULL, scanner->error, name.end};
    if (!scanner_expect(&in_rust, "\"") || !scanner_expect(&in_rust, ";"))
        return NULL;
    scanner->at = in_rust.at;
    LggTerm left = read_quoted_form(reader);
    if (!left)
        return NULL;
    Span arrow = peek_word(scanner);
    const RuleStyle *style = style_named(arrow, TRUE);
    scanner->at = style ? arrow.end : arrow.start;
    if (!style) {
        scanner_expected(scanner, "'=>' or '<=>'");
        return NULL;
    }
    LggTerm right = read_quoted_form(reader);
    if (!right || !scanner_skip(scanner))
        return NULL;
    Item *rule = add_rule(document, style, left, right);
    rule->name = g_strndup(name.start, span_length(name));
    if ((scanner_accept(scanner, "if") && !read_rust_condition(scanner, document->store, rule)) ||
        !scanner_expect(scanner, ")"))
        return NULL;
    scanner_accept(scanner, ",");
    return rule;
}

/* NULL on error. */
static Item *read_item(LispReader *reader, Document *document)
{
    Scanner *scanner = &reader->parser.scanner;
    if (scanner_accept(scanner, "rewrite!(") || scanner_accept(scanner, "rw!("))
        return read_macro(reader, document);
    Span label = peek_word(scanner);
    gboolean has_label = span_length(label) > 1 && label.end[-1] == ':' && *label.end == ' ' &&
                         !strchr("|'`?", *label.start);
    scanner->at = has_label ? label.end : scanner->at;
    Item *item = read_statement(reader, document);
    if (item && has_label)
        item->name = g_strndup(label.start, span_length(label) - 1);
    return item;
}

/* Between items, Rust's comments are skipped too. */
static gboolean skip_to_item(Scanner *scanner)
{
    while (scanner_skip(scanner)) {
        if (!scanner_sees(scanner, "//"))
            return TRUE;
        scanner->at += strcspn(scanner->at, "\n");
    }
    return FALSE;
}

static gboolean read_items(LispReader *reader, Document *document)
{
    Scanner *scanner = &reader->parser.scanner;
    while (skip_to_item(scanner)) {
        if (!*scanner->at)
            return TRUE;
        const Item *item = read_item(reader, document);
        if (!item)
            return FALSE;
        /* To these tools a rule is an equation, whichever way it is used. */
        if (item->kind != ITEM_TERM && item->conditions.length == 0)
            detect_equation_laws(document, item->left, item->right, (guint)document->items.length);
    }
    return FALSE;
}

/* Stitch and DreamCoder keep programs as a JSON array of strings. */
static gboolean is_array_of_programs(const char *text)
{
    text += strspn(text, " \t\n");
    return *text == '[' && g_str_has_prefix(text + 1 + strspn(text + 1, " \t\n"), "\"(");
}

static gboolean read_programs(LispReader *reader, Document *document)
{
    Scanner *scanner = &reader->parser.scanner;
    scanner_expect(scanner, "[");
    do {
        LggTerm program = read_quoted_form(reader);
        if (!program || !scanner_skip(scanner))
            return FALSE;
        document_add_item(document, ITEM_TERM, program, LGG_NO_TERM);
    } while (scanner_accept(scanner, ","));
    return scanner_expect(scanner, "]") && scanner_skip(scanner) &&
           (!*scanner->at || scanner_expected(scanner, "the end of the file"));
}

gboolean lisp_read(const Source *source, const FormatContext *context G_GNUC_UNUSED,
                   Document *document, GError **error)
{
    g_auto(LispReader) reader;
    lisp_reader_init(&reader, source, document->store, error);
    document->origin = g_strdup(lisp_format.name);
    document->reader = g_new0(RuleStyles, 1);
    document->free_reader = g_free;
    return is_array_of_programs(source->text) ? read_programs(&reader, document)
                                              : read_items(&reader, document);
}

LggTerm lisp_read_term(const Source *source, const FormatContext *context G_GNUC_UNUSED,
                       Document *document, GError **error)
{
    g_auto(LispReader) reader;
    lisp_reader_init(&reader, source, document->store, error);
    Scanner *scanner = &reader.parser.scanner;
    g_autoptr(Document) single = document_new(document->store);
    single->reader = document->reader;
    const Item *item = scanner_skip(scanner) ? read_item(&reader, single) : NULL;
    single->reader = NULL;
    if (!item || !scanner_skip(scanner) ||
        (*scanner->at && !scanner_expected(scanner, "only one term")))
        return LGG_NO_TERM;
    if (item->conditions.length > 0)
        source_warn(source, 0, "conditions are left out: only the sides are compared");
    return document_item_term(single, item);
}
