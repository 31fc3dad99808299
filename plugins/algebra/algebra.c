/* The usual names for combinations of the other plugins' laws. */
#include <lgg-plugin.h>

#define ABBREVIATION(NAME, PARAMETERS, LAWS)                                                       \
    {                                                                                              \
        .size = sizeof(LggAbbreviation), .name = (NAME), .usage = NAME PARAMETERS, .laws = (LAWS), \
    }

static const LggAbbreviation abbreviations[] = {
    ABBREVIATION("ac", "(f)", "assoc(f), comm(f)"),
    ABBREVIATION("acu", "(f,u)", "assoc(f), comm(f), unit(f,u)"),
    ABBREVIATION("monoid", "(f,u)", "assoc(f), unit(f,u)"),
    ABBREVIATION("semiring", "(+,*,0,1)",
                 "assoc(+), comm(+), assoc(*), comm(*), unit(+,0), unit(*,1), absorb(*,0)"),
};

const LggPlugin *lgg_plugin_describe(void)
{
    static const LggPlugin plugin = {
        .abi = LGG_PLUGIN_ABI,
        .size = sizeof plugin,
        .name = "algebra",
        .summary = "several laws at once",
        .abbreviations = abbreviations,
        .n_abbreviations = G_N_ELEMENTS(abbreviations),
    };
    return &plugin;
}
