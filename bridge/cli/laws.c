#include "laws.h"

#include "core/theory/registry.h"
#include "formats/plain/plain.h"

/* Laws are named by their indices in the document. */
typedef struct {
    const Document *document;
    const LggRegistry *registry;
    const FormatContext *context;
    Handles laws;    /* in the order to declare them */
    Handles dropped; /* flags, by law */
    Handles sifted;  /* flags, by symbol */
} Builder;

void law_print(GString *out, const LggStore *store, const Law *law)
{
    plain_print_law(out, store, law->name, law->symbol, law->operands.items, law->operands.length);
}

static const Law *law_at(const Builder *builder, guint32 index)
{
    return &builder->document->laws.items[index];
}

static gboolean is_shape(const Builder *builder, const Law *law)
{
    const LggLawType *type = registry_law_type(builder->registry, law->name, NULL);
    return type && type->shape != LGG_SHAPE_FREE;
}

/* Shapes go first, because other laws depend on them; and then declared laws before the rest, so
 * that a refusal falls on a law that can be dropped. */
static void order_laws(Builder *builder, gboolean detect)
{
    for (guint rank = 0; rank < 4; rank++) {
        for (guint32 i = 0; i < builder->document->laws.length; i++) {
            const Law *law = law_at(builder, i);
            gboolean declared = law->origin == LAW_DECLARED;
            if ((declared || detect) && declared == (rank % 2 == 0) &&
                is_shape(builder, law) == (rank < 2))
                vector_push(&builder->laws, i);
        }
    }
}

/* The theory of those `laws` that are not dropped; or NULL, and the law that was refused. */
static LggTheory *try_laws(const Builder *builder, const Handles *laws, guint32 *refused,
                           GError **error)
{
    g_autoptr(LggTheory) theory = lgg_theory_new(builder->registry, builder->document->store);
    for (gsize i = 0; i < laws->length; i++) {
        const Law *law = law_at(builder, laws->items[i]);
        *refused = laws->items[i];
        if (!handles_get(&builder->dropped, laws->items[i]) &&
            !lgg_theory_declare(theory, law->name, law->symbol, law->operands.items,
                                (guint)law->operands.length, error))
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
        if (reasons[i])
            drop(builder, rivals->items[i], reasons[i]);
        g_clear_error(&reasons[i]);
    }
}

/* Drops laws of the symbol whose law was refused; FALSE if the declared ones are at fault. The
 * first time, those go that clash alone or in pairs. If it takes three to clash, all go. */
static gboolean sift(Builder *builder, LggSymbol symbol, const GError *reason, GError **error)
{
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

LggTheory *laws_to_theory(const Document *document, const LggRegistry *registry, gboolean detect,
                          const FormatContext *context, Handles *in_force, GError **error)
{
    Builder builder = {.document = document, .registry = registry, .context = context};
    order_laws(&builder, detect);
    LggTheory *theory = NULL;
    for (gboolean going = TRUE; going;) {
        g_autoptr(GError) reason = NULL;
        guint32 refused = 0;
        theory = try_laws(&builder, &builder.laws, &refused, &reason);
        going = !theory && sift(&builder, law_at(&builder, refused)->symbol, reason, error);
    }
    for (guint32 i = 0; theory && in_force && i < document->laws.length; i++)
        if (law_at(&builder, i)->origin == LAW_DECLARED || (detect && can_drop(&builder, i)))
            vector_push(in_force, i);
    handles_clear(&builder.laws);
    handles_clear(&builder.dropped);
    handles_clear(&builder.sifted);
    return theory;
}
