/* The piecewise linear chaotic map. */
#ifndef OA_CHAOS_H
#define OA_CHAOS_H

#include "optarena.h"

/* In doubles an orbit can land on 0 or 1 and stay there; it is then started afresh. */
static inline double oa_next_chaotic(oa_run *run, double c, double p)
{
    const double next = c < p ? c / p : (1 - c) / (1 - p);
    return next > 0 && next < 1 ? next : oa_uniform(run);
}

#endif
