/* Reads the forms that only a logically constrained system has, or has in its own way. */
#include "phrase.h"

#include "core/terms/sort.h"

/* Keeps the form from `start` up to the current token as a command, without comments. */
static Attributes *add_command(AriReader *reader, const char *role, gsize start)
{
    g_autoptr(GString) text = g_string_new(NULL);
    AriLexer lexer = ari_lexer(reader->builder.source, start);
    for (ari_advance(&lexer); lexer.token.offset < reader->lexer.token.offset;
         ari_advance(&lexer)) {
        if (text->len > 0 && text->str[text->len - 1] != '(' && lexer.token.kind != ARI_CLOSE)
            g_string_append_c(text, ' ');
        Span spelled = ari_spelling(&lexer);
        g_string_append_len(text, spelled.start, (gssize)span_length(spelled));
    }
    Item *command = document_add_item(reader->builder.document, ITEM_COMMAND, 0, 0);
    command->role = g_strdup(role);
    attributes_add(&command->attributes, KEY_SIGNATURE, text->str);
    return &command->attributes;
}

static gboolean read_theory(AriReader *reader)
{
    const Builder *builder = &reader->builder;
    if (reader->lexer.token.kind != ARI_NAME)
        return ari_expected(reader, "the name of a theory");
    if (!ari_import_theory(reader, ari_token_text(reader)))
        return source_error(builder->source, reader->lexer.token.offset, builder->error,
                            LGG_ERROR_UNSUPPORTED,
                            "the theory %s is not supported; there are Core, Ints, Reals, "
                            "Reals_Ints and FixedSizeBitVectors",
                            ari_token_text(reader));
    ari_advance(&reader->lexer);
    return TRUE;
}

gboolean ari_import_theory(AriReader *reader, const char *theory)
{
    const char *numbers = background_numbers(theory);
    /* With both, a numeral is an integer. */
    if (numbers && (!reader->numbers || !*reader->numbers || g_str_equal(numbers, "Int")))
        reader->numbers = numbers;
    return numbers != NULL;
}

static gboolean read_sort(AriReader *reader)
{
    if (reader->lexer.token.kind == ARI_NAME)
        sort_intern(reader->store, ari_token_text(reader));
    return ari_read_sort(reader) != 0;
}

/* A definition is checked, and then kept as text: it is no rule. */
static gboolean read_definition(AriReader *reader)
{
    AriToken name = reader->lexer.token;
    if (name.kind != ARI_NAME)
        return ari_expected(reader, "the name of a function");
    const Document *document = reader->builder.document;
    if (document->declarations.length > 0 &&
        !attributes_get(&vector_last(&document->declarations).attributes, KEY_DEFINED))
        return builder_fail(&reader->builder, name.offset, "define-fun must come before fun");
    ari_advance(&reader->lexer);
    g_auto(Phrase) phrase = phrase_start(reader);
    g_auto(Handles) profile = {0};
    g_auto(Handles) body = {0};
    Sort result = phrase_read_variables(&phrase, &profile) ? ari_read_sort(reader) : 0;
    if (!result || !phrase_read_term(&phrase, result) || !phrase_finish(&phrase, FALSE, &body))
        return FALSE;
    vector_push(&profile, result);
    g_autofree char *spelled = g_strndup(name.text, name.length);
    Function function = {name.offset, spelled, .arity = (guint)profile.length - 1};
    Declaration *declaration = builder_declare(&reader->builder, &function);
    if (!declaration)
        return FALSE;
    symbol_add_profile(reader->store, declaration->symbol, profile.items, result);
    attributes_add(&declaration->attributes, KEY_DEFINED, "yes");
    return TRUE;
}

static gboolean read_entry_point(AriReader *reader)
{
    const AriToken *token = &reader->lexer.token;
    if (!builder_function(&reader->builder, token->text, token->length))
        return ari_expected(reader, "a declared function");
    attributes_add(&reader->builder.document->attributes, KEY_ENTRY_POINT, ari_token_text(reader));
    ari_advance(&reader->lexer);
    return TRUE;
}

/* Appends the two sides, and the guard if there is one. */
static gboolean read_rule_terms(AriReader *reader, Handles *terms, Item *options)
{
    g_auto(Phrase) phrase = phrase_start(reader);
    g_auto(Handles) sorts = {0};
    for (guint side = 0; side < 2; side++)
        if (!phrase_read_term(&phrase, 0))
            return FALSE;
    for (gboolean fine = TRUE, has_options = FALSE; fine;) {
        if (phrase.roots.length == 2 && ari_accept(reader, ":guard")) {
            fine = phrase_read_term(&phrase, sort_intern(reader->store, "Bool"));
        } else if (ari_accept(reader, ":var")) {
            fine = phrase_read_variables(&phrase, &sorts);
        } else if (!has_options && reader->lexer.token.kind == ARI_KEYWORD) {
            fine = has_options = ari_read_rule_options(reader, options);
        } else {
            if (sorts.length > 0)
                attributes_add(&options->attributes, KEY_DECLARES_VARIABLES, "yes");
            return phrase_finish(&phrase, TRUE, terms);
        }
    }
    return FALSE;
}

static void add_guard(const AriReader *reader, Item *rule, LggTerm guard)
{
    LggTerm truth = background_constant(reader->store, SYMBOL_BUILTIN, "true", "Bool");
    handles_append(&rule->conditions, (LggTerm[]){guard, truth}, 2);
    Attributes *attributes = &reader->builder.document->attributes;
    if (!attributes_get(attributes, KEY_CONDITION_TYPE))
        attributes_add(attributes, KEY_CONDITION_TYPE, CONDITION_GUARD);
}

static gboolean read_rule(AriReader *reader, Attributes **owner)
{
    g_auto(Handles) terms = {0};
    Item *rule = document_add_item(reader->builder.document, ITEM_RULE, 0, 0);
    if (!read_rule_terms(reader, &terms, rule))
        return FALSE;
    rule->left = terms.items[0];
    rule->right = terms.items[1];
    if (terms.length > 2)
        add_guard(reader, rule, terms.items[2]);
    *owner = &rule->attributes;
    return TRUE;
}

gboolean ari_read_constrained_entry(AriReader *reader, Attributes **owner)
{
    static const struct {
        const char *role;
        gboolean (*read)(AriReader *reader);
    } commands[] = {
        {ROLE_THEORY, read_theory}, {"sort", read_sort}, {"define-fun", read_definition}};
    if (!reader->numbers && !ari_token_is(&reader->lexer.token, ROLE_THEORY))
        return ari_expected(reader, "'theory', which comes first");
    for (gsize i = 0; i < G_N_ELEMENTS(commands); i++) {
        if (!ari_accept(reader, commands[i].role))
            continue;
        gsize start = reader->lexer.token.offset;
        if (!commands[i].read(reader))
            return FALSE;
        *owner = add_command(reader, commands[i].role, start);
        return TRUE;
    }
    if (ari_accept(reader, "entrypoint"))
        return read_entry_point(reader);
    if (ari_accept(reader, "rule"))
        return read_rule(reader, owner);
    return ari_expected(reader, "theory, define-fun, sort, fun, entrypoint or rule");
}

LggTerm ari_read_constrained_term(AriReader *reader, gboolean is_rule)
{
    g_auto(Handles) terms = {0};
    if (!is_rule) {
        g_auto(Phrase) phrase = phrase_start(reader);
        gboolean read = phrase_read_term(&phrase, 0) && phrase_finish(&phrase, FALSE, &terms);
        return read ? terms.items[0] : LGG_NO_TERM;
    }
    Item rule = {.kind = ITEM_RULE};
    LggTerm term = LGG_NO_TERM;
    if (read_rule_terms(reader, &terms, &rule)) {
        rule.left = terms.items[0];
        rule.right = terms.items[1];
        if (terms.length > 2)
            add_guard(reader, &rule, terms.items[2]);
        term = document_item_term(reader->builder.document, &rule);
    }
    g_free(rule.role);
    attributes_clear(&rule.attributes);
    handles_clear(&rule.conditions);
    return term;
}
