#include "testfuncs/cec/definitions.h"

const double oa_cec_scales[OA_CEC_BASICS] = {
    [OA_CEC_CIGAR] = 1,           [OA_CEC_DISCUS] = 1,
    [OA_CEC_ELLIPTIC] = 1,        [OA_CEC_POWERS] = 1,
    [OA_CEC_ZAKHAROV] = 1,        [OA_CEC_ROSENBROCK] = 0.02048,
    [OA_CEC_RASTRIGIN] = 0.0512,  [OA_CEC_LEVY] = 1,
    [OA_CEC_SCHWEFEL] = 10,       [OA_CEC_ACKLEY] = 1,
    [OA_CEC_WEIERSTRASS] = 0.005, [OA_CEC_GRIEWANK] = 6,
    [OA_CEC_KATSUURA] = 0.05,     [OA_CEC_HAPPY_CAT] = 0.05,
    [OA_CEC_HGBAT] = 0.05,        [OA_CEC_GRIEWANK_ROSENBROCK] = 0.05,
    [OA_CEC_SCHAFFER_6] = 1,      [OA_CEC_SCHAFFER_7] = 1,
    [OA_CEC_LUNACEK] = 0.2,
};

/* clang-format off */
#define PART(basic, tenths) {OA_CEC_##basic, tenths}
#define WHOLE(basic) (const oa_cec_part[]){PART(basic, 10)}

static const oa_cec_part hybrid_11[] = {
    PART(ZAKHAROV, 2), PART(ROSENBROCK, 4), PART(RASTRIGIN, 4)};
static const oa_cec_part hybrid_12[] = {
    PART(ELLIPTIC, 3), PART(SCHWEFEL, 3), PART(CIGAR, 4)};
static const oa_cec_part hybrid_13[] = {
    PART(CIGAR, 3), PART(ROSENBROCK, 3), PART(LUNACEK, 4)};
static const oa_cec_part hybrid_14[] = {
    PART(ELLIPTIC, 2), PART(ACKLEY, 2), PART(SCHAFFER_7, 2), PART(RASTRIGIN, 4)};
static const oa_cec_part hybrid_15[] = {
    PART(CIGAR, 2), PART(HGBAT, 2), PART(RASTRIGIN, 3), PART(ROSENBROCK, 3)};
static const oa_cec_part hybrid_16[] = {
    PART(SCHAFFER_6, 2), PART(HGBAT, 2), PART(ROSENBROCK, 3), PART(SCHWEFEL, 3)};
static const oa_cec_part hybrid_17[] = {
    PART(KATSUURA, 1), PART(ACKLEY, 2), PART(GRIEWANK_ROSENBROCK, 2), PART(SCHWEFEL, 2),
    PART(RASTRIGIN, 3)};
static const oa_cec_part hybrid_18[] = {
    PART(ELLIPTIC, 2), PART(ACKLEY, 2), PART(RASTRIGIN, 2), PART(HGBAT, 2), PART(DISCUS, 2)};
static const oa_cec_part hybrid_19[] = {
    PART(CIGAR, 2), PART(RASTRIGIN, 2), PART(GRIEWANK_ROSENBROCK, 2), PART(WEIERSTRASS, 2),
    PART(SCHAFFER_6, 2)};
static const oa_cec_part hybrid_20[] = {
    PART(HGBAT, 1), PART(KATSUURA, 1), PART(ACKLEY, 2), PART(RASTRIGIN, 2), PART(SCHWEFEL, 2),
    PART(SCHAFFER_7, 2)};

static const oa_cec_definition definitions[OA_CEC_FUNCTIONS + 1] = {
    [1] = {1, {{WHOLE(CIGAR)}}},
    [2] = {1, {{WHOLE(POWERS)}}},
    [3] = {1, {{WHOLE(ZAKHAROV)}}},
    [4] = {1, {{WHOLE(ROSENBROCK)}}},
    [5] = {1, {{WHOLE(RASTRIGIN)}}},
    [6] = {1, {{WHOLE(SCHAFFER_7)}}},
    [7] = {1, {{WHOLE(LUNACEK)}}},
    [8] = {1, {{WHOLE(RASTRIGIN)}}},
    [9] = {1, {{WHOLE(LEVY)}}},
    [10] = {1, {{WHOLE(SCHWEFEL)}}},
    [11] = {1, {{hybrid_11}}},
    [12] = {1, {{hybrid_12}}},
    [13] = {1, {{hybrid_13}}},
    [14] = {1, {{hybrid_14}}},
    [15] = {1, {{hybrid_15}}},
    [16] = {1, {{hybrid_16}}},
    [17] = {1, {{hybrid_17}}},
    [18] = {1, {{hybrid_18}}},
    [19] = {1, {{hybrid_19}}},
    [20] = {1, {{hybrid_20}}},
    [21] = {3, {{WHOLE(ROSENBROCK), 1, 10}, {WHOLE(ELLIPTIC), 1e-6, 20},
                {WHOLE(RASTRIGIN), 1, 30}}},
    [22] = {3, {{WHOLE(RASTRIGIN), 1, 10}, {WHOLE(GRIEWANK), 10, 20}, {WHOLE(SCHWEFEL), 1, 30}}},
    [23] = {4, {{WHOLE(ROSENBROCK), 1, 10}, {WHOLE(ACKLEY), 10, 20}, {WHOLE(SCHWEFEL), 1, 30},
                {WHOLE(RASTRIGIN), 1, 40}}},
    [24] = {4, {{WHOLE(ACKLEY), 10, 10}, {WHOLE(ELLIPTIC), 1e-6, 20}, {WHOLE(GRIEWANK), 10, 30},
                {WHOLE(RASTRIGIN), 1, 40}}},
    [25] = {5, {{WHOLE(RASTRIGIN), 10, 10}, {WHOLE(HAPPY_CAT), 1, 20}, {WHOLE(ACKLEY), 10, 30},
                {WHOLE(DISCUS), 1e-6, 40}, {WHOLE(ROSENBROCK), 1, 50}}},
    [26] = {5, {{WHOLE(SCHAFFER_6), 5e-4, 10}, {WHOLE(SCHWEFEL), 1, 20}, {WHOLE(GRIEWANK), 10, 20},
                {WHOLE(ROSENBROCK), 1, 30}, {WHOLE(RASTRIGIN), 10, 40}}},
    [27] = {6, {{WHOLE(HGBAT), 10, 10}, {WHOLE(RASTRIGIN), 10, 20}, {WHOLE(SCHWEFEL), 2.5, 30},
                {WHOLE(CIGAR), 1e-26, 40}, {WHOLE(ELLIPTIC), 1e-6, 50},
                {WHOLE(SCHAFFER_6), 5e-4, 60}}},
    [28] = {6, {{WHOLE(ACKLEY), 10, 10}, {WHOLE(GRIEWANK), 10, 20}, {WHOLE(DISCUS), 1e-6, 30},
                {WHOLE(ROSENBROCK), 1, 40}, {WHOLE(HAPPY_CAT), 1, 50},
                {WHOLE(SCHAFFER_6), 5e-4, 60}}},
    [29] = {3, {{hybrid_15, 1, 10}, {hybrid_16, 1, 30}, {hybrid_17, 1, 50}}},
    [30] = {3, {{hybrid_15, 1, 10}, {hybrid_18, 1, 30}, {hybrid_19, 1, 50}}},
};
/* clang-format on */

const oa_cec_definition *oa_cec_define(size_t number)
{
    return &definitions[number];
}
