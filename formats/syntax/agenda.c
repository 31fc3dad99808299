#include "agenda.h"

#include "formats/text.h"

typedef struct {
    const char *text; /* or NULL for a term */
    LggTerm term;
    guint place;
} Piece;

struct Agenda {
    VECTOR(Piece) pieces; /* the next is the last */
};

void agenda_term(Agenda *agenda, LggTerm term, guint place)
{
    vector_push(&agenda->pieces, (Piece){.term = term, .place = place});
}

void agenda_text(Agenda *agenda, const char *text)
{
    vector_push(&agenda->pieces, (Piece){.text = text});
}

void agenda_arguments(Agenda *agenda, const LggStore *store, LggTerm term, guint first,
                      const char *separator, guint place)
{
    for (guint i = first; i < term_n_args(store, term); i++) {
        if (i > first)
            agenda_text(agenda, separator);
        agenda_term(agenda, term_arg(store, term, i), place);
    }
}

static void reverse_from(Agenda *agenda, gsize start)
{
    Piece *pieces = agenda->pieces.items;
    for (gsize end = agenda->pieces.length; start + 1 < end; start++, end--) {
        Piece first = pieces[start];
        pieces[start] = pieces[end - 1];
        pieces[end - 1] = first;
    }
}

void agenda_print(GString *out, LggTerm term, guint place, AgendaPrint print, gpointer data)
{
    Agenda agenda = {0};
    agenda_term(&agenda, term, place);
    while (agenda.pieces.length > 0) {
        Piece piece = vector_pop(&agenda.pieces);
        gsize n_later = agenda.pieces.length;
        if (piece.text)
            text_append(out, piece.text, strlen(piece.text));
        else
            print(&agenda, piece.term, piece.place, data);
        reverse_from(&agenda, n_later);
    }
    vector_clear(&agenda.pieces);
}
