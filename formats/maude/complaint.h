/* Maude's warnings about a script, with their places in the user's files. */
#ifndef LGG_MAUDE_COMPLAINT_H
#define LGG_MAUDE_COMPLAINT_H

#include "script.h"

typedef struct {
    const Piece *piece; /* or NULL, if it is about no place in the script */
    gsize offset;       /* in the piece's source */
    char *text;         /* on one line */
} Complaint;

/* Zeroed, it is empty. It borrows from the script. */
typedef VECTOR(Complaint) Complaints;

/* Appends the warnings in `diagnostics`. Maude had read `n_lines` before the script. */
void complaints_read(Complaints *complaints, const char *diagnostics, const Script *script,
                     guint64 n_lines);
void complaints_clear(Complaints *complaints);

/* Fails, with Maude's reason, if Maude dropped a statement or a declaration. */
gboolean complaints_check_gaps(const Complaints *complaints, GError **error);
/* TRUE if Maude met a syntax error outside the script. */
gboolean complaints_reject_syntax(const Complaints *complaints);
/* Sets an error with the reason why Maude cannot use `module`. FALSE if it gave none. */
gboolean complaints_explain(const Complaints *complaints, const char *module, GError **error);
void complaints_relay(const Complaints *complaints, const FormatContext *context);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Complaints, complaints_clear)

#endif
