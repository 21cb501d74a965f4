/* The move of a salp chain. Mirjalili et al. (2017), Eqs. 3.1, 3.2 and 3.4. */
#ifndef OA_SALPS_H
#define OA_SALPS_H

#include "optarena.h"

#define OA_SALP_SOURCE                                                                    \
    "S. Mirjalili, A. H. Gandomi, S. Z. Mirjalili, S. Saremi, H. Faris and S. M. "        \
    "Mirjalili, \"Salp Swarm Algorithm: A Bio-Inspired Optimizer for Engineering Design " \
    "Problems\", 2017"

/* The first `leaders` salps, at least one, jump to either side of `food`, which is not a row of
 * the chain. Each of the others goes half way to the salp before it. Nothing is evaluated. */
static inline void oa_move_chain(oa_run *run, const oa_population *salps, size_t leaders,
                                 const oa_vec *food)
{
    const double c1 = 2 * oa_exp(-oa_square(4 * oa_progress(run)));

    for (size_t i = 0; i < leaders; i++) {
        const oa_vec *c2 = oa_uniform_row(run), *c3 = oa_uniform_row(run);
        for (size_t b = 0; b < oa_blocks(run); b++)
            oa_row(salps, i)[b] =
                food[b] + oa_times_sign(c1 * (run->width[b] * c2[b] + run->lower[b]), c3[b] - 0.5);
    }
    for (size_t i = leaders; i < salps->size; i++)
        for (size_t b = 0; b < oa_blocks(run); b++)
            oa_row(salps, i)[b] = 0.5 * (oa_row(salps, i)[b] + oa_row(salps, i - 1)[b]);
    for (size_t i = 0; i < salps->size; i++)
        oa_clamp(run, oa_row(salps, i));
}

#endif
