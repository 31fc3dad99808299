/* The first-order elements of XTC, and which may stand in which. Their order is left free. */
#ifndef LGG_XTC_SCHEMA_H
#define LGG_XTC_SCHEMA_H

#include <glib.h>

/* The most frequent come first, since they are looked up in this order. */
typedef enum {
    XTC_ARG,
    XTC_FUNAPP,
    XTC_NAME,
    XTC_VAR,
    XTC_LHS,
    XTC_RHS,
    XTC_RULE,
    XTC_FUNCSYM,
    XTC_ARITY,
    XTC_CONDITION,
    XTC_CONDITIONS,
    XTC_THEORY,
    XTC_REPLACEMENTMAP,
    XTC_ENTRY,
    XTC_PROBLEM,
    XTC_TRS,
    XTC_RULES,
    XTC_RELRULES,
    XTC_SIGNATURE,
    XTC_COMMENT,
    XTC_CONDITIONTYPE,
    XTC_STRATEGY,
    XTC_STARTTERM,
    XTC_CONSTRUCTOR_BASED,
    XTC_FULL,
    XTC_AUTOMATON,
    XTC_AUTOMATONSTUFF,
    XTC_STATUS,
    XTC_YES,
    XTC_NO,
    XTC_MAYBE,
    XTC_LOWERBOUND,
    XTC_UPPERBOUND,
    XTC_METAINFORMATION,
    XTC_ORIGINALFILENAME,
    XTC_AUTHOR,
    XTC_DATE,
    XTC_FILE, /* stands around the root */
} XtcTag;

typedef guint64 XtcTags;
#define XTC_SET(tag) ((XtcTags)1 << (tag))

typedef struct {
    const char *name;
    XtcTags once, optional, repeated; /* its children, by how often they come */
    XtcTags choice;                   /* or exactly one of these */
    gboolean has_text;
    const char *key; /* the document's attribute that takes its text, or the name of its choice */
} XtcElement;

extern const XtcElement xtc_elements[];

/* XTC_FILE if there is no such element. */
XtcTag xtc_tag(const char *name);
gboolean xtc_is_higher_order(const char *name);

/* "<funapp> or <var>"; release it with g_free(). */
char *xtc_list_tags(XtcTags tags);

#endif
