/* What each CEC 2017 function is made of, as the competition's code has it. */
#ifndef OA_CEC_DEFINITIONS_H
#define OA_CEC_DEFINITIONS_H

#include <stddef.h>

enum { OA_CEC_FUNCTIONS = 30, OA_CEC_MOST_PARTS = 6 };

typedef enum {
    OA_CEC_CIGAR,
    OA_CEC_DISCUS,
    OA_CEC_ELLIPTIC,
    OA_CEC_POWERS,
    OA_CEC_ZAKHAROV,
    OA_CEC_ROSENBROCK,
    OA_CEC_RASTRIGIN,
    OA_CEC_LEVY,
    OA_CEC_SCHWEFEL,
    OA_CEC_ACKLEY,
    OA_CEC_WEIERSTRASS,
    OA_CEC_GRIEWANK,
    OA_CEC_KATSUURA,
    OA_CEC_HAPPY_CAT,
    OA_CEC_HGBAT,
    OA_CEC_GRIEWANK_ROSENBROCK,
    OA_CEC_SCHAFFER_6,
    OA_CEC_SCHAFFER_7,
    OA_CEC_LUNACEK,
    OA_CEC_BASICS
} oa_cec_basic;

/* A basic function takes its argument times this. */
extern const double oa_cec_scales[OA_CEC_BASICS];

/* A basic function on some tenths of the shifted and rotated variables. */
typedef struct {
    oa_cec_basic basic;
    size_t tenths;
} oa_cec_part;

/* The sum of its parts, which for a hybrid take the variables in a shuffled order. */
typedef struct {
    const oa_cec_part *parts; /* their tenths add up to 10 */
    double lambda, sigma;     /* in a composition: its factor, and the reach of its weight */
} oa_cec_component;

typedef struct {
    size_t count; /* 1 but for compositions */
    oa_cec_component components[OA_CEC_MOST_PARTS];
} oa_cec_definition;

/* `number` is 1 to 30. */
const oa_cec_definition *oa_cec_define(size_t number);

static inline int oa_cec_is_hybrid(const oa_cec_component *component)
{
    return component->parts[0].tenths < 10;
}

#endif
