/* A corpus: the terms that are being mined, and what the search must know of their subterms.
 *
 * The terms are shared, so a subterm is handled once, with the number of its occurrences as its
 * weight. Between two surveys a corpus is only read, and threads may share it. */
#ifndef LGG_MINE_CORPUS_H
#define LGG_MINE_CORPUS_H

#include "core/terms/sort.h"
#include "core/theory/theory.h"

/* The most symbols that the terms may have, written out. Any count times any size then fits. */
#define CORPUS_MAX_SIZE (1 << 30)

/* A bit for each variable that some binder binds. The last bit stands for all other variables. */
typedef guint64 VariableSet;

typedef struct {
    VariableSet free;
    gint32 size;      /* an atom counts 1 */
    guint32 splits;   /* see corpus_splits() */
    gboolean is_atom; /* a leaf, or a numeral that is not taken apart */
} TermFacts;

/* It borrows the theory. */
typedef struct {
    LggTheory *theory;
    LggStore *store;
    gboolean numerals_are_atoms;
    VECTOR(TermFacts) facts;    /* by term */
    LggSymbol first_new_symbol; /* the items have none from here on */
    Handles kinds;              /* by symbol: the kind of its applications, or 0 */
    Handles sort_kinds;         /* by sort */
    Handles bound;              /* the variables that have a bit of their own */
    Handles splitting;          /* the symbols by which laws split terms with other heads */
    Handles splits;
    gboolean has_lists;        /* some symbol is flat */
    gboolean has_runs;         /* some symbol is flat and ordered */
    gboolean has_hidden_heads; /* corpus_hides() some symbol */
    Handles parameters;        /* threes: a number, a kind, and the variable for them */

    /* From the last survey: */
    Handles subterms; /* the distinct ones, each before its arguments */
    Handles counts;   /* by term: its occurrences */
    gint64 size;
    gsize n_operands; /* of all `subterms`: the measure of a search's work */
} Corpus;

/* The index of `wanted`, or else the length. */
static inline gsize handles_find(const Handles *handles, guint32 wanted)
{
    gsize at = 0;
    while (at < handles->length && handles->items[at] != wanted)
        at++;
    return at;
}

/* The `items` are normal. */
void corpus_init(Corpus *corpus, LggTheory *theory, const Handles *items,
                 gboolean numerals_are_atoms);
void corpus_clear(Corpus *corpus);

/* The size of any normal `terms` together. */
gint64 corpus_measure(Corpus *corpus, const Handles *terms);

/* Makes the normal `roots`, of at most CORPUS_MAX_SIZE together, the terms that are mined. */
void corpus_survey(Corpus *corpus, const Handles *roots);

/* A new symbol, to stand for `body`, applied to the `parameters`. Its profile is in kinds. */
LggTerm corpus_new_head(Corpus *corpus, const Handles *parameters, LggTerm body);

/* The variable for a pattern's parameter. It occurs in no item. */
LggTerm corpus_parameter(Corpus *corpus, guint32 number, Sort kind);
gboolean corpus_is_parameter(const Corpus *corpus, LggTerm term);

static inline const TermFacts *corpus_facts(const Corpus *corpus, LggTerm term)
{
    return &corpus->facts.items[term];
}

static inline gint32 corpus_size(const Corpus *corpus, LggTerm term)
{
    return corpus->facts.items[term].size;
}

static inline Sort corpus_kind(const Corpus *corpus, LggTerm term)
{
    return corpus->kinds.items[term_symbol(corpus->store, term)];
}

/* The kind that the symbol takes at this argument, or at any if it is flat. */
static inline Sort corpus_operand_kind(const Corpus *corpus, LggSymbol symbol, guint index)
{
    guint arity = store_symbol(corpus->store, symbol)->arity;
    if (symbol_n_profiles(corpus->store, symbol) == 0 || arity == 0)
        return 0;
    return corpus->sort_kinds
        .items[symbol_profile(corpus->store, symbol, 0)[MIN(index, arity - 1)]];
}

/* Laws may find this symbol at the head of a term that has another. */
gboolean corpus_hides(const Corpus *corpus, LggSymbol symbol);

/* The ways in which laws let a subterm be written as an application, such as `t` as `f(t,u)` for a
 * unit `u`. Each is a symbol and then its arguments, which may be LGG_ANY; a 0 ends them. Flat
 * symbols are not among them. */
static inline const guint32 *corpus_splits(const Corpus *corpus, LggTerm term)
{
    return corpus->splits.items + corpus->facts.items[term].splits;
}

static inline const guint32 *corpus_next_split(const Corpus *corpus, const guint32 *split)
{
    return split + 1 + store_symbol(corpus->store, split[0])->arity;
}

#endif
