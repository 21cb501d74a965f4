/* The moments of a run that the field's protocols ask about: the official checkpoints of the CEC
 * competitions, and the first hits of BBOB's targets. */
#ifndef OA_MILESTONES_H
#define OA_MILESTONES_H

#include "engine/job.h"

enum { OA_TARGETS = 51, OA_TARGETS_A_DECADE = 5, OA_MOST_CHECKPOINTS = 16 };

/* The error 10^(2 - j/5), from 100 down to 1e-8. */
double oa_target(size_t j);

typedef enum {
    OA_PERCENT_SCHEDULE, /* CEC 2014 and 2017: 1, 2, 3, 5, 10, 20, ..., 100 % of the budget */
    OA_POWER_SCHEDULE,   /* CEC 2022: the budget times dim^(j/5 - 3), for j = 0 to 15 */
    OA_SCHEDULES
} oa_schedule;

typedef struct {
    uint64_t evals[OA_MOST_CHECKPOINTS];
    size_t count;
} oa_checkpoints;

oa_checkpoints oa_official_checkpoints(oa_schedule schedule, uint64_t budget, size_t dim);

/* Picks a run's milestones from its improvements. */
typedef struct {
    oa_checkpoints checkpoints[OA_SCHEDULES];
    double optimum;      /* NAN if it is not known */
    size_t reached;      /* targets */
    double target;       /* the next one */
    uint64_t open_until; /* an improvement up to this evaluation replaces the last milestone */
} oa_milestone_keeper;

oa_milestone_keeper oa_milestone_keeper_new(const oa_job *job);
void oa_keep_milestone(oa_arena *arena, oa_milestone_keeper *keeper, oa_trace_point improvement,
                       oa_result *result);

#endif
