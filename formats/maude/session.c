#include "session.h"

#include "reply.h"
#include "script.h"
#include "token.h"

/* The name under which a module is carried to a second Maude. */
#define COPY "LGG-COPY"

/* The name given to a module expression, such as `LIST{Nat}`. */
#define INSTANCE "LGG-INSTANCE"

/* A module that a loaded file leaves unfinished swallows this one, rather than what follows. */
static const char guard[] = "set include BOOL off .\n"
                            "fmod LGG-GUARD is sort LggGuard . op intact : -> LggGuard . endfm\n"
                            "parse in LGG-GUARD : intact .\n";

/* Undoes whatever the user's file has set. */
static const char settings[] = "set trace off .\n"
                               "set break off .\n"
                               "set profile off .\n"
                               "set verbose off .\n"
                               "set show advisories off .\n"
                               "set show command off .\n"
                               "set show stats off .\n"
                               "set show breakdown off .\n"
                               "set show gc off .\n"
                               "set clear memo off .\n"
                               "set print mixfix off .\n"
                               "set print flat on .\n"
                               "set print with parens off .\n"
                               "set print with aliases off .\n"
                               "set print graph off .\n"
                               "set print conceal off .\n"
                               "set print color off .\n"
                               "set print format off .\n"
                               "set print number off .\n"
                               "set print rat off .\n";

/* Takes the name of the module and its variables. Parsing needs only the signature, which unlike a
 * parameterized module is always a module that META-LEVEL can work in. */
#define QUERY_MODULE                                                                               \
    "fmod LGG-QUERY is protecting META-LEVEL . protecting LEXICAL .\n"                             \
    "  protecting " MARK_MODULE " .\n"                                                             \
    "  op name : ~> Qid .\n"                                                                       \
    "  eq name = tokenize(\"%s\") .\n"                                                             \
    "  ops whole signature : ~> Module [memo] .\n"                                                 \
    "  eq whole = upModule(name, true) .\n"                                                        \
    "  eq signature = (fmod 'LGG-SIGNATURE is nil sorts getSorts(whole) .\n"                       \
    "    getSubsorts(whole) getOps(whole) none none endfm) .\n"                                    \
    "  op variables : ~> VariableSet [memo] .\n"                                                   \
    "  op setOf : QidList ~> VariableSet .\n"                                                      \
    "  eq variables = setOf(tokenize(\"%s\")) .\n"                                                 \
    "  eq setOf(nil) = none .\n"                                                                   \
    "  eq setOf(Q:Qid L:QidList) = Q:Qid ; setOf(L:QidList) .\n"                                   \
    "endfm\n"                                                                                      \
    "reduce in LGG-QUERY : variables .\n"

void session_free(Session *session)
{
    if (!session)
        return;
    process_free(session->process);
    lgg_store_free(session->replies);
    g_free(session->file);
    g_free(session->name);
    g_free(session->listed);
    g_free(session);
}

static void relay(const Session *session, GString *diagnostics, const FormatContext *context)
{
    g_string_replace(diagnostics, "<standard input>", session->file, 0);
    g_string_prepend_c(diagnostics, '\n');
    g_autofree char *text = g_utf8_make_valid(diagnostics->str, (gssize)diagnostics->len);
    g_auto(GStrv) warnings = g_strsplit(text, "\nWarning: ", -1);
    /* This one is about a command of ours, and no_module() says it better. */
    g_autofree char *ours = g_strdup_printf(": no module %s.", session->name ? session->name : "");
    for (char **warning = warnings; *warning; warning++)
        if (*g_strstrip(*warning) && !g_str_has_suffix(*warning, ours))
            format_warn(context, "Maude: %s", *warning);
}

/* Without a context, Maude's warnings are dropped. */
static char *ask(Session *session, const char *commands, const FormatContext *context,
                 GError **error)
{
    g_autoptr(GString) diagnostics = g_string_new(NULL);
    char *output = process_exchange(session->process, commands, MARK_MODULE, diagnostics, error);
    if (context)
        relay(session, diagnostics, context);
    return output;
}

static LggTerm reduce(Session *session, const char *term, LggStore *replies, GError **error)
{
    g_autofree char *command = g_strdup_printf("reduce in LGG-QUERY : %s .\n", term);
    g_autoptr(GString) diagnostics = g_string_new(NULL);
    g_autofree char *output =
        process_exchange(session->process, command, "LGG-QUERY", diagnostics, error);
    if (!output)
        return LGG_NO_TERM;
    const char *result = strstr(output, "result ");
    const char *value = result ? strstr(result, ": ") : NULL;
    if (value && g_utf8_validate(value++, -1, NULL)) {
        LggTerm reply = reply_read(replies, &value);
        if (reply)
            return reply;
    }
    g_set_error_literal(error, LGG_ERROR, LGG_ERROR_IO,
                        "cannot read Maude's answer; lgg needs Maude 3.2 or later");
    return LGG_NO_TERM;
}

/* Starts Maude on `text` and then `commands`, and returns what they printed. */
static char *start(Session *session, const char *folder, const char *text, const char *commands,
                   const FormatContext *context, GError **error)
{
    process_free(session->process);
    session->process = process_start(folder, context, error);
    if (!session->process)
        return NULL;
    g_autofree char *all =
        g_strconcat(text, "\n", commands, guard, process_preamble, settings, NULL);
    g_autofree char *output = ask(session, all, context, error);
    if (!output || strstr(output, "LggGuard: "))
        return g_steal_pointer(&output);
    g_set_error(error, LGG_ERROR, LGG_ERROR_SYNTAX,
                "%s: a module or command is unfinished, perhaps in a file that it loads",
                session->file);
    return NULL;
}

/* The name in the last module header of `output`, or NULL. */
static char *shown_module(const char *output)
{
    g_autoptr(GRegex) header =
        g_regex_new("^[fs]?(?:mod|th) ([^ {]+).* is$", G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    char *name = NULL;
    for (g_regex_match(header, output, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL)) {
        g_free(name);
        name = g_match_info_fetch(match, 1);
    }
    return name;
}

/* The text goes to standard input, whose `load` commands look in the working folder. */
static gboolean load(Session *session, const Source *source, const FormatContext *context,
                     GError **error)
{
    g_auto(Script) script = {0};
    if (!script_prepare(source, &script, error))
        return FALSE;
    session->name = g_strdup(context->module ? context->module : script.last_module);
    g_autofree char *folder = source->path ? g_path_get_dirname(source->path) : NULL;
    g_autofree char *output =
        start(session, folder, script.text, session->name ? "" : "show module .\n", context, error);
    if (!output || session->name)
        return output != NULL;
    session->name = shown_module(output);
    /* CONVERSION is current when the prelude has loaded. */
    if (session->name && !g_str_equal(session->name, "CONVERSION"))
        return TRUE;
    g_set_error(error, LGG_ERROR, LGG_ERROR_USAGE,
                "%s defines no module; name one of the prelude with --module", session->file);
    return FALSE;
}

static gboolean no_module(const Session *session, GError **error)
{
    g_set_error(error, LGG_ERROR, LGG_ERROR_USAGE, "%s: Maude has no usable module '%s'",
                session->file, session->name);
    return FALSE;
}

static char *show(Session *session, const char *what, const char *module,
                  const FormatContext *context, GError **error)
{
    g_autofree char *command = g_strdup_printf("show %s %s .\n", what, module);
    return ask(session, command, context, error);
}

/* From lines such as `var N : Nat .` to the tokens of META-LEVEL's variables. */
static char *variable_tokens(const char *declarations)
{
    GString *tokens = g_string_new(NULL);
    g_auto(GStrv) lines = g_strsplit(declarations, "\n", -1);
    for (char **line = lines; *line; line++) {
        g_auto(GStrv) words = g_strsplit(*line, " ", -1);
        if (g_strv_length(words) == 5 && g_str_equal(words[0], "var")) {
            g_autofree char *sort = token_escape(words[3]);
            g_string_append_printf(tokens, "%s:%s ", words[1], sort);
        }
    }
    return g_string_free(tokens, FALSE);
}

/* `*usable` is FALSE if META-LEVEL is broken. */
static gboolean define_queries(Session *session, const char *module, const char *declarations,
                               gboolean *usable, GError **error)
{
    g_autofree char *tokens = variable_tokens(declarations);
    g_autofree char *variables = g_strescape(tokens, NULL);
    g_autofree char *name = g_strescape(module, NULL);
    g_autofree char *commands = g_strdup_printf(QUERY_MODULE, name, variables);
    g_autoptr(GString) diagnostics = g_string_new(NULL);
    g_autofree char *output =
        process_exchange(session->process, commands, MARK_MODULE, diagnostics, error);
    *usable = diagnostics->len == 0;
    return output != NULL;
}

/* A file that defines its own NAT or LIST breaks META-LEVEL, which imports them. So the module is
 * carried, flattened, to a Maude whose prelude is intact. */
static gboolean carry_over(Session *session, const char *module, const char *declarations,
                           const FormatContext *context, GError **error)
{
    g_autofree char *flattened = show(session, "all", module, NULL, error);
    if (!flattened)
        return FALSE;
    char *body = strchr(g_strchomp(flattened), '\n');
    if (!body)
        return no_module(session, error);
    *strrchr(body, '\n') = '\0';
    g_autofree char *copy =
        g_strconcat("set include BOOL off .\nsmod " COPY " is", body, "\nendsm", NULL);
    g_autofree char *output = start(session, NULL, copy, "", context, error);
    gboolean usable = FALSE;
    if (!output || !define_queries(session, COPY, declarations, &usable, error))
        return FALSE;
    if (!usable)
        g_set_error_literal(error, LGG_ERROR, LGG_ERROR_IO,
                            "cannot use Maude's META-LEVEL; lgg needs Maude 3.2 or later, with its "
                            "prelude");
    return usable;
}

static gboolean list_statements(Session *session, const char *module, GError **error)
{
    g_autofree char *equations = show(session, "eqs", module, NULL, error);
    g_autofree char *rules = equations ? show(session, "rls", module, NULL, error) : NULL;
    if (rules)
        session->listed = g_strconcat(equations, rules, NULL);
    return rules != NULL;
}

/* As `MAP{Qid, List{Nat}}`: it holds no period, string or comment. */
static gboolean is_instantiation(const char *name)
{
    return g_regex_match_simple("^([\\w'+-]+|[{}]|, ?)++\\z", name, G_REGEX_RAW, 0) &&
           g_str_has_suffix(name, "}") && !strstr(name, "---");
}

/* The name by which commands can refer to the session's module; NULL with an error. */
static const char *name_module(Session *session, GError **error)
{
    /* No other text is safe to put in a command. */
    if (token_is_word(session->name) && !g_str_has_suffix(session->name, "."))
        return session->name;
    if (!is_instantiation(session->name)) {
        no_module(session, error);
        return NULL;
    }
    g_autofree char *definition =
        g_strdup_printf("smod " INSTANCE " is including %s . endsm\n", session->name);
    g_autoptr(GString) diagnostics = g_string_new(NULL);
    g_autofree char *output =
        process_exchange(session->process, definition, MARK_MODULE, diagnostics, error);
    /* Maude would go on without the import. */
    if (output && strstr(diagnostics->str, "syntax error")) {
        no_module(session, error);
        return NULL;
    }
    return output ? INSTANCE : NULL;
}

static gboolean select_module(Session *session, const FormatContext *context, GError **error)
{
    const char *module = name_module(session, error);
    if (!module)
        return FALSE;
    g_autofree char *declarations =
        show(session, "vars", module, module == session->name ? context : NULL, error);
    gboolean usable = FALSE;
    if (!declarations || !list_statements(session, module, error) ||
        !define_queries(session, module, declarations, &usable, error) ||
        (!usable && !carry_over(session, module, declarations, context, error)))
        return FALSE;
    session->module = reduce(session, "whole", session->replies, error);
    if (!session->module)
        return FALSE;
    if (reply_is(session->replies, session->module, "upModule", 2))
        return no_module(session, error);
    session->own = reduce(session, "upModule(name, false)", session->replies, error);
    if (session->own)
        session->booleans = reduce(session, "upModule('BOOL, true)", session->replies, error);
    return session->booleans != LGG_NO_TERM;
}

Session *session_open(const Source *source, const FormatContext *context, GError **error)
{
    g_autoptr(Session) session = g_new0(Session, 1);
    session->file = g_strdup(source->name);
    session->replies = lgg_store_new();
    if (!load(session, source, context, error) || !select_module(session, context, error))
        return NULL;
    return g_steal_pointer(&session);
}

LggTerm session_parse(Session *session, const char *text, const char *sort, LggStore *replies,
                      GError **error)
{
    g_autofree char *literal = g_strescape(text, NULL);
    g_autofree char *token = sort ? token_escape(sort) : NULL;
    g_autofree char *query =
        g_strdup_printf("metaParse(signature, variables, tokenize(\"%s\"), %s%s)", literal,
                        sort ? "'" : "", sort ? token : "anyType");
    return reduce(session, query, replies, error);
}
