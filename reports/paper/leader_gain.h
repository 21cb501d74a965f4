/* What a colony's leaders gain by their own search, as in Cassell's Figure 17. */
#ifndef OA_LEADER_GAIN_H
#define OA_LEADER_GAIN_H

#include "reports/paper/kind.h"

/* The mean over the runs, which are repeated, of the summed percentages by which the leaders'
 * trials improve on them. The trials are an iteration's first batch, for the best shown members in
 * order. `gain` stays as it is if the runs cannot be repeated. */
bool oa_leader_gain(const oa_context *context, oa_cell cell, double *gain, oa_error *error);

#endif
