/* A symbol table with nested scopes: the newest binding of a name hides or overloads the others.
 * Names are small handles. A zeroed scope is empty. */
#ifndef LGG_FORMATS_SCOPE_H
#define LGG_FORMATS_SCOPE_H

#include "core/support/vector.h"

typedef struct {
    guint32 name, value;
    guint32 older; /* 1 + the index of the name's previous binding, or 0 */
} Binding;

typedef struct {
    VECTOR(Binding) bindings;
    Handles newest; /* by name, as `older` */
} Scope;

static inline void scope_bind(Scope *scope, guint32 name, guint32 value)
{
    vector_push(&scope->bindings, (Binding){name, value, handles_get(&scope->newest, name)});
    handles_set(&scope->newest, name, (guint32)scope->bindings.length);
}

/* These two return NULL if there is none; a binding is valid until the next is made. */
static inline const Binding *scope_find(const Scope *scope, guint32 name)
{
    guint32 newest = handles_get(&scope->newest, name);
    return newest ? &scope->bindings.items[newest - 1] : NULL;
}

static inline const Binding *scope_older(const Scope *scope, const Binding *binding)
{
    return binding->older ? &scope->bindings.items[binding->older - 1] : NULL;
}

/* The value of the newest binding, or 0. */
static inline guint32 scope_get(const Scope *scope, guint32 name)
{
    guint32 newest = handles_get(&scope->newest, name);
    return newest ? scope->bindings.items[newest - 1].value : 0;
}

/* The number of bindings, to unwind to. */
static inline guint32 scope_mark(const Scope *scope)
{
    return (guint32)scope->bindings.length;
}

static inline gboolean scope_bound_since(const Scope *scope, guint32 name, guint32 mark)
{
    return handles_get(&scope->newest, name) > mark;
}

static inline void scope_unwind(Scope *scope, guint32 mark)
{
    while (scope->bindings.length > mark) {
        Binding binding = vector_pop(&scope->bindings);
        scope->newest.items[binding.name] = binding.older;
    }
}

static inline void scope_clear(Scope *scope)
{
    vector_clear(&scope->bindings);
    handles_clear(&scope->newest);
}

#endif
