#include "strategy.h"

#include "best.h"
#include "table.h"

Stream *strategy_open(const Problem *problem, Goal goal)
{
    if (goal == GOAL_BEST)
        return best_stream(problem);
    return goal == GOAL_CLOSEST ? table_open_closest(problem) : table_open_set(problem);
}
