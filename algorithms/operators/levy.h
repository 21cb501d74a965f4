/* Levy flights. */
#ifndef OA_LEVY_H
#define OA_LEVY_H

#include "optarena.h"

/* Mantegna's step of index 3/2, from two standard normal numbers. */
OA_INLINE oa_vec oa_levy_step(oa_vec u, oa_vec v)
{
    return 0.6965745025576967 * u / oa_cbrt(v * v);
}

#endif
