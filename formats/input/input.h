/* The inside of an LggInput: from files, terms and laws as text to a theory and terms.
 *
 * input.c holds the object and the order of the steps. read.c parses, merge.c joins several files,
 * pick.c chooses items, equations.c turns items into laws, scope.c decides which laws hold for the
 * terms, and laws.c makes the theory. */
#ifndef LGG_INPUT_H
#define LGG_INPUT_H

#include "formats/format.h"
#include "formats/lgg-formats.h"

typedef struct {
    char *name;
    GBytes *text;   /* or NULL: `name` is a path */
    Handles stated; /* if there are several files: the indices of the laws that this one states */
} InputFile;

/* It owns all but the registry and the format. */
struct LggInput {
    /* What to read */
    VECTOR(InputFile) files;
    GPtrArray *arguments, *declarations;    /* the added terms and laws */
    char *options[LGG_INPUT_VARIABLES + 1]; /* by LggInputOption */
    GStrv variables;
    gboolean is_for_listing; /* all laws are wanted, whether or not they bear on the terms */
    gboolean maps_files;     /* the program handles SIGBUS: see source_map() */
    Budget budget;
    FormatContext context;

    /* What was read */
    const Format *format;   /* whose syntax the terms have */
    const char *why_format; /* if it was guessed from the added terms; else NULL */
    gboolean has_signature; /* which decides what the names in further terms and laws mean */
    gboolean opens_prefixes;
    LggStore *store;
    Document *document;  /* of all files; once there is a theory, it has only that theory's laws */
    Handles file_starts; /* by file: the index of its first item */
    Handles numbered;    /* the indices of the items that have a number, in order */
    LggTheory *theory;
    Handles terms;  /* as written */
    Handles picked; /* the index of the item that each term is; empty if the terms were added */
};

/* Items */

/* Fills the input's `numbered` from its document. */
void number_items(LggInput *input);

/* TRUE if the item belongs to a module that the file's own module imports. */
gboolean item_is_imported(const Item *item);

/* The index of the file that holds the item with this index. */
guint input_file_of(const LggInput *input, guint32 item);
/* The name of that file, and the item's number within it. */
const char *input_locate(const LggInput *input, guint32 item, guint *number);

/* The item with this number, counted from 1. */
static inline const Item *input_numbered(const LggInput *input, guint number)
{
    return &input->document->items.items[input->numbered.items[number - 1]];
}

/* Terms */

/* Fails if one of the terms, written out, is past the limits. */
gboolean input_check_sizes(const LggInput *input, const Limits *limits, GError **error);

#endif
