#include "module.h"

#include "conventions.h"
#include "core/terms/walk.h"
#include "reply.h"
#include "statement.h"

/* The arguments of META-LEVEL's constructors for modules. Not every module has the last two. */
enum {
    ARG_SORTS = 2,
    ARG_SUBSORTS,
    ARG_OPERATORS,
    ARG_MEMBERSHIPS,
    ARG_EQUATIONS,
    ARG_RULES,
    ARG_STRATEGIES,
};

static void clear_parts(Handles *parts)
{
    for (guint part = 0; part < N_PARTS; part++)
        handles_clear(&parts[part]);
}

static void module_free(gpointer data)
{
    Module *module = data;
    signature_clear(&module->signature);
    session_free(module->session);
    clear_parts(module->waiting);
    g_free(module);
}

static void append_members(const LggStore *replies, LggTerm module, guint arg, Handles *members)
{
    if (arg < term_n_args(replies, module))
        reply_members(replies, term_arg(replies, module, arg), members);
}

static void append_part(const LggStore *replies, LggTerm module, Part part, Handles *members)
{
    static const guint args[] = {ARG_SORTS, ARG_SUBSORTS, ARG_OPERATORS, ARG_EQUATIONS};
    append_members(replies, module, args[part], members);
    if (part == PART_STATEMENTS)
        append_members(replies, module, ARG_RULES, members);
}

/* Deals out `members` by whether they are among `others`. Replies are hash-consed, so a
 * declaration has the same handle in every module. */
static void partition(const Handles *members, const Handles *others, Handles *shared, Handles *rest)
{
    g_auto(Handles) is_shared = {0};
    for (gsize i = 0; i < others->length; i++)
        handles_set(&is_shared, others->items[i], TRUE);
    for (gsize i = 0; i < members->length; i++)
        handles_append(handles_get(&is_shared, members->items[i]) ? shared : rest,
                       &members->items[i], 1);
}

static void set_booleans_apart(Module *module, Handles *own)
{
    const Session *session = module->session;
    for (Part part = 0; part < N_PARTS; part++) {
        g_auto(Handles) members = {0};
        g_auto(Handles) booleans = {0};
        append_part(session->replies, session->module, part, &members);
        append_part(session->replies, session->booleans, part, &booleans);
        partition(&members, &booleans, &module->waiting[part], &own[part]);
    }
}

static gboolean mentions_booleans(const LggStore *replies, const LggTerm *terms, gsize n_terms)
{
    g_autoptr(GRegex) boolean = g_regex_new("^'(_=(/?)=_$|_:::?`|(.*[.:])?(`\\[)?Bool(`\\])?$)",
                                            G_REGEX_RAW | G_REGEX_OPTIMIZE, 0, NULL);
    g_auto(Handles) subterms = {0};
    term_subterms(replies, terms, n_terms, &subterms);
    for (gsize i = 0; i < subterms.length; i++)
        if (term_n_args(replies, subterms.items[i]) == 0 &&
            g_regex_match(boolean, reply_name(replies, subterms.items[i]), 0, NULL))
            return TRUE;
    return FALSE;
}

/* Appends the equations, or the rules, that the module itself states. */
static void append_own(const Session *session, guint arg, Handles *own)
{
    g_auto(Handles) all = {0};
    g_auto(Handles) stated = {0};
    append_members(session->replies, session->module, arg, &all);
    append_members(session->replies, session->own, arg, &stated);
    gsize n_own = MIN(stated.length, all.length);
    if (n_own > 0)
        handles_append(own, all.items + (session->own_come_last ? all.length - n_own : 0), n_own);
}

/* The module's own come first, so that their numbers do not depend on what it imports. */
static gboolean add_statements(Module *module, const Handles *statements, GError **error)
{
    g_auto(Handles) all_own = {0};
    g_auto(Handles) own = {0};
    g_auto(Handles) imported = {0};
    append_own(module->session, ARG_EQUATIONS, &all_own);
    append_own(module->session, ARG_RULES, &all_own);
    partition(statements, &all_own, &own, &imported);
    Document *document = module->signature.document;
    if (!statements_add(&module->signature, &own, error))
        return FALSE;
    gsize n_own = document->items.length;
    if (!statements_add(&module->signature, &imported, error))
        return FALSE;
    for (gsize i = n_own; i < document->items.length; i++)
        attributes_add(&document->items.items[i].attributes, KEY_IMPORTED, "yes");
    return TRUE;
}

static gboolean add_parts(Module *module, Handles *parts, GError **error)
{
    gboolean added = signature_add(&module->signature, &parts[PART_SORTS], &parts[PART_SUBSORTS],
                                   &parts[PART_OPERATORS], error) &&
                     add_statements(module, &parts[PART_STATEMENTS], error);
    clear_parts(parts);
    return added;
}

gboolean module_add_booleans(Module *module, GError **error)
{
    return add_parts(module, module->waiting, error);
}

gboolean module_add_booleans_for(Module *module, const LggStore *replies, const LggTerm *terms,
                                 gsize n_terms, GError **error)
{
    return !mentions_booleans(replies, terms, n_terms) || module_add_booleans(module, error);
}

static gboolean add_module(Module *module, GError **error)
{
    Handles own[N_PARTS] = {0};
    set_booleans_apart(module, own);
    gboolean needs_booleans = own[PART_SORTS].length == 0;
    for (Part part = 0; part < N_PARTS && !needs_booleans; part++)
        needs_booleans =
            mentions_booleans(module->session->replies, own[part].items, own[part].length);
    for (Part part = 0; part < N_PARTS && needs_booleans; part++) {
        handles_append(&own[part], module->waiting[part].items, module->waiting[part].length);
        handles_clear(&module->waiting[part]);
    }
    return add_parts(module, own, error);
}

/* The rewriting formats have one reading for all conditions. A test against a constant can be read
 * either way. */
static const char *condition_type(const Document *document)
{
    gboolean any = FALSE;
    gboolean oriented = TRUE;
    gboolean joins = TRUE;
    for (gsize i = 0; i < document->items.length; i++) {
        const Item *item = &document->items.items[i];
        const char *text = attributes_get(&item->attributes, KEY_CONNECTIVES);
        g_auto(GStrv) signs = g_strsplit(text ? text : "", " ", -1);
        for (gsize k = 0; signs[k]; k++) {
            LggTerm right = item->conditions.items[2 * k + 1];
            gboolean is_constant = term_n_args(document->store, right) == 0 &&
                                   !term_is_variable(document->store, right);
            any = TRUE;
            oriented &= is_constant || !g_str_equal(signs[k], "=");
            joins &= g_str_equal(signs[k], "=") || (is_constant && g_str_equal(signs[k], ":="));
        }
    }
    if (!any)
        return NULL;
    return oriented ? "oriented" : joins ? "join" : "other";
}

static void warn_of_omissions(const Session *session, const FormatContext *context)
{
    g_auto(Handles) memberships = {0};
    g_auto(Handles) strategies = {0};
    append_members(session->replies, session->module, ARG_MEMBERSHIPS, &memberships);
    append_members(session->replies, session->module, ARG_STRATEGIES, &strategies);
    if (memberships.length)
        format_warn(context,
                    "the membership axioms of %s are left out: sorts follow from the operator "
                    "declarations alone",
                    session->name);
    if (strategies.length)
        format_warn(context, "the strategies of %s are left out", session->name);
}

gboolean module_read(const Source *source, const FormatContext *context, Document *document,
                     GError **error)
{
    Session *session = session_open(source, context, error);
    if (!session)
        return FALSE;
    Module *module = g_new(Module, 1);
    *module = (Module){.session = session,
                       .signature = {.document = document, .replies = session->replies}};
    document->origin = g_strdup(MAUDE_ORIGIN);
    document->reader = module;
    document->free_reader = module_free;
    if (!add_module(module, error) ||
        !source_check_limits(source, 0, module->signature.deepest, document->store, error))
        return FALSE;
    attributes_add(&document->attributes, KEY_MODULE, session->name);
    const char *type = condition_type(document);
    if (type)
        attributes_add(&document->attributes, KEY_CONDITION_TYPE, type);
    warn_of_omissions(session, context);
    return TRUE;
}
