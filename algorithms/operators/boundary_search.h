/* FEPSO's flight, which ends before any constraint that was met is violated.
 * Hasanoğlu (2019), section 3.5. */
#ifndef OA_BOUNDARY_SEARCH_H
#define OA_BOUNDARY_SEARCH_H

#include <string.h>

#include "engine/problem.h"

/* A point, the design that it decodes to, and that design's constraint values, padded with 0. */
typedef struct {
    oa_vec *x, *design, *g;
} oa_edge;

typedef struct {
    oa_edge inside, outside, trial;
    double tolerance;
} oa_boundary_search;

typedef struct {
    const oa_edge *edge;
    bool stuck, new_design;
} oa_flight_end;

OA_INLINE size_t oa_constraint_blocks(const oa_run *run)
{
    return oa_stride(run->constraints) / OA_WIDTH;
}

static inline oa_boundary_search oa_boundary_search_new(oa_run *run, double tolerance)
{
    oa_edge edges[3];
    for (size_t e = 0; e < 3; e++) {
        edges[e].x = oa_row_new(run);
        edges[e].design = oa_row_new(run);
        edges[e].g = oa_alloc(run, oa_constraint_blocks(run), sizeof(oa_vec));
    }
    return (oa_boundary_search){edges[0], edges[1], edges[2], tolerance};
}

/* Eqs. 3.34 to 3.37: how much of the step fits into the box. */
static inline double oa_share_within_box(const oa_run *run, const oa_vec *x, const oa_vec *step)
{
    oa_vec shares = oa_all(1);
    for (size_t b = 0; b < oa_blocks(run); b++) {
        const oa_vec moved = x[b] + step[b], wall = oa_clamped(run, b, moved);
        shares = oa_select((moved != wall) & oa_used(run, b),
                           oa_min((wall - x[b]) / step[b], shares), shares);
    }
    return oa_least_lane(shares);
}

static inline void oa_decode_edge(const oa_run *run, const oa_edge *edge)
{
    oa_row_copy(run, edge->design, edge->x);
    oa_snap(run, edge->design);
}

/* Evaluates the trial unless an edge has its design, and makes it the edge on its side. */
static inline bool oa_try_point(oa_run *run, oa_boundary_search *search, const oa_vec *start_g,
                                bool has_outside)
{
    const oa_edge trial = search->trial;
    const size_t bytes = oa_constraint_blocks(run) * sizeof *trial.g;
    oa_mask broken = {0};

    oa_decode_edge(run, &trial);
    if (oa_rows_equal(run, trial.design, search->inside.design))
        memcpy(trial.g, search->inside.g, bytes);
    else if (has_outside && oa_rows_equal(run, trial.design, search->outside.design))
        memcpy(trial.g, search->outside.g, bytes);
    else
        oa_evaluate_constraints(run, trial.design, oa_coords(trial.g));
    for (size_t k = 0; k < oa_constraint_blocks(run); k++) /* Eq. 3.44 */
        broken |= (start_g[k] <= 0) & (trial.g[k] > 0);

    const bool crossed = oa_any(broken);
    oa_edge *replaced = crossed ? &search->outside : &search->inside;
    search->trial = *replaced;
    *replaced = trial;
    return crossed;
}

/* Eqs. 3.40 and 3.42: how far from the inside edge the first constraint would cross zero, were it
 * linear. That is 0 if one stands exactly at zero there. */
static inline double oa_share_to_boundary(const oa_run *run, const oa_boundary_search *search,
                                          const oa_vec *start_g)
{
    const oa_vec *inside = search->inside.g, *outside = search->outside.g;
    oa_vec shares = oa_all(1);
    for (size_t k = 0; k < oa_constraint_blocks(run); k++)
        shares = oa_min(oa_select((outside[k] > 0) & (start_g[k] <= 0),
                                  inside[k] / (inside[k] - outside[k]), oa_all(1)),
                        shares);
    return oa_least_lane(shares);
}

/* Section 3.5.2, by false position. */
static inline void oa_search_boundary(oa_run *run, oa_boundary_search *search,
                                      const oa_vec *start_g)
{
    for (bool far = true; far && oa_running(run);) {
        const double share = oa_share_to_boundary(run, search, start_g);
        const double nearer = share < 0.5 ? share : 1 - share;
        const oa_vec *inside = search->inside.x, *outside = search->outside.x;
        oa_mask beyond = {0};

        if (!(share > 0))
            return;
        for (size_t b = 0; b < oa_blocks(run); b++) {
            const oa_vec span = outside[b] - inside[b];
            search->trial.x[b] = oa_clamped(run, b, inside[b] + share * span);
            beyond |= (nearer * oa_abs(span) > search->tolerance * run->width[b]) & /* Eq. 3.47 */
                      (search->trial.x[b] != inside[b]) & (search->trial.x[b] != outside[b]) &
                      oa_used(run, b);
        }
        far = oa_any(beyond);
        oa_try_point(run, search, start_g, true);
    }
}

/* The end means nothing once the budget is spent. */
static inline oa_flight_end oa_fly_to_boundary(oa_run *run, oa_boundary_search *search,
                                               oa_edge start, const oa_vec *velocity)
{
    const double share = oa_share_within_box(run, start.x, velocity);

    oa_row_copy(run, search->inside.x, start.x);
    oa_row_copy(run, search->inside.design, start.design);
    memcpy(search->inside.g, start.g, oa_constraint_blocks(run) * sizeof *start.g);
    for (size_t b = 0; b < oa_blocks(run); b++)
        search->trial.x[b] = oa_clamped(run, b, start.x[b] + share * velocity[b]);

    const bool crossed = oa_try_point(run, search, start.g, false);
    if (crossed)
        oa_search_boundary(run, search, start.g);
    return (oa_flight_end){&search->inside, crossed || share < 1,
                           !oa_rows_equal(run, search->inside.design, start.design)};
}

#endif
