/* Functions of rings, needles and curved valleys, whose trend says little of the minimum. */
#include "testfuncs/classics.h"

static oa_vec schaffer(const oa_vec *x, size_t n)
{
    const oa_vec squares = oa_sphere(oa_together(x), n);
    return 0.5 + (oa_sin_pi_squared(oa_sqrt(squares) * (1 / OA_PI)) - 0.5) /
                     oa_square(1 + 0.001 * squares);
}

static oa_vec drop_wave(const oa_vec *x, size_t n)
{
    const oa_vec squares = oa_sphere(oa_together(x), n);
    return -(1 + oa_cos_2pi(6 / OA_PI * oa_sqrt(squares))) / (squares / 2 + 2);
}

OA_FORMULA(salomon)
{
    const oa_vec radius = oa_sqrt(oa_sphere(x, n));
    return 1 - oa_cos_2pi(radius) + 0.1 * radius;
}

OA_FORMULA(happy_cat)
{
    const oa_vec squares = oa_sphere(x, n);
    oa_vec sum = {0};
    OA_EACH (j, x, n)
        oa_add(&sum, j, oa_at(x, j));
    return oa_sqrt(oa_sqrt(oa_abs(squares - (double)n))) + (squares / 2 + sum) / (double)n + 0.5;
}

OA_FORMULA(qing)
{
    oa_vec sum = {0};
    OA_EACH (j, x, n)
        oa_add(&sum, j, oa_square(oa_square(oa_at(x, j)) - oa_ordinals(j)));
    return sum;
}

static bool qing_minimiser(double *x, size_t n)
{
    for (size_t j = 0; j < n; j++)
        x[j] = sqrt(oa_ordinal(j));
    return true;
}

OA_FORMULA(squared_sines)
{
    oa_vec sum = {0};
    OA_EACH (j, x, n)
        oa_add(&sum, j, oa_sin_pi_squared(oa_at(x, j) * (1 / OA_PI)));
    return sum;
}

OA_FORMULA(periodic)
{
    return 1 + squared_sines(x, n) - 0.1 * oa_exp(-oa_sphere(x, n));
}

OA_FORMULA(yang_4)
{
    oa_vec damping = {0};
    OA_EACH (j, x, n)
        oa_add(&damping, j, oa_sin_pi_squared(oa_sqrt(oa_abs(oa_at(x, j))) * (1 / OA_PI)));
    return (squared_sines(x, n) - oa_exp(-oa_sphere(x, n))) * oa_exp(-damping);
}

OA_FUNCTIONS(deceptive) = {
    {"schaffer", "Schaffer F6", .notes = "f = 0.5 + (sin^2(|x|) - 0.5) / (1 + 0.001 |x|^2)^2",
     OA_FIXED(schaffer, -100, 100, .dim = 2)},
    {"drop-wave", "Drop wave", .notes = "f = -(1 + cos(12 |x|)) / (|x|^2 / 2 + 2)",
     OA_FIXED(drop_wave, -5.2, 5.2, .dim = 2, .minimum = -1)},
    {"salomon", "Salomon", .notes = "f = 1 - cos(2 pi |x|) + 0.1 |x|",
     OA_SCALABLE(salomon, -100, 100)},
    {"happy-cat", "Happy cat", .notes = "f = ||x|^2 - n|^(1/4) + (|x|^2 / 2 + sum x_i) / n + 1/2",
     OA_SCALABLE(happy_cat, -2, 2, .at = -1)},
    {"qing", "Qing", .notes = "f = sum (x_i^2 - i)^2",
     OA_SCALABLE(qing, -500, 500, .minimiser = qing_minimiser)},
    {"periodic", "Periodic",
     .notes = "f = 1 + sum sin^2(x_i) - 0.1 exp(-|x|^2)\nThe Golden Eagle paper prints the box "
              "[-50, 50], but its results fit [-10, 10].",
     OA_SCALABLE(periodic, -10, 10, .minimum = 0.9)},
    {"yang-4", "Xin-She Yang 4",
     .notes = "f = (sum sin^2(x_i) - exp(-|x|^2)) exp(-sum sin^2(sqrt(|x_i|)))\nValues near 0 are "
              "a plateau, a whole unit above the minimum.",
     OA_SCALABLE(yang_4, -10, 10, .minimum = -1)},
    {0},
};
