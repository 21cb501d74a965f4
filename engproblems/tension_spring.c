/* A coil spring of least weight. Lengths are in inches. */
#include "engproblems/design.h"

/* clang-format off */
#define DIAMETERS {"wire-diameter", "in", 0.05, 2}, {"coil-diameter", "in", 0.25, 1.3}
/* clang-format on */

static const oa_variable variables[] = {DIAMETERS, {"coils", NULL, 2, 15}};
static const oa_variable whole_coils[] = {DIAMETERS, {"coils", NULL, 2, 15, OA_INTEGER}};

enum { DEFLECTION, SHEAR, SURGE, DIAMETER };
static const char *const names[] = {
    [DEFLECTION] = "least deflection",
    [SHEAR] = "shear stress",
    [SURGE] = "surge frequency",
    [DIAMETER] = "outer diameter",
};

OA_OBJECTIVE(weight)
{
    f[0] = (x[2] + 2) * x[1] * x[0] * x[0];
}

OA_CONSTRAINTS(limits)
{
    const double wire = x[0], coil = x[1], coils = x[2];

    g[DEFLECTION] = 1 - oa_cube(coil) * coils / (71785 * oa_square(wire * wire));
    g[SHEAR] = (4 * coil * coil - wire * coil) / (12566 * oa_cube(wire) * (coil - wire)) +
               1 / (5108 * wire * wire) - 1;
    g[SURGE] = 1 - 140.45 * wire / (coil * coil * coils);
    g[DIAMETER] = (wire + coil) / 1.5 - 1;
}

#define SPRING OA_MINIMISE(weight, "weight"), OA_SUBJECT_TO(limits, names)

OA_DESIGNS(tension_spring) = {
    {"tension-spring", "Tension and compression spring", OA_CASSELL_2016 ", Eqs. 42 to 45",
     "Rao and Pawar (2020) multiply the constraints out, which leaves the same feasible set. The "
     "Golden Eagle paper's Eq. 17 misprints two of them.",
     OA_OVER(variables), SPRING,
     OA_BEST_KNOWN(0.01266523278833682, 0.05168906108452372, 0.3567177398416283,
                   11.288965749154864)},
    {"tension-spring.integer", "Spring with a whole number of coils", OA_HASANOGLU_2019,
     "The thesis's FEPSO row solves this problem. The rows that it quotes beside it need a "
     "fractional number of coils.",
     OA_OVER(whole_coils), SPRING,
     OA_BEST_KNOWN(0.012666021010694813, 0.051897322666212296, 0.3617486712996072, 11)},
    {0},
};
