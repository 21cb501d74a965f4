/* What the figures of four-stage gear trains share. */
#ifndef OA_GEAR_TRAINS_H
#define OA_GEAR_TRAINS_H

#include "engproblems/four_stage_gear.h"
#include "reports/paper/kind.h"

/* For `check`: refuses any other problem. */
bool oa_check_gear_trains(const oa_context *context, oa_error *error);

/* Gives the next plot the housing's axes, in millimetres. */
void oa_frame_housing(oa_figure *figure);

enum { OA_COVER_CELLS = 64 }; /* along each side of the housing */

typedef struct {
    double share[OA_COVER_CELLS][OA_COVER_CELLS]; /* by y, then x */
} oa_cover;

/* Adds `weight` where a cell's centre lies within the wheel's pitch circle. */
void oa_cover_with(oa_cover *cover, oa_gear_wheel wheel, double weight);

#endif
