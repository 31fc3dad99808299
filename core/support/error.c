#include "core/lgg.h"

GQuark lgg_error_quark(void)
{
    return g_quark_from_static_string("lgg-error");
}
