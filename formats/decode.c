#include "decode.h"

#include <string.h>

enum {
    STRIDE = 32, /* bytes that the compiler can test at once */
    SAMPLE_BYTES = 4096,
    DECLARATION_BYTES = 200,
};

typedef struct {
    const char *name;
    const char *mark; /* the byte order mark */
    guint mark_length;
    guint width; /* of a code unit */
    guint low;   /* where a unit has its low byte */
} Encoding;

/* UTF-32LE goes before UTF-16LE, whose mark begins its own. */
static const Encoding encodings[] = {
    {"UTF-8", "\xef\xbb\xbf", 3, 1, 0},    {"UTF-32LE", "\xff\xfe\0\0", 4, 4, 0},
    {"UTF-32BE", "\0\0\xfe\xff", 4, 4, 3}, {"UTF-16LE", "\xff\xfe", 2, 2, 0},
    {"UTF-16BE", "\xfe\xff", 2, 2, 1},
};

static inline gboolean is_unusual(char byte)
{
    return ((signed char)byte <= 0) | (byte == '\r');
}

static inline gboolean is_clean_stride(const char *text)
{
    guint8 found = 0;
    for (gsize i = 0; i < STRIDE; i++)
        found |= (guint8)is_unusual(text[i]);
    return !found;
}

/* The length of a prefix that is ASCII without NUL or CR: all of most inputs. */
static gsize clean_prefix(const char *text, gsize length)
{
    gsize at = 0;
    while (at + STRIDE <= length && is_clean_stride(text + at))
        at += STRIDE;
    if (length >= STRIDE && at + STRIDE > length && is_clean_stride(text + length - STRIDE))
        return length;
    while (at < length && !is_unusual(text[at]))
        at++;
    return at;
}

static const Encoding *marked_encoding(const char *text, gsize length)
{
    for (const Encoding *at = encodings; at < encodings + G_N_ELEMENTS(encodings); at++)
        if (length >= at->mark_length && memcmp(text, at->mark, at->mark_length) == 0)
            return at;
    return NULL;
}

/* Every format is mostly ASCII, so in a wide encoding most units are one byte among zeros. */
static gboolean looks_like(const Encoding *encoding, const char *text, gsize length)
{
    gsize n_units = MIN(length, SAMPLE_BYTES) / encoding->width;
    gsize n_narrow = 0;
    for (gsize unit = 0; unit < n_units; unit++, text += encoding->width) {
        gboolean narrow = TRUE;
        for (guint i = 0; i < encoding->width; i++)
            narrow &= (text[i] != 0) == (i == encoding->low);
        n_narrow += narrow ? 1 : 0;
    }
    return length % encoding->width == 0 && n_narrow * 2 > n_units;
}

static const Encoding *unmarked_encoding(const char *text, gsize length)
{
    if (!memchr(text, 0, MIN(length, SAMPLE_BYTES)))
        return NULL;
    for (const Encoding *at = encodings; at < encodings + G_N_ELEMENTS(encodings); at++)
        if (at->width > 1 && looks_like(at, text, length))
            return at;
    return NULL;
}

/* The encoding that an XML declaration names, unless the bytes already rule it out. */
static char *declared_encoding(const char *text)
{
    static const char key[] = "encoding";
    const char *at =
        g_str_has_prefix(text, "<?xml") ? g_strstr_len(text, DECLARATION_BYTES, key) : NULL;
    if (!at)
        return NULL;
    at += strlen(key);
    at += strspn(at, "=\"' \t\r\n");
    if (g_ascii_strncasecmp(at, "UTF", 3) == 0 || g_ascii_strncasecmp(at, "US-", 3) == 0)
        return NULL;
    gsize length = strcspn(at, "\"'");
    return length > 0 ? g_strndup(at, MIN(length, DECLARATION_BYTES)) : NULL;
}

/* On failure, keeps what comes before the fault. */
static gboolean convert(char **text, gsize *length, const char *encoding)
{
    gsize good = 0;
    gsize written = 0;
    char *converted = g_convert(*text, (gssize)*length, "UTF-8", encoding, &good, &written, NULL);
    gboolean whole = converted && good == *length;
    if (!converted)
        converted = g_convert(*text, (gssize)good, "UTF-8", encoding, NULL, &written, NULL);
    g_free(*text);
    *length = converted ? written : 0;
    *text = converted ? converted : g_strdup("");
    return whole;
}

/* Latin-1, but for the printable characters that Windows has in place of its control codes. */
static void append_stray(GString *out, const char *byte)
{
    g_autofree char *text = (guchar)*byte < 0xa0 && *byte
                                ? g_convert(byte, 1, "UTF-8", "CP1252", NULL, NULL, NULL)
                                : NULL;
    if (text)
        g_string_append(out, text);
    else
        g_string_append_unichar(out, (guchar)*byte);
}

/* Takes only the stray bytes as Latin-1, so that one in a comment spoils no name in UTF-8. */
static void repair_utf8(char **text, gsize *length)
{
    GString *out = g_string_sized_new(*length);
    const char *end = *text + *length;
    for (const char *at = *text, *stray = NULL; at < end; at = stray + 1) {
        g_utf8_validate_len(at, (gsize)(end - at), &stray);
        g_string_append_len(out, at, stray - at);
        if (stray == end)
            break;
        append_stray(out, stray);
    }
    g_free(*text);
    *length = out->len;
    *text = g_string_free(out, FALSE);
}

static gboolean to_utf8(char **text, gsize *length, gsize clean)
{
    const Encoding *encoding = marked_encoding(*text, *length);
    if (encoding) {
        *length -= encoding->mark_length;
        memmove(*text, *text + encoding->mark_length, *length + 1);
    } else {
        encoding = unmarked_encoding(*text, *length);
    }
    if (encoding && encoding->width > 1)
        return convert(text, length, encoding->name);
    const char *end = NULL;
    if (g_utf8_validate_len(*text + clean, *length - clean, &end) || *end == '\0')
        return TRUE;
    if (encoding) {
        *length = (gsize)(end - *text);
        return FALSE;
    }
    g_autofree char *declared = declared_encoding(*text);
    if (declared)
        return convert(text, length, declared);
    repair_utf8(text, length);
    return TRUE;
}

static gsize unify_line_ends(char *text, gsize length)
{
    const char *end = text + length;
    char *to = memchr(text, '\r', length);
    if (!to)
        return length;
    for (const char *from = to; from < end; from++)
        if (*from != '\r')
            *to++ = *from;
        else if (from + 1 == end || from[1] != '\n')
            *to++ = '\n';
    return (gsize)(to - text);
}

gboolean is_decoded(const char *text, gsize length)
{
    gsize clean = clean_prefix(text, length);
    return clean == length ||
           (!marked_encoding(text, length) && !memchr(text + clean, '\r', length - clean) &&
            g_utf8_validate_len(text + clean, length - clean, NULL));
}

const char *decode_text(char **text, gsize *length)
{
    gsize clean = clean_prefix(*text, *length);
    if (clean == *length)
        return NULL;
    const char *fault = to_utf8(text, length, clean) ? NULL : "bytes that the encoding rules out";
    gsize until_nul = strnlen(*text, *length);
    if (until_nul < *length)
        fault = "a NUL byte: this is not a text file";
    *length = unify_line_ends(*text, until_nul);
    (*text)[*length] = '\0';
    return fault;
}

char *decode_stream_encoding(const char *text, gsize length)
{
    const Encoding *encoding = marked_encoding(text, length);
    if (!encoding)
        encoding = unmarked_encoding(text, length - length % sizeof(guint32));
    if (encoding)
        return encoding->width > 1 ? g_strdup(encoding->name) : NULL;
    g_autofree char *declared = declared_encoding(text);
    return declared && g_ascii_strcasecmp(declared, "ISO-8859-1") != 0 ? g_steal_pointer(&declared)
                                                                       : NULL;
}
