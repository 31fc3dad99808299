/* What a printer has yet to write, so that it needs no recursion.
 *
 * A format gives a function that prints one term's own text. In place of each subterm it calls
 * agenda_term(), and for text that follows a subterm agenda_text(), in the order of the output. */
#ifndef LGG_AGENDA_H
#define LGG_AGENDA_H

#include "core/terms/store.h"

typedef struct Agenda Agenda;

/* `place` is the format's own number for where the term stands, such as a priority. */
typedef void (*AgendaPrint)(Agenda *agenda, LggTerm term, guint place, gpointer data);

/* Appends `term` to `out`; first check its size. */
void agenda_print(GString *out, LggTerm term, guint place, AgendaPrint print, gpointer data);

void agenda_term(Agenda *agenda, LggTerm term, guint place);
/* `text` must last until the printing ends. */
void agenda_text(Agenda *agenda, const char *text);
/* The term's arguments from `first` on, with the separator between them. */
void agenda_arguments(Agenda *agenda, const LggStore *store, LggTerm term, guint first,
                      const char *separator, guint place);

#endif
