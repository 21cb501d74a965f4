/* The peer of the CEC 2017 benchmark: the compositions in plain C, one point at a time, with libm
 * and full matrices. */
#ifndef BENCH_CEC_SCALAR_H
#define BENCH_CEC_SCALAR_H

#include "testfuncs/cec/data.h"

/* `number` is 21 to 30. */
double scalar_composition(size_t number, const oa_cec_data *data, const double *x, size_t dim);

#endif
