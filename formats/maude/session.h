/* One Maude that has loaded the user's file, and answers questions about one of its modules.
 *
 * Every question goes through META-LEVEL with the user's text as a string, so that no term can
 * become a command and none of the user's equations is ever applied. */
#ifndef LGG_MAUDE_SESSION_H
#define LGG_MAUDE_SESSION_H

#include "process.h"

/* It owns all its parts. */
typedef struct {
    MaudeProcess *process;
    char *file;   /* for messages */
    char *name;   /* of the module */
    char *listed; /* its equations and rules in prefix form, one to a line, in Maude's order */
    LggStore *replies;
    LggTerm module;   /* flattened */
    LggTerm own;      /* without what it imports */
    LggTerm booleans; /* the module BOOL, flattened */
} Session;

/* Runs `source`, and selects the module that `context` names, or else the last. Maude's warnings go
 * to `context`, after an error too. */
Session *session_open(const Source *source, const FormatContext *context, GError **error);
void session_free(Session *session);

/* Returns in `replies` what metaParse makes of `text`, in the kind of the sort named `sort` unless
 * that is NULL. LGG_NO_TERM if Maude fails. */
LggTerm session_parse(Session *session, const char *text, const char *sort, LggStore *replies,
                      GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Session, session_free)

#endif
