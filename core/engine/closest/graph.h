/* The graph of rows: the ways in which the closest search may generalize the inputs, kept so that
 * it can be solved again and again, with other prices for the variables (plan.h).
 *
 * A vertex is a row. It can become a variable, or take one of its options, which lead to other
 * vertices. With a commutative f, the row (f(a,b), f(c,d)) has two options: f over the rows (a,c)
 * and (b,d), and f over (a,d) and (b,c). Vertex 0 is the row of the inputs.
 *
 * Weights are those of rows/distance.h: a variable weighs as much as its values, and an option says
 * what weight the laws remove from its instances. An open entry, LGG_ANY, lies in a part that an
 * absorber erases, so all that stands there is removed. */
#ifndef LGG_GRAPH_H
#define LGG_GRAPH_H

#include "core/engine/rows/distance.h"

#define NO_VERTEX G_MAXUINT32

typedef enum {
    OPTION_KEEP,  /* the term that all filled entries are */
    OPTION_APPLY, /* a symbol over the children */
    OPTION_LIST,  /* a flat symbol over some alignment of the operands of two lists */
} OptionKind;

typedef struct {
    OptionKind kind;
    LggSymbol symbol;
    guint32 n_symbols;               /* that it adds to the pattern */
    gboolean collapses;              /* over bare variables, it says no more than one variable */
    guint32 first_child, n_children; /* in `children` */
    guint32 list;                    /* in `lists`, for OPTION_LIST */
    double removed;                  /* what it adds to the distance, apart from its children */
} Option;

/* The children of a list's option are a vertex for each pair of a left and a right operand, left
 * operand by left operand. It is NO_VERTEX if the pair can only be a variable that occurs once. If
 * the symbol has a unit, a vertex for each operand against the unit follows. */
typedef struct {
    const Operator *op;
    guint32 lengths[2];
    guint32 first_operand; /* in `operands` and `operand_weights`: the left ones, then the right */
} ListPair;

/* A row with open entries may use the variable of a row that fills them. */
typedef struct {
    guint32 vertex;
    double removed; /* the weight of that variable's values where they are erased */
} Alias;

typedef struct {
    guint32 first_option, n_options;
    guint32 first_alias, n_aliases;
    double weight;  /* of its variable's values */
    double per_use; /* of those in open entries, which each use pays again */
    /* Some option removes nothing. Variables for its children are then lighter than one for the
     * whole row, wherever that would stand. */
    gboolean always_splits;
} Vertex;

/* What is known of one of the graph's inputs, whose parts stand at one entry of every row. */
typedef struct {
    Weights weights;
    HandleMap occurrences; /* of the input's subterms */
} Column;

typedef struct {
    const Problem *problem;
    Column *columns;
    Tuples rows; /* by vertex */
    VECTOR(Vertex) vertices;
    VECTOR(Option) options;
    VECTOR(ListPair) lists;
    VECTOR(Alias) aliases;
    Handles children, operands, operand_weights;
    Handles order;        /* the vertices, each after its children unless they form a cycle */
    gboolean exhaustive;  /* it was built with every split of every row */
    gboolean cyclic;      /* some option leads back to its own vertex */
    gboolean approximate; /* it lacks options that a best linear pattern may need */
    guint64 bytes;        /* charged to the budget */
} Graph;

/* A graph without vertices, for expand.h to fill. It borrows `problem`. */
void graph_init(Graph *graph, const Problem *problem);
void graph_clear(Graph *graph);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Graph, graph_clear)

/* Says that an input is the term of `solution`, which generalizes `width` other terms. Its symbols
 * then weigh for all of those, and its variables as much as their values. */
void graph_weigh_pattern(Graph *graph, guint entry, const Solution *solution, guint width);

/* Valid until the next vertex is added. */
static inline const LggTerm *graph_row(const Graph *graph, guint32 vertex)
{
    return tuples_at(&graph->rows, vertex);
}

static inline const Option *graph_options(const Graph *graph, guint32 vertex)
{
    return graph->options.items + graph->vertices.items[vertex].first_option;
}

/* What it costs that an operand of the list on `side` has no partner: an application, which is
 * removed beside the other side's unit, or else is part of a value. */
static inline double graph_lone_operand_cost(const Graph *graph, const Operator *op, guint side)
{
    return graph->columns[op->neutral ? 1 - side : side].weights.scale;
}

/* About the steps that solving it once takes. */
static inline gsize graph_size(const Graph *graph)
{
    return graph->vertices.length + graph->children.length + graph->aliases.length;
}

/* For building it; see expand.h. */

/* The vertex of `row`, which is added if it is new. `row` must not point into the graph. */
guint32 graph_vertex(Graph *graph, const LggTerm *row);
/* The weight of an entry, or of the lightest value if it is open. */
guint32 graph_entry_weight(const Graph *graph, const LggTerm *row, guint entry);
/* What to add to the cost of a variable for `value`. If that would take a bound variable out of its
 * binder, it is more than all the inputs weigh. */
guint32 graph_capture_penalty(const Graph *graph, LggTerm value);
/* Adds an option to `vertex`, with the children from `option.first_child` on. The options of one
 * vertex must come together. */
void graph_add_option(Graph *graph, guint32 vertex, Option option);
/* Adds the aliases, and puts the vertices in order. */
void graph_finish(Graph *graph);

/* How often `term`, which may be a part of a list, can occur in an input without overlap.
 * G_MAXUINT32 if that is not bounded. */
guint32 graph_occurrences(const Graph *graph, guint entry, LggTerm term);

#endif
