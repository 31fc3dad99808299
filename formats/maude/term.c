#include "term.h"

#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "core/terms/walk.h"
#include "reply.h"
#include "token.h"

/* A larger term is printed in prefix form without asking Maude. So is one with a longer list, but
 * with asking: Maude's time to parse a mixfix list is cubic. */
#define MAX_CHECKED_SIZE 20000
#define MAX_MIXFIX_LIST 400
/* What was found before the run was cut short is still printed, and Maude gets this long for it. */
#define GRACE_SECONDS 0.5

/* Each is a question to Maude. */
#define MAX_SIMPLIFICATIONS 64
#define MAX_SIMPLIFIED_SIZE 2000

static char *spell_with(Module *module, LggTerm term, Style style, const Handles *styles)
{
    Signature *signature = &module->signature;
    Printer printer = {.store = signature->document->store,
                       .style = style,
                       .styles = styles,
                       .notations = &signature->notations};
    GString *text = g_string_new(NULL);
    maude_print(&printer, term, text);
    return g_string_free(text, FALSE);
}

static char *spell(Module *module, LggTerm term, Style style)
{
    return spell_with(module, term, style, NULL);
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

/* Parentheses nest no deeper than the term does, unless they are redundant. */
static gboolean check_text(const Source *source, gsize start, const char *text,
                           const LggStore *store, GError **error)
{
    gsize depth = 0;
    for (const char *at = text; *at; at = token_step(at)) {
        gsize offset = start + (gsize)(at - text);
        if (lexical_fault(at))
            return source_error(source, offset, error, LGG_ERROR_SYNTAX, "%s", lexical_fault(at));
        if (*at == '(' && !source_check_limits(source, offset, ++depth, store, error))
            return FALSE;
        depth -= *at == ')' && depth > 0;
    }
    return TRUE;
}

static LggTerm checked_term(Module *module, const Source *source, gsize start,
                            const LggStore *replies, LggTerm pair, GError **error)
{
    Signature *signature = &module->signature;
    signature->deepest = 0;
    LggTerm term = parsed_term(module, replies, pair, error);
    return term && source_check_limits(source, start, signature->deepest,
                                       signature->document->store, error)
               ? term
               : LGG_NO_TERM;
}

LggTerm module_parse(Module *module, const FormatContext *context, const Source *source,
                     gsize start, gsize end, Sort sort, GError **error)
{
    const LggStore *store = module->signature.document->store;
    g_autofree char *text = g_strndup(source->text + start, end - start);
    if (!check_text(source, start, text, store, error))
        return LGG_NO_TERM;
    g_autoptr(LggStore) replies = lgg_store_new();
    const char *kind = sort ? sort_name(store, sort_member(store, sort)) : NULL;
    LggTerm reply = session_parse(module->session, context, text, kind, replies, error);
    /* Beside a configuration, `none` is one too. */
    if (reply && !sort && module->last_sort && reply_is(replies, reply, "ambiguity", 2)) {
        kind = sort_name(store, sort_member(store, module->last_sort));
        LggTerm retried = session_parse(module->session, context, text, kind, replies, error);
        reply = retried && reply_is(replies, retried, "noParse", 1) ? reply : retried;
    }
    if (!reply || !module_add_booleans_for(module, replies, &reply, 1, error))
        return LGG_NO_TERM;
    if (reply_is(replies, reply, "noParse", 1))
        report_no_parse(module, source, start, text,
                        reply_number(replies, term_arg(replies, reply, 0)), error);
    else if (reply_is(replies, reply, "ambiguity", 2))
        report_ambiguity(module, source, start, replies, reply, error);
    else
        return checked_term(module, source, start, replies, reply, error);
    return LGG_NO_TERM;
}

/* Printing */

/* The search for the plainest spelling of a term. */
typedef struct {
    Module *module;
    const FormatContext *context;
    LggTerm term;
    char *meaning;  /* the term in the explicit style, which ignores how lists nest */
    Style style;    /* of the best spelling so far */
    Handles styles; /* its exceptions */
    char *best;
    guint n_questions;
} Speller;

static gboolean parses_back(Speller *speller, const char *text)
{
    Module *module = speller->module;
    g_autoptr(LggStore) replies = lgg_store_new();
    LggTerm reply = session_parse(module->session, speller->context, text, NULL, replies, NULL);
    LggTerm term = reply ? parsed_term(module, replies, reply, NULL) : LGG_NO_TERM;
    g_autofree char *parsed = term ? spell(module, term, STYLE_EXPLICIT) : NULL;
    speller->n_questions++;
    return g_strcmp0(parsed, speller->meaning) == 0;
}

/* Finds the first style, from the speller's on, that is safe for the whole term. */
static void choose_style(Speller *speller)
{
    for (; speller->style < STYLE_EXPLICIT; speller->style++) {
        g_autofree char *refused = speller->best;
        speller->best = spell(speller->module, speller->term, speller->style);
        if (g_strcmp0(speller->best, refused) != 0 && parses_back(speller, speller->best))
            return;
        if (speller->style == STYLE_PREFIX &&
            !process_is_running(speller->module->session->process))
            return;
    }
    g_free(speller->best);
    speller->best = g_strdup(speller->meaning);
}

static gboolean try_style(Speller *speller, LggSymbol symbol, Style style)
{
    handles_set(&speller->styles, symbol, style + 1);
    g_autofree char *text =
        spell_with(speller->module, speller->term, speller->style, &speller->styles);
    if (!g_str_equal(text, speller->best) && !parses_back(speller, text)) {
        handles_set(&speller->styles, symbol, speller->style + 1);
        return FALSE;
    }
    g_free(speller->best);
    speller->best = g_steal_pointer(&text);
    return TRUE;
}

/* One ambiguous operator must not put a whole configuration in prefix form. So each symbol in turn
 * goes back to a plainer style, if the term then still parses. */
static void simplify(Speller *speller, const Handles *subterms)
{
    const LggStore *store = speller->module->signature.document->store;
    for (gsize i = 0; i < subterms->length && speller->n_questions < MAX_SIMPLIFICATIONS; i++) {
        LggSymbol symbol = tower_base(store, term_symbol(store, subterms->items[i]));
        if (term_is_variable(store, subterms->items[i]) || handles_get(&speller->styles, symbol))
            continue;
        if (!try_style(speller, symbol, STYLE_MIXFIX) && speller->style > STYLE_PARENTHESIZED)
            try_style(speller, symbol, STYLE_PARENTHESIZED);
    }
}

/* The nonterminals of a grammar, and the names of mined patterns, mean nothing to Maude. */
static gboolean is_known_to_maude(Module *module, LggTerm term)
{
    LggStore *store = module->signature.document->store;
    const Notations *notations = &module->signature.notations;
    LggSymbol symbol = tower_base(store, term_symbol(store, term));
    const Symbol *head = store_symbol(store, symbol);
    return term_sort(store, term) &&
           (head->kind != SYMBOL_FUNCTION || maude_is_sort_test(head->name) ||
            (symbol < notations->length && notations->items[symbol].declared));
}

static char *spell_safely(Module *module, const FormatContext *context, LggTerm term)
{
    LggStore *store = module->signature.document->store;
    g_auto(Handles) subterms = {0};
    term_subterms(store, &term, 1, &subterms);
    gboolean known = TRUE;
    guint longest = 0;
    for (gsize i = 0; i < subterms.length; i++) {
        known &= is_known_to_maude(module, subterms.items[i]);
        longest = MAX(longest, term_n_args(store, subterms.items[i]));
    }
    if (!known || term_is_variable(store, term))
        return spell(module, term, STYLE_QUALIFIED);
    if (term_size(store, term) > MAX_CHECKED_SIZE)
        return spell(module, term, STYLE_PREFIX);
    Speller speller = {.module = module,
                       .context = context,
                       .term = term,
                       .meaning = spell(module, term, STYLE_EXPLICIT),
                       .style = longest > MAX_MIXFIX_LIST ? STYLE_PREFIX : STYLE_MIXFIX};
    choose_style(&speller);
    if (speller.style > STYLE_MIXFIX && longest <= MAX_MIXFIX_LIST &&
        term_size(store, term) <= MAX_SIMPLIFIED_SIZE)
        simplify(&speller, &subterms);
    g_free(speller.meaning);
    handles_clear(&speller.styles);
    return speller.best;
}

static FormatContext with_grace(const FormatContext *context)
{
    const Budget *budget = context->budget;
    FormatContext patient = {.limits = context->limits, .timeout = context->timeout};
    if (budget && g_atomic_int_get(&budget->cancelled)) {
        patient.timeout = GRACE_SECONDS;
    } else if (budget && budget->deadline) {
        gint64 left = MAX(budget->deadline - g_get_monotonic_time(), 0);
        patient.timeout = (double)left / G_USEC_PER_SEC + GRACE_SECONDS;
    }
    return patient;
}

void module_print(Module *module, const FormatContext *context, LggTerm term, GString *out)
{
    FormatContext patient = with_grace(context);
    const LggStore *store = module->signature.document->store;
    const Symbol *head = term_head(store, term);
    gboolean is_statement = head->kind == SYMBOL_BUILTIN && term_n_args(store, term) == 2;
    const char *sign = g_str_equal(head->name, "=") ? " = " : " => ";
    for (guint side = 0; side < (is_statement ? 2U : 1U); side++) {
        g_autofree char *text =
            spell_safely(module, &patient, is_statement ? term_arg(store, term, side) : term);
        g_string_append_printf(out, "%s%s", side ? sign : "", text);
    }
}
