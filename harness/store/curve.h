/* A stored run's best value as a function of the evaluations. */
#ifndef OA_CURVE_H
#define OA_CURVE_H

#include "engine/job.h"

typedef struct {
    const oa_trace_point *points;
    size_t count;
} oa_curve;

/* The trace and the milestones together, of a run that was loaded with its arrays. */
oa_curve oa_run_curve(oa_arena *arena, const oa_result *run);

/* Whether the curve is exact at every target and official checkpoint. It is not for a run that was
 * imported, or stored before format 3. */
static inline bool oa_has_milestones(const oa_result *run)
{
    return run->milestone_count > 0 || (run->trace_length == 0 && !isfinite(run->best));
}

/* The best feasible value after that many evaluations; infinite if there was none. */
double oa_best_after(oa_curve curve, double evals);

/* The first evaluation with an error of at most `target`; infinite if there was none. */
double oa_first_hit(oa_curve curve, double optimum, double target);

#endif
