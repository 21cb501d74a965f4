/* The CEC compositions in plain scalar C, to time the lane code against. */
#include "bench/cec_scalar.h"

#include <math.h>

static double square(double x)
{
    return x * x;
}

static double valley(double a, double b)
{
    return 100 * square(square(a + 1) - (b + 1)) + a * a;
}

static double schwefel_term(double z, double n)
{
    const double u = z + 420.9687462275036, m = 500 - fmod(fabs(u), 500);
    const double h = fabs(u) <= 500
                         ? u * sin(sqrt(fabs(u)))
                         : copysign(m, u) * sin(sqrt(m)) - square(fabs(u) - 500) / (1e4 * n);
    return 418.9828872724338 - h;
}

static double weierstrass_term(double z)
{
    double sum = 0, amplitude = 1, frequency = 2 * M_PI;
    for (int k = 0; k <= 20; k++, amplitude /= 2, frequency *= 3)
        sum += amplitude * (cos(frequency * (z + 0.5)) + 1);
    return sum;
}

static double katsuura_term(double z)
{
    double sum = 0, scale = 2;
    for (int k = 1; k <= 32; k++, scale *= 2)
        sum += fabs(scale * z - floor(scale * z + 0.5)) / scale;
    return sum;
}

/* Coordinate i's share of a function that is a plain sum. */
static double term(oa_cec_basic basic, const double *z, size_t i, size_t n)
{
    const double next = z[(i + 1) % n], q = z[i] * z[i] + next * next;
    switch (basic) {
    case OA_CEC_CIGAR:
        return (i == 0 ? 1 : 1e6) * z[i] * z[i];
    case OA_CEC_DISCUS:
        return (i == 0 ? 1e6 : 1) * z[i] * z[i];
    case OA_CEC_ELLIPTIC:
        return pow(10, 6 * (double)i / (double)(n - 1)) * z[i] * z[i];
    case OA_CEC_ROSENBROCK:
        return i + 1 < n ? valley(z[i], next) : 0;
    case OA_CEC_RASTRIGIN:
        return z[i] * z[i] - 10 * cos(2 * M_PI * z[i]) + 10;
    case OA_CEC_SCHWEFEL:
        return schwefel_term(z[i], (double)n);
    case OA_CEC_WEIERSTRASS:
        return weierstrass_term(z[i]);
    case OA_CEC_GRIEWANK_ROSENBROCK:
        return square(valley(z[i], next)) / 4000 - cos(valley(z[i], next)) + 1;
    case OA_CEC_SCHAFFER_6:
        return 0.5 + (square(sin(sqrt(q))) - 0.5) / square(1 + 0.001 * q);
    default:
        return NAN;
    }
}

static double basic_value(oa_cec_basic basic, const double *z, size_t count)
{
    const double n = (double)count;
    double squares = 0, sum = 0, product = 1;

    if (basic == OA_CEC_ACKLEY) {
        for (size_t i = 0; i < count; i++)
            squares += z[i] * z[i], sum += cos(2 * M_PI * z[i]);
        return 20 + M_E - 20 * exp(-0.2 * sqrt(squares / n)) - exp(sum / n);
    }
    if (basic == OA_CEC_GRIEWANK) {
        for (size_t i = 0; i < count; i++)
            squares += z[i] * z[i], product *= cos(z[i] / sqrt((double)i + 1));
        return 1 + squares / 4000 - product;
    }
    if (basic == OA_CEC_KATSUURA) {
        for (size_t i = 0; i < count; i++)
            product *= 1 + ((double)i + 1) * katsuura_term(z[i]);
        return 10 / (n * n) * (pow(product, 10 / pow(n, 1.2)) - 1);
    }
    if (basic == OA_CEC_HAPPY_CAT || basic == OA_CEC_HGBAT) {
        for (size_t i = 0; i < count; i++)
            squares += square(z[i] - 1), sum += z[i] - 1;
        const double ridge =
            basic == OA_CEC_HGBAT ? fabs(squares * squares - sum * sum) : sqrt(fabs(squares - n));
        return sqrt(ridge) + (squares / 2 + sum) / n + 0.5;
    }
    for (size_t i = 0; i < count; i++)
        sum += term(basic, z, i, count);
    return sum;
}

static double component_value(const oa_cec_part *part, const double *matrix, const size_t *shuffle,
                              const double *shifted, size_t dim)
{
    double z[OA_CEC_MOST_DIM] = {0}, value = 0;
    for (size_t first = 0; first < dim; part++) {
        const size_t length = part->tenths * dim / 10;
        for (size_t i = first; i < first + length; i++) {
            const double *row = matrix + (shuffle ? shuffle[i] : i) * dim;
            double sum = 0;
            for (size_t j = 0; j < dim; j++)
                sum += row[j] * shifted[j];
            z[i] = sum * oa_cec_scales[part->basic];
        }
        value += basic_value(part->basic, z + first, length);
        first += length;
    }
    return value;
}

double scalar_composition(size_t number, const oa_cec_data *data, const double *x, size_t dim)
{
    const oa_cec_definition *definition = oa_cec_define((oa_cec_function){&oa_cec2017, number});
    double weighted = 0, weights = 0;

    for (size_t c = 0; definition->components[c].parts; c++) {
        const oa_cec_component *component = &definition->components[c];
        double shifted[OA_CEC_MOST_DIM], distance = 0;
        for (size_t j = 0; j < dim; j++) {
            shifted[j] = x[j] - data->shifts[c][j];
            distance += shifted[j] * shifted[j];
        }
        const double weight =
            exp(-distance / (2 * (double)dim * square(component->sigma))) / sqrt(distance);
        const double value =
            component_value(component->parts, data->matrices[c], data->shuffles[c], shifted, dim);
        weighted += weight * (component->lambda * value + component->offset);
        weights += weight;
    }
    return weighted / weights + definition->minimum;
}
