/* Scalable functions with many local minima. */
#include "testfuncs/classics.h"

OA_INLINE oa_vec griewank_about(oa_point x, size_t n, double centre)
{
    oa_vec squares = {0}, product = oa_all(1);
    OA_EACH (j, x, n) {
        oa_add(&squares, j, oa_square(oa_at(x, j) - centre));
        oa_multiply(&product, j, oa_cos_2pi((oa_at(x, j) - centre) * oa_over_root(0.5 / OA_PI, j)));
    }
    return squares / 4000 - product + 1;
}

OA_FORMULA(griewank)
{
    return griewank_about(x, n, 0);
}

OA_FORMULA(griewank_shifted)
{
    return griewank_about(x, n, 100);
}

OA_FORMULA(schwefel)
{
    oa_vec sum = {0};
    OA_EACH (j, x, n)
        oa_add(&sum, j, 418.9828872724337 - oa_schwefel_term(oa_at(x, j)));
    return sum;
}

OA_FORMULA(michalewicz)
{
    oa_vec sum = {0};
    OA_EACH (j, x, n) {
        const oa_vec angle = oa_at(x, j) * (1 / OA_PI);
        const oa_vec fourth = oa_square(oa_sin_pi_squared(oa_ordinals(j) * angle * angle));
        oa_add(&sum, j, -(oa_sin_pi(angle) * fourth * oa_square(oa_square(fourth))));
    }
    return sum;
}

/* The terms are independent. These are the minima of the first ten, each found on its own. */
static const struct {
    double x, f;
} michalewicz_terms[] = {
    {2.20290552017261, -0.8013034100985518}, {1.5707963267949, -1},
    {1.28499157055292, -0.9590912698960069}, {1.92305846986636, -0.9384624184720824},
    {1.72046977256584, -0.9888010806215034}, {1.5707963267949, -1},
    {1.45441397136238, -0.9932271353558825}, {1.75608652094503, -0.98287203627221},
    {1.65571741682103, -0.9963943649251024}, {1.5707963267949, -1},
};

static bool michalewicz_minimiser(double *x, size_t n)
{
    for (size_t j = 0; j < n && j < OA_COUNT(michalewicz_terms); j++)
        x[j] = michalewicz_terms[j].x;
    return n <= OA_COUNT(michalewicz_terms);
}

static double michalewicz_minimum(size_t n)
{
    double sum = 0;
    for (size_t j = 0; j < n; j++)
        sum += michalewicz_terms[j].f;
    return sum;
}

static oa_vec perm_with(const oa_vec *x, size_t n, double beta)
{
    oa_vec sum = {0};
    for (size_t k = 1; k <= n; k++) {
        oa_vec inner = {0};
        for (size_t j = 0; j < n; j++) {
            const oa_vec ratio = x[j] / oa_ordinal(j);
            oa_vec ratio_power = ratio;
            double ordinal_power = oa_ordinal(j);
            for (size_t power = 1; power < k; power++) {
                ratio_power *= ratio;
                ordinal_power *= oa_ordinal(j);
            }
            inner += (ordinal_power + beta) * (ratio_power - 1);
        }
        sum += inner * inner;
    }
    return sum;
}

static oa_vec perm(const oa_vec *x, size_t n)
{
    return perm_with(x, n, 0.5);
}

static oa_vec perm_2d(const oa_vec *x, size_t n)
{
    return perm_with(x, n, 10);
}

static bool perm_minimiser(double *x, size_t n)
{
    for (size_t j = 0; j < n; j++)
        x[j] = oa_ordinal(j);
    return true;
}

/* The wall that the penalised functions put round [-edge, edge]. */
OA_INLINE oa_vec wall(oa_point x, size_t n, double edge)
{
    oa_vec sum = {0};
    OA_EACH (j, x, n)
        oa_add(&sum, j, oa_square(oa_square(oa_max(oa_abs(oa_at(x, j)) - edge, oa_all(0)))));
    return 100 * sum;
}

/* The first term takes its sine in radians: its rounding leaves the 1.35e-31 that papers print. */
OA_FORMULA(levy_13)
{
    oa_vec sum = oa_square(oa_sin(3 * OA_PI * oa_coordinate(x, 0)));
    OA_EACH (j, x, n - 1)
        oa_add(&sum, j, oa_square(oa_at(x, j) - 1) * (1 + oa_sin_pi_squared(3 * oa_next(x, j))));
    return sum + oa_square(oa_coordinate(x, n - 1) - 1) *
                     (1 + oa_sin_pi_squared(2 * oa_coordinate(x, n - 1)));
}

static oa_vec levy_13_2d(const oa_vec *x, size_t n)
{
    return levy_13(oa_together(x), n);
}

OA_FORMULA(penalized_2)
{
    return 0.1 * levy_13(x, n) + wall(x, n, 5);
}

OA_FORMULA(penalized_1)
{
    oa_vec sum = 10 * oa_square(oa_sin(OA_PI * (1 + (oa_coordinate(x, 0) + 1) / 4)));
    OA_EACH (j, x, n - 1)
        oa_add(&sum, j,
               oa_square((oa_at(x, j) + 1) / 4) *
                   (1 + 10 * oa_sin_pi_squared((oa_next(x, j) + 1) / 4)));
    return OA_PI / (double)n * (sum + oa_square((oa_coordinate(x, n - 1) + 1) / 4)) +
           wall(x, n, 10);
}

OA_FUNCTIONS(multimodal) = {
    {"rastrigin", "Rastrigin", .notes = "f = sum x_i^2 - 10 cos(2 pi x_i) + 10",
     OA_SCALABLE(oa_rastrigin, -5.12, 5.12)},
    {"ackley", "Ackley",
     .notes = "f = -20 exp(-0.2 sqrt(mean x_i^2)) - exp(mean cos(2 pi x_i)) + 20 + e\n"
              "Rounding leaves 4.4e-16 at the minimum.",
     OA_SCALABLE(oa_ackley, -32, 32)},
    {"griewank", "Griewank", .notes = "f = sum x_i^2 / 4000 - prod cos(x_i / sqrt(i)) + 1",
     OA_SCALABLE(griewank, -600, 600)},
    {"schwefel", "Schwefel 2.26", .notes = "f = sum 418.9828872724337 - x_i sin(sqrt(|x_i|))",
     OA_SCALABLE(schwefel, -500, 500, .at = 420.96874635998205, .wraps = true)},
    {"michalewicz", "Michalewicz",
     .notes = "f = -sum sin(x_i) sin^20(i x_i^2 / pi)\n"
              "The minimum is recorded for up to 10 variables.",
     OA_SCALABLE(michalewicz, 0, OA_PI, .dim = 10, .minimiser = michalewicz_minimiser,
                 .minimum_in = michalewicz_minimum, .wraps = true)},
    {"perm", "Perm",
     .notes = "f = sum_k (sum_i (i^k + b) ((x_i / i)^k - 1))^2, with k up to 4\n"
              "Rao and Pawar (2020) give no b; 0.5 is assumed.",
     OA_FIXED(perm, -4, 4, .dim = 4, .minimiser = perm_minimiser)},
    {"perm.2d", "Perm in two variables",
     .notes = "Perm with k up to 2, b = 10 and a box of +-2, which fit the results that Rao and "
              "Pawar (2020) give for four variables.",
     OA_FIXED(perm_2d, -2, 2, .dim = 2, .minimiser = perm_minimiser)},
    {"penalized-2", "Penalized 2",
     .notes = "f = 0.1 (sin^2(3 pi x_1) + sum_{i<n} (x_i - 1)^2 (1 + sin^2(3 pi x_{i+1})) + "
              "(x_n - 1)^2 (1 + sin^2(2 pi x_n))) + 100 sum max(|x_i| - 5, 0)^4\n"
              "Rounding leaves 1.35e-32 at the minimum.",
     OA_SCALABLE(penalized_2, -50, 50, .at = 1)},
    {"penalized-1", "Penalized 1",
     .notes = "f = pi / n (10 sin^2(pi y_1) + sum_{i<n} (y_i - 1)^2 (1 + 10 sin^2(pi y_{i+1})) + "
              "(y_n - 1)^2) + 100 sum max(|x_i| - 10, 0)^4, where y_i = 1 + (x_i + 1) / 4",
     OA_SCALABLE(penalized_1, -50, 50, .at = -1)},
    {"levy-13", "Levy 13",
     .notes =
         "f = sin^2(3 pi x1) + (x1 - 1)^2 (1 + sin^2(3 pi x2)) + (x2 - 1)^2 (1 + sin^2(2 pi x2))",
     OA_FIXED(levy_13_2d, -10, 10, .dim = 2, .at = 1)},
    {"griewank.shifted", "Griewank about 100", .notes = "Griewank's function of x - 100.",
     OA_SCALABLE(griewank_shifted, -600, 600, .at = 100)},
    {0},
};
