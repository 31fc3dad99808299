#include "session.h"

#include "complaint.h"
#include "reply.h"
#include "token.h"

/* The name given to a module expression, such as `LIST{Nat}`. */
#define INSTANCE "LGG-INSTANCE"

/* How reply_read() wants terms printed. They are set again after the script, since a file of
 * Maude's library may change them. */
static const char settings[] = "set trace off .\n"
                               "set break off .\n"
                               "set profile off .\n"
                               "set verbose off .\n"
                               "set show advisories off .\n"
                               "set show command off .\n"
                               "set show stats off .\n"
                               "set clear memo off .\n"
                               "set print mixfix off .\n"
                               "set print flat on .\n"
                               "set print with parens off .\n"
                               "set print with aliases off .\n"
                               "set print constants with sorts off .\n"
                               "set print graph off .\n"
                               "set print conceal off .\n"
                               "set print color off .\n"
                               "set print format off .\n"
                               "set print number off .\n"
                               "set print rat off .\n";

/* META-LEVEL cannot work in a parameterized module, but it can in the module's signature. */
static const char queries[] =
    "set include BOOL off .\n"
    "fmod LGG-QUERIES is protecting META-LEVEL . protecting LEXICAL .\n"
    "  op signature : Qid ~> Module [memo] .\n"
    "  op signatureOf : Module ~> Module .\n"
    "  eq signature(Q:Qid) = signatureOf(upModule(Q:Qid, true)) .\n"
    "  eq signatureOf(M:Module) = (fmod 'LGG-SIGNATURE is nil sorts getSorts(M:Module) .\n"
    "    getSubsorts(M:Module) getOps(M:Module) none none endfm) .\n"
    "  op variables : String ~> VariableSet [memo] .\n"
    "  op setOf : QidList ~> VariableSet .\n"
    "  eq variables(S:String) = setOf(tokenize(S:String)) .\n"
    "  eq setOf(nil) = none .\n"
    "  eq setOf(Q:Qid L:QidList) = Q:Qid ; setOf(L:QidList) .\n"
    "endfm\n"
    "show all LGG-QUERIES .\n"
    "fmod " MARK_MODULE " is " MARK_DECLARATIONS " endfm\n";

/* A module that Maude takes to be unfinished swallows this one, rather than what follows. */
static const char guard[] = "set include BOOL off .\n"
                            "fmod LGG-GUARD is sort LggGuard . op intact : -> LggGuard . endfm\n"
                            "parse in LGG-GUARD : intact .\n";

/* What is needed only until the session is open. */
typedef struct {
    Session *session;
    const Source *source;
    const FormatContext *context;
    GError **error;
    Script script;
    Spans expression;     /* the tokens of the session's name */
    char *version;        /* of Maude, as in "3.2" */
    guint64 n_lines;      /* that Maude read before the script */
    GString *diagnostics; /* about the script */
} Opening;

void session_free(Session *session)
{
    if (!session)
        return;
    process_free(session->process);
    lgg_store_free(session->replies);
    g_free(session->name);
    g_free(session->grammar);
    g_free(session);
}

/* Questions */

static void report_unreadable(GError **error)
{
    g_set_error_literal(
        error, LGG_ERROR, LGG_ERROR_IO,
        "cannot read Maude's answer; lgg needs Maude 3.2 or later, with its prelude");
}

/* The result of the first traced step in `output` if there is one, or else of the reduction. */
static LggTerm read_result(const char *output, LggStore *replies, GError **error)
{
    static const char step[] = "\n--->\n";
    const char *text = strstr(output, step);
    if (text)
        text += strlen(step);
    else if ((text = strstr(output, "result ")) && (text = strstr(text, ": ")))
        text++;
    LggTerm reply = text && g_utf8_validate(text, -1, NULL) ? reply_read(replies, &text) : 0;
    if (!reply)
        report_unreadable(error);
    return reply;
}

LggTerm session_parse(Session *session, const FormatContext *context, const char *text,
                      const char *sort, LggStore *replies, GError **error)
{
    g_autofree char *literal = g_strescape(text, NULL);
    g_autofree char *token = sort ? token_escape(sort) : NULL;
    g_autofree char *command =
        g_strdup_printf("reduce in " MARK_MODULE " : metaParse(%s, tokenize(\"%s\"), %s%s) .\n",
                        session->grammar, literal, sort ? "'" : "", sort ? token : "anyType");
    g_autofree char *output = process_exchange(session->process, context, command, NULL, error);
    return output ? read_result(output, replies, error) : LGG_NO_TERM;
}

static char *ask(const Opening *opening, const char *commands, GString *diagnostics)
{
    return process_exchange(opening->session->process, opening->context, commands, diagnostics,
                            opening->error);
}

/* META-LEVEL keeps statements in sets, which it sorts. The trace shows them before that, in the
 * order of the file. If Maude cannot use the module, the result is the call itself. */
static LggTerm ask_for_module(const Opening *opening, const char *name, gboolean flat,
                              GString *diagnostics)
{
    g_autofree char *commands =
        g_strdup_printf("set trace on . set trace select on . trace select upModule .\n"
                        "reduce in " MARK_MODULE " : upModule('%s, %s) .\n"
                        "set trace off .\n",
                        name, flat ? "true" : "false");
    g_autofree char *output = ask(opening, commands, diagnostics);
    return output ? read_result(output, opening->session->replies, opening->error) : LGG_NO_TERM;
}

/* Appends the first group of each match of `pattern`, which is tried on each line. */
static void find_all(const char *pattern, const char *text, GPtrArray *found)
{
    g_autoptr(GRegex) regex = g_regex_new(pattern, G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    for (g_regex_match(regex, text, 0, &match); g_match_info_matches(match);
         g_match_info_next(match, NULL))
        g_ptr_array_add(found, g_match_info_fetch(match, 1));
}

/* The first such group, or NULL. */
static char *find_first(const char *pattern, const char *text)
{
    g_autoptr(GPtrArray) found = g_ptr_array_new_with_free_func(g_free);
    find_all(pattern, text, found);
    return found->len ? g_ptr_array_steal_index(found, 0) : NULL;
}

/* Starting Maude */

/* A file that defines its own NAT or LIST would break META-LEVEL, which imports them. So the
 * questions are asked in a flattened copy, which imports nothing. This appends its definition. */
static gboolean copy_meta_level(Opening *opening, GString *commands)
{
    g_autofree char *request = g_strconcat(settings, queries, NULL);
    g_autofree char *output = ask(opening, request, NULL);
    if (!output)
        return FALSE;
    opening->version = find_first("^\\s*Maude ([0-9a-z][\\w.]*)", output);
    const char *start = strstr(output, "LGG-QUERIES is\n");
    const char *end = start ? strstr(start, "\nendfm") : NULL;
    if (!end) {
        report_unreadable(opening->error);
        return FALSE;
    }
    start += strlen("LGG-QUERIES is");
    g_string_append(commands, "fmod " MARK_MODULE " is " MARK_DECLARATIONS);
    g_string_append_len(commands, start, end - start);
    g_string_append(commands, "\nendfm\nset include BOOL on .\n");
    return TRUE;
}

static gboolean lacks_objects(const char *version)
{
    return version && g_regex_match_simple("^(2|3\\.[0-2]\\b)", version, 0, 0);
}

/* Before 3.3, Maude takes an object module but drops its classes and all that uses them. */
static gboolean check_piece(const Opening *opening, const Piece *piece)
{
    gsize offset = (gsize)(piece->keyword.start - piece->source->text);
    if (piece->kind == PIECE_EXTENSION)
        return source_error(piece->source, offset, opening->error, LGG_ERROR_UNSUPPORTED,
                            "'%.*s' begins a module of some tool's own language; lgg reads "
                            "those that Maude itself can",
                            SPAN_SHOWN(piece->keyword));
    if ((span_is(piece->keyword, "omod") || span_is(piece->keyword, "oth")) &&
        lacks_objects(opening->version))
        return source_error(piece->source, offset, opening->error, LGG_ERROR_UNSUPPORTED,
                            "object modules need Maude 3.3 or later, but Maude %s was found; "
                            "set LGG_MAUDE to a newer one",
                            opening->version);
    return TRUE;
}

static gboolean append_script(Opening *opening, GString *commands)
{
    Script *script = &opening->script;
    opening->n_lines = process_lines_sent(opening->session->process) +
                       token_count_lines(commands->str, commands->len);
    script_compose(script, &opening->expression, commands);
    for (gsize i = 0; i < script->chosen.length; i++)
        if (!check_piece(opening, &script->pieces.items[script->chosen.items[i]]))
            return FALSE;
    return TRUE;
}

static void read_complaints(const Opening *opening, Complaints *complaints)
{
    complaints_read(complaints, opening->diagnostics->str, &opening->script, opening->n_lines);
}

static gboolean is_expression(const Opening *opening)
{
    return opening->expression.length > 1;
}

/* Without a module of the file, the current one is meant: the last of a file in Maude's library. */
static gboolean name_current_module(Opening *opening, const char *output)
{
    Session *session = opening->session;
    session->name = find_first("^[fso]?(?:mod|th) ([^ {]+).* is$", output);
    /* CONVERSION is current when the prelude has loaded. */
    if (session->name && !g_str_equal(session->name, "CONVERSION"))
        return TRUE;
    g_auto(Complaints) complaints = {0};
    read_complaints(opening, &complaints);
    complaints_relay(&complaints, opening->context);
    return usage_error(opening->error,
                       "%s defines no module; name one of the prelude with --module",
                       opening->source->name);
}

static gboolean report_unfinished(const Opening *opening)
{
    g_auto(Complaints) complaints = {0};
    read_complaints(opening, &complaints);
    if (complaints_check_gaps(&complaints, opening->error))
        g_set_error(opening->error, LGG_ERROR, LGG_ERROR_SYNTAX,
                    "%s: Maude takes a module or command to be unfinished", opening->source->name);
    return FALSE;
}

static gboolean run_script(Opening *opening)
{
    Session *session = opening->session;
    g_autoptr(GString) commands = g_string_new(NULL);
    if (!copy_meta_level(opening, commands))
        return FALSE;
    g_string_append(commands, session->name ? "" : "select CONVERSION .\n");
    if (!append_script(opening, commands))
        return FALSE;
    /* Only a theory can import both modules and theories. */
    if (is_expression(opening))
        g_string_append_printf(commands, "sth " INSTANCE " is including %s . endsth\n",
                               session->name);
    g_string_append_printf(commands, "%s%s%s", session->name ? "" : "show module .\n", guard,
                           settings);
    g_autofree char *output = ask(opening, commands->str, opening->diagnostics);
    if (output && !strstr(output, "LggGuard: "))
        return report_unfinished(opening);
    return output && (session->name || name_current_module(opening, output));
}

/* The module */

static gboolean no_such_module(const Opening *opening)
{
    g_autofree char *known = script_list_modules(&opening->script);
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    if (!*known) {
        g_autofree char *output = ask(opening, "show modules .\n", NULL);
        if (!output)
            return FALSE;
        find_all("^[fso]?(?:mod|th) (?!LGG-)([^ {\\n]+)$", output, names);
    }
    g_ptr_array_add(names, NULL);
    g_autofree char *others = g_strjoinv(", ", (char **)names->pdata);
    return usage_error(opening->error, "%s: Maude has no usable module '%s'; there %s %s%s",
                       opening->source->name, opening->session->name,
                       *known && !strchr(known, ',') ? "is" : "are", known, others);
}

/* From lines such as `var N : Nat .` to the tokens of META-LEVEL's variables. */
static char *variable_tokens(const char *output)
{
    g_autoptr(GPtrArray) declarations = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GString) tokens = g_string_new(NULL);
    find_all("^var (.*) \\.$", output, declarations);
    for (guint i = 0; i < declarations->len; i++) {
        g_autoptr(GString) variable = g_string_new(declarations->pdata[i]);
        g_string_replace(variable, " ", "", 0);
        g_autofree char *token = token_escape(variable->str);
        g_string_append_printf(tokens, "%s ", token);
    }
    return g_strescape(tokens->str, NULL);
}

/* The module that an instance or a renaming is made from; for a sum, none of its parts. */
static char *name_of_base(const Opening *opening)
{
    const Spans *tokens = &opening->expression;
    gssize depth = 0;
    for (gsize i = 0; i < tokens->length; i++) {
        depth += (*tokens->items[i].start == '(') - (*tokens->items[i].start == ')');
        if (depth == 0 && span_is(tokens->items[i], "+"))
            return g_strdup(INSTANCE);
    }
    Span first = tokens->items[0];
    return *first.start == '(' ? g_strdup(INSTANCE) : g_strndup(first.start, span_length(first));
}

static gboolean ask_for_parts(Opening *opening, const char *module)
{
    Session *session = opening->session;
    session->own_come_last = is_expression(opening);
    g_autofree char *base = session->own_come_last ? name_of_base(opening) : g_strdup(module);
    session->own = ask_for_module(opening, base, FALSE, NULL);
    session->booleans = session->own ? ask_for_module(opening, "BOOL", TRUE, NULL) : LGG_NO_TERM;
    g_autofree char *command = g_strdup_printf("show vars %s .\n", module);
    g_autofree char *output = session->booleans ? ask(opening, command, NULL) : NULL;
    if (!output)
        return FALSE;
    g_autofree char *variables = variable_tokens(output);
    const LggStore *replies = session->replies;
    gboolean has_parameters = !session->own_come_last && term_n_args(replies, session->own) > 0 &&
                              term_n_args(replies, term_arg(replies, session->own, 0)) > 0;
    session->grammar = has_parameters
                           ? g_strdup_printf("signature('%s), variables(\"%s\")", module, variables)
                           : g_strdup_printf("['%s], variables(\"%s\")", module, variables);
    return TRUE;
}

static gboolean select_module(Opening *opening)
{
    Session *session = opening->session;
    const char *module = is_expression(opening) ? INSTANCE : session->name;
    session->module = ask_for_module(opening, module, TRUE, opening->diagnostics);
    if (!session->module)
        return FALSE;
    g_auto(Complaints) complaints = {0};
    read_complaints(opening, &complaints);
    /* After a syntax error in the expression, Maude goes on without the import. */
    if (reply_is(session->replies, session->module, "upModule", 2) ||
        (is_expression(opening) && complaints_reject_syntax(&complaints))) {
        if (complaints_explain(&complaints, session->name, opening->error))
            return FALSE;
        complaints_relay(&complaints, opening->context);
        return no_such_module(opening);
    }
    if (!complaints_check_gaps(&complaints, opening->error))
        return FALSE;
    complaints_relay(&complaints, opening->context);
    return ask_for_parts(opening, module);
}

static gboolean choose_name(Opening *opening)
{
    Session *session = opening->session;
    const Piece *last = script_last_module(&opening->script, opening->source);
    if (opening->context->module)
        session->name = g_strstrip(g_strdup(opening->context->module));
    else if (last)
        session->name = g_strndup(last->name.start, span_length(last->name));
    /* No other text is safe to put in a command. */
    return !session->name || piece_split_expression(session->name, &opening->expression) ||
           usage_error(opening->error,
                       "%s: Maude has no usable module '%s': that is no name or module expression",
                       opening->source->name, session->name);
}

static gboolean open_session(Opening *opening)
{
    const Source *source = opening->source;
    g_autofree char *folder = g_path_get_dirname(source->path ? source->path : ".");
    if (!script_read(&opening->script, source, folder, opening->context, opening->error) ||
        !choose_name(opening))
        return FALSE;
    opening->session->process = process_start(folder, opening->error);
    return opening->session->process && run_script(opening) && select_module(opening);
}

Session *session_open(const Source *source, const FormatContext *context, GError **error)
{
    g_autoptr(Session) session = g_new0(Session, 1);
    g_autoptr(GString) diagnostics = g_string_new(NULL);
    session->replies = lgg_store_new();
    Opening opening = {.session = session,
                       .source = source,
                       .context = context,
                       .error = error,
                       .diagnostics = diagnostics};
    gboolean opened = open_session(&opening);
    script_clear(&opening.script);
    vector_clear(&opening.expression);
    g_free(opening.version);
    return opened ? g_steal_pointer(&session) : NULL;
}
