/* The whole output of a prover: formulas among its messages, with a line that says "SZS status".
 *
 * What it derives stands between the lines "SZS output start" and "SZS output end", where nothing
 * is passed over. Elsewhere a line that begins no formula is a message. */
#ifndef LGG_TPTP_OUTPUT_H
#define LGG_TPTP_OUTPUT_H

#include "parser.h"

typedef struct {
    const char *next_mark; /* the next "SZS output" line, or NULL */
    gboolean in_derivation;
    const char *first_message; /* that was left out, or NULL */
    gsize n_messages;
} ProverOutput;

gboolean is_prover_output(const Source *source);
/* Whether a line, or the comment that it is, begins with "SZS output start". */
gboolean has_derivation(const Source *source);
/* Whether a numbered step of Vampire's binds a variable with a type, as in `! [X0 : $int]`. */
gboolean has_typed_step(const Source *source);
ProverOutput prover_output_start(const Source *source);

/* At a line that begins no annotated formula: passes over a message, or adds a numbered step of
 * Vampire's own format to the document. */
gboolean prover_output_read_line(ProverOutput *output, TptpParser *parser);

/* Warns of the messages that were left out. */
void prover_output_finish(const ProverOutput *output, const Source *source,
                          const FormatContext *context);

#endif
