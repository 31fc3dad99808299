#include "stream.h"

void solution_copy(Solution *to, const Solution *from)
{
    to->term = from->term;
    to->distance = from->distance;
    to->transient = FALSE;
    to->variables.length = to->rows.length = 0;
    handles_append(&to->variables, from->variables.items, from->variables.length);
    handles_append(&to->rows, from->rows.items, from->rows.length);
}

void solution_clear(Solution *solution)
{
    handles_clear(&solution->variables);
    handles_clear(&solution->rows);
}

/* The usual count, which all claims share. */
static const char one[] = "1";

void claims_forget_count(Claims *claims)
{
    if (claims->count != one)
        g_free((char *)claims->count);
    claims->count = NULL;
}

void claims_set_count(Claims *claims, guint64 count)
{
    claims_forget_count(claims);
    claims->count = count == 1 ? one : g_strdup_printf("%" G_GUINT64_FORMAT, count);
    claims->extent = LGG_EXTENT_FINITE;
}

void claims_withdraw(Claims *claims)
{
    claims_forget_count(claims);
    claims->extent = LGG_EXTENT_UNKNOWN;
    claims->complete = claims->minimal = claims->optimal = FALSE;
}

void claims_copy(Claims *to, const Claims *from)
{
    /* A count never changes, and may have thousands of digits. */
    if (!from->count)
        claims_forget_count(to);
    const char *count = to->count ? to->count : g_strdup(from->count);
    *to = *from;
    to->count = count;
}

typedef struct {
    Stream stream;
    Problem problem;
    gboolean (*find)(const Problem *problem, Solution *solution, Claims *claims); /* or NULL */
} Single;

static gboolean single_next(Stream *stream, Solution *solution)
{
    Single *single = (Single *)stream;
    gboolean found = single->find && single->find(&single->problem, solution, &stream->claims);
    single->find = NULL;
    return found;
}

Stream *stream_of_one(const Problem *problem,
                      gboolean (*find)(const Problem *problem, Solution *solution, Claims *claims))
{
    Single *single = g_new(Single, 1);
    *single = (Single){{.next = single_next}, *problem, find};
    return &single->stream;
}

void stream_close(Stream *stream)
{
    if (!stream)
        return;
    if (stream->clear)
        stream->clear(stream);
    claims_forget_count(&stream->claims);
    g_free(stream);
}
