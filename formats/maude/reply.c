#include "reply.h"

#include "token.h"

/* An open parenthesis. */
typedef struct {
    const char *name; /* empty for a qualification */
    gsize length;
    gsize first_arg;
} Frame;

typedef struct {
    LggStore *store;
    const char *at;
    VECTOR(Frame) frames;
    Handles args;
} Reader;

/* The sort of a variable may hold commas between brackets: `X:Map{A,B}`. */
static const char *skip_name(const char *at)
{
    for (gsize depth = 0; *at && !strchr(depth ? "() \n" : "(), \n", *at);) {
        if (*at == '[' || *at == '{')
            depth++;
        else if (depth && (*at == ']' || *at == '}'))
            depth--;
        at = token_step(at);
    }
    return at;
}

static void push_application(Reader *reader, const Frame *frame)
{
    guint n_args = (guint)(reader->args.length - frame->first_arg);
    LggSymbol symbol =
        store_intern(reader->store, SYMBOL_FUNCTION, frame->name, frame->length, MIN(n_args, 2));
    const LggTerm *args = n_args ? reader->args.items + frame->first_arg : NULL;
    LggTerm term = store_apply(reader->store, symbol, args, n_args);
    reader->args.length = frame->first_arg;
    vector_push(&reader->args, term);
}

/* Opens applications down to a leaf. */
static gboolean descend(Reader *reader)
{
    for (;; reader->at++) {
        reader->at += strspn(reader->at, " ");
        Frame frame = {.name = reader->at, .first_arg = reader->args.length};
        reader->at = skip_name(reader->at);
        frame.length = (gsize)(reader->at - frame.name);
        if (*reader->at != '(') {
            if (frame.length)
                push_application(reader, &frame);
            return frame.length > 0;
        }
        vector_push(&reader->frames, frame);
    }
}

static gboolean ascend(Reader *reader)
{
    while (reader->frames.length && *reader->at == ')') {
        Frame frame = vector_pop(&reader->frames);
        reader->at++;
        if (frame.length)
            push_application(reader, &frame);
        else if (reader->args.length == frame.first_arg + 1)
            reader->at = skip_name(reader->at);
        else
            return FALSE;
    }
    return TRUE;
}

LggTerm reply_read(LggStore *replies, const char **text)
{
    Reader reader = {.store = replies, .at = *text};
    LggTerm term = LGG_NO_TERM;
    while (descend(&reader) && ascend(&reader)) {
        if (!reader.frames.length)
            term = reader.args.items[0];
        if (term || *reader.at != ',')
            break;
        reader.at++;
    }
    *text = reader.at;
    vector_clear(&reader.frames);
    handles_clear(&reader.args);
    return term;
}

gboolean reply_is(const LggStore *replies, LggTerm term, const char *name, guint n_args)
{
    return term_n_args(replies, term) == n_args && g_str_equal(reply_name(replies, term), name);
}

void reply_members(const LggStore *replies, LggTerm collection, Handles *members)
{
    static const char *const joiners[] = {"__", "_;_", "_`,_", "_/\\_", NULL};
    static const char *const empties[] = {"none", "nil", "empty", NULL};
    const char *name = reply_name(replies, collection);
    if (g_strv_contains(joiners, name))
        handles_append(members, term_args(replies, collection), term_n_args(replies, collection));
    else if (!g_strv_contains(empties, name))
        vector_push(members, collection);
}

const char *reply_identifier(const LggStore *replies, LggTerm term)
{
    const char *name = reply_name(replies, term);
    return name + (*name == '\'');
}

guint reply_number(const LggStore *replies, LggTerm term)
{
    const char *name = reply_name(replies, term);
    if (g_str_has_prefix(name, "s_^"))
        return (guint)MIN(g_ascii_strtoull(name + strlen("s_^"), NULL, 10), G_MAXINT);
    return g_str_equal(name, "s_");
}

gboolean reply_unexpected(const char *what, const char *name, GError **error)
{
    g_set_error(error, LGG_ERROR, LGG_ERROR_UNSUPPORTED, "Maude gave an unexpected %s: %s", what,
                name);
    return FALSE;
}
