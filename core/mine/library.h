/* A library, as the rest of lgg sees it. Start here to read this folder:
 *
 *     library    the public functions; publish.c names the patterns, and expand.c checks them
 *     miner      which patterns to add and to exchange
 *     tidy       what a library gives up in order to read better
 *     edition    adding a pattern to a library, and taking one out
 *     finder     the best next pattern: passes and threads
 *     descent    the branch and bound that they run
 *     uses       which matches of a pattern can be used together
 *     matches    matching modulo the theory, one step at a time; extension.h names its parts
 *     sketch     a pattern as steps
 *     corpus     the terms, with their sizes and counts */
#ifndef LGG_MINE_LIBRARY_H
#define LGG_MINE_LIBRARY_H

#include "core/lgg-mine.h"
#include "miner.h"

typedef struct {
    LggTerm head, body;
    guint64 uses, saving;
} Pattern;

struct LggLibrary {
    LggTheory *theory;
    MinerOptions options;
    LggNumbers numbers;
    double timeout;
    Budget budget;
    Handles items; /* once mining has begun, normal and with bound variables named alike */

    VECTOR(Pattern) patterns;
    Handles rewritten; /* by item; while mining, LGG_NO_TERM for those of the edition */
    guint64 size_before, size_after;
    HandleMap numbers_by_symbol; /* by a pattern's symbol: its number from 1 */
    Handles expanded;            /* by pattern: its body without patterns; made on demand */
};

/* Fills the library's patterns and rewritten items from the finished edition. */
void library_publish(LggLibrary *library, Corpus *corpus, const Edition *edition);

#endif
