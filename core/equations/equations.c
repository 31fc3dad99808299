#include "equations.h"

gboolean theory_add_equations(G_GNUC_UNUSED LggTheory *theory, G_GNUC_UNUSED Equation *equations,
                              gsize n, GError **error)
{
    if (n > 0)
        g_set_error_literal(error, LGG_ERROR, LGG_ERROR_UNSUPPORTED, "equations are not laws yet");
    return n == 0;
}
