/* Where the installed plugins are, even if the whole installation was moved or staged. */
#ifndef LGG_PATHS_H
#define LGG_PATHS_H

/* An absolute folder, which need not exist; release it with g_free(). */
char *paths_plugins(void);

#endif
