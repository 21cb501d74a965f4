/* A run's result or error as bytes, between two processes of one program. */
#ifndef OA_OUTCOME_BYTES_H
#define OA_OUTCOME_BYTES_H

#include "engine/job.h"

/* The error if `result` is NULL. */
oa_text oa_pack_outcome(oa_arena *arena, const oa_problem *problem, const oa_result *result,
                        const oa_error *error);

/* False, with the error that was packed or with one of its own. */
bool oa_unpack_outcome(oa_arena *arena, const oa_problem *problem, const char *bytes, size_t length,
                       oa_result *result, oa_error *error);

#endif
