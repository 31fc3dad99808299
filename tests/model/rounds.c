#include "rounds.h"

#include "tests/support/test.h"

enum {
    MAX_REPORTS = 8
};

static void append_tree(GString *text, const Model *model, const Tree *tree)
{
    g_autofree char *written = tree_to_string(model, tree);
    g_string_append(text, written);
}

static void append_profile(GString *text, const Operator *op, TreeSort arg, TreeSort result)
{
    g_string_append_printf(text, " op %s :", op->name);
    for (guint i = 0; i < op->arity; i++)
        g_string_append_printf(text, " %s", model_sort_names[arg]);
    g_string_append_printf(text, " -> %s .", model_sort_names[result]);
}

static void append_module(GString *text, const Model *model)
{
    g_string_append(text, " --from maude -f - <<< 'fmod M is sorts A B C D Top ."
                          " subsorts A B < C D < Top .");
    for (const Operator *op = model->operators; op < model->operators + model->n_operators; op++) {
        if (g_ascii_isupper(op->name[0]))
            continue;
        append_profile(text, op, SORT_TOP, op->sort);
        if (op->narrow != op->sort)
            append_profile(text, op, op->narrow, op->narrow);
    }
    g_string_append(text, " endfm'");
}

static void append_command(GString *text, const Trial *trial)
{
    const Model *model = trial->model;
    g_string_append(text, "lgg generalize");
    for (const TreeLaw *law = model->laws; law < model->laws + model->n_laws; law++) {
        g_string_append_printf(text, " -t '%s(%s", model_law_names[law->kind], law->op->name);
        if (law->operand)
            append_tree(g_string_append_c(text, ','), model, law->operand);
        g_string_append(text, ")'");
    }
    for (const Operator *op = model->operators; op < model->operators + model->n_operators; op++) {
        for (guint i = 0; i < op->arity; i++) {
            if (!(op->strict >> i & 1))
                continue;
            const char *args[] = {"P", "Q", "R", NULL};
            args[i] = op->absorber->op->name;
            args[op->arity] = NULL;
            g_autofree char *joined = g_strjoinv(",", (char **)args);
            g_string_append_printf(text, " -t '%s(%s) = %s'", op->name, joined, args[i]);
        }
    }
    if (trial->family->algorithm)
        g_string_append_printf(text, " --algorithm %s", trial->family->algorithm);
    g_string_append_printf(text, "%s%s -n %u", trial->linear ? " --linear" : "",
                           trial->best ? " --best" : "", trial->limit);
    if (trial->max_size)
        g_string_append_printf(text, " --max-size %u", trial->max_size);
    for (guint i = 0; i < trial->n_inputs; i++) {
        append_tree(g_string_append(text, " '"), model, trial->written[i]);
        g_string_append_c(text, '\'');
    }
    if (model->sorted)
        append_module(text, model);
}

gboolean trial_fail(Trial *trial, const char *format, ...)
{
    GString *text = trial->fault;
    if (text->len > 0)
        return FALSE;
    va_list arguments;
    va_start(arguments, format);
    for (const char *at = format; *at; at++) {
        if (*at != '%')
            g_string_append_c(text, *at);
        else if (*++at == 't')
            append_tree(text, trial->model, va_arg(arguments, const Tree *));
        else if (*at == 's')
            g_string_append(text, va_arg(arguments, const char *));
        else
            g_string_append_printf(text, "%u", va_arg(arguments, guint));
    }
    va_end(arguments);
    append_command(g_string_append(text, "\n    "), trial);
    return FALSE;
}

void trial_announce(const Trial *trial)
{
    if (!g_getenv("LGG_MODEL_VERBOSE"))
        return;
    g_autoptr(GString) text = g_string_new(NULL);
    append_command(text, trial);
    g_printerr("%s\n", text->str);
}

void model_run_rounds(const Family *family, guint default_rounds, void (*property)(Trial *trial))
{
    const char *only = g_getenv("LGG_MODEL_FAMILY");
    if (only && !g_str_equal(only, family->name))
        return;
    guint n_rounds = test_setting("LGG_MODEL_ROUNDS", default_rounds);
    guint first_seed = test_setting("LGG_MODEL_SEED", 1);
    guint n_faults = 0, round = 0;
    for (; round < n_rounds && n_faults < MAX_REPORTS; round++) {
        Trial trial;
        trial_init(&trial, family, first_seed + round);
        property(&trial);
        if (trial.fault->len > 0) {
            g_printerr("%s, seed %u: %s\n", family->name, first_seed + round, trial.fault->str);
            n_faults++;
        }
        trial_clear(&trial);
    }
    ck_assert_msg(n_faults == 0, "%s: %u of %u problems failed; see the log", family->name,
                  n_faults, round);
}
