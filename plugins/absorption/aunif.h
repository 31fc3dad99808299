/* AUnif, the algorithm of Ayala-Rincón, Cerna, González Barragán and Kutsia, "Equational
 * Anti-Unification over Absorption Theories" (first version), rule for rule. */
#ifndef AUNIF_H
#define AUNIF_H

#include <lgg-plugin.h>

extern const LggAlgorithm aunif_algorithm;

#endif
