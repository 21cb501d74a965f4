/* Sends a session's job to the library in the interpreter, which makes the problem anew. */
#ifndef OA_SESSION_BYTES_H
#define OA_SESSION_BYTES_H

#include "harness/plugin/existing/session.h"

/* What trials are made on: a sphere off the centre. An uneven box has another range for each
 * variable, and none of them overlap. */
const oa_problem *oa_trial_problem(oa_arena *arena, size_t dim, bool uneven);

/* As one word; and the way back, which is false if the very same problem cannot be made. */
const char *oa_pack_session(oa_arena *arena, const oa_job *job, oa_session_terms terms);
bool oa_unpack_session(oa_arena *arena, const char *word, oa_job *job, oa_session_terms *terms);

const char *oa_to_hex(oa_arena *arena, const void *bytes, size_t length);
oa_text oa_from_hex(oa_arena *arena, const char *hex);

#endif
