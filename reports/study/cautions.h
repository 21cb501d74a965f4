/* What a reader must know of how the algorithms spent their budgets, and of plug-ins. */
#ifndef OA_CAUTIONS_H
#define OA_CAUTIONS_H

#include "harness/store/results.h"

/* A paragraph each on unspent budgets, repaired points, and plug-ins whose runs do not repeat or
 * are all alike. */
oa_strings oa_cautions(oa_arena *arena, const oa_results *results, const oa_study *study);

/* A paragraph on how each existing file was called. */
oa_strings oa_call_descriptions(oa_arena *arena, const oa_results *results, const oa_study *study);

/* Whether repeating the command gives the same results, as far as that is known. */
const char *oa_repetition_text(oa_arena *arena, const oa_results *results);

#endif
