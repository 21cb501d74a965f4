/* Processes that evaluate a problem's points side by side, and whose crash costs only a point. */
#ifndef OA_POINT_WORKERS_H
#define OA_POINT_WORKERS_H

#include "harness/plugin/journal.h"

typedef struct oa_point_workers oa_point_workers;

/* Each process starts when it is first needed, and again after a failure. */
oa_point_workers *oa_point_workers_new(oa_arena *arena, const oa_problem *problem, size_t count);

bool oa_has_idle_worker(const oa_point_workers *workers);

/* Gives the point to an idle worker. Its status says whether the objectives are wanted. */
bool oa_hand_out(oa_point_workers *workers, oa_paid_point *point, oa_error *error);

/* Waits for any point that was handed out; NULL if there is none. After a crash or the time limit,
 * its status is OA_CRASHED and `cause` says what happened. */
oa_paid_point *oa_collect(oa_point_workers *workers, oa_error *cause);

void oa_point_workers_end(oa_point_workers *workers);

#endif
