/* SMT-LIB text to and from documents, for suites and the fuzz target. */
#ifndef LGG_TEST_SMTLIB_H
#define LGG_TEST_SMTLIB_H

#include "formats/smtlib/smtlib.h"

/* NULL on an error. */
Document *test_read_smtlib(LggStore *store, const char *text, gsize length, GError **error);
LggTerm test_read_smtlib_term(Document *document, const char *text, GError **error);
/* Release it with g_free(). */
char *test_write_smtlib(const Document *document, GError **error);

#endif
