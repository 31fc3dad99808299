#include "schema.h"

#include "formats/rewriting.h"

#define SET(tag) XTC_SET(XTC_##tag)
#define TERM (SET(FUNAPP) | SET(VAR))
#define SIDES (SET(LHS) | SET(RHS))

const XtcElement xtc_elements[] = {
    [XTC_FILE] = {"", .once = SET(PROBLEM)},
    [XTC_PROBLEM] = {"problem", .once = SET(TRS),
                     .optional =
                         SET(STRATEGY) | SET(STARTTERM) | SET(STATUS) | SET(METAINFORMATION)},
    [XTC_TRS] = {"trs", .once = SET(RULES) | SET(SIGNATURE),
                 .optional = SET(COMMENT) | SET(CONDITIONTYPE)},

    [XTC_RULES] = {"rules", .optional = SET(RELRULES), .repeated = SET(RULE)},
    [XTC_RELRULES] = {"relrules", .repeated = SET(RULE)},
    [XTC_RULE] = {"rule", .once = SIDES, .optional = SET(CONDITIONS)},
    [XTC_CONDITIONS] = {"conditions", .repeated = SET(CONDITION)},
    [XTC_CONDITION] = {"condition", .once = SIDES},
    [XTC_LHS] = {"lhs", .choice = TERM},
    [XTC_RHS] = {"rhs", .choice = TERM},
    [XTC_FUNAPP] = {"funapp", .once = SET(NAME), .repeated = SET(ARG)},
    [XTC_ARG] = {"arg", .choice = TERM},
    [XTC_NAME] = {"name", .has_text = TRUE},
    [XTC_VAR] = {"var", .has_text = TRUE},

    [XTC_SIGNATURE] = {"signature", .repeated = SET(FUNCSYM)},
    [XTC_FUNCSYM] = {"funcsym", .once = SET(NAME) | SET(ARITY),
                     .optional = SET(THEORY) | SET(REPLACEMENTMAP)},
    [XTC_ARITY] = {"arity", .has_text = TRUE},
    [XTC_THEORY] = {"theory", .has_text = TRUE},
    [XTC_REPLACEMENTMAP] = {"replacementmap", .repeated = SET(ENTRY)},
    [XTC_ENTRY] = {"entry", .has_text = TRUE},

    [XTC_COMMENT] = {"comment", .has_text = TRUE},
    [XTC_CONDITIONTYPE] = {"conditiontype", .has_text = TRUE, .key = KEY_CONDITION_TYPE},
    [XTC_STRATEGY] = {"strategy", .has_text = TRUE, .key = KEY_STRATEGY},

    [XTC_STARTTERM] = {"startterm", .choice = SET(CONSTRUCTOR_BASED) | SET(FULL) | SET(AUTOMATON),
                       .key = KEY_START_TERMS},
    [XTC_CONSTRUCTOR_BASED] = {.name = "constructor-based"},
    [XTC_FULL] = {.name = "full"},
    [XTC_AUTOMATON] = {"automaton", .once = SET(AUTOMATONSTUFF)},
    [XTC_AUTOMATONSTUFF] = {"automatonstuff", .has_text = TRUE, .key = KEY_AUTOMATON},

    [XTC_STATUS] = {"status", .choice = SET(YES) | SET(NO) | SET(MAYBE), .key = KEY_STATUS},
    [XTC_YES] = {"yes", .optional = SET(LOWERBOUND) | SET(UPPERBOUND)},
    [XTC_NO] = {.name = "no"},
    [XTC_MAYBE] = {.name = "maybe"},
    [XTC_LOWERBOUND] = {"lowerbound", .has_text = TRUE, .key = KEY_LOWER_BOUND},
    [XTC_UPPERBOUND] = {"upperbound", .has_text = TRUE, .key = KEY_UPPER_BOUND},

    [XTC_METAINFORMATION] = {"metainformation", .optional = SET(AUTHOR) | SET(DATE) | SET(COMMENT),
                             .repeated = SET(ORIGINALFILENAME)},
    [XTC_ORIGINALFILENAME] = {"originalfilename", .has_text = TRUE, .key = KEY_ORIGINAL_FILE},
    [XTC_AUTHOR] = {"author", .has_text = TRUE, .key = KEY_AUTHOR},
    [XTC_DATE] = {"date", .has_text = TRUE, .key = KEY_DATE},
};

XtcTag xtc_tag(const char *name)
{
    XtcTag tag = 0;
    while (tag < XTC_FILE &&
           (name[0] != xtc_elements[tag].name[0] || strcmp(name, xtc_elements[tag].name) != 0))
        tag++;
    return tag;
}

gboolean xtc_is_higher_order(const char *name)
{
    static const char *const names[] = {"lambda", "application", "higherOrderSignature", NULL};
    return g_strv_contains(names, name);
}

char *xtc_list_tags(XtcTags tags)
{
    GString *list = g_string_new(NULL);
    for (XtcTag tag = 0; tag < XTC_FILE; tag++) {
        if (!(tags & XTC_SET(tag)))
            continue;
        tags &= ~XTC_SET(tag);
        if (list->len > 0)
            g_string_append(list, tags ? ", " : " or ");
        g_string_append_printf(list, "<%s>", xtc_elements[tag].name);
    }
    return g_string_free(list, FALSE);
}
