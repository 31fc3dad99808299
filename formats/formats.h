/* The formats that lgg knows. */
#ifndef LGG_FORMATS_H
#define LGG_FORMATS_H

#include "format.h"

/* The format with this name that can be read, or written. NULL with an error that lists them. */
const Format *format_to_read(const char *name, GError **error);
const Format *format_to_write(const char *name, GError **error);

/* The format that a file's extension names, or NULL. */
const Format *format_of_path(const char *path);

typedef struct {
    const Format *format;
    const char *reason; /* as in "its name ends so"; NULL if the format was not guessed */
} Guess;

/* The format of a file: by its content where that is unmistakable, else by its extension, else by
 * what its content suggests, else plain syntax. A format that runs its input has no `sniff`, so
 * only its extension selects it. */
Guess format_of_source(const Source *source);

/* The format that a lone term suggests, if it is not in plain syntax; else no format. */
Guess format_of_term(const Source *source);

/* Appends a line of help for each format. */
void formats_describe(GString *out);

#endif
