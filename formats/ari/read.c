/* Reads the forms of an ARI file. Each function starts past the head of its form, and stops at the
 * parenthesis that should close it. */
#include "ari.h"

#include "core/terms/sort.h"
#include "reader.h"

typedef struct {
    AriReader reader;
    Builder *builder;
    const AriToken *token;
    GString *word;     /* the last name taken */
    Attributes *owner; /* takes the comments around the current form */
    gboolean conditional;
    guint n_systems;
} Parser;

static void advance(Parser *parser)
{
    ari_advance(&parser->reader.lexer);
}

static gboolean accept_word(Parser *parser, const char *word)
{
    gboolean found = ari_token_is(parser->token, word);
    if (found)
        advance(parser);
    return found;
}

static gboolean expect_word(Parser *parser, const char *word, const char *what)
{
    return accept_word(parser, word) || ari_expected(&parser->reader, what);
}

/* The token's text, until the next call. */
static const char *token_text(Parser *parser)
{
    g_string_truncate(parser->word, 0);
    return g_string_append_len(parser->word, parser->token->text, (gssize)parser->token->length)
        ->str;
}

static gboolean take_number(Parser *parser, guint least, guint most, const char *what,
                            guint *number)
{
    if (parser->token->quoted || !trs_parse_number(token_text(parser), number) || *number < least ||
        *number > most)
        return ari_expected(&parser->reader, what);
    advance(parser);
    return TRUE;
}

static void add_number(Attributes *attributes, const char *key, guint number)
{
    g_autofree char *value = g_strdup_printf("%u", number);
    attributes_add(attributes, key, value);
}

/* Fails at a token that is out of place, by the name of its feature if it has one. */
static gboolean unexpected(Parser *parser, const char *what)
{
    static const char constrained[] = "logically constrained";
    static const struct {
        const char *word, *feature;
    } signs[] = {
        {"higher-order", "higher-order"}, {"LCTRS", constrained},      {"LCSTRS", constrained},
        {"theory", constrained},          {"define-fun", constrained}, {"entrypoint", constrained},
        {":guard", constrained},          {"PTRS", "probabilistic"},   {"prule", "probabilistic"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(signs); i++)
        if (ari_token_is(parser->token, signs[i].word))
            return builder_refuse(parser->builder, parser->token->offset, signs[i].feature,
                                  signs[i].word);
    return ari_expected(&parser->reader, what);
}

/* (format ...) */

static gboolean read_condition_type(Parser *parser)
{
    const char *type = token_text(parser);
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
        if (!counted && accept_word(parser, ":number")) {
            if (!take_number(parser, 1, G_MAXUINT, "the number of systems", &parser->n_systems))
                return FALSE;
            if (parser->n_systems > 1)
                add_number(attributes, KEY_SYSTEMS, parser->n_systems);
            counted = TRUE;
        } else if (!attributes_get(attributes, KEY_PROBLEM) && accept_word(parser, ":problem")) {
            if (!expect_word(parser, "infeasibility", "infeasibility"))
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
                            "this is the older WST or COPS syntax, not ARI, and is not supported");
    if (!expect_word(parser, "format", "'format'"))
        return FALSE;
    if (accept_word(parser, "MSTRS"))
        parser->reader.sorted = TRUE;
    else if (accept_word(parser, "CTRS") || accept_word(parser, "CSCTRS"))
        parser->conditional = TRUE;
    else if (!accept_word(parser, "TRS") && !accept_word(parser, "ETRS") &&
             !accept_word(parser, "CSTRS"))
        return unexpected(parser, "TRS, ETRS, CTRS, CSTRS, CSCTRS or MSTRS");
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
    sort_intern(parser->reader.store, token_text(parser));
    advance(parser);
    return TRUE;
}

static gboolean take_sort(Parser *parser, Handles *profile)
{
    const Builder *builder = parser->builder;
    gsize offset = parser->token->offset;
    if (parser->token->kind == ARI_OPEN)
        return builder_refuse(builder, offset, "higher-order", "a sort of functions");
    if (parser->token->kind != ARI_NAME)
        return ari_expected(&parser->reader, "a sort");
    Sort sort = sort_lookup(parser->reader.store, token_text(parser));
    if (!sort)
        return source_error(builder->source, offset, builder->error, LGG_ERROR_SORT,
                            "the sort '%s' is not declared", parser->word->str);
    vector_push(profile, sort);
    advance(parser);
    return TRUE;
}

/* A sort, or (-> SORT... SORT). */
static gboolean read_profile(Parser *parser, Handles *profile)
{
    if (!accept_word(parser, "("))
        return take_sort(parser, profile);
    if (!expect_word(parser, "->", "'->'"))
        return FALSE;
    do {
        if (!take_sort(parser, profile))
            return FALSE;
    } while (!accept_word(parser, ")"));
    return TRUE;
}

static gboolean read_replacement_map(Parser *parser, GString *map)
{
    if (!expect_word(parser, "(", "a list of argument positions"))
        return FALSE;
    while (!accept_word(parser, ")")) {
        guint position = 0;
        if (!take_number(parser, 0, G_MAXUINT, "an argument position or ')'", &position))
            return FALSE;
        g_string_append_printf(map, "%s%u", map->len ? " " : "", position);
    }
    return TRUE;
}

static gboolean read_function_options(Parser *parser, Function *function, GString *map)
{
    for (;;) {
        if (!function->axioms && accept_word(parser, ":theory")) {
            function->axioms = axioms_parse(token_text(parser));
            if (!function->axioms)
                return ari_expected(&parser->reader, "the theory A, C or AC");
            advance(parser);
        } else if (!function->replacement_map && accept_word(parser, ":replacement-map")) {
            if (!read_replacement_map(parser, map))
                return FALSE;
            function->replacement_map = map->str;
        } else {
            return TRUE;
        }
    }
}

static gboolean declare(Parser *parser, const AriToken *name, const Function *function,
                        const Handles *profile)
{
    Declaration *declaration = builder_declare(parser->builder, function);
    if (!declaration)
        return FALSE;
    if (ari_note_name(&parser->reader, name)->scope)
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
    } else if (!take_number(parser, 0, G_MAXUINT, "an arity", &function.arity)) {
        return FALSE;
    }
    return read_function_options(parser, &function, map) &&
           declare(parser, &name, &function, &profile);
}

/* (rule ...) and (infeasible? ...) */

static gboolean read_conditions(Parser *parser, Item *item)
{
    while (accept_word(parser, "(")) {
        LggTerm sides[2];
        if (!expect_word(parser, "=", "'=', which begins a condition") ||
            !ari_read_sides(&parser->reader, sides) || !expect_word(parser, ")", "')'"))
            return FALSE;
        handles_append(&item->conditions, sides, 2);
    }
    return TRUE;
}

static gboolean read_rule_options(Parser *parser, Item *rule)
{
    guint cost = 1;
    guint system = 1;
    for (gboolean has_cost = FALSE, has_system = FALSE;;) {
        if (!has_cost && accept_word(parser, ":cost")) {
            has_cost = TRUE;
            if (!take_number(parser, 0, G_MAXUINT, "a cost", &cost))
                return FALSE;
        } else if (!has_system && accept_word(parser, ":index")) {
            has_system = TRUE;
            if (!take_number(parser, 1, parser->n_systems, "an index up to the format's :number",
                             &system))
                return FALSE;
        } else {
            break;
        }
    }
    if (cost == 0)
        rule->role = g_strdup(ROLE_RELATIVE);
    if (cost > 1)
        add_number(&rule->attributes, KEY_COST, cost);
    if (parser->n_systems > 1)
        add_number(&rule->attributes, KEY_SYSTEM, system);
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
    return read_conditions(parser, rule) && read_rule_options(parser, rule);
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
    if (accept_word(parser, "rule"))
        return read_rule(parser);
    if (accept_word(parser, "fun"))
        return read_function(parser);
    if (parser->reader.sorted && accept_word(parser, "sort"))
        return read_sort(parser);
    if (accept_word(parser, "infeasible?"))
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
    if (!expect_word(parser, "(", what) || !read_content(parser))
        return FALSE;
    if (parser->token->kind == ARI_END)
        return builder_fail(parser->builder, start, "this parenthesis is never closed");
    if (parser->token->kind != ARI_CLOSE)
        return unexpected(parser, "')'");
    ari_skip_trailing_comment(&parser->reader.lexer);
    hand_over_comments(parser, parser->owner);
    parser->reader.scope++;
    advance(parser);
    return TRUE;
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
    hand_over_comments(parser, attributes);
    builder_detect_laws(parser->builder);
    return TRUE;
}

gboolean ari_read(const Source *source, const FormatContext *context, Document *document,
                  GError **error)
{
    g_autoptr(GString) last_word = g_string_new(NULL);
    Parser parser = {.reader = ari_reader(source, context, document, error),
                     .builder = &parser.reader.builder,
                     .token = &parser.reader.lexer.token,
                     .word = last_word,
                     .n_systems = 1};
    Attributes comments = {0};
    g_free(document->origin);
    document->origin = g_strdup(ari_format.name);
    gboolean done = read_file(&parser, &comments);
    attributes_clear(&comments);
    ari_reader_clear(&parser.reader);
    return done;
}
