/* The geometry of the four-stage gear train, for the problem and for drawings of its designs. */
#ifndef OA_FOUR_STAGE_GEAR_H
#define OA_FOUR_STAGE_GEAR_H

#include "optarena/maths.h"

enum { OA_GEAR_STAGES = 4, OA_GEAR_VARIABLES = 22, OA_GEAR_HOUSING = 127 /* mm */ };

typedef struct {
    const double *centre;
    double teeth;
    double diameter; /* of the pitch circle */
    double outer_radius;
} oa_gear_wheel;

typedef struct {
    oa_gear_wheel wheels[2]; /* the pinion, then the gear that it drives */
    double thickness, distance;
    double pitch; /* teeth per millimetre of diameter */
} oa_gear_stage;

/* Stage `s`, from 0, of the design `x`. */
OA_INLINE oa_gear_stage oa_gear_stage_of(const double *x, size_t s)
{
    const double *shafts = x + 2 * s, teeth[] = {x[14 + s], x[18 + s]}, all = teeth[0] + teeth[1];
    const double apart = sqrt(oa_square(shafts[2] - shafts[0]) + oa_square(shafts[3] - shafts[1]));
    oa_gear_stage stage = {.thickness = x[10 + s], .distance = apart > 0 ? apart : 1e-4};

    stage.pitch = all / (2 * stage.distance);
#pragma GCC unroll 2
    for (size_t w = 0; w < 2; w++) {
        const double diameter = 2 * stage.distance * teeth[w] / all;
        stage.wheels[w] =
            (oa_gear_wheel){shafts + 2 * w, teeth[w], diameter, diameter / 2 + 1 / stage.pitch};
    }
    return stage;
}

#endif
