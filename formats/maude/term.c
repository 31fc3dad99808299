#include "term.h"

#include "core/terms/sort.h"
#include "core/terms/walk.h"
#include "reply.h"
#include "token.h"

/* A larger term is printed in prefix form without asking Maude. So is one with a longer list, but
 * with asking: Maude's time to parse a mixfix list is cubic. */
#define MAX_CHECKED_SIZE 20000
#define MAX_MIXFIX_LIST 400

static char *spell(Module *module, LggTerm term, Style style)
{
    Signature *signature = &module->signature;
    Printer printer = {
        .store = signature->document->store, .style = style, .notations = &signature->notations};
    GString *text = g_string_new(NULL);
    maude_print(&printer, term, text);
    return g_string_free(text, FALSE);
}

/* The term of a result pair `{term, sort}`. */
static LggTerm parsed_term(Module *module, const LggStore *replies, LggTerm pair, GError **error)
{
    if (reply_is(replies, pair, "`{_`,_`}", 2))
        return signature_term(&module->signature, replies, term_arg(replies, pair, 0), error);
    g_set_error(error, LGG_ERROR, LGG_ERROR_UNSUPPORTED, "Maude cannot parse terms in module %s",
                module->session->name);
    return LGG_NO_TERM;
}

/* Reading */

/* What Maude's tokenizer would drop without a word. */
static const char *lexical_fault(const char *at)
{
    if (*at == '"' && token_step(at) == at + 1)
        return "this string never ends";
    if (*at == '`' && !g_ascii_isgraph(at[1]) && (guchar)at[1] < 0x80)
        return "a backquote must stand before a character of the name";
    if (g_ascii_iscntrl(*at) && !g_ascii_isspace(*at))
        return "a term cannot hold a control character";
    return NULL;
}

static const char *skip_blanks(const char *at)
{
    while (g_ascii_isspace(*at))
        at++;
    return at;
}

static void report_no_parse(const Module *module, const Source *source, gsize start,
                            const char *text, guint index, GError **error)
{
    const char *token = skip_blanks(text);
    for (; index > 0 && *token; index--)
        token = skip_blanks(token_end(token));
    gsize offset = start + (gsize)(token - text);
    g_autofree char *word = g_strndup(token, (gsize)(token_end(token) - token));
    gboolean may_be_variable = g_ascii_isalpha(*word) && !strpbrk(word, ":^");
    if (!*word)
        source_error(source, offset, error, LGG_ERROR_SYNTAX,
                     "no parse in module %s: the term is incomplete", module->session->name);
    else
        source_error(source, offset, error, LGG_ERROR_SYNTAX,
                     "no parse in module %s: unexpected '%s'%s", module->session->name, word,
                     may_be_variable ? "; write an undeclared variable as X:Sort" : "");
}

static void report_ambiguity(Module *module, const Source *source, gsize start,
                             const LggStore *replies, LggTerm ambiguity, GError **error)
{
    LggTerm one = parsed_term(module, replies, term_arg(replies, ambiguity, 0), error);
    LggTerm other = one ? parsed_term(module, replies, term_arg(replies, ambiguity, 1), error) : 0;
    if (!other)
        return;
    g_autofree char *first = spell(module, one, STYLE_PARENTHESIZED);
    g_autofree char *second = spell(module, other, STYLE_PARENTHESIZED);
    source_error(source, start, error, LGG_ERROR_SYNTAX,
                 "the term is ambiguous in module %s: it has the two parses '%s' and '%s'",
                 module->session->name, first, second);
}

LggTerm module_parse(Module *module, const Source *source, gsize start, gsize end, Sort sort,
                     GError **error)
{
    const LggStore *store = module->signature.document->store;
    g_autofree char *text = g_strndup(source->text + start, end - start);
    for (const char *at = text; *at; at = token_step(at)) {
        if (lexical_fault(at)) {
            source_error(source, start + (gsize)(at - text), error, LGG_ERROR_SYNTAX, "%s",
                         lexical_fault(at));
            return LGG_NO_TERM;
        }
    }
    g_autoptr(LggStore) replies = lgg_store_new();
    const char *kind = sort ? sort_name(store, sort_member(store, sort)) : NULL;
    LggTerm reply = session_parse(module->session, text, kind, replies, error);
    if (!reply || !module_add_booleans_for(module, replies, &reply, 1, error))
        return LGG_NO_TERM;
    if (reply_is(replies, reply, "noParse", 1))
        report_no_parse(module, source, start, text,
                        reply_number(replies, term_arg(replies, reply, 0)), error);
    else if (reply_is(replies, reply, "ambiguity", 2))
        report_ambiguity(module, source, start, replies, reply, error);
    else
        return parsed_term(module, replies, reply, error);
    return LGG_NO_TERM;
}

/* Printing */

/* `meaning` is the intended term in the explicit style, which ignores how lists nest. */
static gboolean parses_back(Module *module, const char *text, const char *meaning)
{
    g_autoptr(LggStore) replies = lgg_store_new();
    LggTerm reply = session_parse(module->session, text, NULL, replies, NULL);
    LggTerm term = reply ? parsed_term(module, replies, reply, NULL) : LGG_NO_TERM;
    g_autofree char *parsed = term ? spell(module, term, STYLE_EXPLICIT) : NULL;
    return g_strcmp0(parsed, meaning) == 0;
}

static char *spell_safely(Module *module, LggTerm term)
{
    LggStore *store = module->signature.document->store;
    g_auto(Handles) subterms = {0};
    term_subterms(store, &term, 1, &subterms);
    gboolean sorted = TRUE;
    guint longest = 0;
    for (gsize i = 0; i < subterms.length; i++) {
        sorted &= term_sort(store, subterms.items[i]) != 0;
        longest = MAX(longest, term_n_args(store, subterms.items[i]));
    }
    /* The nonterminals of a grammar, and variables for whole statements, mean nothing to Maude. */
    if (!sorted || term_is_variable(store, term))
        return spell(module, term, STYLE_QUALIFIED);
    if (term_size(store, term) > MAX_CHECKED_SIZE)
        return spell(module, term, STYLE_PREFIX);
    g_autofree char *meaning = spell(module, term, STYLE_EXPLICIT);
    g_autofree char *refused = NULL;
    Style style = longest > MAX_MIXFIX_LIST ? STYLE_PREFIX : STYLE_MIXFIX;
    for (; style < STYLE_EXPLICIT; style++) {
        char *text = spell(module, term, style);
        if (g_strcmp0(text, refused) != 0 && parses_back(module, text, meaning))
            return text;
        g_free(refused);
        refused = text;
    }
    return g_steal_pointer(&meaning);
}

void module_print(Module *module, LggTerm term, GString *out)
{
    const LggStore *store = module->signature.document->store;
    const Symbol *head = term_head(store, term);
    gboolean is_statement = head->kind == SYMBOL_BUILTIN && term_n_args(store, term) == 2;
    const char *sign = g_str_equal(head->name, "=") ? " = " : " => ";
    for (guint side = 0; side < (is_statement ? 2U : 1U); side++) {
        g_autofree char *text =
            spell_safely(module, is_statement ? term_arg(store, term, side) : term);
        g_string_append_printf(out, "%s%s", side ? sign : "", text);
    }
}
