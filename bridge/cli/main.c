/* The lgg command: chooses a command, runs it, and turns its outcome into an exit status. */
#include "command.h"
#include "formats/formats.h"
#include "guard.h"
#include "memory.h"

#include <signal.h>
#include <stdio.h>

typedef struct {
    const char *name;
    CommandBit bit;
    gboolean (*run)(Invocation *run, GError **error);
    const char *summary;
    const char *usage;   /* one form to a line, after the name and the options */
    const char *details; /* for its own help */
} Command;

static const Command commands[] = {
    {"generalize", FOR_GENERALIZE, command_generalize,
     "print the least general generalizations of terms",
     "TERM TERM...\n-f FILE [--pick ITEM,ITEM...]\n-f FILE TERM TERM...",
     "Prints the least general terms of which every input is an instance, one to a\n"
     "line. The inputs are the TERMs, else the picked items of FILE, else all of them.\n"
     "With --closest, prints only the one that leaves least to say about the inputs.\n"
     "\nExamples:\n"
     "  lgg generalize 'f(a,g(a))' 'f(b,g(b))'\n"
     "  lgg generalize --closest -t 'ac(+),ac(*)' 'a*a + 2*b' 'y*2 + x*x'\n"
     "  lgg generalize -t 'absorb(*,0)' -t 'comm(*)' 0 'a * b'\n"
     "  lgg generalize -f system.ari --pick 7,10 -s\n"},
    {"match", FOR_MATCH, command_match, "tell whether a pattern is more general than a term",
     "PATTERN TERM\n-f FILE --pick N,N",
     "Prints the substitutions that make PATTERN equal to TERM, one to a line.\n"
     "The exit status is 1 if there is none.\n"
     "\nExample:\n"
     "  lgg match -t 'comm(f)' 'f(X,Y)' 'f(a,b)'\n"},
    {"mine", FOR_MINE, command_mine, "find the patterns that repeat in files", "FILE...",
     "Prints the patterns that make the items of the FILEs smallest, what each saves,\n"
     "and where it is used. --to takes text, term, html, json, sexp or xml.\n"
     "\nExamples:\n"
     "  lgg mine rules/*.ari\n"
     "  lgg mine -t 'ac(+)' -n 5 -o patterns.html sums.txt\n"},
    {"solve", FOR_SOLVE, command_solve, "answer a stream of problems in the exchange format",
     "[FILE]",
     "Reads problems as S-expressions or XML from FILE, or standard input, and answers\n"
     "each on one line, in order. A bad problem gets an error, and the stream goes on.\n"
     "\nExample:\n"
     "  echo '(problem (theory (absorb f e)) (terms e (f a b)))' | lgg solve\n"},
    {"convert", FOR_CONVERT, command_convert, "rewrite a file in another format",
     "--to FORMAT [-o OUT] [FILE]",
     "Reads FILE, or standard input, and writes it in another format. Without --to,\n"
     "the extension of OUT tells the format.\n"
     "\nExample:\n"
     "  lgg convert --to ari system.xml\n"},
    {"list", FOR_LIST, command_list, "number a file's items, and show its theory", "FILE...",
     "Prints the terms, rules or formulas of FILE with the numbers that --pick takes,\n"
     "then the laws that hold in it.\n"},
    {"theories", FOR_THEORIES, command_theories, "show the plugins and what each declares", "",
     "Prints each plugin with the declarations that it adds to -t, and its algorithms.\n"
     "Plugins are the installed ones, and those in the folders on LGG_PLUGIN_PATH.\n"},
};

#define COMMANDS_END (commands + G_N_ELEMENTS(commands))

static void describe_program(GString *out)
{
    g_string_append(out,
                    "Usage: lgg COMMAND [OPTIONS] [ARGUMENTS]\n\n"
                    "Finds what terms have in common: their least general generalizations,\n"
                    "modulo laws such as associativity and commutativity, or your own equations.\n"
                    "\nCommands:\n");
    for (const Command *command = commands; command < COMMANDS_END; command++)
        g_string_append_printf(out, "  %-12s%s\n", command->name, command->summary);
    g_string_append(out, "\nFormats:\n");
    formats_describe(out);
    g_string_append(out,
                    "\nExample:\n"
                    "  lgg generalize --closest -t 'ac(+),ac(*)' 'a*a + 2*b' 'y*2 + x*x'\n"
                    "\nExit status: 0 answered, 1 no match, 2 bad input, 3 out of "
                    "time or memory.\nSee 'lgg COMMAND --help', 'lgg --version' and 'man lgg'.\n");
}

static void describe_command(const Command *command, GString *out)
{
    const char *lead = "Usage:";
    const char *form = command->usage;
    do {
        int length = (int)strcspn(form, "\n");
        g_string_append_printf(out, "%6s lgg %s [OPTIONS]%s%.*s\n", lead, command->name,
                               length ? " " : "", length, form);
        lead = "";
        form += length;
    } while (*form++);
    g_string_append_printf(out, "\n%s\nOptions:\n", command->details);
    options_describe(command->bit, out);
}

static const Command *find_command(const char *name, GError **error)
{
    for (const Command *command = commands; command < COMMANDS_END; command++)
        if (g_str_equal(command->name, name))
            return command;
    usage_error(error, "unknown command '%s'; see 'lgg --help'", name);
    return NULL;
}

static gboolean run_command(const Command *command, Options *options, Output *output,
                            Status *status, GError **error)
{
    /* Its registry is never freed, since unloading the plugins would lengthen a short run. */
    static Invocation run;
    run = (Invocation){.options = options, .output = output};
    memory_map_large_blocks();
    memory_exit_when_exhausted(output, STATUS_LIMIT);
    guard_begin(output);
    gboolean done = command->run(&run, error);
    invocation_warn(&run);
    done = done && output_commit(output, error);
    guard_end();
    lgg_input_free(run.input);
    *status = run.status;
    return done;
}

static gboolean is_help(const char *word)
{
    return g_str_equal(word, "--help") || g_str_equal(word, "-h") || g_str_equal(word, "help");
}

static gboolean run_words(char *const *words, Status *status, GError **error)
{
    g_auto(Options) options = {0};
    const Command *command = NULL;
    gboolean help = is_help(words[0]);
    gboolean version = g_str_equal(words[0], "--version") || g_str_equal(words[0], "-V");
    words += help ? 1 : 0;
    if (!version && *words) {
        command = find_command(*words, error);
        if (!command)
            return FALSE;
        if (!options_parse(&options, command->bit, words + 1, error)) {
            GError *cause = g_steal_pointer(error);
            usage_error(error, "%s; see 'lgg %s --help'", cause->message, command->name);
            g_error_free(cause);
            return FALSE;
        }
    }
    help |= options.help;
    g_autoptr(Output) output = output_new(help ? NULL : options.output, error);
    if (!output)
        return FALSE;
    if (version)
        g_string_append(output->text, PACKAGE_STRING "\n");
    else if (!command)
        describe_program(output->text);
    else if (help)
        describe_command(command, output->text);
    else
        return run_command(command, &options, output, status, error);
    return output_commit(output, error);
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        g_autoptr(GString) help = g_string_new(NULL);
        describe_program(help);
        fputs(help->str, stderr);
        return STATUS_BAD;
    }
    /* A closed pipe or a file too large is then a failed write, reported like any other. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    g_autoptr(GError) error = NULL;
    Status status = STATUS_ANSWERED;
    gboolean done = run_words(argv + 1, &status, &error);
    if (guard_signal() && status < STATUS_SIGNAL)
        guard_die_of(guard_signal()); /* it came when there was nothing to keep */
    if (done)
        return (int)status;
    fprintf(stderr, "lgg: %s\n", error->message);
    return g_error_matches(error, LGG_ERROR, LGG_ERROR_LIMIT) ? STATUS_LIMIT : STATUS_BAD;
}
