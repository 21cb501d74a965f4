/* The formulas from which the CEC functions are composed. */
#include "testfuncs/cec/basics.h"

#include "testfuncs/classics.h"

/* Like OA_FORMULA, with the part's constants. */
#define BASIC(name)                                                                  \
    OA_INLINE oa_vec name##_laid_out(oa_point z, size_t n, const double *constants); \
    static oa_vec name(oa_point z, size_t n, const double *constants)                \
    {                                                                                \
        return z.alone ? name##_laid_out((oa_point){z.data, true}, n, constants)     \
                       : name##_laid_out((oa_point){z.data, false}, n, constants);   \
    }                                                                                \
    OA_INLINE oa_vec name##_laid_out(oa_point z, size_t n,                           \
                                     __attribute__((unused)) const double *constants)

OA_INLINE oa_vec sin_squared(oa_vec x)
{
    return oa_sin_pi_squared(x * (1 / OA_PI));
}

BASIC(cigar)
{
    return oa_square(oa_coordinate(z, 0)) + 1e6 * oa_sphere(oa_after(z, 1), n - 1);
}

BASIC(discus)
{
    return 1e6 * oa_square(oa_coordinate(z, 0)) + oa_sphere(oa_after(z, 1), n - 1);
}

BASIC(elliptic)
{
    oa_vec sum = {0};
    OA_EACH (i, z, n)
        oa_add(&sum, i, oa_entry(constants, i) * oa_square(oa_at(z, i)));
    return sum;
}

BASIC(powers)
{
    oa_vec sum = {0};
    OA_EACH (i, z, n) {
        oa_vec power = oa_all(1), base = oa_abs(oa_at(z, i));
        for (size_t bit = 1; bit <= (i.alone ? n : i.first + 1); bit *= 2, base *= base)
            power = oa_select((oa_ordinal_bits(i) & bit) != 0, power * base, power);
        oa_add(&sum, i, power);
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
    OA_EACH (i, z, n - 1)
        oa_add(&sum, i, valley(oa_at(z, i), oa_next(z, i)));
    return sum;
}

BASIC(rastrigin)
{
    return oa_rastrigin(z, n);
}

OA_INLINE oa_vec levy_around(oa_point z, size_t n, double centre)
{
    const oa_vec last = (oa_coordinate(z, n - 1) - centre) / 4;
    oa_vec sum = oa_sin_pi_squared((oa_coordinate(z, 0) - centre) / 4) +
                 last * last * (1 + oa_sin_pi_squared(2 * last));
    OA_EACH (i, z, n - 1) {
        /* The report's w, less the 1 that a period removes. */
        const oa_vec w = (oa_at(z, i) - centre) / 4;
        oa_add(&sum, i, w * w * (1 + 10 * oa_sin_pi_squared(w + 1 / OA_PI)));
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
    OA_EACH (i, z, n) {
        const oa_vec u = oa_at(z, i) + 420.9687462275036, size = oa_abs(u);
        const oa_vec m = oa_select(size > 500, 500 - (size - 500 * oa_floor(size * 0.002)), size);
        oa_add(&sum, i,
               oa_times_sign(oa_schwefel_term(m), u) -
                   penalty * oa_square(oa_max(size - 500, oa_all(0))));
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
        OA_EACH (i, z, n) /* at z = 0 the cosine is -1 for every k */
            oa_add(&sum, i, amplitude * (oa_cos_2pi(frequency * (oa_at(z, i) + 0.5)) + 1));
    return sum;
}

BASIC(griewank)
{
    oa_vec product = oa_all(1);
    OA_EACH (i, z, n)
        oa_multiply(&product, i, oa_cos_2pi(oa_at(z, i) * oa_entry(constants, i)));
    return 1 + oa_sphere(z, n) / 4000 - product;
}

BASIC(katsuura)
{
    oa_vec product = oa_all(1);
    OA_EACH (i, z, n)
        oa_multiply(&product, i, 1 + oa_ordinals(i) * oa_katsuura_saw(oa_at(z, i)));
    return 10 / (double)(n * n) * (oa_exp(constants[0] * oa_log(product)) - 1);
}

/* What HappyCat and HGBat share; `squares` and `sum` are those of z - 1. */
OA_INLINE oa_vec cat_slope(oa_point z, size_t n, oa_vec *squares, oa_vec *sum)
{
    *squares = *sum = oa_all(0);
    OA_EACH (i, z, n) {
        oa_add(squares, i, oa_square(oa_at(z, i) - 1));
        oa_add(sum, i, oa_at(z, i) - 1);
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
    OA_EACH (i, z, n) {
        const oa_vec t = valley(oa_at(z, i), oa_next_round(z, i));
        oa_add(&sum, i, t * t / 4000 + 2 * sin_squared(t / 2)); /* 1 - cos t */
    }
    return sum;
}

BASIC(schaffer_6)
{
    oa_vec sum = {0};
    OA_EACH (i, z, n) {
        const oa_vec q = oa_square(oa_at(z, i)) + oa_square(oa_next_round(z, i));
        oa_add(&sum, i, 0.5 + (sin_squared(oa_sqrt(q)) - 0.5) / oa_square(1 + 0.001 * q));
    }
    return sum;
}

BASIC(schaffer_7)
{
    oa_vec sum = {0};
    OA_EACH (i, z, n - 1) {
        const oa_vec t = oa_sqrt(oa_square(oa_at(z, i)) + oa_square(oa_next(z, i)));
        oa_add(&sum, i, oa_sqrt(t) * (1 + sin_squared(50 * oa_exp(0.2 * oa_log(t)))));
    }
    return oa_square(sum / (double)(n - 1));
}

BASIC(lunacek)
{
    const double depth = 1 - 1 / (2 * sqrt((double)n + 20) - 8.2), centre = -sqrt(5.25 / depth);
    oa_vec far_bowl = {0}, ripples = {0};
    OA_EACH (i, z, n) {
        oa_add(&far_bowl, i, oa_square(oa_at(z, i) + 2.5 - centre));
        oa_add(&ripples, i, 1 - oa_cos_2pi(oa_at(oa_after(z, n), i)));
    }
    return oa_min(oa_sphere(z, n), (double)n + depth * far_bowl) + 10 * ripples;
}

oa_vec oa_cec_part_value(const oa_cec_packed_part *part, oa_point rows)
{
    static oa_vec (*const basics[OA_CEC_BASICS])(oa_point, size_t, const double *) = {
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
    return basics[part->basic](oa_after(rows, part->first), part->length, part->constants);
}
