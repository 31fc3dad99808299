/* Answers as lines for people: solutions, their substitutions, and grammars. */
#ifndef LGG_INPUT_LINES_H
#define LGG_INPUT_LINES_H

#include "core/engine/search.h"
#include "input.h"

/* It borrows all. */
typedef struct {
    const LggInput *input;
    const Format *syntax; /* the input's, or plain syntax */
    LggWriteFlags flags;
    GString *out;
} Lines;

/* Appends `term`, which is the search's last solution, and its substitutions if they are wanted. */
gboolean lines_add_solution(const Lines *lines, const LggSearch *search, LggTerm term,
                            GError **error);

/* Appends the match's current substitution. */
gboolean lines_add_match(const Lines *lines, const LggMatch *match, GError **error);

/* Appends a comment on what the nonterminal generalizes, then a line for each alternative. */
gboolean lines_add_nonterminal(const Lines *lines, const Nonterminal *nonterminal, GError **error);

#endif
