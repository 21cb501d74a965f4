/* Scalable functions without a multitude of local minima. */
#include "testfuncs/classics.h"

OA_FORMULA(sum_squares)
{
    oa_vec sum = {0};
    OA_EACH (j, x, n)
        oa_add(&sum, j, oa_ordinals(j) * oa_square(oa_at(x, j)));
    return sum;
}

OA_FORMULA(trid)
{
    oa_vec squares = oa_square(oa_coordinate(x, 0) - 1), products = {0};
    OA_EACH (j, x, n - 1) {
        oa_add(&squares, j, oa_square(oa_next(x, j) - 1));
        oa_add(&products, j, oa_next(x, j) * oa_at(x, j));
    }
    return squares - products;
}

static void trid_box(oa_variable *variables, size_t n)
{
    for (size_t j = 0; j < n; j++)
        variables[j] = (oa_variable){.lower = -(double)(n * n), .upper = (double)(n * n)};
}

static bool trid_minimiser(double *x, size_t n)
{
    for (size_t j = 0; j < n; j++)
        x[j] = (double)((j + 1) * (n - j));
    return true;
}

static double trid_minimum(size_t n)
{
    return -(double)(n * (n + 4) * (n - 1)) / 6;
}

OA_FORMULA(schwefel_1_2)
{
    oa_vec sum = {0}, partial = {0};
    for (size_t j = 0; j < n; j++) {
        partial += oa_coordinate(x, j);
        sum += partial * partial;
    }
    return sum;
}

OA_FORMULA(schwefel_1_2_rao)
{
    oa_vec sum = {0}, partial = {0};
    for (size_t j = 0; j < n; j++) {
        partial += oa_square(oa_coordinate(x, j));
        sum += partial * partial;
    }
    return sum;
}

OA_FORMULA(rosenbrock)
{
    oa_vec sum = {0};
    OA_EACH (j, x, n - 1)
        oa_add(&sum, j,
               100 * oa_square(oa_next(x, j) - oa_square(oa_at(x, j))) +
                   oa_square(oa_at(x, j) - 1));
    return sum;
}

OA_FORMULA(dixon_price)
{
    oa_vec sum = oa_square(oa_coordinate(x, 0) - 1);
    OA_EACH (j, x, n - 1)
        oa_add(&sum, j,
               (oa_ordinals(j) + 1) * oa_square(2 * oa_square(oa_next(x, j)) - oa_at(x, j)));
    return sum;
}

static bool dixon_price_minimiser(double *x, size_t n)
{
    x[0] = 1;
    for (size_t j = 1; j < n; j++)
        x[j] = sqrt(x[j - 1] / 2);
    return true;
}

OA_FORMULA(schwefel_2_22)
{
    oa_vec sum = {0}, product = oa_all(1);
    OA_EACH (j, x, n) {
        oa_add(&sum, j, oa_abs(oa_at(x, j)));
        oa_multiply(&product, j, oa_abs(oa_at(x, j)));
    }
    return sum + product;
}

OA_FORMULA(exponential)
{
    return -oa_exp(-0.5 * oa_sphere(x, n));
}

OA_FORMULA(ridge)
{
    return oa_coordinate(x, 0) + 2 * oa_exp(0.1 * oa_log(oa_sphere(oa_after(x, 1), n - 1)));
}

static bool ridge_minimiser(double *x, size_t n)
{
    x[0] = -5;
    return n > 0;
}

OA_FORMULA(step)
{
    oa_vec sum = {0};
    OA_EACH (j, x, n)
        oa_add(&sum, j, oa_square(oa_at(x, j) + 0.5));
    return sum;
}

OA_FUNCTIONS(unimodal) = {
    {"sphere", "Sphere", .notes = "f = sum x_i^2", OA_SCALABLE(oa_sphere, -100, 100)},
    {"sum-squares", "Sum of squares", .notes = "f = sum i x_i^2",
     OA_SCALABLE(sum_squares, -10, 10)},
    {"trid", "Trid", .notes = "f = sum (x_i - 1)^2 - sum_{i>1} x_i x_{i-1}, on [-n^2, n^2]",
     OA_SCALABLE(trid, .dim = 10, .minimiser = trid_minimiser, .minimum_in = trid_minimum,
                 .adjust_box = trid_box)},
    {"zakharov", "Zakharov", .notes = "f = sum x_i^2 + s^2 + s^4, where s = sum i x_i / 2",
     OA_SCALABLE(oa_zakharov, -5, 10)},
    {"schwefel-1.2", "Schwefel 1.2", .notes = "f = sum_i (sum_{j<=i} x_j)^2",
     OA_SCALABLE(schwefel_1_2, -100, 100)},
    {"schwefel-1.2.rao", "Schwefel 1.2 with squared terms",
     .notes = "f = sum_i (sum_{j<=i} x_j^2)^2\n"
              "Rao and Pawar (2020) print and ran this form, which is easier than the textbook's.",
     OA_SCALABLE(schwefel_1_2_rao, -100, 100)},
    {"rosenbrock", "Rosenbrock", .notes = "f = sum_{i<n} 100 (x_{i+1} - x_i^2)^2 + (x_i - 1)^2",
     OA_SCALABLE(rosenbrock, -30, 30, .least_dim = 2, .at = 1)},
    {"dixon-price", "Dixon-Price",
     .notes = "f = (x_1 - 1)^2 + sum_{i>1} i (2 x_i^2 - x_{i-1})^2\n"
              "Most runs end on the plateau at 2/3.",
     OA_SCALABLE(dixon_price, -10, 10, .minimiser = dixon_price_minimiser)},
    {"schwefel-2.22", "Schwefel 2.22", .notes = "f = sum |x_i| + prod |x_i|",
     OA_SCALABLE(schwefel_2_22, -10, 10)},
    {"exponential", "Exponential", .notes = "f = -exp(-sum x_i^2 / 2)",
     OA_SCALABLE(exponential, -1, 1, .minimum = -1)},
    {"ridge", "Ridge", .notes = "f = x_1 + 2 (sum_{i>1} x_i^2)^0.1",
     OA_SCALABLE(ridge, -5, 5, .least_dim = 2, .minimiser = ridge_minimiser, .minimum = -5,
                 .wraps = true)},
    {"step.geo", "Step, without its floor",
     .notes = "f = sum (x_i + 0.5)^2\nThe Golden Eagle paper's form, which is a moved sphere.",
     OA_SCALABLE(step, -5.12, 5.12, .at = -0.5)},
    {0},
};
