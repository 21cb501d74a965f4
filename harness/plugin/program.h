/* Algorithms and problems in programs that speak the protocol of docs/plugin-protocol.md. */
#ifndef OA_PROGRAM_H
#define OA_PROGRAM_H

#include "engine/problem.h"
#include "harness/plugin/channel.h"

/* Starts the program, and puts the greeting and the parameters into `outgoing`. */
bool oa_start_plugin(oa_channel *channel, const char *path, const oa_params *params,
                     oa_error *error);

oa_algorithm oa_program_algorithm(oa_arena *arena, oa_spec spec);
oa_problem *oa_program_problem(oa_arena *arena, oa_spec spec);

#endif
