/* The three suites as tables. A component of a composition lists its lambda, sigma and offset. */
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
    [OA_CEC_LUNACEK] = 0.2,       [OA_CEC_CENTRED_LEVY] = 1,
};

/* clang-format off */
#define PART(basic, tenths) {OA_CEC_##basic, tenths}
#define WHOLE(basic) (const oa_cec_part[]){PART(basic, 10)}
#define UNROTATED .unrotated = true

static const oa_cec_part hybrid_2014_17[] = {
    PART(SCHWEFEL, 3), PART(RASTRIGIN, 3), PART(ELLIPTIC, 4)};
static const oa_cec_part hybrid_2014_18[] = {
    PART(CIGAR, 3), PART(HGBAT, 3), PART(RASTRIGIN, 4)};
static const oa_cec_part hybrid_2014_19[] = {
    PART(GRIEWANK, 2), PART(WEIERSTRASS, 2), PART(ROSENBROCK, 3), PART(SCHAFFER_6, 3)};
static const oa_cec_part hybrid_2014_20[] = {
    PART(HGBAT, 2), PART(DISCUS, 2), PART(GRIEWANK_ROSENBROCK, 3), PART(RASTRIGIN, 3)};
static const oa_cec_part hybrid_2014_21[] = {
    PART(SCHAFFER_6, 1), PART(HGBAT, 2), PART(ROSENBROCK, 2), PART(SCHWEFEL, 2), PART(ELLIPTIC, 3)};
static const oa_cec_part hybrid_2014_22[] = {
    PART(KATSUURA, 1), PART(HAPPY_CAT, 2), PART(GRIEWANK_ROSENBROCK, 2), PART(SCHWEFEL, 2),
    PART(ACKLEY, 3)};

static const oa_cec_definition of_2014[] = {
    [1] = {100, {{WHOLE(ELLIPTIC)}}},
    [2] = {200, {{WHOLE(CIGAR)}}},
    [3] = {300, {{WHOLE(DISCUS)}}},
    [4] = {400, {{WHOLE(ROSENBROCK)}}},
    [5] = {500, {{WHOLE(ACKLEY)}}},
    [6] = {600, {{WHOLE(WEIERSTRASS)}}},
    [7] = {700, {{WHOLE(GRIEWANK)}}},
    [8] = {800, {{WHOLE(RASTRIGIN), UNROTATED}}},
    [9] = {900, {{WHOLE(RASTRIGIN)}}},
    [10] = {1000, {{WHOLE(SCHWEFEL), UNROTATED}}},
    [11] = {1100, {{WHOLE(SCHWEFEL)}}},
    [12] = {1200, {{WHOLE(KATSUURA)}}},
    [13] = {1300, {{WHOLE(HAPPY_CAT)}}},
    [14] = {1400, {{WHOLE(HGBAT)}}},
    [15] = {1500, {{WHOLE(GRIEWANK_ROSENBROCK)}}},
    [16] = {1600, {{WHOLE(SCHAFFER_6)}}},
    [17] = {1700, {{hybrid_2014_17}}},
    [18] = {1800, {{hybrid_2014_18}}},
    [19] = {1900, {{hybrid_2014_19}}},
    [20] = {2000, {{hybrid_2014_20}}},
    [21] = {2100, {{hybrid_2014_21}}},
    [22] = {2200, {{hybrid_2014_22}}},
    [23] = {2300, {{WHOLE(ROSENBROCK), 1, 10, 0}, {WHOLE(ELLIPTIC), 1e-6, 20, 100},
                   {WHOLE(CIGAR), 1e-26, 30, 200}, {WHOLE(DISCUS), 1e-6, 40, 300},
                   {WHOLE(ELLIPTIC), 1e-6, 50, 400, UNROTATED}}},
    [24] = {2400, {{WHOLE(SCHWEFEL), 1, 20, 0, UNROTATED}, {WHOLE(RASTRIGIN), 1, 20, 100},
                   {WHOLE(HGBAT), 1, 20, 200}}},
    [25] = {2500, {{WHOLE(SCHWEFEL), 0.25, 10, 0}, {WHOLE(RASTRIGIN), 1, 30, 100},
                   {WHOLE(ELLIPTIC), 1e-7, 50, 200}}},
    [26] = {2600, {{WHOLE(SCHWEFEL), 0.25, 10, 0}, {WHOLE(HAPPY_CAT), 1, 10, 100},
                   {WHOLE(ELLIPTIC), 1e-7, 10, 200}, {WHOLE(WEIERSTRASS), 2.5, 10, 300},
                   {WHOLE(GRIEWANK), 10, 10, 400}}},
    [27] = {2700, {{WHOLE(HGBAT), 10, 10, 0}, {WHOLE(RASTRIGIN), 10, 10, 100},
                   {WHOLE(SCHWEFEL), 2.5, 10, 200}, {WHOLE(WEIERSTRASS), 25, 20, 300},
                   {WHOLE(ELLIPTIC), 1e-6, 20, 400}}},
    [28] = {2800, {{WHOLE(GRIEWANK_ROSENBROCK), 2.5, 10, 0}, {WHOLE(HAPPY_CAT), 10, 20, 100},
                   {WHOLE(SCHWEFEL), 2.5, 30, 200}, {WHOLE(SCHAFFER_6), 5e-4, 40, 300},
                   {WHOLE(ELLIPTIC), 1e-6, 50, 400}}},
    [29] = {2900, {{hybrid_2014_17, 1, 10, 0}, {hybrid_2014_18, 1, 30, 100},
                   {hybrid_2014_19, 1, 50, 200}}},
    [30] = {3000, {{hybrid_2014_20, 1, 10, 0}, {hybrid_2014_21, 1, 30, 100},
                   {hybrid_2014_22, 1, 50, 200}}},
};

static const oa_cec_part hybrid_2017_11[] = {
    PART(ZAKHAROV, 2), PART(ROSENBROCK, 4), PART(RASTRIGIN, 4)};
static const oa_cec_part hybrid_2017_12[] = {
    PART(ELLIPTIC, 3), PART(SCHWEFEL, 3), PART(CIGAR, 4)};
static const oa_cec_part hybrid_2017_13[] = {
    PART(CIGAR, 3), PART(ROSENBROCK, 3), PART(LUNACEK, 4)};
static const oa_cec_part hybrid_2017_14[] = {
    PART(ELLIPTIC, 2), PART(ACKLEY, 2), PART(SCHAFFER_7, 2), PART(RASTRIGIN, 4)};
static const oa_cec_part hybrid_2017_15[] = {
    PART(CIGAR, 2), PART(HGBAT, 2), PART(RASTRIGIN, 3), PART(ROSENBROCK, 3)};
static const oa_cec_part hybrid_2017_16[] = {
    PART(SCHAFFER_6, 2), PART(HGBAT, 2), PART(ROSENBROCK, 3), PART(SCHWEFEL, 3)};
static const oa_cec_part hybrid_2017_17[] = {
    PART(KATSUURA, 1), PART(ACKLEY, 2), PART(GRIEWANK_ROSENBROCK, 2), PART(SCHWEFEL, 2),
    PART(RASTRIGIN, 3)};
static const oa_cec_part hybrid_2017_18[] = {
    PART(ELLIPTIC, 2), PART(ACKLEY, 2), PART(RASTRIGIN, 2), PART(HGBAT, 2), PART(DISCUS, 2)};
static const oa_cec_part hybrid_2017_19[] = {
    PART(CIGAR, 2), PART(RASTRIGIN, 2), PART(GRIEWANK_ROSENBROCK, 2), PART(WEIERSTRASS, 2),
    PART(SCHAFFER_6, 2)};
static const oa_cec_part hybrid_2017_20[] = {
    PART(HGBAT, 1), PART(KATSUURA, 1), PART(ACKLEY, 2), PART(RASTRIGIN, 2), PART(SCHWEFEL, 2),
    PART(SCHAFFER_7, 2)};

static const oa_cec_definition of_2017[] = {
    [1] = {100, {{WHOLE(CIGAR)}}},
    [2] = {200, {{WHOLE(POWERS)}}},
    [3] = {300, {{WHOLE(ZAKHAROV)}}},
    [4] = {400, {{WHOLE(ROSENBROCK)}}},
    [5] = {500, {{WHOLE(RASTRIGIN)}}},
    [6] = {600, {{WHOLE(SCHAFFER_7), UNROTATED}}},
    [7] = {700, {{WHOLE(LUNACEK)}}},
    [8] = {800, {{WHOLE(RASTRIGIN)}}},
    [9] = {900, {{WHOLE(LEVY)}}},
    [10] = {1000, {{WHOLE(SCHWEFEL)}}},
    [11] = {1100, {{hybrid_2017_11}}},
    [12] = {1200, {{hybrid_2017_12}}},
    [13] = {1300, {{hybrid_2017_13}}},
    [14] = {1400, {{hybrid_2017_14}}},
    [15] = {1500, {{hybrid_2017_15}}},
    [16] = {1600, {{hybrid_2017_16}}},
    [17] = {1700, {{hybrid_2017_17}}},
    [18] = {1800, {{hybrid_2017_18}}},
    [19] = {1900, {{hybrid_2017_19}}},
    [20] = {2000, {{hybrid_2017_20}}},
    [21] = {2100, {{WHOLE(ROSENBROCK), 1, 10, 0}, {WHOLE(ELLIPTIC), 1e-6, 20, 100},
                   {WHOLE(RASTRIGIN), 1, 30, 200}}},
    [22] = {2200, {{WHOLE(RASTRIGIN), 1, 10, 0}, {WHOLE(GRIEWANK), 10, 20, 100},
                   {WHOLE(SCHWEFEL), 1, 30, 200}}},
    [23] = {2300, {{WHOLE(ROSENBROCK), 1, 10, 0}, {WHOLE(ACKLEY), 10, 20, 100},
                   {WHOLE(SCHWEFEL), 1, 30, 200}, {WHOLE(RASTRIGIN), 1, 40, 300}}},
    [24] = {2400, {{WHOLE(ACKLEY), 10, 10, 0}, {WHOLE(ELLIPTIC), 1e-6, 20, 100},
                   {WHOLE(GRIEWANK), 10, 30, 200}, {WHOLE(RASTRIGIN), 1, 40, 300}}},
    [25] = {2500, {{WHOLE(RASTRIGIN), 10, 10, 0}, {WHOLE(HAPPY_CAT), 1, 20, 100},
                   {WHOLE(ACKLEY), 10, 30, 200}, {WHOLE(DISCUS), 1e-6, 40, 300},
                   {WHOLE(ROSENBROCK), 1, 50, 400}}},
    [26] = {2600, {{WHOLE(SCHAFFER_6), 5e-4, 10, 0}, {WHOLE(SCHWEFEL), 1, 20, 100},
                   {WHOLE(GRIEWANK), 10, 20, 200}, {WHOLE(ROSENBROCK), 1, 30, 300},
                   {WHOLE(RASTRIGIN), 10, 40, 400}}},
    [27] = {2700, {{WHOLE(HGBAT), 10, 10, 0}, {WHOLE(RASTRIGIN), 10, 20, 100},
                   {WHOLE(SCHWEFEL), 2.5, 30, 200}, {WHOLE(CIGAR), 1e-26, 40, 300},
                   {WHOLE(ELLIPTIC), 1e-6, 50, 400}, {WHOLE(SCHAFFER_6), 5e-4, 60, 500}}},
    [28] = {2800, {{WHOLE(ACKLEY), 10, 10, 0}, {WHOLE(GRIEWANK), 10, 20, 100},
                   {WHOLE(DISCUS), 1e-6, 30, 200}, {WHOLE(ROSENBROCK), 1, 40, 300},
                   {WHOLE(HAPPY_CAT), 1, 50, 400}, {WHOLE(SCHAFFER_6), 5e-4, 60, 500}}},
    [29] = {2900, {{hybrid_2017_15, 1, 10, 0}, {hybrid_2017_16, 1, 30, 100},
                   {hybrid_2017_17, 1, 50, 200}}},
    [30] = {3000, {{hybrid_2017_15, 1, 10, 0}, {hybrid_2017_18, 1, 30, 100},
                   {hybrid_2017_19, 1, 50, 200}}},
};

static const oa_cec_part hybrid_2022_6[] = {
    PART(CIGAR, 4), PART(HGBAT, 4), PART(RASTRIGIN, 2)};
static const oa_cec_part hybrid_2022_7[] = {
    PART(HGBAT, 1), PART(KATSUURA, 2), PART(ACKLEY, 2), PART(RASTRIGIN, 2), PART(SCHWEFEL, 1),
    PART(SCHAFFER_7, 2)};
static const oa_cec_part hybrid_2022_8[] = {
    PART(KATSUURA, 3), PART(HAPPY_CAT, 2), PART(GRIEWANK_ROSENBROCK, 2), PART(SCHWEFEL, 1),
    PART(ACKLEY, 2)};

static const oa_cec_definition of_2022[] = {
    [1] = {300, {{WHOLE(ZAKHAROV)}}},
    [2] = {400, {{WHOLE(ROSENBROCK)}}},
    [3] = {600, {{WHOLE(SCHAFFER_7), UNROTATED}}},
    [4] = {800, {{WHOLE(RASTRIGIN)}}},
    [5] = {900, {{WHOLE(CENTRED_LEVY)}}},
    [6] = {1800, {{hybrid_2022_6}}},
    [7] = {2000, {{hybrid_2022_7}}},
    [8] = {2200, {{hybrid_2022_8}}},
    [9] = {2300, {{WHOLE(ROSENBROCK), 1, 10, 0}, {WHOLE(ELLIPTIC), 1e-6, 20, 200},
                  {WHOLE(CIGAR), 1e-26, 30, 300}, {WHOLE(DISCUS), 1e-6, 40, 100},
                  {WHOLE(ELLIPTIC), 1e-6, 50, 400, UNROTATED}}},
    [10] = {2400, {{WHOLE(SCHWEFEL), 1, 20, 0, UNROTATED}, {WHOLE(RASTRIGIN), 1, 10, 200},
                   {WHOLE(HGBAT), 1, 10, 100}}},
    [11] = {2600, {{WHOLE(SCHAFFER_6), 5e-4, 20, 0}, {WHOLE(SCHWEFEL), 1, 20, 200},
                   {WHOLE(GRIEWANK), 10, 30, 300}, {WHOLE(ROSENBROCK), 1, 30, 400},
                   {WHOLE(RASTRIGIN), 10, 20, 200}}},
    [12] = {2700, {{WHOLE(HGBAT), 10, 10, 0}, {WHOLE(RASTRIGIN), 10, 20, 300},
                   {WHOLE(SCHWEFEL), 2.5, 30, 500}, {WHOLE(CIGAR), 1e-26, 40, 100},
                   {WHOLE(ELLIPTIC), 1e-6, 50, 400}, {WHOLE(SCHAFFER_6), 5e-4, 60, 200}}},
};
/* clang-format on */

const oa_cec_suite oa_cec2014 = {2014, {2, 10, 20, 30, 50, 100}, of_2014, oa_cec2014_checksums};
const oa_cec_suite oa_cec2017 = {2017, {2, 10, 30, 50, 100}, of_2017, oa_cec2017_checksums};
const oa_cec_suite oa_cec2022 = {2022, {2, 10, 20}, of_2022, oa_cec2022_checksums};
