#include "signature.h"

#include "conventions.h"
#include "core/terms/sort.h"
#include "core/terms/tower.h"
#include "operator.h"
#include "reply.h"
#include "token.h"

void signature_clear(Signature *signature)
{
    vector_clear(&signature->notations);
    handles_clear(&signature->polymorphs);
    handles_clear(&signature->zeros);
}

Sort signature_type(Signature *signature, const char *token)
{
    LggStore *store = signature->document->store;
    g_autofree char *name = token_unescape(token);
    if (*name != '[')
        return sort_intern(store, name);
    /* Any member names a kind. */
    char *end = name + 1;
    for (gssize depth = 0; *end && (depth > 0 || !strchr(",]", *end)); end++)
        depth += (*end == '{') - (*end == '}');
    *end = '\0';
    return sort_kind(store, sort_intern(store, name + 1));
}

/* Symbols */

/* `profile` has `arity` argument sorts, then the result, which is 0 for any. */
static LggSymbol find_symbol(LggStore *store, SymbolKind kind, const char *name,
                             const Sort *profile, guint arity)
{
    if (profile[arity])
        return store_find_overload(store, kind, name, strlen(name), profile, arity, profile[arity]);
    for (LggSymbol at = store_lookup(store, name, strlen(name)); at;
         at = store_symbol(store, at)->homonym) {
        const Symbol *symbol = store_symbol(store, at);
        gboolean fits = symbol->kind == kind && symbol->arity == arity && symbol->profile;
        for (guint i = 0; fits && i <= arity; i++)
            fits = sort_leq(store, profile[i], sort_kind(store, symbol_profile(store, at, 0)[i]));
        if (fits)
            return at;
    }
    return 0;
}

static LggSymbol add_profile(LggStore *store, SymbolKind kind, const char *name,
                             const Sort *profile, guint arity)
{
    LggSymbol symbol = find_symbol(store, kind, name, profile, arity);
    if (!symbol)
        symbol = store_overload(store, kind, name, strlen(name), arity);
    symbol_add_profile(store, symbol, profile, profile[arity]);
    return symbol;
}

static gboolean is_universal(const Operator *op, guint position)
{
    return operator_attribute(op, "poly") &&
           g_str_equal(reply_identifier(op->replies, op->types.items[position]), "Universal");
}

/* Gives the operator's symbol one profile, with `universal` where the operator is polymorphic. */
static LggSymbol add_operator(Signature *signature, const Operator *op, Sort universal)
{
    LggStore *store = signature->document->store;
    guint arity = operator_arity(op);
    g_autofree Sort *profile = g_new(Sort, arity + 1);
    for (guint i = 0; i <= arity; i++) {
        const char *type = reply_identifier(op->replies, op->types.items[i]);
        profile[i] = is_universal(op, i) ? universal : signature_type(signature, type);
    }
    LggSymbol symbol = add_profile(store, SYMBOL_FUNCTION, op->name, profile, arity);
    if (arity == 2 && operator_attribute(op, "comm"))
        symbol_set_commutes(store, symbol);
    if (arity == 1 && operator_attribute(op, "iter"))
        tower_symbol(store, symbol, "1");
    return symbol;
}

/* if_then_else_fi has the sort of its branches; other polymorphs know only kinds. */
static LggSymbol instantiate(Signature *signature, const Operator *op, Sort kind)
{
    LggStore *store = signature->document->store;
    LggSymbol symbol = 0;
    if (operator_is_special(op, "BranchSymbol")) {
        for (Sort sort = 1; sort < store_n_sorts(store); sort++)
            if (sort != kind && sort_leq(store, sort, kind))
                symbol = add_operator(signature, op, sort);
    } else {
        symbol = add_operator(signature, op, kind);
    }
    return symbol && operator_declare(op, signature, symbol, NULL) ? symbol : 0;
}

static LggSymbol find_polymorph(Signature *signature, const char *name, const Sort *profile,
                                guint arity)
{
    for (gsize i = 0; i < signature->polymorphs.length; i++) {
        g_auto(Operator) op = {0};
        operator_read(&op, signature->replies, signature->polymorphs.items[i], signature_term);
        if (!g_str_equal(op.name, name) || operator_arity(&op) != arity)
            continue;
        for (guint position = 0; position <= arity; position++)
            if (is_universal(&op, position) && profile[position])
                return instantiate(signature, &op,
                                   sort_kind(signature->document->store, profile[position]));
    }
    return 0;
}

/* Maude supplies `_:: S` and `_::: S` for every sort, without a declaration. */
static LggSymbol add_sort_test(Signature *signature, const char *name, Sort argument)
{
    LggStore *store = signature->document->store;
    Sort profile[] = {sort_kind(store, argument), sort_intern(store, "Bool")};
    LggSymbol symbol = add_profile(store, SYMBOL_FUNCTION, name, profile, 1);
    attributes_add(&document_declare(signature->document, symbol)->attributes, KEY_POLYMORPH, "");
    return symbol;
}

static LggSymbol find_operator(Signature *signature, const char *name, const Sort *profile,
                               guint arity)
{
    LggSymbol symbol =
        find_symbol(signature->document->store, SYMBOL_FUNCTION, name, profile, arity);
    if (!symbol)
        symbol = find_polymorph(signature, name, profile, arity);
    if (!symbol && arity == 1 && maude_is_sort_test(name))
        symbol = add_sort_test(signature, name, profile[0]);
    return symbol;
}

/* Declarations */

/* Each symbol is declared by the first of its overloads, which differ only in `ctor`. */
static gboolean declare_operators(Signature *signature, const Handles *operators,
                                  const Handles *symbols, guint pass, GError **error)
{
    Document *document = signature->document;
    g_auto(Handles) declarations = {0}; /* by symbol, from 1 */
    g_auto(Handles) n_overloads = {0};
    for (gsize i = 0; i < operators->length; i++) {
        LggSymbol symbol = symbols->items[i];
        if (!symbol || MIN(store_symbol(document->store, symbol)->arity, 2) != pass)
            continue;
        g_auto(Operator) op = {0};
        operator_read(&op, signature->replies, operators->items[i], signature_term);
        handles_set(&n_overloads, symbol, handles_get(&n_overloads, symbol) + 1);
        if (!handles_get(&declarations, symbol)) {
            if (!operator_declare(&op, signature, symbol, error))
                return FALSE;
            guint32 index = (guint32)document->declarations.length;
            while (document->declarations.items[index - 1].symbol != symbol)
                index--;
            handles_set(&declarations, symbol, index);
        }
        g_autofree char *number = g_strdup_printf("%u", n_overloads.items[symbol]);
        if (operator_attribute(&op, "ctor"))
            attributes_add(&document->declarations.items[declarations.items[symbol] - 1].attributes,
                           KEY_CONSTRUCTOR, number);
    }
    return TRUE;
}

static gboolean add_operators(Signature *signature, const Handles *operators, GError **error)
{
    g_auto(Handles) symbols = {0};
    for (gsize i = 0; i < operators->length; i++) {
        g_auto(Operator) op = {0};
        if (!operator_read(&op, signature->replies, operators->items[i], signature_term))
            return reply_unexpected("declaration",
                                    reply_name(signature->replies, operators->items[i]), error);
        gboolean polymorphic = operator_attribute(&op, "poly") != LGG_NO_TERM;
        if (polymorphic)
            vector_push(&signature->polymorphs, operators->items[i]);
        LggSymbol symbol = polymorphic ? 0 : add_operator(signature, &op, 0);
        vector_push(&symbols, symbol);
    }
    /* By arity, which puts the successor before the product. */
    for (guint pass = 0; pass <= 2; pass++)
        if (!declare_operators(signature, operators, &symbols, pass, error))
            return FALSE;
    return TRUE;
}

static Sort sort_named(Signature *signature, LggTerm identifier)
{
    g_autofree char *name = token_unescape(reply_identifier(signature->replies, identifier));
    return sort_intern(signature->document->store, name);
}

gboolean signature_add(Signature *signature, const Handles *sorts, const Handles *subsorts,
                       const Handles *operators, GError **error)
{
    const LggStore *replies = signature->replies;
    for (gsize i = 0; i < sorts->length; i++)
        sort_named(signature, sorts->items[i]);
    for (gsize i = 0; i < subsorts->length; i++) {
        LggTerm subsort = subsorts->items[i];
        if (!reply_is(replies, subsort, "subsort_<_.", 2))
            return reply_unexpected("declaration", reply_name(replies, subsort), error);
        Sort sub = sort_named(signature, term_arg(replies, subsort, 0));
        Sort super = sort_named(signature, term_arg(replies, subsort, 1));
        if (!sort_add_subsort(signature->document->store, sub, super, error))
            return FALSE;
    }
    return add_operators(signature, operators, error);
}

/* Terms */

/* `name.Sort` or `name:Sort`. A constant that nothing declares is a float, string or identifier. */
static LggTerm read_leaf(Signature *signature, const char *token)
{
    LggStore *store = signature->document->store;
    gsize length = strlen(token);
    while (length > 0 && !strchr(".:", token[length - 1]))
        length--;
    if (length < 2)
        return LGG_NO_TERM;
    Sort sort = signature_type(signature, token + length);
    if (token[--length] == ':')
        return store_variable(store, token, length, sort);
    g_autofree char *name = g_strndup(token, length);
    LggSymbol symbol = find_operator(signature, name, &sort, 0);
    return store_constant(store,
                          symbol ? symbol : add_profile(store, SYMBOL_LITERAL, name, &sort, 0));
}

/* `name` may be that of a tower, `s_^5`. */
static LggSymbol find_tower(Signature *signature, const char *name, const Sort *profile)
{
    LggStore *store = signature->document->store;
    const char *caret = strrchr(name, '^');
    if (!caret || !caret[1 + strspn(caret + 1, "0")] || caret[1 + strspn(caret + 1, "0123456789")])
        return 0;
    g_autofree char *base_name = g_strndup(name, (gsize)(caret - name));
    LggSymbol base = find_operator(signature, base_name, profile, 1);
    return symbol_is_iterated(store, base) ? tower_symbol(store, base, caret + 1) : 0;
}

static const Notation *notation_of(const Signature *signature, LggSymbol symbol)
{
    static const Notation plain = {0};
    return symbol < signature->notations.length ? &signature->notations.items[symbol] : &plain;
}

/* The flattened application of an associative operator is nested to the right. */
static LggTerm read_list(Signature *signature, LggSymbol symbol, const LggTerm *args, guint n_args)
{
    LggStore *store = signature->document->store;
    gboolean reorders =
        signature->puts_variables_last && notation_of(signature, symbol)->is_multiset;
    g_auto(Handles) members = {0};
    g_auto(Handles) variables = {0};
    for (guint i = 0; i < n_args; i++)
        handles_append(reorders && term_is_variable(store, args[i]) ? &variables : &members,
                       &args[i], 1);
    handles_append(&members, variables.items, variables.length);
    LggTerm term = vector_pop(&members);
    while (members.length > 0)
        term = store_apply(store, symbol, (LggTerm[]){vector_pop(&members), term}, 2);
    return term;
}

static LggTerm read_application(Signature *signature, const char *name, const LggTerm *args,
                                guint n_args)
{
    LggStore *store = signature->document->store;
    g_autofree Sort *profile = g_new0(Sort, n_args + 1);
    for (guint i = 0; i < n_args; i++)
        profile[i] = term_sort(store, args[i]);
    LggSymbol symbol = find_operator(signature, name, profile, n_args);
    if (!symbol && n_args == 1)
        symbol = find_tower(signature, name, profile);
    if (!symbol && n_args > 2)
        symbol = find_operator(signature, name, (Sort[]){profile[0], profile[1], 0}, 2);
    if (!symbol)
        return LGG_NO_TERM;
    if (symbol_is_iterated(store, symbol))
        return tower_push(store, symbol, args[0]);
    return store_symbol(store, symbol)->arity == 2 ? read_list(signature, symbol, args, n_args)
                                                   : store_apply(store, symbol, args, n_args);
}

/* Replaces the depths of the arguments, which are the last, by that of the term. */
static void note_depth(Signature *signature, LggTerm term, const LggTerm *args, gsize n_args,
                       Handles *depths)
{
    const LggStore *store = signature->document->store;
    LggSymbol symbol = term_symbol(store, term);
    gboolean is_list = notation_of(signature, symbol)->associative;
    guint32 depth = 0;
    depths->length -= n_args;
    for (gsize i = 0; i < n_args; i++) {
        gboolean continues = is_list && term_symbol(store, args[i]) == symbol;
        depth = MAX(depth, depths->items[depths->length + i] + (continues ? 0 : 1));
    }
    vector_push(depths, depth);
    signature->deepest = MAX(signature->deepest, depth);
}

LggTerm signature_term(Signature *signature, const LggStore *replies, LggTerm meta, GError **error)
{
    g_auto(Handles) pending = {0}; /* pairs: a meta-term, and whether its arguments are done */
    g_auto(Handles) done = {0};
    g_auto(Handles) depths = {0}; /* of those that are done */
    g_auto(Handles) members = {0};
    handles_append(&pending, (guint32[]){meta, FALSE}, 2);
    while (pending.length) {
        gboolean ready = vector_pop(&pending) != 0;
        LggTerm next = vector_pop(&pending);
        gboolean applied = reply_is(replies, next, "_`[_`]", 2);
        const char *name = reply_identifier(replies, applied ? term_arg(replies, next, 0) : next);
        members.length = 0;
        if (applied)
            reply_members(replies, term_arg(replies, next, 1), &members);
        if (members.length && !ready) {
            handles_append(&pending, (guint32[]){next, TRUE}, 2);
            for (gsize i = members.length; i > 0; i--)
                handles_append(&pending, (guint32[]){members.items[i - 1], FALSE}, 2);
            continue;
        }
        done.length -= members.length;
        LggTerm term = members.length ? read_application(signature, name, done.items + done.length,
                                                         (guint)members.length)
                                      : read_leaf(signature, name);
        if (!term) {
            reply_unexpected("operator", name, error);
            return LGG_NO_TERM;
        }
        note_depth(signature, term, members.length ? done.items + done.length : NULL,
                   members.length, &depths);
        vector_push(&done, term);
    }
    return done.items[0];
}
