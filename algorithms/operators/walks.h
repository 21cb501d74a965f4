/* Where a random walk stands within its own range, in a time that does not depend on its length.
 *
 * Seen from step t of T, the past and the future are independent walks of t and T - t steps, and
 * only how far each rises and drops matters. These extremes scale with the root of the length, so
 * one stock of walks serves for every t and T. */
#ifndef OA_WALKS_H
#define OA_WALKS_H

#include "optarena.h"

enum { OA_WALKS = 256, OA_WALK_STEPS = 256, OA_PLACES = 2 * OA_WALKS };

typedef struct {
    double rise[OA_WALKS], drop[OA_WALKS];
    double places[OA_PLACES]; /* each as likely; 0 is a walk's lowest point and 1 its highest */
} oa_walks;

static inline oa_walks *oa_walks_new(oa_run *run)
{
    enum { TOSSES = 32 }; /* from one random number */
    oa_walks *walks = oa_alloc(run, 1, sizeof *walks);

    for (size_t k = 0; k < OA_WALKS; k++) {
        int height = 0, highest = 0, lowest = 0;
        uint32_t coins = 0;
        for (size_t step = 0; step < OA_WALK_STEPS; step++, coins >>= 1) {
            if (step % TOSSES == 0)
                coins = (uint32_t)(oa_uniform(run) * 0x1p32);
            height += 2 * (int)(coins & 1) - 1;
            highest = height > highest ? height : highest;
            lowest = height < lowest ? height : lowest;
        }
        walks->rise[k] = highest;
        walks->drop[k] = -lowest;
    }
    return walks;
}

/* Pairs pasts with futures afresh, for t / T = `progress`. Mirror images keep the places fair. */
static inline void oa_walks_advance(oa_run *run, oa_walks *walks, double progress)
{
    const double past = sqrt(progress), future = sqrt(1 - progress);
    const size_t shift = oa_other(run, OA_WALKS, 0);

    for (size_t k = 0; k < OA_WALKS; k++) {
        const size_t next = (k + shift) % OA_WALKS;
        const double rose = past * walks->rise[k], rises = future * walks->rise[next];
        const double dropped = past * walks->drop[k], drops = future * walks->drop[next];
        const double above = rose > rises ? rose : rises, below = dropped > drops ? dropped : drops;
        walks->places[k] = below / (above + below);
        walks->places[OA_WALKS + k] = 1 - walks->places[k];
    }
}

/* The place of another walk in each coordinate. */
OA_INLINE void oa_walk_places(oa_run *run, const oa_walks *walks, oa_vec *row)
{
    const double *r = oa_coords(oa_uniform_row(run));
    for (size_t j = 0; j < run->dim; j++)
        oa_coords(row)[j] = walks->places[(int)(r[j] * OA_PLACES)];
}

#endif
