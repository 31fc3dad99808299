/* Where lgg's installed files are, even if the whole installation was moved or staged. */
#ifndef LGG_PATHS_H
#define LGG_PATHS_H

/* Absolute folders, which need not exist; release them with g_free(). */
char *paths_plugins(void);
char *paths_data(void);

#endif
