/* Repairs points, and folds a score into one number. */
#include "harness/plugin/plain_gate.h"

#include <float.h>

#include "support/hash.h"

/* Infeasible points lie above this. It is low because many programs start their best value at 1e10
 * or 1e20; the fourth root keeps small violations apart at this height, and large ones low. */
static const double infeasible_level = 1e9;

/* Infinity would turn sums and differences into NaN. */
static const double highest = 1e300;

double oa_one_number(const oa_job *job, oa_score score)
{
    const double knee = infeasible_level / 2;
    const bool is_penalty = job->handling.kind == OA_PENALTY || job->handling.kind == OA_LINEAR;
    if (!(score.cost < INFINITY))
        return highest;
    if (is_penalty || oa_constraint_count(job->problem) == 0)
        return fmin(score.cost, highest);
    if (score.unmet > 0)
        return infeasible_level * (1 + sqrt(sqrt(score.unmet)));
    return score.cost <= knee ? score.cost : knee * (2 - sqrt(sqrt(knee / score.cost)));
}

oa_plain_gate oa_plain_gate_new(oa_run *run, bool scaled)
{
    return (oa_plain_gate){oa_population_new(run, OA_CHUNK), scaled, oa_gate_of(run)->job->seed};
}

/* Returns how far the point was moved, in widths of the box. A coordinate that is no number is
 * drawn anew, since any fixed place could be the optimum. */
static double repair(const oa_run *run, oa_plain_gate *plain, const double *from, size_t step,
                     double *to)
{
    const double *lower = oa_coords(run->lower), *upper = oa_coords(run->upper);
    double moved = 0;
    for (size_t j = 0; j < run->dim; j++) {
        const double low = plain->scaled ? -OA_SCALED_BOUND : lower[j];
        const double high = plain->scaled ? OA_SCALED_BOUND : upper[j];
        double x = from[j * step];
        if (!(x >= low && x <= high)) {
            const double share = fmax(low - x, x - high) / (high - low);
            moved += isfinite(share) ? fmax(share, DBL_MIN) : 1;
            x = x < low    ? low
                : x > high ? high
                           : low + oa_split_mix_uniform(&plain->repair_stream) * (high - low);
        }
        if (plain->scaled)
            x = lower[j] + (x - low) / (high - low) * (upper[j] - lower[j]);
        to[j] = x < upper[j] ? x : upper[j];
    }
    return moved;
}

/* With the value of the nearest point alone, all outside the box would be a plateau, on which a
 * method that knows no bounds gets lost. */
static oa_score worsened(oa_score score, double moved)
{
    if (score.unmet > 0)
        score.unmet *= 1 + moved;
    else
        score.cost += moved * (1 + fabs(score.cost));
    return score;
}

void oa_plain_evaluate(oa_run *run, oa_plain_gate *plain, oa_plain_points points, double *values)
{
    oa_gate *gate = oa_gate_of(run);
    for (size_t first = 0; first < points.count && !run->stopped; first += OA_CHUNK) {
        const size_t left = points.count - first, before = run->spent.evals;
        const oa_population chunk = oa_slice(plain->points, 0, left < OA_CHUNK ? left : OA_CHUNK);
        double moved[OA_CHUNK];

        for (size_t i = 0; i < chunk.size; i++)
            moved[i] = repair(run, plain, points.numbers + (first + i) * points.point_step,
                              points.coordinate_step, oa_coords(oa_row(&chunk, i)));
        oa_evaluate(run, &chunk);
        for (size_t i = 0; i < chunk.size; i++) {
            gate->result.repaired += moved[i] > 0 && before + i < run->spent.evals;
            values[first + i] = oa_one_number(
                gate->job, moved[i] > 0 ? worsened(chunk.scores[i], moved[i]) : chunk.scores[i]);
        }
    }
}
