/* Where tests find the source tree and what was built from it. */
#ifndef LGG_BUILD_TREE_H
#define LGG_BUILD_TREE_H

#include "core/lgg.h"

/* Paths from the top of either tree; release them with g_free(). */
char *test_source_path(const char *relative);
char *test_build_path(const char *relative);

/* A registry with the build tree's plugins, loaded once and kept until the process ends. */
const LggRegistry *test_registry(void);

#endif
