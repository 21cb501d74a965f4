/* Unpaired t tests. */
#ifndef OA_TTEST_H
#define OA_TTEST_H

#include "stats/summary.h"

/* t has the sign of mean(a) - mean(b), and p is two-sided. Both are NaN for two constant samples
 * and when a value is not finite. */
typedef struct {
    double t, df, p;
} oa_t_test;

oa_t_test oa_student_from_summaries(oa_summary x, oa_summary y);
oa_t_test oa_welch_from_summaries(double mean_a, double sd_a, size_t n_a, double mean_b,
                                  double sd_b, size_t n_b);

#endif
