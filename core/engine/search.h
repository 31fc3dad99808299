/* What the command needs from a search, beyond the public interface. */
#ifndef LGG_SEARCH_H
#define LGG_SEARCH_H

#include "core/support/budget.h"
#include "rows/nonterminal.h"

/* One search can solve problem after problem, which spares small ones most of their allocations.
 * search_start() makes an idle search what lgg_search_new() would return. search_end() makes it
 * idle again, and is due before its theory or its terms go. */
LggSearch *search_new_idle(void);
void search_start(LggSearch *search, LggTheory *theory, const LggTerm *terms, guint n_terms);
void search_end(LggSearch *search);

/* For progress reports and cancelling; valid as long as the search. */
Budget *search_budget(LggSearch *search);

/* Names variables x1, x2, ... rather than X1, X2, ... Either way, another letter is taken if a
 * symbol of the store has such a name. */
void search_set_lowercase(LggSearch *search, gboolean lowercase);

/* Lets each lgg_search_next() forget the terms made since the previous one began to build its
 * solution, the caller's included, so that a long listing takes no memory. */
void search_set_recycling(LggSearch *search, gboolean recycling);

/* `write` gets each line, without a newline. Only algorithms from plugins trace. */
void search_set_trace(LggSearch *search, void (*write)(const char *line, gpointer data),
                      gpointer data);

/* The normalized inputs; valid after the first lgg_search_next() that sets no error. */
const LggTerm *search_inputs(const LggSearch *search);

gboolean search_wants_closest(const LggSearch *search);
gboolean search_wants_best(const LggSearch *search);

/* TRUE if a solution so far lacks the universal prefix of an input. */
gboolean search_left_prefix(const LggSearch *search);

/* The Nonterminals, in an array that frees them; an alternative to lgg_search_next(). NULL with
 * LGG_ERROR_LIMIT if the budget runs out. */
GPtrArray *search_grammar(LggSearch *search, GError **error);

#endif
