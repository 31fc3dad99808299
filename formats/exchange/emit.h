/* Writes fields and terms in either spelling. */
#ifndef LGG_EXCHANGE_EMIT_H
#define LGG_EXCHANGE_EMIT_H

#include "core/terms/store.h"
#include "form.h"

/* An argument, and how many applications end with it. */
typedef struct {
    LggTerm term;
    guint32 n_closers;
} Unwritten;

/* Set `out` and `spelling`, and zero the rest. It borrows all but `unwritten`. */
typedef struct {
    GString *out;
    ExchangeSpelling spelling;
    char *const *symbol_names; /* if set, by symbol: what to call it, or NULL for its name */
    char *const *term_names;   /* if set, by term: the name that stands for it, or NULL */
    guint64 max_length; /* if set, terms break off once `out` is longer, which makes it void */
    gboolean mid_line;
    gboolean just_opened;
    VECTOR(Unwritten) unwritten;
} Emitter;

void emitter_clear(Emitter *emitter);

static inline gboolean emitter_is_full(const Emitter *emitter)
{
    return emitter->max_length && emitter->out->len > emitter->max_length;
}

/* A field with other fields or terms inside. */
void emit_open(Emitter *emitter, Tag tag);
void emit_open_named(Emitter *emitter, Tag tag, const char *name);
/* `symbol` is NULL for an equation. */
void emit_open_law(Emitter *emitter, const char *name, const char *symbol);
void emit_close(Emitter *emitter, Tag tag);

/* A field whose value is one of the format's own words. */
typedef struct {
    Tag tag;
    const char *word;
} WordField;

/* Whole fields. These follow another on their line. */
void emit_words(Emitter *emitter, const WordField *fields, gsize n_fields);
/* A whole field. */
void emit_value(Emitter *emitter, Tag tag, const char *text);
void emit_number(Emitter *emitter, Tag tag, guint64 number);
/* `name` may be NULL. An S-expression quotes the text at least as strongly as `quotes`. */
void emit_quoted_value(Emitter *emitter, Tag tag, const char *name, const char *text,
                       FormKind quotes);
/* A sort, kind or no sort. In a list of them, a sort is `bare`. */
void emit_sort(Emitter *emitter, const LggStore *store, Sort sort, gboolean bare);
void emit_bare_sort(Emitter *emitter, const char *name);

/* A constant (TAG_APP) or a variable (TAG_VAR). */
void emit_leaf(Emitter *emitter, Tag tag, const char *name);
/* The term as a tree, down to the subterms that have names. */
void emit_term(Emitter *emitter, const LggStore *store, LggTerm term);
void emit_binding(Emitter *emitter, const LggStore *store, LggTerm variable, LggTerm value);
/* As emit_term(), even if the term itself has a name. */
void emit_definition(Emitter *emitter, const LggStore *store, LggTerm term);
const char *emitter_symbol_name(const Emitter *emitter, const LggStore *store, LggSymbol symbol);

void emit_line(Emitter *emitter, guint indent);
/* What XML needs around many records; nothing in S-expressions. */
void emit_stream_start(Emitter *emitter);
void emit_stream_end(Emitter *emitter);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Emitter, emitter_clear)

#endif
