/* Whether our figure is shown to agree with a published one, is shown to differ, or neither;
 * docs/agreement.md explains the rules. A verdict asks only whether a test tells the two apart,
 * which a weak test never does. */
#ifndef OA_AGREEMENT_H
#define OA_AGREEMENT_H

#include "reports/paper/verdict.h"

typedef enum {
    OA_UNCOMPARED,
    OA_SAME, /* "equal" */
    OA_EQUIVALENT,
    OA_UNDECIDED,
    OA_DIFFERENT,
    OA_AGREEMENTS
} oa_agreement;

extern const char *const oa_agreement_names[OA_AGREEMENTS];

static inline bool oa_agrees(oa_agreement agreement)
{
    return agreement == OA_SAME || agreement == OA_EQUIVALENT;
}

/* Each takes our sample in rising order; without one, nothing is decided. */
typedef oa_agreement oa_agreement_rule(const oa_reference *reference, const double *ours,
                                       size_t count);
oa_agreement_rule oa_compare_mean, oa_compare_best, oa_compare_worst, oa_compare_median,
    oa_compare_sd, oa_compare_one_run;

/* `reference` counts runs that succeeded. */
oa_agreement oa_compare_successes(const oa_reference *reference, size_t successes, size_t runs);

oa_agreement oa_compare_p_value(oa_printed figure, double ours);

/* Two shares in percent, each of `points` samples. */
oa_agreement oa_compare_shares(oa_printed figure, double ours, double points);

#endif
