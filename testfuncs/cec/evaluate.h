/* The machine that all CEC suites share. */
#ifndef OA_CEC_EVALUATE_H
#define OA_CEC_EVALUATE_H

#include "engine/problem.h"

/* The `setup` of a record whose `data` is an oa_cec_function. */
#define oa_cec_function_setup OA_PER_ISA(oa_cec_function_setup)
bool oa_cec_function_setup(oa_problem *problem, oa_params *params, oa_arena *arena,
                           oa_error *error);

#endif
