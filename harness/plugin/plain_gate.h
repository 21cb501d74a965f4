/* The gate as code sees it that was not written for optarena: points as plain numbers, which are
 * repaired where need be, and one number back for each. */
#ifndef OA_PLAIN_GATE_H
#define OA_PLAIN_GATE_H

#include "engine/gate.h"

/* A scaled box reaches this far from 0 in every variable, as the field's test functions do. */
#define OA_SCALED_BOUND 100.0

typedef struct {
    oa_population *points;
    bool scaled; /* the points come from the scaled box */
    uint64_t repair_stream;
} oa_plain_gate;

/* Coordinate j of point i is at `numbers[i * point_step + j * coordinate_step]`. */
typedef struct {
    const double *numbers;
    size_t count, point_step, coordinate_step;
} oa_plain_points;

oa_plain_gate oa_plain_gate_new(oa_run *run, bool scaled);

/* `values` means nothing once the run has stopped. */
void oa_plain_evaluate(oa_run *run, oa_plain_gate *plain, oa_plain_points points, double *values);

/* Finite, and ordered like the scores under oa_better, except that equal violations tie. */
double oa_one_number(const oa_job *job, oa_score score);

#endif
