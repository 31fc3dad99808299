#include "solve-stream.h"

#include "formats/decode.h"
#include "formats/text.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

enum {
    READ_BYTES = 1 << 16,
    BATCH_BYTES = 1 << 15,
    HEAD_BYTES = 4096, /* kept of a record that is too large, for the sake of its id */
    MARK_BYTES = 4,    /* enough to tell a wide encoding */
    WIDEST_GROWTH = 4, /* of a byte, when it becomes UTF-8 */
};

struct Stream {
    char *name;
    int fd;
    guint64 max_bytes; /* of a record */
    gboolean ended;

    GString *raw;     /* read, but not yet decoded */
    gboolean decided; /* on the encoding */
    GIConv converter; /* or NULL, where each record is decoded by itself */

    GString *text;
    gsize start, scanned; /* of the current piece */
    gboolean too_large;   /* the piece has lost all but its head */
    guint64 line, column; /* of `counted`, from 0 */
    gsize counted;
    guint64 piece_line;
    gboolean has_spelling, in_exchange;
    Splitter splitter;
};

static gboolean system_error(const Stream *stream, GError **error)
{
    g_set_error(error, LGG_ERROR, LGG_ERROR_IO, "%s: %s", stream->name, g_strerror(errno));
    return FALSE;
}

Stream *stream_open(const char *path, const Limits *limits, GError **error)
{
    gboolean is_file = !g_str_equal(path, "-");
    g_autoptr(Stream) stream = g_new0(Stream, 1);
    stream->name = g_utf8_make_valid(is_file ? path : "<stdin>", -1);
    stream->max_bytes = MIN(limits->max_input ? limits->max_input : G_MAXUINT64,
                            limits->max_memory ? limits->max_memory : G_MAXUINT64);
    stream->raw = g_string_new(NULL);
    stream->text = g_string_new(NULL);
    stream->fd = is_file ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    return stream->fd >= 0 || system_error(stream, error) ? g_steal_pointer(&stream) : NULL;
}

void stream_free(Stream *stream)
{
    if (!stream)
        return;
    if (stream->fd > STDIN_FILENO)
        close(stream->fd);
    if (stream->converter)
        g_iconv_close(stream->converter);
    g_string_free(stream->raw, TRUE);
    g_string_free(stream->text, TRUE);
    g_free(stream->name);
    g_free(stream);
}

const char *stream_name(const Stream *stream)
{
    return stream->name;
}

/* Reading and decoding */

static gboolean read_some(Stream *stream, GString *into, GError **error)
{
    gsize length = into->len;
    g_string_set_size(into, length + READ_BYTES);
    gssize got = 0;
    while ((got = read(stream->fd, into->str + length, READ_BYTES)) < 0) {
        if (errno == EAGAIN)
            poll(&(struct pollfd){.fd = stream->fd, .events = POLLIN}, 1, -1);
        else if (errno != EINTR)
            break;
    }
    g_string_truncate(into, length + (gsize)MAX(got, 0));
    stream->ended = got <= 0;
    return got >= 0 || system_error(stream, error);
}

/* What cannot be converted becomes a NUL, which spoils just the record that it lies in. */
static void convert(Stream *stream)
{
    GString *text = stream->text;
    char *from = stream->raw->str;
    gsize left = stream->raw->len;
    gsize room = left * WIDEST_GROWTH;
    g_string_set_size(text, text->len + room);
    char *to = text->str + text->len - room;
    while (left > 0 && g_iconv(stream->converter, &from, &left, &to, &room) == (gsize)-1 &&
           (errno == EILSEQ || (errno == EINVAL && stream->ended)) && room > 0) {
        gsize skipped = MIN(left, 2);
        from += skipped;
        left -= skipped;
        *to++ = '\0';
        room--;
    }
    g_string_truncate(text, (gsize)(to - text->str));
    g_string_erase(stream->raw, 0, from - stream->raw->str);
}

static gboolean choose_encoding(Stream *stream, GError **error)
{
    stream->decided = TRUE;
    g_autofree char *encoding = decode_stream_encoding(stream->raw->str, stream->raw->len);
    if (!encoding) {
        g_string_append_len(stream->text, stream->raw->str, (gssize)stream->raw->len);
        return TRUE;
    }
    GIConv converter = g_iconv_open("UTF-8", encoding);
    if ((gintptr)converter != -1) {
        stream->converter = converter;
        return TRUE;
    }
    g_set_error(error, LGG_ERROR, LGG_ERROR_SYNTAX, "%s: unknown encoding", stream->name);
    return FALSE;
}

static gboolean refill(Stream *stream, GError **error)
{
    g_string_erase(stream->text, 0, (gssize)stream->start);
    stream->scanned -= stream->start;
    stream->counted -= stream->start;
    stream->start = 0;
    if (!read_some(stream, stream->decided && !stream->converter ? stream->text : stream->raw,
                   error))
        return FALSE;
    if (!stream->decided && (stream->ended || stream->raw->len >= MARK_BYTES) &&
        !choose_encoding(stream, error))
        return FALSE;
    if (stream->converter)
        convert(stream);
    return TRUE;
}

/* Cutting */

/* Brings the line and column up to `scanned`. */
static void count_place(Stream *stream)
{
    const char *at = stream->text->str + stream->counted;
    const char *end = stream->text->str + stream->scanned;
    stream->counted = stream->scanned;
    for (const char *next; (next = memchr(at, '\n', (gsize)(end - at))); at = next + 1) {
        stream->line++;
        stream->column = 0;
    }
    if (*end == '\n')
        return;
    if (at < end && *at == '\xef' && g_str_has_prefix(at, "\xef\xbb\xbf"))
        at++;
    for (; at < end; at++)
        stream->column += ((guchar)*at & 0xc0) != 0x80;
}

/* Gaps are the same in both spellings up to the first byte that could start anything else. */
static void notice_spelling(Stream *stream)
{
    char first = stream->text->str[stream->scanned];
    stream->splitter.spelling = first == '<' ? SPELLING_XML : SPELLING_SEXP;
    stream->has_spelling = first == '<' || first == '(' || first == ';';
}

static void drop_all_but_head(Stream *stream)
{
    gsize head_end = stream->start + MIN(HEAD_BYTES, stream->max_bytes);
    stream->too_large = TRUE;
    count_place(stream);
    g_string_erase(stream->text, (gssize)head_end, (gssize)(stream->scanned - head_end));
    stream->scanned = stream->counted = head_end;
}

static void add_record(Stream *stream, Batch *batch, Piece piece)
{
    /* Out of place, these tags are just broken records. */
    if (piece == (stream->in_exchange ? PIECE_START : PIECE_END))
        piece = PIECE_RECORD;
    if (piece != PIECE_RECORD)
        stream->in_exchange = piece == PIECE_START;
    Record record = {.piece = piece,
                     .start = batch->text->len,
                     .length = stream->scanned - stream->start,
                     .line = stream->piece_line + 1,
                     .column = stream->splitter.column + 1,
                     .too_large = stream->too_large};
    text_append(batch->text, stream->text->str + stream->start, record.length);
    text_append(batch->text, "", 1);
    vector_push(&batch->records, record);
    batch->spelling = stream->splitter.spelling;
}

/* FALSE if the text at hand holds no further piece. */
static gboolean cut_piece(Stream *stream, Batch *batch)
{
    if (!stream->has_spelling && stream->scanned == stream->start)
        notice_spelling(stream);
    const GString *text = stream->text;
    const char *at = text->str + stream->scanned;
    Piece piece = splitter_scan(&stream->splitter, &at, text->str + text->len, stream->ended);
    stream->scanned = (gsize)(at - text->str);
    if (stream->too_large || stream->scanned - stream->start > stream->max_bytes)
        drop_all_but_head(stream);
    if (piece == PIECE_UNFINISHED)
        return FALSE;
    if (piece != PIECE_GAP)
        add_record(stream, batch, piece);
    count_place(stream);
    stream->start = stream->scanned;
    stream->too_large = FALSE;
    stream->piece_line = stream->line;
    stream->splitter.column = stream->column;
    return TRUE;
}

gboolean stream_take(Stream *stream, Batch *batch, guint most, GError **error)
{
    text_reset(&batch->text);
    batch->records.length = 0;
    while (batch->records.length < most && batch->text->len < BATCH_BYTES) {
        if (cut_piece(stream, batch))
            continue;
        if (stream->ended && stream->in_exchange)
            add_record(stream, batch, PIECE_END);
        if (stream->ended || batch->records.length > 0)
            break;
        if (!refill(stream, error))
            return FALSE;
    }
    return TRUE;
}
