/* The move of a golden eagle. Mohammadi-Balani et al. (2021). */
#ifndef OA_EAGLE_H
#define OA_EAGLE_H

#include "optarena.h"

#define OA_EAGLE_PARAMS                                                             \
    OA_CHOICE("step", "run|printed", "as the authors' code ran it, or as printed"), \
        OA_REAL("pa", 0.5, 0, 10, "propensity to attack at the start"),             \
        OA_REAL("pa-end", 2, 0, 10, "the same at the end"),                         \
        OA_REAL("pc", 1, 0, 10, "propensity to cruise at the start"),               \
        OA_REAL("pc-end", 0.5, 0, 10, "the same at the end")

typedef struct {
    bool printed;
    double pa, pc;           /* in this iteration */
    oa_vec *attack, *cruise; /* working rows */
} oa_eagle;

static inline oa_eagle oa_eagle_new(oa_run *run)
{
    oa_vec *attack = oa_row_new(run), *cruise = oa_row_new(run);
    return (oa_eagle){oa_whole(run, "step") != 0, .attack = attack, .cruise = cruise};
}

/* Eq. 9 */
static inline void oa_eagle_schedule(oa_run *run, oa_eagle *eagle)
{
    const double t = oa_progress(run);
    eagle->pa = (1 - t) * oa_real(run, "pa") + t * oa_real(run, "pa-end");
    eagle->pc = (1 - t) * oa_real(run, "pc") + t * oa_real(run, "pc-end");
}

/* Random but for one coordinate k. The code solves for k so that the vector is perpendicular to
 * the attack. Eq. 4 puts a point of the hyperplane through x there, and leaves C out of its sum. */
OA_INLINE void oa_choose_cruise(oa_run *run, const oa_eagle *eagle, const oa_vec *x)
{
    size_t k;
    do
        k = oa_below(run, run->dim);
    while (oa_coords(eagle->attack)[k] == 0);

    const oa_vec *r = oa_uniform_row(run);
    const double at = (double)(int64_t)k;
    oa_sum others = {0};
    for (size_t b = 0; b < oa_blocks(run); b++) {
        eagle->cruise[b] = eagle->printed ? r[b] : 2 * r[b] - 1;
        const oa_vec terms =
            eagle->printed ? eagle->attack[b] : eagle->attack[b] * eagle->cruise[b];
        oa_sum_add(run, &others, b, oa_select(run->position[b] == at, oa_all(0), terms));
    }
    const double level = eagle->printed ? oa_dot(run, eagle->attack, x) : 0;
    const double solved = (level - oa_sum_total(&others)) / oa_coords(eagle->attack)[k];
    for (size_t b = 0; b < oa_blocks(run); b++)
        eagle->cruise[b] = oa_select(run->position[b] == at, oa_all(solved), eagle->cruise[b]);
}

/* Eq. 6. The code scales both unit vectors by the distance to the prey and draws two numbers; the
 * print has no such factor and draws two vectors. */
OA_INLINE void oa_swoop(oa_run *run, const oa_eagle *eagle, oa_vec *x, const oa_vec *prey)
{
    for (size_t b = 0; b < oa_blocks(run); b++)
        eagle->attack[b] = prey[b] - x[b];
    const double distance = sqrt(oa_dot(run, eagle->attack, eagle->attack));
    if (!(distance > 0))
        return;

    oa_choose_cruise(run, eagle, x);
    const double length = sqrt(oa_dot(run, eagle->cruise, eagle->cruise));
    const bool cruises = length > 0 && isfinite(length);
    const double reach = eagle->printed ? 1 : distance;
    const double attack = eagle->pa * reach / distance, cruise = eagle->pc * reach / length;
    const double r1 = oa_uniform(run), r2 = oa_uniform(run);
    const oa_vec *v1 = eagle->printed ? oa_uniform_row(run) : NULL;
    const oa_vec *v2 = eagle->printed ? oa_uniform_row(run) : NULL;

    for (size_t b = 0; b < oa_blocks(run); b++) {
        oa_vec step = (v1 ? v1[b] : oa_all(r1)) * attack * eagle->attack[b];
        if (cruises)
            step += (v2 ? v2[b] : oa_all(r2)) * cruise * eagle->cruise[b];
        x[b] = oa_clamped(run, b, x[b] + step);
    }
}

#endif
