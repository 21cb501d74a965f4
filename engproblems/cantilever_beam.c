/* A cantilever of five hollow square segments, of least weight. */
#include "engproblems/design.h"

/* clang-format off */
#define SIDES(least) {                                                                        \
    {"side-1", NULL, least, 100}, {"side-2", NULL, least, 100}, {"side-3", NULL, least, 100}, \
    {"side-4", NULL, least, 100}, {"side-5", NULL, least, 100}}
/* clang-format on */

static const oa_variable variables[] = SIDES(0.01), geo_variables[] = SIDES(0);
static const char *const names[] = {"tip deflection"};

OA_OBJECTIVE(weight)
{
    f[0] = *(const double *)data * (x[0] + x[1] + x[2] + x[3] + x[4]);
}

OA_CONSTRAINTS(deflection)
{
    g[0] = 61 / oa_cube(x[0]) + 37 / oa_cube(x[1]) + 19 / oa_cube(x[2]) + 7 / oa_cube(x[3]) +
           1 / oa_cube(x[4]) - 1;
}

#define BEAM OA_MINIMISE(weight, "weight"), OA_SUBJECT_TO(deflection, names)

OA_DESIGNS(cantilever_beam) = {
    {"cantilever-beam", "Cantilever beam", OA_RAO_2020 ", problem 9", OA_OVER(variables), BEAM,
     .data = &(const double){0.0624},
     OA_BEST_KNOWN(1.3399563605992086, 6.016015893588252, 5.309173857683277, 4.49432957274819,
                   3.501474970648902, 2.152665330318698)},
    {"cantilever-beam.geo", "Cantilever beam of the Golden Eagle paper", OA_GEO_2021,
     "The paper prints the usual factor 0.0624, but its Table 15 was computed with 0.6224. The "
     "best design is the same.",
     OA_OVER(geo_variables), BEAM, .data = &(const double){0.6224},
     OA_BEST_KNOWN(13.365205750592107, 6.016015878439246, 5.309173842646797, 4.4943295860479875,
                   3.501474969357074, 2.1526653484962153)},
    {0},
};
