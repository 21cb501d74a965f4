/* Shows an evaluated point, for `eval` and `solve`. */
#ifndef CLI_POINT_H
#define CLI_POINT_H

#include "cli/json.h"
#include "engine/problem.h"

/* Of the probe's last point: its f, g, h, violation and feasible, and the names of its stray
 * variables. */
json_t *cli_point_json(oa_arena *arena, const oa_probe *probe, double tolerance);

void cli_print_variables(oa_arena *arena, const oa_problem *problem, const double *x);

/* Its objectives, constraints, feasibility and distance from the best known. */
void cli_print_assessment(oa_arena *arena, const oa_probe *probe, double tolerance);

#endif
