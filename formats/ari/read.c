/* Reads the forms of an ARI file. Each function starts past the head of its form, and stops at the
 * parenthesis that should close it. */
#include "ari.h"

#include "core/terms/sort.h"
#include "phrase.h"

typedef struct {
    AriReader reader;
    Builder *builder;
    const AriToken *token;
    Attributes *owner; /* takes the comments around the current form */
    gboolean conditional;
} Parser;

static void advance(Parser *parser)
{
    ari_advance(&parser->reader.lexer);
}

/* Fails at a token that is out of place, by the name of its feature if it has one. */
static gboolean unexpected(Parser *parser, const char *what)
{
    static const char *const constraints[] = {"theory", "define-fun", "entrypoint", ":guard"};
    static const struct {
        const char *word, *feature;
    } signs[] = {
        {"higher-order", "higher-order"},
        {"LCSTRS", "higher-order"},
        {"PTRS", "probabilistic"},
        {"prule", "probabilistic"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(constraints) && !parser->reader.constrained; i++)
        if (ari_token_is(parser->token, constraints[i]))
            return builder_fail(parser->builder, parser->token->offset,
                                "'%s' needs the format LCTRS", constraints[i]);
    for (gsize i = 0; i < G_N_ELEMENTS(signs); i++)
        if (ari_token_is(parser->token, signs[i].word))
            return builder_refuse(parser->builder, parser->token->offset, signs[i].feature,
                                  signs[i].word);
    return ari_expected(&parser->reader, what);
}

/* (format ...) */

static gboolean read_condition_type(Parser *parser)
{
    const char *type = ari_token_text(&parser->reader);
    if (!trs_value_is_valid(KEY_CONDITION_TYPE, type) || g_str_equal(type, "other"))
        return ari_expected(&parser->reader, "oriented, join or semi-equational");
    attributes_add(&parser->builder->document->attributes, KEY_CONDITION_TYPE, type);
    advance(parser);
    return TRUE;
}

static gboolean read_format_options(Parser *parser)
{
    Attributes *attributes = &parser->builder->document->attributes;
    gboolean counted = FALSE;
    for (;;) {
        if (!counted && ari_accept(&parser->reader, ":number")) {
            if (!ari_take_number(&parser->reader, 1, G_MAXUINT, "the number of systems",
                                 &parser->reader.n_systems))
                return FALSE;
            if (parser->reader.n_systems > 1)
                trs_add_number(attributes, KEY_SYSTEMS, parser->reader.n_systems);
            counted = TRUE;
        } else if (parser->reader.constrained && !attributes_get(attributes, KEY_SMTLIB_VERSION) &&
                   ari_accept(&parser->reader, ":smtlib")) {
            if (parser->token->kind != ARI_NAME || parser->token->quoted)
                return ari_expected(&parser->reader, "a version of SMT-LIB");
            attributes_add(attributes, KEY_SMTLIB_VERSION, ari_token_text(&parser->reader));
            advance(parser);
        } else if (!parser->reader.constrained && !attributes_get(attributes, KEY_PROBLEM) &&
                   ari_accept(&parser->reader, ":problem")) {
            if (!ari_expect(&parser->reader, "infeasibility", "infeasibility"))
                return FALSE;
            attributes_add(attributes, KEY_PROBLEM, "infeasibility");
        } else {
            return TRUE;
        }
    }
}

static gboolean read_format(Parser *parser)
{
    if (ari_token_is(parser->token, "VAR") || ari_token_is(parser->token, "RULES"))
        return source_error(parser->builder->source, parser->token->offset, parser->builder->error,
                            LGG_ERROR_UNSUPPORTED,
                            "this is the older WST or COPS syntax, not ARI; use --from wst");
    if (!ari_expect(&parser->reader, "format", "'format'"))
        return FALSE;
    if (ari_accept(&parser->reader, "MSTRS"))
        parser->reader.sorted = TRUE;
    else if (ari_accept(&parser->reader, "LCTRS"))
        parser->reader.sorted = parser->reader.constrained = TRUE;
    else if (ari_accept(&parser->reader, "CTRS") || ari_accept(&parser->reader, "CSCTRS"))
        parser->conditional = TRUE;
    else if (!ari_accept(&parser->reader, "TRS") && !ari_accept(&parser->reader, "ETRS") &&
             !ari_accept(&parser->reader, "CSTRS"))
        return unexpected(parser, "TRS, ETRS, CTRS, CSTRS, CSCTRS, MSTRS or LCTRS");
    return (!parser->conditional || read_condition_type(parser)) && read_format_options(parser);
}

/* (sort ...) and (fun ...) */

static gboolean read_sort(Parser *parser)
{
    if (parser->token->kind != ARI_NAME)
        return ari_expected(&parser->reader, "the name of a sort");
    if (parser->builder->document->items.length > 0)
        return builder_fail(parser->builder, parser->token->offset,
                            "sorts must be declared before the rules");
    sort_intern(parser->reader.store, ari_token_text(&parser->reader));
    advance(parser);
    return TRUE;
}

static gboolean take_sort(Parser *parser, Handles *profile)
{
    Sort sort = ari_read_sort(&parser->reader);
    vector_push(profile, sort);
    return sort != 0;
}

/* A sort, or (-> SORT... SORT). */
static gboolean read_profile(Parser *parser, Handles *profile)
{
    AriLexer ahead = parser->reader.lexer;
    ahead.comments = NULL;
    ari_advance(&ahead);
    if (parser->token->kind != ARI_OPEN || ari_token_is(&ahead.token, "_"))
        return take_sort(parser, profile);
    advance(parser);
    if (!ari_expect(&parser->reader, "->", "'->'"))
        return FALSE;
    do {
        if (!take_sort(parser, profile))
            return FALSE;
    } while (!ari_accept(&parser->reader, ")"));
    return TRUE;
}

static gboolean read_replacement_map(Parser *parser, GString *map)
{
    if (!ari_expect(&parser->reader, "(", "a list of argument positions"))
        return FALSE;
    while (!ari_accept(&parser->reader, ")")) {
        guint position = 0;
        if (!ari_take_number(&parser->reader, 0, G_MAXUINT, "an argument position or ')'",
                             &position))
            return FALSE;
        g_string_append_printf(map, "%s%u", map->len ? " " : "", position);
    }
    return TRUE;
}

static gboolean read_function_options(Parser *parser, Function *function, GString *map)
{
    for (;;) {
        if (!function->axioms && ari_accept(&parser->reader, ":theory")) {
            function->axioms = axioms_parse(ari_token_text(&parser->reader));
            if (!function->axioms)
                return ari_expected(&parser->reader, "the theory A, C or AC");
            advance(parser);
        } else if (!function->replacement_map && ari_accept(&parser->reader, ":replacement-map")) {
            if (!read_replacement_map(parser, map))
                return FALSE;
            function->replacement_map = map->str;
        } else {
            return TRUE;
        }
    }
}

static gboolean has_rules(const Document *document)
{
    return document->items.length > 0 && vector_last(&document->items).kind == ITEM_RULE;
}

static gboolean is_variable_name(const LggStore *store, const AriToken *name)
{
    LggSymbol symbol = store_lookup(store, name->text, name->length);
    while (symbol && store_symbol(store, symbol)->kind != SYMBOL_VARIABLE)
        symbol = store_symbol(store, symbol)->homonym;
    return symbol != 0;
}

static gboolean declare(Parser *parser, const AriToken *name, const Function *function,
                        const Handles *profile)
{
    Declaration *declaration = builder_declare(parser->builder, function);
    if (!declaration)
        return FALSE;
    if (ari_note_name(&parser->reader, name)->scope ||
        (has_rules(parser->builder->document) && is_variable_name(parser->reader.store, name)))
        return builder_fail(parser->builder, name->offset,
                            "'%s' is declared after its use as a variable", function->name);
    if (parser->reader.sorted)
        symbol_add_profile(parser->reader.store, declaration->symbol, profile->items,
                           vector_last(profile));
    if (function->axioms & AXIOMS_C)
        symbol_set_commutes(parser->reader.store, declaration->symbol);
    parser->owner = &declaration->attributes;
    return TRUE;
}

static gboolean read_function(Parser *parser)
{
    AriToken name = *parser->token;
    if (name.kind != ARI_NAME)
        return ari_expected(&parser->reader, "the name of a function");
    g_autofree char *spelled = g_strndup(name.text, name.length);
    Function function = {.offset = name.offset, .name = spelled};
    g_auto(Handles) profile = {0};
    g_autoptr(GString) map = g_string_new(NULL);
    advance(parser);
    if (parser->reader.sorted) {
        if (!read_profile(parser, &profile))
            return FALSE;
        function.arity = (guint)profile.length - 1;
    } else if (!ari_take_number(&parser->reader, 0, G_MAXUINT, "an arity", &function.arity)) {
        return FALSE;
    }
    return (parser->reader.constrained || read_function_options(parser, &function, map)) &&
           declare(parser, &name, &function, &profile);
}

/* (rule ...) and (infeasible? ...) */

static gboolean read_conditions(Parser *parser, Item *item)
{
    while (ari_accept(&parser->reader, "(")) {
        LggTerm sides[2];
        if (!ari_expect(&parser->reader, "=", "'=', which begins a condition") ||
            !ari_read_sides(&parser->reader, sides) || !ari_expect(&parser->reader, ")", "')'"))
            return FALSE;
        handles_append(&item->conditions, sides, 2);
    }
    return TRUE;
}

static gboolean read_rule(Parser *parser)
{
    LggTerm sides[2];
    if (!ari_read_sides(&parser->reader, sides))
        return FALSE;
    Item *rule = document_add_item(parser->builder->document, ITEM_RULE, sides[0], sides[1]);
    parser->owner = &rule->attributes;
    if (!parser->conditional && parser->token->kind == ARI_OPEN)
        return builder_fail(parser->builder, parser->token->offset,
                            "expected ')': a rule has two sides, and conditions need the format "
                            "CTRS");
    return read_conditions(parser, rule) && ari_read_rule_options(&parser->reader, rule);
}

static gboolean read_query(Parser *parser)
{
    Item *query =
        document_add_item(parser->builder->document, ITEM_COMMAND, LGG_NO_TERM, LGG_NO_TERM);
    query->role = g_strdup(ROLE_INFEASIBLE);
    parser->owner = &query->attributes;
    return read_conditions(parser, query);
}

/* The file */

static gboolean read_entry(Parser *parser)
{
    if (parser->reader.constrained &&
        (!parser->reader.numbers || !ari_token_is(parser->token, "fun")))
        return ari_read_constrained_entry(&parser->reader, &parser->owner);
    if (ari_accept(&parser->reader, "rule"))
        return read_rule(parser);
    if (ari_accept(&parser->reader, "fun"))
        return read_function(parser);
    if (parser->reader.sorted && ari_accept(&parser->reader, "sort"))
        return read_sort(parser);
    if (ari_accept(&parser->reader, "infeasible?"))
        return read_query(parser);
    return unexpected(parser, parser->reader.sorted ? "sort, fun or rule" : "fun or rule");
}

static void hand_over_comments(Parser *parser, Attributes *owner)
{
    attributes_copy(owner, parser->reader.lexer.comments);
    attributes_clear(parser->reader.lexer.comments);
}

/* A form owns the comments before it, in it, and after it on its last line. */
static gboolean read_form(Parser *parser, gboolean (*read_content)(Parser *parser),
                          const char *what)
{
    gsize start = parser->token->offset;
    parser->owner = &parser->builder->document->attributes;
    if (!ari_expect(&parser->reader, "(", what) || !read_content(parser))
        return FALSE;
    if (parser->token->kind == ARI_END)
        return builder_fail(parser->builder, start, "this parenthesis is never closed");
    if (parser->token->kind != ARI_CLOSE)
        return unexpected(parser, "')'");
    ari_skip_trailing_comment(&parser->reader.lexer);
    hand_over_comments(parser, parser->owner);
    parser->reader.scope++;
    advance(parser);
    return source_spend(parser->builder->source, start, parser->token->offset - start,
                        parser->builder->error);
}

static gboolean read_file(Parser *parser, Attributes *comments)
{
    Attributes *attributes = &parser->builder->document->attributes;
    AriLexer *lexer = &parser->reader.lexer;
    lexer->comments = lexer->metadata = attributes; /* the header keeps its order */
    advance(parser);
    lexer->comments = comments;
    if (!read_form(parser, read_format, "(format ...)"))
        return FALSE;
    while (parser->token->kind != ARI_END)
        if (!read_form(parser, read_entry, "'('"))
            return FALSE;
    if (parser->reader.constrained && !parser->reader.numbers)
        return ari_expected(&parser->reader, "(theory ...)");
    hand_over_comments(parser, attributes);
    builder_detect_laws(parser->builder);
    return TRUE;
}

gboolean ari_read(const Source *source, const FormatContext *context, Document *document,
                  GError **error)
{
    Parser parser = {.reader = ari_reader(source, context, document, error),
                     .builder = &parser.reader.builder,
                     .token = &parser.reader.lexer.token};
    Attributes comments = {0};
    g_free(document->origin);
    document->origin = g_strdup(ari_format.name);
    gboolean done = read_file(&parser, &comments);
    attributes_clear(&comments);
    ari_reader_clear(&parser.reader);
    return done;
}
