/* The formats that lgg knows. */
#ifndef LGG_FORMATS_H
#define LGG_FORMATS_H

#include "format.h"

/* The format with this name that can be read, or written. NULL with an error that lists them. */
const Format *format_to_read(const char *name, GError **error);
const Format *format_to_write(const char *name, GError **error);

/* The format that a file's extension names, or NULL. */
const Format *format_of_path(const char *path);

/* The format of `source`: by its content where that is unmistakable, else by its extension, else
 * plain syntax. A format that runs its input has no `sniff`, so only its extension selects it. */
const Format *format_of_source(const Source *source);

/* Appends a line of help for each format. */
void formats_describe(GString *out);

#endif
