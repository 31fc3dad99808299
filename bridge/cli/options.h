/* The command line. Each option is declared once, in options.c, for parsing and for --help. */
#ifndef LGG_OPTIONS_H
#define LGG_OPTIONS_H

#include "formats/format.h"

typedef enum {
    FOR_GENERALIZE = 1 << 0,
    FOR_MATCH = 1 << 1,
    FOR_SOLVE = 1 << 2,
    FOR_CONVERT = 1 << 3,
    FOR_LIST = 1 << 4,
    FOR_MINE = 1 << 5,
    FOR_THEORIES = 1 << 6,
} CommandBit;

/* Strings are borrowed from the command line, and NULL if the option was not given. */
typedef struct {
    GPtrArray *arguments; /* what is not an option */
    GPtrArray *theories, *files;
    const char *pick, *equations, *variables, *from, *module;
    const char *to, *output;
    const char *algorithm;
    gboolean linear, best, closest, no_detect;
    LggNumbers numbers;
    gboolean substitutions, trace, grammar, quiet;
    gboolean verify, help;
    guint64 limit, max_size, max_arity, effort, jobs;
    double timeout;       /* seconds, or 0 for none */
    gboolean has_timeout; /* it was stated, if only as 0 */
    Limits limits;
    guint64 given; /* a bit for each option on the command line */
} Options;

/* Fills zeroed options from the NULL-terminated words after the command's name, and the defaults.
 * Clear them even after an error. */
gboolean options_parse(Options *options, CommandBit command, char *const *words, GError **error);

/* TRUE if there is a file to read: one of -f, or Maude's prelude for a lone --module. */
static inline gboolean options_have_file(const Options *options)
{
    return options->files->len > 0 || options->module;
}

/* Makes the arguments files, for a command that takes no terms. */
void options_take_files(Options *options);

void options_clear(Options *options);

/* Sets the option `name` of a search, unless the command line gave it. Other names are ignored. A
 * flag takes "yes" or "no", and a text is borrowed. */
gboolean options_suggest(Options *options, const char *name, const char *value, GError **error);

/* Appends the help on the command's options. */
void options_describe(CommandBit command, GString *out);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

#endif
