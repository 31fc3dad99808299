#include "format.h"

void format_warn(const FormatContext *context, const char *format, ...)
{
    if (!context->warnings)
        return;
    va_list args;
    va_start(args, format);
    g_ptr_array_add(context->warnings, g_strdup_vprintf(format, args));
    va_end(args);
}
