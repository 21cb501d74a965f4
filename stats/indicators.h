/* How good a front is. Objectives are minimised. */
#ifndef OA_INDICATORS_H
#define OA_INDICATORS_H

#include <stddef.h>

/* `count` points of `objectives` numbers, each `stride` doubles after the last. */
typedef struct {
    const double *points;
    size_t count, objectives, stride;
} oa_front;

static inline const double *oa_front_point(oa_front front, size_t i)
{
    return front.points + i * front.stride;
}

/* The mean distance from a point of the true front to the nearest found one; infinite if none was
 * found. IGD+ counts only the objectives in which the found point is worse. */
double oa_igd(oa_front found, oa_front truth);
double oa_igd_plus(oa_front found, oa_front truth);

/* The volume that the front dominates up to `reference`, exactly up to OA_MOST_EXACT objectives.
 * Beyond, it is estimated from OA_VOLUME_SAMPLES uniform points with a fixed seed. */
enum { OA_MOST_EXACT = 5, OA_VOLUME_SAMPLES = 100000 };
double oa_hypervolume(oa_front found, const double *reference);

/* That estimate, for any number of objectives. */
double oa_sampled_hypervolume(oa_front found, const double *reference);

/* The two formulas behind the Golden Eagle paper's "IGD". Its Eq. 13, sqrt(sum d^2) / n over the n
 * nearest distances, shrinks as the true front is sampled more finely. */
double oa_root_sum_square_distance(oa_front found, oa_front truth);

/* sqrt(sum d / n) over all pairs of a true and a found point, which gives that paper's Table 12.
 * It grows with the size and the spread of the found front, so it ranks nothing. */
double oa_all_pairs_distance(oa_front found, oa_front truth);

#endif
