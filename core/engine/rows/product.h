/* Solves the independent parts of a problem apart, and combines their sets.
 *
 * The skeleton is the top of a pattern that all members share. Its holes fall into parts, which can
 * share no variable (parts.h).
 *
 * In:   a problem in which no law collapses, and the method for its parts.
 * Out:  the skeleton with one solution of each part, in every combination. The claims are those
 * that hold of all parts, and the count is the product of theirs.
 *
 * If the skeleton g(X1,X2) has two parts with 2 and 3 members, the problem has 6, and is counted
 * after 2 + 3 solutions were found. A problem that does not come apart goes to the method whole. */
#ifndef LGG_PRODUCT_H
#define LGG_PRODUCT_H

#include "stream.h"

Stream *product_stream(const Problem *problem, Method open);

#endif
