#include "format.h"

gboolean usage_error(GError **error, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    g_autofree char *message = g_strdup_vprintf(format, args);
    va_end(args);
    g_set_error_literal(error, LGG_ERROR, LGG_ERROR_USAGE, message);
    return FALSE;
}

void format_warn(const FormatContext *context, const char *format, ...)
{
    if (!context->warnings)
        return;
    va_list args;
    va_start(args, format);
    g_ptr_array_add(context->warnings, g_strdup_vprintf(format, args));
    va_end(args);
}

const char *stop_reason(LggStop stop)
{
    switch (stop) {
    case LGG_STOP_TIMEOUT:
        return "out of time (--timeout)";
    case LGG_STOP_MEMORY:
        return "out of memory (--max-memory)";
    case LGG_STOP_CANCELLED:
        return "interrupted";
    default:
        return NULL;
    }
}

static gboolean limit_error(const Budget *budget, GError **error)
{
    g_set_error_literal(error, LGG_ERROR, LGG_ERROR_LIMIT, stop_reason(budget->stop));
    return FALSE;
}

gboolean format_spend(const FormatContext *context, gsize steps, GError **error)
{
    Budget *budget = context->budget;
    return !budget || budget_spend(budget, steps) || limit_error(budget, error);
}

gboolean format_poll(const FormatContext *context, GError **error)
{
    Budget *budget = context->budget;
    return !budget || budget_poll(budget) || limit_error(budget, error);
}
