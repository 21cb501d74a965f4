/* The 24 noiseless functions of BBOB, less their minima. instance.c has each one's linear maps. */
#include "testfuncs/bbob/transforms.h"
#include "testfuncs/classics.h"
#include "testfuncs/columns.h"

#define FORMULA(name) static oa_vec name(oa_bbob_points *p)

FORMULA(outside)
{
    return oa_bbob_penalty(p->x, p->n, 5);
}

FORMULA(scaled_squares)
{
    oa_vec sum = {0};
    for (size_t i = 0; i < p->n; i++)
        sum += p->instance->scales[i] * (p->z[i] * p->z[i]);
    return sum;
}

static oa_bbob_points *shift_and_map(oa_bbob_points *p)
{
    return oa_bbob_first_map(oa_bbob_shift(p));
}

FORMULA(sphere)
{
    return oa_sphere(oa_bbob_shift(p)->z, p->n);
}

FORMULA(separable_ellipsoid)
{
    return scaled_squares(oa_bbob_oscillate(oa_bbob_shift(p)));
}

FORMULA(separable_rastrigin)
{
    return oa_rastrigin(oa_bbob_scale(oa_bbob_skew(0.2, oa_bbob_oscillate(oa_bbob_shift(p))))->z,
                        p->n);
}

FORMULA(bueche_rastrigin)
{
    oa_vec *z = oa_bbob_scale(oa_bbob_oscillate(oa_bbob_shift(p)))->z;
    for (size_t i = 0; i < p->n; i += 2)
        z[i] = oa_select(z[i] > 0, 10 * z[i], z[i]);
    return oa_rastrigin(z, p->n) + 100 * outside(p);
}

FORMULA(linear_slope)
{
    oa_vec sum = {0};
    for (size_t i = 0; i < p->n; i++) {
        const oa_vec towards = oa_times_sign(p->x[i], oa_all(p->instance->minimiser[i]));
        sum += p->instance->scales[i] * (5 - oa_min(towards, oa_all(5)));
    }
    return sum;
}

FORMULA(attractive_sector)
{
    const oa_vec *z = shift_and_map(p)->z;
    oa_vec sum = {0};
    for (size_t i = 0; i < p->n; i++)
        sum +=
            oa_select(z[i] * p->instance->minimiser[i] > 0, oa_all(1e4), oa_all(1)) * (z[i] * z[i]);
    return oa_bbob_power(oa_bbob_oscillation(sum), oa_all(0.9));
}

FORMULA(step_ellipsoid)
{
    oa_vec *v = shift_and_map(p)->z;
    const oa_vec gentle_slope = oa_abs(v[0]) / 1e4;
    for (size_t i = 0; i < p->n; i++)
        v[i] = oa_select(oa_abs(v[i]) > 0.5, oa_floor(v[i] + 0.5), oa_floor(10 * v[i] + 0.5) / 10);
    return 0.1 * oa_max(gentle_slope, scaled_squares(oa_bbob_second_map(p))) + outside(p);
}

OA_INLINE oa_vec valley(oa_vec a, oa_vec b)
{
    return 100 * oa_square(a * a - b) + oa_square(a - 1);
}

FORMULA(rosenbrock)
{
    const oa_vec *d = oa_bbob_shift(p)->z;
    const double c = p->instance->constant;
    oa_vec sum = {0};
    for (size_t i = 0; i + 1 < p->n; i++)
        sum += valley(c * d[i] + 1, c * d[i + 1] + 1);
    return sum;
}

FORMULA(rotated_rosenbrock)
{
    const oa_vec *z = oa_bbob_first_map(oa_bbob_stretch(p->instance->constant, p))->z;
    oa_vec sum = {0};
    for (size_t i = 0; i + 1 < p->n; i++)
        sum += valley(z[i] + 0.5, z[i + 1] + 0.5);
    return sum;
}

FORMULA(ellipsoid)
{
    return scaled_squares(oa_bbob_oscillate(shift_and_map(p)));
}

FORMULA(discus)
{
    const oa_vec *z = oa_bbob_oscillate(shift_and_map(p))->z;
    return 1e6 * (z[0] * z[0]) + oa_sphere(z + 1, p->n - 1);
}

FORMULA(bent_cigar)
{
    const oa_vec *z = oa_bbob_second_map(oa_bbob_skew(0.5, shift_and_map(p)))->z;
    return z[0] * z[0] + 1e6 * oa_sphere(z + 1, p->n - 1);
}

FORMULA(sharp_ridge)
{
    const oa_vec *z = shift_and_map(p)->z;
    return z[0] * z[0] + 100 * oa_sqrt(oa_sphere(z + 1, p->n - 1));
}

FORMULA(different_powers)
{
    const oa_vec *z = shift_and_map(p)->z;
    oa_vec sum = {0};
    for (size_t i = 0; i < p->n; i++)
        sum += oa_bbob_power(oa_abs(z[i]), oa_all(2 + 4 * p->instance->position[i]));
    return oa_sqrt(sum);
}

FORMULA(rastrigin)
{
    return oa_rastrigin(
        oa_bbob_second_map(oa_bbob_skew(0.2, oa_bbob_oscillate(shift_and_map(p))))->z, p->n);
}

FORMULA(weierstrass)
{
    const oa_vec *z = oa_bbob_second_map(oa_bbob_oscillate(shift_and_map(p)))->z;
    oa_vec sum = {0};
    double amplitude = 1, frequency = 1;
    for (int k = 0; k < 12; k++, amplitude /= 2, frequency *= 3)
        for (size_t i = 0; i < p->n; i++) /* cos(2 pi f (z + 1/2)) + 1, for an odd f */
            sum += 2 * amplitude * oa_sin_pi_squared(frequency * z[i]);
    return 10 * oa_cube(sum / (double)p->n) + 10 / (double)p->n * outside(p);
}

FORMULA(schaffer_7)
{
    const oa_vec *z = oa_bbob_second_map(oa_bbob_skew(0.5, shift_and_map(p)))->z;
    oa_vec sum = {0};
    for (size_t i = 0; i + 1 < p->n; i++) {
        const oa_vec q = z[i] * z[i] + z[i + 1] * z[i + 1];
        sum += oa_sqrt(oa_sqrt(q)) *
               (1 + oa_sin_pi_squared(50 / OA_PI * oa_bbob_power(q, oa_all(0.1))));
    }
    return oa_square(sum / (double)(p->n - 1)) + 10 * outside(p);
}

FORMULA(griewank_rosenbrock)
{
    const oa_vec *z = oa_bbob_first_map(oa_bbob_stretch(p->instance->constant, p))->z;
    oa_vec sum = {0};
    for (size_t i = 0; i + 1 < p->n; i++) {
        const oa_vec r = valley(z[i] + 0.5, z[i + 1] + 0.5);
        sum += r / 4000 + 2 * oa_sin_pi_squared(r / (2 * OA_PI)); /* 1 - cos r */
    }
    return 10 * sum / (double)(p->n - 1);
}

/* 2 x, mirrored so that the minimiser is positive. */
static oa_vec *doubled_and_mirrored(oa_bbob_points *p)
{
    for (size_t i = 0; i < p->n; i++)
        p->z[i] = oa_times_sign(2 * p->x[i], oa_all(p->instance->minimiser[i]));
    return p->z;
}

FORMULA(schwefel)
{
    const double m = OA_BBOB_SCHWEFEL_PEAK;
    const oa_vec *v = doubled_and_mirrored(p);
    oa_vec *z = p->spare, sum = {0};
    for (size_t i = 0; i < p->n; i++) {
        const oa_vec q = i > 0 ? v[i] + (v[i - 1] - m) / 4 : v[i];
        z[i] = 100 * (p->instance->scales[i] * (q - m) + m);
        sum += z[i] * oa_sin_pi(oa_sqrt(oa_abs(z[i])) * (1 / OA_PI));
    }
    return (418.9828872724339 - sum / (double)p->n + oa_bbob_penalty(z, p->n, 500)) / 100;
}

/* The peaks are compared by their logarithms, which leaves one exponential. */
FORMULA(gallagher)
{
    const oa_vec *z = oa_bbob_first_map(oa_bbob_stretch(1, p))->z;
    oa_vec highest = oa_all(-INFINITY);
    for (size_t k = 0; k < p->instance->peak_count; k++) {
        const oa_bbob_peak *peak = &p->instance->peaks[k];
        oa_vec distance = {0};
        for (size_t i = 0; i < p->n; i++)
            distance += peak->weights[i] * oa_square(z[i] - peak->centre[i]);
        highest = oa_max(highest, peak->log_height - distance);
    }
    return oa_square(oa_bbob_oscillation(10 - oa_exp(highest))) + outside(p);
}

/* The product is taken as a sum of logarithms, since it overflows in many dimensions. */
FORMULA(katsuura)
{
    const oa_vec *z = shift_and_map(p)->z;
    oa_vec logarithm = {0};
    for (size_t i = 0; i < p->n; i++)
        logarithm += oa_log(1 + oa_ordinal(i) * oa_katsuura_saw(z[i]));
    return 10 / (double)(p->n * p->n) * (oa_exp(p->instance->constant * logarithm) - 1) +
           outside(p);
}

FORMULA(lunacek)
{
    const double n = (double)p->n, depth = 1 - 1 / (2 * sqrt(n + 20) - 8.2),
                 centre = -sqrt(5.25 / depth);
    oa_vec *v = doubled_and_mirrored(p), far_bowl = {0}, ripples = {0};
    for (size_t i = 0; i < p->n; i++) {
        far_bowl += oa_square(v[i] - centre);
        v[i] -= 2.5;
    }
    const oa_vec near_bowl = oa_sphere(v, p->n), *z = oa_bbob_first_map(p)->z;
    for (size_t i = 0; i < p->n; i++)
        ripples += 2 * oa_sin_pi_squared(z[i]); /* 1 - cos(2 pi z) */
    return oa_min(near_bowl, n + depth * far_bowl) + 10 * ripples + 1e4 * outside(p);
}

static void evaluate(const oa_problem *problem, const oa_batch *batch)
{
    /* clang-format off */
    static oa_vec (*const formulas[])(oa_bbob_points *) = {
        [1] = sphere, separable_ellipsoid, separable_rastrigin, bueche_rastrigin, linear_slope,
        [6] = attractive_sector, step_ellipsoid, rosenbrock, rotated_rosenbrock,
        [10] = ellipsoid, discus, bent_cigar, sharp_ridge, different_powers,
        [15] = rastrigin, weierstrass, schaffer_7, schaffer_7, griewank_rosenbrock,
        [20] = schwefel, gallagher, gallagher, katsuura, lunacek};
    /* clang-format on */
    const oa_bbob_instance *instance = problem->data;
    const size_t stride = oa_stride(problem->dim);
    oa_vec *x = batch->scratch;

    for (size_t first = 0; first < batch->count; first += OA_WIDTH) {
        const size_t count = oa_take_columns(batch, first, problem->dim, x);
        oa_bbob_points points = {instance, problem->dim, x, x + stride, x + 2 * stride};
        oa_put_lanes(batch->f + first, 1, formulas[instance->number](&points) + instance->minimum,
                     count);
    }
}

static bool setup(oa_problem *problem, oa_params *params, oa_arena *arena, oa_error *error)
{
    if (!oa_bbob_setup(problem, *(const int *)problem->data, params, arena, error))
        return false;
    problem->evaluate = evaluate;
    problem->scratch_size = 3 * oa_columns_size(problem->dim);
    return true;
}

static const char source[] =
    "N. Hansen, S. Finck, R. Ros and A. Auger, \"Real-Parameter Black-Box Optimization "
    "Benchmarking 2009: Noiseless Functions Definitions\", 2009";

#define FUNCTION(number, name)                                                                    \
    {                                                                                             \
        "bbob/f" #number, "BBOB: " name, source, "Computed as in COCO, with the same instances.", \
            .params = oa_bbob_params, .setup = setup, .data = &(const int)                        \
        {                                                                                         \
            number                                                                                \
        }                                                                                         \
    }

OA_FUNCTIONS(bbob) = {
    FUNCTION(1, "sphere"),
    FUNCTION(2, "separable ellipsoid"),
    FUNCTION(3, "separable Rastrigin"),
    FUNCTION(4, "Bueche-Rastrigin"),
    FUNCTION(5, "linear slope"),
    FUNCTION(6, "attractive sector"),
    FUNCTION(7, "step ellipsoid"),
    FUNCTION(8, "Rosenbrock"),
    FUNCTION(9, "rotated Rosenbrock"),
    FUNCTION(10, "ellipsoid"),
    FUNCTION(11, "discus"),
    FUNCTION(12, "bent cigar"),
    FUNCTION(13, "sharp ridge"),
    FUNCTION(14, "different powers"),
    FUNCTION(15, "Rastrigin"),
    FUNCTION(16, "Weierstrass"),
    FUNCTION(17, "Schaffer's F7"),
    FUNCTION(18, "ill-conditioned Schaffer's F7"),
    FUNCTION(19, "Griewank-Rosenbrock"),
    FUNCTION(20, "Schwefel"),
    FUNCTION(21, "Gallagher's 101 peaks"),
    FUNCTION(22, "Gallagher's 21 peaks"),
    FUNCTION(23, "Katsuura"),
    FUNCTION(24, "Lunacek's bi-Rastrigin"),
    {0},
};
