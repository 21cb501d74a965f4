/* Joins a run's trace and milestones, and reads them by evaluation or by target. */
#include "harness/store/curve.h"

oa_curve oa_run_curve(oa_arena *arena, const oa_result *run)
{
    oa_trace_point *points =
        OA_NEW(arena, oa_trace_point, run->trace_length + run->milestone_count);
    size_t count = 0;

    for (size_t t = 0, m = 0; t < run->trace_length || m < run->milestone_count;) {
        const double traced = t < run->trace_length ? run->trace[t].evals : INFINITY;
        const bool from_trace = m == run->milestone_count ||
                                (t < run->trace_length && traced <= run->milestones[m].evals);
        m += from_trace && m < run->milestone_count && traced == run->milestones[m].evals;
        points[count++] = from_trace ? run->trace[t++] : run->milestones[m++];
    }
    return (oa_curve){points, count};
}

double oa_best_after(oa_curve curve, double evals)
{
    size_t low = 0, high = curve.count; /* the points before `low` have been passed */
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (curve.points[middle].evals <= evals)
            low = middle + 1;
        else
            high = middle;
    }
    return low > 0 && curve.points[low - 1].violation == 0 ? curve.points[low - 1].value : INFINITY;
}

double oa_first_hit(oa_curve curve, double optimum, double target)
{
    for (const oa_trace_point *at = curve.points; at < curve.points + curve.count; at++)
        if (at->violation == 0 && at->value - optimum <= target)
            return at->evals;
    return INFINITY;
}
