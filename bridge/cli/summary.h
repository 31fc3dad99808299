/* The one line that says how many solutions there are, how many were shown, and what holds. */
#ifndef LGG_SUMMARY_H
#define LGG_SUMMARY_H

#include "watch.h"

/* For a search that has stopped; release it with g_free(). */
char *search_summary(const LggSearch *search, const Watch *watch);

#endif
