#include "laws.h"

#include "core/theory/registry.h"
#include "formats/detect.h"
#include "formats/plain/plain.h"

enum {
    REFUSALS_SHOWN = 3,
};

/* Laws are named by their indices in the document. */
typedef struct {
    const Document *document;
    const FormatContext *context;
    Handles laws;    /* in the order to declare them */
    Handles dropped; /* flags, by law */
    Handles sifted;  /* flags, by symbol */
} Builder;

void law_print(GString *out, const LggStore *store, const Law *law)
{
    if (law_is_equation(law)) {
        plain_print(out, store, law->operands.items[0]);
        plain_print(g_string_append(out, " = "), store, law->operands.items[1]);
        return;
    }
    /* A variable at the end only says at which sort the law holds. */
    gsize n_shown = law->operands.length;
    if (n_shown > 1 && term_is_variable(store, vector_last(&law->operands)))
        n_shown--;
    plain_print_law(out, store, law->name, law->symbol, law->operands.items, n_shown);
}

typedef struct {
    const Handles *dropped;
    gsize index;
} Sieve;

static gboolean passes(G_GNUC_UNUSED const Law *law, gpointer data)
{
    Sieve *sieve = data;
    return !handles_get(sieve->dropped, sieve->index++);
}

void laws_drop(Document *document, const Handles *dropped)
{
    if (dropped->length > 0)
        document_filter_laws(document, passes, &(Sieve){.dropped = dropped});
}

static const Law *law_at(const Builder *builder, guint32 index)
{
    return &builder->document->laws.items[index];
}

static gboolean is_shape(const Builder *builder, const Law *law)
{
    const LggLawType *type = registry_law_type(builder->context->registry, law->name, NULL);
    return type && type->shape != LGG_SHAPE_FREE;
}

/* Shapes go first, because other laws depend on them; and then declared laws before the rest, so
 * that a refusal falls on a law that can be dropped. */
static void order_laws(Builder *builder)
{
    for (guint rank = 0; rank < 4; rank++) {
        for (guint32 i = 0; i < builder->document->laws.length; i++) {
            const Law *law = law_at(builder, i);
            gboolean declared = law->origin == LAW_DECLARED;
            if (!law_is_equation(law) && declared == (rank % 2 == 0) &&
                is_shape(builder, law) == (rank < 2))
                vector_push(&builder->laws, i);
        }
    }
}

static gboolean declare_law(LggTheory *theory, const Document *document, const Law *law,
                            GError **error)
{
    LggTerm variable = detect_law_variable(document, law);
    if (variable)
        return lgg_theory_declare(theory, law->name, law->symbol,
                                  (LggTerm[]){law->operands.items[0], variable}, 2, error);
    return lgg_theory_declare(theory, law->name, law->symbol, law->operands.items,
                              (guint)law->operands.length, error);
}

/* The theory of those `laws` that are not dropped; or NULL, and the law that was refused. */
static LggTheory *try_laws(const Builder *builder, const Handles *laws, guint32 *refused,
                           GError **error)
{
    g_autoptr(LggTheory) theory =
        lgg_theory_new(builder->context->registry, builder->document->store);
    theory->budget = builder->context->budget;
    for (gsize i = 0; i < laws->length; i++) {
        const Law *law = law_at(builder, laws->items[i]);
        *refused = laws->items[i];
        if (!handles_get(&builder->dropped, laws->items[i]) &&
            !declare_law(theory, builder->document, law, error))
            return NULL;
    }
    return g_steal_pointer(&theory);
}

/* Whether `one` and `other` can stand with the declared laws among `rivals`. */
static gboolean can_stand(const Builder *builder, const Handles *rivals, guint32 one, guint32 other,
                          GError **error)
{
    g_auto(Handles) laws = {0};
    for (gsize i = 0; i < rivals->length; i++) {
        guint32 rival = rivals->items[i];
        if (rival == one || rival == other || law_at(builder, rival)->origin == LAW_DECLARED)
            vector_push(&laws, rival);
    }
    guint32 refused = 0;
    g_autoptr(LggTheory) theory = try_laws(builder, &laws, &refused, error);
    return theory != NULL;
}

static gboolean can_drop(const Builder *builder, guint32 index)
{
    return law_at(builder, index)->origin != LAW_DECLARED && !handles_get(&builder->dropped, index);
}

static void drop(Builder *builder, guint32 index, const GError *reason)
{
    const Law *law = law_at(builder, index);
    g_autoptr(GString) text = g_string_new(law->origin == LAW_BUILTIN ? "builtin " : "detected ");
    law_print(text, builder->document->store, law);
    if (law->item)
        g_string_append_printf(text, " of item %u", law->item);
    format_warn(builder->context, "dropped the %s: %s", text->str, reason->message);
    handles_set(&builder->dropped, index, TRUE);
}

/* Why the law cannot stand: by itself, or with `pairs` beside one rival. NULL if it can. */
static GError *find_objection(const Builder *builder, const Handles *rivals, guint32 index,
                              gboolean pairs)
{
    GError *reason = NULL;
    if (!pairs)
        can_stand(builder, rivals, index, index, &reason);
    for (gsize i = 0; pairs && !reason && i < rivals->length; i++)
        if (can_drop(builder, rivals->items[i]))
            can_stand(builder, rivals, index, rivals->items[i], &reason);
    return reason;
}

/* Judges all before it drops any, so that no party survives by the fall of its opponent. */
static void drop_objectionable(Builder *builder, const Handles *rivals, gboolean pairs)
{
    g_autofree GError **reasons = g_new0(GError *, rivals->length);
    for (gsize i = 0; i < rivals->length; i++)
        if (can_drop(builder, rivals->items[i]))
            reasons[i] = find_objection(builder, rivals, rivals->items[i], pairs);
    for (gsize i = 0; i < rivals->length; i++) {
        if (reasons[i] && reasons[i]->code != LGG_ERROR_LIMIT)
            drop(builder, rivals->items[i], reasons[i]);
        g_clear_error(&reasons[i]);
    }
}

/* Drops laws of the symbol whose law was refused; FALSE if the declared ones are at fault. The
 * first time, those go that clash alone or in pairs. If it takes three to clash, all go. */
static gboolean sift(Builder *builder, LggSymbol symbol, const GError *reason, GError **error)
{
    if (!format_poll(builder->context, error))
        return FALSE;
    g_auto(Handles) rivals = {0};
    for (gsize i = 0; i < builder->laws.length; i++)
        if (law_at(builder, builder->laws.items[i])->symbol == symbol)
            vector_push(&rivals, builder->laws.items[i]);
    if (!can_stand(builder, &rivals, G_MAXUINT32, G_MAXUINT32, error))
        return FALSE;
    if (!handles_get(&builder->sifted, symbol)) {
        handles_set(&builder->sifted, symbol, TRUE);
        drop_objectionable(builder, &rivals, FALSE);
        drop_objectionable(builder, &rivals, TRUE);
        return TRUE;
    }
    gboolean any = FALSE;
    for (gsize i = 0; i < rivals.length; i++) {
        if (can_drop(builder, rivals.items[i])) {
            drop(builder, rivals.items[i], reason);
            any = TRUE;
        }
    }
    if (!any)
        g_propagate_error(error, g_error_copy(reason));
    return any;
}

static LggTheory *declare_named_laws(Builder *builder, GError **error)
{
    order_laws(builder);
    for (;;) {
        g_autoptr(GError) reason = NULL;
        guint32 refused = 0;
        LggTheory *theory = try_laws(builder, &builder->laws, &refused, &reason);
        if (theory || !sift(builder, law_at(builder, refused)->symbol, reason, error))
            return theory;
    }
}

/* Equations */

static void drop_equation(Builder *builder, guint32 index, const GError *reason, guint n_before)
{
    const Law *law = law_at(builder, index);
    if (n_before < REFUSALS_SHOWN)
        format_warn(builder->context, "item %u is not taken as a law: %s", law->item,
                    reason->message);
    handles_set(&builder->dropped, index, TRUE);
}

/* They go last and together, since they need only agree as a set. */
static gboolean add_equations(Builder *builder, LggTheory *theory, GError **error)
{
    g_auto(Handles) indices = {0};
    for (guint32 i = 0; i < builder->document->laws.length; i++)
        if (law_is_equation(law_at(builder, i)))
            vector_push(&indices, i);
    if (indices.length == 0)
        return TRUE;
    /* The sides of a formula come in any order, but a rule is not turned round unasked. */
    gboolean of_formulas = FALSE;
    for (gsize i = 0; i < builder->document->items.length; i++)
        of_formulas |= builder->document->items.items[i].kind == ITEM_FORMULA;
    g_autofree Equation *equations = g_new(Equation, indices.length);
    for (gsize i = 0; i < indices.length; i++) {
        const Law *law = law_at(builder, indices.items[i]);
        equations[i] = (Equation){.left = law->operands.items[0],
                                  .right = law->operands.items[1],
                                  .directed = law->origin != LAW_DECLARED && !of_formulas,
                                  .optional = law->origin != LAW_DECLARED};
    }
    gboolean added = theory_add_equations(theory, equations, indices.length, error);
    guint n_refused = 0;
    for (gsize i = 0; i < indices.length; i++) {
        if (added && equations[i].refusal)
            drop_equation(builder, indices.items[i], equations[i].refusal, n_refused++);
        g_clear_error(&equations[i].refusal);
    }
    if (n_refused > REFUSALS_SHOWN)
        format_warn(builder->context, "nor are %u more; 'lgg list' shows those that are",
                    n_refused - REFUSALS_SHOWN);
    return added;
}

LggTheory *laws_to_theory(Document *document, const FormatContext *context, GError **error)
{
    Builder builder = {.document = document, .context = context};
    LggTheory *theory = declare_named_laws(&builder, error);
    if (theory && !add_equations(&builder, theory, error))
        g_clear_pointer(&theory, lgg_theory_free);
    if (theory) {
        theory->budget = NULL;
        laws_drop(document, &builder.dropped);
    }
    handles_clear(&builder.laws);
    handles_clear(&builder.dropped);
    handles_clear(&builder.sifted);
    return theory;
}
