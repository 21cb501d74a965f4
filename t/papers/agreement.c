/* The rules of agreement: on cases that can be worked out on paper, and on seeded samples whose
 * truth is known. */
#include <math.h>

#include "reports/paper/agreement.h"
#include "stats/ranks.h"
#include "stats/summary.h"
#include "support/hash.h"
#include "t/tap.h"

enum { RUNS = 30, MORE_RUNS = 120, TRIALS = 400 };

static oa_reference reference(const char *text, double sd, double optimum)
{
    oa_reference paper = {.sd = sd, .runs = RUNS, .optimum = optimum};
    oa_read_printed(text, (oa_print_style){0}, &paper.figure);
    return paper;
}

/* Our runs are 101 to 130 over an optimum of 100: mean excess 15.5, deviation 8.803. With the same
 * relative spread on both sides and t(29) = 1.699, the interval reaches a factor of
 * exp(1.699 * 0.568 * sqrt(2/30)) = 1.283 each way. So excesses from 9.94 to 24.2 are equivalent.
 * A deviation's reaches exp(1.699 * sqrt(2 * (3 - 27/29) / 30) / 2) = 1.371, so from 6.03 to 12.8.
 * A median's runs from the fraction 0.288 to 0.712, or from 9.34 to 21.7: so from 10.9 to 18.6. */
static const struct {
    const char *statistic;
    oa_agreement_rule *compare;
    const char *text;
    oa_agreement expected;
} cases[] = {
    {"mean", oa_compare_mean, "115.5", OA_SAME},
    {"mean", oa_compare_mean, "124.1", OA_EQUIVALENT},
    {"mean", oa_compare_mean, "124.3", OA_UNDECIDED},
    {"mean", oa_compare_mean, "110.0", OA_EQUIVALENT},
    {"mean", oa_compare_mean, "109.9", OA_UNDECIDED},
    {"mean", oa_compare_mean, "107.0", OA_DIFFERENT},
    {"mean", oa_compare_mean, "255.0", OA_DIFFERENT},
    {"median", oa_compare_median, "118.5", OA_EQUIVALENT},
    {"median", oa_compare_median, "118.9", OA_UNDECIDED},
    {"median", oa_compare_median, "102.5", OA_DIFFERENT},
    {"sd", oa_compare_sd, "12.7", OA_EQUIVALENT},
    {"sd", oa_compare_sd, "13.0", OA_UNDECIDED},
    {"sd", oa_compare_sd, "1.0", OA_DIFFERENT},
    {"best", oa_compare_best, "101.0", OA_SAME},
    {"best", oa_compare_best, "101.8",
     OA_EQUIVALENT}, /* our first to third lie within 0.9 to 3.6 */
    {"best", oa_compare_best, "104.5", OA_UNDECIDED},
    {"best", oa_compare_best, "112.5", OA_DIFFERENT},
    {"worst", oa_compare_worst, "140.0", OA_EQUIVALENT},
    {"worst", oa_compare_worst, "900.0", OA_UNDECIDED}, /* one trapped run would give that */
    {"worst", oa_compare_worst, "110.0", OA_DIFFERENT},
    {"single run", oa_compare_one_run, "120.0", OA_UNDECIDED},
    {"single run", oa_compare_one_run, "150.0", OA_DIFFERENT},
};

static void test_cases(void)
{
    double ours[RUNS];
    for (size_t i = 0; i < RUNS; i++)
        ours[i] = (double)i + 101;
    for (size_t i = 0; i < OA_COUNT(cases); i++) {
        const oa_reference paper = reference(cases[i].text, NAN, 100);
        ok(cases[i].compare(&paper, ours, RUNS) == cases[i].expected,
           "runs 101 to 130 against a %s of %s: %s", cases[i].statistic, cases[i].text,
           oa_agreement_names[cases[i].expected]);
    }
    oa_reference paper = reference("900.0", 50, 100);
    paper.has_mean = oa_read_printed("800.0", (oa_print_style){0}, &paper.mean);
    ok(oa_compare_worst(&paper, ours, RUNS) == OA_DIFFERENT,
       "a far worst run counts once the mean is far too");
}

static void test_trapped_runs(void)
{
    double ours[RUNS] = {[RUNS - 1] = 40.5};
    const oa_reference small = reference("0.0015", 0.008, 0), zero = reference("0", 0, 0),
                       far = reference("3.0", 1, 0);
    ok(oa_judge_mean(&small, ours, RUNS) == OA_MATCH &&
           oa_compare_mean(&small, ours, RUNS) == OA_UNDECIDED,
       "a mean of 1.35 from one trapped run matches 0.0015, but does not agree with it");
    ok(oa_compare_sd(&zero, ours, RUNS) == OA_UNDECIDED,
       "nor does that run show another deviation");
    ours[RUNS - 1] = 9e-9;
    ok(oa_compare_mean(&zero, ours, RUNS) == OA_SAME, "both at the optimum are equal");
    ok(oa_compare_mean(&far, ours, RUNS) == OA_DIFFERENT, "a far better mean is different");
}

static void test_counts(void)
{
    const oa_reference all = reference("30", NAN, NAN);
    const oa_printed small = reference("0.001", NAN, NAN).figure;
    ok(oa_compare_successes(&all, 120, 120) == OA_SAME, "120 of 120 equal 30 of 30");
    ok(oa_compare_successes(&all, 28, RUNS) == OA_EQUIVALENT,
       "28 of 30 are equivalent: Wilson's bound is 0.817");
    ok(oa_compare_successes(&all, 27, RUNS) == OA_UNDECIDED, "27 are undecided: it is 0.774");
    ok(oa_compare_successes(&all, 22, RUNS) == OA_DIFFERENT, "22 are different");
    ok(oa_compare_p_value(small, 1e-9) == OA_EQUIVALENT &&
           oa_compare_p_value(small, 0.06) == OA_UNDECIDED &&
           oa_compare_p_value(small, 0.5) == OA_DIFFERENT,
       "a p-value near 0.05 decides nothing");
}

/* Log-normal excesses, of which some share is a hundred times as large. */
static void draw(double *values, size_t count, double scale, double trapped, uint64_t *state)
{
    for (size_t i = 0; i < count; i++) {
        double normal = -6;
        for (int k = 0; k < 12; k++)
            normal += oa_split_mix_uniform(state);
        values[i] = scale * exp(normal / 2) * (oa_split_mix_uniform(state) < trapped ? 100 : 1);
    }
    oa_sort_values(values, count);
}

typedef struct {
    double agreeing, different; /* shares of the trials */
    size_t tenfold;             /* agreements of means that far apart */
} outcome;

static outcome simulate(oa_agreement_rule *compare, double scale, double trapped)
{
    uint64_t state = 1;
    outcome sum = {0};
    for (int trial = 0; trial < TRIALS; trial++) {
        double theirs[RUNS], ours[MORE_RUNS];
        draw(theirs, RUNS, 1, trapped, &state);
        draw(ours, MORE_RUNS, scale, trapped, &state);
        const oa_summary s = oa_summarise(theirs, RUNS);
        const double figure = compare == oa_compare_mean    ? s.mean
                              : compare == oa_compare_sd    ? s.sd
                              : compare == oa_compare_best  ? s.best
                              : compare == oa_compare_worst ? s.worst
                                                            : s.median;
        const oa_reference paper = {{figure, figure, figure}, s.sd, RUNS, 0, true,
                                    {s.mean, s.mean, s.mean}};
        const oa_agreement found = compare(&paper, ours, MORE_RUNS);
        sum.agreeing += oa_agrees(found) / (double)TRIALS;
        sum.different += (found == OA_DIFFERENT) / (double)TRIALS;
        sum.tenfold +=
            oa_agrees(found) && fabs(log10(oa_summarise(ours, MORE_RUNS).mean / s.mean)) >= 1;
    }
    return sum;
}

static void test_error_rates(void)
{
    static const struct {
        const char *name;
        oa_agreement_rule *compare;
    } rules[] = {{"mean", oa_compare_mean},
                 {"median", oa_compare_median},
                 {"deviation", oa_compare_sd},
                 {"best", oa_compare_best},
                 {"worst", oa_compare_worst}};
    for (size_t r = 0; r < OA_COUNT(rules); r++) {
        const double plain = simulate(rules[r].compare, 1, 0).different,
                     heavy = simulate(rules[r].compare, 1, 0.04).different;
        const double wrong = simulate(rules[r].compare, 4, 0).agreeing;
        ok(plain <= 0.05 && heavy <= 0.05,
           "one algorithm's %s differs from itself in %.1f%% of trials, and with trapped runs in "
           "%.1f%%",
           rules[r].name, 100 * plain, 100 * heavy);
        ok(wrong <= 0.05, "one that is four times as far from the optimum agrees in %.1f%%",
           100 * wrong);
    }
    ok(simulate(oa_compare_mean, 1, 0).agreeing > 0.95, "one algorithm's means agree");
    ok(simulate(oa_compare_mean, 4, 0).different > 0.95 &&
           simulate(oa_compare_mean, 0.25, 0).different > 0.95,
       "a planted factor of four is found, either way");
    ok(simulate(oa_compare_mean, 10, 0.04).tenfold + simulate(oa_compare_mean, 0.1, 0.04).tenfold ==
           0,
       "no tenfold excess agrees, however wide the spread");
}

int main(void)
{
    test_cases();
    test_trapped_runs();
    test_counts();
    test_error_rates();
    return done_testing();
}
