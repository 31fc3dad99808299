#include "source.h"

#include "core/terms/store.h"
#include "decode.h"
#include "format.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    READ_BYTES = 1 << 16,
    LEAST_MAPPED = 1 << 20, /* bytes */
    EXCERPT_BEFORE = 50,    /* characters shown on either side of a caret */
    EXCERPT_AFTER = 25,
    MESSAGE_CHARACTERS = 400, /* a message may quote a name of any length */
    ZERO_WIDTH_SPACE = 0x200b,
    BYTE_ORDER_MARK = 0xfeff,
};

static Source *source_empty(const char *name, const Limits *limits)
{
    Source *source = g_new0(Source, 1);
    source->name = g_utf8_make_valid(name, -1);
    source->first_line = 1;
    if (limits)
        source->limits = *limits;
    return source;
}

void source_free(Source *source)
{
    if (!source)
        return;
    g_free(source->name);
    g_free(source->path);
    if (source->is_mapped)
        munmap(source->text, source->length + 1);
    else
        g_free(source->text);
    g_free(source);
}

static gboolean check_length(const Source *source, guint64 length, GError **error)
{
    const Limits *limits = &source->limits;
    gboolean too_long = limits->max_input && length > limits->max_input;
    if (!too_long && !(limits->max_memory && length > limits->max_memory))
        return TRUE;
    g_set_error(error, LGG_ERROR, too_long ? LGG_ERROR_TOO_LARGE : LGG_ERROR_LIMIT,
                "%s: the input is larger than %" G_GUINT64_FORMAT " bytes; raise %s", source->name,
                too_long ? limits->max_input : limits->max_memory,
                too_long ? "--max-input" : "--max-memory");
    return FALSE;
}

static gboolean system_error(const Source *source, GError **error)
{
    g_set_error(error, LGG_ERROR, LGG_ERROR_IO, "%s: %s", source->name, g_strerror(errno));
    return FALSE;
}

/* 0 unless it is a regular file. */
static gsize file_size(int fd)
{
    struct stat status;
    return fstat(fd, &status) == 0 && S_ISREG(status.st_mode) ? (gsize)status.st_size : 0;
}

static gboolean read_all(Source *source, int fd, GError **error)
{
    gsize expected = file_size(fd);
    gsize capacity = 0;
    while (check_length(source, MAX(expected, source->length), error)) {
        if (source->length == capacity) {
            capacity = block_size(MAX(expected, capacity + capacity / 2) + READ_BYTES);
            char *grown = g_try_realloc(source->text, capacity + 1);
            if (!grown)
                return system_error(source, error);
            source->text = grown;
            block_prepare(grown, capacity);
        }
        gssize got = read(fd, source->text + source->length, capacity - source->length);
        if (got < 0 && errno != EINTR)
            return system_error(source, error);
        if (got == 0) {
            source->text[source->length] = '\0';
            return TRUE;
        }
        source->length += (gsize)MAX(got, 0);
    }
    return FALSE;
}

/* FALSE if the file is small, cannot be mapped, or would be changed by decoding. Its last page is a
 * copy, so the NUL after the text stays even if the file grows. */
static gboolean map_all(Source *source, int fd)
{
    gsize length = file_size(fd);
    if (length < LEAST_MAPPED || !check_length(source, length, NULL))
        return FALSE;
    gsize rest = length % (gsize)sysconf(_SC_PAGESIZE);
    gsize whole = length - rest;
    char *text = mmap(NULL, length + 1, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (text == MAP_FAILED)
        return FALSE;
    if (mmap(text, whole, PROT_READ, MAP_PRIVATE | MAP_FIXED, fd, 0) == MAP_FAILED ||
        pread(fd, text + whole, rest, (off_t)whole) != (gssize)rest || !is_decoded(text, length)) {
        munmap(text, length + 1);
        return FALSE;
    }
    source->text = text;
    source->length = length;
    source->is_mapped = TRUE;
    return TRUE;
}

static gboolean decode(Source *source, GError **error)
{
    const char *fault = decode_text(&source->text, &source->length);
    return !fault || source_error(source, source->length, error, LGG_ERROR_SYNTAX, "%s", fault);
}

static Source *open_source(const char *path, const Limits *limits, gboolean may_map, GError **error)
{
    gboolean is_file = !g_str_equal(path, "-");
    g_autoptr(Source) source = source_empty(is_file ? path : "<stdin>", limits);
    source->path = is_file ? g_strdup(path) : NULL;
    int fd = is_file ? open(path, O_RDONLY | O_CLOEXEC) : STDIN_FILENO;
    if (fd < 0) {
        system_error(source, error);
        return NULL;
    }
    gboolean done = (is_file && may_map && map_all(source, fd)) ||
                    (read_all(source, fd, error) && decode(source, error));
    if (is_file)
        close(fd);
    return done ? g_steal_pointer(&source) : NULL;
}

Source *source_open(const char *path, const Limits *limits, GError **error)
{
    return open_source(path, limits, FALSE, error);
}

Source *source_map(const char *path, const Limits *limits, GError **error)
{
    return open_source(path, limits, TRUE, error);
}

Source *source_new(const char *name, const char *bytes, gsize length, const Limits *limits,
                   GError **error)
{
    g_autoptr(Source) source = source_empty(name, limits);
    if (!check_length(source, length, error))
        return NULL;
    source->text = g_malloc(length + 1);
    source->length = length;
    if (length > 0)
        memcpy(source->text, bytes, length);
    source->text[length] = '\0';
    return decode(source, error) ? g_steal_pointer(&source) : NULL;
}

static gboolean continues_character(char byte)
{
    return ((guchar)byte & 0xc0) == 0x80;
}

gsize wide_blank_length(const char *at)
{
    gunichar character = continues_character(*at) ? 0 : g_utf8_get_char(at);
    gboolean blank = g_unichar_isspace(character) || character == ZERO_WIDTH_SPACE ||
                     character == BYTE_ORDER_MARK;
    return blank ? (gsize)(g_utf8_next_char(at) - at) : 0;
}

/* The start of the character at `offset`, which may lie past the end. */
static const char *character_at(const Source *source, gsize offset)
{
    const char *at = source->text + MIN(offset, source->length);
    while (at > source->text && continues_character(*at))
        at--;
    return at;
}

char *source_place(const Source *source, gsize offset)
{
    const char *at = character_at(source, offset);
    const char *start = source->text;
    gsize line = source->first_line;
    for (const char *end; (end = memchr(start, '\n', (gsize)(at - start))); start = end + 1)
        line++;
    return g_strdup_printf("%s:%" G_GSIZE_FORMAT ":%ld", source->name, line,
                           g_utf8_strlen(start, at - start) + 1);
}

/* Appends a character in a form that is safe on a terminal, and returns its width there. */
static guint append_visible(GString *out, const char *at)
{
    gunichar character = g_utf8_get_char(at);
    if (g_unichar_iscntrl(character))
        character = character == '\t' ? ' ' : '?';
    g_string_append_unichar(out, character);
    return g_unichar_iszerowidth(character) ? 0 : g_unichar_iswide(character) ? 2 : 1;
}

static void append_excerpt(GString *out, const Source *source, const char *caret)
{
    const char *at = caret;
    for (guint n = 0; n < EXCERPT_BEFORE && at > source->text && at[-1] != '\n'; n++)
        at = g_utf8_prev_char(at);
    const char *lead = at > source->text && at[-1] != '\n' ? "  ..." : "  ";
    gsize column = strlen(lead);
    g_string_append_printf(out, "\n%s", lead);
    for (; at < caret; at = g_utf8_next_char(at))
        column += append_visible(out, at);
    for (guint n = 0; n < EXCERPT_AFTER && *at && *at != '\n'; n++, at = g_utf8_next_char(at))
        append_visible(out, at);
    g_string_append_printf(out, "%s\n%*s^", *at && *at != '\n' ? "..." : "", (int)column, "");
}

G_GNUC_PRINTF(3, 0)
static GString *placed_message(const Source *source, gsize offset, const char *format, va_list args)
{
    g_autofree char *raw = g_strdup_vprintf(format, args);
    g_autofree char *message = g_utf8_make_valid(raw, -1);
    g_autofree char *place = source_place(source, offset);
    GString *out = g_string_new(place);
    g_string_append(out, ": ");
    const char *at = message;
    for (guint n = 0; *at && n < MESSAGE_CHARACTERS; n++, at = g_utf8_next_char(at))
        append_visible(out, at);
    return g_string_append(out, *at ? "..." : "");
}

gboolean source_error(const Source *source, gsize offset, GError **error, LggError code,
                      const char *format, ...)
{
    if (!error)
        return FALSE;
    va_list args;
    va_start(args, format);
    g_autoptr(GString) out = placed_message(source, offset, format, args);
    va_end(args);
    append_excerpt(out, source, character_at(source, offset));
    g_set_error_literal(error, LGG_ERROR, (gint)code, out->str);
    return FALSE;
}

void source_warn(const Source *source, gsize offset, const char *format, ...)
{
    if (!source->warnings)
        return;
    va_list args;
    va_start(args, format);
    GString *out = placed_message(source, offset, format, args);
    va_end(args);
    g_ptr_array_add(source->warnings, g_string_free(out, FALSE));
}

gboolean source_check_limits(const Source *source, gsize offset, gsize depth, const LggStore *store,
                             GError **error)
{
    const Limits *limits = &source->limits;
    if (limits->max_depth && depth > limits->max_depth)
        return source_error(source, offset, error, LGG_ERROR_TOO_LARGE,
                            "nested deeper than %" G_GUINT64_FORMAT " levels; raise --max-depth",
                            limits->max_depth);
    return (!store || !limits->max_memory ||
            source_check_memory(source, offset, store_bytes(store), error)) &&
           source_spend(source, offset, 1, error);
}

gboolean source_check_memory(const Source *source, gsize offset, guint64 bytes, GError **error)
{
    guint64 most = source->limits.max_memory;
    return !most || bytes <= most ||
           source_error(source, offset, error, LGG_ERROR_LIMIT,
                        "the terms take more than %" G_GUINT64_FORMAT " bytes; raise --max-memory",
                        most);
}

gboolean source_spend(const Source *source, gsize offset, gsize steps, GError **error)
{
    Budget *budget = source->budget;
    return !budget || budget_spend(budget, steps) ||
           source_error(source, offset, error, LGG_ERROR_LIMIT, "%s", stop_reason(budget->stop));
}
