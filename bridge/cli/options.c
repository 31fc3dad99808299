/* GOption is not used: it would take a term such as -1 for an option, recode UTF-8 terms in the C
 * locale, and need a callback for each size and range. */
#include "options.h"

#include "memory.h"

#include <math.h>
#include <stddef.h>

enum {
    FOR_ALL = (FOR_THEORIES << 1) - 1,
    FOR_READERS = FOR_GENERALIZE | FOR_MATCH | FOR_CONVERT | FOR_LIST | FOR_MINE,
    FOR_THEORY_USERS = FOR_GENERALIZE | FOR_MATCH | FOR_LIST | FOR_MINE,
    FOR_PICKERS = FOR_GENERALIZE | FOR_MATCH | FOR_MINE,
    HELP_COLUMN = 26,
};

typedef enum {
    VALUE_NONE,
    VALUE_TEXT,
    VALUE_TEXTS, /* the option may be repeated */
    VALUE_COUNT,
    VALUE_BYTES,
    VALUE_SECONDS,
    VALUE_NUMBERS,
} ValueType;

typedef struct {
    const char *name;
    const char *letter; /* or "" */
    const char *placeholder;
    ValueType type;
    guint commands;
    gsize field;
    const char *preset; /* the default, as a user would write it */
    const char *help;
} Option;

#define FIELD(name) offsetof(Options, name)

static const Option table[] = {
    {"theory", "t", "DECL", VALUE_TEXTS, FOR_THEORY_USERS | FOR_CONVERT, FIELD(theories), NULL,
     "laws, as in 'ac(+)' or 'L = R'; see 'lgg theories'"},
    {"file", "f", "FILE", VALUE_TEXTS, FOR_PICKERS, FIELD(files), NULL,
     "take signature, theory and items from each FILE"},
    {"pick", "", "ITEMS", VALUE_TEXT, FOR_PICKERS, FIELD(pick), NULL,
     "these items, by number or name, as in 7,10 or 2-5"},
    {"equations", "", "ITEMS", VALUE_TEXT, FOR_THEORY_USERS, FIELD(equations), NULL,
     "take these items as laws; 'all' takes each that fits"},
    {"variables", "", "X,Y...", VALUE_TEXT, FOR_READERS, FIELD(variables), NULL,
     "these names are variables in plain syntax"},
    {"from", "", "FORMAT", VALUE_TEXT, FOR_READERS, FIELD(from), NULL,
     "the input format, if name and content do not tell"},
    {"module", "", "NAME", VALUE_TEXT, FOR_READERS, FIELD(module), NULL,
     "the Maude module (default: the file's last)"},
    {"no-detect", "", NULL, VALUE_NONE, FOR_THEORY_USERS, FIELD(no_detect), NULL,
     "use only the laws that are declared"},
    {"closest", "", NULL, VALUE_NONE, FOR_GENERALIZE, FIELD(closest), NULL,
     "one solution: the pattern closest to the inputs"},
    {"effort", "", "N", VALUE_COUNT, FOR_GENERALIZE, FIELD(effort), "1",
     "N times the work on it; 0 until a proof"},
    {"numbers", "", "KIND", VALUE_NUMBERS, FOR_GENERALIZE | FOR_MINE, FIELD(numbers), NULL,
     "Maude's numerals as atoms or as successors"},
    {"algorithm", "", "NAME", VALUE_TEXT, FOR_GENERALIZE, FIELD(algorithm), "exact",
     "exact, aunif or a plugin's own"},
    {"linear", "", NULL, VALUE_NONE, FOR_GENERALIZE, FIELD(linear), NULL,
     "no variable occurs twice"},
    {"best", "", NULL, VALUE_NONE, FOR_GENERALIZE, FIELD(best), NULL,
     "a linear solution of most symbols; not --closest"},
    {"limit", "n", "N", VALUE_COUNT, FOR_GENERALIZE | FOR_MATCH, FIELD(limit), "20",
     "at most N answers; 0 for all"},
    {"limit", "n", "N", VALUE_COUNT, FOR_MINE, FIELD(limit), "20", "at most N patterns; 0 for all"},
    {"max-arity", "", "N", VALUE_COUNT, FOR_MINE, FIELD(max_arity), "3",
     "at most N parameters in a pattern"},
    {"max-size", "", "N", VALUE_COUNT, FOR_GENERALIZE, FIELD(max_size), NULL,
     "only solutions of at most N symbols and variables"},
    {"substitutions", "s", NULL, VALUE_NONE, FOR_GENERALIZE, FIELD(substitutions), NULL,
     "show each solution's substitutions"},
    {"trace", "", NULL, VALUE_NONE, FOR_GENERALIZE, FIELD(trace), NULL,
     "with aunif: show derivations and configurations"},
    {"grammar", "", NULL, VALUE_NONE, FOR_GENERALIZE, FIELD(grammar), NULL,
     "print the finite grammar of the whole set"},
    {"verify", "", NULL, VALUE_NONE, FOR_GENERALIZE | FOR_SOLVE, FIELD(verify), NULL,
     "recheck each solution against the inputs"},
    {"verify", "", NULL, VALUE_NONE, FOR_THEORIES, FIELD(verify), NULL,
     "test each plugin's laws on random terms"},
    {"verify", "", NULL, VALUE_NONE, FOR_MINE, FIELD(verify), NULL,
     "expand the patterns, and recheck each item"},
    {"jobs", "j", "N", VALUE_COUNT, FOR_MINE, FIELD(jobs), "0", "threads; 0 for one per processor"},
    {"jobs", "j", "N", VALUE_COUNT, FOR_SOLVE, FIELD(jobs), "1",
     "threads; 0 for one per processor"},
    {"to", "", "FORMAT", VALUE_TEXT, FOR_GENERALIZE | FOR_CONVERT | FOR_MINE, FIELD(to), NULL,
     "the output format"},
    {"output", "o", "FILE", VALUE_TEXT, FOR_READERS, FIELD(output), NULL,
     "write to FILE, which is replaced only on success"},
    {"quiet", "q", NULL, VALUE_NONE, FOR_READERS, FIELD(quiet), NULL,
     "only warnings and errors on standard error"},
    {"timeout", "", "SECONDS", VALUE_SECONDS, FOR_PICKERS, FIELD(timeout), NULL,
     "stop after this long, and keep what was found"},
    {"timeout", "", "SECONDS", VALUE_SECONDS, FOR_SOLVE, FIELD(timeout), "60",
     "for each problem; 0 for none"},
    {"timeout", "", "SECONDS", VALUE_SECONDS, FOR_CONVERT | FOR_LIST, FIELD(timeout), NULL,
     "give up after this long"},
    {"max-memory", "", "SIZE", VALUE_BYTES, FOR_READERS | FOR_SOLVE, FIELD(limits.max_memory), NULL,
     "as in 500M or 2G (default: half of what there is)"},
    {"max-input", "", "SIZE", VALUE_BYTES, FOR_READERS | FOR_SOLVE, FIELD(limits.max_input), "1G",
     "the largest file or problem"},
    {"max-depth", "", "N", VALUE_COUNT, FOR_READERS | FOR_SOLVE, FIELD(limits.max_depth),
     "10000000", "the deepest nesting"},
    {"max-expanded", "", "N", VALUE_COUNT, FOR_READERS | FOR_SOLVE, FIELD(limits.max_expanded),
     "100000000", "symbols in a term written out"},
    {"help", "h", NULL, VALUE_NONE, FOR_ALL, FIELD(help), NULL, "show this help"},
};

#define TABLE_END (table + G_N_ELEMENTS(table))

/* Values */

static gboolean parse_bytes(const char *text, guint64 *bytes)
{
    static const char units[] = "KMGT";
    char *end = NULL;
    double amount = g_ascii_isdigit(*text) ? g_ascii_strtod(text, &end) : 0;
    if (!end)
        return FALSE;
    const char *unit = *end ? strchr(units, g_ascii_toupper(*end)) : NULL;
    if (unit) {
        amount *= (double)((guint64)1 << 10 * (unit - units + 1));
        end += end[1] == 'i' ? 2 : 1;
    }
    end += g_ascii_toupper(*end) == 'B';
    if (*end || amount >= (double)G_MAXINT64 || (amount > 0 && amount < 1))
        return FALSE;
    *bytes = (guint64)amount;
    return TRUE;
}

static gboolean parse_seconds(const char *text, double *seconds)
{
    char *end = NULL;
    *seconds = g_ascii_strtod(text, &end);
    return end > text && (!*end || g_str_equal(end, "s")) && isfinite(*seconds) && *seconds >= 0;
}

static gboolean parse_numbers(const char *text, LggNumbers *numbers)
{
    *numbers = g_str_equal(text, "atoms")        ? LGG_NUMBERS_ATOMS
               : g_str_equal(text, "successors") ? LGG_NUMBERS_SUCCESSORS
                                                 : LGG_NUMBERS_DEFAULT;
    return *numbers != LGG_NUMBERS_DEFAULT;
}

static gboolean set_value(Options *options, const Option *option, const char *text, GError **error)
{
    static const char *const expected[] = {[VALUE_COUNT] = "a whole number",
                                           [VALUE_BYTES] = "a size such as 4096, 500M or 2G",
                                           [VALUE_SECONDS] = "a number of seconds",
                                           [VALUE_NUMBERS] = "atoms or successors"};
    gpointer field = (char *)options + option->field;
    gboolean valid = TRUE;
    switch (option->type) {
    case VALUE_NONE:
        *(gboolean *)field = TRUE;
        break;
    case VALUE_TEXT:
        *(const char **)field = text;
        break;
    case VALUE_TEXTS:
        g_ptr_array_add(*(GPtrArray **)field, (char *)text);
        break;
    case VALUE_COUNT:
        valid = g_ascii_string_to_unsigned(text, 10, 0, G_MAXUINT64, field, NULL);
        break;
    case VALUE_BYTES:
        valid = parse_bytes(text, field);
        break;
    case VALUE_SECONDS:
        valid = parse_seconds(text, field);
        options->has_timeout = TRUE;
        break;
    case VALUE_NUMBERS:
        valid = parse_numbers(text, field);
        break;
    }
    return valid || usage_error(error, "--%s takes %s, not '%s'", option->name,
                                expected[option->type], text);
}

static guint64 option_bit(const Option *option)
{
    G_STATIC_ASSERT(G_N_ELEMENTS(table) <= 64);
    return (guint64)1 << (option - table);
}

gboolean options_suggest(Options *options, const char *name, const char *value, GError **error)
{
    static const char *const of_search[] = {"algorithm", "linear", "best",     "closest", "effort",
                                            "numbers",   "limit",  "max-size", "timeout", NULL};
    for (const Option *option = table; option < TABLE_END; option++)
        if (g_strv_contains(of_search, name) && g_str_equal(option->name, name) &&
            option->commands & FOR_GENERALIZE && !(options->given & option_bit(option)) &&
            (option->type != VALUE_NONE || g_str_equal(value, "yes")))
            return set_value(options, option, value, error);
    return TRUE;
}

/* Words */

/* `word` is "--name" or "-l", and ends after `length` bytes. */
static const Option *find_option(CommandBit command, const char *word, gsize length, GError **error)
{
    gboolean is_long = word[1] == '-';
    g_autofree char *name = g_strndup(word, length);
    gboolean exists = FALSE;
    for (const Option *option = table; option < TABLE_END; option++) {
        if (!g_str_equal(is_long ? option->name : option->letter, name + (is_long ? 2 : 1)))
            continue;
        if (option->commands & command)
            return option;
        exists = TRUE;
    }
    usage_error(error, exists ? "this command has no option %s" : "unknown option %s", name);
    return NULL;
}

/* Takes the option at `**words`, with the next word if that is its value. */
static gboolean parse_option(Options *options, CommandBit command, char *const **words,
                             GError **error)
{
    const char *word = **words;
    gboolean is_long = word[1] == '-';
    gsize length = is_long ? strcspn(word, "=") : 2;
    const Option *option = find_option(command, word, length, error);
    if (!option)
        return FALSE;
    const char *value = word[length] ? word + length + (is_long ? 1 : 0) : NULL;
    if (option->type == VALUE_NONE && value)
        return usage_error(error, "%.*s takes no value", (int)length, word);
    if (option->type != VALUE_NONE && !value) {
        value = *++*words;
        if (!value)
            return usage_error(error, "%s needs a value: %s", word, option->placeholder);
    }
    if (option->type == VALUE_TEXT && !option->preset &&
        G_STRUCT_MEMBER(const char *, options, (glong)option->field))
        return usage_error(error, "--%s is given twice", option->name);
    options->given |= option_bit(option);
    return set_value(options, option, value, error);
}

/* "-" is standard input, and "-1" and "-(a)" are terms. */
static gboolean is_option(const char *word)
{
    return word[0] == '-' && (word[1] == '-' || g_ascii_isalpha(word[1]));
}

static void set_defaults(Options *options, CommandBit command)
{
    options->arguments = g_ptr_array_new();
    options->theories = g_ptr_array_new();
    options->files = g_ptr_array_new();
    for (const Option *option = table; option < TABLE_END; option++)
        if (option->preset && option->commands & command)
            set_value(options, option, option->preset, NULL);
    options->limits.max_memory = memory_default_bound();
    options->verify = command != FOR_THEORIES && g_strcmp0(g_getenv("LGG_VERIFY"), "1") == 0;
}

gboolean options_parse(Options *options, CommandBit command, char *const *words, GError **error)
{
    set_defaults(options, command);
    for (gboolean ended = FALSE; *words; words++) {
        if (ended || !is_option(*words))
            g_ptr_array_add(options->arguments, *words);
        else if (g_str_equal(*words, "--"))
            ended = TRUE;
        else if (!parse_option(options, command, &words, error))
            return FALSE;
    }
    return TRUE;
}

void options_take_files(Options *options)
{
    g_ptr_array_extend(options->files, options->arguments, NULL, NULL);
    g_ptr_array_set_size(options->arguments, 0);
}

void options_clear(Options *options)
{
    g_clear_pointer(&options->arguments, g_ptr_array_unref);
    g_clear_pointer(&options->theories, g_ptr_array_unref);
    g_clear_pointer(&options->files, g_ptr_array_unref);
}

void options_describe(CommandBit command, GString *out)
{
    for (const Option *option = table; option < TABLE_END; option++) {
        if (!(option->commands & command))
            continue;
        gsize start = out->len;
        if (*option->letter)
            g_string_append_printf(out, "  -%s, --%s", option->letter, option->name);
        else
            g_string_append_printf(out, "      --%s", option->name);
        if (option->placeholder)
            g_string_append_printf(out, " %s", option->placeholder);
        g_string_append_printf(out, "%*s%s", HELP_COLUMN - (int)(out->len - start), "",
                               option->help);
        if (option->preset)
            g_string_append_printf(out, " (default: %s)", option->preset);
        g_string_append_c(out, '\n');
    }
}
