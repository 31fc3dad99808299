/* lgg-formats: problems read from files, and answers written, in every format of the command.
 *
 * An input gathers files, terms and laws as the command line does, and reading it gives a store, a
 * theory and terms for the functions of lgg.h, whose rules on ownership and threads hold here too.
 * Formats are named as for --from and --to. Link with `pkg-config --libs lgg-formats`. */
#ifndef LGG_FORMATS_PUBLIC_H
#define LGG_FORMATS_PUBLIC_H

#include "lgg-mine.h"
#include "lgg.h"

G_BEGIN_DECLS

typedef struct LggInput LggInput;

LGG_API LggInput *lgg_input_new(const LggRegistry *registry);
LGG_API void lgg_input_free(LggInput *input);

/* Saying what to read. Strings are copied, and nothing is looked at yet. */

/* "-" is standard input. The items of several files are numbered on from one to the next. */
LGG_API void lgg_input_add_file(LggInput *input, const char *path);
/* The contents of a file. `name` is for messages, and its extension may tell the format. */
LGG_API void lgg_input_add_text(LggInput *input, const char *name, const char *text, gsize length);
/* A term in the syntax of the files, over their signature. It takes the place of their items. */
LGG_API void lgg_input_add_term(LggInput *input, const char *term);
/* Declarations as for -t, such as "ac(+), absorb(*,0)". */
LGG_API void lgg_input_add_laws(LggInput *input, const char *declarations);

/* Each is named after an option of the command, and takes the same text; NULL is the default. */
typedef enum {
    LGG_INPUT_FROM,      /* the format; by default it is told from name and content */
    LGG_INPUT_MODULE,    /* the Maude module; without a file, one of Maude's prelude */
    LGG_INPUT_PICK,      /* the items to take, such as "7,10" or "credit,debit" */
    LGG_INPUT_EQUATIONS, /* the items to take as laws, or "all" */
    LGG_INPUT_VARIABLES, /* names that are variables in plain syntax, such as "x,y" */
} LggInputOption;

LGG_API void lgg_input_set_option(LggInput *input, LggInputOption option, const char *value);
/* With FALSE, only declared laws are used, and none that rules state or a format builds in. */
LGG_API void lgg_input_set_detect(LggInput *input, gboolean detect);

/* Bounds, named as in the command. 0 is none and the default. */
typedef enum {
    LGG_INPUT_MAX_INPUT,    /* bytes in a file */
    LGG_INPUT_MAX_DEPTH,    /* nesting of a term */
    LGG_INPUT_MAX_EXPANDED, /* symbols in a term written out */
    LGG_INPUT_MAX_MEMORY,   /* bytes */
} LggInputBound;

LGG_API void lgg_input_set_bound(LggInput *input, LggInputBound bound, guint64 value);
/* Reading or converting fails with LGG_ERROR_LIMIT this long after the call. */
LGG_API void lgg_input_set_timeout(LggInput *input, double seconds);
/* Makes it fail likewise, and promptly. Safe from any thread or a signal handler. */
LGG_API void lgg_input_cancel(LggInput *input);

/* Reading. Call one of these two, once. */

/* Reads all that was added, and makes the theory. Reading a Maude file runs it in Maude. */
LGG_API gboolean lgg_input_read(LggInput *input, GError **error);
/* Appends the files to `out` in another format, with the added laws. */
LGG_API gboolean lgg_input_convert(LggInput *input, const char *format, GString *out,
                                   GError **error);

/* The warnings since the last call, also after an error; release them with g_strfreev(). */
LGG_API GStrv lgg_input_take_warnings(LggInput *input);

/* What was read. The input owns it. */

LGG_API LggStore *lgg_input_store(const LggInput *input);
LGG_API LggTheory *lgg_input_theory(const LggInput *input);
/* The added terms, else the picked items, else the files' own items. */
LGG_API guint lgg_input_n_terms(const LggInput *input);
LGG_API LggTerm lgg_input_term(const LggInput *input, guint index);
/* The label or name of the item that the term is, or NULL. */
LGG_API const char *lgg_input_term_name(const LggInput *input, guint index);

/* A new search over those terms, which treats binders and names variables as the command does. */
LGG_API LggSearch *lgg_input_new_search(const LggInput *input);
/* A new library for those terms, not yet mined. */
LGG_API LggLibrary *lgg_input_new_library(const LggInput *input);

/* Writing. After an error, what the call appended is to be thrown away. */

/* Appends any term of the store in the syntax of the input, on one line. */
LGG_API gboolean lgg_input_print(const LggInput *input, LggTerm term, GString *out, GError **error);

/* Appends the report of a mined library from lgg_input_new_library(). The format is "text" or NULL,
 * "term", "html", "json", "sexp" or "xml". */
LGG_API gboolean lgg_input_write_library(const LggInput *input, LggLibrary *library,
                                         const char *format, GString *out, GError **error);

typedef struct LggWriter LggWriter;

typedef enum {
    LGG_WRITE_SUBSTITUTIONS = 1 << 0, /* under each solution, a line for each input */
    LGG_WRITE_COLOURS = 1 << 1,       /* give those variables a terminal's colours */
    LGG_WRITE_TRACE = 1 << 2,         /* the derivations of a plugin's algorithm */
    LGG_WRITE_GRAMMAR = 1 << 3,       /* the grammar of the whole set, in place of its members */
} LggWriteFlags;

/* Writes the answer of a search from lgg_input_new_search(), which only the writer may then run.
 * Without a format, each solution is a line in the syntax of the input. NULL with an error if the
 * format is unknown, or cannot hold what the flags ask for. */
LGG_API LggWriter *lgg_writer_new(const LggInput *input, LggSearch *search, const char *format,
                                  LggWriteFlags flags, GError **error);
LGG_API void lgg_writer_free(LggWriter *writer);

/* Finds the next solution, or nonterminal, and appends as much as the format allows so far. `out`
 * may be emptied between calls. FALSE once it has appended the end, or with an error. */
LGG_API gboolean lgg_writer_next(LggWriter *writer, GString *out, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(LggInput, lgg_input_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(LggWriter, lgg_writer_free)

G_END_DECLS

#endif
