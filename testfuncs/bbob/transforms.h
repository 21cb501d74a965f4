/* The maps that BBOB's functions are composed of, on lanes of points. Each returns its result, so
 * that a function reads from the inside out like its formula. */
#ifndef OA_BBOB_TRANSFORMS_H
#define OA_BBOB_TRANSFORMS_H

#include "testfuncs/bbob/instance.h"
#include "testfuncs/function.h"

/* Points under evaluation. `z` is changed in place, or exchanged with `spare`. */
typedef struct {
    const oa_bbob_instance *instance;
    size_t n;
    const oa_vec *x;
    oa_vec *z, *spare;
} oa_bbob_points;

/* x^exponent for x >= 0, faster than oa_pow and a few digits less exact. */
OA_INLINE oa_vec oa_bbob_power(oa_vec x, oa_vec exponent)
{
    return oa_exp(exponent * oa_log(x));
}

static inline oa_vec oa_bbob_oscillation(oa_vec v)
{
    const oa_vec h = oa_log(oa_abs(v)), half_turns = h * (1 / OA_PI);
    const oa_vec waves = oa_sin_pi(oa_select(v > 0, oa_all(10), oa_all(5.5)) * half_turns) +
                         oa_sin_pi(oa_select(v > 0, oa_all(7.9), oa_all(3.1)) * half_turns);
    return oa_select(v == 0, v, v * oa_exp(0.049 * waves));
}

/* z = x - o */
static inline oa_bbob_points *oa_bbob_shift(oa_bbob_points *p)
{
    for (size_t i = 0; i < p->n; i++)
        p->z[i] = p->x[i] - p->instance->minimiser[i];
    return p;
}

/* z = factor x */
static inline oa_bbob_points *oa_bbob_stretch(double factor, oa_bbob_points *p)
{
    for (size_t i = 0; i < p->n; i++)
        p->z[i] = factor * p->x[i];
    return p;
}

static inline oa_bbob_points *oa_bbob_multiply(const double *matrix, oa_bbob_points *p)
{
    oa_vec *from = p->z;
    p->z = p->spare;
    p->spare = from;
    for (size_t i = 0; i < p->n; i++, matrix += p->n) {
        oa_vec sum = {0};
        for (size_t j = 0; j < p->n; j++)
            sum += matrix[j] * from[j];
        p->z[i] = sum;
    }
    return p;
}

static inline oa_bbob_points *oa_bbob_first_map(oa_bbob_points *p)
{
    return oa_bbob_multiply(p->instance->first, p);
}

static inline oa_bbob_points *oa_bbob_second_map(oa_bbob_points *p)
{
    return oa_bbob_multiply(p->instance->second, p);
}

static inline oa_bbob_points *oa_bbob_scale(oa_bbob_points *p)
{
    for (size_t i = 0; i < p->n; i++)
        p->z[i] *= p->instance->scales[i];
    return p;
}

static inline oa_bbob_points *oa_bbob_oscillate(oa_bbob_points *p)
{
    for (size_t i = 0; i < p->n; i++)
        p->z[i] = oa_bbob_oscillation(p->z[i]);
    return p;
}

static inline oa_bbob_points *oa_bbob_skew(double beta, oa_bbob_points *p)
{
    for (size_t i = 1; i < p->n; i++) {
        const oa_vec v = p->z[i], size = oa_abs(v);
        const oa_vec excess = beta * p->instance->position[i] * oa_sqrt(size);
        p->z[i] = oa_select(v > 0, v * oa_bbob_power(size, excess), v);
    }
    return p;
}

/* The sum of squares by which coordinates lie beyond -edge and edge. */
static inline oa_vec oa_bbob_penalty(const oa_vec *x, size_t n, double edge)
{
    oa_vec sum = {0};
    for (size_t i = 0; i < n; i++)
        sum += oa_square(oa_max(oa_abs(x[i]) - edge, oa_all(0)));
    return sum;
}

#endif
