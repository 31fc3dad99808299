/* One Maude that has read a module of the user's file, and answers questions about it.
 *
 * Every question goes through META-LEVEL with the user's text as a string, so that no term can
 * become a command and none of the user's equations is ever applied. */
#ifndef LGG_MAUDE_SESSION_H
#define LGG_MAUDE_SESSION_H

#include "process.h"

/* It owns all its parts. The modules are terms of META-LEVEL, with their declarations and
 * statements in the order of the file. */
typedef struct {
    MaudeProcess *process;
    char *name; /* of the module, or the module expression */
    LggStore *replies;
    LggTerm module; /* flattened */
    /* The module without what it imports. Its statements come first in `module`. For an instance or
     * a renaming, this is the module that it is made from, and the statements come last. */
    LggTerm own;
    gboolean own_come_last;
    LggTerm booleans; /* the module BOOL, flattened */
    char *grammar;    /* the first arguments of metaParse */
} Session;

/* Selects the module of `source` that `context` names, or else the last. Maude's warnings go to
 * `context`. It is an error if Maude drops a statement of that module or of one that it imports. */
Session *session_open(const Source *source, const FormatContext *context, GError **error);
void session_free(Session *session);

/* Returns in `replies` what metaParse makes of `text`, in the kind of the sort named `sort` unless
 * that is NULL. LGG_NO_TERM if Maude fails. */
LggTerm session_parse(Session *session, const FormatContext *context, const char *text,
                      const char *sort, LggStore *replies, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Session, session_free)

#endif
