/* The logarithmic spiral of moths and whales. Mirjalili (2015). */
#ifndef OA_SPIRAL_H
#define OA_SPIRAL_H

#include "optarena.h"

/* e^t cos(2 pi t), for t uniform between 1 and a bound that falls from -1 to -2 with `progress`. */
OA_INLINE oa_vec oa_spiral(oa_vec uniform, double progress)
{
    const oa_vec t = 1 - (2 + progress) * uniform;
    return oa_exp(t) * oa_cos_2pi(t);
}

#endif
