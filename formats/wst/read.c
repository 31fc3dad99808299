/* Reads the sections of a WST file. They may come in any order, so they are first only found, and
 * then read in rounds: the variables, the rules, and what speaks of the rules' functions. */
#include "wst.h"

#include "formats/detect.h"
#include "reader.h"

typedef struct {
    Span name;
    const char *end; /* its closing parenthesis, or the end of the text */
} Section;

typedef struct {
    WstReader reader;
    Scanner *scanner;
    Document *document;
    VECTOR(Section) sections;
    const Section *section;  /* that is being read */
    gboolean has_variables;  /* there is a VAR section */
    gboolean is_commutation; /* each RULES section is a system */
    guint n_systems;
} File;

/* Finding the sections */

const char *wst_find_close(const char *at)
{
    for (gsize depth = 1; *at; at++) {
        gsize quoted = *at == '"' ? strcspn(at + 1, "\"\n") + 1 : 0;
        if (quoted && at[quoted] == '"')
            at += quoted;
        else if (*at == '(')
            depth++;
        else if (*at == ')' && --depth == 0)
            break;
    }
    return at;
}

/* FALSE, without an error, if no section begins at the cursor. */
static gboolean next_section(Scanner *scanner, Section *section)
{
    if (!scanner_skip(scanner) || !scanner_accept(scanner, "(") || !scanner_skip(scanner))
        return FALSE;
    section->name = scanner_word(scanner, "()\"");
    section->end = wst_find_close(scanner->at);
    scanner->at = section->end + (*section->end != '\0');
    return TRUE;
}

static gboolean states_items(const Section *section)
{
    return span_is(section->name, "RULES") || span_is(section->name, "EQUATIONS");
}

gboolean wst_sniff(const Source *source)
{
    Scanner scanner = scanner_start(source, NULL, NULL);
    Section section;
    if (!scanner_skip(&scanner) || *scanner.at != '(' ||
        (!strstr(scanner.at, "RULES") && !strstr(scanner.at, "EQUATIONS")))
        return FALSE;
    while (next_section(&scanner, &section))
        if (states_items(&section))
            return TRUE;
    return FALSE;
}

static gboolean find_sections(File *file)
{
    gboolean has_items = FALSE;
    for (Section section; next_section(file->scanner, &section);) {
        vector_push(&file->sections, section);
        has_items |= states_items(&section) || span_is(section.name, "THEORY");
        file->has_variables |= span_is(section.name, "VAR");
    }
    return has_items || file->scanner->source->length == 0 ||
           scanner_expected(file->scanner, "a section (RULES ...)");
}

/* Small things */

static gboolean at_section_end(File *file)
{
    return !scanner_skip(file->scanner) || *file->scanner->at == ')' || !*file->scanner->at;
}

static gboolean take_name(File *file, const char *what, Span *name)
{
    *name = wst_name(&file->reader);
    return span_length(*name) > 0 || scanner_expected(file->scanner, what);
}

static gboolean take_number(File *file, const char *what, guint *number)
{
    Span digits = wst_name(&file->reader);
    g_autofree char *text = g_strndup(digits.start, span_length(digits));
    return trs_parse_number(text, number) ||
           scanner_fail(file->scanner, digits.start, "expected %s", what);
}

/* A word such as INNERMOST becomes the value "innermost". */
static gboolean set_attribute(File *file, const char *key, Span word, const char *choices)
{
    g_autofree char *value = g_ascii_strdown(word.start, (gssize)span_length(word));
    const char *earlier = attributes_get(&file->document->attributes, key);
    if (!trs_value_is_valid(key, value))
        return scanner_fail(file->scanner, word.start, "expected %s", choices);
    if (earlier && !g_str_equal(earlier, value))
        return scanner_fail(file->scanner, word.start, "the %s is %s already", key, earlier);
    gboolean is_default = g_str_equal(value, "termination") ||
                          (g_str_equal(key, KEY_STRATEGY) && g_str_equal(value, "full"));
    if (!earlier && !is_default)
        attributes_add(&file->document->attributes, key, value);
    return TRUE;
}

static gboolean refuse_higher_order(const File *file, const char *place, const char *sign)
{
    return builder_refuse(&file->reader.builder, scanner_offset(file->scanner, place),
                          "higher-order", sign);
}

/* The first round */

static gboolean read_variables(File *file)
{
    for (Span name; !at_section_end(file); wst_accept(&file->reader, ",")) {
        if (!take_name(file, "a variable", &name))
            return FALSE;
        if (span_is(name, ":"))
            return refuse_higher_order(file, name.start, "a variable has a type");
        store_intern(file->document->store, SYMBOL_VARIABLE, name.start, span_length(name), 0);
    }
    return TRUE;
}

static gboolean read_typed_functions(File *file)
{
    return refuse_higher_order(file, file->section->name.start, "FUN");
}

static gboolean read_problem(File *file)
{
    Span word = wst_name(&file->reader);
    file->is_commutation |= span_is(word, "COMMUTATION");
    return span_is(word, "COMMUTATION") ||
           set_attribute(file, KEY_PROBLEM, word,
                         "TERMINATION, COMPLEXITY, COMMUTATION or INFEASIBILITY");
}

static gboolean read_condition_type(File *file)
{
    return set_attribute(file, KEY_CONDITION_TYPE, wst_name(&file->reader),
                         "ORIENTED, JOIN or SEMI-EQUATIONAL");
}

static gboolean read_start_terms(File *file)
{
    return set_attribute(file, KEY_START_TERMS, wst_name(&file->reader),
                         "CONSTRUCTOR-BASED or FULL");
}

/* Any section that WST does not define is a comment. */
static gboolean read_comment(File *file)
{
    const Section *section = file->section;
    gboolean is_plain = span_is(section->name, "COMMENT");
    const char *start = is_plain ? section->name.end : section->name.start;
    g_autofree char *text = g_strstrip(g_strndup(start, (gsize)(section->end - start)));
    if (!is_plain && strstr(text, "->"))
        source_warn(file->scanner->source, scanner_offset(file->scanner, start),
                    "the section %.*s is unknown, and taken for a comment",
                    SPAN_SHOWN(section->name));
    attributes_add(&file->document->attributes, KEY_COMMENT, text);
    file->scanner->at = section->end;
    return TRUE;
}

/* The second round */

static gboolean read_signature(File *file)
{
    while (wst_accept(&file->reader, "(")) {
        Span name;
        guint arity = 0;
        if (!take_name(file, "a function", &name))
            return FALSE;
        const char *close = wst_find_close(file->scanner->at);
        if (g_strstr_len(file->scanner->at, close - file->scanner->at, "->"))
            return scanner_error(file->scanner, name.start, LGG_ERROR_UNSUPPORTED,
                                 "many-sorted systems are read only in ARI, as (format MSTRS)");
        if (!take_number(file, "an arity", &arity) || !scanner_expect(file->scanner, ")"))
            return FALSE;
        if (wst_variable(&file->reader, name) || arity > G_MAXUINT16)
            return scanner_fail(file->scanner, name.start,
                                "'%.*s' cannot be a function of arity %u", SPAN_SHOWN(name), arity);
        wst_function(&file->reader, name, arity);
    }
    return TRUE;
}

static gboolean note_condition_type(File *file, const char *sign, const char *type)
{
    const char *earlier = attributes_get(&file->document->attributes, KEY_CONDITION_TYPE);
    if (!earlier)
        attributes_add(&file->document->attributes, KEY_CONDITION_TYPE, type);
    return !earlier || g_str_equal(earlier, type) ||
           scanner_error(file->scanner, sign, LGG_ERROR_UNSUPPORTED,
                         "%s conditions beside %s ones are not supported", type, earlier);
}

static gboolean read_condition_sign(File *file)
{
    const char *sign = file->scanner->at;
    if (wst_accept(&file->reader, "-><-"))
        return note_condition_type(file, sign, "join");
    if (wst_accept(&file->reader, "->"))
        return note_condition_type(file, sign, "oriented");
    return wst_accept(&file->reader, "==") ||
           scanner_expected(file->scanner, "'==', '->' or '-><-'");
}

static gboolean read_conditions(File *file, Item *item)
{
    file->reader.in_equation = TRUE;
    do {
        LggTerm left = wst_term(&file->reader);
        LggTerm right = left && read_condition_sign(file) ? wst_term(&file->reader) : LGG_NO_TERM;
        if (!right)
            return FALSE;
        handles_append(&item->conditions, (LggTerm[]){left, right}, 2);
    } while (wst_accept(&file->reader, ","));
    file->reader.in_equation = FALSE;
    return TRUE;
}

/* A word of a string rewriting system: `a b` is the term a(b(x)). */
static LggTerm read_word(File *file)
{
    LggStore *store = file->document->store;
    g_auto(Handles) letters = {0};
    for (Span name; span_length(name = wst_name(&file->reader)) > 0;)
        vector_push(&letters, wst_function(&file->reader, name, 1));
    if (!source_check_limits(file->scanner->source,
                             scanner_offset(file->scanner, file->scanner->at), letters.length,
                             store, file->scanner->error))
        return LGG_NO_TERM;
    LggTerm term = store_variable(store, "x", 1, 0);
    while (letters.length > 0)
        term = store_apply(store, vector_pop(&letters), &term, 1);
    return term;
}

/* Words have no variables and no parentheses. Their rules have commas between them, or else there
 * is one, which is no rule between constants. */
static gboolean holds_words(File *file)
{
    const Section *section = file->section;
    gsize length = (gsize)(section->end - section->name.end);
    const char *path = file->scanner->source->path;
    if (file->has_variables || memchr(section->name.end, '(', length) ||
        memchr(section->name.end, '|', length) || at_section_end(file))
        return FALSE;
    const char *start = file->scanner->at;
    gboolean starts_as_term =
        span_length(wst_name(&file->reader)) > 0 && wst_accept(&file->reader, "->");
    file->scanner->at = start;
    return !starts_as_term || memchr(section->name.end, ',', length) ||
           (path && g_str_has_suffix(path, ".srs"));
}

static gboolean read_rule(File *file, gboolean of_words)
{
    LggTerm left = of_words ? read_word(file) : wst_term(&file->reader);
    gboolean is_relative = left && wst_accept(&file->reader, "->=");
    if (!left || (!is_relative && !scanner_expect(file->scanner, "->")))
        return FALSE;
    LggTerm right = of_words ? read_word(file) : wst_term(&file->reader);
    if (!right)
        return FALSE;
    Item *rule = document_add_item(file->document, ITEM_RULE, left, right);
    rule->role = g_strdup(is_relative ? ROLE_RELATIVE : NULL);
    if (file->is_commutation)
        trs_add_number(&rule->attributes, KEY_SYSTEM, file->n_systems);
    Scanner ahead = *file->scanner;
    gboolean has_conditions = span_is(scanner_word(&ahead, "(),"), "|") && *ahead.at != '(';
    if (has_conditions)
        *file->scanner = ahead;
    return !has_conditions || read_conditions(file, rule);
}

static gboolean read_rules(File *file)
{
    gboolean of_words = holds_words(file);
    file->n_systems++;
    for (; !at_section_end(file); wst_accept(&file->reader, ","))
        if (!read_rule(file, of_words) ||
            !source_spend(file->scanner->source, scanner_offset(file->scanner, file->scanner->at),
                          1, file->scanner->error))
            return FALSE;
    return TRUE;
}

/* The third round */

static gboolean read_query(File *file)
{
    Item *query = document_add_item(file->document, ITEM_COMMAND, LGG_NO_TERM, LGG_NO_TERM);
    query->role = g_strdup(ROLE_INFEASIBLE);
    return at_section_end(file) || read_conditions(file, query);
}

/* In a theory, an equation that states commutativity or associativity declares it. */
static gboolean declares_axiom(File *file, LggTerm left, LggTerm right)
{
    g_autoptr(Document) found = document_new(file->document->store);
    detect_equation_laws(found, left, right, 1);
    const Law *law = found->laws.items;
    if (!law || !axioms_include(found, law))
        return FALSE;
    document_add_law(file->document, law->name, law->symbol, LGG_NO_TERM, LAW_DECLARED);
    return TRUE;
}

static gboolean read_equations(File *file)
{
    gboolean in_theory = span_is(file->section->name, "THEORY");
    file->reader.in_equation = TRUE;
    for (; !at_section_end(file); wst_accept(&file->reader, ",")) {
        LggTerm left = wst_term(&file->reader);
        LggTerm right = left && scanner_expect(file->scanner, "==") ? wst_term(&file->reader) : 0;
        if (!right)
            return FALSE;
        if (!in_theory || !declares_axiom(file, left, right))
            document_add_item(file->document, ITEM_EQUATION, left, right)->role =
                g_strdup(in_theory ? ROLE_MODULO : NULL);
    }
    file->reader.in_equation = FALSE;
    return TRUE;
}

static gboolean read_axioms(File *file, Span theory)
{
    g_autofree char *text = g_strndup(theory.start, span_length(theory));
    Axioms axioms = axioms_parse(text);
    if (!axioms)
        return scanner_fail(file->scanner, theory.start, "expected A, C, AC or EQUATIONS");
    for (Span name; !at_section_end(file);) {
        if (!take_name(file, "a function", &name))
            return FALSE;
        LggSymbol used = builder_function(&file->reader.builder, name.start, span_length(name));
        if (wst_variable(&file->reader, name) ||
            (used && store_symbol(file->document->store, used)->arity != 2))
            return scanner_error(file->scanner, name.start, LGG_ERROR_THEORY,
                                 "the theory %s needs a function of arity 2, which '%.*s' is not",
                                 text, SPAN_SHOWN(name));
        axioms_declare(file->document, wst_function(&file->reader, name, 2), axioms);
    }
    return TRUE;
}

static gboolean read_theory(File *file)
{
    while (wst_accept(&file->reader, "(")) {
        Span theory = wst_name(&file->reader);
        if (!(span_is(theory, "EQUATIONS") ? read_equations(file) : read_axioms(file, theory)) ||
            !scanner_expect(file->scanner, ")"))
            return FALSE;
    }
    return TRUE;
}

/* The last round */

/* A function that occurs nowhere has no known arity, and its map no effect. */
static gboolean read_replacement_map(File *file)
{
    Span name;
    g_autoptr(GString) map = g_string_new(NULL);
    if (!take_name(file, "a function", &name))
        return FALSE;
    for (guint position = 0; !at_section_end(file); wst_accept(&file->reader, ",")) {
        if (!take_number(file, "an argument position or ')'", &position))
            return FALSE;
        g_string_append_printf(map, "%s%u", map->len ? " " : "", position);
    }
    const Builder *builder = &file->reader.builder;
    LggSymbol function = builder_function(builder, name.start, span_length(name));
    if (!function)
        return TRUE;
    guint arity = store_symbol(file->document->store, function)->arity;
    Declaration *declaration =
        &file->document->declarations.items[builder->declared.items[function] - 1];
    if (!trs_replacement_map_is_valid(map->str, arity) || declaration->attributes.length > 0)
        return scanner_fail(file->scanner, name.start,
                            "the replacement map (%s) does not fit '%.*s', of arity %u, or is its "
                            "second",
                            map->str, SPAN_SHOWN(name), arity);
    attributes_add(&declaration->attributes, KEY_REPLACEMENT_MAP, map->str);
    return TRUE;
}

static gboolean read_replacement_maps(File *file)
{
    while (wst_accept(&file->reader, "("))
        if (!read_replacement_map(file) || !scanner_expect(file->scanner, ")"))
            return FALSE;
    return TRUE;
}

static gboolean read_strategy(File *file)
{
    Span word = wst_name(&file->reader);
    if (span_is(word, "CONTEXTSENSITIVE"))
        return read_replacement_maps(file);
    return set_attribute(file, KEY_STRATEGY, word, "INNERMOST, OUTERMOST or CONTEXTSENSITIVE");
}

/* The file */

enum {
    N_ROUNDS = 4,
};

static const struct {
    const char *name;
    guint round;
    gboolean (*read)(File *file);
} readers[] = {
    {"VAR", 0, read_variables},
    {"FUN", 0, read_typed_functions},
    {"PROBLEM", 0, read_problem},
    {"GOAL", 0, read_problem},
    {"CONDITIONTYPE", 0, read_condition_type},
    {"STARTTERM", 0, read_start_terms},
    {"SIG", 1, read_signature},
    {"RULES", 1, read_rules},
    {"CONDITION", 2, read_query},
    {"EQUATIONS", 2, read_equations},
    {"THEORY", 2, read_theory},
    {"STRATEGY", 3, read_strategy},
    {"REPLACEMENT-MAP", 3, read_replacement_maps},
    {NULL, 0, read_comment},
};

static gboolean read_section(File *file, const Section *section, guint round)
{
    gsize i = 0;
    while (readers[i].name && !span_is(section->name, readers[i].name))
        i++;
    if (readers[i].round != round)
        return TRUE;
    file->section = section;
    file->scanner->at = section->name.end;
    if (!readers[i].read(file) || !scanner_skip(file->scanner))
        return FALSE;
    if (!*file->scanner->at)
        return scanner_fail(file->scanner, section->name.start, "this section is never closed");
    return file->scanner->at == section->end || scanner_expected(file->scanner, "')'");
}

static gboolean read_file(File *file)
{
    if (!find_sections(file))
        return FALSE;
    const char *rest = file->scanner->at;
    for (guint round = 0; round < N_ROUNDS; round++)
        for (gsize i = 0; i < file->sections.length; i++)
            if (!read_section(file, &file->sections.items[i], round))
                return FALSE;
    file->scanner->at = rest;
    if (*rest)
        return scanner_expected(file->scanner, "'(', which begins a section");
    if (file->is_commutation)
        trs_add_number(&file->document->attributes, KEY_SYSTEMS, MAX(file->n_systems, 1));
    builder_detect_laws(&file->reader.builder);
    return TRUE;
}

gboolean wst_read(const Source *source, const FormatContext *context, Document *document,
                  GError **error)
{
    File file = {.scanner = &file.reader.parser.scanner, .document = document};
    wst_reader_init(&file.reader, source, context, document, error);
    g_free(document->origin);
    document->origin = g_strdup(wst_format.name);
    gboolean done = read_file(&file);
    wst_reader_clear(&file.reader);
    vector_clear(&file.sections);
    return done;
}
