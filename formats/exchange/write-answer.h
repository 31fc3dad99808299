/* Writes `answer` and `error` records, each on one line. */
#ifndef LGG_EXCHANGE_WRITE_ANSWER_H
#define LGG_EXCHANGE_WRITE_ANSWER_H

#include "emit.h"
#include "formats/answer.h"

extern const AnswerWriter sexp_answer_writer;
extern const AnswerWriter xml_answer_writer;

/* A problem's id, in the quotes that it came in. */
typedef struct {
    const char *text; /* or NULL */
    FormKind quotes;
} RecordId;

/* The steps of those writers, for a caller with an id and an emitter to reuse. */
void emit_answer_start(Emitter *emitter, RecordId id);
void emit_solution(Emitter *emitter, const Answer *answer, LggTerm term);
void emit_answer_end(Emitter *emitter, const Answer *answer);

/* The whole answer to a problem whose time ran out before its search began. */
void emit_answer_out_of_time(Emitter *emitter, RecordId id);
void emit_error(Emitter *emitter, RecordId id, LggError kind, const char *message, guint64 line,
                guint64 column);

#endif
