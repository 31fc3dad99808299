/* A format: one reader and one writer of documents. */
#ifndef LGG_FORMAT_H
#define LGG_FORMAT_H

#include "answer.h"
#include "core/lgg-plugin.h"
#include "core/support/budget.h"
#include "document.h"
#include "plain/plain.h"
#include "source.h"

/* What a reader or writer may need from the command. */
typedef struct {
    Limits limits;
    const LggRegistry *registry;  /* the plugins, or NULL */
    const char *module;           /* the Maude module, or NULL */
    double timeout;               /* seconds for another program to answer, or 0 */
    const char *const *variables; /* names that are variables, ended by NULL; or NULL */
    gboolean no_detect;           /* only declared laws will be used */
    Budget *budget;      /* of the whole run: its deadline, memory and cancel flag; or NULL */
    GPtrArray *warnings; /* takes messages, which it frees with g_free() */
} FormatContext;

/* Counts `steps` small steps of work, such as tokens. FALSE, with an LGG_ERROR_LIMIT, once the run
 * is out of time or memory, or cancelled. */
gboolean format_spend(const FormatContext *context, gsize steps, GError **error);
/* The same, but looks at the clock and the flag at once: for code that waits. */
gboolean format_poll(const FormatContext *context, GError **error);

/* "out of time (--timeout)" and the like; NULL unless the work was cut short. */
const char *stop_reason(LggStop stop);

/* Sets a usage error, and returns FALSE. */
gboolean usage_error(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);

void format_warn(const FormatContext *context, const char *format, ...) G_GNUC_PRINTF(2, 3);

typedef enum {
    FAMILY_NEUTRAL,   /* plain terms and the exchange format */
    FAMILY_REWRITING, /* rules */
    FAMILY_LOGIC,     /* formulas */
} Family;

/* A callback is NULL where the format cannot do that. After an error the document or `out` is to be
 * thrown away. */
typedef struct {
    const char *name;
    const char *summary;
    const char *const *extensions; /* without the dot; NULL ends them */
    Family family;

    /* It has no declarations, so the laws of -t are read first: they say what is associative. */
    gboolean laws_first;
    /* The variables of its solutions are x1, x2, ... rather than X1, X2, ... */
    gboolean lowercase_variables;

    /* TRUE if the text is unmistakably in this format. */
    gboolean (*sniff)(const Source *source);
    /* Its `sniff` only guesses, and is asked only where nothing else tells the format. */
    gboolean sniff_guesses;

    /* Fills an empty document, laws of every origin included. */
    gboolean (*read)(const Source *source, const FormatContext *context, Document *document,
                     GError **error);

    /* Reads one term over the signature of a document that `read` filled. Without it, such terms
     * are in plain syntax. */
    LggTerm (*read_term)(const Source *source, const FormatContext *context, Document *document,
                         GError **error);

    /* Reads the declarations of one -t over such a document, as plain_read_laws() does. Without it,
     * they are in plain syntax. */
    gboolean (*read_laws)(const Source *source, const FormatContext *context, Document *document,
                          ParsedLaws *laws, GError **error);

    /* Appends one term over such a document, on one line, as `read_term` would take it: a solution,
     * a value or an item. Its size has been checked. Without it, such terms are in plain syntax. */
    gboolean (*print_term)(const Document *document, const FormatContext *context, LggTerm term,
                           GString *out, GError **error);

    /* If set, `print_term` is only for the documents of which this is TRUE. */
    gboolean (*prints_own)(const Document *document);

    /* It writes a shared subterm once, and so checks the size itself. */
    gboolean prints_shared;

    /* Appends a document of any origin to `out`. What the format cannot hold is a warning, or an
     * error where the meaning would change. */
    gboolean (*write)(const Document *document, const FormatContext *context, GString *out,
                      GError **error);

    /* Writes the whole answer of a search. Without it, the solutions are written as a document. */
    const AnswerWriter *answer;
} Format;

/* FALSE if the document's terms are in plain syntax. */
static inline gboolean format_has_own_syntax(const Format *format, const Document *document)
{
    return format->print_term && (!format->prints_own || format->prints_own(document));
}

/* Appends a term over a document that the format has read, or any term in plain syntax if the
 * format has no syntax for terms. Fails if the term is past the limits. */
gboolean format_print(const Format *format, const Document *document, const FormatContext *context,
                      LggTerm term, GString *out, GError **error);

#endif
