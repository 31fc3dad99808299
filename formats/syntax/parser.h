/* The operator-precedence parser. It keeps the nesting on stacks of its own, builds the terms, and
 * holds them to the source's limits. A format reads the tokens and says what each is.
 *
 * For `f(a + b, c)` a format calls:
 *
 *     parser_open(f)  parser_apply(a, 0)  parser_infix(+)  parser_apply(b, 0)
 *     parser_settle()->n_args++  parser_apply(c, 0)  parser_settle()  parser_reduce()
 *     parser_finish()
 *
 * Priorities count up from 1 as in Prolog: the greater, the more loosely an operator binds. An
 * operator takes operands of a lesser priority, and of its own on the side to which it nests.
 *
 * A function that returns FALSE, NULL or LGG_NO_TERM has set the scanner's error. The common steps
 * are inline, because a large input takes millions of them. */
#ifndef LGG_PARSER_H
#define LGG_PARSER_H

#include "core/terms/postfix.h"
#include "scanner.h"

enum {
    NO_BRACKET, /* the `bracket` of what stands outside all brackets */
};

/* An open bracket, or an operator, that waits for its last operand. */
typedef struct {
    Span name;        /* the operator, the name before the bracket, or else the bracket */
    LggSymbol symbol; /* if set, it is what is applied, provided that `n_args` is `arity` */
    guint32 arity;
    guint32 n_args;   /* its operands so far, with the one that is being read */
    guint16 priority; /* 0 for a bracket */
    bool nests_right; /* an operator's last operand may have its own priority */
    guint8 bracket; /* the format's number for its kind; an operator gets that of the one around */
} Pending;

typedef struct Parser Parser;

/* Replaces the last `done->n_args` operands by one, where `done->symbol` does not say how. */
typedef gboolean (*ParserBuild)(Parser *parser, const Pending *done);

/* A format's reader has one as its first member, so that `build` can cast. */
struct Parser {
    Scanner scanner;
    LggStore *store;
    ParserBuild build;

    Pending *top;              /* the innermost; `bottom` if nothing is pending */
    Pending *bottom, *ceiling; /* `top` reaches `ceiling` when room or depth runs out */
    Postfix postfix;           /* holds the operands */
};

void parser_init(Parser *parser, Scanner scanner, LggStore *store, ParserBuild build);
void parser_clear(Parser *parser);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Parser, parser_clear)

/* For the inline functions. */
gboolean parser_grow(Parser *parser, const char *place);
gboolean parser_flush(Parser *parser);
gboolean parser_clash(const Parser *parser, Span name);

/* Operands */

/* Replaces the last `n_args` operands, if any, by the symbol's application to them. A `symbol` of 0
 * stands for an error that is already set. */
static ALWAYS_INLINE gboolean parser_apply(Parser *parser, LggSymbol symbol, guint n_args)
{
    return G_LIKELY(symbol) &&
           (G_LIKELY(postfix_apply(&parser->postfix, symbol, n_args)) || parser_flush(parser));
}

/* The last `n` operands, until the next step. Their hashes are kept apart, so a change to them must
 * be followed by parser_replace(). */
LggTerm *parser_operands(Parser *parser, gsize n);
/* Replaces the last `n` operands, if any, by `term`. */
void parser_replace(Parser *parser, gsize n, LggTerm term);

/* Brackets and operators */

/* Opens a bracket, whose `priority` is 0. */
static ALWAYS_INLINE gboolean parser_open(Parser *parser, Pending bracket)
{
    if (G_UNLIKELY(parser->top == parser->ceiling) && !parser_grow(parser, bracket.name.start))
        return FALSE;
    *++parser->top = bracket;
    return TRUE;
}

/* Ends the innermost bracket or operator, which becomes an operand. */
static ALWAYS_INLINE gboolean parser_reduce(Parser *parser)
{
    const Pending *done = parser->top--;
    if (G_LIKELY(done->symbol && done->arity == done->n_args && done->n_args > 0))
        return parser_apply(parser, done->symbol, done->n_args);
    return parser->build(parser, done);
}

/* Ends the innermost bracket, which only grouped its operand. */
static ALWAYS_INLINE void parser_drop(Parser *parser)
{
    parser->top--;
}

/* Ends the innermost operators of at most this priority. */
static ALWAYS_INLINE gboolean parser_reduce_up_to(Parser *parser, guint priority)
{
    while (G_UNLIKELY(parser->top->priority) && parser->top->priority <= priority)
        if (!parser_reduce(parser))
            return FALSE;
    return TRUE;
}

/* Ends all operators within the innermost bracket, as before a comma, and returns that bracket. */
static ALWAYS_INLINE Pending *parser_settle(Parser *parser)
{
    return parser_reduce_up_to(parser, G_MAXUINT16) ? parser->top : NULL;
}

/* Takes an operator that stands before its one operand. */
static ALWAYS_INLINE gboolean parser_prefix(Parser *parser, Pending op)
{
    op.n_args = 1;
    op.bracket = parser->top->bracket;
    return parser_open(parser, op);
}

/* Takes an operator that follows an operand. For a postfix operator, then set `top->n_args` to 1
 * and call parser_reduce(). */
static ALWAYS_INLINE gboolean parser_infix(Parser *parser, Pending op, gboolean nests_left)
{
    if (!parser_reduce_up_to(parser, nests_left ? op.priority : op.priority - 1U))
        return FALSE;
    if (G_UNLIKELY(op.priority == parser->top->priority && !parser->top->nests_right))
        return parser_clash(parser, op.name);
    op.n_args = 2;
    op.bracket = parser->top->bracket;
    return parser_open(parser, op);
}

/* The term that was read, once no bracket is open. The parser is then ready for the next. */
LggTerm parser_finish(Parser *parser);

#endif
