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

void claims_set_count(Claims *claims, guint64 count)
{
    char digits[24];
    char *start = digits + sizeof digits - 1;
    *start = '\0';
    do
        *--start = (char)('0' + count % 10);
    while ((count /= 10) > 0);
    g_free(claims->count);
    claims->count = g_strdup(start);
    claims->extent = LGG_EXTENT_FINITE;
}

void claims_withdraw(Claims *claims)
{
    g_clear_pointer(&claims->count, g_free);
    claims->extent = LGG_EXTENT_UNKNOWN;
    claims->complete = claims->minimal = claims->optimal = FALSE;
}

void claims_copy(Claims *to, const Claims *from)
{
    /* A count never changes, and may have thousands of digits. */
    if (!from->count)
        g_clear_pointer(&to->count, g_free);
    char *count = to->count ? to->count : g_strdup(from->count);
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
    g_free(stream->claims.count);
    g_free(stream);
}
