#include "testfuncs/cec/basics.h"

#include "testfuncs/classics.h"

#define BASIC(name) \
    static oa_vec name(const oa_vec *z, size_t n, __attribute__((unused)) const double *constants)

OA_INLINE oa_vec sin_squared(oa_vec x)
{
    return oa_sin_pi_squared(x * (1 / OA_PI));
}

BASIC(cigar)
{
    return z[0] * z[0] + 1e6 * oa_sphere(z + 1, n - 1);
}

BASIC(discus)
{
    return 1e6 * (z[0] * z[0]) + oa_sphere(z + 1, n - 1);
}

BASIC(elliptic)
{
    oa_vec sum = {0};
    for (size_t i = 0; i < n; i++)
        sum += constants[i] * (z[i] * z[i]);
    return sum;
}

BASIC(powers)
{
    oa_vec sum = {0};
    for (size_t i = 0; i < n; i++) {
        oa_vec power = oa_all(1), base = oa_abs(z[i]);
        for (size_t exponent = i + 1; exponent > 0; exponent /= 2, base *= base)
            power = exponent % 2 ? power * base : power;
        sum += power;
    }
    return sum;
}

BASIC(zakharov)
{
    return oa_zakharov(z, n);
}

/* Rosenbrock's term, moved so that it is least at the origin. */
OA_INLINE oa_vec valley(oa_vec a, oa_vec b)
{
    return 100 * oa_square(oa_square(a + 1) - (b + 1)) + a * a;
}

BASIC(rosenbrock)
{
    oa_vec sum = {0};
    for (size_t i = 0; i + 1 < n; i++)
        sum += valley(z[i], z[i + 1]);
    return sum;
}

BASIC(rastrigin)
{
    return oa_rastrigin(z, n);
}

OA_INLINE oa_vec levy_around(const oa_vec *z, size_t n, double centre)
{
    const oa_vec last = (z[n - 1] - centre) / 4;
    oa_vec sum =
        oa_sin_pi_squared((z[0] - centre) / 4) + last * last * (1 + oa_sin_pi_squared(2 * last));
    for (size_t i = 0; i + 1 < n; i++) {
        const oa_vec w = (z[i] - centre) / 4; /* the report's w, less the 1 that a period removes */
        sum += w * w * (1 + 10 * oa_sin_pi_squared(w + 1 / OA_PI));
    }
    return sum;
}

BASIC(levy)
{
    return levy_around(z, n, 1);
}

BASIC(centred_levy)
{
    return levy_around(z, n, 0);
}

/* Beyond 500 the function is folded back, and a penalty is added. */
BASIC(schwefel)
{
    const double penalty = 1 / (1e4 * (double)n);
    oa_vec sum = {0};
    for (size_t i = 0; i < n; i++) {
        const oa_vec u = z[i] + 420.9687462275036, size = oa_abs(u);
        const oa_vec m = oa_select(size > 500, 500 - (size - 500 * oa_floor(size * 0.002)), size);
        sum += oa_times_sign(m * oa_sin_pi(oa_sqrt(oa_abs(m)) * (1 / OA_PI)), u) -
               penalty * oa_square(oa_max(size - 500, oa_all(0)));
    }
    return 418.9828872724338 * (double)n - sum;
}

BASIC(ackley)
{
    return oa_ackley(z, n);
}

BASIC(weierstrass)
{
    oa_vec sum = {0};
    double amplitude = 1, frequency = 1;
    for (int k = 0; k <= 20; k++, amplitude /= 2, frequency *= 3)
        for (size_t i = 0; i < n; i++) /* at z = 0 the cosine is -1 for every k */
            sum += amplitude * (oa_cos_2pi(frequency * (z[i] + 0.5)) + 1);
    return sum;
}

BASIC(griewank)
{
    oa_vec product = oa_all(1);
    for (size_t i = 0; i < n; i++)
        product *= oa_cos_2pi(z[i] * constants[i]);
    return 1 + oa_sphere(z, n) / 4000 - product;
}

BASIC(katsuura)
{
    oa_vec product = oa_all(1);
    for (size_t i = 0; i < n; i++)
        product *= 1 + oa_ordinal(i) * oa_katsuura_saw(z[i]);
    return 10 / (double)(n * n) * (oa_exp(constants[0] * oa_log(product)) - 1);
}

/* What HappyCat and HGBat share; `squares` and `sum` are those of z - 1. */
static oa_vec cat_slope(const oa_vec *z, size_t n, oa_vec *squares, oa_vec *sum)
{
    *squares = *sum = oa_all(0);
    for (size_t i = 0; i < n; i++) {
        *squares += oa_square(z[i] - 1);
        *sum += z[i] - 1;
    }
    return (*squares / 2 + *sum) / (double)n + 0.5;
}

BASIC(happy_cat)
{
    oa_vec squares, sum;
    const oa_vec slope = cat_slope(z, n, &squares, &sum);
    return oa_sqrt(oa_sqrt(oa_abs(squares - (double)n))) + slope;
}

BASIC(hgbat)
{
    oa_vec squares, sum;
    const oa_vec slope = cat_slope(z, n, &squares, &sum);
    return oa_sqrt(oa_abs(squares * squares - sum * sum)) + slope;
}

BASIC(griewank_rosenbrock)
{
    oa_vec sum = {0};
    for (size_t i = 0; i < n; i++) {
        const oa_vec t = valley(z[i], z[i + 1 < n ? i + 1 : 0]);
        sum += t * t / 4000 + 2 * sin_squared(t / 2); /* 1 - cos t */
    }
    return sum;
}

BASIC(schaffer_6)
{
    oa_vec sum = {0};
    for (size_t i = 0; i < n; i++) {
        const oa_vec q = z[i] * z[i] + oa_square(z[i + 1 < n ? i + 1 : 0]);
        sum += 0.5 + (sin_squared(oa_sqrt(q)) - 0.5) / oa_square(1 + 0.001 * q);
    }
    return sum;
}

BASIC(schaffer_7)
{
    oa_vec sum = {0};
    for (size_t i = 0; i + 1 < n; i++) {
        const oa_vec t = oa_sqrt(z[i] * z[i] + z[i + 1] * z[i + 1]);
        sum += oa_sqrt(t) * (1 + sin_squared(50 * oa_exp(0.2 * oa_log(t))));
    }
    return oa_square(sum / (double)(n - 1));
}

BASIC(lunacek)
{
    const double depth = 1 - 1 / (2 * sqrt((double)n + 20) - 8.2), centre = -sqrt(5.25 / depth);
    oa_vec far_bowl = {0}, ripples = {0};
    for (size_t i = 0; i < n; i++) {
        far_bowl += oa_square(z[i] + 2.5 - centre);
        ripples += 1 - oa_cos_2pi(z[n + i]);
    }
    return oa_min(oa_sphere(z, n), (double)n + depth * far_bowl) + 10 * ripples;
}

oa_vec oa_cec_part_value(const oa_cec_packed_part *part, const oa_vec *rows)
{
    static oa_vec (*const basics[OA_CEC_BASICS])(const oa_vec *, size_t, const double *) = {
        [OA_CEC_CIGAR] = cigar,
        [OA_CEC_DISCUS] = discus,
        [OA_CEC_ELLIPTIC] = elliptic,
        [OA_CEC_POWERS] = powers,
        [OA_CEC_ZAKHAROV] = zakharov,
        [OA_CEC_ROSENBROCK] = rosenbrock,
        [OA_CEC_RASTRIGIN] = rastrigin,
        [OA_CEC_LEVY] = levy,
        [OA_CEC_CENTRED_LEVY] = centred_levy,
        [OA_CEC_SCHWEFEL] = schwefel,
        [OA_CEC_ACKLEY] = ackley,
        [OA_CEC_WEIERSTRASS] = weierstrass,
        [OA_CEC_GRIEWANK] = griewank,
        [OA_CEC_KATSUURA] = katsuura,
        [OA_CEC_HAPPY_CAT] = happy_cat,
        [OA_CEC_HGBAT] = hgbat,
        [OA_CEC_GRIEWANK_ROSENBROCK] = griewank_rosenbrock,
        [OA_CEC_SCHAFFER_6] = schaffer_6,
        [OA_CEC_SCHAFFER_7] = schaffer_7,
        [OA_CEC_LUNACEK] = lunacek,
    };
    return basics[part->basic](rows + part->first, part->length, part->constants);
}
