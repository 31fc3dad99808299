/* Input text, and errors that point into it.
 *
 * A source holds valid UTF-8 without a byte order mark or NUL, however the file was saved, with
 * CRLF turned into LF, and is followed by a NUL. It owns its name and text. */
#ifndef LGG_SOURCE_H
#define LGG_SOURCE_H

#include "core/lgg.h"
#include "core/support/budget.h"

/* Bounds on what is read and written; 0 is none. An error names the option that lifts the bound. */
typedef struct {
    guint64 max_input;    /* bytes in a file or a problem: --max-input */
    guint64 max_depth;    /* nesting of a term: --max-depth */
    guint64 max_expanded; /* symbols in a term written without sharing: --max-expanded */
    guint64 max_memory;   /* bytes: --max-memory */
} Limits;

typedef struct {
    char *name; /* for messages: a path, "<stdin>", "<argument 1>" */
    char *path; /* NULL unless it is a file */
    char *text;
    gsize length;
    gboolean is_mapped; /* the text is the file's own pages, and cannot be changed */
    guint first_line;   /* of the text within its stream; 1 for a whole file */
    Limits limits;
    GPtrArray *warnings; /* if set, it takes messages and frees them with g_free(); borrowed */
    Budget *budget;      /* if set, reading stops once it fails; borrowed */
} Source;

/* Reads a file, or standard input for "-". `limits` may be NULL. */
Source *source_open(const char *path, const Limits *limits, GError **error);
/* The same, but a large file is mapped rather than copied. If it is cut short while the source
 * lives, the process gets SIGBUS, so this is only for a program that handles that. */
Source *source_map(const char *path, const Limits *limits, GError **error);
/* Copies and decodes `bytes`. */
Source *source_new(const char *name, const char *bytes, gsize length, const Limits *limits,
                   GError **error);
void source_free(Source *source);

gsize wide_blank_length(const char *at);

/* The bytes of the white space character at `at`, or 0. Pasting from a page and joining files leave
 * no-break spaces and byte order marks, which must not become part of a name. */
static inline gsize blank_length(const char *at)
{
    return (guchar)*at < 0x80 ? g_ascii_isspace(*at) : wide_blank_length(at);
}

/* "name:line:column", for a warning; release it with g_free(). */
char *source_place(const Source *source, gsize offset);

/* Sets `error` to "name:line:column: message", then the line and a caret. Returns FALSE. */
gboolean source_error(const Source *source, gsize offset, GError **error, LggError code,
                      const char *format, ...) G_GNUC_PRINTF(5, 6) __attribute__((cold));

/* Adds "name:line:column: message" to the source's warnings, if it has any. */
void source_warn(const Source *source, gsize offset, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* FALSE, with an error at `offset`, past the limit on nesting, when the store is past that on
 * memory, or when the budget fails. A reader calls it as it opens each level of a term. */
gboolean source_check_limits(const Source *source, gsize offset, gsize depth, const LggStore *store,
                             GError **error);

/* The same check of memory, for `bytes` that a reader holds outside the store. */
gboolean source_check_memory(const Source *source, gsize offset, guint64 bytes, GError **error);

/* Counts `steps` small steps of reading. FALSE, with an error at `offset`, once the budget fails.
 */
gboolean source_spend(const Source *source, gsize offset, gsize steps, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Source, source_free)

#endif
