/* Compares a point with all members of a population at once, on lanes. */
#ifndef OA_ENGINE_DOMINANCE_H
#define OA_ENGINE_DOMINANCE_H

#include "engine/transpose.h"
#include "optarena.h"

typedef enum { OA_NO_HIGHER, OA_LOWER, OA_NO_LOWER, OA_HIGHER } oa_bound;

#define OA_WITHIN(bound, value, limit)             \
    ((bound) == OA_NO_HIGHER  ? (value) <= (limit) \
     : (bound) == OA_LOWER    ? (value) < (limit)  \
     : (bound) == OA_NO_LOWER ? (value) >= (limit) \
                              : (value) > (limit))

/* The objectives of OA_WIDTH members fill `objectives` vectors, which meet the point's repeated. A
 * member then counts if it has a run of that many bits. */
OA_INLINE size_t oa_count_on_lanes(const double *f, size_t size, size_t objectives,
                                   const double *point, oa_bound bound)
{
    oa_vec repeated[OA_LANES];
    uint64_t firsts = 0;
    size_t count = 0;
#pragma GCC unroll 3
    for (size_t v = 0; v < objectives; v++) {
        oa_vec lanes = {0};
#pragma GCC unroll 8
        for (size_t lane = 0; lane < OA_WIDTH; lane++)
            lanes[lane] = point[(v * OA_WIDTH + lane) % objectives];
        repeated[v] = lanes;
    }
#pragma GCC unroll 8
    for (size_t lane = 0; lane < OA_WIDTH; lane++)
        firsts |= (uint64_t)1 << lane * objectives;

    for (size_t i = 0; i < size; i += OA_WIDTH) {
        const size_t start = i + OA_WIDTH <= size ? i : size - OA_WIDTH; /* the last overlap */
        uint64_t bits = 0, whole = firsts << (i - start) * objectives & firsts;
#pragma GCC unroll 3
        for (size_t v = 0; v < objectives; v++) {
            const oa_vec values = oa_load(f + start * objectives + v * OA_WIDTH);
            bits |= (uint64_t)oa_lane_bits(OA_WITHIN(bound, values, repeated[v])) << v * OA_WIDTH;
        }
#pragma GCC unroll 3
        for (size_t m = 0; m < objectives; m++)
            whole &= bits >> m;
        count += OA_WIDTH == 2 ? (whole & 1) + (whole > 1) : (size_t)__builtin_popcountll(whole);
    }
    return count;
}

/* How many members keep to the bound in every objective, beside `point`. Violations do not count.
 */
OA_INLINE size_t oa_count_within(const oa_population *members, const double *point, oa_bound bound)
{
    const size_t size = members->size, objectives = members->objectives;
    size_t count = 0;
    if (size >= OA_WIDTH && objectives <= OA_LANES)
        return objectives == 2   ? oa_count_on_lanes(members->f, size, 2, point, bound)
               : objectives == 3 ? oa_count_on_lanes(members->f, size, 3, point, bound)
                                 : oa_count_on_lanes(members->f, size, objectives, point, bound);
    for (size_t i = 0; i < size; i++) {
        size_t m = 0;
        while (m < objectives && OA_WITHIN(bound, oa_objectives(members, i)[m], point[m]))
            m++;
        count += m == objectives;
    }
    return count;
}

#endif
