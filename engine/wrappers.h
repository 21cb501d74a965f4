/* Parameters that any problem takes, and that wrap it in another problem. */
#ifndef OA_WRAPPERS_H
#define OA_WRAPPERS_H

#include "engine/problem.h"

extern const oa_param oa_wrapper_params[];

/* Moves the wrappers' settings out of `spec`, but for names that `declared` has itself. */
oa_spec oa_take_wrapper_settings(oa_arena *arena, const oa_param *declared, oa_spec *spec);

/* Wraps a complete problem in place, and extends its id. */
bool oa_wrap_problem(oa_arena *arena, oa_problem *problem, oa_spec settings, oa_error *error);

#endif
