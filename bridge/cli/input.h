/* What a command works on: a file's document, the laws of -t, their theory, and the terms. */
#ifndef LGG_INPUT_H
#define LGG_INPUT_H

#include "command.h"

/* It owns all but the invocation and the format. Zeroed, it can be cleared. */
typedef struct {
    Invocation *run;
    const Format *format; /* of the file; plain syntax if there is none */
    Source *source;       /* of the file, until it has been read */
    LggStore *store;
    Document *document; /* empty if there is no file, apart from the laws */
    LggTheory *theory;  /* or NULL, after input_read_document() */
    Handles in_force;   /* the indices of the document's laws that the theory has */
    Handles terms;      /* as written */
    Handles picked;     /* for each term that is an item, its index in the document */
} Input;

/* Each fills a zeroed input, which must be cleared even after an error. */

/* Loads `path` and tells its format. Without a path, --module names one of Maude's prelude. */
gboolean input_open(Input *input, Invocation *run, const char *path, GError **error);
/* Reads `path`, adds the laws of -t, and makes the theory. */
gboolean input_read_theory(Input *input, Invocation *run, const char *path, GError **error);
/* Reads any -f and the theory, and reports the laws that were not declared. The terms are the
 * arguments, else the items of --pick, else all items. */
gboolean input_read_problem(Input *input, Invocation *run, GError **error);

/* Reads the file of an input that is open, and adds the laws of -t. */
gboolean input_read_document(Input *input, GError **error);

void input_clear(Input *input);

/* Fails if one of the terms, written out, is past the limits. */
gboolean input_check_sizes(const Input *input, const Limits *limits, GError **error);

/* Appends a term in the syntax of the input; fails if it is past the limits. */
gboolean input_print(const Input *input, LggTerm term, GString *out, GError **error);
/* Appends `variable := value`, after a comma unless `index` is 0. */
gboolean input_print_binding(const Input *input, guint index, LggTerm variable, LggTerm value,
                             GString *out, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Input, input_clear)

#endif
