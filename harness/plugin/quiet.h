/* Keeps what a plug-in prints out of our standard output, when it runs in this process. */
#ifndef OA_QUIET_H
#define OA_QUIET_H

#include "engine/problem.h"

/* Standard output goes to standard error until the result is given back. */
int oa_divert_output(void);
void oa_restore_output(int saved);

/* A record that does the same, but quietly, and within the time limit outside a run too. */
oa_problem *oa_quiet_problem(oa_arena *arena, const oa_problem *record);

#endif
