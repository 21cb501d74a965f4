/* Properties of the statistical tests on seeded samples, and values with a closed form. */
#include <gsl/gsl_cdf.h>
#include <gsl/gsl_rng.h>

#include "stats/adjust.h"
#include "stats/friedman.h"
#include "stats/kruskal.h"
#include "stats/range.h"
#include "stats/ranks.h"
#include "stats/shapiro.h"
#include "stats/summary.h"
#include "stats/ttest.h"
#include "stats/wilcoxon.h"
#include "t/tap.h"

enum { TRIALS = 300, MOST = 12 };

static gsl_rng *rng;

static void draw(double *values, size_t count, unsigned long levels)
{
    for (size_t i = 0; i < count; i++)
        values[i] = (double)gsl_rng_uniform_int(rng, levels);
}

/* By the definition, without sorting. */
static double rank_of(const double *values, size_t count, size_t i)
{
    double rank = 0.5;
    for (size_t j = 0; j < count; j++)
        rank += (values[j] < values[i]) + 0.5 * (values[j] == values[i]);
    return rank;
}

/* The larger error of two tails, against all subsets of `size` ranks, or of any size for -1. */
static double enumeration_error(const double *values, size_t count, int size, double observed,
                                double p_less, double p_greater)
{
    double ranks[MOST], less = 0, greater = 0, total = 0;
    for (size_t i = 0; i < count; i++)
        ranks[i] = rank_of(values, count, i);
    for (unsigned subset = 0; subset < 1U << count; subset++) {
        if (size >= 0 && __builtin_popcount(subset) != size)
            continue;
        double sum = 0;
        for (size_t i = 0; i < count; i++)
            sum += subset >> i & 1 ? ranks[i] : 0;
        less += sum <= observed;
        greater += sum >= observed;
        total++;
    }
    return fabs(p_less - less / total) + fabs(p_greater - greater / total);
}

static void exact_tests_match_enumeration(void)
{
    double split_error = 0, sign_error = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        double x[MOST], y[MOST], sizes[MOST];
        const size_t n = 2 + gsl_rng_uniform_int(rng, MOST - 1);
        const size_t n_a = 1 + gsl_rng_uniform_int(rng, n - 1);
        draw(x, n, 1 + gsl_rng_uniform_int(rng, 15));
        draw(y, n, 8);

        const oa_rank_sum r = oa_rank_sum_test(x, n_a, x + n_a, n - n_a, OA_WILCOXON_EXACT);
        split_error += enumeration_error(x, n, (int)n_a, r.rank_sum, r.p_less, r.p_greater);

        size_t differing = 0;
        for (size_t i = 0; i < n; i++)
            if (x[i] != y[i])
                sizes[differing++] = fabs(x[i] - y[i]);
        const oa_signed_rank s = oa_signed_rank_test(x, y, n, OA_WILCOXON_EXACT);
        sign_error += enumeration_error(sizes, differing, -1, s.r_minus, s.p_less, s.p_greater);
    }
    near(split_error, 0, 1e-11, "rank-sum: tied samples match the enumeration of all splits");
    near(sign_error, 0, 1e-11, "signed-rank: tied samples match the enumeration of all signs");
}

static void large_samples(oa_arena *arena)
{
    const size_t n = 100000;
    double *a = OA_NEW(arena, double, n), *b = OA_NEW(arena, double, n);
    draw(a, n, 1000);
    draw(b, n, 1000);
    const oa_rank_sum pair = oa_rank_sum_test(a, n, b, n, OA_WILCOXON_NORMAL_NO_CONTINUITY);
    const oa_kruskal groups = oa_kruskal_test(arena, (const double *[]){a, b}, (size_t[]){n, n}, 2);
    near(groups.p, pair.p, 1e-8, "Kruskal-Wallis on two samples of 100,000 is the rank-sum test");
    near(oa_tukey_kramer(arena, &groups, 0.05)->p, pair.p, 1e-8, "and so is Tukey-Kramer");
    near(pair.a12 + oa_a12(b, n, a, n), 1, 1e-15, "A12 of the two orders sums to 1");
}

static void any_scale(double scale)
{
    const double a[] = {4 * scale, scale, 2 * scale}, b[] = {5 * scale, 7 * scale, 9 * scale};
    const oa_summary summary = oa_summarise(b, 3);
    near(summary.mean / scale, 7, 1e-14, "mean at a scale of %g", scale);
    near(summary.sd / scale, 2, 1e-14, "deviation at a scale of %g", scale);
    const oa_summary x = oa_summarise(a, 3), y = oa_summarise(b, 3);
    near(oa_welch_from_summaries(x.mean, x.sd, 3, y.mean, y.sd, 3).t, -14 / sqrt(19), 1e-13,
         "Welch at a scale of %g", scale);
    near(oa_student_from_summaries(x, y).t, -14 / sqrt(19), 1e-13, "Student at a scale of %g",
         scale);
    near(oa_shapiro_test(a, 3).w, 27.0 / 28, 1e-14, "Shapiro-Wilk at a scale of %g", scale);
}

static void unusual_values(oa_arena *arena)
{
    const oa_summary s = oa_summarise((double[]){INFINITY, 1, 2}, 3);
    ok(s.best == 1 && s.median == 2 && isinf(s.mean) && isinf(s.worst) && isnan(s.sd),
       "an infinite value leaves the best and the median alone");
    ok(oa_summarise((double[]){0.1, 0.1, 0.1}, 3).sd == 0, "equal values have no deviation");

    double r[5];
    oa_average_ranks((double[]){NAN, 0, INFINITY, -0.0, NAN}, 5, r);
    ok(r[0] == 4.5 && r[1] == 1.5 && r[2] == 3, "NaN ranks after infinity, and 0 ties with -0");

    double p[] = {0.25, NAN, 0.0625, 0.3125};
    oa_holm_adjust(p, 4, p);
    ok(p[0] == 0.5 && isnan(p[1]) && p[2] == 0.1875 && p[3] == 0.5,
       "Holm steps down, stays monotone and passes over NaN");
    ok(isnan(oa_friedman_test(arena, (double[]){1, 2}, 1, 2, OA_TIES_CORRECTED).id_p),
       "Iman-Davenport is undefined for one row");
}

/* The range of two values is sqrt 2 times the size of a t. */
static void range_of_two(void)
{
    static const double dfs[] = {1, 2, 7.5, 100, 1e5};
    for (size_t i = 0; i < OA_COUNT(dfs); i++)
        near(oa_range_tail(12, 2, dfs[i]) / (2 * gsl_cdf_tdist_Q(12 / M_SQRT2, dfs[i])), 1, 1e-7,
             "the studentized range of two follows t on %g degrees of freedom", dfs[i]);
    near(oa_welch_from_summaries(1, 1000, 2000000, 0, 1000, 2000000).p, erfc(M_SQRT1_2), 1e-6,
         "t on millions of values is normal");
    near(oa_range_tail(30, 2, INFINITY) / erfc(15), 1, 1e-10, "a tail of 1e-100 keeps its digits");
}

int main(void)
{
    oa_arena arena = {0};
    rng = gsl_rng_alloc(gsl_rng_mt19937);
    gsl_rng_set(rng, 1);

    exact_tests_match_enumeration();
    large_samples(&arena);
    any_scale(1e-300);
    any_scale(1e300);
    unusual_values(&arena);
    range_of_two();

    gsl_rng_free(rng);
    oa_arena_free(&arena);
    return done_testing();
}
