/* For each kind of statistic: its margin, its interval and its test of difference. */
#include "reports/paper/agreement.h"

#include <gsl/gsl_cdf.h>
#include <math.h>

#include "reports/study/analysis.h"

#define FACTOR 2.0       /* the margin of a ratio */
#define SHARE_MARGIN 0.2 /* of a difference between shares of runs */
#define TAIL 0.05        /* on each side of the 90% interval */

const char *const oa_agreement_names[] = {"", "equal", "equivalent", "undecided", "different"};

static oa_agreement decide(bool equal, bool equivalent, bool different)
{
    return equal ? OA_SAME : equivalent ? OA_EQUIVALENT : different ? OA_DIFFERENT : OA_UNDECIDED;
}

static double excess(const oa_reference *reference, double value)
{
    return isnan(reference->optimum) ? value : value - reference->optimum;
}

static bool is_equal(const oa_reference *reference, double ours)
{
    const double solved = reference->optimum + oa_known_margin(reference->optimum);
    return oa_nearest_printable(reference->figure, ours) == ours ||
           (ours <= solved && reference->figure.low <= solved);
}

static bool is_near(const oa_reference *reference, double ours, double theirs)
{
    if (reference->margin > 0)
        return fabs(ours - theirs) <= reference->margin;
    const double ratio = excess(reference, ours) / excess(reference, theirs);
    return ratio >= 1 / FACTOR && ratio <= FACTOR;
}

/* The paper's rounding helps neither side: `is_within` takes the figure as it stands, and
 * `is_beyond` takes it where it is nearest to ours. */
static bool is_within(const oa_reference *reference, double low, double high)
{
    return is_near(reference, low, reference->figure.value) &&
           is_near(reference, high, reference->figure.value);
}

static bool is_beyond(const oa_reference *reference, double ours)
{
    return !is_equal(reference, ours) &&
           !is_near(reference, ours, oa_nearest_printable(reference->figure, ours));
}

static double degrees_of_freedom(const oa_reference *reference, size_t count)
{
    return fmax(1, fmin((double)count, (double)reference->runs) - 1);
}

/* Student's test stands in for the permutation test, so a few trapped runs that the smaller sample
 * may have missed by chance are no difference. Welch's would take that sample's deviation of 0 at
 * its word. */
static bool means_differ(const oa_reference *reference, oa_summary our)
{
    const double theirs = oa_nearest_printable(reference->figure, our.mean);
    const double n = (double)our.count, m = (double)reference->runs;
    const double sd =
        isnan(reference->sd) ? fmax(our.sd, theirs - reference->optimum) : reference->sd;
    if (our.count < 2 || !is_beyond(reference, our.mean))
        return false;
    const double pooled = ((n - 1) * our.sd * our.sd + (m - 1) * sd * sd) / (n + m - 2);
    return fabs(our.mean - theirs) >
           gsl_cdf_tdist_Qinv(OA_VERDICT_LEVEL / 2, n + m - 2) * sqrt(pooled * (1 / n + 1 / m));
}

/* The interval of a ratio is that of its logarithm, by the delta method. */
static bool means_are_equivalent(const oa_reference *reference, oa_summary our)
{
    const double n = (double)our.count, m = (double)reference->runs;
    const double t = gsl_cdf_tdist_Qinv(TAIL, degrees_of_freedom(reference, our.count));
    if (reference->margin > 0) {
        const double half = t * our.sd * sqrt(1 / n + 1 / m);
        return is_within(reference, our.mean - half, our.mean + half);
    }
    const double ours = excess(reference, our.mean),
                 theirs = excess(reference, reference->figure.value);
    const double spread = our.sd / ours,
                 other = isnan(reference->sd) ? spread : reference->sd / theirs;
    return fabs(log(ours / theirs)) + t * sqrt(spread * spread / n + other * other / m) <=
           log(FACTOR);
}

oa_agreement oa_compare_mean(const oa_reference *reference, const double *ours, size_t count)
{
    const oa_summary our = oa_summarise(ours, count);
    return count == 0 ? OA_UNDECIDED
                      : decide(is_equal(reference, our.mean), means_are_equivalent(reference, our),
                               means_differ(reference, our));
}

/* That the paper's most extreme run lies beyond all of ours happens often by chance, and by any
 * distance. It counts only if the paper's mean differs in the same direction. */
static bool mean_bears_out(const oa_reference *reference, const double *ours, size_t count,
                           oa_verdict side)
{
    const oa_summary our = oa_summarise(ours, count);
    oa_reference mean = *reference;
    mean.figure = reference->mean;
    return reference->has_mean && means_differ(&mean, our) &&
           (our.mean < mean.figure.value) == (side == OA_BETTER);
}

/* The run that the best of the paper's number of our runs reaches with this chance. */
static size_t place_of_extreme(const oa_reference *reference, size_t count, double chance)
{
    return (size_t)((double)count * (1 - pow(1 - chance, 1 / (double)reference->runs)));
}

static oa_agreement compare_extreme(const oa_reference *reference, const double *ours, size_t count,
                                    oa_verdict outwards)
{
    if (count == 0)
        return OA_UNDECIDED;
    const bool is_best = outwards == OA_BETTER;
    const size_t last = count - 1, inner = place_of_extreme(reference, count, 1 - TAIL);
    const double extreme = ours[is_best ? 0 : last];
    const oa_verdict side = (is_best ? oa_judge_best : oa_judge_worst)(reference, ours, count);

    return decide(is_equal(reference, extreme),
                  count >= reference->runs && inner > 0 &&
                      is_within(reference, extreme, ours[is_best ? inner : last - inner]),
                  side != OA_MATCH && is_beyond(reference, extreme) &&
                      (side == outwards || mean_bears_out(reference, ours, count, side)));
}

oa_agreement oa_compare_best(const oa_reference *reference, const double *ours, size_t count)
{
    return compare_extreme(reference, ours, count, OA_BETTER);
}

oa_agreement oa_compare_worst(const oa_reference *reference, const double *ours, size_t count)
{
    return compare_extreme(reference, ours, count, OA_WORSE);
}

oa_agreement oa_compare_median(const oa_reference *reference, const double *ours, size_t count)
{
    if (count == 0)
        return OA_UNDECIDED;
    const double median = oa_quantile(ours, count, 0.5);
    const double half =
        gsl_cdf_ugaussian_Qinv(TAIL) / 2 * sqrt(1 / (double)count + 1 / (double)reference->runs);
    return decide(is_equal(reference, median),
                  half < 0.5 && is_within(reference, oa_quantile(ours, count, 0.5 - half),
                                          oa_quantile(ours, count, 0.5 + half)),
                  is_beyond(reference, median) &&
                      oa_judge_median(reference, ours, count) != OA_MATCH);
}

/* The least kurtosis of values that cannot pass the optimum and have the paper's mean and
 * deviation; it is that of a distribution on two points. */
static double their_kurtosis(const oa_reference *reference, double sd)
{
    const double spread = sd / (reference->mean.value - reference->optimum);
    const double skew = reference->has_mean && spread > 1 ? spread - 1 / spread : 0;
    return fmin(fmax(3, 1 + skew * skew), fmax(3, (double)reference->runs));
}

/* The z test on squared deviations with both samples pooled, for the reason given for means. */
static bool deviations_differ(const oa_reference *reference, oa_summary our, double kurtosis)
{
    const double theirs = oa_nearest_printable(reference->figure, our.sd);
    const double n = (double)our.count, m = (double)reference->runs, unit = fmax(our.sd, theirs);
    const double a = pow(our.sd / unit, 2), b = pow(theirs / unit, 2);
    const double second = (n * a + m * b) / (n + m);
    const double fourth =
        (n * kurtosis * a * a + m * their_kurtosis(reference, theirs) * b * b) / (n + m);
    return fabs(a - b) > gsl_cdf_ugaussian_Qinv(OA_VERDICT_LEVEL / 2) *
                             sqrt((fourth - second * second) * (1 / n + 1 / m));
}

oa_agreement oa_compare_sd(const oa_reference *reference, const double *ours, size_t count)
{
    if (count < 2 || reference->runs < 2)
        return OA_UNDECIDED;
    const oa_summary our = oa_summarise(ours, count);
    const double none = oa_known_margin(reference->optimum), kurtosis = oa_tail_weight(ours, count);
    const double error =
        oa_log_variance_error(fmax(kurtosis, their_kurtosis(reference, reference->figure.value)),
                              count, reference->runs) /
        2;
    const double reach =
        exp(gsl_cdf_tdist_Qinv(TAIL, degrees_of_freedom(reference, count)) * error);
    oa_reference spread = *reference;

    spread.optimum = NAN;
    return decide(is_equal(&spread, our.sd) || (our.sd <= none && reference->figure.value <= none),
                  is_within(&spread, our.sd / reach, our.sd * reach),
                  is_beyond(&spread, our.sd) && deviations_differ(reference, our, kurtosis));
}

/* The range of fewer than 19 runs is no 90% interval for another. */
oa_agreement oa_compare_one_run(const oa_reference *reference, const double *ours, size_t count)
{
    if (count == 0)
        return OA_UNDECIDED;
    return decide(is_equal(reference, ours[0]) && is_equal(reference, ours[count - 1]),
                  (double)(count + 1) * TAIL >= 1 &&
                      is_within(reference, oa_quantile(ours, count, TAIL),
                                oa_quantile(ours, count, 1 - TAIL)),
                  is_beyond(reference, oa_quantile(ours, count, 0.5)) &&
                      oa_judge_one_run(reference, ours, count) != OA_MATCH);
}

/* From a share to the lower (-1) or upper (1) end of Wilson's interval. */
static double wilson_distance(double share, double runs, double side)
{
    const double z = gsl_cdf_ugaussian_Qinv(TAIL), pull = z * z / runs;
    const double end =
        (share + pull / 2 + side * sqrt(pull * share * (1 - share) + pull * pull / 4)) / (1 + pull);
    return fabs(end - share);
}

/* Newcombe, Interval estimation for the difference between independent proportions (1998). */
oa_agreement oa_compare_successes(const oa_reference *reference, size_t successes, size_t runs)
{
    const double n = (double)runs, m = (double)reference->runs;
    const double ours = (double)successes / n, theirs = reference->figure.value / m;
    const double low =
        ours - theirs - hypot(wilson_distance(ours, n, -1), wilson_distance(theirs, m, 1));
    const double high =
        ours - theirs + hypot(wilson_distance(ours, n, 1), wilson_distance(theirs, m, -1));
    return decide(ours == theirs, low >= -SHARE_MARGIN && high <= SHARE_MARGIN,
                  fabs(ours - theirs) > SHARE_MARGIN &&
                      oa_judge_successes(reference, successes, runs) != OA_MATCH);
}

/* A p-value between these two could fall on either side of 0.05 in a repetition. */
oa_agreement oa_compare_p_value(oa_printed figure, double ours)
{
    const double clear = 0.01, absent = 0.1;
    const double lower = fmin(ours, figure.value), higher = fmax(ours, figure.value);
    return decide(oa_nearest_printable(figure, ours) == ours, higher < clear || lower > absent,
                  lower < clear && higher > absent);
}

oa_agreement oa_compare_shares(oa_printed figure, double ours, double points)
{
    const double distance = fabs(log(ours / figure.value));
    const double error = sqrt((100 / ours + 100 / figure.value - 2) / points);
    return decide(oa_nearest_printable(figure, ours) == ours,
                  distance + gsl_cdf_ugaussian_Qinv(TAIL) * error <= log(FACTOR),
                  distance >
                      fmax(log(FACTOR), gsl_cdf_ugaussian_Qinv(OA_VERDICT_LEVEL / 2) * error));
}
